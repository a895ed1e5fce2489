package yal.launcher;

/** A wrong option or a missing file. It is reported in one line, with status 2. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message, null, false, false);
  }
}
