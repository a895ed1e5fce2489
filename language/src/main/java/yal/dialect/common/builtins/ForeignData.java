package yal.dialect.common.builtins;

import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import yal.builtins.foreign.ArrayCopy;
import yal.builtins.foreign.Foreign;
import yal.builtins.foreign.Languages;
import yal.builtins.foreign.MapCopy;
import yal.dialect.common.data.HashTable;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.data.Sameness;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.registry.Builtin;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Indexed;
import yal.values.LispString;

/**
 * Copies data in the shape of JSON between Lisp and other languages. A map is an EQUAL hash table,
 * an array a vector, true T, false NIL and null :NULL, so that nothing is lost either way.
 */
public final class ForeignData {
  /** A call from the host hands this builtin an array as it is, and not as a list. */
  public static final String FROM_FOREIGN = "FROM-FOREIGN";

  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  /** The Java memory of one element of a copy, in cells. */
  private static final int BULK = 4;

  private final YalContext context;
  private final long nullWord;
  private int cells;

  private ForeignData(Call call) {
    context = call.context;
    nullWord = call.runtime.symbol(":NULL");
  }

  @Builtin(
      names = FROM_FOREIGN,
      takes = "data",
      help = "A deep copy, with EQUAL hash tables for maps, vectors for arrays and :NULL for null.")
  static final class FromForeign extends Routine {
    @Override
    protected long run(Call call) {
      try {
        return new ForeignData(call).copyIn(call.get(0));
      } catch (InteropException e) {
        throw Fault.of("a foreign value cannot be read: " + e.getMessage());
      } catch (StackOverflowError e) {
        throw tooDeep();
      }
    }
  }

  @Builtin(
      names = "TO-FOREIGN",
      takes = "data",
      help = "A deep copy for other languages, in which NIL is false and :NULL is null.")
  static final class ToForeign extends Routine {
    @Override
    protected long run(Call call) {
      ForeignData data = new ForeignData(call);
      try {
        Object copy = data.copyOut(call.get(0));
        return Foreign.wrap(call.heap, copy, data.cells / BULK);
      } catch (StackOverflowError e) {
        throw tooDeep();
      }
    }
  }

  private static Fault tooDeep() {
    return Fault.of(ErrorCode.G2, "the data is nested too deeply, or circular");
  }

  /** A list is an array that has been converted on its way in. */
  private long copyIn(long word) throws InteropException {
    if (Foreign.is(context.heap, word)) {
      return copyIn(context.exchange().export(word), false);
    }
    if (!Word.isCell(word)) {
      return word;
    }
    int held = context.stack.hold(LispArray.ofList(context, word));
    LispArray vector = (LispArray) context.heap.object(context.stack.get(held));
    for (int i = 0; i < vector.size(); i++) {
      vector.set(i, copyIn(vector.get(i)));
    }
    return context.stack.release(held);
  }

  private long copyIn(Object object, boolean isFromJavaScript) throws InteropException {
    context.interrupts.poll();
    if (INTEROP.isNull(object)) {
      return nullWord;
    }
    if (!INTEROP.isString(object) && !context.exchange().isLispValue(object)) {
      if (INTEROP.hasArrayElements(object)) {
        return vectorOf(object);
      }
      if (INTEROP.hasHashEntries(object) || Languages.isPlainObject(context, object)) {
        return tableOf(object);
      }
    }
    return context.exchange().adopt(object, isFromJavaScript);
  }

  private long vectorOf(Object array) throws InteropException {
    boolean isJavaScript = Languages.isJavaScript(array);
    int list = context.lists.begin();
    for (long i = 0; i < INTEROP.getArraySize(array); i++) {
      context.lists.add(list, copyIn(INTEROP.readArrayElement(array, i), isJavaScript));
    }
    return LispArray.ofList(context, context.lists.finish(list));
  }

  private long tableOf(Object map) throws InteropException {
    boolean isJavaScript = Languages.isJavaScript(map);
    HashTable table = HashTable.create(context, Sameness.EQUAL);
    int held = context.stack.hold(table.word());
    if (INTEROP.hasHashEntries(map)) {
      Object entries = INTEROP.getHashEntriesIterator(map);
      while (INTEROP.hasIteratorNextElement(entries)) {
        Object entry = INTEROP.getIteratorNextElement(entries);
        put(
            table,
            INTEROP.readArrayElement(entry, 0),
            INTEROP.readArrayElement(entry, 1),
            isJavaScript);
      }
    } else {
      Object names = INTEROP.getMembers(map);
      for (long i = 0; i < INTEROP.getArraySize(names); i++) {
        String name = INTEROP.asString(INTEROP.readArrayElement(names, i));
        put(table, name, INTEROP.readMember(map, name), isJavaScript);
      }
    }
    return context.stack.release(held);
  }

  private void put(HashTable table, Object key, Object value, boolean isJavaScript)
      throws InteropException {
    int held = context.stack.hold(copyIn(value, isJavaScript));
    int entry = table.enter(context.exchange().adopt(key, isJavaScript));
    table.setValue(context.heap, entry, context.stack.release(held));
  }

  /** Allocates no cells. Shared parts are copied each time, so the copy's size is checked. */
  private Object copyOut(long word) {
    context.interrupts.poll();
    Indexed indexed = Indexed.of(context.heap, word);
    count(indexed != null && indexed.isString() ? BULK + LispString.weight(indexed.size()) : BULK);
    if (word == Word.NIL || word == nullWord) {
      return word == Word.NIL ? false : context.exchange().export(Word.NIL);
    }
    if (Word.isCell(word)) {
      Object[] elements = new Object[context.lists.length(word)];
      long rest = word;
      for (int i = 0; i < elements.length; i++, rest = context.heap.cdr(rest)) {
        elements[i] = copyOut(context.heap.car(rest));
      }
      return new ArrayCopy(elements);
    }
    if (indexed instanceof LispArray vector && vector.length() >= 0) {
      Object[] elements = new Object[vector.length()];
      Arrays.setAll(elements, i -> copyOut(vector.get(i)));
      return new ArrayCopy(elements);
    }
    HashTable table = HashTable.of(context.heap, word);
    if (table != null) {
      return mapOf(table);
    }
    return Word.isSymbol(word) && word != Word.T ? textOf(word) : context.exchange().export(word);
  }

  private Object mapOf(HashTable table) {
    SequencedMap<String, Object> entries = new LinkedHashMap<>();
    for (int entry = table.after(Integer.MAX_VALUE); entry >= 0; entry = table.after(entry)) {
      String key = textOf(table.key(entry));
      count(BULK + LispString.weight(key.length()));
      if (entries.putFirst(key, copyOut(table.value(entry))) != null) {
        throw Fault.of("two keys of a table have the name {}", table.key(entry));
      }
    }
    return new MapCopy(entries);
  }

  private String textOf(long key) {
    String text =
        Word.isSymbol(key)
            ? Keywords.bareName(context.symbols.get(key))
            : LispString.text(context.heap, key);
    if (text == null) {
      throw Fault.of("{} cannot be a key here, since it is not a string or a symbol", key);
    }
    return text;
  }

  private void count(int more) {
    context.heap.requireBulk((long) cells + more);
    cells += more;
  }
}
