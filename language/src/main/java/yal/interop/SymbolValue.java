package yal.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import yal.values.Symbol;
import yal.values.SymbolTable;

/** A symbol, which either reads as its name or is a function that can be called. */
@ExportLibrary(InteropLibrary.class)
final class SymbolValue extends HeldValue {
  private final Symbol symbol;
  private final boolean readsAsName;

  /** An anonymous function is no string, or JavaScript would take it for one and not call it. */
  SymbolValue(ValueConverter converter, long word) {
    this(converter, word, !isAnonymousFunction(converter.context.symbols, word));
  }

  SymbolValue(ValueConverter converter, long word, boolean readsAsName) {
    super(converter, word);
    this.readsAsName = readsAsName;
    symbol = converter.context.symbols.get(word);
  }

  private static boolean isAnonymousFunction(SymbolTable symbols, long word) {
    return symbols.get(word).definition() != null && !symbols.isInterned(symbols.get(word));
  }

  @Override
  boolean isFunction() {
    return !readsAsName && symbol.definition() != null;
  }

  @Override
  LispType type() {
    return readsAsName ? LispType.SYMBOL : LispType.FUNCTION;
  }

  @ExportMessage
  boolean isString() {
    return readsAsName;
  }

  @ExportMessage
  String asString() throws UnsupportedMessageException {
    if (!readsAsName) {
      throw UnsupportedMessageException.create();
    }
    return symbol.name();
  }
}
