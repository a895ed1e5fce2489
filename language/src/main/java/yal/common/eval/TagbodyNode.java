package yal.common.eval;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.RepeatingNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.Arrays;
import yal.eval.Activation;
import yal.eval.LispNode;
import yal.eval.RepeatNode;
import yal.eval.Site;
import yal.eval.SitedNode;
import yal.eval.Tick;
import yal.heap.Word;

/**
 * The statements of a TAGBODY, in runs from one tag to the next. Each jump is one turn of a loop.
 */
final class TagbodyNode extends LispNode {
  @Child private RepeatNode loop;
  private final long start;

  /**
   * Creates the node.
   *
   * @param runs without the empty ones at either end, so that a DO loop has just one
   * @param firstRun the number of the jump to the first of them
   * @param tags the numbers of the jumps that belong to this TAGBODY
   * @param token as {@link Target#build} gives it
   */
  TagbodyNode(Site site, LispNode[] runs, int firstRun, Tags tags, int token) {
    super(site);
    start = Word.jump(firstRun);
    loop = new RepeatNode(new Turn(site, runs, firstRun, tags, token));
  }

  /** The jumps from {@code first} to {@code last}. */
  record Tags(int first, int last) {
    boolean have(long outcome) {
      return Word.isJump(outcome) && Word.index(outcome) >= first && Word.index(outcome) <= last;
    }
  }

  @Override
  public long execute(VirtualFrame frame) {
    Activation.setOutcome(frame, start);
    loop.execute(frame);
    return Activation.outcome(frame);
  }

  private static final class Turn extends SitedNode implements RepeatingNode {
    @Children private final LispNode[] runs;

    @CompilationFinal(dimensions = 1)
    private final CountingConditionProfile[] reached;

    private final BranchProfile caught = BranchProfile.create();
    private final int firstRun;
    private final Tags tags;
    private final int token;
    @Child private LispNode tick;

    Turn(Site site, LispNode[] runs, int firstRun, Tags tags, int token) {
      super(site);
      this.runs = runs;
      this.firstRun = firstRun;
      this.tags = tags;
      this.token = token;
      tick = Tick.at(site);
      reached = new CountingConditionProfile[runs.length];
      Arrays.setAll(reached, _ -> CountingConditionProfile.create());
    }

    @Override
    public boolean executeRepeating(VirtualFrame frame) {
      tick.execute(frame);
      long outcome;
      try {
        outcome = runs.length == 1 ? runs[0].execute(frame) : runFromLastJump(frame);
      } catch (Jump jump) {
        caught.enter();
        if (!tags.have(jump.signal)
            || (jump.slot != Jump.LOCAL
                && (token == Jump.LOCAL || jump.slot != slot(frame, token)))) {
          throw jump;
        }
        outcome = jump.signal;
      }
      boolean isOwn = tags.have(outcome);
      if (isOwn && Word.index(outcome) < firstRun + runs.length) {
        Activation.setOutcome(frame, outcome);
        return true;
      }
      Activation.setOutcome(frame, isOwn || !Word.isJump(outcome) ? Word.NIL : outcome);
      return false;
    }

    @ExplodeLoop
    private long runFromLastJump(VirtualFrame frame) {
      int first = Word.index(Activation.outcome(frame)) - firstRun;
      for (int i = 0; i < runs.length; i++) {
        if (i == runs.length - 1 || reached[i].profile(first <= i)) {
          long value = runs[i].execute(frame);
          if (Word.isJump(value)) {
            return value;
          }
        }
      }
      return Word.NIL;
    }
  }
}
