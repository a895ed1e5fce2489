package yal.builtins.system;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Locale;
import yal.builtins.symbols.Strings;
import yal.eval.Form;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.SpecialForm;
import yal.tools.Diagram;
import yal.tools.SvgDiagram;
import yal.tools.TextDiagram;
import yal.tools.step.Stepper;
import yal.toplevel.FileAccess;
import yal.values.Fault;

/** STEP and the diagrams. */
public final class Watching {
  private Watching() {}

  @Builtin(
      names = "STEP",
      takes = "form",
      help = "Evaluates the form and prints each step, with its rule and a-list; the value.")
  public static final class StepForm extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      return new StepNode(form.site(), form.site().code().hold(form.car(arguments[0])));
    }
  }

  @Builtin(
      names = "DRAW",
      takes = "value [svg-file]",
      help = "Prints the value as boxes and pointers, or writes that to a file; NIL.")
  abstract static class Draw extends SubrBody.Variadic {
    private static final int CELLS_PRINTED = 100;
    private static final int COLUMNS_PRINTED = 12;
    private static final int CELLS_WRITTEN = 500;
    private static final int COLUMNS_WRITTEN = 100;

    @Specialization
    @TruffleBoundary
    long draw(int first) {
      YalContext context = site.context();
      if (count == 1) {
        context.console.freshLine();
        context.console.write(
            TextDiagram.of(
                new Diagram(site.context(), stack.get(first), CELLS_PRINTED, COLUMNS_PRINTED)));
        return Word.NIL;
      }
      String path = Strings.characters(site, stack.get(first + 1));
      if (!path.toLowerCase(Locale.ROOT).endsWith(".svg")) {
        throw Fault.of(
            "the name of a drawing must end in .svg, and {} does not", stack.get(first + 1));
      }
      FileAccess.write(
          context.env,
          path,
          SvgDiagram.of(
              new Diagram(site.context(), stack.get(first), CELLS_WRITTEN, COLUMNS_WRITTEN)));
      return Word.NIL;
    }
  }

  private static final class StepNode extends LispNode {
    private final Ref form;

    StepNode(Site site, Ref form) {
      super(site);
      this.form = form;
    }

    @Override
    public long execute(VirtualFrame frame) {
      publishTop(frame, 0);
      return step(innermost(frame), framePointer(frame));
    }

    @TruffleBoundary
    private long step(int innermost, long framePointer) {
      Stepper stepper = Stepper.of(context);
      long alist = context.alist.listOf(innermost);
      return stepper.printing(
          () -> stepper.rules().evaluate(form.get(), alist, this, framePointer));
    }
  }
}
