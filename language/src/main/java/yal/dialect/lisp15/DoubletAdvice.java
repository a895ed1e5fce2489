package yal.dialect.lisp15;

import java.util.List;
import yal.syntax.Span;
import yal.syntax.Token;
import yal.syntax.Token.Kind;
import yal.values.ErrorCode;

/** What was probably meant by a doublet that cannot be applied as a whole. */
final class DoubletAdvice {
  private static final int LONGEST_SHOWN = 60;

  private DoubletAdvice() {}

  /** Empty if there is nothing to say. */
  static String about(DeckItem doublet, ErrorCode code) {
    List<Token> tokens = doublet.tokens();
    if (code != ErrorCode.F2 || tokens.getFirst().kind() != Kind.NAME) {
      return "";
    }
    Span list = tokens.get(1).span().toEndOf(tokens.getLast().span());
    String written = list.text().characters().subSequence(list.start(), list.end()).toString();
    String shown = written.length() > LONGEST_SHOWN || written.contains("\n") ? "(...)" : written;
    return "The outer brackets hold the arguments. To pass one list, write "
        + tokens.getFirst().content()
        + " ("
        + shown
        + ").";
  }
}
