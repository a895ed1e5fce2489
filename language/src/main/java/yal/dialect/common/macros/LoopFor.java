package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.NIL;
import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.spliced;

import java.util.ArrayList;
import java.util.List;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.analysis.FormTree;
import yal.dialect.common.runtime.Syntax;
import yal.values.Fault;

/**
 * A FOR clause, with those that AND joins to it. A turn steps their variables in parallel, and then
 * each tests for its end and takes its element.
 */
final class LoopFor {
  /** Assignments that are made in parallel. */
  private static final class Steps {
    final List<Syntax> variables = new ArrayList<>();
    final List<Syntax> values = new ArrayList<>();

    /** What takes apart the values that were meant for patterns. */
    final List<Object> destructuring = new ArrayList<>();

    List<Object> forms(Expansion expansion) {
      return variables.isEmpty()
          ? list()
          : list(Assignments.inParallel(variables, values, expansion), spliced(destructuring));
    }
  }

  private final Loop loop;
  private final LoopWords words;
  private final Expansion expansion;

  /** Those of the program's variables. They come last, where no form of this clause sees them. */
  private final List<Object> bindings = new ArrayList<>();

  private final Steps first = new Steps();
  private final Steps later = new Steps();
  private final List<Object> everyTurn = new ArrayList<>();
  private boolean hasSeveral;

  private LoopFor(Loop loop) {
    this.loop = loop;
    words = loop.words;
    expansion = loop.expansion;
  }

  static void parse(Loop loop) {
    LoopFor clause = new LoopFor(loop);
    clause.parseOne();
    while (loop.words.take("AND")) {
      clause.hasSeveral = true;
      clause.parseOne();
    }
    loop.bindings.addAll(clause.bindings);
    loop.drive(
        list(spliced(clause.first.forms(loop.expansion)), spliced(clause.everyTurn)),
        list(spliced(clause.later.forms(loop.expansion)), spliced(clause.everyTurn)));
  }

  private void parseOne() {
    LoopPattern pattern = LoopPattern.read(words);
    if (words.take("IN")) {
      along(pattern, false);
    } else if (words.take("ON")) {
      along(pattern, true);
    } else if (words.take("ACROSS")) {
      across(pattern);
    } else if (words.take("=")) {
      equalsThen(pattern);
    } else if (words.take("BEING")) {
      being(pattern);
    } else {
      counting(pattern);
    }
  }

  private void along(LoopPattern pattern, boolean givesTails) {
    Syntax rest = loop.temporary("REST", words.form());
    boolean isOwnCursor = givesTails && pattern.isVariable();
    if (isOwnCursor) {
      pattern.bind(rest, bindings, loop);
      rest = pattern.shape();
    }
    step(rest, words.take("BY") ? stepping(words.form(), rest) : list("CDR", rest));
    everyTurn.add(Loop.finishIf(list(givesTails ? "ATOM" : "ENDP", rest)));
    if (!isOwnCursor) {
      take(pattern, givesTails ? rest : list("CAR", rest));
    }
  }

  /** The call of the function after BY. */
  private Object stepping(Syntax function, Syntax rest) {
    if (function.startsWith("FUNCTION")) {
      Syntax name = function.elements(2, 2, "(FUNCTION name)").getLast();
      if (name.isSymbol()
          && expansion.isBuiltin(name.word())
          && !expansion.controlsEvaluation(name)) {
        return list(name, rest);
      }
    }
    return list("FUNCALL", loop.once(function, "BY"), rest);
  }

  private void across(LoopPattern pattern) {
    Syntax vector = loop.once(words.form(), "VECTOR");
    Syntax index = loop.temporary("INDEX", 0);
    step(index, list("1+", index));
    everyTurn.add(Loop.finishIf(list(">=", index, list("LENGTH", vector))));
    take(pattern, list("AREF", vector, index));
  }

  private void equalsThen(LoopPattern pattern) {
    Syntax initial = words.form();
    Syntax next = words.take("THEN") ? words.form() : null;
    if (next == null && !hasSeveral && !words.peek().equals("AND")) {
      take(pattern, initial);
      return;
    }
    // A variable that starts with a number, and not with NIL, may stay in a register.
    boolean isConstant = pattern.isVariable() && Forms.isConstant(initial, expansion);
    pattern.bind(isConstant ? initial : null, bindings, loop);
    Syntax target = pattern.isVariable() ? pattern.shape() : loop.temporary("WHOLE", NIL);
    if (!pattern.isVariable()) {
      first.destructuring.add(pattern.assignment(target, expansion));
      later.destructuring.add(first.destructuring.getLast());
    }
    if (!isConstant) {
      first.variables.add(target);
      first.values.add(initial);
    }
    step(target, next == null ? initial : next);
  }

  private void being(LoopPattern pattern) {
    if (!words.take("THE")) {
      words.take("EACH");
    }
    if (words.peek().endsWith("SYMBOL") || words.peek().endsWith("SYMBOLS")) {
      overSymbols(pattern);
      return;
    }
    boolean givesKeys = words.take("HASH-KEY") || words.take("HASH-KEYS");
    if (!(givesKeys || words.take("HASH-VALUE") || words.take("HASH-VALUES"))
        || !(words.take("OF") || words.take("IN"))) {
      throw words.refusal("THE HASH-KEYS OF or THE HASH-VALUES OF");
    }
    Syntax table = loop.once(words.form(), "TABLE");
    Syntax entry = loop.temporary("ENTRY", NIL);
    everyTurn.add(
        list("UNLESS", list("SETQ", entry, list("%NEXT-ENTRY", table, entry)), Loop.finish()));
    take(pattern, list(givesKeys ? "%ENTRY-KEY" : "%ENTRY-VALUE", table, entry));
    if (words.take("USING")) {
      String other = givesKeys ? "HASH-VALUE" : "HASH-KEY";
      Syntax using = words.form();
      List<Syntax> parts = using.elements(2, 2, "(" + other + " variable)");
      if (!Forms.bareName(parts.getFirst()).equals(other)) {
        throw Fault.of("LOOP has {} where (" + other + " variable) should be", using.word());
      }
      take(
          new LoopPattern(parts.getLast(), null),
          list(givesKeys ? "%ENTRY-VALUE" : "%ENTRY-KEY", table, entry));
    }
  }

  private void overSymbols(LoopPattern pattern) {
    String kind = words.peek().replace("SYMBOLS", "SYMBOL");
    List<String> statuses =
        switch (kind) {
          case "SYMBOL" -> List.of(":INTERNAL", ":EXTERNAL", ":INHERITED");
          case "PRESENT-SYMBOL" -> List.of(":INTERNAL", ":EXTERNAL");
          case "EXTERNAL-SYMBOL" -> List.of(":EXTERNAL");
          default -> throw words.refusal("SYMBOLS, PRESENT-SYMBOLS or EXTERNAL-SYMBOLS");
        };
    words.skip();
    Object where = words.take("OF") || words.take("IN") ? words.form() : "*PACKAGE*";
    Syntax rest = loop.temporary("REST", list("%SYMBOLS-OF", where, FormTree.quote(statuses)));
    step(rest, list("CDR", rest));
    everyTurn.add(Loop.finishIf(list("ENDP", rest)));
    take(pattern, list("CAR", rest));
  }

  private void counting(LoopPattern pattern) {
    LoopRange range = new LoopRange(loop);
    Syntax variable = pattern.shape().isNil() ? expansion.temporary("COUNTER") : pattern.shape();
    bindings.add(loop.binding(variable, range.start()));
    step(variable, range.next(variable));
    everyTurn.addAll(range.tests(variable));
  }

  private void step(Syntax variable, Object value) {
    later.variables.add(variable);
    later.values.add(expansion.build(value));
  }

  /** Binds the pattern's variables, and assigns them in each turn. */
  private void take(LoopPattern pattern, Object value) {
    pattern.bind(null, bindings, loop);
    everyTurn.add(pattern.assignment(value, expansion));
  }
}
