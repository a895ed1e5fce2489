package yal.common.eval;

import java.util.ArrayList;
import java.util.List;
import yal.library.Builtin;
import yal.runtime.ErrorCode;
import yal.runtime.Fault;
import yal.runtime.Symbol;

/** The forms that bind and assign variables. */
public final class VariableForms {
  private VariableForms() {}

  @Builtin(
      names = "LET",
      takes = "bindings body...",
      help = "Evaluates the value of each (variable value), binds them all, and runs the body.")
  static final class Let extends Operator {
    @Override
    Plan analyze(Use use) {
      return let(use, false);
    }
  }

  @Builtin(
      names = "LET*",
      takes = "bindings body...",
      help = "LET in which each value can use the variables before it.")
  static final class LetStar extends Operator {
    @Override
    Plan analyze(Use use) {
      return let(use, true);
    }
  }

  @Builtin(names = "LOCALLY", takes = "body...", help = "PROGN that may start with declarations.")
  static final class Locally extends Operator {
    @Override
    Plan analyze(Use use) {
      return new Binder(use.environment(), use.arguments()).finish();
    }
  }

  @Builtin(
      names = "DESTRUCTURING-BIND %DESTRUCTURING-BIND",
      takes = "pattern form body...",
      help = "Runs the body with the variables of the pattern bound to parts of a list.")
  static final class DestructuringBind extends Operator {
    @Override
    Plan analyze(Use use) {
      Binder binder = new Binder(use.environment(), use.from(2));
      new LambdaList(use.get(0), "DESTRUCTURING-BIND", true, binder).destructure(use.plan(1));
      return binder.finish();
    }
  }

  @Builtin(
      names = "SETQ",
      takes = "names-and-values...",
      help = "Gives each variable the value after it; the last value.")
  static final class Setq extends Operator {
    @Override
    Plan analyze(Use use) {
      return setq(use);
    }
  }

  private static Plan let(Use use, boolean isSequential) {
    Binder binder = new Binder(use.environment(), use.from(1));
    List<Variable> variables = new ArrayList<>();
    List<Plan> values = new ArrayList<>();
    for (Syntax binding : use.get(0).elements()) {
      List<Syntax> parts =
          binding.isCell() ? binding.elements(1, 2, "(variable value)") : List.of(binding);
      Plan value = Analyzer.body(parts.subList(1, parts.size()), binder.environment());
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

  private static Plan setq(Use use) {
    if (use.count() % 2 != 0) {
      throw Fault.of(
          ErrorCode.F3,
          "too few arguments: SETQ has no value for {}",
          use.arguments().getLast().word());
    }
    List<Plan> assignments = new ArrayList<>();
    for (int i = 0; i < use.count(); i += 2) {
      assignments.add(assignment(use.get(i).symbol(), use.get(i + 1), use.environment()));
    }
    return Plan.sequence(assignments);
  }

  private static Plan assignment(Symbol name, Syntax value, Environment environment) {
    Object meaning = environment.find(Environment.Space.VARIABLE, name.word());
    if (meaning instanceof Syntax place) {
      World world = environment.unit.world;
      long setf =
          world.heap.cons(world.symbol("SETF"), world.context.lists.of(place.word(), value.word()));
      return Analyzer.form(environment.unit.syntax(setf, null), environment);
    }
    Plan plan = Analyzer.operands(List.of(value), environment).getFirst();
    if (meaning instanceof Variable variable && !variable.isSpecial) {
      return variable.assigning(environment.closure(), plan);
    }
    Globals.requireVariable(name);
    return Variable.assigningGlobal(name, plan);
  }
}
