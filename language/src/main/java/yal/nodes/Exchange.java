package yal.nodes;

/** How values pass between Lisp and the world outside: other languages, the host and tools. */
public interface Exchange {
  /** What another language gets for {@code word}. Does not collect. */
  Object export(long word);

  /** The Lisp value for {@code object}. May collect. */
  long adopt(Object object);

  /** The bindings of {@code alist} as a debugger's scope. Does not collect. */
  Object scopeOf(long alist);
}
