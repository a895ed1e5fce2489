package yal.tools.step;

/** Hears of the steps of a run. Nothing here may allocate a cell. */
public interface StepListener {
  /** False once it has had enough. */
  default boolean isListening() {
    return true;
  }

  /** {@code depth} counts the forms that are being evaluated, down to the one that has changed. */
  void step(Step step, int depth);

  /** The form at that depth has got its value, or has been left by a jump or an error. */
  default void finished(int depth) {}
}
