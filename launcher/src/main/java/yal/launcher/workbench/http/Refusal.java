package yal.launcher.workbench.http;

/** Ends a request with an HTTP status and one line for the user. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int status;

  public Refusal(int status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }
}
