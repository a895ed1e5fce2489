package yal.builtins.control;

import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import yal.alist.Layout;
import yal.alist.Variables;
import yal.eval.Form;
import yal.eval.VariableNode;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.BindingNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.subr.SubrBody;
import yal.properties.Properties;
import yal.registry.Builtin;
import yal.registry.SpecialForm;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/** Binding variables and changing their values. */
public final class Assignment {
  private Assignment() {}

  @Builtin(
      names = "LET",
      takes = "bindings body...",
      help = "Evaluates the value of each (variable value), binds them all, and runs the body.")
  public static final class Let extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      Bindings bindings = Bindings.parse(form, form.car(arguments[0]));
      Site inside = form.site().inside(Layout.binding(bindings.names(), null));
      return new BindingNode(form.site(), form.body(arguments, 1, inside), bindings.values());
    }
  }

  @Builtin(
      names = "SETQ",
      takes = "name value more...",
      help = "Changes the innermost binding of each name, or else its global value.")
  public static class Setq extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      if (arguments.length % 2 != 0) {
        long last = form.car(arguments[arguments.length - 1]);
        throw Fault.of(ErrorCode.F3, "too few arguments: SETQ has no value for {}", last);
      }
      Site site = form.site().value();
      VariableNode[] variables = new VariableNode[arguments.length / 2];
      LispNode[] values = new LispNode[variables.length];
      for (int i = 0; i < variables.length; i++) {
        Symbol name = form.variable(form.car(arguments[2 * i]));
        Variables.requireAssignable(name);
        variables[i] = VariableNode.create(site, name);
        values[i] = form.element(arguments[2 * i + 1], site);
      }
      return new SetqNode(form.site(), variables, values);
    }
  }

  @Builtin(names = "SET", takes = "symbol value", help = "SETQ with the name evaluated.")
  abstract static class Set extends SubrBody.Binary {
    @Specialization
    long set(VirtualFrame frame, long symbol, long value) {
      context.variables.set(context.symbols.require(symbol), innermost(frame), value);
      return value;
    }

    @Override
    public final boolean usesAlist() {
      return true;
    }
  }

  @Builtin(
      names = "CSET",
      takes = "symbol value",
      help = "Gives the symbol an APVAL: a value that hides every binding.")
  abstract static class Cset extends SubrBody.Binary {
    @Specialization
    long cset(long symbol, long value) {
      return setApval(site, context.symbols.require(symbol), value);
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

  @Builtin(names = "BOUNDP", takes = "symbol", help = "Whether the symbol has a value here.")
  abstract static class Boundp extends SubrBody.Unary {
    @Specialization
    long boundp(VirtualFrame frame, long symbol) {
      Symbol variable = context.symbols.require(symbol);
      return Word.truth(
          variable.isConstant()
              || context.variables.get(variable, innermost(frame)) != Word.UNBOUND);
    }

    @Override
    public final boolean usesAlist() {
      return true;
    }
  }

  private static long setApval(Site site, Symbol name, long value) {
    ValueStack stack = site.context().stack;
    int held = stack.hold(value);
    Properties.of(site.context()).setApval(name, value);
    return stack.release(held);
  }

  private static final class SetqNode extends LispNode {
    @Children private final VariableNode[] variables;
    @Children private final LispNode[] values;

    SetqNode(Site site, VariableNode[] variables, LispNode[] values) {
      super(site);
      this.variables = variables;
      this.values = values;
    }

    @Override
    @ExplodeLoop
    public long execute(VirtualFrame frame) {
      long value = Word.NIL;
      for (int i = 0; i < variables.length; i++) {
        value = values[i].execute(frame);
        variables[i].assign(frame, value);
      }
      return value;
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
      return setApval(site, name, given);
    }
  }
}
