package yal.dialect.hyper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sexp as the paper draws it: a tree of black stones for atoms, and white ones for the rest. */
final class StoneDiagram {
  private static final int MOST_STONES = 61;
  private static final int LONGEST_NAME = 16;
  private static final int COLUMN = 11;
  private static final int ROW = 44;
  private static final int RADIUS = 7;

  /** A natural or a literal is a leaf, with its name beside it. */
  private static final class Stone {
    final long sexp;
    final int row;
    final List<Stone> halves = new ArrayList<>();
    String name = "";
    int column;

    Stone(long sexp, int row) {
      this.sexp = sexp;
      this.row = row;
    }
  }

  private final List<Stone> stones = new ArrayList<>();
  private int columns;

  /** Goes level by level, so that what is left out is what lies deepest. */
  StoneDiagram(Hyperlisp hyper, long sexp) {
    stones.add(new Stone(sexp, 0));
    for (int i = 0; i < stones.size(); i++) {
      Stone stone = stones.get(i);
      String word = hyper.printer.wordOf(stone.sexp);
      if (word == null && stones.size() < MOST_STONES) {
        stone.halves.add(new Stone(hyper.sexps.car(stone.sexp), stone.row + 1));
        stone.halves.add(new Stone(hyper.sexps.cdr(stone.sexp), stone.row + 1));
        stones.addAll(stone.halves);
      } else if (stone.sexp != Sexps.ZERO) {
        stone.name =
            word == null
                ? "…"
                : word.length() > LONGEST_NAME ? word.substring(0, LONGEST_NAME) + "…" : word;
      }
    }
    place(stones.getFirst());
  }

  String text() {
    List<StringBuilder> lines =
        Stream.generate(() -> new StringBuilder(" ".repeat(columns)))
            .limit(stones.getLast().row + 1L)
            .toList();
    for (Stone stone : stones) {
      StringBuilder line = lines.get(stone.row);
      if (!stone.halves.isEmpty()) {
        int left = stone.halves.getFirst().column;
        int right = stone.halves.getLast().column;
        line.replace(left, right + 1, "┌" + "─".repeat(right - left - 1) + "┐");
      }
      line.replace(
          stone.column,
          stone.column + 1 + stone.name.length(),
          (Sexps.isAtom(stone.sexp) ? "●" : "○") + stone.name);
    }
    return lines.stream()
        .map(line -> line.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  String svg() {
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                + COLUMN * (columns + 4)
                + "\" height=\""
                + ROW * (stones.getLast().row + 2)
                + "\" font-family=\"monospace\" font-size=\"14\" role=\"img\">\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    for (Stone stone : stones) {
      for (Stone half : stone.halves) {
        svg.append(
            "<path d=\"M"
                + x(stone)
                + " "
                + y(stone)
                + "L"
                + x(half)
                + " "
                + y(half)
                + "\" stroke=\"#000\"/>\n");
      }
      svg.append(
          "<circle cx=\""
              + x(stone)
              + "\" cy=\""
              + y(stone)
              + "\" r=\""
              + RADIUS
              + "\" stroke=\"#000\" fill=\""
              + (Sexps.isAtom(stone.sexp) ? "#000" : "#fff")
              + "\"/>\n");
      svg.append(
          stone.name.isEmpty()
              ? ""
              : "<text x=\""
                  + (x(stone) - RADIUS / 2)
                  + "\" y=\""
                  + (y(stone) + 3 * RADIUS + 2)
                  + "\">"
                  + stone.name
                  + "</text>\n");
    }
    return svg + "</svg>\n";
  }

  private static int x(Stone stone) {
    return COLUMN * (stone.column + 2);
  }

  private static int y(Stone stone) {
    return ROW * stone.row + ROW / 2;
  }

  private void place(Stone stone) {
    if (!stone.halves.isEmpty()) {
      place(stone.halves.getFirst());
    }
    stone.column = columns;
    columns += 2 + stone.name.length();
    if (!stone.halves.isEmpty()) {
      place(stone.halves.getLast());
    }
  }
}
