package yal.reference;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** The reference interpreter's data: a String is a symbol, a BigInteger a number. */
final class Sexp {
  static final String NIL = "NIL";
  private static final int LONGEST_TEXT = 50_000;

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
    StringBuilder text = new StringBuilder();
    print(value, text);
    return text.toString();
  }

  /** Sharing can make the text of a small structure exponentially long. */
  private static void print(Object value, StringBuilder text) {
    if (text.length() > LONGEST_TEXT) {
      throw new Reference.TooLong();
    }
    if (!(value instanceof Cell)) {
      text.append(value);
      return;
    }
    Object rest = value;
    for (String before = "("; rest instanceof Cell cell; rest = cell.cdr, before = " ") {
      print(cell.car, text.append(before));
    }
    text.append(NIL.equals(rest) ? ")" : " . " + rest + ")");
  }
}
