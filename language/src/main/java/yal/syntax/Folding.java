package yal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Breaks a printed value into lines of a given width, as CLISP's pretty printer does. */
final class Folding implements Outline {
  /** Indentation would leave no room in anything deeper. */
  private static final int DEEPEST = 200;

  /** An element: where its text starts, and the list or group that it ends in, if any. */
  private static final class Item {
    final int start;
    int end;
    @Nullable Block block;

    Item(int start) {
      this.start = start;
    }
  }

  private record Block(int firstItem, boolean isColumn, List<Item> items) {}

  private final Item whole = new Item(0);
  private final ArrayDeque<Block> open = new ArrayDeque<>();
  private boolean isTooDeep;
  private boolean hasNewline;

  @Override
  public void open(int firstItem, String opening, String closing, boolean isColumn) {
    Block block = new Block(firstItem, isColumn, new ArrayList<>(List.of(new Item(firstItem))));
    (open.isEmpty() ? whole : open.element().items.getLast()).block = block;
    open.push(block);
    isTooDeep |= open.size() > DEEPEST;
  }

  @Override
  public void blank(int at) {
    open.element().items.getLast().end = at;
    open.element().items.add(new Item(at + 1));
  }

  @Override
  public void close(int at) {
    open.pop().items.getLast().end = at;
  }

  String fold(String line, int width) {
    whole.end = line.length();
    hasNewline = line.indexOf('\n') >= 0;
    if (isTooDeep) {
      return line;
    }
    StringBuilder text = new StringBuilder();
    layOut(line, whole, 0, width, 0, text);
    return text.toString();
  }

  /** The {@code trail} is how many closing brackets will follow on the item's last line. */
  private void layOut(
      String line, Item item, int margin, int width, int trail, StringBuilder text) {
    Block block = item.block;
    boolean fits = margin + item.end - item.start + trail <= width;
    if (block == null || (fits && !hasNewline)) {
      text.append(line, item.start, item.end);
      return;
    }
    int indent = margin + block.firstItem - item.start;
    int closeStart = block.items.getLast().end;
    text.append(line, item.start, block.firstItem);
    int column = indent;
    for (int i = 0; i < block.items.size(); i++) {
      int after = i == block.items.size() - 1 ? trail + item.end - closeStart : 0;
      int gap = text.length();
      text.append(i > 0 ? " " : "");
      int start = text.length();
      layOut(line, block.items.get(i), indent, width, after, text);
      int length = text.indexOf("\n", start) < 0 ? text.length() - start : width;
      if (i > 0 && ((block.isColumn && !fits) || column + 1 + length + after > width)) {
        text.replace(gap, start, "\n" + " ".repeat(indent));
        column = indent;
      } else if (i > 0) {
        column++;
      }
      column += length;
    }
    text.append(line, closeStart, item.end);
  }
}
