package yal.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.syntax.Printer;

/**
 * Places the cells of a structure on a grid. A list runs to the right, and a list inside it starts
 * below its element. Each cell is placed once, so further pointers to it show sharing and cycles.
 */
public final class Diagram {
  private static final int LONGEST_ATOM = 16;

  /** One half of a cell: an atom's text, or a pointer. NIL is the empty text. */
  record Half(String text, @Nullable Box target, boolean isShared) {
    static final Half CUT = new Half("…", null, false);
  }

  /** A cell. Its label is zero unless it is pointed to from afar. */
  static final class Box {
    final int row;
    final int column;
    int label;
    Half car = Half.CUT;
    Half cdr = Half.CUT;

    Box(int row, int column) {
      this.row = row;
      this.column = column;
    }
  }

  final List<Box> boxes = new ArrayList<>();

  /** The text of the whole value, if that is an atom. */
  final String atom;

  int rows;
  int columns;
  boolean isCut;

  private final Heap heap;
  private final Printer printer;
  private final int mostCells;
  private final int mostColumns;
  private final Map<Integer, Box> placed = new HashMap<>();
  private int labels;

  /** Leaves out what goes beyond the two limits, and says so. Allocates no cells. */
  public Diagram(YalContext context, long value, int mostCells, int mostColumns) {
    heap = context.heap;
    printer = context.printer;
    this.mostCells = mostCells;
    this.mostColumns = mostColumns;
    atom = Word.isCell(value) ? "" : printer.brief(value);
    if (Word.isCell(value)) {
      placeList(value, 0);
    }
  }

  /** The last element's list comes first, so that no line to a lower one crosses it. */
  private Box placeList(long list, int firstColumn) {
    int row = rows++;
    List<Long> cells = new ArrayList<>();
    for (long rest = list; isToBePlaced(rest, firstColumn + cells.size()); rest = heap.cdr(rest)) {
      Box box = new Box(row, firstColumn + cells.size());
      boxes.add(box);
      placed.put(Word.index(rest), box);
      cells.add(rest);
      columns = Math.max(columns, box.column + 1);
    }
    for (int i = cells.size() - 1; i >= 0; i--) {
      Box box = boxOf(cells.get(i));
      long car = heap.car(cells.get(i));
      long cdr = heap.cdr(cells.get(i));
      box.cdr = i + 1 < cells.size() ? new Half("", boxOf(cdr), false) : unplaced(cdr);
      box.car =
          isToBePlaced(car, box.column)
              ? new Half("", placeList(car, box.column), false)
              : unplaced(car);
    }
    return boxOf(list);
  }

  private boolean isToBePlaced(long word, int column) {
    return Word.isCell(word)
        && !placed.containsKey(Word.index(word))
        && boxes.size() < mostCells
        && column < mostColumns;
  }

  private Box boxOf(long cell) {
    return Objects.requireNonNull(placed.get(Word.index(cell)));
  }

  /** A half that leads to no new box. */
  private Half unplaced(long word) {
    if (!Word.isCell(word)) {
      String text = word == Word.NIL ? "" : printer.upTo(LONGEST_ATOM, word, true);
      return new Half(text.replaceAll("\\p{Cntrl}", " "), null, false);
    }
    Box target = placed.get(Word.index(word));
    if (target == null) {
      isCut = true;
      return Half.CUT;
    }
    target.label = target.label == 0 ? ++labels : target.label;
    return new Half("#" + target.label, target, true);
  }

  /** The widest text in each column's CARs, or in its CDRs, in characters. */
  int[] widths(boolean ofCars) {
    int[] widths = new int[columns];
    Arrays.fill(widths, 1);
    for (Box box : boxes) {
      widths[box.column] = Math.max(widths[box.column], width((ofCars ? box.car : box.cdr).text));
    }
    return widths;
  }

  /** An ideograph or kana takes two places. */
  static int width(String text) {
    return text.codePoints().map(c -> isWide(c) ? 2 : 1).sum();
  }

  static boolean isWide(int c) {
    return Character.isIdeographic(c) || (c >= '、' && c <= 'ヿ') || (c >= '！' && c <= '｠');
  }

  String cutNote() {
    return "… stands for what is beyond " + mostCells + " cells or " + mostColumns + " columns.";
  }
}
