package yal.heap;

/**
 * How a frame relates to its caller's: it returns to it, replaces it (a tail call), or hides its
 * variables.
 */
public enum Succession {
  /** The parent goes on afterwards, with its variables. */
  RETURNS,
  /** The parent only hands the value to a SUBR, and so is done with its variables. */
  HIDES,
  /** A branching call: the parent never resumes. */
  REPLACES
}
