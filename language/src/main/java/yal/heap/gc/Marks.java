package yal.heap.gc;

import java.util.Arrays;
import yal.heap.CellSpace;

/** A bit for each cell, in groups of 64. */
final class Marks {
  static final int GROUP_WORDS = 2 * Long.SIZE;

  private long[] groups = new long[0];

  /** Clears all bits, and makes sure that there is one for each cell of {@code space}. */
  void reset(CellSpace space) {
    int needed = space.words().length / GROUP_WORDS + 1;
    if (groups.length < needed) {
      groups = new long[needed];
    } else {
      Arrays.fill(groups, 0);
    }
  }

  /** The same for a space that has grown, without clearing any. */
  void cover(CellSpace space) {
    groups = Arrays.copyOf(groups, Math.max(groups.length, space.words().length / GROUP_WORDS + 1));
  }

  boolean has(int address) {
    return (groups[address / GROUP_WORDS] & bit(address)) != 0;
  }

  void set(int address) {
    groups[address / GROUP_WORDS] |= bit(address);
  }

  void unset(int address) {
    groups[address / GROUP_WORDS] &= ~bit(address);
  }

  int countInGroup(int group) {
    return Long.bitCount(groups[group]);
  }

  /** How many cells before {@code address} are marked, within its group. */
  int countBefore(int address) {
    return Long.bitCount(groups[address / GROUP_WORDS] & (bit(address) - 1));
  }

  private static long bit(int address) {
    return 1L << (address >> 1);
  }
}
