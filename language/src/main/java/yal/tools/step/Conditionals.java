package yal.tools.step;

import yal.heap.Word;

/** The rules for choosing and sequencing that the Lisps share. False means a malformed form. */
public final class Conditionals {
  private Conditionals() {}

  /** All that follows the second argument is evaluated if the test fails. */
  public static void choice(Reducer reducer, Expression form) {
    boolean holds = reducer.reduce(form.part(1), form) != Word.NIL;
    reducer.replace(
        form, reducer.ruleOf("IF"), () -> holds ? form.part(2) : reducer.make.body(form.from(3)));
  }

  /** One clause is tried at a time. With {@code needsClause}, none is left if all tests fail. */
  public static boolean cond(Reducer reducer, Expression form, boolean needsClause) {
    for (Expression clause : form.from(1)) {
      if (!clause.isList() || reducer.make.open(clause) == null) {
        return false;
      }
    }
    String rule = reducer.ruleOf("COND");
    while (form.parts.size() > 1) {
      Expression clause = form.part(1);
      if (reducer.reduce(clause.part(0), form) != Word.NIL) {
        reducer.replace(
            form, rule, () -> reducer.make.body(clause.from(Math.min(1, clause.parts.size() - 1))));
        return true;
      }
      if (form.parts.size() == 2 && !needsClause) {
        break;
      }
      reducer.rewrite(form, rule, () -> form.drop(1, 1));
    }
    if (!needsClause) {
      reducer.rewrite(form, rule, () -> form.becomeValue(Word.NIL));
    }
    return !needsClause;
  }

  /** AND or OR. With {@code givesTruth} the value is a truth value, whatever the last form's is. */
  public static void connective(
      Reducer reducer, Expression form, boolean isOr, boolean givesTruth) {
    String rule = reducer.ruleOf(isOr ? "OR" : "AND");
    int count = form.parts.size() - 1;
    if (count == 0) {
      reducer.rewrite(form, rule, () -> form.becomeValue(Word.truth(!isOr)));
    } else if (count == 1 && !givesTruth) {
      reducer.replace(form, rule, () -> form.part(1));
    } else {
      boolean holds = reducer.reduce(form.part(1), form) != Word.NIL;
      if (holds == isOr || count == 1) {
        reducer.replace(
            form, rule, () -> givesTruth ? reducer.make.value(Word.truth(holds)) : form.part(1));
      } else if (count == 2 && !givesTruth) {
        reducer.replace(form, rule, () -> form.part(2));
      } else {
        reducer.rewrite(form, rule, () -> form.drop(1, 1));
      }
    }
  }

  /** PROGN. */
  public static void progn(Reducer reducer, Expression form) {
    reducer.replace(form, reducer.ruleOf("PROGN"), () -> reducer.make.body(form.from(1)));
  }

  static void sequence(Reducer reducer, Expression body) {
    body.part(0).isStatement = body.isStatement;
    reducer.reduceAll(body.part(0), body);
    reducer.replace(body, "the next form of the body", () -> reducer.make.body(body.from(1)));
  }
}
