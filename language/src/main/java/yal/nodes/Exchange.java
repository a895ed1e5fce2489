package yal.nodes;

/** Converts values between Lisp and other languages, the host or a debugger. */
public interface Exchange {
  /** What another language gets for {@code word}. Does not collect. */
  Object export(long word);

  /** The Lisp value for {@code object}. May collect. */
  long adopt(Object object);

  /** The bindings of {@code alist} as a debugger's scope. Does not collect. */
  Object scopeOf(long alist);
}
