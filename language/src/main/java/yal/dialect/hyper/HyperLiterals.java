package yal.dialect.hyper;

import org.jspecify.annotations.Nullable;
import yal.heap.ValueStack;
import yal.heap.Word;

/** A literal is the square list of its letters, and a letter the square list of its seven bits. */
public final class HyperLiterals {
  private static final int BITS = 7;

  private final Sexps sexps;
  private final ValueStack stack;

  HyperLiterals(Sexps sexps, ValueStack stack) {
    this.sexps = sexps;
    this.stack = stack;
  }

  static boolean isFirstLetter(int c) {
    return c >= 'a' && c <= 'z';
  }

  static boolean isLetter(int c) {
    return c == '_' || (c >= 0 && c < Byte.MAX_VALUE && Character.isLetterOrDigit(c));
  }

  public static boolean isName(String text) {
    return !text.isEmpty()
        && isFirstLetter(text.charAt(0))
        && text.chars().allMatch(HyperLiterals::isLetter);
  }

  /** May collect. */
  public long of(String name) {
    int rest = stack.hold(Sexps.ZERO);
    for (int i = name.length() - 1; i >= 0; i--) {
      long bits = Sexps.ZERO;
      for (int bit = 0; bit < BITS; bit++) {
        bits = sexps.pair(true, Word.fixnum(name.charAt(i) >> bit & 1), bits);
      }
      stack.set(rest, sexps.pair(true, bits, stack.get(rest)));
    }
    return stack.release(rest);
  }

  /** Null for a sexp that is no literal. */
  public @Nullable String nameOf(long sexp) {
    StringBuilder name = new StringBuilder();
    for (long rest = sexp; rest != Sexps.ZERO; rest = sexps.cdr(rest)) {
      int code = Word.isRecord(rest) ? codeOf(sexps.car(rest)) : -1;
      if (!(name.isEmpty() ? isFirstLetter(code) : isLetter(code))) {
        return null;
      }
      name.append((char) code);
    }
    return name.isEmpty() ? null : name.toString();
  }

  private int codeOf(long bits) {
    int code = 0;
    long rest = bits;
    for (int bit = 0; bit < BITS; bit++, rest = sexps.cdr(rest)) {
      if (!Sexps.isAtom(rest) || (sexps.car(rest) != Sexps.ZERO && sexps.car(rest) != Sexps.ONE)) {
        return -1;
      }
      code = 2 * code + (int) Word.fixnumValue(sexps.car(rest));
    }
    return rest == Sexps.ZERO ? code : -1;
  }
}
