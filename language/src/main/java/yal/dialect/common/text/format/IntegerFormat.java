package yal.dialect.common.text.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.text.Numerals;
import yal.dialect.common.text.Output;
import yal.values.Numbers;

/** FORMAT's {@code ~D}, {@code ~B}, {@code ~O}, {@code ~X} and {@code ~R}. */
final class IntegerFormat {
  private static final List<String> UNITS =
      List.of(
          "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
              .split(" "));
  private static final List<String> TENS =
      List.of("twenty thirty forty fifty sixty seventy eighty ninety".split(" "));
  private static final List<String> POWERS =
      List.of(
          "thousand million billion trillion quadrillion quintillion sextillion septillion octillion nonillion decillion"
              .split(" "));
  private static final Map<String, String> ORDINALS =
      Map.of(
          "one", "first", "two", "second", "three", "third", "five", "fifth", "eight", "eighth",
          "nine", "ninth", "twelve", "twelfth");
  private static final List<String> ROMAN = List.of("M CM D CD C XC L XL X IX V IV I".split(" "));
  private static final List<Integer> ROMAN_VALUES =
      List.of(1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1);
  private static final BigInteger THOUSAND = BigInteger.valueOf(1000);

  private IntegerFormat() {}

  static String of(CommonRuntime runtime, long value, Directive directive, Parameters given) {
    Numbers numbers = runtime.context.numbers;
    boolean hasRadix = directive.letter() == 'R';
    if (hasRadix && !given.has(0)) {
      BigInteger n = numbers.toInteger(value);
      return directive.at()
          ? roman(n, directive.colon())
          : directive.colon()
              ? ordinal(cardinal(n).replaceFirst("(.*) and ([a-z-]*)$", "$1 $2"))
              : cardinal(n);
    }
    int shift = hasRadix ? 1 : 0;
    int radix =
        switch (directive.letter()) {
          case 'D' -> 10;
          case 'B' -> 2;
          case 'O' -> 8;
          case 'X' -> 16;
          default -> given.number(0, 0);
        };
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw Directive.mistake("a radix must be from 2 to 36");
    }
    if (!numbers.isInteger(value)) {
      return Parameters.padded(
          Output.textInRadix(runtime, value, radix),
          given.count(shift, 0),
          given.character(shift + 1, " "));
    }
    String text = Numerals.ofInteger(numbers, value, radix);
    int group = Math.max(1, given.limit(shift + 3, 3));
    if (directive.colon()) {
      text = grouped(text, group, given.character(shift + 2, ","));
    }
    return Parameters.padded(
        directive.at() && !text.startsWith("-") ? "+" + text : text,
        given.count(shift, 0),
        given.character(shift + 1, " "));
  }

  private static String grouped(String number, int group, String separator) {
    int firstDigit = number.startsWith("-") ? 1 : 0;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < number.length(); i++) {
      if (i > firstDigit && (number.length() - i) % group == 0) {
        text.append(separator);
      }
      text.append(number.charAt(i));
    }
    return text.toString();
  }

  private static String cardinal(BigInteger n) {
    if (n.signum() <= 0) {
      return n.signum() == 0 ? UNITS.getFirst() : "minus " + cardinal(n.negate());
    }
    List<String> groups = new ArrayList<>();
    BigInteger rest = n;
    for (int power = 0; rest.signum() > 0; power++, rest = rest.divide(THOUSAND)) {
      if (power > POWERS.size()) {
        throw Directive.mistake("this number is too large for words");
      }
      int group = rest.mod(THOUSAND).intValue();
      if (group > 0) {
        groups.addFirst(belowThousand(group) + (power == 0 ? "" : " " + POWERS.get(power - 1)));
      }
    }
    return String.join(", ", groups);
  }

  private static String belowThousand(int n) {
    if (n >= 100) {
      return UNITS.get(n / 100)
          + " hundred"
          + (n % 100 == 0 ? "" : " and " + belowThousand(n % 100));
    }
    return n < UNITS.size()
        ? UNITS.get(n)
        : TENS.get(n / 10 - 2) + (n % 10 == 0 ? "" : "-" + UNITS.get(n % 10));
  }

  private static String ordinal(String cardinal) {
    int start = Math.max(cardinal.lastIndexOf(' '), cardinal.lastIndexOf('-')) + 1;
    String last = cardinal.substring(start);
    return cardinal.substring(0, start)
        + ORDINALS.getOrDefault(last, last.replaceFirst("y$", "ie") + "th");
  }

  private static String roman(BigInteger n, boolean onlyAdds) {
    int bound = onlyAdds ? 5000 : 4000;
    if (n.signum() <= 0 || n.doubleValue() >= bound) {
      throw Directive.mistake("Roman numerals go from 1 to " + (bound - 1));
    }
    StringBuilder text = new StringBuilder();
    int rest = n.intValue();
    for (int i = 0; i < ROMAN.size(); i += onlyAdds ? 2 : 1) {
      text.repeat(ROMAN.get(i), rest / ROMAN_VALUES.get(i));
      rest %= ROMAN_VALUES.get(i);
    }
    return text.toString();
  }
}
