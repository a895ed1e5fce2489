package yal.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RepeatingNode;

/**
 * A loop. Entering Truffle's {@link LoopNode} costs the interpreter as much as several turns, so
 * most short loops run without it. One entry in 16 goes through it, to give the compiler a profile.
 */
public final class RepeatNode extends Node {
  /** One turn of a loop. */
  public abstract static class Turn extends SitedNode implements RepeatingNode {
    protected Turn(Site site) {
      super(site);
    }

    /** A loop that is compiled while it runs starts here. */
    @Override
    public final Object executeRepeatingWithValue(VirtualFrame frame) {
      stack.dependOnSize();
      return executeRepeating(frame) ? CONTINUE_LOOP_STATUS : BREAK_LOOP_STATUS;
    }

    @Override
    public abstract boolean executeRepeating(VirtualFrame frame);
  }

  private static final int SHORT = 64;
  private static final int SAMPLE_ONE_IN = 16;

  @Child private LoopNode loop;
  private int entries;
  private int unreportedTurns;

  public RepeatNode(Turn turn) {
    loop = Truffle.getRuntime().createLoopNode(turn);
  }

  Turn turn() {
    return (Turn) loop.getRepeatingNode();
  }

  public void execute(VirtualFrame frame) {
    if (CompilerDirectives.inInterpreter()) {
      if (entries++ % SAMPLE_ONE_IN == 0) {
        LoopNode.reportLoopCount(this, unreportedTurns);
        unreportedTurns = 0;
      } else if (endsSoon(frame)) {
        return;
      }
    }
    loop.execute(frame);
  }

  private boolean endsSoon(VirtualFrame frame) {
    Turn turn = turn();
    int turns = 0;
    while (turns < SHORT && turn.executeRepeating(frame)) {
      turns++;
    }
    unreportedTurns += turns;
    return turns < SHORT;
  }
}
