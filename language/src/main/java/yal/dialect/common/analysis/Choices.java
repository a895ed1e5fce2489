package yal.dialect.common.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import yal.builtins.control.ChoiceNode;
import yal.dialect.common.runtime.Destination;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;
import yal.registry.Builtin;

/** Quoting, choosing and sequencing. */
public final class Choices {
  private Choices() {}

  @Builtin(names = "QUOTE", takes = "form", help = "The form itself, unevaluated.")
  static final class Quote extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return NodeBuilder.quoted(call.get(0));
    }
  }

  @Builtin(
      names = "QUASIQUOTE",
      takes = "template",
      help = "What a backquote reads as: the template, with ,x filled in and ,@x spliced in.")
  static final class QuasiquoteForm extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return Quasiquote.builder(call);
    }
  }

  @Builtin(
      names = "IF",
      takes = "test then [else]",
      help = "Evaluates then if the test is not NIL, and otherwise else.")
  static final class If extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return NodeBuilder.choice(call.builder(0), call.builder(1), call.builder(2));
    }
  }

  @Builtin(names = "WHEN", takes = "test body...", help = "Runs the body if the test is not NIL.")
  static final class When extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return NodeBuilder.choice(call.builder(0), call.body(1), NodeBuilder.constant(Word.NIL));
    }
  }

  @Builtin(names = "UNLESS", takes = "test body...", help = "Runs the body if the test is NIL.")
  static final class Unless extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return NodeBuilder.choice(call.builder(0), NodeBuilder.constant(Word.NIL), call.body(1));
    }
  }

  @Builtin(
      names = "COND",
      takes = "clauses...",
      help = "Runs the first clause (test form...) whose test is not NIL.")
  static final class Cond extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return cond(call);
    }
  }

  @Builtin(
      names = "AND",
      takes = "forms...",
      help = "NIL as soon as a value is NIL, else the last value.")
  static final class And extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return connective(call, false);
    }
  }

  @Builtin(names = "OR", takes = "forms...", help = "The first value that is not NIL, else NIL.")
  static final class Or extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return connective(call, true);
    }
  }

  @Builtin(
      names = "PROGN",
      takes = "forms...",
      help = "Evaluates the forms; the last one's values.")
  static final class Progn extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return call.body(0);
    }
  }

  @Builtin(names = "THE", takes = "type form", help = "The form's values. The type is not checked.")
  static final class The extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return call.builder(1);
    }
  }

  @Builtin(
      names = "DECLARE",
      takes = "declarations...",
      help = "At the start of a body. Only SPECIAL has an effect.")
  static final class Declare extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return NodeBuilder.constant(Word.NIL);
    }
  }

  @Builtin(
      names = "STEP %STEP",
      takes = "form",
      help = "Evaluates the form and prints each step; its values.")
  static final class StepForm extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      // The stepper finds the form and its variables in a closure.
      Expansion cells = new Expansion(call.form().unit(), call.environment());
      long source = cells.runtime.heap.cons(Word.NIL, call.form().rest().word());
      Syntax lambda = cells.hold(cells.runtime.heap.cons(cells.runtime.symbol("LAMBDA"), source));
      return NodeBuilder.builtin("%STEP-BODY", List.of(Analyzer.form(lambda, call.environment())));
    }
  }

  private static NodeBuilder cond(OperatorCall call) {
    List<Function<Destination, ChoiceNode.Clause>> clauses = new ArrayList<>();
    for (Syntax clause : call.arguments()) {
      List<Syntax> forms =
          clause.elements(1, Integer.MAX_VALUE, "(test form...), as a clause of COND must be");
      NodeBuilder test = Analyzer.form(forms.getFirst(), call.environment());
      NodeBuilder body =
          forms.size() == 1
              ? null
              : Analyzer.body(forms.subList(1, forms.size()), call.environment());
      clauses.add(
          destination ->
              new ChoiceNode.Clause(
                  test.build(destination.value()),
                  body == null ? null : body.build(destination.passing(0))));
    }
    return choice(clauses, NodeBuilder.constant(Word.NIL));
  }

  private static NodeBuilder connective(OperatorCall call, boolean stopsAtTrue) {
    List<Function<Destination, ChoiceNode.Clause>> clauses = new ArrayList<>();
    for (int i = 0; i < call.count() - 1; i++) {
      NodeBuilder test = call.builder(i);
      clauses.add(
          destination -> new ChoiceNode.Clause(test.build(destination.value()), null, stopsAtTrue));
    }
    return choice(
        clauses,
        call.count() == 0
            ? NodeBuilder.constant(Word.truth(!stopsAtTrue))
            : call.builder(call.count() - 1));
  }

  private static NodeBuilder choice(
      List<Function<Destination, ChoiceNode.Clause>> clauses, NodeBuilder otherwise) {
    return destination ->
        ChoiceNode.create(
            destination.site(),
            clauses.stream()
                .map(clause -> clause.apply(destination))
                .toArray(ChoiceNode.Clause[]::new),
            otherwise.build(destination.passing(0)));
  }
}
