package yal.values;

import java.util.Arrays;

/** A stack of words for a walk that allocates no cells, so the collector need not know of it. */
public final class WordStack {
  private long[] words = new long[16];
  private int size;

  public WordStack() {}

  public WordStack(long first) {
    push(first);
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void push(long word) {
    if (size == words.length) {
      words = Arrays.copyOf(words, 2 * size);
    }
    words[size++] = word;
  }

  /** Counting from the first that was pushed. */
  public long get(int index) {
    return words[index];
  }

  public long pop() {
    return words[--size];
  }
}
