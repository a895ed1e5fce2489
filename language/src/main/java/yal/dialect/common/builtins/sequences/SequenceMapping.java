package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import yal.dialect.common.runtime.FunctionCaller;
import yal.dialect.common.runtime.KeywordBody;
import yal.heap.Word;
import yal.registry.Builtin;

/** Calling a function on each element. */
@SuppressWarnings("NullAway.Init")
public final class SequenceMapping {
  private SequenceMapping() {}

  /** Calls a function on one element of each of the sequences that follow it. */
  abstract static class Zipping extends KeywordBody {
    private final int function;
    @Children private Walk[] walks;
    @Child private FunctionCaller caller;

    Zipping(int function) {
      this.function = function;
    }

    @Override
    protected void declare() {
      walks = new Walk[count - function - 1];
      for (int i = 0; i < walks.length; i++) {
        walks[i] = new Walk(this, function + 1 + i);
      }
    }

    @Override
    protected final void link() {
      caller = caller(walks.length);
    }

    /** Gets each value, and says whether to go on. */
    abstract boolean accept(int first, long value);

    /** The value that was not accepted, or else UNBOUND. */
    final long zip(VirtualFrame frame, int first) {
      Walk.Cursor[] cursors = open(first);
      long result = Word.UNBOUND;
      for (; setArguments(frame, first, cursors); advance(first, cursors)) {
        long value = caller.call(frame, get(first, function));
        if (!accept(first, value)) {
          result = value;
          break;
        }
      }
      walks[0].close(cursors[0], first);
      return result;
    }

    @ExplodeLoop
    private Walk.Cursor[] open(int first) {
      Walk.Cursor[] cursors = new Walk.Cursor[walks.length];
      for (int i = 0; i < walks.length; i++) {
        cursors[i] = walks[i].open(first, false);
      }
      return cursors;
    }

    @ExplodeLoop
    private boolean setArguments(VirtualFrame frame, int first, Walk.Cursor[] cursors) {
      for (int i = 0; i < walks.length; i++) {
        if (!walks[i].hasMore(first, cursors[i])) {
          return false;
        }
        caller.setArgument(frame, i, walks[i].element(first, cursors[i]));
      }
      return true;
    }

    @ExplodeLoop
    private void advance(int first, Walk.Cursor[] cursors) {
      for (int i = 0; i < walks.length; i++) {
        walks[i].advance(first, cursors[i]);
      }
    }
  }

  @Builtin(
      names = "SOME",
      takes = "predicate sequence more...",
      help = "The predicate's first value on the elements that is not NIL.")
  static class Some extends Zipping {
    Some() {
      super(0);
    }

    @Override
    final boolean accept(int first, long value) {
      return value == Word.NIL;
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      long value = zip(frame, first);
      return value == Word.UNBOUND ? Word.NIL : value;
    }
  }

  @Builtin(
      names = "NOTANY",
      takes = "predicate sequence more...",
      help = "Whether the predicate holds of no element.")
  static final class Notany extends Some {
    @Override
    protected long run(VirtualFrame frame, int first) {
      return Word.truth(zip(frame, first) == Word.UNBOUND);
    }
  }

  @Builtin(
      names = "EVERY",
      takes = "predicate sequence more...",
      help = "Whether the predicate holds of all the elements.")
  static class Every extends Zipping {
    Every() {
      super(0);
    }

    @Override
    final boolean accept(int first, long value) {
      return value != Word.NIL;
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      return Word.truth(zip(frame, first) == Word.UNBOUND);
    }
  }

  @Builtin(
      names = "NOTEVERY",
      takes = "predicate sequence more...",
      help = "Whether the predicate fails of some element.")
  static final class Notevery extends Every {
    @Override
    protected long run(VirtualFrame frame, int first) {
      return Word.truth(zip(frame, first) != Word.UNBOUND);
    }
  }

  @Builtin(
      names = "MAP",
      takes = "type function sequence more...",
      help = "MAPCAR on any sequences, for a result of that type, or for none if the type is NIL.")
  static final class MapSequences extends Zipping {
    @CompilationFinal private ListBuilder values;

    MapSequences() {
      super(1);
    }

    @Override
    protected void declare() {
      super.declare();
      values = new ListBuilder(this);
    }

    @Override
    boolean accept(int first, long value) {
      if (get(first, 0) != Word.NIL) {
        values.add(first, value);
      }
      return true;
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      zip(frame, first);
      publish(first);
      return get(first, 0) == Word.NIL
          ? Word.NIL
          : ResultTypes.convert(
              this, context, framePointer(frame), get(first, 0), values.list(first));
    }
  }

  @Builtin(
      names = "REDUCE",
      takes = "function sequence &key key from-end start end initial-value",
      help = "Combines the elements, two at a time.")
  static final class Reduce extends KeywordBody {
    @Child private Walk walk;
    @Child private Matcher keys;
    @Child private FunctionCaller combiner;
    @Child private FunctionCaller ofNothing;
    private final BranchProfile isEmpty = BranchProfile.create();
    @CompilationFinal private int fromEnd;
    @CompilationFinal private int initial;
    @CompilationFinal private int result;

    @Override
    protected void declare() {
      walk = new Walk(this, 1);
      fromEnd = keyword("from-end");
      initial = keyword("initial-value");
      result = newSlot();
    }

    @Override
    protected void link() {
      keys = new Matcher(this);
      combiner = caller(2);
      ofNothing = caller(0);
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      boolean backwards = get(first, fromEnd) != Word.NIL;
      Walk.Cursor cursor = walk.open(first, backwards);
      set(first, result, given(first, initial));
      for (; walk.hasMore(first, cursor); walk.advance(first, cursor)) {
        long next = keys.keyOf(frame, first, walk.element(first, cursor));
        long sofar = given(first, result);
        if (sofar != Word.UNBOUND) {
          next =
              combiner.call(
                  frame, get(first, 0), backwards ? next : sofar, backwards ? sofar : next);
        }
        set(first, result, next);
      }
      walk.close(cursor, first);
      if (given(first, result) == Word.UNBOUND) {
        isEmpty.enter();
        return ofNothing.call(frame, get(first, 0));
      }
      return given(first, result);
    }
  }
}
