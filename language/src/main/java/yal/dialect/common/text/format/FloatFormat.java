package yal.dialect.common.text.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.text.Numerals;
import yal.dialect.common.text.Output;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Numbers;

/** FORMAT's {@code ~F}, {@code ~E}, {@code ~G} and {@code ~$}, rounded as CLISP does. */
final class FloatFormat {
  private static final int MISSING = Parameters.MISSING;

  private final BigDecimal shortest;
  private final double size;
  private final String sign;
  private final char marker;
  private final Parameters given;

  private FloatFormat(YalContext context, long number, boolean showsPlus, Parameters given) {
    this.given = given;
    shortest = Numerals.decimal(context.data, number).abs().stripTrailingZeros();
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

  private BigDecimal rounded(int scale, int places) {
    BigDecimal value = shortest.scaleByPowerOfTen(scale);
    // The shortest digits round as the exact value does, unless they end in a 5 that is cut off.
    BigDecimal down = value.setScale(places, RoundingMode.HALF_DOWN);
    BigDecimal up = value.setScale(places, RoundingMode.HALF_UP);
    if (value.scale() != places + 1 || down.compareTo(up) == 0) {
      return down;
    }
    return new BigDecimal(size)
        .scaleByPowerOfTen(scale)
        .setScale(places, places == 0 ? RoundingMode.HALF_UP : RoundingMode.HALF_DOWN);
  }

  private String fixed(int width, int places, int scale) {
    BigDecimal value = shortest.scaleByPowerOfTen(scale);
    int room =
        width == MISSING
            ? Integer.MAX_VALUE
            : width - sign.length() - 1 - Math.max(0, exponentOf(value));
    BigDecimal shown =
        rounded(
            scale, places != MISSING ? places : Math.clamp(value.scale(), 0, Math.max(0, room)));
    if (places == MISSING) {
      shown = shown.stripTrailingZeros();
      shown = shown.setScale(Math.max(shown.scale(), room > 0 ? 1 : 0), RoundingMode.UNNECESSARY);
    }
    String digits = shown.toPlainString() + (shown.scale() == 0 ? "." : "");
    boolean dropsZero =
        width != MISSING
            && sign.length() + digits.length() > width
            && digits.startsWith("0")
            && digits.length() > 2;
    return sign + digits.substring(dropsZero ? 1 : 0);
  }

  private String exponential(int width) {
    int before = given.number(3, 1);
    int exponent = shortest.signum() == 0 ? 0 : exponentOf(shortest) - before;
    int places =
        !given.has(1)
            ? MISSING
            : before > 0 ? Math.max(0, given.count(1, 0) - before + 1) : given.count(1, 0);
    if (places != MISSING && exponentOf(rounded(-exponent, places)) > before) {
      exponent++;
    }
    String suffix =
        given.character(6, String.valueOf(marker))
            + (exponent < 0 ? "-" : "+")
            + Parameters.padded(Integer.toString(Math.abs(exponent)), given.count(2, 0), "0");
    return fixed(width == MISSING ? width : width - suffix.length(), places, -exponent) + suffix;
  }

  private String general(int width) {
    int magnitude = exponentOf(shortest);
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
    String digits = rounded(0, places).toPlainString() + (places == 0 ? "." : "");
    digits = digits.startsWith("0") ? digits.substring(1) : digits;
    digits = Parameters.padded(digits, given.count(1, 1) + 1 + places, "0");
    String pad = given.character(3, " ");
    return signFirst
        ? sign + Parameters.padded(digits, given.count(2, 0) - sign.length(), pad)
        : Parameters.padded(sign + digits, given.count(2, 0), pad);
  }

  /** The number of digits before the point. Below 0.1 it is negative. */
  private static int exponentOf(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - value.scale();
  }
}
