package yal.values;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in its lowest terms. The denominator is positive, and may be one. Operations
 * cancel common factors before they multiply, which keeps the GCDs small.
 */
public record Ratio(BigInteger numerator, BigInteger denominator) implements Comparable<Ratio> {
  private static final int FRACTION_BITS = Double.PRECISION - 1;

  public static Ratio of(BigInteger numerator, BigInteger denominator) {
    BigInteger common = Gcd.of(numerator, denominator);
    return signed(without(numerator, common), without(denominator, common));
  }

  /** Neither part may be {@link Long#MIN_VALUE}. */
  public static Ratio of(long numerator, long denominator) {
    long common = Long.signum(denominator) * Gcd.of(numerator, denominator);
    return new Ratio(
        BigInteger.valueOf(numerator / common), BigInteger.valueOf(denominator / common));
  }

  public static Ratio of(BigInteger integer) {
    return new Ratio(integer, BigInteger.ONE);
  }

  public static Ratio of(double value) {
    if (value == 0) {
      return of(BigInteger.ZERO);
    }
    int exponent = Math.getExponent(value) - FRACTION_BITS;
    long digits = (long) Math.scalb(value, -exponent);
    int twos = Long.numberOfTrailingZeros(digits);
    BigInteger odd = BigInteger.valueOf(digits >> twos);
    return exponent + twos >= 0
        ? of(odd.shiftLeft(exponent + twos))
        : new Ratio(odd, BigInteger.ONE.shiftLeft(-exponent - twos));
  }

  public boolean isInteger() {
    return isOne(denominator);
  }

  public Ratio plus(Ratio other) {
    if (isSmall() && other.isSmall()) {
      return of(above() * other.below() + other.above() * below(), below() * other.below());
    }
    BigInteger shared = Gcd.of(denominator, other.denominator);
    BigInteger own = without(denominator, shared);
    BigInteger sum =
        product(numerator, without(other.denominator, shared)).add(product(other.numerator, own));
    // Only a factor of both denominators can divide the sum.
    BigInteger common = Gcd.of(sum, shared);
    return new Ratio(without(sum, common), product(own, without(other.denominator, common)));
  }

  public Ratio minus(Ratio other) {
    return plus(other.negated());
  }

  public Ratio times(Ratio other) {
    if (isSmall() && other.isSmall()) {
      return of(above() * other.above(), below() * other.below());
    }
    BigInteger first = Gcd.of(numerator, other.denominator);
    BigInteger second = Gcd.of(other.numerator, denominator);
    return new Ratio(
        product(without(numerator, first), without(other.numerator, second)),
        product(without(denominator, second), without(other.denominator, first)));
  }

  /** The other must not be zero. */
  public Ratio over(Ratio other) {
    return times(other.reciprocal());
  }

  /** This must not be zero. */
  public Ratio reciprocal() {
    return signed(denominator, numerator);
  }

  public int signum() {
    return numerator.signum();
  }

  public Ratio negated() {
    return new Ratio(numerator.negate(), denominator);
  }

  /** The square root, if that is rational. */
  public @Nullable Ratio exactSqrt() {
    if (signum() < 0) {
      return null;
    }
    BigInteger[] above = numerator.sqrtAndRemainder();
    BigInteger[] below = denominator.sqrtAndRemainder();
    return above[1].signum() == 0 && below[1].signum() == 0 ? new Ratio(above[0], below[0]) : null;
  }

  /** The nearest double, or an infinity. */
  public double toDouble() {
    if (numerator.bitLength() <= Double.PRECISION && denominator.bitLength() <= Double.PRECISION) {
      return (double) above() / (double) below();
    }
    BigInteger size = numerator.abs();
    int exponent = size.bitLength() - denominator.bitLength();
    if (size.shiftRight(exponent).compareTo(denominator) < 0) {
      exponent--;
    }
    int lastPlace = Math.max(exponent, Double.MIN_EXPONENT) - FRACTION_BITS;
    BigInteger digits =
        Rounding.ROUND
            .divide(
                numerator.shiftLeft(Math.max(0, -lastPlace)),
                denominator.shiftLeft(Math.max(0, lastPlace)))
            .quotient();
    return Math.scalb(digits.doubleValue(), lastPlace);
  }

  @Override
  public int compareTo(Ratio other) {
    if (isSmall() && other.isSmall()) {
      return Long.compare(above() * other.below(), other.above() * below());
    }
    if (numerator.signum() != other.numerator.signum()) {
      return Integer.compare(numerator.signum(), other.numerator.signum());
    }
    return product(numerator, other.denominator).compareTo(product(other.numerator, denominator));
  }

  /** A multiplication that does not copy a number to multiply it by one. */
  static BigInteger product(BigInteger a, BigInteger b) {
    return isOne(a) ? b : isOne(b) ? a : a.multiply(b);
  }

  /** Whether a sum of two products of such parts fits in a long. */
  private boolean isSmall() {
    return numerator.bitLength() < Integer.SIZE && denominator.bitLength() < Integer.SIZE;
  }

  private long above() {
    return numerator.longValue();
  }

  private long below() {
    return denominator.longValue();
  }

  private static Ratio signed(BigInteger numerator, BigInteger denominator) {
    return denominator.signum() < 0
        ? new Ratio(numerator.negate(), denominator.negate())
        : new Ratio(numerator, denominator);
  }

  private static BigInteger without(BigInteger n, BigInteger factor) {
    int twos = factor.getLowestSetBit();
    BigInteger odd = factor.shiftRight(twos);
    return isOne(odd) ? n.shiftRight(twos) : n.shiftRight(twos).divide(odd);
  }

  private static boolean isOne(BigInteger n) {
    return n.equals(BigInteger.ONE);
  }
}
