package yal.example;

/** A rule has failed. The message is fit to be shown to its author. */
public final class RuleException extends Exception {
  private static final long serialVersionUID = 1L;

  RuleException(String message, Throwable cause) {
    super(message, cause);
  }
}
