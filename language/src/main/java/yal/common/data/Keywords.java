package yal.common.data;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import yal.heap.Heap;
import yal.runtime.LispString;
import yal.runtime.Symbol;

/** A keyword is a symbol whose name starts with a colon. There are no other packages. */
public final class Keywords {
  private Keywords() {}

  public static boolean isKeyword(Symbol symbol) {
    return symbol.name().startsWith(":");
  }

  /** The name as SYMBOL-NAME gives it. */
  public static String bareName(Symbol symbol) {
    return isKeyword(symbol) ? symbol.name().substring(1) : symbol.name();
  }

  /**
   * The same as a string, which is made once. The symbol need not be in a slot. May collect.
   *
   * <p>A string that a program has changed is left to it, and the symbol gets a new one.
   */
  @TruffleBoundary
  public static long nameString(Heap heap, Symbol symbol) {
    String name = bareName(symbol);
    if (!name.equals(LispString.text(heap, symbol.nameString()))) {
      int held = heap.stack().hold(symbol.word());
      symbol.setNameString(heap, LispString.create(heap, name));
      heap.stack().release(held);
    }
    return symbol.nameString();
  }

  /** Whether the symbol is its own value. */
  public static boolean isSelfEvaluating(Symbol symbol) {
    return symbol.isConstant() || isKeyword(symbol);
  }
}
