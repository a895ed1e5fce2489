package yal.dialect.lisp15;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Scanner;
import yal.syntax.Span;
import yal.values.ErrorCode;

/** Cuts M-expressions into names, atoms and signs. */
final class MexprScanner {
  /** The kinds of lexeme. */
  enum Sort {
    /** In lower case: a variable or a function. */
    NAME,
    /** In upper case, or a number: a constant. */
    ATOM,
    /** Between two $$ delimiters: a constant, which is neither folded nor a number. */
    SPELT,
    /** Inside an S-expression: atoms and dots, as they were written. */
    DATA,
    SIGN,
    LINE_END,
    END
  }

  /** A name or atom is in upper case, and a sign is spelt in ASCII. */
  record Lexeme(Sort sort, String text, Span span) {
    boolean is(String sign) {
      return sort == Sort.SIGN && text.equals(sign);
    }
  }

  private static final Map<Character, String> SPELLINGS =
      Map.of('→', "->", '∧', "&", '∨', "|", '¬', "~", '×', "*", '·', "*", '−', "-", '≔', ":=");
  private static final String SIGNS = "[]();,.=+-*/<>&|~";

  /** What ends a constant outside an S-expression, besides a blank, -> and :=. */
  private static final String DELIMITERS = "[]();,'→∧∨¬×·−≔";

  private static final String DATA_DELIMITERS = "[]();,";

  /**
   * A negation, arithmetic that starts with a number, or a comparison or connective after a word.
   */
  private static final Pattern EXPRESSION =
      Pattern.compile("~.*|-[0-9].*|[+]?[0-9].*[-+*/].+|.*[\\p{L}0-9*][=<>&|].*");

  private final Input input;
  private boolean followsOperand;
  private boolean followedOperand;

  MexprScanner(Input input) {
    this.input = input;
  }

  /** Inside an S-expression, {@code inData}, atoms are written as they are on a card. */
  Lexeme next(boolean inData) {
    Lexeme lexeme = scan(inData);
    if (lexeme.sort() != Sort.LINE_END) {
      followedOperand = followsOperand;
      followsOperand = lexeme.sort() != Sort.SIGN || lexeme.is("]") || lexeme.is(")");
    }
    return lexeme;
  }

  void beginItem() {
    followsOperand = false;
    followedOperand = false;
  }

  /** Whether the next line that is neither blank nor a comment starts with =. Takes nothing. */
  boolean isEqualsNext(boolean mayWait) {
    boolean inComment = false;
    for (int distance = 0; ; distance++) {
      int c = mayWait ? input.peekAcrossLines(distance) : input.peekAhead(distance);
      inComment = c == ';' || (inComment && !Input.isLineEnd(c));
      if (c == Input.END || (!inComment && !Scanner.isBlank(c))) {
        return c == '=';
      }
    }
  }

  private Lexeme scan(boolean inData) {
    if (input.isAtInterpreterLine()) {
      skipLine();
    }
    while (input.peek() != Input.END
        && !Input.isLineEnd(input.peek())
        && Scanner.isBlank(input.peek())) {
      input.skip(1);
    }
    int c = input.peek();
    if (c == Input.END || Input.isLineEnd(c)) {
      return take(c == Input.END ? Sort.END : Sort.LINE_END, c == Input.END ? 0 : 1, "");
    }
    if (ahead(2).equals("$$") && !endsLine(2)) {
      return spelt();
    }
    if (!inData) {
      return wordOrSign(c);
    }
    if (c == '\'' || DATA_DELIMITERS.indexOf(c) >= 0) {
      return take(Sort.SIGN, 1, ahead(1));
    }
    int length = 0;
    while (!endsRun(length, DATA_DELIMITERS) && (length == 0 || !isAt(length - 1, ".$$"))) {
      length++;
    }
    return take(Sort.DATA, length, ahead(length));
  }

  private Lexeme wordOrSign(int c) {
    int length = Math.max(Math.max(numberLength(), wordLength()), unusualConstantLength());
    if (length > 0) {
      String word = ahead(length);
      String folded = word.equals("λ") ? "LAMBDA" : word.toUpperCase(Locale.ROOT);
      return take(Character.isLowerCase(c) ? Sort.NAME : Sort.ATOM, length, folded);
    }
    if (isAt(0, "->") || isAt(0, ":=")) {
      return take(Sort.SIGN, 2, ahead(2));
    }
    if (SIGNS.indexOf(c) >= 0 || SPELLINGS.containsKey((char) c)) {
      return take(Sort.SIGN, 1, SPELLINGS.getOrDefault((char) c, ahead(1)));
    }
    Span span = take(Sort.SIGN, 1, "").span();
    throw Scanner.isBad(c)
        ? Scanner.badCharacter(c, span)
        : new ReadException(
            ErrorCode.R3, "the character " + (char) c + " has no meaning here", span);
  }

  private Lexeme spelt() {
    int end = 3;
    while (!endsLine(end) && input.peekAhead(end) != input.peekAhead(2)) {
      end++;
    }
    if (endsLine(end)) {
      throw new ReadException(
          ErrorCode.R3, "this $$ name does not end on its line", take(Sort.SPELT, end, "").span());
    }
    return take(Sort.SPELT, end + 1, ahead(end).substring(3));
  }

  private int numberLength() {
    int c = input.peekAhead(0);
    boolean isSigned = !followsOperand && (c == '+' || c == '-');
    if (!Character.isDigit(input.peekAhead(isSigned ? 1 : 0))) {
      return 0;
    }
    int length = 1;
    while (Character.isLetterOrDigit(input.peekAhead(length))
        || input.peekAhead(length) == '.'
        || (Character.toUpperCase(input.peekAhead(length - 1)) == 'E'
            && (isAt(length, "+") || isAt(length, "-")))) {
      length++;
    }
    return AtomSyntax.decimal(ahead(length).toUpperCase(Locale.ROOT)) == null ? 0 : length;
  }

  /**
   * The length of a constant such as {@code *}, {@code $EOF$} or {@code A/B}, or 0. It stands
   * apart, where an operand is due, and has no reading as an expression that could have a value.
   */
  private int unusualConstantLength() {
    if (followsOperand || input.follows("=+-*/<&|~")) {
      return 0;
    }
    int length = 0;
    while (!endsRun(length, DELIMITERS) && !isAt(length, "->") && !isAt(length, ":=")) {
      int c = input.peekAhead(length++);
      if (Character.isLowerCase(c) || Scanner.isBad(c) || c == '.') {
        return 0;
      }
    }
    String run = ahead(length);
    boolean endsArgument = isAt(length, ";") || isAt(length, "]");
    if (run.equals("-") || run.equals("~")) {
      return endsArgument ? 1 : 0;
    }
    return isAt(length, "[") || EXPRESSION.matcher(run).matches() ? 0 : length;
  }

  /** Called after the semicolon, which then counts for nothing. */
  void skipComment() {
    followsOperand = followedOperand;
    skipLine();
  }

  private void skipLine() {
    while (input.peekAhead(0) != Input.END && !Input.isLineEnd(input.peekAhead(0))) {
      input.skip(1);
    }
  }

  private int wordLength() {
    if (isAt(0, "*T*")) {
      return 3;
    }
    int length = 0;
    while (Character.isLetterOrDigit(input.peekAhead(length))
        || (length > 0 && isAt(length, "-") && Character.isLetter(input.peekAhead(length + 1)))) {
      length++;
    }
    return length;
  }

  private boolean endsLine(int distance) {
    return input.peekAhead(distance) == Input.END || Input.isLineEnd(input.peekAhead(distance));
  }

  private boolean endsRun(int distance, String delimiters) {
    int c = input.peekAhead(distance);
    return c == Input.END || Scanner.isBlank(c) || delimiters.indexOf(c) >= 0;
  }

  private boolean isAt(int distance, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (input.peekAhead(distance + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private String ahead(int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length && input.peekAhead(i) != Input.END; i++) {
      text.append((char) input.peekAhead(i));
    }
    return text.toString();
  }

  private Lexeme take(Sort sort, int length, String text) {
    int start = input.offset();
    input.skip(length);
    return new Lexeme(sort, text, input.spanFrom(start));
  }
}
