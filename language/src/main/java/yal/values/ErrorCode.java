package yal.values;

/** LISP 1.5's error codes, and {@link #NONE} for the mistakes that it had no code for. */
public enum ErrorCode {
  NONE,
  /** ERROR was called. */
  A1,
  /** Undefined function, met by APPLY. */
  A2,
  /** No clause of a COND was true. */
  A3,
  /** SETQ of an unbound variable. */
  A4,
  /** SET of an unbound variable. */
  A5,
  /** GO or RETURN with nowhere to go. */
  A6,
  /** Unbound variable. */
  A8,
  /** Undefined function. */
  A9,
  /** The cons counter ran out. */
  F1,
  /** Too many arguments. */
  F2,
  /** Too few arguments. */
  F3,
  /** Division by zero, or a float out of range. */
  G1,
  /** Calls nested too deeply. */
  G2,
  /** The heap is full. */
  GC2,
  /** Bad base for EXPT. */
  I2,
  /** Number expected. */
  I3,
  /** Integer expected. */
  I4,
  /** Stray closing bracket or dot. */
  R1,
  /** Misplaced dot. */
  R2,
  /** Bad character. */
  R3,
  /** The input ended inside a form. */
  R4
}
