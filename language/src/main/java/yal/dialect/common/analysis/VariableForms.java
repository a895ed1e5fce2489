package yal.dialect.common.analysis;

import java.util.ArrayList;
import java.util.List;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Syntax;
import yal.dialect.common.runtime.Variable;
import yal.registry.Builtin;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/** The forms that bind and assign variables. */
public final class VariableForms {
  private VariableForms() {}

  @Builtin(
      names = "LET",
      takes = "bindings body...",
      help = "Evaluates the value of each (variable value), binds them all, and runs the body.")
  static final class Let extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return let(call, false);
    }
  }

  @Builtin(
      names = "LET*",
      takes = "bindings body...",
      help = "LET in which each value can use the variables before it.")
  static final class LetStar extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return let(call, true);
    }
  }

  @Builtin(names = "LOCALLY", takes = "body...", help = "PROGN that may start with declarations.")
  static final class Locally extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return new Binder(call.environment(), call.arguments()).finish();
    }
  }

  @Builtin(
      names = "DESTRUCTURING-BIND %DESTRUCTURING-BIND",
      takes = "pattern form body...",
      help = "Runs the body with the variables of the pattern bound to parts of a list.")
  static final class DestructuringBind extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      Binder binder = new Binder(call.environment(), call.from(2));
      new LambdaList(call.get(0), "DESTRUCTURING-BIND", true, binder).destructure(call.builder(1));
      return binder.finish();
    }
  }

  @Builtin(
      names = "SETQ",
      takes = "names-and-values...",
      help = "Gives each variable the value after it; the last value.")
  static final class Setq extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return setq(call);
    }
  }

  private static NodeBuilder let(OperatorCall call, boolean isSequential) {
    Binder binder = new Binder(call.environment(), call.from(1));
    List<Variable> variables = new ArrayList<>();
    List<NodeBuilder> values = new ArrayList<>();
    for (Syntax binding : call.get(0).elements()) {
      List<Syntax> parts =
          binding.isCell() ? binding.elements(1, 2, "(variable value)") : List.of(binding);
      NodeBuilder value = Analyzer.body(parts.subList(1, parts.size()), binder.environment());
      if (isSequential) {
        binder.bind(parts.getFirst(), value);
      } else {
        variables.add(binder.variable(parts.getFirst()));
        values.add(value);
      }
    }
    binder.bind(variables, values);
    return binder.finish();
  }

  private static NodeBuilder setq(OperatorCall call) {
    if (call.count() % 2 != 0) {
      throw Fault.of(
          ErrorCode.F3,
          "too few arguments: SETQ has no value for {}",
          call.arguments().getLast().word());
    }
    List<NodeBuilder> assignments = new ArrayList<>();
    for (int i = 0; i < call.count(); i += 2) {
      assignments.add(assignment(call.get(i).symbol(), call.get(i + 1), call.environment()));
    }
    return NodeBuilder.sequence(assignments);
  }

  private static NodeBuilder assignment(Symbol name, Syntax value, Environment environment) {
    Object meaning = environment.find(Environment.Space.VARIABLE, name.word());
    if (meaning instanceof Syntax place) {
      CommonRuntime runtime = environment.unit.runtime;
      long setf =
          runtime.heap.cons(
              runtime.symbol("SETF"), runtime.context.lists.of(place.word(), value.word()));
      return Analyzer.form(environment.unit.syntax(setf, null), environment);
    }
    NodeBuilder builder = Analyzer.operands(List.of(value), environment).getFirst();
    if (meaning instanceof Variable variable && !variable.isSpecial) {
      return variable.assigning(environment.closure(), builder);
    }
    Globals.requireVariable(name);
    return Variable.assigningGlobal(name, builder);
  }
}
