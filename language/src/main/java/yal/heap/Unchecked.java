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
    return UNSAFE.getLong(exact(words), base * Long.BYTES + (FIRST + (long) offset * Long.BYTES));
  }

  static void set(long[] words, long base, int offset, long word) {
    if (CompilerDirectives.inInterpreter()) {
      words[(int) base + offset] = word;
    } else {
      UNSAFE.putLong(exact(words), base * Long.BYTES + (FIRST + (long) offset * Long.BYTES), word);
    }
  }

  /** Tells the compiler that only arrays of longs are touched, and no field. */
  private static long[] exact(long[] words) {
    return CompilerDirectives.castExact(words, long[].class);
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
