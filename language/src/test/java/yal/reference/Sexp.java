package yal.reference;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** The reference interpreter's data: a String is a symbol, a BigInteger a number. */
final class Sexp {
  static final String NIL = "NIL";

  static final class Cell {
    Object car;
    Object cdr;

    Cell(Object car, Object cdr) {
      this.car = car;
      this.cdr = cdr;
    }
  }

  private Sexp() {}

  static Object list(List<?> elements) {
    Object list = NIL;
    for (Object element : elements.reversed()) {
      list = new Cell(element, list);
    }
    return list;
  }

  static List<Object> elements(Object list) {
    List<Object> elements = new ArrayList<>();
    for (Object rest = list; rest instanceof Cell cell; rest = cell.cdr) {
      elements.add(cell.car);
    }
    return elements;
  }

  /** Reads one form that has only round brackets, quotes, names and integers. */
  static Object read(String text) {
    String spaced = text.replaceAll("[()']", " $0 ").strip();
    return read(new ArrayDeque<>(List.of(spaced.split("\\s+"))));
  }

  private static Object read(ArrayDeque<String> tokens) {
    String token = tokens.pop();
    if (token.equals("'")) {
      return list(List.of("QUOTE", read(tokens)));
    }
    if (!token.equals("(")) {
      return token.matches("-?\\d+") ? new BigInteger(token) : token;
    }
    List<Object> elements = new ArrayList<>();
    while (!tokens.peek().equals(")")) {
      elements.add(read(tokens));
    }
    tokens.pop();
    return list(elements);
  }

  static String print(Object value) {
    if (!(value instanceof Cell)) {
      return value.toString();
    }
    List<String> parts = new ArrayList<>();
    Object rest = value;
    for (; rest instanceof Cell cell; rest = cell.cdr) {
      parts.add(print(cell.car));
    }
    return "(" + String.join(" ", parts) + (NIL.equals(rest) ? "" : " . " + rest) + ")";
  }
}
