package yal.dialect.lisp15;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.syntax.ReadException;
import yal.syntax.Span;
import yal.syntax.Token;
import yal.syntax.Tokens;

/**
 * A doublet or an M-expression that has been read as far as its tokens. It takes no cells until it
 * runs.
 *
 * @param mistake why it cannot run, if the reader has found that out already
 */
record DeckItem(List<Token> tokens, boolean isDoublet, @Nullable ReadException mistake) {
  /** A program, an item at a time. */
  interface Supply {
    /** Null at the end. */
    @Nullable DeckItem next();

    /** Tells of an error in the item last given. */
    default void noteError() {}

    /** Called when no more items are wanted. */
    default void close() {}

    /** The cards that READ takes now, or null if it is to take standard input. */
    default @Nullable Cards data() {
      return null;
    }
  }

  /** The tokens once more, for a reader. */
  Tokens replay() {
    Iterator<Token> rest = tokens.iterator();
    return () ->
        rest.hasNext() ? rest.next() : new Token(Token.Kind.END, "", tokens.getLast().span());
  }

  Span span() {
    return tokens.getFirst().span().toEndOf(tokens.getLast().span());
  }
}
