package yal.builtins.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Arrays;
import yal.eval.Form;
import yal.heap.Word;
import yal.nodes.Activation;
import yal.nodes.LispNode;
import yal.nodes.LoopPollNode;
import yal.nodes.RepeatNode;
import yal.nodes.Site;
import yal.registry.Builtin;
import yal.registry.SpecialForm;
import yal.values.ErrorCode;
import yal.values.Fault;

/** PROG with its GO and RETURN, and the two loops of Kuno's lecture. */
public final class Loops {
  private Loops() {}

  @Builtin(
      names = "PROG",
      takes = "variables statements...",
      help = "Binds the variables to NIL and runs the statements. An atom among them is a label.")
  public static final class Prog extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      Bindings variables = Bindings.parse(form, form.car(arguments[0]));
      long[] statements = Arrays.copyOfRange(arguments, 1, arguments.length);
      return BlockNode.create(form, variables, statements, false);
    }
  }

  @Builtin(names = "LOOP", takes = "forms...", help = "Repeats the forms until a RETURN.")
  public static final class Loop extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      return BlockNode.create(form, Bindings.parse(form, Word.NIL), arguments, true);
    }
  }

  @Builtin(
      names = "GO",
      takes = "label",
      help = "Goes on at the label, in the innermost running PROG that has it.")
  public static final class Go extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      Site site = form.site();
      long label = form.car(arguments[0]);
      if (Word.isCell(label)) {
        throw Fault.of(ErrorCode.A6, "{} cannot be a label, since it is not an atom", label);
      }
      site.code().keep(label);
      Labels labels = Labels.of(site.block());
      int target = labels == null ? Labels.MISSING : labels.target(label);
      return new LispNode(site) {
        @Override
        public long execute(VirtualFrame frame) {
          if (target == Labels.MISSING) {
            throw Escape.toLabel(context.frames, innermost(frame), label);
          }
          return Word.jump(target);
        }
      };
    }
  }

  @Builtin(
      names = "RETURN",
      takes = "[value]",
      help = "Ends the innermost running PROG or LOOP with the value.")
  public static final class Return extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      return new ReturnNode(form.site(), form.body(arguments, 0, form.site().value()));
    }
  }

  @Builtin(
      names = "WHILE",
      takes = "test forms...",
      help = "Repeats the forms as long as the test is not NIL. The value is NIL.")
  public static final class While extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      Site site = form.site();
      LispNode test = form.element(arguments[0], site.value());
      return new WhileNode(site, new WhileTurn(site, test, form.body(arguments, 1, site.effect())));
    }
  }

  private static final class ReturnNode extends LispNode {
    @Child private LispNode value;

    ReturnNode(Site site, LispNode value) {
      super(site);
      this.value = value;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long returned = value.execute(frame);
      if (site.block() == null) {
        throw Escape.outOfBlock(context.frames, innermost(frame), returned);
      }
      Activation.setReturned(frame, returned);
      return Word.EXIT;
    }
  }

  private static final class WhileNode extends LispNode {
    @Child private RepeatNode loop;

    WhileNode(Site site, WhileTurn turn) {
      super(site);
      loop = new RepeatNode(turn);
    }

    @Override
    public long execute(VirtualFrame frame) {
      loop.execute(frame);
      return Activation.outcome(frame);
    }
  }

  private static final class WhileTurn extends RepeatNode.Turn {
    @Child private LispNode test;
    @Child private LispNode body;
    @Child private LispNode poll;

    WhileTurn(Site site, LispNode test, LispNode body) {
      super(site);
      poll = LoopPollNode.at(site);
      this.test = test;
      this.body = body;
    }

    @Override
    public boolean executeRepeating(VirtualFrame frame) {
      poll.execute(frame);
      if (test.execute(frame) == Word.NIL) {
        Activation.setOutcome(frame, Word.NIL);
        return false;
      }
      long value = body.execute(frame);
      if (Word.isJump(value)) {
        Activation.setOutcome(frame, value);
        return false;
      }
      return true;
    }
  }
}
