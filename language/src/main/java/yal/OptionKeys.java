package yal;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionType;
import yal.alist.FramePointer;

/** The kinds of option that the two languages have, each with its check. */
final class OptionKeys {
  private static final long MIN_CELLS = 50;
  private static final long MAX_CELLS = 500_000_000;

  private OptionKeys() {}

  static OptionKey<Long> heap(long preset) {
    return count("heap", preset, MIN_CELLS, MAX_CELLS);
  }

  static OptionKey<Long> maxDepth() {
    return count("max-depth", 200_000, 1, FramePointer.MAX_DEPTH);
  }

  static OptionKey<String> encoding() {
    return new OptionKey<>(
        "",
        new OptionType<>(
            "encoding",
            (Function<String, String>)
                name -> {
                  if (!name.matches("\\w[\\w.:+-]*") || !Charset.isSupported(name)) {
                    throw refusal(
                        "encoding", "a name such as UTF-8, Shift_JIS, EUC-JP or ISO-8859-1", name);
                  }
                  return name;
                }));
  }

  /** A slip must not write the page over a program. */
  static String pageName(String text) {
    if (!text.toLowerCase(Locale.ROOT).matches(".*\\.html?")) {
      throw refusal("explain", "a name that ends in .html", text);
    }
    return text;
  }

  /** The first choice is the default. */
  static OptionKey<String> oneOf(String option, String... choices) {
    Function<String, String> parser =
        text -> {
          if (!Arrays.asList(choices).contains(text)) {
            throw refusal(option, String.join(" or ", choices), text);
          }
          return text;
        };
    return new OptionKey<>(choices[0], new OptionType<>(option, parser));
  }

  private static OptionKey<Long> count(String option, long preset, long min, long max) {
    Function<String, Long> parser =
        text -> {
          long count = parseCount(text.toLowerCase(Locale.ROOT));
          if (count < min || count > max) {
            throw refusal(option, "a number such as 400 or 64k, from " + min + " to " + max, text);
          }
          return count;
        };
    return new OptionKey<>(preset, new OptionType<>(option, parser));
  }

  /** With k for a thousand and m for a million. Negative if {@code text} is no count. */
  private static long parseCount(String text) {
    long unit = text.endsWith("k") ? 1000 : text.endsWith("m") ? 1_000_000 : 1;
    try {
      return unit * Integer.parseInt(unit == 1 ? text : text.substring(0, text.length() - 1));
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  private static IllegalArgumentException refusal(String option, String expected, String given) {
    return new IllegalArgumentException(option + " must be " + expected + ", not '" + given + "'");
  }
}
