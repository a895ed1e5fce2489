package yal.dialect.lisp15;

import java.util.BitSet;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yal.syntax.Console;

/** Goes through the data cards a column at a time, for STARTREAD and its kin. */
final class CardScanner {
  private final Supplier<@Nullable String> cards;
  private final Console console;
  private final BitSet marks = new BitSet();
  private String card = "";
  private String current = Constants.END_OF_RECORD;
  private int column;

  CardScanner(Supplier<@Nullable String> cards, Console console) {
    this.cards = cards;
    this.console = console;
  }

  /** One character, or the name of the end of the card or of the file. */
  String current() {
    return current;
  }

  int column() {
    return column;
  }

  void startCard() {
    String next = cards.get();
    marks.clear();
    column = 0;
    card =
        next == null
            ? ""
            : next.toUpperCase(Locale.ROOT)
                + " ".repeat(Math.max(0, Cards.COLUMNS - next.length()));
    current = next == null ? Constants.END_OF_FILE : String.valueOf(card.charAt(column++));
  }

  void advance() {
    if (!isOnCard()) {
      startCard();
    } else if (column == card.length()) {
      endCard();
    } else {
      current = String.valueOf(card.charAt(column++));
    }
  }

  void endCard() {
    current = Constants.END_OF_RECORD;
    if (!marks.isEmpty()) {
      console.freshLine();
      console.write(pointers('V') + card.stripTrailing() + "\n" + pointers('A'));
    }
  }

  void mark() {
    if (isOnCard()) {
      marks.set(column - 1);
    }
  }

  private boolean isOnCard() {
    return current.length() == 1;
  }

  private String pointers(char pointer) {
    StringBuilder line = new StringBuilder(" ".repeat(marks.length()));
    marks.stream().forEach(marked -> line.setCharAt(marked, pointer));
    return line + "\n";
  }
}
