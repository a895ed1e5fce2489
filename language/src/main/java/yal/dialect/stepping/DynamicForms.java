package yal.dialect.stepping;

import com.oracle.truffle.api.nodes.ControlFlowException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import yal.heap.Word;
import yal.tools.step.Binding;
import yal.tools.step.Conditionals;
import yal.tools.step.Expression;
import yal.tools.step.Expressions;
import yal.tools.step.Statements;
import yal.tools.step.Templates;
import yal.tools.step.Veil;
import yal.values.Definition;
import yal.values.Symbol;

/** The rules for the FSUBRs of YAL and LISP 1.5. */
final class DynamicForms {
  /** A PROG or LOOP that is being reduced. A LOOP has no labels. */
  private record Prog(Statements statements, boolean repeats) {}

  /** A GO to the place, or a RETURN of the value. Nothing is allocated on its way. */
  private static final class Leap extends ControlFlowException {
    private static final long serialVersionUID = 1L;

    final transient Prog target;
    final int place;
    final long value;

    Leap(Prog target, int place, long value) {
      this.target = target;
      this.place = place;
      this.value = value;
    }
  }

  private static final int NOWHERE = -1;

  private final DynamicReducer reducer;
  private final Expressions make;
  private final List<Prog> progs = new ArrayList<>();
  private final IdentityHashMap<Definition, Boolean> leaves = new IdentityHashMap<>();

  DynamicForms(DynamicReducer reducer) {
    this.reducer = reducer;
    make = reducer.make;
  }

  boolean isInProg() {
    return !progs.isEmpty();
  }

  /** Whether a call of the function may come to a GO or RETURN for a PROG of its caller. */
  boolean mayBeLeftBy(Symbol function) {
    return leaves.computeIfAbsent(
        function.definition(), _ -> new DynamicWriter(reducer, false).mayJump(function));
  }

  /** Takes the form further if there is a rule for that builtin, and the form is fit for it. */
  boolean advance(Expression form, String name) {
    int count = form.parts().size() - 1;
    return switch (name) {
      case "QUOTE" -> count == 1 && run(() -> form.becomeValue(form.part(1).word()));
      case "IF" -> count >= 2 && run(() -> Conditionals.choice(reducer, form));
      case "COND" -> Conditionals.cond(reducer, form, reducer.isFig1 && !form.isStatement);
      case "AND", "OR" -> connective(form, name.equals("OR"));
      case "PROGN" -> run(() -> Conditionals.progn(reducer, form));
      case "PROG2" -> count >= 2 && prog2(form);
      case "SELECT" -> count >= 2 && select(form);
      case "LET" -> count >= 1 && let(form);
      case "SETQ" -> (reducer.isFig1 ? count == 2 : count >= 2 && count % 2 == 0) && setq(form);
      case "CSETQ" -> count == 2 && form.part(1).isName() && finishOrdinarily(form, 2);
      case "PROG" -> count >= 1 && prog(form);
      case "LOOP" -> run(() -> statements(form, 1, true));
      case "WHILE" -> count >= 1 && run(() -> repeatWhile(form));
      case "GO" -> count == 1 && go(form.part(1).word());
      case "RETURN" -> count <= 1 && leave(form);
      case "FUNCTION" -> count == 1 && run(() -> closure(form));
      case "QUASIQUOTE" -> count == 1 && backquote(form);
      default -> Heads.kindOf(name) != null && function(form, name);
    };
  }

  /**
   * The value that the ordinary evaluator gives a form. That knows nothing of the PROGs that are
   * being reduced, so it gets one of its own with their labels, which says how it was left.
   */
  long evaluate(Expression form) {
    if (progs.isEmpty()
        || !form.isList()
        || !Stream.of("PROG", "RETURN", "CONS").allMatch(reducer.heads::isBuiltin)) {
      return reducer.evaluate(form, form.chain());
    }
    Expression ended = make.value(reducer.context.symbols.uninterned("ENDED").word());
    Expression went = make.value(reducer.context.symbols.uninterned("WENT").word());
    List<Expression> parts =
        new ArrayList<>(List.of(make.name("PROG"), make.list(), reporting(ended, form)));
    for (Prog prog : progs.stream().filter(each -> !each.repeats).toList()) {
      prog.statements
          .labels()
          .forEach(
              label -> parts.addAll(List.of(label, reporting(went, make.value(label.word())))));
    }
    long outcome = reducer.evaluate(make.list(parts), form.chain());
    long way = Word.isCell(outcome) ? reducer.heap.car(outcome) : Word.NIL;
    if (way == went.word()) {
      go(reducer.heap.cdr(outcome));
    }
    if (way != ended.word()) {
      throw new Leap(progs.getLast(), NOWHERE, outcome);
    }
    return reducer.heap.cdr(outcome);
  }

  private Expression reporting(Expression way, Expression form) {
    return make.form("RETURN", make.form("CONS", way, form));
  }

  private static boolean run(Runnable rule) {
    rule.run();
    return true;
  }

  private boolean connective(Expression form, boolean isOr) {
    form.parts().getLast().isStatement = form.isStatement;
    Conditionals.connective(reducer, form, isOr, reducer.isFig1);
    return true;
  }

  private boolean prog2(Expression form) {
    if (form.parts().size() == 3) {
      reducer.reduce(form.part(1), form);
    } else {
      reducer.reduceArguments(form);
    }
    reducer.replace(form, reducer.ruleOf("PROG2"), () -> form.part(2));
    return true;
  }

  private boolean select(Expression form) {
    for (Expression clause : form.parts().subList(2, form.parts().size() - 1)) {
      if (!clause.isList() || make.open(clause) == null) {
        return false;
      }
    }
    String rule = reducer.ruleOf("SELECT");
    reducer.reduce(form.part(1), form);
    while (form.parts().size() > 3) {
      Expression clause = form.part(2);
      if (reducer.reduce(clause.part(0), form) == form.part(1).word()) {
        reducer.compared.wasMatched(form.part(1).word());
        reducer.replace(form, rule, () -> make.body(clause.from(1)));
        return true;
      }
      reducer.rewrite(form, rule, () -> form.drop(2, 1));
    }
    reducer.replace(form, rule, () -> form.part(2));
    return true;
  }

  private boolean let(Expression form) {
    return bind(form, "LET", () -> form.become(make.body(form.from(2))));
  }

  /** Evaluates the values of a LET or PROG. In one step they are bound, and the rest is done. */
  private boolean bind(Expression form, String maker, Runnable rest) {
    List<Expression> names = new ArrayList<>();
    List<Expression> bindings = make.open(form.part(1));
    for (Expression binding : bindings == null ? List.<Expression>of() : bindings) {
      if (binding.isList() && (make.open(binding) == null || binding.parts().size() > 2)) {
        return false;
      }
      names.add(binding.isList() ? binding.part(0) : binding);
    }
    if (bindings == null || !reducer.areVariables(names)) {
      return false;
    }
    bindings.stream()
        .filter(each -> each.parts().size() == 2)
        .forEach(each -> reducer.reduce(each.part(1), form));
    List<Expression> values =
        bindings.stream()
            .map(each -> each.parts().size() == 2 ? each.part(1) : make.value(Word.NIL))
            .toList();
    reducer.rewrite(
        form,
        reducer.ruleOf(maker),
        () -> {
          reducer.bind(form, names, values);
          rest.run();
        });
    return true;
  }

  private boolean setq(Expression form) {
    for (int i = 1; i < form.parts().size(); i += 2) {
      if (!reducer.areVariables(List.of(form.part(i)))) {
        return false;
      }
    }
    long value = reducer.reduce(form.part(2), form);
    Symbol name = reducer.context.symbols.get(form.part(1).word());
    Binding binding = form.chain().find(reducer.heap, Binding.Space.VARIABLE, name.word());
    if (binding == null && !reducer.context.conventions.hasGlobals()) {
      return false;
    }
    reducer.rewrite(
        form,
        reducer.ruleOf("SETQ"),
        () -> {
          if (binding == null) {
            reducer.context.variables.setIn(Word.NIL, name, value);
          } else {
            binding.assign(reducer.heap, value);
          }
          if (form.parts().size() == 3) {
            form.becomeValue(value);
          } else {
            form.drop(1, 2);
          }
        });
    return true;
  }

  /** Reduces the one part that is a form, and leaves the rest to the ordinary evaluator. */
  private boolean finishOrdinarily(Expression form, int part) {
    reducer.reduce(form.part(part), form);
    return false;
  }

  private boolean backquote(Expression form) {
    Templates.reduceHoles(reducer, form);
    reducer.delegate(form, "backquote");
    return true;
  }

  private boolean prog(Expression form) {
    Runnable dropVariables =
        () -> {
          List<Expression> parts = new ArrayList<>(form.parts());
          parts.set(1, make.written(Word.NIL));
          form.setParts(parts);
        };
    return bind(form, "PROG", dropVariables) && run(() -> statements(form, 2, false));
  }

  private void statements(Expression form, int first, boolean repeats) {
    String next = repeats ? "the next form of the LOOP" : "the next statement of the PROG";
    Prog prog = new Prog(new Statements(reducer, form, first, next), repeats);
    if (repeats) {
      prog.statements.elide();
    }
    progs.add(prog);
    try {
      int place = first;
      for (String cause = next; ; reducer.context.interrupts.poll()) {
        try {
          prog.statements.runFrom(place, cause);
          if (!repeats) {
            prog.statements.end("the end of the PROG", make.value(Word.NIL));
            return;
          }
        } catch (Leap leap) {
          if (!prog.equals(leap.target)) {
            throw leap;
          }
          if (leap.place == NOWHERE) {
            prog.statements.end(reducer.ruleOf("RETURN"), make.value(leap.value));
            return;
          }
          place = leap.place;
          cause = reducer.ruleOf("GO");
        }
      }
    } finally {
      progs.removeLast();
    }
  }

  private boolean go(long label) {
    for (Prog prog : progs.reversed()) {
      int place = prog.repeats ? NOWHERE : prog.statements.placeOf(label);
      if (place != NOWHERE) {
        throw new Leap(prog, place, Word.NIL);
      }
    }
    return false;
  }

  private boolean leave(Expression form) {
    reducer.reduceArguments(form);
    if (progs.isEmpty()) {
      return false;
    }
    throw new Leap(
        progs.getLast(), NOWHERE, form.parts().size() == 2 ? form.part(1).word() : Word.NIL);
  }

  private void repeatWhile(Expression form) {
    Expression original = make.list(form.parts());
    original.chain = form.chain;
    Veil veil = new Veil(original, reducer.ruleOf("WHILE"), List.of(), true);
    form.veil = veil;
    while (turn(form, veil, form.part(1), "the test of the WHILE") != Word.NIL) {
      form.from(2).forEach(each -> turn(form, veil, each, "the next form of the WHILE"));
    }
    form.becomeValue(Word.NIL);
  }

  private long turn(Expression loop, Veil veil, Expression part, String rule) {
    Expression running = make.copy(part);
    reducer.rewrite(loop, rule, () -> veil.focusOn(running, loop.chain()));
    return reducer.reduce(running, loop);
  }

  private void closure(Expression form) {
    reducer.rewrite(
        form,
        reducer.ruleOf("FUNCTION"),
        () -> {
          Expression alist = make.value(form.chain().alist(reducer.heap));
          form.becomeValue(make.listOf(List.of(make.name("FUNARG"), form.part(1), alist)));
        });
  }

  private boolean function(Expression form, String kind) {
    reducer.rewrite(
        form,
        reducer.ruleOf(kind),
        () -> form.becomeValue(reducer.evaluate(form, make.chain(Word.NIL))));
    return true;
  }
}
