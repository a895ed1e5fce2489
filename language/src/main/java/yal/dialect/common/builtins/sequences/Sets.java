package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.values.Lists;

/** Lists as sets and as tables. */
@SuppressWarnings("NullAway.Init")
public final class Sets {
  private static final String KEYWORDS = " &key test test-not key";

  private Sets() {}

  /** Goes along the list that is the second argument. */
  abstract static class Scanning extends Matching {
    @CompilationFinal private int tail;

    @Override
    protected void declare() {
      tail = newSlot();
    }

    /** The part of an element that is tested, or UNBOUND to pass over it. */
    long tested(long element) {
      return element;
    }

    /** The tail that starts with the first element that goes with the slot {@code wanted}. */
    final long scan(VirtualFrame frame, int first, int wanted) {
      long rest = get(first, 1);
      int steps = 0;
      for (; lists.continues(get(first, 1), rest, steps); steps++) {
        set(first, tail, rest);
        long part = tested(heap.car(rest));
        boolean matches = part != Word.UNBOUND && matcher.matches(frame, first, wanted, part);
        rest = get(first, tail);
        if (matches) {
          break;
        }
        rest = heap.cdr(rest);
      }
      LoopNode.reportLoopCount(this, steps);
      return rest;
    }
  }

  @Builtin(
      names = "MEMBER MEMBER-IF MEMBER-IF-NOT",
      takes = "item list" + KEYWORDS,
      help = "The tail that starts with the item, or NIL. With -IF the item is a predicate.")
  static final class Member extends Scanning {
    @Override
    protected long run(VirtualFrame frame, int first) {
      return scan(frame, first, 0);
    }
  }

  @Builtin(
      names = "ASSOC ASSOC-IF ASSOC-IF-NOT",
      takes = "item pairs" + KEYWORDS,
      help = "The first pair whose CAR is the item, or NIL. With -IF the item is a predicate.")
  static class Assoc extends Scanning {
    @Override
    long tested(long pair) {
      return Lists.hasMore(pair) ? heap.car(pair) : Word.UNBOUND;
    }

    @Override
    protected final long run(VirtualFrame frame, int first) {
      return lists.car(scan(frame, first, 0));
    }
  }

  @Builtin(
      names = "RASSOC RASSOC-IF RASSOC-IF-NOT",
      takes = "item pairs" + KEYWORDS,
      help = "ASSOC by the CDR of each pair.")
  static final class Rassoc extends Assoc {
    @Override
    long tested(long pair) {
      return Lists.hasMore(pair) ? heap.cdr(pair) : Word.UNBOUND;
    }
  }

  @Builtin(
      names = "ADJOIN",
      takes = "item list" + KEYWORDS,
      help = "The list with the item in front, unless it is there already.")
  static final class Adjoin extends Scanning {
    @CompilationFinal private int key;

    @Override
    protected void declare() {
      super.declare();
      key = newSlot();
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      set(first, key, matcher.keyOf(frame, first, get(first, 0)));
      return scan(frame, first, key) != Word.NIL
          ? get(first, 1)
          : cons(first, get(first, 0), get(first, 1));
    }
  }

  /** Picks the elements of the first list that are in the second, or those that are not. */
  abstract static class Picking extends Matching {
    private final boolean picksShared;
    @CompilationFinal ListBuilder picked;
    @CompilationFinal private ListBuilder keysOfSecond;
    @Child private KeySet second;
    @Child private Walk walk;
    @Child private Walk walkOfSecond;

    Picking(boolean picksShared) {
      this.picksShared = picksShared;
    }

    @Override
    protected final void declare() {
      picked = new ListBuilder(this);
      keysOfSecond = new ListBuilder(this);
      second = new KeySet(this);
      walk = new Walk(this, 0);
      walkOfSecond = new Walk(this, 1);
    }

    final long pick(VirtualFrame frame, int first, int most) {
      Lists.hasMore(get(first, 1));
      if (!Lists.hasMore(get(first, 0))) {
        return Word.NIL;
      }
      second.set(first, matcher.hasKey(first) ? keysOfSecond(frame, first) : get(first, 1));
      Walk.Cursor cursor = walk.open(first, false);
      for (int count = 0;
          count < most && walk.hasMore(first, cursor);
          walk.advance(first, cursor)) {
        if (cursor.index == KeySet.MANY && lists.length(get(first, 1)) > KeySet.MANY) {
          second.hash(first, matcher);
        }
        long key = matcher.keyOf(frame, first, walk.element(first, cursor));
        if (second.has(frame, first, matcher, key, false) == picksShared) {
          picked.add(first, walk.element(first, cursor));
          count++;
        }
      }
      walk.close(cursor, first);
      return picked.list(first);
    }

    private long keysOfSecond(VirtualFrame frame, int first) {
      Walk.Cursor cursor = walkOfSecond.open(first, false);
      for (; walkOfSecond.hasMore(first, cursor); walkOfSecond.advance(first, cursor)) {
        keysOfSecond.add(first, matcher.keyOf(frame, first, walkOfSecond.element(first, cursor)));
      }
      return keysOfSecond.list(first);
    }
  }

  @Builtin(
      names = "UNION NUNION",
      takes = "a b" + KEYWORDS,
      help = "The elements that are in either list.")
  static final class Union extends Picking {
    Union() {
      super(false);
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      pick(frame, first, Integer.MAX_VALUE);
      picked.endWith(first, get(first, 1));
      return picked.list(first);
    }
  }

  @Builtin(
      names = "INTERSECTION NINTERSECTION",
      takes = "a b" + KEYWORDS,
      help = "The elements that are in both lists.")
  static final class Intersection extends Picking {
    Intersection() {
      super(true);
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      return pick(frame, first, Integer.MAX_VALUE);
    }
  }

  @Builtin(
      names = "SET-DIFFERENCE NSET-DIFFERENCE",
      takes = "a b" + KEYWORDS,
      help = "The elements of the first list that are not in the second.")
  static final class Difference extends Picking {
    Difference() {
      super(false);
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      return pick(frame, first, Integer.MAX_VALUE);
    }
  }

  @Builtin(
      names = "SUBSETP",
      takes = "a b" + KEYWORDS,
      help = "Whether all the elements of the first list are in the second.")
  static final class Subsetp extends Picking {
    Subsetp() {
      super(false);
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      return Word.truth(pick(frame, first, 1) == Word.NIL);
    }
  }
}
