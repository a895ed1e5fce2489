package yal.dialect.common.stepping;

import java.util.List;
import yal.dialect.common.analysis.CapturedNames;
import yal.dialect.common.runtime.Jump;
import yal.heap.Heap;
import yal.heap.Word;
import yal.tools.step.Binding;
import yal.tools.step.Conditionals;
import yal.tools.step.Expression;
import yal.tools.step.Expressions;
import yal.tools.step.Statements;
import yal.tools.step.Templates;

/** The rules for the special forms that choose, quote and jump. */
final class ControlForms {
  private final CommonReducer reducer;
  private final Expressions make;
  private final Heap heap;

  ControlForms(CommonReducer reducer) {
    this.reducer = reducer;
    make = reducer.make;
    heap = reducer.heap;
  }

  /** Takes the form further if there is a rule for that builtin, and the form is fit for it. */
  boolean advance(Expression form, String name) {
    int count = form.parts().size() - 1;
    return switch (name) {
      case "QUOTE" -> count == 1 && run(() -> form.becomeValue(form.part(1).word()));
      case "QUASIQUOTE" -> count == 1 && run(() -> backquote(form));
      case "IF" -> (count == 2 || count == 3) && run(() -> Conditionals.choice(reducer, form));
      case "WHEN", "UNLESS" -> count >= 1 && run(() -> when(form, name));
      case "COND" -> Conditionals.cond(reducer, form, false);
      case "AND", "OR" ->
          run(() -> Conditionals.connective(reducer, form, name.equals("OR"), false));
      case "PROGN" -> run(() -> Conditionals.progn(reducer, form));
      case "LOCALLY" ->
          run(
              () ->
                  reducer.replace(
                      form,
                      name,
                      () -> make.body(reducer.operators.withoutDeclarations(form.from(1)))));
      case "THE" -> count == 2 && run(() -> reducer.replace(form, name, () -> form.part(2)));
      case "DECLARE" -> run(() -> form.becomeValue(Word.NIL));
      case "MULTIPLE-VALUE-LIST" -> count == 1 && run(() -> valueList(form));
      case "BLOCK" -> count >= 1 && form.part(1).isName() && run(() -> block(form));
      case "RETURN" -> count <= 1 && leave(form, Word.NIL, form.from(1));
      case "RETURN-FROM" ->
          (count == 1 || count == 2) && leave(form, form.part(1).word(), form.from(2));
      case "TAGBODY" -> run(() -> tagbody(form));
      case "GO" -> count == 1 && go(form);
      case "CATCH" -> count >= 1 && run(() -> catching(form));
      case "THROW" -> count == 2 && throwing(form);
      default -> false;
    };
  }

  /** What a jump to the block or the tag must carry. */
  static long signalOf(Binding exit) {
    return exit.group instanceof CapturedNames.CompiledExit compiled
        ? compiled.signal()
        : Word.EXIT;
  }

  private static boolean run(Runnable rule) {
    rule.run();
    return true;
  }

  private void backquote(Expression form) {
    Templates.reduceHoles(reducer, form);
    reducer.delegate(form, "backquote");
  }

  private void when(Expression form, String name) {
    boolean runs = (reducer.reduce(form.part(1), form) != Word.NIL) == name.equals("WHEN");
    reducer.replace(form, name, () -> make.body(runs ? form.from(2) : List.of()));
  }

  private void valueList(Expression form) {
    reducer.reduceAll(form.part(1), form);
    reducer.rewrite(
        form, "MULTIPLE-VALUE-LIST", () -> form.becomeValue(make.listOf(form.part(1).values())));
  }

  private void block(Expression form) {
    long name = form.part(1).word();
    long tag = reducer.compiled.newName("BLOCK").word();
    Binding binding = make.binding(Binding.Meaning.BLOCK, name, tag, form);
    form.chain = make.chain(binding, form.chain());
    land(form, tag, "BLOCK", name == Word.NIL ? "RETURN" : "RETURN-FROM");
  }

  private void catching(Expression form) {
    land(form, reducer.reduce(form.part(1), form), "CATCH", "THROW");
  }

  /** Reduces the body of a BLOCK or CATCH, which a jump to the tag may end. */
  private void land(Expression form, long tag, String rule, String ruleOfJump) {
    Expression body = make.body(form.from(2));
    body.chain = form.chain;
    form.setParts(List.of(form.part(0), form.part(1), body));
    long thrown = Jump.catching(reducer.runtime, tag, () -> reducer.reduceAll(body, form));
    Expression values = thrown == Word.UNBOUND ? body : make.result(thrown);
    if (thrown != Word.UNBOUND) {
      reducer.compared.wasMatched(form.part(1).word());
    }
    reducer.replace(form, thrown == Word.UNBOUND ? rule : ruleOfJump, () -> values);
  }

  private boolean leave(Expression form, long name, List<Expression> value) {
    Binding block = form.chain().find(heap, Binding.Space.BLOCK, name);
    if (block != null) {
      value.forEach(each -> reducer.reduceAll(each, form));
      Jump.throwTo(
          reducer.runtime,
          block.value(heap),
          signalOf(block),
          value.isEmpty() ? Word.NIL : make.resultOf(value.getFirst()));
    }
    return false;
  }

  private boolean throwing(Expression form) {
    reducer.reduce(form.part(1), form);
    reducer.reduceAll(form.part(2), form);
    Jump.throwTo(reducer.runtime, form.part(1).word(), Word.EXIT, make.resultOf(form.part(2)));
    return false;
  }

  private void tagbody(Expression form) {
    String next = "the next statement";
    Statements statements = new Statements(reducer, form, 1, next);
    long tag = reducer.compiled.newName("TAGBODY").word();
    for (Expression label : statements.labels()) {
      form.chain =
          make.chain(
              make.binding(Binding.Meaning.TAG, label.word(), tag, statements), form.chain());
    }
    long label = Jump.catching(reducer.runtime, tag, () -> statements.runFrom(1, next));
    while (label != Word.UNBOUND) {
      int place = statements.placeOf(label);
      label = Jump.catching(reducer.runtime, tag, () -> statements.runFrom(place, "GO"));
    }
    statements.end("the end of the TAGBODY", make.value(Word.NIL));
  }

  private boolean go(Expression form) {
    Binding label = form.chain().find(heap, Binding.Space.TAG, form.part(1).word());
    if (label != null) {
      Jump.throwTo(reducer.runtime, label.value(heap), signalOf(label), label.name());
    }
    return false;
  }
}
