package yal.launcher.workbench.lisp;

/**
 * The bounds on each tab's Lisp.
 *
 * @param heap as {@code --heap} has it
 * @param maxDepth as {@code --max-depth} has it
 * @param seconds for one run or one entry at the prompt, without the time that it waits for input
 */
public record RunLimits(String heap, String maxDepth, int seconds) {
  public static final RunLimits DEFAULT = new RunLimits("5m", "200k", 30);

  /** What one run or one entry may print. */
  static final int OUTPUT_BYTES = 100_000;
}
