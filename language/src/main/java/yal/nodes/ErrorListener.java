package yal.nodes;

import yal.nodes.errors.LispError;
import yal.values.Fault;

/**
 * Is told of an error before the stack is unwound, as handlers and the break level must be. It may
 * run Lisp.
 */
public interface ErrorListener {
  /** The fault's culprits are good until the next allocation. */
  void errorAt(BacktraceFrame place, LispError error, Fault fault);
}
