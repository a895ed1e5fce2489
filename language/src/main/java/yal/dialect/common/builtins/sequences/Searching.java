package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ConditionProfile;
import yal.dialect.common.builtins.ArrayAccess;
import yal.dialect.common.data.Sameness;
import yal.dialect.common.data.Sequences;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.values.Indexed;

/** Finding and counting elements, and comparing two sequences. */
@SuppressWarnings("NullAway.Init")
public final class Searching {
  private static final String MATCHED = "item sequence &key test test-not key start end from-end";
  private static final String COMPARED = " &key test test-not key start1 end1 start2 end2 from-end";

  private Searching() {}

  /** Looks for the first element that matches. */
  abstract static class Locating extends Matching {
    @Child private Walk walk;
    @CompilationFinal private int element;

    @Override
    protected final void declare() {
      walk = new Walk(this, 1);
      element = newSlot();
    }

    abstract long result(long found, int index);

    @Override
    protected final long run(VirtualFrame frame, int first) {
      Walk.Cursor cursor = walk.open(first, isFromEnd(first));
      long result = Word.NIL;
      for (; walk.hasMore(first, cursor); walk.advance(first, cursor)) {
        long next = walk.element(first, cursor);
        set(first, element, next);
        if (matcher.matches(frame, first, 0, next)) {
          result = result(get(first, element), cursor.index);
          break;
        }
      }
      walk.close(cursor, first);
      return result;
    }
  }

  @Builtin(
      names = "FIND FIND-IF FIND-IF-NOT",
      takes = MATCHED,
      help = "The first element that is the item, or NIL. With -IF the item is a predicate.")
  static final class Find extends Locating {
    @Override
    long result(long found, int index) {
      return found;
    }
  }

  @Builtin(
      names = "POSITION POSITION-IF POSITION-IF-NOT",
      takes = MATCHED,
      help = "The index of the element that FIND gives, or NIL.")
  static final class Position extends Locating {
    @Override
    long result(long found, int index) {
      return Word.fixnum(index);
    }
  }

  @Builtin(
      names = "COUNT COUNT-IF COUNT-IF-NOT",
      takes = MATCHED,
      help = "How many elements are the item. With -IF the item is a predicate.")
  static final class Count extends Matching {
    @Child private Walk walk;

    @Override
    protected void declare() {
      walk = new Walk(this, 1);
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      Walk.Cursor cursor = walk.open(first, isFromEnd(first));
      int found = 0;
      for (; walk.hasMore(first, cursor); walk.advance(first, cursor)) {
        found += matcher.matches(frame, first, 0, walk.element(first, cursor)) ? 1 : 0;
      }
      walk.close(cursor, first);
      return Word.fixnum(found);
    }
  }

  /** Compares two sequences element by element. */
  abstract static class Comparing extends Matching {
    @Child Walk one;
    @Child Walk other;
    @CompilationFinal private int key;

    @Override
    protected void declare() {
      one = new Walk(this, 0, "1");
      other = new Walk(this, 1, "2");
      key = newSlot();
    }

    /** Moves both cursors past the elements that are the same. */
    final void skipSame(VirtualFrame frame, int first, Walk.Cursor a, Walk walk, Walk.Cursor b) {
      while (one.hasMore(first, a) && walk.hasMore(first, b)) {
        set(first, key, matcher.keyOf(frame, first, one.element(first, a)));
        long second = matcher.keyOf(frame, first, walk.element(first, b));
        if (!matcher.areSame(frame, first, get(first, key), second)) {
          return;
        }
        one.advance(first, a);
        walk.advance(first, b);
      }
    }
  }

  @Builtin(
      names = "MISMATCH",
      takes = "a b" + COMPARED,
      help = "The index in the first sequence at which the two differ, or NIL.")
  static final class Mismatch extends Comparing {
    @Override
    protected long run(VirtualFrame frame, int first) {
      boolean backwards = isFromEnd(first);
      Walk.Cursor a = one.open(first, backwards);
      Walk.Cursor b = other.open(first, backwards);
      skipSame(frame, first, a, other, b);
      one.close(a, first);
      return one.hasMore(first, a) || other.hasMore(first, b)
          ? Word.fixnum(backwards ? a.index + 1 : a.index)
          : Word.NIL;
    }
  }

  @Builtin(
      names = "SEARCH",
      takes = "part whole" + COMPARED,
      help = "The index at which the first sequence occurs in the second, or NIL.")
  static final class Search extends Comparing {
    private final ConditionProfile isPlain = ConditionProfile.create();
    @Child private Walk attempt;

    @Override
    protected void declare() {
      super.declare();
      attempt = new Walk(this, 1, "2");
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      Walk.Cursor place = other.open(first, false);
      boolean backwards = isFromEnd(first);
      int length = Sequences.count(context, get(first, 0), one.start(first), one.end(first));
      Indexed whole = place.vector;
      int end = place.index + place.left;
      if (whole != null
          && isPlain.profile(!matcher.hasKey(first) && matcher.sameness(first) == Sameness.EQL)) {
        publish(first);
        long part = Sequences.part(context, get(first, 0), one.start(first), one.end(first));
        return searchByEql(part, length, whole, place.index, end - length, backwards);
      }
      // A vector is tried from its end if that is asked for. Of a list the last find counts.
      boolean descends = backwards && whole != null;
      int lowest = place.index;
      long found = Word.NIL;
      if (descends) {
        place.index = end - length;
        place.left = length;
      }
      while (place.index >= lowest) {
        Walk.Cursor part = one.open(first, false);
        skipSame(frame, first, part, attempt, attempt.openAt(first, other, place));
        found = one.hasMore(first, part) ? found : Word.fixnum(place.index);
        if (found != Word.NIL && backwards == descends) {
          break;
        } else if (descends) {
          place.index--;
        } else if (other.hasMore(first, place)) {
          other.advance(first, place);
        } else {
          break;
        }
      }
      other.close(place, first);
      return found;
    }

    /** Tries the places from low to high, both included. */
    @TruffleBoundary
    private long searchByEql(
        long sequence, int length, Indexed whole, int low, int high, boolean backwards) {
      long[] part = new long[length];
      Indexed vector = Indexed.of(heap, sequence);
      long rest = sequence;
      for (int i = 0; i < length; i++, rest = vector == null ? heap.cdr(rest) : rest) {
        part[i] = vector == null ? heap.car(rest) : vector.get(i);
      }
      for (int turn = 0; turn <= high - low; turn++) {
        int index = backwards ? high - turn : low + turn;
        int same = 0;
        while (same < length
            && Sameness.eql(context, part[same], ArrayAccess.element(whole, index + same))) {
          same++;
        }
        if (same == length) {
          return Word.fixnum(index);
        }
        context.interrupts.pollAt(turn);
      }
      return Word.NIL;
    }
  }
}
