package yal;

import java.lang.StackWalker.StackFrame;

/**
 * Tells {@code Context.parse} from {@code Context.eval}, which Truffle does not. The first must
 * report a syntax error at once. The second runs the forms before it, as a Lisp's LOAD does.
 */
final class ParseOnly {
  /** Both reach the language in fewer calls than this. */
  private static final int MOST_FRAMES = 20;

  private ParseOnly() {}

  static boolean isAskedFor() {
    return StackWalker.getInstance()
        .walk(frames -> frames.limit(MOST_FRAMES).anyMatch(ParseOnly::isParse));
  }

  private static boolean isParse(StackFrame frame) {
    return frame.getClassName().equals("org.graalvm.polyglot.Context")
        && frame.getMethodName().equals("parse");
  }
}
