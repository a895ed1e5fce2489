package yal.dialect.common.text;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import yal.heap.Ref;
import yal.heap.Word;
import yal.syntax.Token;
import yal.values.LispData;

/** Tells a number from a symbol, and both from a dot. */
final class Constituents {
  private static final int DECIMAL = 10;

  private Constituents() {}

  /** Takes the next token, which begins with no macro character. */
  static Token.Kind take(CommonTokenizer tokens) {
    Spelling spelling = tokens.spelling;
    String name = spelling.name(tokens.table, "");
    if (!spelling.wasEscaped && Spelling.isDots(name)) {
      if (name.length() > 1) {
        throw tokens.mistake("a name cannot be all dots");
      }
      return Token.Kind.DOT;
    }
    LongSupplier number = spelling.wasEscaped ? null : numberOf(tokens, name);
    if (number != null) {
      return tokens.made(number);
    }
    int colons = spelling.colons;
    int firstColon = spelling.lastColon - colons + 1;
    if (colons > 2 || (colons == 2 && name.charAt(firstColon) != ':')) {
      throw tokens.mistake("this name has too many colons");
    }
    return tokens.named(
        new QualifiedName(
            colons == 0 ? null : name.substring(0, firstColon),
            colons == 1,
            name.substring(spelling.lastColon + 1)));
  }

  private static @Nullable LongSupplier numberOf(CommonTokenizer tokens, String name) {
    LispData data = tokens.runtime.context.data;
    String digits =
        tokens.table.letterCase == Readtable.LetterCase.UPCASE
            ? name
            : CommonNotation.mapCase(name, Character::toUpperCase);
    int radix = tokens.obeysSettings ? radix(tokens) : DECIMAL;
    if (radix != DECIMAL && Numerals.isRational(digits, radix)) {
      return () -> Numerals.rational(data, digits, radix);
    }
    return Numerals.isNumber(digits) && (radix == DECIMAL || !Numerals.isRational(digits, DECIMAL))
        ? () -> Numerals.parse(data, digits, tokens.obeysSettings)
        : null;
  }

  /** A bad value is put right, since no form that would do so could be read. */
  private static int radix(CommonTokenizer tokens) {
    Ref base = tokens.runtime.standard.readBase;
    if (!IntegerParser.isRadix(base.get())) {
      base.set(Word.fixnum(DECIMAL));
      throw tokens.mistake("*READ-BASE* was not from 2 to 36, and is now 10");
    }
    return (int) Word.fixnumValue(base.get());
  }
}
