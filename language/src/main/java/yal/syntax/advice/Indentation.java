package yal.syntax.advice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.syntax.Input;
import yal.syntax.Span;
import yal.syntax.Token;
import yal.syntax.Token.Kind;

/**
 * Finds where a bracket was probably left out, or one too many was typed. Each possible repair is
 * tried, and the one after which the fewest lines are oddly indented wins.
 */
final class Indentation {
  private static final int TAB = 8;
  private static final int MOST_REPAIRS = 100;
  private static final int NONE = Integer.MIN_VALUE;

  /**
   * A token and its place.
   *
   * @param margin of an opening bracket: the lines inside it start to the right of this column
   */
  private record Mark(
      Kind kind, String name, Span span, int column, boolean beginsLine, int margin) {}

  /** Before the mark {@code at}, so many closing brackets are added; with -1, one is dropped. */
  private record Repair(int at, int closers) {}

  /**
   * How a stretch of marks fares: the repairs that its odd lines suggest, and its stray brackets.
   */
  private record Fit(List<Repair> suggested, int strays) {
    int cost() {
      return suggested.size() + strays;
    }
  }

  private final List<Mark> marks = new ArrayList<>();

  /** A token of the kind END closes all that is open, as the STOP card does. One must come last. */
  Indentation(List<Token> tokens) {
    CharSequence text = tokens.getLast().span().text().characters();
    ArrayDeque<Kind> open = new ArrayDeque<>();
    int column = 0;
    int offset = 0;
    for (Token token : tokens) {
      for (; offset < token.span().start(); offset++) {
        char c = text.charAt(offset);
        column = Input.isLineEnd(c) ? 0 : c == '\t' ? (column / TAB + 1) * TAB : column + 1;
      }
      add(token, column, open);
    }
    hangBrackets();
  }

  /** The advice for an error at {@code offset}, if the brackets around that do not balance. */
  @Nullable BracketAdvice adviceAt(int offset) {
    // A paragraph is a top-level form with the forms after it that are indented further.
    int paragraph = 0;
    int line = 0;
    int depth = 0;
    int stray = NONE;
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      boolean isEnd = mark.kind == Kind.END;
      boolean beginsForm = depth == 0 && mark.beginsLine && mark.kind != Kind.CLOSE;
      if (isEnd || (beginsForm && mark.column <= marks.get(paragraph).column)) {
        if (mark.span.start() > offset || i == marks.size() - 1) {
          if (depth > 0 && marks.get(line).span.start() <= offset) {
            return missing(line, i, depth);
          }
          return stray == NONE ? null : spare(paragraph, stray);
        }
        paragraph = isEnd ? i + 1 : i;
        depth = 0;
        stray = NONE;
      }
      line = beginsForm ? i : line;
      if (mark.kind == Kind.CLOSE && depth == 0 && stray == NONE && mark.span.start() >= offset) {
        stray = i;
      }
      depth = Math.max(0, depth + (mark.kind == Kind.OPEN ? 1 : mark.kind == Kind.CLOSE ? -1 : 0));
    }
    return null;
  }

  private @Nullable BracketAdvice missing(int from, int to, int count) {
    Repair atEnd = new Repair(to, count);
    Stream<Repair> repairs =
        fit(from, to, atEnd).suggested.stream()
            .filter(repair -> repair.closers > 0)
            .map(repair -> new Repair(repair.at, Math.min(count, repair.closers)));
    Repair best = best(from, to, repairs, atEnd);
    long lines = marks.subList(from, to).stream().filter(Mark::beginsLine).count();
    long tooFarLeft =
        fit(from, to, best).suggested.stream().filter(repair -> repair.closers > 0).count();
    // A text that is hardly indented says nothing.
    if (2 * tooFarLeft >= lines - 1) {
      return null;
    }
    Span last = marks.get(best.at - 1).span;
    return new BracketAdvice(new Span(last.text(), last.end(), last.end()), best.closers);
  }

  private @Nullable BracketAdvice spare(int from, int stray) {
    Repair asReported = new Repair(stray, -1);
    Stream<Repair> repairs =
        fit(from, stray + 1, asReported).suggested.stream().filter(repair -> repair.closers < 0);
    Repair best = best(from, stray + 1, repairs, asReported);
    return best.equals(asReported) ? null : new BracketAdvice(marks.get(best.at).span, -1);
  }

  /** Of repairs that are equally good the later wins, since it changes the meaning of less. */
  private Repair best(int from, int to, Stream<Repair> repairs, Repair last) {
    Repair best = last;
    int least = fit(from, to, last).cost();
    for (Repair repair : repairs.limit(MOST_REPAIRS).toList().reversed()) {
      int cost = fit(from, to, repair).cost();
      if (cost < least) {
        least = cost;
        best = repair;
      }
    }
    return best;
  }

  /**
   * A line is odd if it does not start to the right of the bracket that it is in, or if it starts
   * to the right of a list that has just been closed.
   */
  private Fit fit(int from, int to, Repair repair) {
    List<Repair> suggested = new ArrayList<>();
    ArrayDeque<Mark> open = new ArrayDeque<>();
    Mark closed = null;
    int strays = 0;
    for (int i = from; i < to; i++) {
      Mark mark = marks.get(i);
      for (int added = 0; i == repair.at && added < repair.closers; added++) {
        closed = open.poll();
      }
      if (i == repair.at && repair.closers < 0) {
        continue;
      }
      if (mark.kind == Kind.CLOSE) {
        closed = open.poll();
        strays += closed == null ? 1 : 0;
        continue;
      }
      int outside =
          mark.beginsLine
              ? (int)
                  open.stream()
                      .limit(MOST_REPAIRS)
                      .takeWhile(bracket -> mark.column <= bracket.margin)
                      .count()
              : 0;
      if (outside > 0) {
        suggested.add(new Repair(i, outside));
      } else if (mark.beginsLine && closed != null && mark.column > closed.column) {
        suggested.add(new Repair(i - 1, -1));
      }
      closed = null;
      if (mark.kind == Kind.OPEN) {
        open.push(mark);
      }
    }
    return new Fit(suggested, strays);
  }

  /** YAL's ] becomes as many closing brackets as it stands for. */
  private void add(Token token, int column, ArrayDeque<Kind> open) {
    Span span = token.span();
    Kind kind = token.kind();
    if (kind == Kind.CLOSE || kind == Kind.SUPER_CLOSE) {
      boolean more = true;
      while (more) {
        marks.add(new Mark(Kind.CLOSE, "", span, column, false, column));
        more = open.poll() == Kind.OPEN && kind == Kind.SUPER_CLOSE && !open.isEmpty();
      }
      return;
    }
    boolean opens = kind == Kind.OPEN || kind == Kind.SUPER_OPEN;
    Mark before = marks.isEmpty() ? null : marks.getLast();
    // The list of '(a) or f[a] starts where the quote or the name does.
    boolean isJoined =
        opens
            && before != null
            && before.span.end() == span.start()
            && before.kind != Kind.OPEN
            && before.kind != Kind.CLOSE;
    int start = before != null && isJoined ? before.column : column;
    marks.add(
        new Mark(
            opens ? Kind.OPEN : kind,
            kind == Kind.NAME ? token.content() : "",
            span,
            start,
            span.beginsLine(),
            start));
    if (opens) {
      open.push(kind);
    } else if (kind == Kind.END) {
      open.clear();
    }
  }

  /**
   * After a line such as {@code DEFINE ((} or {@code (F (LAMBDA (X)}, the next may start further
   * left.
   */
  private void hangBrackets() {
    int lineStart = 0;
    for (int i = 1; i < marks.size(); i++) {
      if (!marks.get(i).beginsLine) {
        continue;
      }
      boolean onlyOpens =
          marks.subList(lineStart, i).stream().allMatch(mark -> mark.kind == Kind.OPEN);
      if (awaitsBody(lineStart, i)) {
        for (int j = onlyOpens ? lineStart : lineStart + 1; j < i; j++) {
          Mark mark = marks.get(j);
          marks.set(
              j,
              new Mark(
                  mark.kind,
                  mark.name,
                  mark.span,
                  mark.column,
                  mark.beginsLine,
                  Math.min(mark.margin, marks.get(i).column - 1)));
        }
      }
      lineStart = i;
    }
  }

  /**
   * Whether a line ends in a bracket that opens, in the head of a COND, or in the variables of a
   * function.
   */
  private boolean awaitsBody(int from, int to) {
    int last = to - 1;
    if (marks.get(last).kind != Kind.CLOSE) {
      return marks.get(last).kind == Kind.OPEN || marks.get(last).name.equals("COND");
    }
    do {
      last--;
    } while (last > from && marks.get(last).kind == Kind.NAME);
    return last > from
        && marks.get(last).kind == Kind.OPEN
        && marks.get(last - 1).name.matches("LAMBDA|PROG");
  }
}
