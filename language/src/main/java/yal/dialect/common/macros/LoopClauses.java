package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.NIL;
import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.progn;
import static yal.dialect.common.analysis.FormTree.spliced;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;
import yal.values.Symbol;

/** Reads the clauses of a LOOP. */
final class LoopClauses {
  /** The test of a conditional clause. It gets a variable only if IT asks for its value. */
  private static final class Test {
    @Nullable Syntax variable;
    boolean isJustBefore = true;
  }

  private final Loop loop;
  private final LoopWords words;
  private final Expansion expansion;
  private final LoopTotals totals;

  private LoopClauses(Loop loop) {
    this.loop = loop;
    words = loop.words;
    expansion = loop.expansion;
    totals = new LoopTotals(loop);
  }

  static Object expand(List<Syntax> clauses, Expansion expansion) {
    if (new LoopWords(clauses).compoundForms().size() == clauses.size()) {
      return list(
          "BLOCK",
          NIL,
          list("TAGBODY", Iteration.AGAIN, spliced(clauses), list("GO", Iteration.AGAIN)));
    }
    Loop loop = new Loop(clauses, expansion);
    if (loop.words.take("NAMED")) {
      loop.name = loop.words.form();
    }
    LoopClauses reader = new LoopClauses(loop);
    while (loop.words.hasMore()) {
      reader.clause();
    }
    return loop.whole();
  }

  private void clause() {
    if (words.take("FOR") || words.take("AS")) {
      LoopFor.parse(loop);
    } else if (words.take("WITH")) {
      with();
    } else if (words.take("REPEAT")) {
      Syntax left = loop.temporary("LEFT", words.form());
      loop.startTurnsWith(
          list("IF", list(">", left, 0), list("SETQ", left, list("1-", left)), Loop.finish()));
    } else if (words.take("INITIALLY")) {
      loop.prologue.addAll(outerForms());
    } else if (words.take("FINALLY")) {
      loop.epilogue.addAll(outerForms());
    } else {
      loop.body.addAll(action(null, 0));
    }
  }

  /** Before the standard, INITIALLY and FINALLY could have a DO or RETURN. CLISP still takes it. */
  private List<?> outerForms() {
    return switch (words.peek()) {
      case "DO", "DOING", "RETURN" -> action(null, 0);
      default -> words.compoundForms();
    };
  }

  private void with() {
    List<Object> bindings = new ArrayList<>();
    boolean hasSeveral = false;
    do {
      LoopPattern pattern = LoopPattern.read(words);
      Syntax value = words.take("=") ? words.form() : null;
      hasSeveral |= words.peek().equals("AND");
      boolean isDirect = pattern.isVariable() && !hasSeveral;
      pattern.bind(value == null || isDirect ? value : loop.once(value, "VALUE"), bindings, loop);
    } while (words.take("AND"));
    loop.bindings.addAll(bindings);
  }

  /** The forms of a clause of the body, inside the conditional that has the test. */
  private List<?> action(@Nullable Test test, int depth) {
    expansion.requireShallow(depth);
    String word = words.peek();
    String accumulation = LoopTotals.clauseOf(word);
    if (accumulation != null) {
      words.skip();
      return totals.parse(accumulation, formOrIt(test));
    }
    if (words.take("DO") || words.take("DOING")) {
      return words.compoundForms();
    }
    if (words.take("WHEN") || words.take("IF") || words.take("UNLESS")) {
      return list(conditional(word.equals("UNLESS"), depth));
    }
    return list(ending(word, test));
  }

  private Object ending(String word, @Nullable Test test) {
    if (words.take("RETURN")) {
      return loop.leaveWith(formOrIt(test));
    }
    if (words.take("WHILE") || words.take("UNTIL")) {
      return list(word.equals("WHILE") ? "UNLESS" : "WHEN", formOrIt(test), Loop.finish());
    }
    if (words.take("ALWAYS") || words.take("NEVER")) {
      loop.setResult(word, false, "T");
      return list(word.equals("ALWAYS") ? "UNLESS" : "WHEN", formOrIt(test), loop.leaveWith(NIL));
    }
    if (words.take("THEREIS")) {
      loop.setResult(word, false, null);
      Syntax found = expansion.temporary("FOUND");
      return list(
          "LET", list(list(found, formOrIt(test))), list("IF", found, loop.leaveWith(found)));
    }
    throw words.refusal("a clause");
  }

  private Object conditional(boolean isNegated, int depth) {
    Syntax form = words.form();
    Test test = new Test();
    Object then = branch(test, depth);
    Object otherwise = words.take("ELSE") ? branch(test, depth) : NIL;
    words.take("END");
    Syntax variable = test.variable;
    Object choice =
        list(
            "IF",
            variable == null ? form : variable,
            isNegated ? otherwise : then,
            isNegated ? then : otherwise);
    return variable == null ? choice : list("LET", list(list(variable, form)), choice);
  }

  private Object branch(Test test, int depth) {
    List<Object> forms = new ArrayList<>();
    do {
      forms.addAll(action(test, depth + 1));
      test.isJustBefore = false;
    } while (words.take("AND"));
    return progn(forms);
  }

  /**
   * Only the clause just after a test has IT. A later one has too, if no variable has that name.
   */
  private Syntax formOrIt(@Nullable Test test) {
    boolean isIt = words.peek().equals("IT");
    Syntax form = words.form();
    if (test == null || !isIt || (!test.isJustBefore && hasMeaning(form))) {
      return form;
    }
    if (test.variable == null) {
      test.variable = expansion.temporary("IT");
    }
    return test.variable;
  }

  private boolean hasMeaning(Syntax name) {
    return loop.binds(name)
        || expansion.isLexicalVariable(name.word())
        || expansion.isSymbolMacro(name.word())
        || Keywords.isSelfEvaluating(name.symbol())
        || name.symbol().declaration != Symbol.Declaration.NONE
        || name.symbol().globalValue().get() != Word.UNBOUND;
  }
}
