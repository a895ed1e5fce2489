package yal.dialect.common.data;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import yal.heap.Heap;
import yal.heap.Word;
import yal.values.LispString;
import yal.values.Symbol;
import yal.values.SymbolTable;

/** A keyword is a symbol whose name starts with a colon. */
public final class Keywords {
  private Keywords() {}

  public static boolean isKeyword(Symbol symbol) {
    return symbol.printName() == null && symbol.name().startsWith(":");
  }

  /** The name as SYMBOL-NAME gives it. */
  public static String bareName(Symbol symbol) {
    String given = symbol.printName();
    return given != null ? given : isKeyword(symbol) ? symbol.name().substring(1) : symbol.name();
  }

  /** A symbol in no package, which is no keyword whatever its name. May collect. */
  public static Symbol uninterned(SymbolTable symbols, String name) {
    Symbol symbol = symbols.uninterned(name.startsWith(":") ? "#:" + name : name);
    symbol.setHome(name, null);
    return symbol;
  }

  /**
   * The same as a string, which is made once. The symbol need not be in a slot. May collect.
   *
   * <p>A string that a program has changed is left to it, and the symbol gets a new one.
   */
  public static long nameString(Heap heap, Symbol symbol) {
    long known = symbol.nameString(heap);
    return CompilerDirectives.injectBranchProbability(
            CompilerDirectives.FASTPATH_PROBABILITY, known != Word.NIL)
        ? known
        : newNameString(heap, symbol);
  }

  @TruffleBoundary
  private static long newNameString(Heap heap, Symbol symbol) {
    int held = heap.stack().hold(symbol.word());
    long string = LispString.create(heap, bareName(symbol));
    symbol.setNameString(heap, string);
    heap.stack().release(held);
    return string;
  }

  /** Whether the symbol is its own value. */
  public static boolean isSelfEvaluating(Symbol symbol) {
    return symbol.isConstant() || isKeyword(symbol);
  }
}
