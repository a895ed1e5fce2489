package yal.syntax;

import java.math.BigInteger;
import java.util.function.IntUnaryOperator;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Numbers;

/** How numbers are written: {@code -12}, {@code 1.5}, {@code .5}, {@code 2.}, {@code 6E-3}. */
public final class NumberSyntax {
  private static final int DIGITS_PARSED_DIRECTLY = 1000;

  private static final int MOST_DIGITS = (int) (Numbers.MAX_BITS * Math.log10(2)) + 2;

  private NumberSyntax() {}

  /** How many of the characters at 0, 1, 2 and so on make a number. */
  public static int length(IntUnaryOperator charAt) {
    int first = afterSign(charAt, 0);
    int end = afterDigits(charAt, first);
    if (charAt.applyAsInt(end) == '.') {
      int fractionEnd = afterDigits(charAt, end + 1);
      boolean hasFraction = fractionEnd > end + 1;
      // The dot of (1.A) or (1.(2)) makes a pair.
      int follower = charAt.applyAsInt(fractionEnd);
      boolean standsAlone = Tokenizer.endsAtom(follower) && follower != '(' && follower != '[';
      if (hasFraction || (end > first && standsAlone)) {
        end = fractionEnd;
      }
    }
    if (end == first) {
      return 0;
    }
    if (Character.toUpperCase(charAt.applyAsInt(end)) == 'E') {
      int exponent = afterSign(charAt, end + 1);
      int exponentEnd = afterDigits(charAt, exponent);
      return exponentEnd > exponent ? exponentEnd : end;
    }
    return end;
  }

  public static boolean isInteger(CharSequence number) {
    for (int i = 0; i < number.length(); i++) {
      if (".eE".indexOf(number.charAt(i)) >= 0) {
        return false;
      }
    }
    return true;
  }

  /** Splits long numbers in halves, because BigInteger's own parser takes quadratic time. */
  public static BigInteger parseInteger(String number) {
    if (number.length() > MOST_DIGITS) {
      throw Fault.of(ErrorCode.G1, "this number has too many digits");
    }
    if (number.length() <= DIGITS_PARSED_DIRECTLY) {
      return new BigInteger(number);
    }
    if (number.charAt(0) == '-') {
      return parseInteger(number.substring(1)).negate();
    }
    int half = number.length() / 2;
    BigInteger scale = BigInteger.TEN.pow(number.length() - half);
    return parseInteger(number.substring(0, half))
        .multiply(scale)
        .add(parseInteger(number.substring(half)));
  }

  private static int afterSign(IntUnaryOperator charAt, int index) {
    int c = charAt.applyAsInt(index);
    return c == '+' || c == '-' ? index + 1 : index;
  }

  private static int afterDigits(IntUnaryOperator charAt, int index) {
    int end = index;
    while (charAt.applyAsInt(end) >= '0' && charAt.applyAsInt(end) <= '9') {
      end++;
    }
    return end;
  }
}
