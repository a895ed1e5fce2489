package yal.common.eval;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yal.common.data.Keywords;
import yal.eval.LispError;
import yal.eval.LispNode;
import yal.eval.SequenceNode;
import yal.eval.SlotNode;
import yal.eval.Subr;
import yal.library.Arity;
import yal.runtime.Definition;
import yal.runtime.ErrorCode;
import yal.runtime.Fault;
import yal.runtime.Symbol;

/** Finds out what a form means: Common Lisp's rule of evaluation, applied once to each form. */
final class Analyzer {
  private static final int MAX_NESTING = 2000;

  private Analyzer() {}

  static Plan form(Syntax form, Environment environment) {
    return analyze(form, environment, false);
  }

  static List<Plan> operands(List<Syntax> forms, Environment environment) {
    List<Plan> plans = new ArrayList<>();
    for (Syntax form : forms) {
      plans.add(analyze(form, environment, true));
    }
    return plans;
  }

  static Plan body(List<Syntax> forms, Environment environment) {
    List<Plan> plans = new ArrayList<>();
    for (Syntax form : forms) {
      plans.add(form(form, environment));
    }
    return Plan.sequence(plans);
  }

  static void requireShallow(int nesting) {
    if (nesting > MAX_NESTING) {
      throw Fault.of(ErrorCode.G2, "forms are nested too deeply: the limit is " + MAX_NESTING);
    }
  }

  /** Runs an analysis that may lead to another of its kind. */
  static <T> T nested(World world, Supplier<T> analysis) {
    requireShallow(world.nesting);
    world.context.pulse.step();
    world.nesting++;
    try {
      return analysis.get();
    } finally {
      world.nesting--;
    }
  }

  /** Lets tools and errors know {@code plan} as that of {@code form}. */
  static Plan standingFor(Syntax form, Environment environment, boolean isOperand, Plan plan) {
    if (form.span() == null) {
      return plan;
    }
    Syntax kept = form.kept();
    return spot -> {
      LispNode node = plan.build(spot);
      LispNode own =
          node.span() == null ? node : new SequenceNode(spot.site(), new LispNode[0], node);
      own.standFor(kept.word(), kept.span(), environment, isOperand);
      return own;
    };
  }

  /** The global meaning of a function's name. */
  static @Nullable Definition definitionOf(Symbol name, Environment environment) {
    return environment.unit.isInternal && name.builtin() != null
        ? name.builtin()
        : name.definition();
  }

  /** A mistake is an error only when the form runs, as it would be in an interpreter. */
  private static Plan analyze(Syntax form, Environment environment, boolean isOperand) {
    Unit unit = environment.unit;
    unit.countForm();
    int top = unit.world.stack.top();
    Plan plan;
    if (environment.check != null) {
      environment.check.enter(form);
    }
    try {
      plan =
          nested(
              unit.world,
              () -> form.isCell() ? compound(form, environment) : atom(form, environment));
    } catch (Fault fault) {
      plan = failing(unit.world.context.errors.errorAt(null, fault), form, environment);
    } catch (LispError error) {
      plan = failing(error, form, environment);
    }
    if (environment.check != null) {
      environment.check.leave();
    }
    unit.world.stack.setTop(top);
    return standingFor(form, environment, isOperand, plan);
  }

  private static Plan failing(LispError error, Syntax form, Environment environment) {
    Unit unit = form.unit();
    ErrorCode code = error.code();
    if (unit.isInternal || code == ErrorCode.G2 || code == ErrorCode.GC2) {
      throw error;
    }
    if (environment.check != null) {
      environment.check.malformed(form, error);
    }
    String problem = error.problem();
    return spot ->
        new LexicalNode(spot) {
          @Override
          public long execute(VirtualFrame frame) {
            // A1 would say that the handlers have had their turn.
            throw raise(frame, Fault.of(code == ErrorCode.A1 ? ErrorCode.NONE : code, problem));
          }
        };
  }

  private static Plan atom(Syntax form, Environment environment) {
    if (!form.isSymbol() || Keywords.isSelfEvaluating(form.symbol())) {
      return Plan.quoted(form);
    }
    return switch (environment.find(Environment.Space.VARIABLE, form.word())) {
      case Variable variable when !variable.isSpecial -> variable.reading(environment.closure());
      case Syntax expansion -> form(expansion, environment);
      case null, default -> {
        if (environment.check != null) {
          environment.check.readGlobal(form.symbol());
        }
        yield Variable.readingGlobal(form.symbol());
      }
    };
  }

  private static Plan compound(Syntax form, Environment environment) {
    Syntax expansion = Macros.expandOnce(form, environment);
    if (expansion != null) {
      return form(expansion, environment);
    }
    Syntax head = form.first();
    if (!head.isSymbol() && !head.startsWith("LAMBDA")) {
      throw Fault.of(ErrorCode.A9, "{} is not the name of a function", head.word());
    }
    if (head.isSymbol()) {
      environment.unit.assumed.add(head.symbol());
    }
    environment.unit.world.context.lists.length(form.word());
    Use use = new Use(form, form.rest().elements(), environment);
    if (head.isCell()) {
      return computedCall(form.elements(), environment);
    }
    Symbol name = head.symbol();
    if (environment.find(Environment.Space.FUNCTION, name.word())
        instanceof Environment.LocalFunction local) {
      return localCall(local, use);
    }
    Definition definition = definitionOf(name, environment);
    if (definition instanceof Operator operator) {
      Arity arity = operator.arity();
      if (use.count() < arity.min() || (arity.max() != Subr.ANY && use.count() > arity.max())) {
        throw Fault.argumentCount(name.name(), arity.min(), arity.max(), use.count());
      }
      return operator.analyze(use);
    }
    Plan inPlace =
        definition != null && definition.equals(name.builtin()) ? inPlace(name.name(), use) : null;
    if (inPlace != null) {
      return inPlace;
    }
    return namedCall(name, use.arguments(), environment);
  }

  private static Plan namedCall(Symbol name, List<Syntax> forms, Environment environment) {
    if (environment.check != null) {
      environment.check.called(name, forms, environment);
    }
    List<Plan> arguments = operands(forms, environment);
    return spot ->
        new NamedCallNode(spot, name, environment.unit.isInternal, Plan.arguments(arguments, spot));
  }

  private static @Nullable Plan inPlace(String builtin, Use use) {
    return switch (builtin) {
      case "FUNCALL" -> use.count() > 0 ? computedCall(use.arguments(), use.environment()) : null;
      case "TYPEP" -> TypeTests.plan(use);
      case "MAPCAR", "MAPC" -> MappingNode.plan(use, builtin.equals("MAPCAR"));
      default -> null;
    };
  }

  private static Plan computedCall(List<Syntax> forms, Environment environment) {
    Symbol setter = Lambdas.setterIn(forms.getFirst(), environment);
    if (setter != null) {
      return namedCall(setter, forms.subList(1, forms.size()), environment);
    }
    List<Plan> values = operands(forms, environment);
    return spot -> new ComputedCallNode(spot, Plan.arguments(values, spot));
  }

  private static Plan localCall(Environment.LocalFunction local, Use use) {
    CommonCheck check = use.environment().check;
    if (check != null) {
      check.calledLocally(local.template(), use.count());
    }
    List<Plan> arguments = operands(use.arguments(), use.environment());
    boolean callsItself = local.template().closure.equals(use.environment().closure());
    Plan closure =
        callsItself
            ? spot -> new SlotNode(spot.site(), Closure.OFFSET)
            : local.variable().reading(use.environment().closure());
    return spot ->
        new KnownCallNode(
            spot, local.template(), Plan.arguments(arguments, spot), closure.build(spot));
  }
}
