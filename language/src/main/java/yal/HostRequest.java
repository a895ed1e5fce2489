package yal;

import java.lang.StackWalker.StackFrame;

/** Why a language is asked to parse. Truffle does not say, so the Java stack is looked at. */
enum HostRequest {
  /** {@code Context.parse}. */
  PARSE,
  /** {@code Context.eval}. */
  EVAL,
  /** The caller is a language or a tool. */
  NONE;

  static HostRequest current() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .dropWhile(frame -> frame.getClassName().startsWith("yal."))
                    .dropWhile(HostRequest::isTruffle)
                    .findFirst())
        .map(HostRequest::madeBy)
        .orElse(NONE);
  }

  private static boolean isTruffle(StackFrame frame) {
    return frame.getClassName().startsWith("com.oracle.truffle.api.")
        || frame.getClassName().startsWith("com.oracle.truffle.polyglot.");
  }

  private static HostRequest madeBy(StackFrame caller) {
    if (!caller.getClassName().equals("org.graalvm.polyglot.Context")) {
      return NONE;
    }
    return switch (caller.getMethodName()) {
      case "parse" -> PARSE;
      case "eval" -> EVAL;
      default -> NONE;
    };
  }
}
