package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.NIL;
import static yal.dialect.common.analysis.FormTree.let;
import static yal.dialect.common.analysis.FormTree.list;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;
import yal.values.Fault;

/** The clauses of a LOOP that accumulate: COLLECT, SUM, MAXIMIZE and their kin. */
final class LoopTotals {
  /**
   * What the clauses with one INTO share. A list grows behind a cell of its own, so that its first
   * element is no special case: that cell is the head, and the last one is the tail.
   */
  private record Total(long into, String clause, Syntax variable, Syntax head, Syntax tail) {}

  private final Loop loop;
  private final List<Total> totals = new ArrayList<>();

  LoopTotals(Loop loop) {
    this.loop = loop;
  }

  /** The short name of the clause that a word starts, or null if that is no accumulation. */
  static @Nullable String clauseOf(String word) {
    return switch (word) {
      case "COLLECT", "COLLECTING" -> "COLLECT";
      case "APPEND", "APPENDING" -> "APPEND";
      case "NCONC", "NCONCING" -> "NCONC";
      case "SUM", "SUMMING" -> "SUM";
      case "COUNT", "COUNTING" -> "COUNT";
      case "MAXIMIZE", "MAXIMIZING" -> "MAXIMIZE";
      case "MINIMIZE", "MINIMIZING" -> "MINIMIZE";
      default -> null;
    };
  }

  /** Reads the rest of a clause, and gives its forms. */
  List<Object> parse(String clause, Syntax value) {
    Syntax into = loop.words.take("INTO") ? loop.words.form() : null;
    Total total = totalOf(clause, into);
    Syntax variable = total.variable;
    if (kindOf(clause).equals("COLLECT")) {
      Object grow = list("SETQ", total.tail, newTail(clause, total.tail, value));
      return into == null
          ? list(grow)
          : list(grow, list("SETQ", variable, list("CDR", total.head)));
    }
    if (clause.equals("COUNT")) {
      return list(list("IF", value, list("SETQ", variable, list("1+", variable))));
    }
    if (clause.equals("SUM")) {
      return list(list("SETQ", variable, list("+", variable, value)));
    }
    List<Object> bindings = new ArrayList<>();
    Syntax number =
        Forms.isVariable(value, loop.expansion)
            ? value
            : Forms.once(value, "VALUE", bindings, loop.expansion);
    Object extreme =
        list(clause.equals("MAXIMIZE") ? "MAX" : "MIN", list("OR", variable, number), number);
    return list(let(bindings, list("SETQ", variable, extreme)));
  }

  private static Object newTail(String clause, Syntax tail, Syntax value) {
    return switch (clause) {
      case "COLLECT" -> list("%SET-CDR", tail, list("CONS", value, NIL));
      case "APPEND" -> list("%LAST", list("RPLACD", tail, list("%COPY-LIST", value)));
      default -> list("%LAST", list("RPLACD", tail, value));
    };
  }

  /** Clauses of one kind may share a total. */
  private static String kindOf(String clause) {
    return switch (clause) {
      case "APPEND", "NCONC" -> "COLLECT";
      case "COUNT" -> "SUM";
      case "MINIMIZE" -> "MAXIMIZE";
      default -> clause;
    };
  }

  private Total totalOf(String clause, @Nullable Syntax into) {
    String kind = kindOf(clause);
    Syntax type = kind.equals("COLLECT") ? null : loop.words.type();
    long key = into == null ? Word.UNBOUND : Forms.requireVariable(into).word();
    for (Total total : totals) {
      if (total.into == key) {
        if (!kindOf(total.clause).equals(kind)) {
          throw Fault.of(
              "LOOP cannot both "
                  + total.clause
                  + " and "
                  + clause
                  + " into one value: give each its own INTO");
        }
        return total;
      }
    }
    totals.add(
        kind.equals("COLLECT") ? newList(key, clause, into) : newNumber(key, clause, into, type));
    return totals.getLast();
  }

  private Total newList(long key, String clause, @Nullable Syntax into) {
    Syntax head = loop.temporary("HEAD", list("CONS", NIL, NIL));
    if (into == null) {
      loop.setResult(clause, true, list("CDR", head));
    } else {
      loop.bindings.add(loop.binding(into, NIL));
    }
    return new Total(key, clause, into == null ? head : into, head, loop.temporary("TAIL", head));
  }

  private Total newNumber(long key, String clause, @Nullable Syntax into, @Nullable Syntax type) {
    Syntax variable = into == null ? loop.expansion.temporary("TOTAL") : into;
    Object zero = LoopPattern.zeroOf(type, loop.expansion);
    loop.bindings.add(
        loop.binding(variable, !kindOf(clause).equals("SUM") ? NIL : zero == null ? 0 : zero));
    if (into == null) {
      loop.setResult(clause, true, variable);
    }
    return new Total(key, clause, variable, variable, variable);
  }
}
