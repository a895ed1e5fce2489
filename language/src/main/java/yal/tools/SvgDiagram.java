package yal.tools;

import java.util.Arrays;
import java.util.Locale;
import yal.tools.Diagram.Box;
import yal.tools.Diagram.Half;

/** A diagram as SVG. A pointer from afar is a curved arrow of another colour. */
public final class SvgDiagram {
  private static final int CHARACTER = 9;
  private static final int PADDING = 20;
  private static final int HEIGHT = 28;
  private static final int GAP = 28;
  private static final int MARGIN = 30;
  private static final String INK = "#1f2933";
  private static final String SHARED_INK = "#b4400f";

  private final StringBuilder svg = new StringBuilder();
  private final int[] carWidths;
  private final int[] cdrWidths;
  private final int[] lefts;

  private SvgDiagram(Diagram diagram) {
    carWidths = Arrays.stream(diagram.widths(true)).map(SvgDiagram::inPixels).toArray();
    cdrWidths = Arrays.stream(diagram.widths(false)).map(SvgDiagram::inPixels).toArray();
    lefts = new int[diagram.columns + 1];
    lefts[0] = MARGIN;
    for (int i = 0; i < diagram.columns; i++) {
      lefts[i + 1] = lefts[i] + carWidths[i] + cdrWidths[i] + GAP;
    }
  }

  public static String of(Diagram diagram) {
    SvgDiagram picture = new SvgDiagram(diagram);
    diagram.boxes.forEach(picture::drawBox);
    diagram.boxes.forEach(picture::drawHalves);
    String note = diagram.isCut ? diagram.cutNote() : diagram.atom;
    int height = MARGIN + diagram.rows * (HEIGHT + GAP);
    if (!note.isEmpty()) {
      picture.drawText(MARGIN, height, "start", note);
      height += MARGIN;
    }
    int width =
        Math.max(picture.lefts[diagram.columns], 2 * MARGIN + CHARACTER * Diagram.width(note));
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
        font-family="monospace" font-size="14" role="img"><rect width="100%%" height="100%%" fill="#fff"/>
        %3$s</svg>
        """,
        width,
        height,
        picture.svg);
  }

  private static int inPixels(int characters) {
    return CHARACTER * characters + PADDING;
  }

  private static int top(Box box) {
    return MARGIN + box.row * (HEIGHT + GAP);
  }

  private void drawBox(Box box) {
    int left = lefts[box.column];
    int car = carWidths[box.column];
    add(
        "<path d=\"M%d %dh%dv%dH%dzm%d 0v%d\" fill=\"#eef3f8\" stroke=\"%s\"/>",
        left, top(box), car + cdrWidths[box.column], HEIGHT, left, car, HEIGHT, INK);
  }

  private void drawHalves(Box box) {
    int left = lefts[box.column];
    drawHalf(box.car, left, carWidths[box.column], box);
    drawHalf(box.cdr, left + carWidths[box.column], cdrWidths[box.column], box);
  }

  private void drawHalf(Half half, int left, int width, Box box) {
    int x = left + width / 2;
    int y = top(box) + HEIGHT / 2;
    Box target = half.target();
    if (target == null && half.text().isEmpty()) {
      add("<path d=\"M%d %dl%d %d\" stroke=\"%s\"/>", left, top(box) + HEIGHT, width, -HEIGHT, INK);
    } else if (target == null) {
      drawText(x, y + 5, "middle", half.text());
    } else if (half.isShared()) {
      int endX = lefts[target.column] + 8;
      boolean fromBelow = target.row < box.row;
      int endY = top(target) + (fromBelow ? HEIGHT : 0);
      int bend = fromBelow ? GAP + 8 : -GAP - 8;
      int startBend = target.row > box.row ? GAP : -GAP - HEIGHT / 2;
      drawArrow(
          x,
          y,
          "C"
              + x
              + " "
              + (y + startBend)
              + " "
              + endX
              + " "
              + (endY + bend)
              + " "
              + endX
              + " "
              + endY,
          fromBelow ? "l-4 8h8z" : "l-4 -8h8z",
          endX,
          endY,
          SHARED_INK);
    } else if (target.row == box.row) {
      drawArrow(x, y, "H" + lefts[target.column], "l-8 -4v8z", lefts[target.column], y, INK);
    } else {
      drawArrow(x, y, "V" + top(target), "l-4 -8h8z", x, top(target), INK);
    }
  }

  private void drawArrow(int x, int y, String way, String head, int endX, int endY, String ink) {
    add("<circle cx=\"%d\" cy=\"%d\" r=\"3\" fill=\"%s\"/>", x, y, ink);
    add("<path d=\"M%d %d%s\" fill=\"none\" stroke=\"%s\"/>", x, y, way, ink);
    add("<path d=\"M%d %d%s\" fill=\"%s\"/>", endX, endY, head, ink);
  }

  private void drawText(int x, int y, String anchor, String text) {
    String escaped =
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    add(
        "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
        x, y, anchor, INK, escaped);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
