package yal.values;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Word;

/**
 * Converts between Lisp numbers and Java's. An integer or float has one representation: in the word
 * if it fits, else in the object table. Making a number may collect.
 */
public final class Numbers {
  /** The most bits an integer may have: about twenty million digits. */
  public static final int MAX_BITS = 1 << 26;

  /** An integer of this size costs so little that the heap is asked only once it is there. */
  private static final int QUICKLY_MADE_BITS = 1 << 14;

  private static final int BOX_BULK = 4;

  private static final class LargeNumber extends HeapObject {
    final Object value;

    LargeNumber(Object value) {
      this.value = value;
    }

    @Override
    public long word() {
      return Word.largeNumber(index());
    }
  }

  private final Heap heap;

  Numbers(Heap heap) {
    this.heap = heap;
  }

  public boolean isInteger(long word) {
    return Word.isFixnum(word) || (Word.isLargeNumber(word) && large(word) instanceof BigInteger);
  }

  public boolean isFloat(long word) {
    return Word.isSmallFloat(word)
        || Word.isSingleFloat(word)
        || (Word.isLargeNumber(word) && large(word) instanceof Double);
  }

  public boolean isRatio(long word) {
    return Word.isLargeNumber(word) && large(word) instanceof Ratio;
  }

  /** The exact value of any number; error I3 for anything else. */
  @TruffleBoundary
  public Ratio toRatio(long word) {
    if (isRatio(word)) {
      return (Ratio) large(word);
    }
    return isFloat(word) ? Ratio.of(toDouble(word)) : Ratio.of(toInteger(word));
  }

  /** An integer if the denominator is one. */
  @TruffleBoundary
  public long rational(Ratio value) {
    if (value.isInteger()) {
      return integer(value.numerator());
    }
    int bits = value.numerator().bitLength() + value.denominator().bitLength();
    requireBits(bits);
    return box(value, bits);
  }

  /** The nearest single float; error G1 if there is none. */
  public static long single(double value) {
    return single((float) value);
  }

  public static long single(float value) {
    if (!Float.isFinite(value)) {
      CompilerDirectives.transferToInterpreter();
      throw outOfRange();
    }
    return Word.singleFloat(value);
  }

  private static Fault outOfRange() {
    return Fault.of(ErrorCode.G1, "the result is out of the range of floats");
  }

  /** Error I3 unless {@code word} is a real number. */
  public static void require(long word) {
    if (!Word.isNumber(word)) {
      CompilerDirectives.transferToInterpreter();
      throw Word.isComplex(word)
          ? Fault.of(ErrorCode.I3, "{} is not a real number", word).expecting("REAL")
          : Fault.of(ErrorCode.I3, "{} is not a number", word).expecting("NUMBER");
    }
  }

  /** The value of an integer; error I3 or I4 for anything else. */
  @TruffleBoundary
  public BigInteger toInteger(long word) {
    if (Word.isFixnum(word)) {
      return BigInteger.valueOf(Word.fixnumValue(word));
    }
    require(word);
    if (Word.isLargeNumber(word) && large(word) instanceof BigInteger integer) {
      return integer;
    }
    throw Fault.of(ErrorCode.I4, "{} is not an integer", word).expecting("INTEGER");
  }

  /** The value of a non-negative integer, with anything too large to count to cut down. */
  public int toCount(long word) {
    if (Word.isFixnum(word) && word >= 0) {
      return (int) Math.min(Word.fixnumValue(word), Integer.MAX_VALUE);
    }
    return largeCount(word);
  }

  /** The value of any number; error I3 for anything else. */
  public double toDouble(long word) {
    if (Word.isSmallFloat(word)) {
      return Word.smallFloatValue(word);
    }
    if (Word.isSingleFloat(word)) {
      return Word.singleFloatValue(word);
    }
    return Word.isFixnum(word) ? (double) Word.fixnumValue(word) : largeToDouble(word);
  }

  /**
   * A double that rounds to the single float nearest to the number. The nearest double may not: it
   * can lie halfway between two singles where a rational does not.
   */
  public double towardSingle(long word) {
    double value = toDouble(word);
    boolean isExact = Word.isFixnum(word) ? (int) word == word : !Word.isLargeNumber(word);
    return isExact ? value : besideTie(word, value);
  }

  public long integer(long value) {
    return Word.fitsFixnum(value) ? Word.fixnum(value) : largeInteger(value);
  }

  @TruffleBoundary
  public long integer(BigInteger value) {
    if (value.bitLength() < Long.SIZE - 1) {
      return Word.fixnum(value.longValue());
    }
    requireBits(value.bitLength());
    return box(value, value.bitLength());
  }

  /** Error G1 for an infinity or NaN. */
  @TruffleBoundary
  public long floating(double value) {
    if (Word.fitsSmallFloat(value)) {
      return Word.smallFloat(value);
    }
    if (!Double.isFinite(value)) {
      throw outOfRange();
    }
    return box(value, Double.SIZE);
  }

  /** Refuses an integer that would be too large, before time and memory go into it. May collect. */
  public void requireSize(double bits) {
    requireBits(bits);
    if (bits > QUICKLY_MADE_BITS) {
      heap.makeRoomFor(weight((int) bits));
    }
  }

  private static void requireBits(double bits) {
    if (bits > MAX_BITS) {
      throw Fault.of(ErrorCode.G1, "an integer may have at most " + MAX_BITS + " bits");
    }
  }

  @TruffleBoundary
  private int largeCount(long word) {
    if (toInteger(word).signum() < 0) {
      throw Fault.of("{} is negative", word).expecting("(INTEGER 0)");
    }
    return Integer.MAX_VALUE;
  }

  @TruffleBoundary
  private double largeToDouble(long word) {
    require(word);
    return large(word) instanceof Ratio ratio
        ? ratio.toDouble()
        : ((Number) large(word)).doubleValue();
  }

  @TruffleBoundary
  private long largeInteger(long value) {
    return integer(BigInteger.valueOf(value));
  }

  @TruffleBoundary
  private double besideTie(long number, double nearest) {
    int spareBits = Double.PRECISION - Float.PRECISION - 1;
    if (!Double.isFinite(nearest)
        || Long.numberOfTrailingZeros(Double.doubleToRawLongBits(nearest)) < spareBits) {
      return nearest;
    }
    int side = toRatio(number).compareTo(Ratio.of(nearest));
    return side == 0 ? nearest : side > 0 ? Math.nextUp(nearest) : Math.nextDown(nearest);
  }

  private Object large(long word) {
    return ((LargeNumber) heap.object(word)).value;
  }

  private long box(Object value, int bits) {
    heap.makeRoomFor(weight(bits));
    return heap.addYoung(new LargeNumber(value), weight(bits), BOX_BULK).word();
  }

  private static int weight(int bits) {
    return 2 + bits / Byte.SIZE / Heap.CELL_BYTES;
  }
}
