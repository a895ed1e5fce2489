package yal.nodes;

import yal.nodes.errors.LispError;

/**
 * Is told of an error before the stack is unwound, as handlers and the break level must be. It may
 * run Lisp.
 */
public interface ErrorListener {
  /** The {@code culprit} is the first value that the message names, or else UNBOUND. */
  void errorAt(BacktraceFrame place, LispError error, long culprit);
}
