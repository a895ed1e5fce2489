package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.values.Lists;

/** Replacing the parts of a tree. The cells that wait are in a list, so no tree is too deep. */
@SuppressWarnings("NullAway.Init")
public final class TreeRewriting {
  private TreeRewriting() {}

  abstract static class Rewriting extends Matching {
    private final int tree;
    @CompilationFinal private boolean isInPlace;

    // Slots. The holder's CAR is the result.
    @CompilationFinal private int holder;
    @CompilationFinal private int waiting;
    @CompilationFinal private int cell;

    Rewriting(int tree) {
      this.tree = tree;
    }

    @Override
    protected void declare() {
      isInPlace = name.startsWith("N");
      holder = newSlot();
      waiting = newSlot();
      cell = newSlot();
    }

    /** What is to stand for the part, or UNBOUND. May collect. */
    abstract long replacement(VirtualFrame frame, int first, long part);

    /** Visits the CAR and then the CDR of one cell of the result after another. */
    @Override
    protected final long run(VirtualFrame frame, int first) {
      set(first, holder, cons(first, get(first, tree), Word.NIL));
      set(first, cell, get(first, holder));
      int steps = 0;
      for (boolean atCar = true; ; context.interrupts.pollAt(steps++)) {
        long part = replacement(frame, first, half(first, atCar));
        boolean opens = part == Word.UNBOUND && Word.isCell(half(first, atCar));
        if (opens) {
          long old = half(first, atCar);
          part = isInPlace ? old : cons(first, heap.car(old), heap.cdr(old));
        }
        if (part != Word.UNBOUND) {
          setHalf(first, atCar, part);
        }
        if (atCar && get(first, cell) != get(first, holder)) {
          set(first, waiting, opens ? cons(first, part, get(first, waiting)) : get(first, waiting));
          atCar = false;
        } else if (opens || get(first, waiting) != Word.NIL) {
          set(first, cell, opens ? part : heap.car(get(first, waiting)));
          set(first, waiting, opens ? get(first, waiting) : heap.cdr(get(first, waiting)));
          atCar = true;
        } else {
          LoopNode.reportLoopCount(this, steps & Integer.MAX_VALUE);
          return heap.car(get(first, holder));
        }
      }
    }

    private long half(int first, boolean isCar) {
      return isCar ? heap.car(get(first, cell)) : heap.cdr(get(first, cell));
    }

    private void setHalf(int first, boolean isCar, long value) {
      if (isCar) {
        heap.setCar(get(first, cell), value);
      } else {
        heap.setCdr(get(first, cell), value);
      }
    }
  }

  @Builtin(
      names = "SUBST SUBST-IF SUBST-IF-NOT",
      takes = "new item tree &key test test-not key",
      help = "A copy with new for each part that is the item. With -IF the item is a predicate.")
  static class Subst extends Rewriting {
    Subst() {
      super(2);
    }

    @Override
    final long replacement(VirtualFrame frame, int first, long part) {
      return matcher.matches(frame, first, 1, part) ? get(first, 0) : Word.UNBOUND;
    }
  }

  @Builtin(
      names = "NSUBST NSUBST-IF NSUBST-IF-NOT",
      takes = "new item tree &key test test-not key",
      help = "SUBST by changing the tree.")
  static final class Nsubst extends Subst {}

  @Builtin(
      names = "SUBLIS NSUBLIS",
      takes = "pairs tree &key test test-not key",
      help = "The tree with each key of the pairs replaced by its value. NSUBLIS changes it.")
  static final class Sublis extends Rewriting {
    @CompilationFinal private int key;
    @CompilationFinal private int rest;

    Sublis() {
      super(1);
    }

    @Override
    protected void declare() {
      super.declare();
      key = newSlot();
      rest = newSlot();
    }

    @Override
    long replacement(VirtualFrame frame, int first, long part) {
      set(first, key, matcher.keyOf(frame, first, part));
      set(first, rest, get(first, 0));
      for (int steps = 0; lists.continues(get(first, 0), get(first, rest), steps); steps++) {
        long pair = heap.car(get(first, rest));
        if (Lists.hasMore(pair) && matcher.areSame(frame, first, get(first, key), heap.car(pair))) {
          return lists.cdr(heap.car(get(first, rest)));
        }
        set(first, rest, heap.cdr(get(first, rest)));
      }
      return Word.UNBOUND;
    }
  }
}
