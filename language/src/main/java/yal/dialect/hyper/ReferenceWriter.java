package yal.dialect.hyper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes a sexp in the reference language, so that it reads back: with calls, quotations, and
 * Lambdas whose metaliterals get new names. Allocates no cells.
 */
final class ReferenceWriter {
  private static final int LONGEST = 1500;
  private static final int LONGEST_PATH = 200;
  private static final String LETTERS = "XYZUVW";

  /** A part of a Lambda's pattern, with the names that its paths have been given. */
  private record Pattern(long sexp, Map<String, String> names) {}

  /**
   * A part of a body, with the same part of the pattern of each Lambda around it, unless that is 0.
   */
  private record Piece(long sexp, List<Pattern> patterns) {
    boolean is(long constant) {
      return sexp == constant && patterns.isEmpty();
    }
  }

  private final Hyperlisp hyper;
  private final Sexps sexps;
  private final StringBuilder text = new StringBuilder();
  private int names;

  private ReferenceWriter(Hyperlisp hyper) {
    this.hyper = hyper;
    sexps = hyper.sexps;
  }

  /** Something that is evaluated or applied. */
  static String form(Hyperlisp hyper, long sexp) {
    return written(hyper, sexp, (writer, piece) -> writer.write(piece, true));
  }

  /** A form that has the value. */
  static String value(Hyperlisp hyper, long sexp) {
    return sexp == Sexps.ZERO ? "0" : "\"" + datum(hyper, sexp);
  }

  static String datum(Hyperlisp hyper, long sexp) {
    return written(hyper, sexp, (writer, piece) -> writer.write(piece, false));
  }

  /** What goes between the brackets of a call, or after some arguments that are there already. */
  static String arguments(Hyperlisp hyper, long list, boolean isSquare, boolean isBegun) {
    return written(
        hyper, list, (writer, piece) -> writer.elements(piece, isSquare, !isSquare, isBegun));
  }

  private static String written(
      Hyperlisp hyper, long sexp, BiConsumer<ReferenceWriter, Piece> how) {
    ReferenceWriter writer = new ReferenceWriter(hyper);
    how.accept(writer, new Piece(sexp, List.of()));
    return writer.text.toString();
  }

  private void write(Piece piece, boolean isForm) {
    String word = wordOf(piece);
    boolean isSquare = Sexps.isAtom(piece.sexp);
    if (word != null || text.length() > LONGEST) {
      text.append(word == null ? "…" : word);
    } else if (isSquare && car(piece).is(Sexps.ONE) && hasLength(cdr(piece), 1, true)) {
      text.append('"');
      write(car(cdr(piece)), false);
    } else if (isAbstraction(piece)) {
      abstraction(piece);
    } else if (isForm) {
      write(car(piece), true);
      text.append(isSquare ? '[' : '(');
      if (isSquare && car(piece).is(hyper.cond) && areClauses(cdr(piece))) {
        clauses(cdr(piece));
      } else {
        elements(cdr(piece), isSquare, !isSquare, false);
      }
      text.append(isSquare ? ']' : ')');
    } else {
      text.append(isSquare ? '[' : '(');
      elements(piece, isSquare, false, false);
      text.append(isSquare ? ']' : ')');
    }
  }

  private void elements(Piece list, boolean isSquare, boolean areForms, boolean isBegun) {
    String comma = isBegun ? ", " : "";
    for (Piece rest = list; !rest.is(Sexps.ZERO); rest = cdr(rest), comma = ", ") {
      // 1 is the square list of a 0.
      if ((wordOf(rest) != null && !(isSquare && rest.is(Sexps.ONE))) || text.length() > LONGEST) {
        text.append(comma.isEmpty() ? ". " : " . ");
        write(rest, false);
        return;
      }
      boolean isOther = Sexps.isAtom(rest.sexp) != isSquare;
      text.append(comma).append(isOther ? "'" : "");
      write(car(rest), areForms && !isOther);
    }
  }

  private boolean areClauses(Piece list) {
    for (Piece rest = list; !rest.is(Sexps.ZERO); rest = cdr(rest)) {
      if (wordOf(rest) != null || !Sexps.isAtom(rest.sexp) || !hasLength(car(rest), 2, false)) {
        return false;
      }
    }
    return true;
  }

  private void clauses(Piece list) {
    for (Piece rest = list; !rest.is(Sexps.ZERO); rest = cdr(rest)) {
      text.append(rest.equals(list) ? "" : "; ");
      write(car(car(rest)), true);
      text.append(" : ");
      write(car(cdr(car(rest))), true);
    }
  }

  /** Whether it is a list of just so many nodes of one colour. */
  private boolean hasLength(Piece list, int length, boolean isSquare) {
    return length == 0
        ? list.is(Sexps.ZERO)
        : holeOf(list) == null
            && Sexps.isAtom(list.sexp) == isSquare
            && hasLength(cdr(list), length - 1, isSquare);
  }

  private boolean isAbstraction(Piece piece) {
    if (!(car(piece).is(hyper.lambda) || car(piece).is(hyper.label))
        || !hasLength(piece, 3, false)) {
      return false;
    }
    Piece pattern = car(cdr(piece));
    return pattern.patterns.isEmpty()
        && addPaths(pattern.sexp, car(cdr(cdr(piece))), new TreeSet<>(), new int[] {LONGEST});
  }

  /** False unless the pattern is one that the reader would make of that body. */
  private boolean addPaths(long pattern, Piece body, Set<String> paths, int[] budget) {
    if (pattern == Sexps.ZERO) {
      return true;
    }
    if (Sexps.isAtom(pattern)) {
      String path = pathOf(pattern);
      if (path != null) {
        paths.add(path);
      }
      return path != null && body.is(Sexps.ZERO);
    }
    return budget[0]-- > 0
        && holeOf(body) == null
        && addPaths(sexps.car(pattern), car(body), paths, budget)
        && addPaths(sexps.cdr(pattern), cdr(body), paths, budget);
  }

  /** The letters a and d that lead to the argument that {@code [q]} points at. */
  private @Nullable String pathOf(long pointer) {
    StringBuilder path = new StringBuilder();
    long way = sexps.car(pointer);
    while (way != Sexps.ZERO && !Sexps.isAtom(way) && path.length() < LONGEST_PATH) {
      boolean isCar = sexps.cdr(way) == Sexps.ZERO;
      if (!isCar && sexps.car(way) != Sexps.ZERO) {
        return null;
      }
      path.append(isCar ? 'a' : 'd');
      way = isCar ? sexps.car(way) : sexps.cdr(way);
    }
    return way == Sexps.ONE && sexps.cdr(pointer) == Sexps.ZERO ? path.toString() : null;
  }

  private void abstraction(Piece piece) {
    boolean isLambda = car(piece).is(hyper.lambda);
    long pattern = car(cdr(piece)).sexp;
    Piece body = car(cdr(cdr(piece)));
    Set<String> paths = new TreeSet<>();
    addPaths(pattern, body, paths, new int[] {LONGEST});
    Map<String, String> named = new HashMap<>();
    for (String path : paths) {
      String number = names < LETTERS.length() ? "" : Integer.toString(names / LETTERS.length());
      named.put(path, (isLambda ? "" : "F") + LETTERS.charAt(names++ % LETTERS.length()) + number);
    }
    text.append(isLambda ? "Lambda(" : "Label(").append(parameters("", named)).append("; ");
    List<Pattern> patterns = new ArrayList<>(body.patterns);
    if (pattern != Sexps.ZERO) {
      patterns.add(new Pattern(pattern, named));
    }
    write(new Piece(body.sexp, patterns), true);
    text.append(')');
  }

  private static String parameters(String path, Map<String, String> named) {
    List<String> parts = new ArrayList<>();
    String rest = path;
    for (; goesOn(rest, named) && (parts.isEmpty() || !named.containsKey(rest)); rest += "d") {
      parts.add(parameters(rest + "a", named));
    }
    if (parts.isEmpty()) {
      return named.getOrDefault(path, path.isEmpty() ? "[]" : "0");
    }
    String tail = named.containsKey(rest) ? " . " + parameters(rest, named) : "";
    return (named.containsKey(path) ? named.get(path) + " = [" : "[")
        + String.join(", ", parts)
        + tail
        + "]";
  }

  private static boolean goesOn(String path, Map<String, String> named) {
    return named.keySet().stream().anyMatch(other -> other.startsWith(path) && !other.equals(path));
  }

  /** The text of a metaliteral, a number or a literal, and else null. */
  private @Nullable String wordOf(Piece piece) {
    return piece.patterns.isEmpty() ? hyper.printer.wordOf(piece.sexp) : holeOf(piece);
  }

  private @Nullable String holeOf(Piece piece) {
    for (Pattern pattern : piece.patterns) {
      if (Sexps.isAtom(pattern.sexp)) {
        return pattern.names.get(pathOf(pattern.sexp));
      }
    }
    return null;
  }

  private Piece car(Piece piece) {
    return half(piece, sexps::car);
  }

  private Piece cdr(Piece piece) {
    return half(piece, sexps::cdr);
  }

  private static Piece half(Piece piece, LongUnaryOperator half) {
    return new Piece(
        half.applyAsLong(piece.sexp),
        piece.patterns.stream()
            .map(pattern -> new Pattern(half.applyAsLong(pattern.sexp), pattern.names))
            .filter(pattern -> pattern.sexp != Sexps.ZERO)
            .toList());
  }
}
