package yal.values;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/**
 * Lets an interrupt or a statement limit stop a long loop in a builtin, such as one over a circular
 * list.
 */
public final class InterruptPoller {
  private static final int STEPS_PER_POLL = 64;
  private static final int SHORT_STEPS = 1024;

  private Runnable poll = () -> {};
  private int steps;

  InterruptPoller() {}

  public void setPoll(Runnable poll) {
    this.poll = poll;
  }

  /** To be called at each step of such a loop. Does not collect. */
  public void poll() {
    if (++steps >= STEPS_PER_POLL) {
      pollNow();
    }
  }

  /** The same for a loop that counts its steps, up or down. Compiled code then stores nothing. */
  public void pollAt(int count) {
    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, (count & (SHORT_STEPS - 1)) == SHORT_STEPS / 2)) {
      pollNow();
    }
  }

  /** The same for a step that is long by itself. */
  @TruffleBoundary
  public void pollNow() {
    steps = 0;
    poll.run();
  }
}
