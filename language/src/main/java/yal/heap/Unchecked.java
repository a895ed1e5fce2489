package yal.heap;

import com.oracle.truffle.api.CompilerDirectives;
import java.lang.reflect.Field;
import sun.misc.Unsafe;

/**
 * Array access that has no bounds check once compiled, where those checks would be a third of the
 * instructions. The interpreter keeps them, and it runs every node before the compiler sees it.
 */
@SuppressWarnings("removal")
final class Unchecked {
  private static final Unsafe UNSAFE = unsafe();
  private static final long FIRST = Unsafe.ARRAY_LONG_BASE_OFFSET;

  private Unchecked() {}

  /** The index comes in two parts so that a constant {@code offset} costs no instruction. */
  static long get(long[] words, long base, int offset) {
    if (CompilerDirectives.inInterpreter()) {
      return words[(int) base + offset];
    }
    return UNSAFE.getLong(exact(words), base * Long.BYTES + displacement(offset));
  }

  static void set(long[] words, long base, int offset, long word) {
    if (CompilerDirectives.inInterpreter()) {
      words[(int) base + offset] = word;
    } else {
      UNSAFE.putLong(exact(words), base * Long.BYTES + displacement(offset), word);
    }
  }

  /** The same for words kept as the bits of doubles. */
  static long get(double[] words, int base, int offset) {
    if (CompilerDirectives.inInterpreter()) {
      return Double.doubleToRawLongBits(words[base + offset]);
    }
    return UNSAFE.getLong(exact(words), (long) base * Long.BYTES + displacement(offset));
  }

  static void set(double[] words, int base, int offset, long word) {
    if (CompilerDirectives.inInterpreter()) {
      words[base + offset] = Double.longBitsToDouble(word);
    } else {
      UNSAFE.putLong(exact(words), (long) base * Long.BYTES + displacement(offset), word);
    }
  }

  private static long displacement(long offset) {
    return FIRST + offset * Long.BYTES;
  }

  /** Tells the compiler that only arrays of longs are touched, and no field. */
  private static long[] exact(long[] words) {
    return CompilerDirectives.castExact(words, long[].class);
  }

  private static double[] exact(double[] words) {
    return CompilerDirectives.castExact(words, double[].class);
  }

  private static Unsafe unsafe() {
    try {
      Field instance = Unsafe.class.getDeclaredField("theUnsafe");
      instance.setAccessible(true);
      return (Unsafe) instance.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("sun.misc.Unsafe is missing", e);
    }
  }
}
