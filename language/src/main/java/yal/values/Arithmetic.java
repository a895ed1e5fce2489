package yal.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import yal.heap.Word;

/**
 * Arithmetic on any two numbers: the slow path behind the builtins' own. One float makes the result
 * a float. Every operation may collect.
 */
public final class Arithmetic {
  private static final long ZERO = Word.fixnum(0);

  public final Complexes complexes;

  private final Numbers numbers;
  private final Conventions conventions;

  Arithmetic(Numbers numbers, Complexes complexes, Conventions conventions) {
    this.complexes = complexes;
    this.conventions = conventions;
    this.numbers = numbers;
  }

  @TruffleBoundary
  public long add(long a, long b) {
    if (areIntegers(a, b)) {
      return numbers.integer(numbers.toInteger(a).add(numbers.toInteger(b)));
    }
    if (Word.eitherIsComplex(a, b)) {
      return complexes.apply(ComplexOperator.ADD, a, b);
    }
    return eitherIsFloat(a, b)
        ? inexact(a, b, beside(a, b) + beside(b, a))
        : numbers.rational(numbers.toRatio(a).plus(numbers.toRatio(b)));
  }

  @TruffleBoundary
  public long subtract(long a, long b) {
    if (areIntegers(a, b)) {
      return numbers.integer(numbers.toInteger(a).subtract(numbers.toInteger(b)));
    }
    if (Word.eitherIsComplex(a, b)) {
      return complexes.apply(ComplexOperator.SUBTRACT, a, b);
    }
    return eitherIsFloat(a, b)
        ? inexact(a, b, beside(a, b) - beside(b, a))
        : numbers.rational(numbers.toRatio(a).minus(numbers.toRatio(b)));
  }

  @TruffleBoundary
  public long multiply(long a, long b) {
    if (Word.areFixnums(a, b)) {
      long product = a * Word.fixnumValue(b);
      if (Math.multiplyHigh(a, Word.fixnumValue(b)) == product >> (Long.SIZE - 1)) {
        return product;
      }
    }
    if (areIntegers(a, b)) {
      BigInteger x = numbers.toInteger(a);
      BigInteger y = numbers.toInteger(b);
      numbers.requireSize(x.bitLength() + y.bitLength() - 1.0);
      return numbers.integer(x.multiply(y));
    }
    if (Word.eitherIsComplex(a, b)) {
      return complexes.apply(ComplexOperator.MULTIPLY, a, b);
    }
    if (!eitherIsFloat(a, b)) {
      return numbers.rational(numbers.toRatio(a).times(numbers.toRatio(b)));
    }
    return conventions.keepsExact() && (a == ZERO || b == ZERO)
        ? ZERO
        : inexact(a, b, beside(a, b) * beside(b, a));
  }

  /** Integer division truncates towards zero. */
  @TruffleBoundary
  public long quotient(long a, long b) {
    requireDivisor(a, b);
    if (Word.areFixnums(a, b)) {
      return numbers.integer(Word.fixnumValue(a) / Word.fixnumValue(b));
    }
    if (areIntegers(a, b)) {
      return numbers.integer(numbers.toInteger(a).divide(numbers.toInteger(b)));
    }
    return eitherIsFloat(a, b) ? inexact(a, b, beside(a, b) / beside(b, a)) : divide(a, b);
  }

  /** Integer division gives a ratio. */
  @TruffleBoundary
  public long divide(long a, long b) {
    if (Word.eitherIsComplex(a, b)) {
      return complexes.apply(ComplexOperator.DIVIDE, a, b);
    }
    requireDivisor(a, b);
    if (a == ZERO) {
      return ZERO;
    }
    if (Word.areFixnums(a, b)) {
      return numbers.rational(Ratio.of(Word.fixnumValue(a), Word.fixnumValue(b)));
    }
    return eitherIsFloat(a, b)
        ? quotient(a, b)
        : numbers.rational(numbers.toRatio(a).over(numbers.toRatio(b)));
  }

  /** The remainder has the sign of {@code a}. */
  @TruffleBoundary
  public long remainder(long a, long b) {
    requireDivisor(a, b);
    return eitherIsFloat(a, b)
        ? inexact(a, b, beside(a, b) % beside(b, a))
        : exactRemainder(a, b, Rounding.TRUNCATE);
  }

  /** The modulus has the sign of {@code b}. */
  @TruffleBoundary
  public long modulus(long a, long b) {
    requireDivisor(a, b);
    if (!eitherIsFloat(a, b)) {
      return exactRemainder(a, b, Rounding.FLOOR);
    }
    double divisor = beside(b, a);
    double remainder = beside(a, b) % divisor;
    boolean differs = remainder != 0 && (remainder < 0) != (divisor < 0);
    return inexact(a, b, differs ? remainder + divisor : remainder);
  }

  private long exactRemainder(long a, long b, Rounding rounding) {
    if (Word.areFixnums(a, b)) {
      return a - b * rounding.quotient(Word.fixnumValue(a), Word.fixnumValue(b));
    }
    if (!areIntegers(a, b)) {
      return numbers.rational(rounding.divide(numbers.toRatio(a), numbers.toRatio(b)).remainder());
    }
    BigInteger x = numbers.toInteger(a);
    BigInteger y = numbers.toInteger(b);
    // Hashes and random generators mostly divide by a power of two, which only keeps the low bits.
    if (y.signum() > 0 && y.bitCount() == 1 && (x.signum() >= 0 || rounding == Rounding.FLOOR)) {
      return Word.isFixnum(b)
          ? Word.fixnum(x.longValue() & (Word.fixnumValue(b) - 1))
          : numbers.integer(x.and(y.subtract(BigInteger.ONE)));
    }
    return numbers.integer(rounding.divide(x, y).remainder());
  }

  /** An integer to a negative integer power is a quotient, and so truncates as QUOTIENT does. */
  @TruffleBoundary
  public long power(long base, long exponent) {
    if (sign(base) == 0 && sign(exponent) < 0) {
      throw divisionByZero();
    }
    if (eitherIsFloat(base, exponent)) {
      double result = Math.pow(numbers.toDouble(base), numbers.toDouble(exponent));
      if (Double.isNaN(result)) {
        throw Fault.of(ErrorCode.I2, "{} is negative and {} is a fraction", base, exponent);
      }
      return numbers.floating(result);
    }
    BigInteger x = numbers.toInteger(base);
    BigInteger n = numbers.toInteger(exponent);
    return n.signum() < 0 && x.abs().bitLength() > 1 ? ZERO : numbers.integer(power(x, n.abs()));
  }

  /** The exponent must not be negative. */
  public BigInteger power(BigInteger base, BigInteger exponent) {
    int bits = base.abs().bitLength();
    if (bits <= 1) {
      return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
    }
    numbers.requireSize((bits - 1) * exponent.doubleValue());
    return base.pow(exponent.intValueExact());
  }

  /** Whether {@link #smallPower} applies: both are fixnums, and so is the power. */
  public static boolean hasSmallPower(long base, long exponent) {
    // The size of the base is at most two to this power.
    long size = Math.abs(Word.fixnumValue(base));
    long bits = size == 0 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(size - 1);
    return Word.areFixnums(base, exponent)
        && exponent >= 0
        && exponent <= Integer.MAX_VALUE
        && bits * Word.fixnumValue(exponent) < Long.SIZE - 2;
  }

  public static long smallPower(long base, long exponent) {
    long square = Word.fixnumValue(base);
    long product = 1;
    for (long rest = Word.fixnumValue(exponent); rest != 0; rest >>= 1) {
      product *= (rest & 1) == 0 ? 1 : square;
      square *= square;
    }
    return Word.fixnum(product);
  }

  /** Compares exactly, also an integer with a float. Does not collect. */
  @TruffleBoundary
  public int compare(long a, long b) {
    if (Word.areFixnums(a, b)) {
      return Long.compare(a, b);
    }
    if (areIntegers(a, b)) {
      // A bignum is further from zero than any fixnum.
      return Word.isFixnum(b)
          ? numbers.toInteger(a).signum()
          : numbers.toInteger(a).compareTo(numbers.toInteger(b));
    }
    if (eitherIsFloat(a, b)) {
      double x = numbers.toDouble(a);
      double y = numbers.toDouble(b);
      if (x != y || (isExactly(a, x) && isExactly(b, y))) {
        return x < y ? -1 : x > y ? 1 : 0;
      }
    }
    return numbers.toRatio(a).compareTo(numbers.toRatio(b));
  }

  /** Whether two numbers, which may be complex, have the same value. Does not collect. */
  @TruffleBoundary
  public boolean haveSameValue(long a, long b) {
    return compare(complexes.realPart(a), complexes.realPart(b)) == 0
        && compare(complexes.imaginaryPart(a), complexes.imaginaryPart(b)) == 0;
  }

  /** EQL of two complex numbers. Does not collect. */
  @TruffleBoundary
  public boolean haveEqualParts(long a, long b) {
    return areEqual(complexes.realPart(a), complexes.realPart(b))
        && areEqual(complexes.imaginaryPart(a), complexes.imaginaryPart(b));
  }

  /** EQUAL of two real numbers, within the dialect's tolerance for floats. Does not collect. */
  @TruffleBoundary
  public boolean areEqual(long a, long b) {
    if (conventions.keepsExact()) {
      return numbers.isFloat(a) == numbers.isFloat(b)
          && Word.isSingleFloat(a) == Word.isSingleFloat(b)
          && compare(a, b) == 0;
    }
    return compare(a, b) == 0
        || (eitherIsFloat(a, b)
            && Math.abs(numbers.toDouble(a) - numbers.toDouble(b)) < conventions.floatTolerance());
  }

  /** -1, 0 or 1. Does not collect. */
  @TruffleBoundary
  public int sign(long number) {
    if (Word.isFixnum(number)) {
      return Long.signum(number);
    }
    return numbers.isFloat(number)
        ? (int) Math.signum(numbers.toDouble(number))
        : numbers.toRatio(number).numerator().signum();
  }

  /** As in CLISP, a single float and a double make a single, which claims no false precision. */
  private long inexact(long a, long b, double result) {
    return Word.isSingleFloat(a) || Word.isSingleFloat(b)
        ? Numbers.single(result)
        : numbers.floating(result);
  }

  /** A rational is first rounded to the format of the float that it meets. */
  private double beside(long number, long other) {
    return Word.isSingleFloat(other) && !numbers.isFloat(number)
        ? (float) numbers.towardSingle(number)
        : numbers.toDouble(number);
  }

  /** Whether it is plain that {@code number} lost nothing in becoming {@code value}. */
  private boolean isExactly(long number, double value) {
    return Word.isFixnum(number)
        ? (long) value == Word.fixnumValue(number)
        : numbers.isFloat(number);
  }

  private boolean areIntegers(long a, long b) {
    return numbers.isInteger(a) && numbers.isInteger(b);
  }

  private boolean eitherIsFloat(long a, long b) {
    Numbers.require(a);
    Numbers.require(b);
    return numbers.isFloat(a) || numbers.isFloat(b);
  }

  /** Error I3 unless both are numbers, and G1 if the divisor is zero. */
  public void requireDivisor(long dividend, long divisor) {
    Numbers.require(dividend);
    if (sign(divisor) == 0) {
      throw divisionByZero();
    }
  }

  public static Fault divisionByZero() {
    return Fault.of(ErrorCode.G1, "division by zero");
  }
}
