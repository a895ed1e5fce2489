package yal.builtins.control;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.Arrays;
import java.util.stream.IntStream;
import yal.alist.Layout;
import yal.eval.Form;
import yal.heap.Word;
import yal.nodes.Activation;
import yal.nodes.BindingNode;
import yal.nodes.LispNode;
import yal.nodes.LoopPollNode;
import yal.nodes.RepeatNode;
import yal.nodes.Site;

/** The statements of a PROG or LOOP. Each jump is one turn of a loop that the compiler can see. */
final class BlockNode extends LispNode {
  @Child private RepeatNode loop;

  private BlockNode(Site site, LispNode[] runs, boolean repeats) {
    super(site);
    loop = new RepeatNode(new Turn(site, runs, repeats));
  }

  static LispNode create(Form form, Bindings variables, long[] statements, boolean repeats) {
    int[] labelPlaces =
        IntStream.range(0, statements.length)
            .filter(i -> !repeats && !Word.isCell(form.car(statements[i])))
            .toArray();
    long[] labels = Arrays.stream(labelPlaces).mapToLong(i -> form.car(statements[i])).toArray();
    Site outside = form.site();
    Layout layout = Layout.binding(variables.names(), outside.code().keep(new Labels(labels), 0));
    Site inside = outside.value().inside(layout);
    LispNode[] runs = new LispNode[labels.length + 1];
    for (int i = 0; i < runs.length; i++) {
      int from = i == 0 ? 0 : labelPlaces[i - 1] + 1;
      int to = i == labels.length ? statements.length : labelPlaces[i];
      runs[i] = form.body(Arrays.copyOfRange(statements, from, to), 0, inside.statement());
    }
    return new BindingNode(outside, new BlockNode(inside, runs, repeats), variables.values());
  }

  @Override
  public long execute(VirtualFrame frame) {
    Activation.setOutcome(frame, Word.jump(0));
    loop.execute(frame);
    return Activation.returned(frame);
  }

  /** Runs statements from the target of the last jump up to the next jump. */
  private static final class Turn extends RepeatNode.Turn {
    @Children private final LispNode[] runs;

    @CompilationFinal(dimensions = 1)
    private final CountingConditionProfile[] reached;

    @Child private LispNode poll;
    private final boolean repeats;

    Turn(Site site, LispNode[] runs, boolean repeats) {
      super(site);
      poll = LoopPollNode.at(site);
      this.runs = runs;
      this.repeats = repeats;
      reached = new CountingConditionProfile[runs.length];
      Arrays.setAll(reached, i -> CountingConditionProfile.create());
    }

    @Override
    public boolean executeRepeating(VirtualFrame frame) {
      poll.execute(frame);
      long jump;
      try {
        jump = runFrom(frame, Word.index(Activation.outcome(frame)));
      } catch (Escape escape) {
        if (escape.block != innermost(frame)) {
          throw escape;
        }
        Activation.setReturned(frame, escape.value);
        jump = Word.jump(escape.target);
      }
      Activation.setOutcome(frame, jump);
      return jump != Word.EXIT;
    }

    @ExplodeLoop
    private long runFrom(VirtualFrame frame, int target) {
      for (int i = 0; i < runs.length; i++) {
        if (i == runs.length - 1 || reached[i].profile(target <= i)) {
          long value = runs[i].execute(frame);
          if (Word.isJump(value)) {
            return value;
          }
        }
      }
      Activation.setReturned(frame, Word.NIL);
      return Word.jump(repeats ? 0 : Labels.EXIT);
    }
  }
}
