package yal.dialect.common.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names after {@code #\}, as CLISP has them. */
public final class CharacterNames {
  private static final List<String> CONTROLS =
      List.of(
          "Null Soh Stx Etx Eot Enq Ack Bell Backspace Tab Newline Vt Page Return So Si Dle Dc1 Dc2 Dc3 Dc4 Nak Syn Etb Can Em Sub Escape Fs Gs Rs Us Space"
              .split(" "));
  private static final int RUBOUT = 127;
  private static final Map<String, Integer> OTHERS =
      Map.of("NUL", 0, "LINEFEED", 10, "ESC", 27, "RUBOUT", RUBOUT, "DELETE", RUBOUT);

  private CharacterNames() {}

  /** Null for a letter, digit or sign of ASCII. */
  public static @Nullable String nameOf(int code) {
    if (code <= RUBOUT) {
      return code == RUBOUT ? "Rubout" : code < CONTROLS.size() ? CONTROLS.get(code) : null;
    }
    String name =
        Character.isIdeographic(code) || !Character.isDefined(code)
            ? null
            : Character.getName(code);
    return name == null || !name.matches("[A-Z0-9 -]*")
        ? String.format(Locale.ROOT, "U%04X", code)
        : name.replace(' ', '_');
  }

  /** The code of the character that has this name, or -1. */
  public static int codeOf(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    for (int code = 0; code < CONTROLS.size(); code++) {
      if (CONTROLS.get(code).equalsIgnoreCase(name)) {
        return code;
      }
    }
    try {
      int code =
          OTHERS.containsKey(upper)
              ? OTHERS.get(upper)
              : upper.matches("U\\+?[0-9A-F]{4,6}")
                  ? Integer.parseInt(upper.substring(1), 16)
                  : Character.codePointOf(upper.replace('_', ' '));
      return Character.isValidCodePoint(code) ? code : -1;
    } catch (IllegalArgumentException unknown) {
      return -1;
    }
  }
}
