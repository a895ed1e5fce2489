package yal.dialect.lisp15;

import java.util.List;
import java.util.function.Consumer;
import yal.syntax.Span;

/** Decides whether columns 73 to 80 of a line are a card's number, or more of the program. */
final class CardNumbers {
  private static final int CARD_WIDTH = 80;

  private final Consumer<String> notes;
  private final boolean isNumberedDeck;
  private boolean noted;

  /** The {@code whole} text is empty for a stream, whose lines are not known in advance. */
  CardNumbers(Consumer<String> notes, CharSequence whole) {
    this.notes = notes;
    List<String> lines = whole.toString().lines().filter(line -> !line.isBlank()).toList();
    long numbered = lines.stream().filter(CardNumbers::hasField).count();
    isNumberedDeck = numbered >= 2 && 2 * numbered > lines.size();
  }

  /** Where most lines have no number, only one that stands well apart is cut, and with a note. */
  boolean endsInNumber(String line, Span place) {
    if (!hasField(line) || isNumberedDeck) {
      return isNumberedDeck && hasField(line);
    }
    boolean standsApart =
        line.startsWith("  ", Cards.COLUMNS - 2) && line.stripTrailing().length() == CARD_WIDTH;
    if (standsApart && !noted) {
      noted = true;
      notes.accept(place.place() + ": note: columns 73 to 80 are taken for card numbers");
    }
    return standsApart;
  }

  private static boolean hasField(String line) {
    int length = line.stripTrailing().length();
    if (length <= Cards.COLUMNS || length > CARD_WIDTH) {
      return false;
    }
    String field = line.substring(Cards.COLUMNS, length);
    return field.indexOf('(') < 0
        && field.indexOf(')') < 0
        && field.chars().anyMatch(Character::isDigit);
  }
}
