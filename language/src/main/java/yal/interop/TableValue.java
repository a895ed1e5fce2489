package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import yal.builtins.foreign.ArrayCopy;
import yal.dialect.common.data.HashTable;
import yal.dialect.common.data.Sameness;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.LispString;
import yal.values.Symbol;

/**
 * A hash table, as a map that can be read and changed. Other languages see symbols and strings
 * alike, so a string also finds a key that is a symbol, or an equal string in an EQL table.
 */
@ExportLibrary(InteropLibrary.class)
final class TableValue extends HeldValue {
  private final YalContext context;
  private final HashTable table;

  TableValue(ValueConverter converter, long word) {
    super(converter, word);
    context = converter.context;
    table = (HashTable) context.heap.object(word);
  }

  @Override
  boolean isFunction() {
    return false;
  }

  @Override
  LispType type() {
    return LispType.OBJECT;
  }

  @ExportMessage
  boolean hasHashEntries() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  long getHashSize() {
    return locked(table::count);
  }

  @ExportMessage(name = "isHashEntryModifiable")
  @ExportMessage(name = "isHashEntryRemovable")
  @ExportMessage
  @TruffleBoundary
  boolean isHashEntryReadable(Object key) {
    return findForeign(key) != HashTable.MISSING;
  }

  @ExportMessage
  boolean isHashEntryInsertable(Object key) {
    return !isHashEntryReadable(key);
  }

  @ExportMessage
  @TruffleBoundary
  Object readHashValue(Object key) throws UnknownKeyException {
    return locked(() -> converter.export(table.value(require(key))));
  }

  @ExportMessage
  @TruffleBoundary
  void writeHashEntry(Object key, Object value) {
    HostCall.run(
        context,
        () -> {
          int held = context.stack.hold(converter.adopt(value));
          int heldKey = context.stack.hold(converter.adopt(key));
          int known = find(context.stack.get(heldKey));
          int entry = known == HashTable.MISSING ? table.enter(context.stack.get(heldKey)) : known;
          table.setValue(context.heap, entry, context.stack.get(held));
          return entry;
        });
  }

  @ExportMessage
  @TruffleBoundary
  void removeHashEntry(Object key) throws UnknownKeyException {
    locked(
        () -> {
          table.remove(require(key));
          return key;
        });
  }

  /** Goes through the entries as they are now, the oldest first. */
  @ExportMessage
  @TruffleBoundary
  Object getHashEntriesIterator() throws UnsupportedMessageException {
    return ArrayCopy.iteratorOf(
        locked(() -> table.entries().mapToObj(this::pair).toList().reversed()));
  }

  private ArrayCopy pair(int entry) {
    return new ArrayCopy(
        new Object[] {converter.export(table.key(entry)), converter.export(table.value(entry))});
  }

  private int require(Object key) throws UnknownKeyException {
    int entry = findForeign(key);
    if (entry == HashTable.MISSING) {
      throw UnknownKeyException.create(key);
    }
    return entry;
  }

  private int findForeign(Object key) {
    return HostCall.run(context, () -> find(converter.adopt(key)));
  }

  private int find(long key) {
    String text = LispString.text(context.heap, key);
    int entry = table.find(key);
    return entry != HashTable.MISSING || text == null ? entry : findByText(text);
  }

  private int findByText(String text) {
    Symbol symbol = context.symbols.find(text);
    int entry = symbol == null ? HashTable.MISSING : table.find(symbol.word());
    if (entry == HashTable.MISSING && text.codePointCount(0, text.length()) == 1) {
      entry = table.find(Word.character(text.codePointAt(0)));
    }
    if (entry != HashTable.MISSING
        || table.test == Sameness.EQUAL
        || table.test == Sameness.EQUALP) {
      return entry;
    }
    return table
        .entries()
        .filter(each -> text.equals(LispString.text(context.heap, table.key(each))))
        .findFirst()
        .orElse(HashTable.MISSING);
  }
}
