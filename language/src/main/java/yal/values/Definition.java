package yal.values;

import yal.heap.Tracer;

/** What a symbol's function property means. The kernel knows four kinds. */
public interface Definition {
  /** What the stepper calls it: EXPR, FSUBR, macro and so on. */
  String kind();

  /** Whether all the forms after the head are evaluated, and only their values are used. */
  boolean evaluatesArguments();

  /** Traces the words and objects that this definition holds. */
  default void trace(Tracer tracer) {}
}
