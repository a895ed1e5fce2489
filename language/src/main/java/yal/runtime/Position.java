package yal.runtime;

/**
 * Where a running function stands, in one {@code long} so that a call costs one addition.
 *
 * <pre>
 *   depth (25)   branching calls since the last ordinary one (6)   its header's slot (32)
 * </pre>
 */
public final class Position {
  public static final int MAX_DEPTH = 30_000_000;

  private static final long CHAIN_UNIT = 1L << 32;
  private static final long DEPTH_UNIT = 1L << 38;
  private static final long CHAIN_MASK = DEPTH_UNIT - CHAIN_UNIT;
  private static final long LONG_CHAIN = 32 * CHAIN_UNIT;

  /** Where the top level stands: a form that it runs is at depth zero. */
  public static final long OUTSIDE = -DEPTH_UNIT + Frames.BOTTOM;

  private Position() {}

  public static int frame(long position) {
    return (int) position;
  }

  public static int depth(long position) {
    return (int) (position / DEPTH_UNIT);
  }

  /** The least position whose depth is more than {@code depth}. */
  public static long firstBeyond(int depth) {
    return (depth + 1) * DEPTH_UNIT;
  }

  /** The position of a callee whose header is {@code slots} further up. */
  public static long afterCall(long position, int slots) {
    return (position & ~CHAIN_MASK) + (DEPTH_UNIT + slots);
  }

  /** The same for a branching call, which adds to the chain and not to the depth. */
  public static long afterBranch(long position, int slots) {
    return position + (CHAIN_UNIT + slots);
  }

  /** The start of a new chain at the same depth, with its header at {@code frame}. */
  public static long restartedAt(long position, int frame) {
    return depth(position) * DEPTH_UNIT + CHAIN_UNIT + frame;
  }

  public static boolean startsChain(long position) {
    return (position & CHAIN_MASK) == 0;
  }

  /** Whether one more branching call makes the chain long. */
  public static boolean chainIsAlmostLong(long position) {
    return chainIsLong(position + CHAIN_UNIT);
  }

  public static boolean chainIsLong(long position) {
    return (position & LONG_CHAIN) != 0;
  }
}
