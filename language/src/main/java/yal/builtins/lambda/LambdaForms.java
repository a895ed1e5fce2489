package yal.builtins.lambda;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import yal.alist.Layout;
import yal.eval.Form;
import yal.eval.Fsubr;
import yal.eval.HeadCase;
import yal.eval.ReapplyNode;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.BindingNode;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.Operands;
import yal.properties.Kind;
import yal.registry.Builtin;
import yal.registry.SpecialForm;
import yal.values.Definition;
import yal.values.Symbol;

/** LAMBDA, LABEL, FUNCTION and FUNARG: what LISP 1.5 has in APPLY, and YAL in its library. */
public final class LambdaForms {
  private LambdaForms() {}

  @Builtin(
      names = "LAMBDA",
      takes = "variables body...",
      help = "An anonymous atom that has this function as its EXPR.",
      beyondKernel = true)
  public static final class Lambda extends AtomMaker.OfKind {
    public Lambda() {
      super(Kind.LAMBDA);
    }

    @Override
    public @Nullable LispNode asHeadOf(Form form) {
      return inPlace(form);
    }

    /** Written as a head, it is a LET. A computed one must be called, since it may be recursive. */
    public static @Nullable LispNode inPlace(Form form) {
      long[] cells = form.hops() == 0 ? form.cells(form.head()) : new long[0];
      if (cells.length < 2) {
        return null;
      }
      Symbol[] variables = form.variables(form.car(cells[1]));
      if (variables.length != form.operands().count()) {
        return null;
      }
      Site site = form.site();
      LispNode body = form.body(cells, 2, site.inside(Layout.binding(variables, null)));
      return new BindingNode(site, body, form.operands().inSlots(site));
    }
  }

  /** A list of three that applies a function under an a-list of its own. */
  public abstract static class Wrapper extends AtomMaker implements Fsubr.ListHead {
    Wrapper(String name) {
      super(name);
    }

    @Override
    public final LispNode asHeadOf(Form form) {
      outline(form.context(), form.context().heap.car(form.context().lists.lastCell(form.head())));
      return new ReapplyNode(new ConstantNode(form.site(), form.head()), form);
    }
  }

  @Builtin(
      names = "LABEL",
      takes = "name function",
      help = "The function, applied with the name bound to it so that it can call itself.",
      beyondKernel = true)
  public static final class Label extends Wrapper {
    public Label() {
      super("LABEL");
    }

    @Override
    void check(Form form, long name) {
      form.variable(name);
    }

    @Override
    public HeadCase caseFor(long head, Site site, Operands operands) {
      return WrapperCase.ofLabel(head, site, operands);
    }
  }

  @Builtin(
      names = "FUNARG",
      takes = "function alist",
      help = "The function, applied under the a-list. FUNCTION makes these lists.",
      beyondKernel = true)
  public static class Funarg extends Wrapper {
    public Funarg() {
      super("FUNARG");
    }

    @Override
    void check(Form form, long function) {}

    @Override
    public HeadCase caseFor(long head, Site site, Operands operands) {
      return WrapperCase.ofFunarg(head, site, operands);
    }
  }

  @Builtin(
      names = "FUNCTION",
      takes = "function",
      help = "The list (FUNARG function a-list): a closure over the current bindings.",
      beyondKernel = true)
  public static final class Closure extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      long funarg = form.context().symbols.permanent("FUNARG").word();
      AtomMaker.outline(form.context(), form.car(arguments[0]));
      Ref function = form.site().code().hold(form.car(arguments[0]));
      return new LispNode(form.site()) {
        @Override
        public long execute(VirtualFrame frame) {
          publishTop(frame, 0);
          long last = heap.cons(context.alist.listOf(innermost(frame)), Word.NIL, top(frame));
          long second = heap.cons(function.get(), Word.asClosureCell(last), top(frame));
          return Word.asClosure(heap.cons(funarg, Word.asClosureCell(second), top(frame)));
        }
      };
    }
  }

  /**
   * The function that {@code form} spells out, as {@code (FUNCTION F)} or {@code (LAMBDA ...)} do
   * while they have their usual meanings; else {@link Word#UNBOUND}.
   */
  public static long writtenFunction(Form outer, long form) {
    Definition head = outer.definitionOf(form);
    if (head instanceof Lambda && Word.isCell(outer.cdr(form))) {
      return form;
    }
    if (!(head instanceof Closure)) {
      return Word.UNBOUND;
    }
    Symbol funarg = outer.context().symbols.permanent("FUNARG");
    outer.dependOn(funarg.definitionUnchanged());
    long rest = outer.cdr(form);
    return funarg.definition() instanceof Funarg && Word.isCell(rest) && outer.cdr(rest) == Word.NIL
        ? outer.car(rest)
        : Word.UNBOUND;
  }
}
