package yal.heap;

/** Checks that the Java stack has room, before work that an overflow must not interrupt. */
public final class JavaStack {
  /** Enough frames to cover the deepest that a collection goes, loading of classes included. */
  private static final int FRAMES = 1500;

  /** Read and written so that no compiler can drop the frames. */
  private static volatile int sink;

  private JavaStack() {}

  public static void requireRoom() {
    sink = descend(FRAMES);
  }

  private static int descend(int frames) {
    return frames == 0 ? 0 : sink ^ descend(frames - 1);
  }
}
