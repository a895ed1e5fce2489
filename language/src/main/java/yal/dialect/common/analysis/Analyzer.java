package yal.dialect.common.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.runtime.Closure;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.CompilationUnit;
import yal.dialect.common.runtime.ComputedCallNode;
import yal.dialect.common.runtime.KnownCallNode;
import yal.dialect.common.runtime.NamedCallNode;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Syntax;
import yal.dialect.common.runtime.Variable;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.SequenceNode;
import yal.nodes.SlotNode;
import yal.nodes.errors.LispError;
import yal.nodes.subr.Subr;
import yal.registry.Arity;
import yal.values.Definition;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.LispString;
import yal.values.Symbol;

/**
 * Common Lisp's rule of evaluation. It looks at each form once, and returns a {@link NodeBuilder}
 * for it.
 */
final class Analyzer {
  private static final int MAX_NESTING = 2000;

  private Analyzer() {}

  static NodeBuilder form(Syntax form, Environment environment) {
    return analyze(form, environment, false);
  }

  static List<NodeBuilder> operands(List<Syntax> forms, Environment environment) {
    List<NodeBuilder> builders = new ArrayList<>();
    for (Syntax form : forms) {
      builders.add(analyze(form, environment, true));
    }
    return builders;
  }

  static NodeBuilder body(List<Syntax> forms, Environment environment) {
    List<NodeBuilder> builders = new ArrayList<>();
    for (Syntax form : forms) {
      builders.add(form(form, environment));
    }
    return NodeBuilder.sequence(builders);
  }

  static void requireShallow(int nesting) {
    if (nesting > MAX_NESTING) {
      throw Fault.of(ErrorCode.G2, "forms are nested too deeply: the limit is " + MAX_NESTING);
    }
  }

  /** Runs an analysis that may lead to another of its kind. */
  static <T> T nested(CommonRuntime runtime, Supplier<T> analysis) {
    requireShallow(runtime.nesting);
    runtime.context.interrupts.poll();
    runtime.nesting++;
    try {
      return analysis.get();
    } finally {
      runtime.nesting--;
    }
  }

  /** Tells tools and error reports that the node of {@code builder} evaluates {@code form}. */
  static NodeBuilder standingFor(
      Syntax form, Environment environment, boolean isOperand, NodeBuilder builder) {
    if (form.span() == null) {
      return builder;
    }
    Syntax kept = form.kept();
    return destination -> {
      LispNode node = builder.build(destination);
      LispNode own =
          node.span() == null ? node : new SequenceNode(destination.site(), new LispNode[0], node);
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
  private static NodeBuilder analyze(Syntax form, Environment environment, boolean isOperand) {
    CompilationUnit unit = environment.unit;
    unit.countForm();
    int top = unit.runtime.stack.top();
    NodeBuilder builder;
    if (environment.check != null) {
      environment.check.enter(form);
    }
    try {
      builder =
          nested(
              unit.runtime,
              () -> form.isCell() ? compound(form, environment) : atom(form, environment));
    } catch (Fault fault) {
      builder = failing(unit.runtime.context.errors.errorAt(null, fault), form, environment);
    } catch (LispError error) {
      builder = failing(error, form, environment);
    }
    if (environment.check != null) {
      environment.check.leave();
    }
    unit.runtime.stack.setTop(top);
    return standingFor(form, environment, isOperand, builder);
  }

  private static NodeBuilder failing(LispError error, Syntax form, Environment environment) {
    CompilationUnit unit = form.unit();
    ErrorCode code = error.code();
    if (unit.isInternal || code == ErrorCode.G2 || code == ErrorCode.GC2) {
      throw error;
    }
    if (environment.check != null) {
      environment.check.malformed(form, error);
    }
    if (Word.isCell(unit.runtime.standard.expansionWatcher.get())) {
      long problem = LispString.create(unit.runtime.heap, error.problem());
      unit.runtime.callBuiltin("%NOTE-MISTAKE", form.word(), problem);
    }
    Syntax kept = form.kept();
    return destination -> new MalformedNode(destination, kept, environment, error);
  }

  private static NodeBuilder atom(Syntax form, Environment environment) {
    if (!form.isSymbol() || Keywords.isSelfEvaluating(form.symbol())) {
      return NodeBuilder.quoted(form);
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

  private static NodeBuilder compound(Syntax form, Environment environment) {
    Syntax expansion = Macros.optimize(form, environment);
    expansion = expansion != null ? expansion : Macros.expandOnce(form, environment);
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
    environment.unit.runtime.context.lists.length(form.word());
    OperatorCall call = new OperatorCall(form, form.rest().elements(), environment);
    if (head.isCell()) {
      return computedCall(form.elements(), environment);
    }
    Symbol name = head.symbol();
    if (environment.find(Environment.Space.FUNCTION, name.word())
        instanceof Environment.LocalFunction local) {
      return localCall(local, call);
    }
    Definition definition = definitionOf(name, environment);
    if (definition instanceof Operator operator) {
      Arity arity = operator.arity();
      if (call.count() < arity.min() || (arity.max() != Subr.ANY && call.count() > arity.max())) {
        throw Fault.argumentCount(name.name(), arity.min(), arity.max(), call.count());
      }
      return operator.analyze(call);
    }
    NodeBuilder inPlace =
        definition != null && definition.equals(name.builtin()) ? inPlace(name.name(), call) : null;
    if (inPlace != null) {
      return inPlace;
    }
    return namedCall(name, call.arguments(), environment);
  }

  private static NodeBuilder namedCall(Symbol name, List<Syntax> forms, Environment environment) {
    if (environment.check != null) {
      environment.check.called(name, forms, environment);
    }
    List<NodeBuilder> arguments = operands(forms, environment);
    return destination ->
        new NamedCallNode(
            destination,
            name,
            environment.unit.isInternal,
            NodeBuilder.arguments(arguments, destination));
  }

  private static @Nullable NodeBuilder inPlace(String builtin, OperatorCall call) {
    return switch (builtin) {
      case "FUNCALL" ->
          call.count() > 0 ? computedCall(call.arguments(), call.environment()) : null;
      case "MAKE-INSTANCE" -> Constructors.builder(call);
      case "TYPEP", "%TYPEP" -> TypeTests.builder(call);
      case "%REQUIRE" -> TypeTests.requirement(call);
      case "MAPCAR", "MAPC" -> MappingNode.builder(call, builtin.equals("MAPCAR"));
      default -> null;
    };
  }

  private static NodeBuilder computedCall(List<Syntax> forms, Environment environment) {
    Symbol setter = Lambdas.setterIn(forms.getFirst(), environment);
    if (setter != null) {
      return namedCall(setter, forms.subList(1, forms.size()), environment);
    }
    List<NodeBuilder> values = operands(forms, environment);
    return destination ->
        new ComputedCallNode(destination, NodeBuilder.arguments(values, destination));
  }

  private static NodeBuilder localCall(Environment.LocalFunction local, OperatorCall call) {
    CommonCheck check = call.environment().check;
    if (check != null) {
      check.calledLocally(local.template(), call.count());
    }
    List<NodeBuilder> arguments = operands(call.arguments(), call.environment());
    boolean callsItself = local.template().closure.equals(call.environment().closure());
    NodeBuilder closure =
        callsItself
            ? destination -> new SlotNode(destination.site(), Closure.OFFSET)
            : local.variable().reading(call.environment().closure());
    return destination ->
        new KnownCallNode(
            destination,
            local.template(),
            NodeBuilder.arguments(arguments, destination),
            closure.build(destination));
  }
}
