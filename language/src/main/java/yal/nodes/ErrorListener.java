package yal.nodes;

import yal.nodes.errors.LispError;

/** Hears of an error where it happens, before any call has been left. It may run Lisp. */
public interface ErrorListener {
  /** The {@code culprit} is the first value that the message names, or else UNBOUND. */
  void errorAt(BacktraceFrame place, LispError error, long culprit);
}
