package yal.dialect.common.text;

import java.util.function.IntUnaryOperator;
import yal.dialect.common.data.StandardVariables;
import yal.syntax.Scanner;

/** How the name of a symbol is written, so that a readtable reads it back. */
final class SymbolNames {
  private SymbolNames() {}

  /** Whether {@code name} reads back as the same name when it is written without bars. */
  static boolean isPlain(String name, Readtable table, int base) {
    boolean isUsual = table.hasStandardSyntax() && table.letterCase == Readtable.LetterCase.UPCASE;
    for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
      int c = name.codePointAt(i);
      if (!(isUsual && c >= 'A' && c <= 'Z') && !standsForItself(c, table, i == 0)) {
        return false;
      }
    }
    String upper =
        table.letterCase == Readtable.LetterCase.UPCASE
            ? name
            : CommonNotation.mapCase(name, Character::toUpperCase);
    return !Spelling.isDots(name)
        && !Numerals.isLikeNumber(upper)
        && !(base > 10 && Numerals.isRational(upper, base));
  }

  /** The letters that the readtable would convert follow *PRINT-CASE*. */
  static String inCase(String name, Readtable table, StandardVariables standard) {
    long style = standard.printCase.get();
    return switch (table.letterCase) {
      case PRESERVE -> name;
      case INVERT -> Spelling.inverted(name, _ -> true);
      case UPCASE ->
          style == standard.downcase
              ? CommonNotation.mapCase(name, Spelling::lower)
              : style == standard.capitalize ? byWords(name, c -> c, Spelling::lower) : name;
      case DOWNCASE ->
          style == standard.downcase
              ? name
              : style == standard.capitalize
                  ? byWords(name, Spelling::upper, c -> c)
                  : CommonNotation.mapCase(name, Spelling::upper);
    };
  }

  /** A word is a run of letters and digits. */
  static String byWords(String text, IntUnaryOperator first, IntUnaryOperator others) {
    StringBuilder result = new StringBuilder();
    boolean inWord = false;
    for (int c : text.codePoints().toArray()) {
      result.appendCodePoint((inWord ? others : first).applyAsInt(c));
      inWord = Character.isLetterOrDigit(c);
    }
    return result.toString();
  }

  private static boolean standsForItself(int c, Readtable table, boolean isFirst) {
    Readtable.Type type = table.entry(c).type();
    return (type == Readtable.Type.CONSTITUENT
            || (type == Readtable.Type.NON_TERMINATING && !isFirst))
        && c != ':'
        && c != ' '
        && !Scanner.isBad(c)
        && Spelling.inCase(table.letterCase, c) == c;
  }
}
