package yal.heap;

/** The memory that cells live in. The cell at address {@code a} is the words a and a + 1. */
public final class CellSpace {
  /** The collector lays this out, and replaces it to grow. */
  public long[] words = new long[0];
}
