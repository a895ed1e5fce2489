package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.NIL;
import static yal.dialect.common.analysis.FormTree.cons;
import static yal.dialect.common.analysis.FormTree.let;
import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.quote;

import java.util.ArrayList;
import java.util.List;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;
import yal.values.Fault;

/** CASE and TYPECASE, which become COND. In an exhaustive one, some clause must apply. */
final class Cases {
  private Cases() {}

  static Object byKey(List<Syntax> arguments, boolean isExhaustive, Expansion expansion) {
    List<Object> bindings = new ArrayList<>();
    Syntax value = valueOf(arguments, bindings, expansion);
    List<Object> cond = list("COND");
    List<Object> allKeys = list("MEMBER");
    for (int i = 1; i < arguments.size(); i++) {
      Syntax clause = arguments.get(i);
      Syntax head = clause.elements(1, Integer.MAX_VALUE, "(keys form...)").getFirst();
      if (!isExhaustive && (head.word() == Word.T || head.name().equals("OTHERWISE"))) {
        requireLast(i, arguments);
        cond.add(clause("T", clause));
        continue;
      }
      List<Object> tests = new ArrayList<>();
      for (Syntax key : head.isCell() || head.isNil() ? head.elements() : List.of(head)) {
        tests.add(list(key.isSymbol() ? "EQ" : "EQL", value, quote(key)));
        allKeys.add(key);
      }
      cond.add(clause(tests.size() == 1 ? tests.getFirst() : cons("OR", tests), clause));
    }
    if (isExhaustive) {
      cond.add(refusal(value, allKeys));
    }
    return let(bindings, cond);
  }

  static Object byType(List<Syntax> arguments, boolean isExhaustive, Expansion expansion) {
    List<Object> bindings = new ArrayList<>();
    Syntax value = valueOf(arguments, bindings, expansion);
    List<Object> cond = list("COND");
    List<Object> allTypes = list("OR");
    for (int i = 1; i < arguments.size(); i++) {
      Syntax clause = arguments.get(i);
      Syntax type = clause.elements(1, Integer.MAX_VALUE, "(type form...)").getFirst();
      boolean isOtherwise = type.name().equals("OTHERWISE");
      if (isOtherwise) {
        requireLast(i, arguments);
      }
      boolean takesAll = isOtherwise || type.word() == Word.T;
      cond.add(clause(takesAll ? "T" : list("TYPEP", value, quote(type)), clause));
      allTypes.add(type);
    }
    if (isExhaustive) {
      cond.add(refusal(value, allTypes));
    }
    return let(bindings, cond);
  }

  private static Syntax valueOf(
      List<Syntax> arguments, List<Object> bindings, Expansion expansion) {
    Syntax key = arguments.getFirst();
    return expansion.isLexicalVariable(key.word())
        ? key
        : Forms.once(key, "KEY", bindings, expansion);
  }

  private static Object clause(Object test, Syntax written) {
    return written.rest().isNil() ? list(test, NIL) : cons(test, written.rest());
  }

  private static Object refusal(Syntax value, Object expected) {
    return list("T", list("%WRONG-TYPE", value, quote(expected)));
  }

  private static void requireLast(int index, List<Syntax> arguments) {
    if (index < arguments.size() - 1) {
      throw Fault.of(
          "the clause {} takes every value, so it must be the last", arguments.get(index).word());
    }
  }
}
