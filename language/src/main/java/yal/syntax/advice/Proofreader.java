package yal.syntax.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Span;
import yal.syntax.Text;
import yal.syntax.Token;
import yal.syntax.Token.Kind;
import yal.syntax.Tokens;
import yal.values.ErrorCode;

/**
 * Reads the source around an error once more, to say what was probably meant. It runs only when a
 * report is made, so a program without errors pays nothing for it.
 */
public final class Proofreader {
  /** A longer text is data, and gets no advice. */
  private static final int MOST_CHARACTERS = 2_000_000;

  private final Function<Input, Tokens> tokenizer;
  private @Nullable Reading last;

  private record Reading(
      Text text, int length, Indentation indentation, Map<Integer, WrittenForm> forms) {}

  /** The {@code tokenizer} must not allocate cells. */
  public Proofreader(Function<Input, Tokens> tokenizer) {
    this.tokenizer = tokenizer;
  }

  /** Null if the brackets around the place balance, or the indentation says nothing. */
  public @Nullable BracketAdvice brackets(@Nullable Span place) {
    return place == null || isTooLong(place)
        ? null
        : read(place.text()).indentation.adviceAt(place.start());
  }

  /** The same as lines of a report, or else the empty string. */
  public String aboutBrackets(@Nullable Span place) {
    BracketAdvice advice = brackets(place);
    return advice == null ? "" : advice.paragraph();
  }

  /** The slip that explains an error with that code in the form at {@code place}, if one does. */
  public @Nullable Slip slip(@Nullable Span place, ErrorCode code, Vocabulary names) {
    WrittenForm failed =
        place == null || isTooLong(place) ? null : read(place.text()).forms.get(place.start());
    if (failed == null) {
      return null;
    }
    Slip ofCall =
        code == ErrorCode.A9 || code == ErrorCode.A2 ? new CallSlips(names).in(failed) : null;
    return ofCall != null ? ofCall : new ClauseSlips(names).around(failed);
  }

  private static boolean isTooLong(Span place) {
    return place.text().characters().length() > MOST_CHARACTERS;
  }

  private Reading read(Text text) {
    if (last == null || !last.text.equals(text) || last.length != text.characters().length()) {
      List<Token> tokens = tokensOf(new Input(text));
      last =
          new Reading(
              text, text.characters().length(), new Indentation(tokens), WrittenForm.index(tokens));
    }
    return last;
  }

  private List<Token> tokensOf(Input input) {
    Tokens source = tokenizer.apply(input);
    List<Token> tokens = new ArrayList<>();
    while (tokens.isEmpty() || tokens.getLast().kind() != Kind.END || input.peek() != Input.END) {
      try {
        Token token = source.next();
        if (token.kind() != Kind.COMMA || !source.skipsCommas()) {
          tokens.add(token);
        }
      } catch (ReadException bad) {
        tokens.add(new Token(Kind.ATOM, "", bad.span()));
      }
    }
    return tokens;
  }
}
