package yal.runtime;

import yal.heap.Tracer;

/** What a symbol's function property means. The kernel knows four kinds. */
public interface Definition {
  /** Traces the words and objects that this definition holds. */
  default void trace(Tracer tracer) {}
}
