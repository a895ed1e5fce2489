package yal.dialect.common.analysis;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.ArrayList;
import java.util.List;
import yal.dialect.common.runtime.Destination;
import yal.dialect.common.runtime.Jump;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Statement;
import yal.dialect.common.runtime.Target;
import yal.heap.Word;
import yal.nodes.Activation;
import yal.nodes.LispNode;
import yal.nodes.LoopPollNode;
import yal.nodes.RepeatNode;

/**
 * The statements of a TAGBODY, in runs from one tag to the next. Each jump is one turn of a loop.
 */
final class TagbodyNode extends LispNode {
  @Child private RepeatNode loop;
  private final long start;

  /**
   * Creates the node.
   *
   * @param runs what comes before the first tag, and after each
   * @param firstTag the number of the jump to the first tag; those of the others follow it
   * @param token as {@link Target#build} gives it
   */
  TagbodyNode(Destination destination, List<List<NodeBuilder>> runs, int firstTag, int token) {
    super(destination.site());
    Turn turn = new Turn(destination, runs, firstTag, token);
    start = Word.jump(turn.firstRun);
    loop = new RepeatNode(turn);
  }

  @Override
  public long execute(VirtualFrame frame) {
    Activation.setOutcome(frame, start);
    loop.execute(frame);
    return Activation.outcome(frame);
  }

  private static final class Turn extends RepeatNode.Turn {
    @Children private final Statement[] statements;

    /** Where each run ends. Empty runs at the start and the end are left out: DO has just one. */
    @CompilationFinal(dimensions = 1)
    private final int[] ends;

    @CompilationFinal(dimensions = 1)
    private final CountingConditionProfile[] reached;

    private final BranchProfile caught = BranchProfile.create();
    final int firstRun;
    private final int firstTag;
    private final int lastTag;
    private final int token;
    @Child private LispNode poll;

    Turn(Destination destination, List<List<NodeBuilder>> runs, int firstTag, int token) {
      super(destination.site());
      this.firstTag = firstTag;
      this.token = token;
      lastTag = firstTag + runs.size() - 2;
      int from = 0;
      int to = runs.size();
      while (runs.get(from).isEmpty()) {
        from++;
      }
      while (runs.get(to - 1).isEmpty()) {
        to--;
      }
      firstRun = firstTag - 1 + from;
      ends = new int[to - from];
      reached = new CountingConditionProfile[ends.length];
      List<NodeBuilder> builders = new ArrayList<>();
      for (int i = 0; i < ends.length; i++) {
        builders.addAll(runs.get(from + i));
        ends[i] = builders.size();
        reached[i] = CountingConditionProfile.create();
      }
      statements = Statement.allOf(builders, destination);
      poll = LoopPollNode.at(site);
    }

    @Override
    public boolean executeRepeating(VirtualFrame frame) {
      int first = Word.index(Activation.outcome(frame)) - firstRun;
      poll.execute(frame);
      try {
        return runFrom(frame, first);
      } catch (Jump jump) {
        caught.enter();
        if (!isOwn(jump.signal)
            || (jump.slot != Jump.LOCAL
                && (token == Jump.LOCAL || jump.slot != slot(frame, token)))) {
          throw jump;
        }
        return goesOnAfter(frame, jump.signal);
      }
    }

    @ExplodeLoop
    private boolean runFrom(VirtualFrame frame, int first) {
      for (int run = 0; run < ends.length; run++) {
        if (run == ends.length - 1 || reached[run].profile(first <= run)) {
          for (int i = run == 0 ? 0 : ends[run - 1]; i < ends[run]; i++) {
            Statement statement = statements[i];
            long value = statement.form.execute(frame);
            for (int j = 0; j < statement.jumps.length; j++) {
              if (statement.isJump(j, value)) {
                return goesOnAfter(frame, statement.jumps[j]);
              }
            }
            if (statement.isUnlistedJump(value)) {
              return goesOnAfter(frame, value);
            }
          }
        }
      }
      Activation.setOutcome(frame, Word.NIL);
      return false;
    }

    private boolean goesOnAfter(VirtualFrame frame, long jump) {
      boolean isOwn = isOwn(jump);
      boolean goesOn = isOwn && Word.index(jump) < firstRun + ends.length;
      Activation.setOutcome(frame, isOwn && !goesOn ? Word.NIL : jump);
      return goesOn;
    }

    private boolean isOwn(long jump) {
      return Word.index(jump) >= firstTag && Word.index(jump) <= lastTag;
    }
  }
}
