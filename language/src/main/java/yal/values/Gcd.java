package yal.values;

import java.math.BigInteger;

/**
 * Greatest common divisors. Large numbers go by Lehmer's method: Euclid's steps are worked out on
 * the leading bits alone, and then applied to the whole numbers in one pass.
 */
public final class Gcd {
  private static final int LEADING_BITS = 62;
  private static final long DIGIT_MASK = 0xFFFF_FFFFL;

  /** A factor below this, times a digit, plus a carry, fits in a long. */
  private static final long FACTOR_LIMIT = 1L << 31;

  /** Digits of 32 bits, the lowest first. */
  private int[] larger;

  private int[] smaller;

  /** How many digits the larger number has. */
  private int length;

  private Gcd(BigInteger a, BigInteger b) {
    length = Math.ceilDiv(a.bitLength(), Integer.SIZE);
    larger = digitsOf(a, length);
    smaller = digitsOf(b, length);
  }

  /** Neither number may be {@link Long#MIN_VALUE}. */
  public static long of(long a, long b) {
    long x = Math.min(Math.abs(a), Math.abs(b));
    long y = Math.max(Math.abs(a), Math.abs(b));
    if (x == 0) {
      return y;
    }
    // One division evens out the sizes. After it, shifts and subtractions are faster.
    y %= x;
    int twos = Long.numberOfTrailingZeros(x | y);
    x >>= Long.numberOfTrailingZeros(x);
    while (y != 0) {
      y >>= Long.numberOfTrailingZeros(y);
      long difference = y - x;
      x = Math.min(x, y);
      y = Math.abs(difference);
    }
    return x << twos;
  }

  public static BigInteger of(BigInteger a, BigInteger b) {
    if (fitsWord(a) && fitsWord(b)) {
      return BigInteger.valueOf(of(a.longValue(), b.longValue()));
    }
    if (a.signum() == 0 || b.signum() == 0) {
      return a.add(b).abs();
    }
    BigInteger x = a.abs().shiftRight(a.getLowestSetBit());
    BigInteger y = b.abs().shiftRight(b.getLowestSetBit());
    return ofOrdered(x.max(y), x.min(y))
        .shiftLeft(Math.min(a.getLowestSetBit(), b.getLowestSetBit()));
  }

  private static BigInteger ofOrdered(BigInteger larger, BigInteger smaller) {
    BigInteger a = larger;
    BigInteger b = smaller;
    while (!fitsWord(b)) {
      if (a.bitLength() - b.bitLength() < Integer.SIZE) {
        Gcd pair = new Gcd(a, b);
        pair.reduce();
        a = pair.valueOf(pair.larger);
        b = pair.valueOf(pair.smaller);
      }
      if (!fitsWord(b)) {
        BigInteger remainder = a.remainder(b);
        a = b;
        b = remainder;
      }
    }
    long word = b.longValue();
    if (word <= 1) {
      return word == 0 ? a : b;
    }
    return BigInteger.valueOf(of(word, fitsWord(a) ? a.longValue() : a.remainder(b).longValue()));
  }

  private static boolean fitsWord(BigInteger n) {
    return n.bitLength() < Long.SIZE - 1;
  }

  /** Goes on until the numbers are small, or the next quotient is too large to guess. */
  private void reduce() {
    while (length > 2 && takeSteps()) {
      while (larger[length - 1] == 0 && smaller[length - 1] == 0) {
        length--;
      }
      int top = length - 1;
      while (top > 0 && larger[top] == smaller[top]) {
        top--;
      }
      if (Integer.compareUnsigned(larger[top], smaller[top]) < 0) {
        int[] other = larger;
        larger = smaller;
        smaller = other;
      }
    }
  }

  /** Takes as many of Euclid's steps as the leading bits allow, and says whether there was any. */
  private boolean takeSteps() {
    int zeros = Integer.numberOfLeadingZeros(larger[length - 1]);
    long x = leadingBits(larger, zeros);
    long y = leadingBits(smaller, zeros);
    // Of the numbers a and b that we began with, x is xa * a + xb * b, and y is ya * a + yb * b.
    long xa = 1;
    long xb = 0;
    long ya = 0;
    long yb = 1;
    while (y != 0) {
      long quotient = x / y;
      long remainder = x - quotient * y;
      long nextA = xa - quotient * ya;
      long nextB = xb - quotient * yb;
      // The bits left out change a remainder by less than its factor, so this keeps it positive.
      if (Math.abs(nextB) > remainder || Math.abs(nextB) >= FACTOR_LIMIT) {
        break;
      }
      x = y;
      xa = ya;
      xb = yb;
      y = remainder;
      ya = nextA;
      yb = nextB;
    }
    if (xb != 0) {
      combine(xa, xb, ya, yb);
    }
    return xb != 0;
  }

  private void combine(long xa, long xb, long ya, long yb) {
    int[] as = larger;
    int[] bs = smaller;
    long x = 0;
    long y = 0;
    for (int i = 0; i < length; i++) {
      long a = as[i] & DIGIT_MASK;
      long b = bs[i] & DIGIT_MASK;
      x = (x >> Integer.SIZE) + (xa * a + xb * b);
      y = (y >> Integer.SIZE) + (ya * a + yb * b);
      as[i] = (int) x;
      bs[i] = (int) y;
    }
  }

  private long leadingBits(int[] digits, int zeros) {
    long high = (long) digits[length - 1] << Integer.SIZE | (digits[length - 2] & DIGIT_MASK);
    long low = (digits[length - 3] & DIGIT_MASK) >>> (Integer.SIZE - zeros);
    return (high << zeros | low) >>> (Long.SIZE - LEADING_BITS);
  }

  private static int[] digitsOf(BigInteger n, int length) {
    byte[] bytes = n.toByteArray();
    int[] digits = new int[length];
    int count = Math.min(bytes.length, length * Integer.BYTES);
    for (int i = 0; i < count; i++) {
      digits[i >> 2] |= (bytes[bytes.length - 1 - i] & 0xFF) << ((i & 3) * Byte.SIZE);
    }
    return digits;
  }

  private BigInteger valueOf(int[] digits) {
    byte[] bytes = new byte[length * Integer.BYTES];
    for (int i = 0; i < bytes.length; i++) {
      bytes[bytes.length - 1 - i] = (byte) (digits[i >> 2] >>> ((i & 3) * Byte.SIZE));
    }
    return new BigInteger(1, bytes);
  }
}
