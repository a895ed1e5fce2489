package yal.common.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import yal.heap.Word;
import yal.library.Builtin;
import yal.library.ChoiceNode;
import yal.library.Watching;

/** Quoting, choosing and sequencing. */
public final class Choices {
  private Choices() {}

  @Builtin(names = "QUOTE", takes = "form", help = "The form itself, unevaluated.")
  static final class Quote extends Operator {
    @Override
    Plan analyze(Use use) {
      return Plan.quoted(use.get(0));
    }
  }

  @Builtin(
      names = "QUASIQUOTE",
      takes = "template",
      help = "What a backquote reads as: the template, with ,x filled in and ,@x spliced in.")
  static final class QuasiquoteForm extends Operator {
    @Override
    Plan analyze(Use use) {
      return Quasiquote.plan(use);
    }
  }

  @Builtin(
      names = "IF",
      takes = "test then [else]",
      help = "Evaluates then if the test is not NIL, and otherwise else.")
  static final class If extends Operator {
    @Override
    Plan analyze(Use use) {
      return Plan.choice(use.plan(0), use.plan(1), use.plan(2));
    }
  }

  @Builtin(names = "WHEN", takes = "test body...", help = "Runs the body if the test is not NIL.")
  static final class When extends Operator {
    @Override
    Plan analyze(Use use) {
      return Plan.choice(use.plan(0), use.body(1), Plan.constant(Word.NIL));
    }
  }

  @Builtin(names = "UNLESS", takes = "test body...", help = "Runs the body if the test is NIL.")
  static final class Unless extends Operator {
    @Override
    Plan analyze(Use use) {
      return Plan.choice(use.plan(0), Plan.constant(Word.NIL), use.body(1));
    }
  }

  @Builtin(
      names = "COND",
      takes = "clauses...",
      help = "Runs the first clause (test form...) whose test is not NIL.")
  static final class Cond extends Operator {
    @Override
    Plan analyze(Use use) {
      return cond(use);
    }
  }

  @Builtin(
      names = "AND",
      takes = "forms...",
      help = "NIL as soon as a value is NIL, else the last value.")
  static final class And extends Operator {
    @Override
    Plan analyze(Use use) {
      return connective(use, false);
    }
  }

  @Builtin(names = "OR", takes = "forms...", help = "The first value that is not NIL, else NIL.")
  static final class Or extends Operator {
    @Override
    Plan analyze(Use use) {
      return connective(use, true);
    }
  }

  @Builtin(
      names = "PROGN",
      takes = "forms...",
      help = "Evaluates the forms; the last one's values.")
  static final class Progn extends Operator {
    @Override
    Plan analyze(Use use) {
      return use.body(0);
    }
  }

  @Builtin(names = "THE", takes = "type form", help = "The form's values. The type is not checked.")
  static final class The extends Operator {
    @Override
    Plan analyze(Use use) {
      return use.plan(1);
    }
  }

  @Builtin(
      names = "DECLARE",
      takes = "declarations...",
      help = "At the start of a body. Only SPECIAL has an effect.")
  static final class Declare extends Operator {
    @Override
    Plan analyze(Use use) {
      return Plan.constant(Word.NIL);
    }
  }

  @Builtin(
      names = "STEP %STEP",
      takes = "form",
      help = "Evaluates the form and prints each step; its values.")
  static final class StepForm extends Operator {
    @Override
    Plan analyze(Use use) {
      Plan form = use.plan(0);
      return spot -> Watching.stepping(spot.site(), form.build(spot.guarding(0)));
    }
  }

  private static Plan cond(Use use) {
    List<Function<Spot, ChoiceNode.Clause>> clauses = new ArrayList<>();
    for (Syntax clause : use.arguments()) {
      List<Syntax> forms =
          clause.elements(1, Integer.MAX_VALUE, "(test form...), as a clause of COND must be");
      Plan test = Analyzer.form(forms.getFirst(), use.environment());
      Plan body =
          forms.size() == 1
              ? null
              : Analyzer.body(forms.subList(1, forms.size()), use.environment());
      clauses.add(
          spot ->
              new ChoiceNode.Clause(
                  test.build(spot.value()), body == null ? null : body.build(spot.passing(0))));
    }
    return choice(clauses, Plan.constant(Word.NIL));
  }

  private static Plan connective(Use use, boolean stopsAtTrue) {
    List<Function<Spot, ChoiceNode.Clause>> clauses = new ArrayList<>();
    for (int i = 0; i < use.count() - 1; i++) {
      Plan test = use.plan(i);
      clauses.add(spot -> new ChoiceNode.Clause(test.build(spot.value()), null, stopsAtTrue));
    }
    return choice(
        clauses,
        use.count() == 0 ? Plan.constant(Word.truth(!stopsAtTrue)) : use.plan(use.count() - 1));
  }

  private static Plan choice(List<Function<Spot, ChoiceNode.Clause>> clauses, Plan otherwise) {
    return spot ->
        ChoiceNode.create(
            spot.site(),
            clauses.stream().map(clause -> clause.apply(spot)).toArray(ChoiceNode.Clause[]::new),
            otherwise.build(spot.passing(0)));
  }
}
