package yal.dialect.lisp15;

import java.util.ArrayDeque;
import yal.dialect.lisp15.MexprScanner.Lexeme;
import yal.dialect.lisp15.MexprScanner.Sort;
import yal.syntax.Input;
import yal.syntax.Token;
import yal.syntax.Token.Kind;
import yal.syntax.Tokens;

/** Decks and M-expressions as the {@link Proofreader} needs them: brackets, and what is between. */
final class BracketTokens {
  private BracketTokens() {}

  /** A STOP card is an end, and its spare brackets close nothing. */
  static Tokens ofCards(Cards cards) {
    return () -> {
      Token token = cards.next();
      if (token.isName("STOP") && token.span().beginsLine() && !cards.card().contains("(")) {
        cards.skipCard();
        return new Token(Kind.END, "", token.span());
      }
      return token;
    };
  }

  /** Nothing is a name, since the slips of S-expressions are not made in M-expressions. */
  static Tokens ofMexprs(Input input) {
    MexprScanner scanner = new MexprScanner(input);
    ArrayDeque<String> open = new ArrayDeque<>();
    return () -> {
      Lexeme lexeme = scanner.next("(".equals(open.peek()));
      for (;
          lexeme.sort() == Sort.LINE_END || lexeme.is(";");
          lexeme = scanner.next("(".equals(open.peek()))) {
        if (lexeme.is(";") && open.isEmpty()) {
          scanner.skipComment();
        }
      }
      Kind kind = lexeme.sort() == Sort.END ? Kind.END : Kind.ATOM;
      if (lexeme.is("[") || lexeme.is("(")) {
        open.push(lexeme.text());
        kind = Kind.OPEN;
      } else if (lexeme.is("]") || lexeme.is(")")) {
        open.poll();
        kind = Kind.CLOSE;
      }
      return new Token(kind, "", lexeme.span());
    };
  }
}
