package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.dialect.common.data.Sequences;
import yal.heap.Word;
import yal.registry.Builtin;

/** Removing and replacing elements. All tests are applied before the result is made. */
@SuppressWarnings("NullAway.Init")
public final class Removing {
  private static final String MATCHED =
      "item sequence &key test test-not key start end from-end count";

  private Removing() {}

  /** Selects the elements that match. The sequence is the argument after the item. */
  abstract static class Selecting extends Matching {
    private final int item;
    @Child Walk walk;
    @CompilationFinal private int most;

    /** Whether the sequence itself is changed. */
    @CompilationFinal boolean isInPlace;

    Selecting(int item) {
      this.item = item;
    }

    @Override
    protected final void declare() {
      walk = new Walk(this, item + 1);
      most = keyword("count");
      isInPlace = name.startsWith("DELETE") || name.startsWith("N");
    }

    final Selection select(VirtualFrame frame, int first) {
      int limit = get(first, most) == Word.NIL ? Integer.MAX_VALUE : limitOf(get(first, most));
      Selection selection = new Selection();
      Walk.Cursor cursor = walk.open(first, isFromEnd(first));
      while (selection.count() < limit && walk.hasMore(first, cursor)) {
        if (matcher.matches(frame, first, item, walk.element(first, cursor))) {
          selection.add(cursor.index);
        }
        walk.advance(first, cursor);
      }
      walk.close(cursor, first);
      publish(first);
      return selection;
    }

    @TruffleBoundary
    private int limitOf(long count) {
      return context.numbers.toInteger(count).signum() < 0 ? 0 : context.numbers.toCount(count);
    }
  }

  @Builtin(
      names = "REMOVE REMOVE-IF REMOVE-IF-NOT",
      takes = MATCHED,
      help = "A copy without the elements that are the item. With -IF the item is a predicate.")
  static class Remove extends Selecting {
    Remove() {
      super(0);
    }

    @Override
    protected final long run(VirtualFrame frame, int first) {
      Selection selection = select(frame, first);
      return isInPlace
          ? selection.unlink(context, get(first, 1))
          : selection.without(context, get(first, 1));
    }
  }

  @Builtin(
      names = "DELETE DELETE-IF DELETE-IF-NOT",
      takes = MATCHED,
      help = "REMOVE by changing a list, or a vector that has a fill pointer.")
  static final class Delete extends Remove {}

  @Builtin(
      names = "SUBSTITUTE SUBSTITUTE-IF SUBSTITUTE-IF-NOT",
      takes = "new " + MATCHED,
      help = "A copy with new in place of the elements that REMOVE would take out.")
  static class Substitute extends Selecting {
    Substitute() {
      super(1);
    }

    @Override
    protected final long run(VirtualFrame frame, int first) {
      Selection selection = select(frame, first);
      long changed =
          isInPlace ? get(first, 2) : Sequences.part(context, get(first, 2), 0, Word.NIL);
      return selection.store(heap, changed, walk.start(first), get(first, 0));
    }
  }

  @Builtin(
      names = "NSUBSTITUTE NSUBSTITUTE-IF NSUBSTITUTE-IF-NOT",
      takes = "new " + MATCHED,
      help = "SUBSTITUTE by changing the sequence.")
  static final class Nsubstitute extends Substitute {}

  @Builtin(
      names = "REMOVE-DUPLICATES DELETE-DUPLICATES",
      takes = "sequence &key test test-not key start end from-end",
      help = "Keeps only the last of each group of equal elements. DELETE- changes a list.")
  static final class RemoveDuplicates extends Matching {
    @Child private Walk walk;
    @Child private KeySet seen;
    @CompilationFinal private boolean isInPlace;

    @Override
    protected void declare() {
      walk = new Walk(this, 0);
      seen = new KeySet(this);
      isInPlace = name.startsWith("DELETE");
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      boolean keepsFirst = isFromEnd(first);
      Selection selection = new Selection();
      Walk.Cursor cursor = walk.open(first, !keepsFirst);
      for (int kept = 0; walk.hasMore(first, cursor); walk.advance(first, cursor)) {
        long key = matcher.keyOf(frame, first, walk.element(first, cursor));
        if (seen.has(frame, first, matcher, key, keepsFirst)) {
          selection.add(cursor.index);
        } else {
          seen.addLastSought(first, matcher, ++kept);
        }
      }
      walk.close(cursor, first);
      publish(first);
      return isInPlace
          ? selection.unlink(context, get(first, 0))
          : selection.without(context, get(first, 0));
    }
  }
}
