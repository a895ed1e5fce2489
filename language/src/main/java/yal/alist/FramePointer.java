package yal.alist;

/**
 * Where a running function stands, in one {@code long} so that a call costs one addition.
 *
 * <pre>
 *   depth (25)   branching calls since the last ordinary one (6)   its header's slot (32)
 * </pre>
 */
public final class FramePointer {
  public static final int MAX_DEPTH = 30_000_000;

  private static final long CHAIN_UNIT = 1L << 32;
  private static final long DEPTH_UNIT = 1L << 38;
  private static final long CHAIN_MASK = DEPTH_UNIT - CHAIN_UNIT;
  private static final long LONG_CHAIN = 32 * CHAIN_UNIT;

  /** Where the top level stands: a form that it runs is at depth zero. */
  public static final long OUTSIDE = -DEPTH_UNIT + Frames.BOTTOM;

  private FramePointer() {}

  public static int frame(long framePointer) {
    return (int) framePointer;
  }

  public static int depth(long framePointer) {
    return (int) (framePointer / DEPTH_UNIT);
  }

  /** The least frame pointer whose depth is more than {@code depth}. */
  public static long firstBeyond(int depth) {
    return (depth + 1) * DEPTH_UNIT;
  }

  /** The frame pointer of a callee whose header is {@code slots} further up. */
  public static long afterCall(long framePointer, int slots) {
    return (framePointer & ~CHAIN_MASK) + (DEPTH_UNIT + slots);
  }

  /** The same for a tail call, which adds to the chain and not to the depth. */
  public static long afterBranch(long framePointer, int slots) {
    return framePointer + (CHAIN_UNIT + slots);
  }

  /** The start of a new chain at the same depth, with its header at {@code frame}. */
  public static long restartedAt(long framePointer, int frame) {
    return depth(framePointer) * DEPTH_UNIT + CHAIN_UNIT + frame;
  }

  public static boolean startsChain(long framePointer) {
    return (framePointer & CHAIN_MASK) == 0;
  }

  /** Whether one more branching call makes the chain long. */
  public static boolean chainIsAlmostLong(long framePointer) {
    return chainIsLong(framePointer + CHAIN_UNIT);
  }

  public static boolean chainIsLong(long framePointer) {
    return (framePointer & LONG_CHAIN) != 0;
  }
}
