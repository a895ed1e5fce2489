package yal.dialect.common.text;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.runtime.CommonRuntime;
import yal.nodes.YalContext;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Scanner;
import yal.syntax.Token;
import yal.values.ErrorCode;
import yal.values.Fault;

/** What follows a dispatching character, such as #. */
final class SharpSigns {
  private final CommonTokenizer tokens;
  private final CommonRuntime runtime;
  private final YalContext context;
  private final Input input;

  SharpSigns(CommonTokenizer tokens) {
    this.tokens = tokens;
    runtime = tokens.runtime;
    context = runtime.context;
    input = tokens.input;
  }

  /** Takes the number and the letter after {@code sign}. Null if that makes no token. */
  Token.@Nullable Kind dispatch(int sign) {
    StringBuilder digits = new StringBuilder();
    for (; input.peekAhead(0) >= '0' && input.peekAhead(0) <= '9'; input.skip(1)) {
      digits.append((char) input.peekAhead(0));
    }
    int written = tokens.spelling.whole(input.peekAhead(0));
    if (written == Input.END) {
      throw new ReadException(
          ErrorCode.R4, "the input ended after this " + Character.toString(sign), tokens.span());
    }
    Readtable.Macro macro = tokens.table.dispatch(sign, Character.toUpperCase(written));
    if (macro == null) {
      return unknown(Character.toString(sign) + digits, written);
    }
    input.skip(Character.charCount(written));
    return macro.function() == null
        ? standard(macro.role() - Readtable.AFTER_SHARP, digits.toString())
        : tokens.macroInLisp(macro, written, digits.toString());
  }

  /** Does what the letter, which has been taken, does after # in the standard syntax. */
  Token.@Nullable Kind standard(int letter, String digits) {
    switch (letter) {
      case '|' -> skipComment();
      case '+', '-' -> tokens.obeyFeature(letter == '+');
      case '\\', ':', '*', 'B', 'O', 'X', 'R' -> {
        return spelledAtom(letter, digits);
      }
      case '#' -> {
        return tokens.made(() -> tokens.labels().reference(label(digits, "#")));
      }
      default -> {
        if (letter == '=' && tokens.buildsForms()) {
          beginLabel(digits);
        }
        boolean hasNumber = letter == 'A' || letter == '=' || letter == '(';
        return tokens.prefix((hasNumber ? digits : "") + Character.toString(letter));
      }
    }
    return null;
  }

  /** What a prefix makes of the form after it. */
  long prefixed(String prefix, long form) {
    return switch (prefix) {
      case "'" -> context.lists.of(runtime.symbol("FUNCTION"), form);
      case "P" -> Literals.pathname(context, form);
      case "." ->
          tokens.evaluates() ? Literals.evaluated(runtime, form, tokens.isOfProgram()) : form;
      case "(" -> LispArray.ofList(context, form);
      case "S" -> Literals.structure(runtime, form);
      case "A" -> Literals.madeBy(runtime, "%READ-ARRAY", form);
      case "C" -> Literals.complex(context, form);
      default -> {
        String digits = prefix.substring(0, prefix.length() - 1);
        if (prefix.endsWith("=")) {
          yield tokens.labels().finish(label(digits, "="), form);
        }
        yield prefix.endsWith("A")
            ? Literals.array(context, numberOf(digits), form)
            : Literals.filled(context, LispArray.ofList(context, form), numberOf(digits));
      }
    };
  }

  private Token.@Nullable Kind unknown(String sign, int written) {
    Skipping skipping = tokens.skipping();
    boolean isBlank = Scanner.isBlank(written);
    skipping.isUnreadable = written == '<' || written == ')' || isBlank;
    input.skip(written == ')' || written == '(' || isBlank ? 0 : Character.charCount(written));
    if (Character.isLetter(written)) {
      tokens.spelling.name(tokens.table, "");
    } else if (skipping.isActive
        && !skipping.isUnreadable
        && !tokens.table.isBlank(nextOrBlank())) {
      // Another Lisp's prefix, as in #_malloc, goes with the form after it.
      return null;
    }
    String letter = Character.toString(Character.toUpperCase(written)).strip();
    throw tokens.mistake(sign + letter + " cannot be read");
  }

  private int nextOrBlank() {
    return input.peekAhead(0) == Input.END ? ' ' : input.peekAhead(0);
  }

  private void beginLabel(String digits) {
    if (!digits.isEmpty() && !tokens.labels().begin(new BigInteger(digits))) {
      throw tokens.mistake("there is already a #" + digits + "= in this form");
    }
  }

  private static BigInteger label(String digits, String letter) {
    if (digits.isEmpty()) {
      throw Fault.of(ErrorCode.R3, "#" + letter + " needs a number, as in #1" + letter);
    }
    return new BigInteger(digits);
  }

  private Token.Kind spelledAtom(int letter, String digits) {
    String name = tokens.spelling.name(tokens.table, letter == '\\' ? takeCharacter() : "");
    if (letter == ':' && tokens.spelling.lastColon >= 0) {
      throw tokens.mistake("a name after #: cannot have a colon");
    }
    if (letter != ':' && letter != '\\' && tokens.spelling.wasEscaped) {
      throw tokens.mistake(
          "the digits after #" + Character.toString(letter) + " cannot be escaped");
    }
    return tokens.made(
        () ->
            switch (letter) {
              case '\\' -> Literals.character(name);
              case ':' -> Keywords.uninterned(context.symbols, name).word();
              case '*' -> Literals.filled(context, Literals.bits(context, name), numberOf(digits));
              default -> Numerals.rational(context.data, name, radixOf(letter, digits));
            });
  }

  private String takeCharacter() {
    int c = tokens.spelling.whole(input.peek());
    if (c == Input.END) {
      throw new ReadException(ErrorCode.R4, "the input ended after this backslash", tokens.span());
    }
    input.skip(Character.charCount(c));
    return Character.toString(c);
  }

  private static int radixOf(int letter, String digits) {
    return letter == 'B'
        ? 2
        : letter == 'O' ? 8 : letter == 'X' ? 16 : Math.max(0, numberOf(digits));
  }

  /** That between a # and its letter, or -1 if there is none. */
  private static int numberOf(String digits) {
    if (digits.length() > 9) {
      throw Fault.of(ErrorCode.R3, "the number after this # is too large");
    }
    return digits.isEmpty() ? -1 : Integer.parseInt(digits);
  }

  private void skipComment() {
    for (int depth = 1; depth > 0; ) {
      if (input.peek() == Input.END) {
        throw new ReadException(ErrorCode.R4, "the input ended inside this comment", tokens.span());
      }
      int change =
          input.peek() == '#' && input.peekAhead(1) == '|'
              ? 1
              : input.peek() == '|' && input.peekAhead(1) == '#' ? -1 : 0;
      depth += change;
      input.skip(change == 0 ? 1 : 2);
    }
  }
}
