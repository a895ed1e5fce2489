package yal.common.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import yal.heap.Word;
import yal.library.ChoiceNode;
import yal.library.Watching;

/** Quoting, choosing and sequencing. */
public final class Choices {
  private Choices() {}

  public static Table table() {
    Plan nil = Plan.constant(Word.NIL);
    return new Table("Control")
        .operator("QUOTE", "form", "The form itself, unevaluated.", use -> Plan.quoted(use.get(0)))
        .operator(
            "QUASIQUOTE",
            "template",
            "What a backquote reads as: the template, with ,x filled in and ,@x spliced in.",
            Quasiquote::plan)
        .operator(
            "IF",
            "test then [else]",
            "Evaluates then if the test is not NIL, and otherwise else.",
            use -> Plan.choice(use.plan(0), use.plan(1), use.plan(2)))
        .operator(
            "WHEN",
            "test body...",
            "Runs the body if the test is not NIL.",
            use -> Plan.choice(use.plan(0), use.body(1), nil))
        .operator(
            "UNLESS",
            "test body...",
            "Runs the body if the test is NIL.",
            use -> Plan.choice(use.plan(0), nil, use.body(1)))
        .operator(
            "COND",
            "clauses...",
            "Runs the first clause (test form...) whose test is not NIL.",
            Choices::cond)
        .operator(
            "AND",
            "forms...",
            "NIL as soon as a value is NIL, else the last value.",
            use -> connective(use, false))
        .operator(
            "OR",
            "forms...",
            "The first value that is not NIL, else NIL.",
            use -> connective(use, true))
        .operator(
            "PROGN", "forms...", "Evaluates the forms; the last one's values.", use -> use.body(0))
        .operator(
            "THE", "type form", "The form's values. The type is not checked.", use -> use.plan(1))
        .operator(
            "DECLARE",
            "declarations...",
            "At the start of a body. Only SPECIAL has an effect.",
            _ -> nil)
        .operator(
            "STEP %STEP",
            "form",
            "Evaluates the form and prints each step; its values.",
            use -> {
              Plan form = use.plan(0);
              return spot -> Watching.stepping(spot.site(), form.build(spot.guarding(0)));
            });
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
