package yal.nodes;

import org.jspecify.annotations.Nullable;

/** Converts values between Lisp and other languages, the host or a debugger. */
public interface Exchange {
  /** What another language gets for {@code word}. Does not collect. */
  Object export(long word);

  /**
   * The Lisp value for {@code object}. May collect.
   *
   * @param isFromJavaScript whether 7.0 is to be the integer 7, since JavaScript has no other
   */
  long adopt(Object object, boolean isFromJavaScript);

  /** Whether {@code object} is one that {@link #export} has made for a cell or an object. */
  boolean isLispValue(Object object);

  /**
   * The variables of a call as a debugger's scope. Null is a call that has not begun. May collect.
   */
  Object scopeOf(@Nullable BacktraceFrame frame);
}
