package yal.dialect.common.text;

import java.math.BigInteger;
import java.util.Locale;
import yal.heap.Word;
import yal.syntax.Input;
import yal.syntax.NumberSyntax;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.LispData;
import yal.values.Numbers;
import yal.values.Ratio;
import yal.values.Symbol;

/** How numbers are written: {@code -12}, {@code 1/3}, {@code 1.5}, {@code 6d-3}. */
public final class Numerals {
  static final String FLOAT_FORMAT = "*READ-DEFAULT-FLOAT-FORMAT*";
  private static final int DECIMAL = 10;
  private static final int DIGITS_IN_LONG = 18;
  private static final int LONGEST_IN_OTHER_RADIX = 100_000;

  private Numerals() {}

  static boolean isNumber(String text) {
    int start = afterSign(text, 0);
    int whole = afterDigits(text, start);
    if (whole > start && charAt(text, whole) == '/') {
      return whole + 1 < text.length() && afterDigits(text, whole + 1) == text.length();
    }
    int end = charAt(text, whole) == '.' ? afterDigits(text, whole + 1) : whole;
    if (whole == start && end <= whole + 1) {
      return false;
    }
    int exponent = afterSign(text, end + 1);
    return end == text.length()
        || ("ESFDL".indexOf(charAt(text, end)) >= 0
            && exponent < text.length()
            && afterDigits(text, exponent) == text.length());
  }

  /** Whether the text, in upper case, is an integer or a ratio in the radix. */
  static boolean isRational(String text, int radix) {
    int start = afterSign(text, 0);
    int slash = text.indexOf('/');
    for (int i = start; i < text.length(); i++) {
      if (i != slash && (text.charAt(i) > 'Z' || Character.digit(text.charAt(i), radix) < 0)) {
        return false;
      }
    }
    return start < text.length() && slash != start && slash != text.length() - 1;
  }

  /** The digits as *PRINT-RADIX* asks for them. */
  static String withRadix(String digits, int radix, boolean isRatio) {
    return switch (radix) {
      case 2 -> "#b" + digits;
      case 8 -> "#o" + digits;
      case 16 -> "#x" + digits;
      default -> radix == DECIMAL && !isRatio ? digits + "." : "#" + radix + "r" + digits;
    };
  }

  /** Whether the standard reserves the text for numbers, as it does 1A but not 1ST or 1+. */
  static boolean isLikeNumber(String text) {
    if ("0123456789+-.^_".indexOf(text.charAt(0)) < 0 || text.endsWith("+") || text.endsWith("-")) {
      return false;
    }
    boolean hasDigit = false;
    boolean followsLetter = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean isDigit = c >= '0' && c <= '9';
      boolean isLetter = c >= 'A' && c <= 'Z';
      if (isLetter ? followsLetter : !isDigit && "+-./^_".indexOf(c) < 0) {
        return false;
      }
      hasDigit |= isDigit;
      followsLetter = isLetter;
    }
    return hasDigit;
  }

  /** Of a text in upper case that {@link #isNumber}. May collect. */
  static long parse(LispData data, String text, boolean obeysFormat) {
    String digits = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    if (digits.indexOf('/') > 0 || afterDigits(digits, afterSign(digits, 0)) == digits.length()) {
      return rational(data, digits, DECIMAL);
    }
    String plain = text.replace('S', 'E').replace('F', 'E').replace('D', 'E').replace('L', 'E');
    boolean isDouble =
        text.indexOf('D') >= 0
            || text.indexOf('L') >= 0
            || (plain.equals(text) && obeysFormat && prefersDouble(data));
    return isDouble
        ? data.numbers.floating(Double.parseDouble(plain) + 0.0)
        : Numbers.single(Float.parseFloat(plain));
  }

  static long rational(LispData data, String text, int radix) {
    int slash = text.indexOf('/');
    try {
      if (slash < 0 && radix <= DECIMAL && text.length() <= DIGITS_IN_LONG) {
        return data.numbers.integer(Long.parseLong(text, radix));
      }
      BigInteger numerator = integer(slash < 0 ? text : text.substring(0, slash), radix);
      BigInteger denominator =
          slash < 0 ? BigInteger.ONE : integer(text.substring(slash + 1), radix);
      if (denominator.signum() == 0) {
        throw Fault.of(ErrorCode.R3, "this ratio divides by zero");
      }
      return slash < 0
          ? data.numbers.integer(numerator)
          : data.numbers.rational(Ratio.of(numerator, denominator));
    } catch (NumberFormatException e) {
      throw Fault.of(ErrorCode.R3, "this is not a number in base " + radix);
    }
  }

  static String ofFloat(LispData data, long number) {
    String text = javaText(data, number);
    char marker = markerOf(data, number);
    return marker == 'E'
        ? text
        : text.contains("E") ? text.replace('E', marker) : text + marker + "0";
  }

  public static char markerOf(LispData data, long number) {
    return Word.isSingleFloat(number) != prefersDouble(data)
        ? 'E'
        : Word.isSingleFloat(number) ? 'f' : 'd';
  }

  public static String ofInteger(Numbers numbers, long integer, int radix) {
    String text =
        Word.isFixnum(integer)
            ? Long.toString(Word.fixnumValue(integer), radix)
            : numbers.toInteger(integer).toString(radix);
    return radix > DECIMAL ? text.toUpperCase(Locale.ROOT) : text;
  }

  static String ofRational(Ratio value, int radix) {
    String text =
        value.numerator().toString(radix)
            + (value.denominator().equals(BigInteger.ONE)
                ? ""
                : "/" + value.denominator().toString(radix));
    return text.toUpperCase(Locale.ROOT);
  }

  /** The shortest digits that read back as this float, as Java writes them. */
  public static String javaText(LispData data, long number) {
    return Word.isSingleFloat(number)
        ? Float.toString(Word.singleFloatValue(number))
        : Double.toString(data.numbers.toDouble(number) + 0.0);
  }

  private static BigInteger integer(String text, int radix) {
    if (radix != DECIMAL && text.length() > LONGEST_IN_OTHER_RADIX) {
      throw Fault.of(ErrorCode.G1, "too many digits");
    }
    return radix == DECIMAL ? NumberSyntax.parseInteger(text) : new BigInteger(text, radix);
  }

  private static boolean prefersDouble(LispData data) {
    Symbol variable = data.symbols.find(FLOAT_FORMAT);
    long format = variable == null ? Word.NIL : variable.globalValue().get();
    String name = Word.isSymbol(format) ? data.symbols.get(format).name() : "";
    return name.equals("DOUBLE-FLOAT") || name.equals("LONG-FLOAT");
  }

  private static int charAt(String text, int index) {
    return index < text.length() ? text.charAt(index) : Input.END;
  }

  private static int afterSign(String text, int index) {
    return charAt(text, index) == '+' || charAt(text, index) == '-' ? index + 1 : index;
  }

  private static int afterDigits(String text, int index) {
    int end = index;
    while (charAt(text, end) >= '0' && charAt(text, end) <= '9') {
      end++;
    }
    return end;
  }
}
