package yal.dialect.common.text;

import java.util.BitSet;
import java.util.function.IntPredicate;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Scanner;
import yal.syntax.Span;
import yal.values.ErrorCode;

/** Takes the characters of names and strings, with the escapes and the case of a readtable. */
final class Spelling {
  private static final int UNDECODABLE = 0xFFFD;

  /** Of the last name: whether it had bars or backslashes, and its plain colons. */
  boolean wasEscaped;

  int lastColon;
  int colons;

  /** Whether a carriage return is a character like any other, and no end of a line. */
  boolean keepsReturns;

  private final Input input;
  private final Scanner scanner;

  Spelling(Input input) {
    this.input = input;
    scanner = new Scanner(input);
  }

  /** The whole character that starts with {@code c}, which is next. */
  int whole(int c) {
    return c >= Character.MIN_HIGH_SURROGATE && input.peekAhead(1) != Input.END
        ? input.peekCodePoint()
        : c;
  }

  boolean isAtEndOfName(Readtable table) {
    return endsName(table, input.peekAhead(0));
  }

  /** Takes a name or a number, or the rest of one that has begun with {@code first}. */
  String name(Readtable table, String first) {
    StringBuilder name = new StringBuilder(first);
    BitSet plain = table.letterCase == Readtable.LetterCase.INVERT ? new BitSet() : null;
    wasEscaped = false;
    lastColon = -1;
    colons = 0;
    for (int c = whole(input.peekAhead(0)); c != Input.END; c = whole(input.peekAhead(0))) {
      Readtable.Type type = table.entry(c).type();
      if (type == Readtable.Type.BLANK || type == Readtable.Type.TERMINATING) {
        break;
      }
      if (type == Readtable.Type.SINGLE_ESCAPE) {
        wasEscaped = true;
        name.append(scanner.takeEscaped());
      } else if (type == Readtable.Type.MULTIPLE_ESCAPE) {
        wasEscaped = true;
        input.skip(Character.charCount(c));
        name.append(enclosed(table, Input.END, input.offset() - 1));
      } else {
        if (c <= ' ' || c >= Byte.MAX_VALUE || name.length() >= Scanner.LONGEST_TOKEN) {
          requireGood(table, c, name.length());
        }
        if (c == ':') {
          lastColon = name.length();
          colons++;
        }
        if (plain != null) {
          plain.set(name.length());
        }
        name.appendCodePoint(inCase(table.letterCase, c));
        input.skip(Character.charCount(c));
      }
    }
    return plain == null ? name.toString() : inverted(name.toString(), plain::get);
  }

  /**
   * Takes the rest of a string that began at {@code opening}. With {@link Input#END} for the
   * delimiter, takes the rest of what is between bars.
   */
  String enclosed(Readtable table, int delimiter, int opening) {
    StringBuilder content = new StringBuilder();
    Span damage = null;
    while (true) {
      int c = next(delimiter, opening);
      Readtable.Type type = table.entry(c).type();
      if (delimiter == Input.END ? type == Readtable.Type.MULTIPLE_ESCAPE : c == delimiter) {
        break;
      }
      c = type == Readtable.Type.SINGLE_ESCAPE ? next(delimiter, opening) : c;
      if (c == UNDECODABLE && damage == null && !keepsReturns) {
        damage = input.spanFrom(input.offset() - 1);
      }
      if (c == '\r' && !keepsReturns) {
        c = '\n';
        input.skip(input.peekAhead(0) == '\n' ? 1 : 0);
      }
      if (content.length() <= Scanner.LONGEST_TOKEN) {
        content.appendCodePoint(c);
      }
    }
    if (damage != null) {
      throw Scanner.badCharacter(UNDECODABLE, damage);
    }
    if (content.length() > Scanner.LONGEST_TOKEN) {
      throw Scanner.tooLong(input.spanFrom(opening));
    }
    return content.toString();
  }

  /** If the letters at the plain places are all of one case, they get the other. */
  static String inverted(String name, IntPredicate isPlain) {
    boolean hasUpper = false;
    boolean hasLower = false;
    for (int i = 0; i < name.length(); i++) {
      int c = name.codePointAt(i);
      hasUpper |= isPlain.test(i) && lower(c) != c;
      hasLower |= isPlain.test(i) && upper(c) != c;
    }
    if (hasUpper == hasLower) {
      return name;
    }
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
      int c = name.codePointAt(i);
      result.appendCodePoint(!isPlain.test(i) ? c : hasUpper ? lower(c) : upper(c));
    }
    return result.toString();
  }

  /** A letter keeps its case if the change could not be undone, as with the sign for ohms. */
  static int lower(int c) {
    int other = Character.toLowerCase(c);
    return Character.toUpperCase(other) == c ? other : c;
  }

  static int upper(int c) {
    int other = Character.toUpperCase(c);
    return Character.toLowerCase(other) == c ? other : c;
  }

  static int inCase(Readtable.LetterCase letterCase, int c) {
    return letterCase == Readtable.LetterCase.UPCASE
        ? Character.toUpperCase(c)
        : letterCase == Readtable.LetterCase.DOWNCASE ? Character.toLowerCase(c) : c;
  }

  static boolean isDots(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) != '.') {
        return false;
      }
    }
    return true;
  }

  private int next(int delimiter, int opening) {
    int c = whole(input.peek());
    if (c == Input.END) {
      throw new ReadException(
          ErrorCode.R4,
          "the input ended inside this " + (delimiter == Input.END ? "name" : "string"),
          input.spanFrom(opening));
    }
    input.skip(Character.charCount(c));
    return c;
  }

  private void requireGood(Readtable table, int c, int length) {
    scanner.requireGood(length, next -> endsName(table, next));
    if (c == ' ') {
      input.skip(1);
      throw new ReadException(
          ErrorCode.R3, "a blank in a name must be escaped", input.spanFrom(input.offset() - 1));
    }
  }

  private static boolean endsName(Readtable table, int c) {
    return c == Input.END
        || table.isBlank(c)
        || table.entry(c).type() == Readtable.Type.TERMINATING;
  }
}
