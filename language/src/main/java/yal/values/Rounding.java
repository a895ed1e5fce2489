package yal.values;

import java.math.BigInteger;

/** The four ways to make a quotient an integer. No divisor may be zero. */
public enum Rounding {
  FLOOR,
  CEILING,
  TRUNCATE,
  /** To the nearest integer, and from halfway to the even one. */
  ROUND;

  /** The dividend is {@code quotient * divisor + remainder}. */
  public record Result<T>(BigInteger quotient, T remainder) {}

  public double round(double value) {
    if (this == ROUND) {
      return Math.rint(value);
    }
    return this == FLOOR || (this == TRUNCATE && value >= 0) ? Math.floor(value) : Math.ceil(value);
  }

  /** For numbers within the range of fixnums. */
  public long quotient(long a, long b) {
    long quotient = a / b;
    long remainder = a - quotient * b;
    boolean isNegative = (a ^ b) < 0;
    int half = Long.compare(2 * Math.abs(remainder), Math.abs(b));
    if (remainder != 0 && leavesZero(isNegative, half, (quotient & 1) != 0)) {
      return isNegative ? quotient - 1 : quotient + 1;
    }
    return quotient;
  }

  public Result<BigInteger> divide(BigInteger a, BigInteger b) {
    BigInteger[] truncated = a.divideAndRemainder(b);
    BigInteger quotient = truncated[0];
    BigInteger remainder = truncated[1];
    boolean isNegative = a.signum() != b.signum();
    int half = this == ROUND ? remainder.abs().shiftLeft(1).compareTo(b.abs()) : 0;
    if (remainder.signum() == 0 || !leavesZero(isNegative, half, quotient.testBit(0))) {
      return new Result<>(quotient, remainder);
    }
    return isNegative
        ? new Result<>(quotient.subtract(BigInteger.ONE), remainder.add(b))
        : new Result<>(quotient.add(BigInteger.ONE), remainder.subtract(b));
  }

  public Result<Ratio> divide(Ratio a, Ratio b) {
    Result<BigInteger> scaled =
        divide(
            Ratio.product(a.numerator(), b.denominator()),
            Ratio.product(a.denominator(), b.numerator()));
    // To take an integer from a ratio leaves it in its lowest terms.
    Ratio remainder =
        b.isInteger()
            ? new Ratio(scaled.remainder, a.denominator())
            : Ratio.of(scaled.remainder, Ratio.product(a.denominator(), b.denominator()));
    return new Result<>(scaled.quotient, remainder);
  }

  /**
   * Whether a truncated quotient that left a remainder must go one further from zero.
   *
   * @param half how the remainder compares with half the divisor, both without their signs
   */
  private boolean leavesZero(boolean isNegative, int half, boolean isOdd) {
    if (this == ROUND) {
      return half > 0 || (half == 0 && isOdd);
    }
    return isNegative ? this == FLOOR : this == CEILING;
  }
}
