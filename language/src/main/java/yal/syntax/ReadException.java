package yal.syntax;

import yal.values.ErrorCode;

/** A syntax error. The reader has skipped to the end of the bad form, and can go on. */
public final class ReadException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ErrorCode code;
  private final String problem;
  private final transient Span span;

  public ReadException(ErrorCode code, String problem, Span span) {
    super(problem, null, false, false);
    this.code = code;
    this.problem = problem;
    this.span = span;
  }

  public ErrorCode code() {
    return code;
  }

  public String problem() {
    return problem;
  }

  public Span span() {
    return span;
  }
}
