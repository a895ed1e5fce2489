package yal.dialect.common.stepping;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.HashTable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.tools.step.DataWriter;
import yal.tools.step.Expression;
import yal.tools.step.Leaves;
import yal.values.LispString;
import yal.values.Symbol;

/** Finds other ways to write the values whose printed text would not read back. */
final class Unreadables {
  private static final int MOST_ORIGINS = 100;

  private final CommonReducer reducer;
  private final YalContext context;
  private final Heap heap;
  private final Map<Symbol, String> spellings = new HashMap<>();

  Unreadables(CommonReducer reducer) {
    this.reducer = reducer;
    context = reducer.context;
    heap = reducer.heap;
  }

  /** A symbol without a package gets a name that reads as the same symbol each time. */
  String spelling(long name) {
    String printed = context.printer.atom(name, true);
    if (!Word.isSymbol(name) || !reducer.isUninterned(name)) {
      return printed;
    }
    Symbol symbol = context.symbols.get(name);
    if (!spellings.containsKey(symbol)) {
      String stem = printed.replaceFirst("^#:", "");
      String fresh = stem;
      for (int i = 1; context.symbols.find(fresh) != null || spellings.containsValue(fresh); i++) {
        fresh = stem + "-" + i;
      }
      spellings.put(symbol, fresh);
    }
    return Objects.requireNonNull(spellings.get(symbol));
  }

  /** Whether a value can be written as a form, but not inside a quotation. */
  boolean needsForm(long value) {
    if (Word.isCell(value) || Word.isSymbol(value) || Word.isNumber(value)) {
      return false;
    }
    return holderOf(value) != null
        || InstanceForms.layoutOf(context, value) != null
        || originOf(value) != null
        || (reducer.runtime.isFunction(value)
            && (reducer.functions.nameOf(value) != null
                || reducer.functions.meaningOf(value) != null));
  }

  /**
   * If a call has returned what has no text, as COMPLEMENT and CLASS-OF do, the call is its text.
   */
  void noteOrigin(List<Expression> call, Expression result) {
    long value = result.word();
    if (printsAsUnreadable(value)
        && !needsForm(value)
        && call.stream().noneMatch(part -> Leaves.of(heap, part.word()).contains(value))) {
      if (reducer.remembered.size() == MOST_ORIGINS) {
        reducer.remembered.removeFirst();
      }
      reducer.remembered.add(reducer.make.list(result, call));
    }
  }

  /** The head and the values of the call that gave the value, if that is known. */
  @Nullable List<Expression> originOf(long value) {
    return reducer.remembered.stream()
        .filter(origin -> origin.part(0).word() == value)
        .map(origin -> origin.from(1))
        .findFirst()
        .orElse(null);
  }

  boolean isUnreadable(long value) {
    return !LispString.is(heap, value) && DataWriter.printed(context, 1000, value).contains("#<");
  }

  /** For a hash table or an object that cannot be read, a global variable that has it. */
  @Nullable Symbol holderOf(long value) {
    if (!printsAsUnreadable(value)
        && HashTable.of(heap, value) == null
        && InstanceForms.layoutOf(context, value) == null) {
      return null;
    }
    return context.symbols.all().stream()
        .filter(name -> name.globalValue().get() == value && !name.name().matches("%.*|\\*{1,3}"))
        .min(Comparator.comparing(Symbol::name))
        .orElse(null);
  }

  private boolean printsAsUnreadable(long value) {
    return (Word.isRecord(value) || Word.isObject(value))
        && DataWriter.printed(context, 20, value).startsWith("#<");
  }
}
