package yal.values;

import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.heap.ValueStack;
import yal.heap.Word;

/** The values that {@link Word#MULTIPLE} stands for, until the next form makes others. */
public final class MultipleValues implements RootSet {
  public static final int LIMIT = 64;

  // The first two are fields, which compiled code can keep in registers.
  private long first = Word.NIL;
  private long second = Word.NIL;
  private final long[] others = new long[LIMIT - 2];
  private int count;

  public MultipleValues() {}

  public long of(long firstValue, long secondValue) {
    first = firstValue;
    second = secondValue;
    count = 2;
    return Word.MULTIPLE;
  }

  /** The result that has the values in {@code slots} slots, from {@code start} on. */
  public long of(ValueStack stack, int start, int slots) {
    if (slots == 1) {
      return stack.get(start);
    }
    if (slots > LIMIT) {
      throw Fault.of("a form may have at most " + LIMIT + " values");
    }
    first = slots == 0 ? Word.NIL : stack.get(start);
    second = slots == 0 ? Word.NIL : stack.get(start + 1);
    for (int i = 2; i < slots; i++) {
      others[i - 2] = stack.get(start + i);
    }
    count = slots;
    return Word.MULTIPLE;
  }

  public int count(long result) {
    return result == Word.MULTIPLE ? count : 1;
  }

  /** Value number {@code index} of a result, or NIL if it has fewer. */
  public long get(long result, int index) {
    if (result != Word.MULTIPLE) {
      return index == 0 ? result : Word.NIL;
    }
    return index == 0 ? first : index == 1 ? second : index < count ? others[index - 2] : Word.NIL;
  }

  /** Lets go of values that nothing will ask for. */
  public void clear() {
    of(Word.NIL, Word.NIL);
  }

  @Override
  public void traceRoots(Tracer tracer) {
    first = tracer.trace(first);
    second = tracer.trace(second);
    for (int i = 2; i < count; i++) {
      others[i - 2] = tracer.trace(others[i - 2]);
    }
  }

  @Override
  public void traceRecent(Tracer tracer) {
    traceRoots(tracer);
  }
}
