package yal.dialect.common.text.format;

import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.text.Numerals;
import yal.dialect.common.text.Output;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Numbers;
import yal.values.Ratio;

/** FORMAT's {@code ~F}, {@code ~E}, {@code ~G} and {@code ~$}, rounded as CLISP does. */
final class FloatFormat {
  private static final int MISSING = Parameters.MISSING;

  private final Decimal shortest;
  private final double size;
  private final String sign;
  private final char marker;
  private final Parameters given;

  private FloatFormat(YalContext context, long number, boolean showsPlus, Parameters given) {
    this.given = given;
    shortest = Decimal.parse(Numerals.javaText(context.data, number));
    size = Math.abs(context.numbers.toDouble(number));
    sign = context.arithmetic.sign(number) < 0 ? "-" : showsPlus ? "+" : "";
    marker = Numerals.markerOf(context.data, number);
  }

  static String of(CommonRuntime runtime, long value, Directive directive, Parameters given) {
    YalContext context = runtime.context;
    if (!Word.isNumber(value)) {
      return Parameters.padded(
          Output.textInRadix(runtime, value, 10),
          given.count(directive.letter() == '$' ? 2 : 0, 0),
          " ");
    }
    long number =
        context.numbers.isFloat(value) ? value : Numbers.single(context.numbers.toDouble(value));
    FloatFormat format = new FloatFormat(context, number, directive.at(), given);
    int width = given.count(0, MISSING);
    return switch (directive.letter()) {
      case 'F' ->
          format.fitted(format.fixed(width, given.count(1, MISSING), given.number(2, 0)), width, 3);
      case 'E' -> format.fitted(format.exponential(width), width, 4);
      case 'G' -> format.general(width);
      default -> format.money(directive.colon());
    };
  }

  /** The parameters from {@code overflow} on are the characters for overflow and for padding. */
  private String fitted(String text, int width, int overflow) {
    return text.length() > width && width != MISSING && given.has(overflow)
        ? given.character(overflow, "").repeat(width)
        : Parameters.padded(text, width, given.character(overflow + 1, " "));
  }

  private Decimal rounded(int scale, int places) {
    Decimal value = shortest.timesTenTo(scale);
    // The shortest digits round as the exact value does, unless they end in a 5 that is cut off.
    int excess = value.isHalfway(places) ? Ratio.of(size).compareTo(shortest.exact()) : 0;
    return value.rounded(places, excess > 0 || (excess == 0 && places == 0));
  }

  private String fixed(int width, int places, int scale) {
    Decimal value = shortest.timesTenTo(scale);
    int room =
        width == MISSING
            ? Integer.MAX_VALUE
            : width - sign.length() - 1 - Math.max(0, value.exponent());
    Decimal shown =
        rounded(
            scale, places != MISSING ? places : Math.clamp(value.scale(), 0, Math.max(0, room)));
    String digits =
        shown.text(places != MISSING ? places : Math.max(shown.scale(), room > 0 ? 1 : 0));
    boolean dropsZero =
        width != MISSING
            && sign.length() + digits.length() > width
            && digits.startsWith("0")
            && digits.length() > 2;
    return sign + digits.substring(dropsZero ? 1 : 0);
  }

  private String exponential(int width) {
    int before = given.number(3, 1);
    int exponent = shortest.digits() == 0 ? 0 : shortest.exponent() - before;
    int places =
        !given.has(1)
            ? MISSING
            : before > 0 ? Math.max(0, given.count(1, 0) - before + 1) : given.count(1, 0);
    if (places != MISSING && rounded(-exponent, places).exponent() > before) {
      exponent++;
    }
    String suffix =
        given.character(6, String.valueOf(marker))
            + (exponent < 0 ? "-" : "+")
            + Parameters.padded(Integer.toString(Math.abs(exponent)), given.count(2, 0), "0");
    return fixed(width == MISSING ? width : width - suffix.length(), places, -exponent) + suffix;
  }

  private String general(int width) {
    int magnitude = shortest.exponent();
    int blanks = given.count(2, 2) + 2;
    int digits = given.count(1, Math.max(shortest.precision(), magnitude));
    if (magnitude < 0 || magnitude > digits) {
      return fitted(exponential(width), width, 4);
    }
    int rest = width == MISSING ? width : Math.max(0, width - blanks);
    return fitted(fixed(rest, digits - magnitude, 0), rest, 4) + " ".repeat(blanks);
  }

  private String money(boolean signFirst) {
    int places = given.count(0, 2);
    String digits = rounded(0, places).text(places);
    digits = digits.startsWith("0") ? digits.substring(1) : digits;
    digits = Parameters.padded(digits, given.count(1, 1) + 1 + places, "0");
    String pad = given.character(3, " ");
    return signFirst
        ? sign + Parameters.padded(digits, given.count(2, 0) - sign.length(), pad)
        : Parameters.padded(sign + digits, given.count(2, 0), pad);
  }
}
