package yal.dialect.common.text.format;

import java.util.function.IntUnaryOperator;

/** What FORMAT's {@code ~(} does to each character in turn. */
final class CaseConversion implements IntUnaryOperator {
  private final boolean colon;
  private final boolean at;
  private boolean isInWord;
  private boolean hasSeenLetter;

  CaseConversion(Directive directive) {
    colon = directive.colon();
    at = directive.at();
  }

  @Override
  public int applyAsInt(int c) {
    boolean isCapital = colon ? at || !isInWord : at && !hasSeenLetter;
    isInWord = Character.isLetterOrDigit(c);
    hasSeenLetter |= Character.isLetter(c);
    return isCapital ? Character.toUpperCase(c) : Character.toLowerCase(c);
  }
}
