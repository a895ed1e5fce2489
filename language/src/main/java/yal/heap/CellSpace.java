package yal.heap;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** The memory that cells live in. The cell at address {@code a} is the words a and a + 1. */
public final class CellSpace {
  public static final int MAX_WORDS = Integer.MAX_VALUE - 15;

  private static final int LARGE_ARRAY = 1 << 24;

  @CompilationFinal
  private Assumption neverReplaced = Assumption.create("cells in their first array");

  private long[] words = new long[0];

  @CompilationFinal(dimensions = 0)
  private long[] firstWords = words;

  @Nullable HeapWatcher watcher;

  CellSpace() {}

  /** A new array, or error GC2 if Java has no room for it. */
  public static long[] newWords(int count) {
    if (count > LARGE_ARRAY) {
      // Java would sooner take more memory than reuse that of the array that was just outgrown.
      System.gc();
    }
    try {
      return new long[count];
    } catch (OutOfMemoryError e) {
      throw outOfMemory();
    }
  }

  public static HeapFullException outOfMemory() {
    return new HeapFullException("the heap is full: the Java VM has no more memory for it");
  }

  /** Most programs never outgrow the first array, which compiled code then has as a constant. */
  public long[] words() {
    return CompilerDirectives.inCompiledCode() && neverReplaced.isValid() ? firstWords : words;
  }

  /** The collector lays the space out, and replaces it to grow. */
  public void setWords(long[] replacement) {
    if (neverReplaced.isValid() && words.length == 0) {
      firstWords = replacement;
    } else {
      neverReplaced.invalidate();
      firstWords = new long[0];
    }
    words = replacement;
  }

  /** Lengthens the first array, of which a new context takes only the start. No cell moves. */
  public void extendFirstWords(int length) {
    long[] longer = newWords(length);
    System.arraycopy(words, 0, longer, 0, words.length);
    words = longer;
    firstWords = longer;
    Assumption outdated = neverReplaced;
    // The compiler's thread must not see the new assumption with the old array.
    VarHandle.storeStoreFence();
    neverReplaced = Assumption.create(outdated.getName());
    outdated.invalidate();
  }

  public int capacity() {
    return words.length / 2;
  }

  /** Makes the space hold {@code cells}, each staying at its address, if Java has the memory. */
  public void growTo(long cells) {
    if (cells > capacity()) {
      try {
        long[] larger = newWords((int) Math.min(2 * cells, MAX_WORDS));
        System.arraycopy(words, 0, larger, 0, words.length);
        setWords(larger);
      } catch (HeapFullException e) {
        // The room that is left is used up first.
      }
    }
  }

  public void tell(HeapWatcher.Event event, int address, int other) {
    if (watcher != null) {
      watcher.note(event, address, other);
    }
  }

  public void announce(String caption) {
    if (watcher != null) {
      watcher.phase(caption);
    }
  }
}
