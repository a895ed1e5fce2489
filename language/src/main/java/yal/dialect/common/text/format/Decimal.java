package yal.dialect.common.text.format;

import java.math.BigInteger;
import yal.values.Ratio;

/**
 * The size of a float in decimal digits: 12.5 has the digits 125 and the scale 1. It stands in for
 * {@code BigDecimal}, whose first use computes 5 to the 65,536th on a cold JVM.
 *
 * @param digits at most 18, and without zeros at their end
 */
record Decimal(long digits, int scale) {
  private static final int MOST_DIGITS = 18;

  Decimal {
    while (digits != 0 && digits % 10 == 0) {
      digits /= 10;
      scale--;
    }
    scale = digits == 0 ? 0 : scale;
  }

  /** Of a float as Java writes it, such as {@code -1.25E-7}. */
  static Decimal parse(String text) {
    int marker = text.indexOf('E');
    int end = marker < 0 ? text.length() : marker;
    int exponent = marker < 0 ? 0 : Integer.parseInt(text.substring(marker + 1));
    long digits = Long.parseLong(text.substring(0, end).replace(".", ""));
    return new Decimal(Math.abs(digits), end - text.indexOf('.') - 1 - exponent);
  }

  int precision() {
    return Long.toString(digits).length();
  }

  /** The number of digits before the point. Below 0.1 it is negative. */
  int exponent() {
    return digits == 0 ? 0 : precision() - scale;
  }

  Decimal timesTenTo(int power) {
    return new Decimal(digits, scale - power);
  }

  /** Whether it lies just between two numbers of so many places. */
  boolean isHalfway(int places) {
    return scale == places + 1 && digits % 10 == 5;
  }

  Decimal rounded(int places, boolean halfUp) {
    int cut = scale - places;
    if (cut <= 0) {
      return this;
    }
    if (cut > MOST_DIGITS) {
      return new Decimal(0, 0);
    }
    long unit = Math.powExact(10L, cut);
    return new Decimal((digits + unit / 2 - (halfUp ? 0 : 1)) / unit, places);
  }

  Ratio exact() {
    BigInteger whole = BigInteger.valueOf(digits);
    BigInteger power = BigInteger.TEN.pow(Math.abs(scale));
    return scale > 0 ? Ratio.of(whole, power) : Ratio.of(whole.multiply(power));
  }

  /** With a digit before the point, and so many after it, which must hold all of them. */
  String text(int places) {
    String all = Parameters.padded(digits + "0".repeat(places - scale), places + 1, "0");
    int point = all.length() - places;
    return all.substring(0, point) + "." + all.substring(point);
  }
}
