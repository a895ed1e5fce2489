package yal.common.eval;

/** A macro that is written in Java. */
public interface Expander {
  /** What the form stands for, as a {@link Tree}. May collect, and run Lisp. */
  Object expand(Syntax form, Expansion expansion);
}
