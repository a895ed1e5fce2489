package yal.dialect.common.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import yal.dialect.common.runtime.Destination;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Syntax;
import yal.dialect.common.runtime.Variable;
import yal.nodes.LispNode;
import yal.values.Fault;
import yal.values.LispString;
import yal.values.Symbol;

/** Binds variables one group after another, around a body that may start with declarations. */
final class Binder {
  private final Set<Symbol> declaredSpecial = new LinkedHashSet<>();
  private final List<UnaryOperator<NodeBuilder>> groups = new ArrayList<>();
  private final List<Syntax> forms = new ArrayList<>();
  private Environment environment;
  private String documentation = "";

  Binder(Environment environment, List<Syntax> body) {
    this.environment = environment;
    for (int i = 0; i < body.size(); i++) {
      Syntax form = body.get(i);
      if (forms.isEmpty() && form.startsWith("DECLARE")) {
        form.rest().elements().forEach(this::declare);
      } else if (forms.isEmpty() && form.isString() && i < body.size() - 1) {
        documentation =
            Objects.requireNonNull(LispString.text(environment.unit.runtime.heap, form.word()));
      } else {
        forms.add(form);
      }
    }
  }

  private void declare(Syntax declaration) {
    boolean forbidsInlining = declaration.startsWith("NOTINLINE");
    if (declaration.startsWith("SPECIAL")) {
      declaration.rest().elements().forEach(name -> declaredSpecial.add(name.symbol()));
    } else if ((forbidsInlining || declaration.startsWith("INLINE"))
        && Macros.appliesCompilerMacros(environment)) {
      for (Syntax name : declaration.rest().elements()) {
        define(Environment.Space.INLINING, Lambdas.nameOf(name), forbidsInlining);
      }
    }
  }

  /** With what has been bound so far. */
  Environment environment() {
    return environment;
  }

  boolean declaresSpecial(Symbol name) {
    return declaredSpecial.contains(name);
  }

  String documentation() {
    return documentation;
  }

  void define(Environment.Space space, Symbol name, Object meaning) {
    environment = environment.with(space, name.word(), meaning);
  }

  Variable variable(Syntax written) {
    if (!written.isSymbol()) {
      throw Fault.of("{} cannot be a variable, since it is not a symbol", written.word());
    }
    Symbol name = written.symbol();
    // A program's DEFVAR must not reach the library's variables, which have no stars.
    boolean isExempt = environment.unit.isInternal && !name.name().endsWith("*");
    if (!isExempt) {
      Globals.requireVariable(name);
    }
    environment.unit.assumed.add(name);
    return new Variable(
        name,
        environment.closure(),
        declaredSpecial.contains(name)
            || (!isExempt && name.declaration == Symbol.Declaration.SPECIAL));
  }

  Variable unnamed() {
    return new Variable(null, environment.closure(), false);
  }

  void bind(Syntax name, NodeBuilder value) {
    bind(List.of(variable(name)), List.of(value));
  }

  /** Binds an unnamed variable, and returns the builder of a node that reads it. */
  NodeBuilder keep(NodeBuilder value) {
    Variable kept = unnamed();
    bind(List.of(kept), List.of(value));
    return kept.reading(environment.closure());
  }

  /** Evaluates all the values before it binds any. */
  void bind(List<Variable> variables, List<NodeBuilder> values) {
    group(variables, values, destination -> destination.site().top());
  }

  /** For variables whose values are in slots already, from the offset that {@code first} gives. */
  void adopt(List<Variable> variables, ToIntFunction<Destination> first) {
    group(variables, List.of(), first);
  }

  /** Runs {@code effect} once all that has been bound so far is. */
  void then(NodeBuilder effect) {
    groups.add(rest -> NodeBuilder.sequence(List.of(effect, rest)));
  }

  /** The body without its declarations. */
  List<Syntax> forms() {
    return forms;
  }

  /** The environment of the body, once everything has been bound. */
  Environment inside() {
    for (Symbol name : declaredSpecial) {
      define(Environment.Space.VARIABLE, name, new Variable(name, environment.closure(), true));
    }
    return environment;
  }

  NodeBuilder finish() {
    return finish((body, inside) -> Analyzer.body(body, inside));
  }

  NodeBuilder finish(BiFunction<List<Syntax>, Environment, NodeBuilder> analysis) {
    NodeBuilder builder = analysis.apply(forms, inside());
    for (UnaryOperator<NodeBuilder> group : groups.reversed()) {
      builder = group.apply(builder);
    }
    return builder;
  }

  private void group(
      List<Variable> variables, List<NodeBuilder> values, ToIntFunction<Destination> first) {
    Analyzer.requireShallow(groups.size());
    for (Variable variable : variables) {
      if (variable.name != null) {
        define(Environment.Space.VARIABLE, variable.name, variable);
      }
    }
    groups.add(
        body ->
            destination -> {
              LispNode[] nodes = NodeBuilder.arguments(values, destination.value());
              for (int i = 0; i < variables.size(); i++) {
                variables.get(i).offset = first.applyAsInt(destination) + i;
                variables.get(i).settle(destination.site().context());
              }
              boolean hasSpecials = variables.stream().anyMatch(variable -> variable.isSpecial);
              LispNode inside =
                  body.build(
                      hasSpecials
                          ? destination.guarding(nodes.length)
                          : destination.passing(nodes.length));
              boolean isIdle =
                  nodes.length == 0
                      && !hasSpecials
                      && variables.stream().noneMatch(Variable::isBoxed);
              return isIdle ? inside : new LetNode(destination.site(), nodes, variables, inside);
            });
  }
}
