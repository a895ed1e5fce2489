package yal.dialect.lisp15;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import yal.syntax.NumberSyntax;
import yal.syntax.Scanner;
import yal.syntax.Span;
import yal.syntax.Token;
import yal.syntax.Token.Kind;

/** How atoms are written, on cards and in M-expressions alike. */
final class AtomSyntax {
  private static final Pattern OCTAL = Pattern.compile("([+-]?[0-7]+)Q([0-9]{0,2})");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]++(\\.[0-9]*+)?|\\.[0-9]++)(E[+-]?[0-9]++)?");
  private static final int OCTAL_BITS = 3;

  private AtomSyntax() {}

  /** A number as the reader takes it, with octal made decimal. Null if {@code text} is none. */
  static @Nullable String decimal(String text) {
    Matcher octal = OCTAL.matcher(text);
    if (octal.matches()) {
      int scale = octal.group(2).isEmpty() ? 0 : Integer.parseInt(octal.group(2));
      return new BigInteger(octal.group(1), 8).shiftLeft(OCTAL_BITS * scale).toString();
    }
    return DECIMAL.matcher(text).matches() ? text : null;
  }

  /** The number or name that {@code text}, in upper case, spells. */
  static Token atom(String text, Span span) {
    String number = decimal(text);
    if (number == null) {
      return new Token(Kind.NAME, text, span);
    }
    return new Token(NumberSyntax.isInteger(number) ? Kind.INTEGER : Kind.FLOAT, number, span);
  }

  /**
   * The atoms and dots in characters that have no blank or bracket among them. A dot makes a pair,
   * unless it is inside a number: neither its first character nor its last.
   */
  static List<Token> split(String written, Span span) {
    for (int i = 0; i < written.length(); i++) {
      if (Scanner.isBad(written.charAt(i))) {
        throw Scanner.badCharacter(written.charAt(i), span);
      }
    }
    String run = written.toUpperCase(Locale.ROOT);
    List<Token> tokens = new ArrayList<>();
    int start = 0;
    while (start < run.length()) {
      int dot = endOfAtom(run, start);
      if (dot < run.length() && dot > start) {
        int end = endOfAtom(run, dot + 1);
        dot = end > dot + 1 && decimal(run.substring(start, end)) != null ? end : dot;
      }
      if (dot > start) {
        tokens.add(atom(run.substring(start, dot), span));
      }
      if (dot < run.length()) {
        tokens.add(new Token(Kind.DOT, "", span));
      }
      start = dot + 1;
    }
    return tokens;
  }

  private static int endOfAtom(String run, int start) {
    int dot = run.indexOf('.', start);
    return dot < 0 ? run.length() : dot;
  }
}
