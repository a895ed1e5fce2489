package yal.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Word;

/** A function's body. It becomes a loop once a tail call comes back to it. */
public final class FunctionBodyNode extends LispNode {
  private static final class Turn extends RepeatNode.Turn {
    @Child LispNode body;

    final long again;

    Turn(Site site, LispNode body, long again) {
      super(site);
      this.again = again;
      this.body = body;
    }

    @Override
    public boolean executeRepeating(VirtualFrame frame) {
      long value = body.execute(frame);
      if (value == again) {
        return true;
      }
      Activation.setOutcome(frame, value);
      return false;
    }
  }

  private final long again;
  @Child private RepeatNode loop;

  public FunctionBodyNode(Site site, LispNode body) {
    super(site);
    again = Word.again(site.scope().layout().index());
    loop = new RepeatNode(new Turn(site, body, again));
  }

  @Override
  public long execute(VirtualFrame frame) {
    if (site.code().neverLoops.isValid()) {
      long value = ((Turn) loop.turn()).body.execute(frame);
      // The first such call invalidates the assumption, so only the interpreter can get here
      // with one.
      if (CompilerDirectives.inCompiledCode() || value != again) {
        return value;
      }
    }
    loop.execute(frame);
    return Activation.outcome(frame);
  }
}
