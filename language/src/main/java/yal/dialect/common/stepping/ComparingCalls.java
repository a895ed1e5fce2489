package yal.dialect.common.stepping;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.HashTable;
import yal.heap.Word;
import yal.tools.step.Expression;
import yal.tools.step.identity.Comparer;
import yal.values.Symbol;

/** Knows which calls can tell an object from a copy of it, by comparing or by changing it. */
final class ComparingCalls {
  static final Map<String, Comparer> COMPARERS =
      Comparer.table(
          """
          EQ item: EQ
          EQ any: CATCH GETF GET-PROPERTIES REMF
          EQL item: EQL MEMBER ASSOC RASSOC ADJOIN FIND POSITION COUNT REMOVE DELETE
          EQL item: GETHASH REMHASH TAILP
          EQL any: UNION NUNION INTERSECTION NINTERSECTION SET-DIFFERENCE NSET-DIFFERENCE SUBSETP
          EQL any: SET-EXCLUSIVE-OR NSET-EXCLUSIVE-OR REMOVE-DUPLICATES DELETE-DUPLICATES PUSHNEW
          EQL any: SUBST NSUBST SUBLIS NSUBLIS SUBSTITUTE NSUBSTITUTE TREE-EQUAL SEARCH MISMATCH LDIFF
          EQL any: *PRINT-CIRCLE* :CIRCLE
          EQUAL any: EQUAL EQUALP
          """);

  private ComparingCalls() {}

  /** Tells the reducer of a call whose arguments are values, and whose body is not shown. */
  static void note(CommonReducer reducer, Expression call, Symbol function) {
    List<Expression> arguments = call.from(1);
    if (!arguments.isEmpty() && function.name().matches("RPLAC[AD]|NCONC|%SET-.*")) {
      reducer.compared.beforeChanging(arguments.getFirst().word());
    } else if (arguments.size() > 1 && function.name().startsWith("(")) {
      // A function named (SETF X) takes the new value first.
      reducer.compared.beforeChanging(arguments.get(1).word());
    }
    if (!Operators.isBuiltin(function)) {
      reducer.compared.beforeEvaluating(call);
      return;
    }
    // A type such as (EQL X) names its test as a function would.
    List<Expression> functions =
        arguments.stream()
            .filter(each -> function.name().equals("TYPEP") || isFunction(reducer, each.word()))
            .toList();
    boolean hasTest = !functions.isEmpty() && hasKeyword(reducer, call, ":TEST(-NOT)?");
    reducer.compared.beforeCalling(
        call, hasTest ? null : comparerOf(reducer, call, function), functions);
  }

  private static @Nullable Comparer comparerOf(
      CommonReducer reducer, Expression call, Symbol function) {
    Symbol circle = reducer.context.symbols.permanent("*PRINT-CIRCLE*");
    if (function.name().matches("FORMAT|.*-TO-STRING")
        && (circle.globalValue().get() != Word.NIL || hasKeyword(reducer, call, ":CIRCLE"))) {
      return COMPARERS.get(circle.name());
    }
    HashTable table =
        function.name().matches("(GET|REM)HASH") && call.parts().size() > 2
            ? HashTable.of(reducer.heap, call.part(2).word())
            : null;
    return COMPARERS.get(table == null ? function.name() : table.test.name());
  }

  private static boolean isFunction(CommonReducer reducer, long value) {
    return reducer.runtime.isFunction(value)
        || (Word.isSymbol(value) && reducer.functions.nameOf(value) != null);
  }

  private static boolean hasKeyword(CommonReducer reducer, Expression call, String pattern) {
    return call.parts().stream()
        .skip(2)
        .filter(each -> Word.isSymbol(each.word()))
        .anyMatch(each -> reducer.context.symbols.get(each.word()).name().matches(pattern));
  }
}
