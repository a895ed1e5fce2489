package yal.dialect.common.data;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.values.Fault;

/** Where RANDOM has got to. The generator is SplitMix64, since Java's own cannot be copied. */
public final class RandomState extends HeapObject implements RandomGenerator {
  private long state;

  public RandomState(long state) {
    this.state = state;
  }

  public static RandomState unpredictable() {
    return new RandomState(new SplittableRandom().nextLong());
  }

  public static RandomState require(Heap heap, long word) {
    if (Word.isObject(word) && heap.object(word) instanceof RandomState random) {
      return random;
    }
    throw Fault.of("{} is not a random state", word == Word.UNBOUND ? Word.NIL : word);
  }

  /** All that there is to it. */
  public long bits() {
    return state;
  }

  public RandomState copy() {
    return new RandomState(state);
  }

  @Override
  public long nextLong() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  @Override
  public String toString() {
    return "RANDOM-STATE";
  }
}
