package yal.eval;

import java.util.concurrent.TimeUnit;

import java.util.concurrent.TimeUnit;

/**
 * Holds Graal back at the start of the process. On few cores it would take turns with Java's own
 * compilers, which make the interpreter fast, and a short run would end before it gave anything back.
 */
final class CompilerDelay {
  private static final int ENOUGH_CORES = 4;
  private static final long DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(Long.getLong("delay", 700));
  private static final long END = System.nanoTime() + DELAY_NANOS;

  private CompilerDelay() {}

  /** The first call starts the clock. */
  static void await() {
    if (Runtime.getRuntime().availableProcessors() < ENOUGH_CORES) {
      try {
        TimeUnit.NANOSECONDS.sleep(END - System.nanoTime());
      } catch (InterruptedException _) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
