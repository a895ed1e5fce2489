package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import yal.dialect.common.runtime.FunctionCaller;
import yal.dialect.common.runtime.KeywordBody;
import yal.registry.Builtin;
import yal.values.Lists;

/** MAPCAR and its kin. The slots of the lists hold the tails that are left of them. */
@SuppressWarnings("NullAway.Init")
public final class ListMapping {
  private static final String TAKES = "function list more...";

  private ListMapping() {}

  abstract static class Mapper extends KeywordBody {
    private final boolean collects;
    @CompilationFinal private boolean passesTails;
    @CompilationFinal private ListBuilder values;
    @Child private FunctionCaller caller;

    Mapper(boolean collects) {
      this.collects = collects;
    }

    @Override
    protected final void declare() {
      passesTails = name.equals("MAPLIST") || name.equals("MAPL") || name.equals("MAPCON");
      values = new ListBuilder(this);
    }

    @Override
    protected final void link() {
      caller = caller(count - 1);
    }

    /** The list of the values if they are collected, and else the first list. */
    @Override
    protected long run(VirtualFrame frame, int first) {
      if (!collects) {
        values.endWith(first, get(first, 1));
      }
      int turns = 0;
      for (; setArguments(frame, first); context.interrupts.pollAt(turns++)) {
        long value = caller.call(frame, get(first, 0));
        if (collects) {
          values.add(first, value);
        }
        advance(first);
      }
      LoopNode.reportLoopCount(this, turns & Integer.MAX_VALUE);
      return values.list(first);
    }

    @ExplodeLoop
    private boolean setArguments(VirtualFrame frame, int first) {
      for (int i = 1; i < count; i++) {
        long tail = get(first, i);
        if (!Lists.hasMore(tail)) {
          return false;
        }
        caller.setArgument(frame, i - 1, passesTails ? tail : heap.car(tail));
      }
      return true;
    }

    @ExplodeLoop
    private void advance(int first) {
      for (int i = 1; i < count; i++) {
        set(first, i, heap.cdr(get(first, i)));
      }
    }
  }

  @Builtin(
      names = "MAPCAR MAPLIST",
      takes = TAKES,
      help =
          "The list of the function's values on one element of each list; MAPLIST, on the tails.")
  static final class Mapcar extends Mapper {
    Mapcar() {
      super(true);
    }
  }

  @Builtin(
      names = "MAPC MAPL",
      takes = TAKES,
      help = "MAPCAR and MAPLIST for their effects; the first list.")
  static final class Mapc extends Mapper {
    Mapc() {
      super(false);
    }
  }

  @Builtin(
      names = "MAPCAN MAPCON",
      takes = TAKES,
      help = "MAPCAR and MAPLIST with the values joined by NCONC.")
  static final class Mapcan extends Mapper {
    Mapcan() {
      super(true);
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      long values = super.run(frame, first);
      publish(first);
      return join(values);
    }

    @TruffleBoundary
    private long join(long values) {
      int start = stack.top();
      return lists.nconc(start, lists.spread(values));
    }
  }
}
