package yal.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** Lets an interrupt or a statement limit stop a builtin whose loop has no bound of its own. */
public final class Pulse {
  private static final int STEPS_PER_BEAT = 64;
  private static final int SHORT_STEPS = 1024;

  private Runnable beat = () -> {};
  private int steps;

  Pulse() {}

  public void setBeat(Runnable beat) {
    this.beat = beat;
  }

  /** To be called at each step of such a loop. Does not collect. */
  public void step() {
    if (++steps >= STEPS_PER_BEAT) {
      beat();
    }
  }

  /** The same for a loop that counts its steps, up or down. Compiled code then stores nothing. */
  public void stepAt(int count) {
    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, (count & (SHORT_STEPS - 1)) == SHORT_STEPS / 2)) {
      beat();
    }
  }

  /** The same for a step that is long by itself. */
  @TruffleBoundary
  public void beat() {
    steps = 0;
    beat.run();
  }
}
