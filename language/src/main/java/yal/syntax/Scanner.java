package yal.syntax;

import java.util.Locale;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import yal.values.ErrorCode;

/**
 * What the tokenizers have in common: blanks, comments, punctuation, quoted text and bad
 * characters.
 */
public final class Scanner {
  public static final int LONGEST_TOKEN = 1 << 25;
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int UNDECODABLE = 0xFFFD;
  private static final int END_OF_FILE_MARK = 0x1A;

  /** What word processors and PDF files put in place of the characters under them. */
  private static final String LOOKALIKES = "‘’‚′´＇“”„″＂（）［］；，｀−";

  private static final String MEANT = "''''''\"\"\"\"\"()[];,`-";

  private final Input input;

  public Scanner(Input input) {
    this.input = input;
  }

  public static boolean isBlank(int c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == BYTE_ORDER_MARK
        || c == END_OF_FILE_MARK;
  }

  /** Whether the character can only stand in a string, a comment, or between bars. */
  public static boolean isBad(int c) {
    return c < Byte.MAX_VALUE
        ? Character.isISOControl(c)
        : Character.isISOControl(c) || c == UNDECODABLE || LOOKALIKES.indexOf(c) >= 0;
  }

  /** The error for a character that {@link #isBad}. */
  public static ReadException badCharacter(int c, Span span) {
    int lookalike = LOOKALIKES.indexOf(c);
    String problem =
        c == UNDECODABLE
            ? "these bytes are no text in the input's encoding; --encoding names another"
            : lookalike < 0
                ? String.format(Locale.ROOT, "control character U+%04X in a name", c)
                : String.format(
                    Locale.ROOT,
                    "%c is U+%04X %s; type %c in its place",
                    c,
                    c,
                    Character.getName(c),
                    MEANT.charAt(lookalike));
    return new ReadException(ErrorCode.R3, problem, span);
  }

  /** Skips blanks and comments, and returns the offset of what follows. */
  public int beginToken(char commentStart) {
    boolean inComment = input.isAtInterpreterLine();
    for (int c = input.peek(); c != Input.END; c = input.peek()) {
      inComment = c == commentStart || (inComment && !Input.isLineEnd(c));
      if (!inComment && !isBlank(c)) {
        break;
      }
      input.skip(1);
    }
    input.setInsideForm(true);
    return input.offset();
  }

  /** Takes a round bracket or a prefix, if one is next. */
  public Token.@Nullable Kind takePunctuation() {
    Token.Kind kind =
        switch (input.peek()) {
          case Input.END -> Token.Kind.END;
          case '(' -> Token.Kind.OPEN;
          case ')' -> Token.Kind.CLOSE;
          case '\'' -> Token.Kind.QUOTE;
          case '`' -> Token.Kind.BACKQUOTE;
          case ',' -> input.peekAhead(1) == '@' ? Token.Kind.COMMA_AT : Token.Kind.COMMA;
          default -> null;
        };
    input.skip(kind == null || kind == Token.Kind.END ? 0 : kind == Token.Kind.COMMA_AT ? 2 : 1);
    return kind;
  }

  /**
   * A backslash makes the next character an ordinary one. A line ends in a newline, however it did.
   */
  public String takeEnclosed(char delimiter, String what) {
    int opening = input.offset();
    StringBuilder content = new StringBuilder();
    Span damage = null;
    input.skip(1);
    for (int c = input.peek(); c != delimiter; c = input.peek()) {
      if (c == '\\') {
        input.skip(1);
        c = input.peek();
      }
      if (c == Input.END) {
        throw new ReadException(
            ErrorCode.R4, "the input ended inside this " + what, input.spanFrom(opening));
      }
      damage = damage == null && c == UNDECODABLE ? input.spanFrom(input.offset()) : damage;
      if (content.length() <= LONGEST_TOKEN) {
        content.append(c == '\r' ? '\n' : (char) c);
      }
      input.skip(c == '\r' && input.peekAhead(1) == '\n' ? 2 : 1);
    }
    input.skip(1);
    if (damage != null || content.length() > LONGEST_TOKEN) {
      throw damage != null ? badCharacter(UNDECODABLE, damage) : tooLong(input.spanFrom(opening));
    }
    return content.toString();
  }

  /** Takes a backslash, and returns the character after it. */
  public String takeEscaped() {
    int opening = input.offset();
    input.skip(1);
    if (input.peek() == Input.END) {
      throw new ReadException(
          ErrorCode.R4, "the input ended after this backslash", input.spanFrom(opening));
    }
    String escaped = Character.toString(input.peekCodePoint());
    input.skip(escaped.length());
    return escaped;
  }

  /**
   * Refuses the next character of a name that has {@code length} already, and then skips the name.
   */
  public void requireGood(int length, IntPredicate endsName) {
    int c = input.peekAhead(0);
    if (isBad(c) || length >= LONGEST_TOKEN) {
      int at = input.offset();
      while (!endsName.test(input.peekAhead(0))) {
        input.skip(1);
      }
      throw isBad(c) ? badCharacter(c, input.spanFrom(at)) : tooLong(input.spanFrom(at));
    }
  }

  public static ReadException tooLong(Span span) {
    return new ReadException(
        ErrorCode.R3,
        "a name or string may be written with at most " + LONGEST_TOKEN + " characters",
        span);
  }
}
