package yal.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;

/** A list of ints that can be used again and again without allocating. */
public final class IntList {
  private int[] items = new int[16];
  private int size;

  public IntList() {}

  public int size() {
    return size;
  }

  public int get(int index) {
    return items[index];
  }

  public void add(int item) {
    if (size == items.length) {
      grow();
    }
    items[size++] = item;
  }

  public boolean has(int item) {
    return startHas(size, item);
  }

  /** Whether {@code item} is among the first {@code count}. */
  public boolean startHas(int count, int item) {
    for (int i = 0; i < count; i++) {
      if (items[i] == item) {
        return true;
      }
    }
    return false;
  }

  /** Drops all but the first {@code count}. */
  public void truncate(int count) {
    size = count;
  }

  public void clear() {
    size = 0;
  }

  @TruffleBoundary
  private void grow() {
    items = Arrays.copyOf(items, 2 * size);
  }
}
