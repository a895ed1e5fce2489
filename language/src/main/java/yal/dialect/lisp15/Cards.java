package yal.dialect.lisp15;

import java.util.ArrayDeque;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Scanner;
import yal.syntax.Span;
import yal.syntax.Token;
import yal.syntax.Token.Kind;
import yal.syntax.Tokens;
import yal.values.ErrorCode;

/** Cuts lines into LISP 1.5's tokens, and hands out whole cards to those who want them. */
final class Cards implements Tokens {
  static final int COLUMNS = 72;

  private static final String DELIMITERS = "(),;";

  private final Input input;
  private final CardNumbers numbers;
  private final ArrayDeque<Token> pending = new ArrayDeque<>();
  private String card = "";
  private Span place;
  private boolean isNumbered;
  private int column;

  Cards(Input input, CardNumbers numbers) {
    this.input = input;
    this.numbers = numbers;
    place = input.spanFrom(0);
  }

  /** The present card, without its number. */
  String card() {
    return card;
  }

  Span place() {
    return place;
  }

  /** Whether the present card has no more tokens. */
  boolean isExhausted() {
    while (column < card.length()
        && (Scanner.isBlank(card.charAt(column)) || card.charAt(column) == ',')) {
      column++;
    }
    return pending.isEmpty() && (column >= card.length() || card.charAt(column) == ';');
  }

  /** Whether no token has been taken from the present card. */
  boolean isUntouched() {
    return pending.isEmpty() && card.substring(0, Math.min(column, card.length())).isBlank();
  }

  void skipCard() {
    pending.clear();
    column = card.length();
  }

  /** Goes on to the next card, and says whether there is one. */
  boolean nextCard() {
    if (input.peek() == Input.END) {
      skipCard();
      return false;
    }
    int start = input.offset();
    StringBuilder line = new StringBuilder();
    for (int c = input.peekAhead(0);
        c != Input.END && !Input.isLineEnd(c);
        c = input.peekAhead(0)) {
      // A no-break space takes a column as any other does.
      line.append(Character.isSpaceChar(c) ? ' ' : (char) c);
      input.skip(1);
    }
    place = input.spanFrom(start);
    boolean isTwoCharacters = input.peekAhead(0) == '\r' && input.peekAhead(1) == '\n';
    input.skip(isTwoCharacters ? 2 : input.peekAhead(0) == Input.END ? 0 : 1);
    isNumbered = numbers.endsInNumber(line.toString(), place);
    card = isNumbered ? line.substring(0, COLUMNS) : line.toString();
    column = 0;
    return true;
  }

  @Override
  public void beginForm() {
    input.setInsideForm(!isExhausted());
  }

  @Override
  public Token next() {
    while (isExhausted()) {
      if (!nextCard()) {
        return token(Kind.END, "", column);
      }
    }
    input.setInsideForm(true);
    if (pending.isEmpty()) {
      switch (card.charAt(column)) {
        case '(' -> pending.add(token(Kind.OPEN, "", column++));
        case ')' -> pending.add(token(Kind.CLOSE, "", column++));
        case '\'' -> pending.add(token(Kind.QUOTE, "", column++));
        default -> takeAtoms();
      }
    }
    return pending.remove();
  }

  private void takeAtoms() {
    int start = column;
    if (card.startsWith("$$", column) && column + 2 < card.length()) {
      int end = card.indexOf(card.charAt(column + 2), column + 3);
      column = end < 0 ? card.length() : end + 1;
      if (end < 0) {
        throw new ReadException(
            ErrorCode.R3, "this $$ name does not end on its card", spanFrom(start));
      }
      pending.add(token(Kind.NAME, card.substring(start + 3, end), start));
      return;
    }
    StringBuilder run = new StringBuilder(takeRun());
    Span span = spanFrom(start);
    // On a numbered card the first column of the next one follows the last.
    while (isNumbered && column == COLUMNS && nextCard()) {
      run.append(takeRun());
    }
    pending.addAll(AtomSyntax.split(run.toString(), span));
  }

  private String takeRun() {
    int start = column;
    while (column < card.length()
        && !Scanner.isBlank(card.charAt(column))
        && DELIMITERS.indexOf(card.charAt(column)) < 0
        && (column == start || !card.startsWith(".$$", column - 1))) {
      column++;
    }
    return card.substring(start, column);
  }

  private Token token(Kind kind, String content, int start) {
    return new Token(kind, content, spanFrom(start));
  }

  private Span spanFrom(int start) {
    return new Span(place.text(), place.start() + start, place.start() + column);
  }
}
