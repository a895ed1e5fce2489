package yal.heap.gc;

/**
 * How much room a collector takes.
 *
 * @param limit the most cells that the program may keep
 * @param stress whether to poison freed cells and avoid reusing them at once
 * @param small whether to start so small that a short program is seen to collect
 * @param frugal whether to take memory in many steps, although each discards the compiled code
 */
public record Sizing(long limit, boolean stress, boolean small, boolean frugal) {
  private static final int SMALL_CELLS = 96;
  private static final int USUAL_CELLS = 1 << 18;

  /** What the limit's overshoot and the loan to a full heap can come to, beyond a share of it. */
  private static final int SPARE_CELLS = 8192;

  int firstCapacity() {
    return (int) Math.min(small || stress ? SMALL_CELLS : USUAL_CELLS, mostCapacity());
  }

  /** Room for {@code live} cells and as many more, in steps large enough to be rare. */
  long capacityFor(long live, int present) {
    long wanted = 2 * live + SMALL_CELLS / 2;
    return wanted <= present
        ? present
        : Math.min(Math.max(wanted, present * 3L / 2), mostCapacity());
  }

  long mostCapacity() {
    return limit + limit / 8 + SPARE_CELLS;
  }
}
