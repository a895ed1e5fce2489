package yal.dialect.hyper;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Scanner;
import yal.syntax.Span;
import yal.syntax.Token;
import yal.syntax.Tokens;
import yal.values.ErrorCode;

/**
 * The tokens of the reference language: words, and single signs. It looks ahead only when asked.
 */
final class Lexer {
  static final String END = "";
  private static final String SIGNS = "()[],;.:'\"#=";

  private final Input input;
  private @Nullable String next;
  private Span span;
  private Span taken;

  /** How many of the brackets that have been taken are open. */
  int depth;

  Lexer(Input input) {
    this.input = input;
    span = input.spanFrom(0);
    taken = span;
  }

  /** The brackets, and what is between them, for advice on a mistake. */
  static Tokens bracketTokens(Input input) {
    Lexer lexer = new Lexer(input);
    return () -> {
      String token = lexer.take();
      while (token.equals(",")) {
        token = lexer.take();
      }
      Token.Kind kind =
          switch (token) {
            case "(", "[" -> Token.Kind.OPEN;
            case ")", "]" -> Token.Kind.CLOSE;
            case END -> Token.Kind.END;
            default -> Token.Kind.ATOM;
          };
      return new Token(kind, "", lexer.lastTaken());
    };
  }

  /** A semicolon is given as a comma. */
  String peek() {
    if (next == null) {
      next = scan();
    }
    return next;
  }

  String take() {
    String token = peek();
    depth +=
        token.equals("(") || token.equals("[")
            ? 1
            : token.equals(")") || token.equals("]") ? -1 : 0;
    taken = span;
    next = null;
    return token;
  }

  boolean takes(String token) {
    return peek().equals(token) && take().equals(token);
  }

  /** Of the token that {@link #peek} gives. */
  Span span() {
    peek();
    return span;
  }

  Span lastTaken() {
    return taken;
  }

  void beginItem() {
    depth = 0;
    input.setInsideForm(next != null);
  }

  /** Whether no token is left in the lines that have come in so far. */
  boolean isAtEndOfEntry() {
    int ahead = 0;
    boolean inComment = false;
    for (int c = input.peekAhead(0); c != Input.END; c = input.peekAhead(++ahead)) {
      inComment = c == '%' || (inComment && !Input.isLineEnd(c));
      if (!inComment && !Scanner.isBlank(c)) {
        return false;
      }
    }
    return next == null;
  }

  /** The characters up to a closing bracket, which may be a file's name. */
  String takeText() {
    StringBuilder text = new StringBuilder();
    for (int c = input.peekAhead(0);
        c != ')' && c != Input.END && !Input.isLineEnd(c);
        c = input.peekAhead(0)) {
      text.append((char) c);
      input.skip(1);
    }
    return text.toString().strip();
  }

  private String scan() {
    int start = new Scanner(input).beginToken('%');
    int first = input.peek();
    StringBuilder word = new StringBuilder();
    for (; HyperLiterals.isLetter(input.peekAhead(0)); input.skip(1)) {
      word.append((char) input.peekAhead(0));
    }
    int code = word.isEmpty() && first != Input.END ? input.peekCodePoint() : first;
    input.skip(word.isEmpty() && first != Input.END ? Character.charCount(code) : 0);
    span = input.spanFrom(start);
    if (word.length() > Scanner.LONGEST_TOKEN) {
      throw Scanner.tooLong(span);
    }
    if (!word.isEmpty() || first == Input.END) {
      return word.toString();
    }
    if (SIGNS.indexOf(code) < 0) {
      throw Scanner.isBad(code)
          ? Scanner.badCharacter(code, span)
          : new ReadException(
              ErrorCode.R3,
              String.format(Locale.ROOT, "%c (U+%04X) is no character of Hyperlisp", code, code),
              span);
    }
    return code == ';' ? "," : Character.toString(code);
  }
}
