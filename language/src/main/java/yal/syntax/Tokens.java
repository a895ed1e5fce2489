package yal.syntax;

import yal.values.SymbolTable;

/** Where a {@link Reader} gets its tokens. */
public interface Tokens {
  /** Throws a {@link ReadException} for text that is no token, having skipped it. */
  Token next();

  /** Called before the first token of each top-level form. */
  default void beginForm() {}

  /** Called after the last, however the form has ended. */
  default void endForm() {}

  /** How many backquotes are open around the form, if it is read for a part of another. */
  default int outerBackquotes() {
    return 0;
  }

  /** Whether a comma outside a backquote is a blank, as in LISP 1.5, and not a mistake. */
  default boolean skipsCommas() {
    return true;
  }

  /** The symbol of the last token, which is of the kind NAME. May collect, or throw a fault. */
  default long symbol(SymbolTable symbols, String name) {
    return symbols.intern(name).word();
  }

  /**
   * The value of the last token, which is of the kind ATOM, or UNBOUND if it stands for nothing.
   * May take more text, run Lisp, collect, or throw a fault.
   */
  default long atom(int openBackquotes) {
    throw new IllegalStateException("no such token was made");
  }

  /** The token's span, and whatever {@link #atom} has taken. */
  default Span spanOfAtom(Span token) {
    return token;
  }

  /** What a token of the kind PREFIX makes of the form after it. May collect, or throw a fault. */
  default long prefixed(String prefix, long form) {
    throw new IllegalStateException("no such token was made");
  }
}
