package yal.nodes;

import yal.nodes.errors.LispError;
import yal.values.Fault;

/**
 * Is told of an error before the stack is unwound, as handlers and the break level must be. It may
 * run Lisp.
 */
public interface ErrorListener {
  /** How a message shows the value, with the help of the program's own printers. May collect. */
  String brief(long value);

  /** The fault's culprits are good until the next allocation. */
  void errorAt(BacktraceFrame place, LispError error, Fault fault);
}
