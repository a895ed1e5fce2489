package yal.common.eval;

/** A macro whose expander is written in Java. */
public final class JavaMacro extends Defined {
  final Expander expander;

  /** The text is a DEFMACRO that calls the expander. Only MACRO-FUNCTION has need of it. */
  public JavaMacro(String libraryText, Expander expander) {
    super(libraryText, true);
    this.expander = expander;
  }
}
