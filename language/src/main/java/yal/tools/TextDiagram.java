package yal.tools;

import java.util.Arrays;
import yal.tools.Diagram.Box;
import yal.tools.Diagram.Half;

/** A diagram in box-drawing characters. A pointer from afar is written #1, and its target #1=. */
public final class TextDiagram {
  private static final int LINES_PER_ROW = 4;
  private static final int GAP = 3;

  private final int[] carWidths;
  private final int[] cdrWidths;
  private final int[] lefts;
  private final String[][] places;

  private TextDiagram(Diagram diagram) {
    carWidths = diagram.widths(true);
    cdrWidths = diagram.widths(false);
    lefts = new int[diagram.columns + 1];
    for (int i = 0; i < diagram.columns; i++) {
      lefts[i + 1] = lefts[i] + carWidths[i] + cdrWidths[i] + "│  │  │".length() + GAP;
    }
    places = new String[LINES_PER_ROW * diagram.rows][lefts[diagram.columns]];
    for (String[] line : places) {
      Arrays.fill(line, " ");
    }
  }

  public static String of(Diagram diagram) {
    if (diagram.boxes.isEmpty()) {
      return diagram.atom + "\n";
    }
    TextDiagram picture = new TextDiagram(diagram);
    diagram.boxes.forEach(picture::draw);
    StringBuilder text = new StringBuilder();
    for (String[] line : picture.places) {
      String joined = String.join("", line).stripTrailing();
      text.append(joined.isEmpty() ? "" : joined + "\n");
    }
    return text + (diagram.isCut ? diagram.cutNote() + "\n" : "");
  }

  private void draw(Box box) {
    int top = LINES_PER_ROW * box.row + 1;
    int left = lefts[box.column];
    String carEdge = "─".repeat(carWidths[box.column] + 2);
    String cdrEdge = "─".repeat(cdrWidths[box.column] + 2);
    int middle = left + carEdge.length() + 1;
    int right = middle + cdrEdge.length() + 1;
    write(top, left, "┌" + carEdge + "┬" + cdrEdge + "┐");
    write(top + 1, left, "│ " + content(box.car));
    write(top + 1, middle, "│ " + content(box.cdr));
    write(top + 1, right, "│");
    write(top + 2, left, "└" + carEdge + "┴" + cdrEdge + "┘");
    if (box.label != 0) {
      write(top - 1, left + 4, "#" + box.label + "=");
    }
    if (box.cdr.target() != null && !box.cdr.isShared()) {
      write(top + 1, middle + 3, "─".repeat(right - middle - 3) + "┼" + "─".repeat(GAP - 1) + "▶");
    }
    Box below = box.car.target();
    if (below != null && !box.car.isShared()) {
      for (int line = top + 2; line <= LINES_PER_ROW * below.row; line++) {
        write(line, left + 2, line == top + 2 ? "┼" : line < LINES_PER_ROW * below.row ? "│" : "▼");
      }
    }
  }

  private static String content(Half half) {
    return !half.text().isEmpty() ? half.text() : half.target() != null ? "●" : "/";
  }

  private void write(int line, int start, String text) {
    int place = start;
    for (int c : text.codePoints().toArray()) {
      places[line][place++] = Character.toString(c);
      if (Diagram.isWide(c)) {
        places[line][place++] = "";
      }
    }
  }
}
