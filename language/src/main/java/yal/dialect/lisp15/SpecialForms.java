package yal.dialect.lisp15;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Arrays;
import java.util.function.Function;
import yal.builtins.control.Assignment;
import yal.builtins.control.Control;
import yal.builtins.lambda.AtomMaker;
import yal.builtins.lambda.LambdaForms;
import yal.eval.ApplyNode;
import yal.eval.Form;
import yal.eval.Fsubr;
import yal.eval.ReapplyNode;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.subr.Subr;
import yal.properties.Kind;
import yal.registry.Builtin;
import yal.registry.SpecialForm;
import yal.toplevel.Loader;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/** The FSUBRs that differ from YAL's. */
public final class SpecialForms {
  private SpecialForms() {}

  @Builtin(
      names = "COND",
      takes = "clauses...",
      help =
          "The value of the first clause whose test is not NIL. Without one, error A3 except as a statement of a PROG.")
  public static final class Cond extends Control.Cond {
    /** T is an APVAL like any other, which would be looked up each time. */
    @Override
    protected LispNode test(Form form, long cell) {
      long test = form.car(cell);
      if (Word.isSymbol(test) && form.context().symbols.get(test).apvalCell() != Word.NIL) {
        Symbol name = form.context().symbols.get(test);
        if (name.name().equals("T")) {
          form.dependOn(name.definitionUnchanged());
          return new ConstantNode(form.site(), form.car(name.apvalCell()));
        }
      }
      return super.test(form, cell);
    }

    @Override
    protected LispNode otherwise(Site site) {
      if (isStatement(site)) {
        return super.otherwise(site);
      }
      return new LispNode(site) {
        @Override
        public long execute(VirtualFrame frame) {
          throw Fault.of(ErrorCode.A3, "no clause of this COND is true");
        }
      };
    }
  }

  @Builtin(names = "AND", takes = "forms...", help = "NIL as soon as a value is NIL, else *T*.")
  public static final class And extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      return truthOf(form.site(), site -> Control.And.at(site, form, arguments));
    }
  }

  @Builtin(names = "OR", takes = "forms...", help = "*T* as soon as a value is not NIL, else NIL.")
  public static final class Or extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      return truthOf(form.site(), site -> Control.Or.at(site, form, arguments));
    }
  }

  @Builtin(
      names = "LAMBDA",
      takes = "variables body...",
      help = "A function, where one is expected. It has no value: pass it with FUNCTION or QUOTE.")
  public static final class Lambda extends AtomMaker.OfKind {
    public Lambda() {
      super(Kind.LAMBDA);
    }

    @Override
    protected LispNode build(Form form, long[] arguments) {
      throw Fault.of(
          ErrorCode.A9, "a LAMBDA expression has no value; pass it with FUNCTION or QUOTE");
    }

    @Override
    public LispNode asHeadOf(Form form) {
      if (!Word.isCell(form.cdr(form.head()))) {
        throw Fault.of("{} has no list of variables", form.head());
      }
      LispNode inPlace = LambdaForms.Lambda.inPlace(form);
      return inPlace != null ? inPlace : new ReapplyNode(valueOf(form, form.head()), form);
    }
  }

  @Builtin(
      names = "FUNARG",
      takes = "function alist",
      help = "The function under the a-list, where a function is expected. FUNCTION makes these.")
  public static final class Funarg extends LambdaForms.Funarg {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      throw Fault.of(ErrorCode.A9, "a FUNARG expression has no value");
    }
  }

  @Builtin(
      names = "SETQ",
      takes = "name value",
      help = "Changes the innermost binding of the name. Without one, error A4.")
  public static final class Setq extends Assignment.Setq {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      Site site = form.site();
      LispNode assignment = super.build(form, arguments);
      PropertyLists properties = PropertyLists.of(site);
      Symbol function = form.context().symbols.find(site.code().name());
      boolean isTraced =
          function != null
              && properties.locate(function.properties().get(), properties.traceset) != Word.NIL;
      return isTraced && isStatement(site)
          ? new TracedSetqNode(
              site, form.context().printer.brief(form.car(arguments[0])), assignment)
          : assignment;
    }
  }

  @Builtin(names = "CSETQ", takes = "name value", help = "CSET with the name unevaluated.")
  public static final class Csetq extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      Symbol name = form.variable(form.car(arguments[0]));
      form.site().code().keep(name.word());
      return new CsetqNode(form.site(), name, form.element(arguments[1], form.site().value()));
    }
  }

  /** The top level's way to a function and its arguments: {@code (EVALQUOTE function . values)}. */
  static final class Evalquote implements Fsubr {
    @Override
    public LispNode specialize(Form form) {
      long[] cells = form.arguments(1, Subr.ANY);
      LispNode[] values = new LispNode[cells.length - 1];
      Arrays.setAll(values, i -> new ConstantNode(form.site(), form.car(cells[i + 1])));
      return new ApplyNode(form.site(), form.car(cells[0]), values);
    }
  }

  private static boolean isStatement(Site site) {
    return site.scope().layout().equals(site.block());
  }

  /** A statement's value is not used, and it may be a GO. */
  private static LispNode truthOf(Site site, Function<Site, LispNode> node) {
    return site.block() != null ? node.apply(site) : new TruthNode(site, node.apply(site.value()));
  }

  private static final class TruthNode extends LispNode {
    @Child private LispNode value;

    TruthNode(Site site, LispNode value) {
      super(site);
      this.value = value;
    }

    @Override
    public long execute(VirtualFrame frame) {
      return Word.truth(value.execute(frame) != Word.NIL);
    }
  }

  private static final class CsetqNode extends LispNode {
    private final Symbol name;
    @Child private LispNode value;

    CsetqNode(Site site, Symbol name, LispNode value) {
      super(site);
      this.name = name;
      this.value = value;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long given = value.execute(frame);
      publishTop(frame, 0);
      return Indicators.cset(site, name, given);
    }
  }

  private static final class TracedSetqNode extends LispNode {
    private final String heading;
    @Child private LispNode assignment;

    TracedSetqNode(Site site, String name, LispNode assignment) {
      super(site);
      heading = "(" + name + " =)\n";
      this.assignment = assignment;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long value = assignment.execute(frame);
      print(value);
      return value;
    }

    @TruffleBoundary
    private void print(long value) {
      site.context().console.freshLine();
      site.context().console.write(heading);
      Loader.of(site.context()).show(value);
    }
  }
}
