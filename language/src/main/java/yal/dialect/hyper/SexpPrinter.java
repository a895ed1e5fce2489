package yal.dialect.hyper;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.syntax.Console;
import yal.values.InterruptPoller;

/** Writes naturals as numbers, literals as names and the rest as lists, without recursion. */
public final class SexpPrinter {
  private static final int BRIEF_LENGTH = 72;
  private static final int CHUNK_LENGTH = 8192;

  /** A list that has been opened. */
  private static final class Open {
    final boolean isSquare;
    long rest;
    boolean isBegun;

    /** So many further nodes are known to be of the other colour, and not the last of the list. */
    long quoted;

    Open(long list) {
      isSquare = Sexps.isAtom(list);
      rest = list;
    }
  }

  private final Sexps sexps;
  private final HyperLiterals literals;
  private final InterruptPoller interrupts;

  SexpPrinter(Sexps sexps, HyperLiterals literals, InterruptPoller interrupts) {
    this.sexps = sexps;
    this.literals = literals;
    this.interrupts = interrupts;
  }

  String brief(long sexp) {
    return upTo(BRIEF_LENGTH, sexp);
  }

  /** The text, cut after about {@code length} characters. */
  public String upTo(int length, long sexp) {
    StringBuilder text = new StringBuilder();
    ArrayDeque<Open> open = new ArrayDeque<>();
    begin(sexp, text, open);
    while (!open.isEmpty() && text.length() < length) {
      advance(text, open);
    }
    return open.isEmpty() ? text.toString() : text + "...";
  }

  /** On a terminal, lines are broken after commas. */
  void show(long sexp, Console console) {
    StringBuilder text = new StringBuilder();
    ArrayDeque<Open> open = new ArrayDeque<>();
    int width = console.width();
    begin(sexp, text, open);
    while (!open.isEmpty()) {
      advance(text, open);
      int blank = text.length() > width ? text.lastIndexOf(" ", width) : -1;
      if (blank > 0) {
        console.write(text.substring(0, blank) + "\n");
        text.delete(0, blank);
      } else if (text.length() > CHUNK_LENGTH) {
        console.write(text.toString());
        text.setLength(0);
      }
      interrupts.poll();
    }
    console.write(text + "\n");
  }

  /** The text of a natural or a literal, and else null. */
  @Nullable String wordOf(long sexp) {
    return Word.isFixnum(sexp) ? Long.toString(Word.fixnumValue(sexp)) : literals.nameOf(sexp);
  }

  private void begin(long sexp, StringBuilder text, ArrayDeque<Open> open) {
    String word = wordOf(sexp);
    if (word == null) {
      open.push(new Open(sexp));
    }
    text.append(word != null ? word : Sexps.isAtom(sexp) ? "[" : "(");
  }

  private void advance(StringBuilder text, ArrayDeque<Open> open) {
    Open list = open.element();
    long rest = list.rest;
    if (rest == Sexps.ZERO) {
      text.append(open.pop().isSquare ? ']' : ')');
      return;
    }
    boolean isOther = Sexps.isAtom(rest) != list.isSquare;
    list.quoted = !isOther ? 0 : list.quoted > 0 ? list.quoted : runBeforeReturn(rest);
    if (wordOf(rest) != null || (isOther && list.quoted == 0)) {
      list.rest = Sexps.ZERO;
      begin(rest, text.append(" . "), open);
      return;
    }
    text.append(list.isBegun ? ", " : "").append(isOther ? "'" : "");
    list.isBegun = true;
    list.quoted--;
    list.rest = sexps.cdr(rest);
    begin(sexps.car(rest), text, open);
  }

  /**
   * How many nodes of this one's colour come before one of the other, or 0 if the list ends first.
   */
  private long runBeforeReturn(long list) {
    long count = 0;
    long rest = list;
    for (;
        !Word.isFixnum(rest) && Sexps.isAtom(rest) == Sexps.isAtom(list);
        rest = sexps.cdr(rest)) {
      count++;
    }
    return Word.isFixnum(rest) ? 0 : count;
  }
}
