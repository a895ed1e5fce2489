package yal.properties;

/** Which functions print their calls. */
public enum Tracing {
  /** Those that TRACE has named. */
  AS_ASKED,
  /** All that are written in Lisp. */
  ALL,
  NONE
}
