package yal.encoding;

/** How comments are written in a text. What is in them may be misread without harm. */
public enum Comments {
  /** Data, or a program in another language. */
  NONE,
  /** After a semicolon, or between #| and |#. */
  LISP,
  /** After a percent sign. */
  HYPERLISP
}
