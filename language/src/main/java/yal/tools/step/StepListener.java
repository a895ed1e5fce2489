package yal.tools.step;

/** Hears of the steps of a run. Nothing here may allocate a cell. */
public interface StepListener {
  /** False once it has had enough. */
  default boolean isListening() {
    return true;
  }

  /** {@code depth} counts the forms that are being evaluated, down to the one that has changed. */
  default void step(Step step, int depth) {}

  /**
   * Comes after {@link #step}, perhaps much later, with the final texts and a value that is no
   * longer good. If the step cannot be written truly, both texts are the one before it.
   */
  void settled(Step told, Step settled);

  /** The form at that depth has got its value, or has been left by a jump or an error. */
  default void finished(int depth) {}
}
