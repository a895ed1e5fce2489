package yal.builtins.lists;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;

/** Functions that go into every level of a structure. None uses the Java stack for that. */
public final class Trees {
  private Trees() {}

  @Builtin(
      names = "EQUAL",
      takes = "a b",
      help = "Whether they have the same shape, symbols, numeric values and strings.")
  @Primitive(inert = true)
  abstract static class Equal extends SubrBody.Binary {
    @Specialization
    long equal(long a, long b) {
      return Word.truth(Equality.holds(context, a, b));
    }
  }

  /** Copies its last argument, putting something else in place of some parts. */
  abstract static class Copier extends SubrBody.Variadic {
    static final long NO_REPLACEMENT = Word.UNBOUND;

    /** What to put in place of {@code part}, or {@link #NO_REPLACEMENT}. Must not collect. */
    abstract long replacement(int first, long part);

    /** A new cell starts with the old one's halves, and waits on the stack to have them copied. */
    @TruffleBoundary
    final long copy(int first) {
      int holder = stack.hold(heap.cons(stack.get(first + count - 1), Word.NIL));
      copyHalf(first, holder, true);
      while (stack.top() > holder + 1) {
        int cell = stack.top() - 1;
        copyHalf(first, cell, false);
        copyHalf(first, cell, true);
        // The finished cell's slot goes to the last of the new ones, if there is any.
        stack.set(cell, stack.release(stack.top() - 1));
        context.interrupts.poll();
      }
      return heap.car(stack.get(holder));
    }

    private void copyHalf(int first, int cell, boolean car) {
      long part = car ? heap.car(stack.get(cell)) : heap.cdr(stack.get(cell));
      long copy = replacement(first, part);
      if (copy == NO_REPLACEMENT) {
        if (!Word.isCell(part)) {
          return;
        }
        copy = heap.cons(heap.car(part), heap.cdr(part));
        stack.hold(copy);
      }
      if (car) {
        heap.setCar(stack.get(cell), copy);
      } else {
        heap.setCdr(stack.get(cell), copy);
      }
    }
  }

  @Builtin(names = "COPY", takes = "tree", help = "The same structure in new cells.")
  abstract static class Copy extends Copier {
    @Specialization
    long run(int first) {
      return copy(first);
    }

    @Override
    long replacement(int first, long part) {
      return NO_REPLACEMENT;
    }
  }

  @Builtin(
      names = "SUBST",
      takes = "new old tree",
      help = "A copy of the tree with new in place of each part that is EQUAL to old.")
  abstract static class Subst extends Copier {
    @Specialization
    long run(int first) {
      return copy(first);
    }

    @Override
    long replacement(int first, long part) {
      return Equality.holds(context, stack.get(first + 1), part)
          ? stack.get(first)
          : NO_REPLACEMENT;
    }
  }

  @Builtin(
      names = "SUBLIS",
      takes = "pairs tree",
      help = "A copy of the tree with each part that is a key of the pairs replaced by its value.")
  abstract static class Sublis extends Copier {
    @Specialization
    long run(int first) {
      return copy(first);
    }

    @Override
    long replacement(int first, long part) {
      long pair = ListFunctions.findPair(context, part, stack.get(first));
      return pair == Word.NIL ? NO_REPLACEMENT : heap.cdr(pair);
    }
  }
}
