package yal.launcher;

import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jline.utils.Display;
import org.jline.utils.InfoCmp.Capability;
import org.jline.utils.WCWidth;

/**
 * Draws an entry that has double-width characters whole, at each change. JLine draws only what has
 * changed, and loses track of the cursor when such a character meets the end of a row.
 */
final class WideDisplay extends Display {
  /** A line reader that draws on such a display. */
  static final class Reader extends LineReaderImpl {
    Reader(Terminal terminal) {
      super(terminal, "yal", new HashMap<>());
    }

    /** JLine makes a new display for each entry, and has no other hook for that. */
    @Override
    protected void redisplay(boolean flush) {
      if (!(display instanceof WideDisplay)) {
        display = new WideDisplay(terminal);
        display.resize(size);
      }
      super.redisplay(flush);
    }
  }

  private boolean showsWide;

  private WideDisplay(Terminal terminal) {
    super(terminal, false);
  }

  @Override
  public void update(List<AttributedString> lines, int cursor, boolean flush) {
    boolean wasWide = showsWide;
    showsWide = canRedraw() && lines.stream().anyMatch(WideDisplay::hasWide);
    if (wasWide || showsWide) {
      moveTo(cursorPos / columns1, 0, 0);
      terminal.puts(Capability.clr_eos);
      reset();
    }
    if (!showsWide) {
      super.update(lines, cursor, flush);
      return;
    }
    int lastRow = draw(lines);
    int row = cursor < 0 ? lastRow : cursor / columns1;
    int column = cursor < 0 ? 0 : cursor % columns1;
    boolean isPastRow = column == columns && row < lastRow && !endsInNewline(lines.get(row));
    moveTo(lastRow, isPastRow ? row + 1 : row, isPastRow ? 0 : column);
    terminal.flush();
  }

  private boolean canRedraw() {
    return delayedWrapAtEol
        && Stream.of(Capability.clr_eos, Capability.cursor_up, Capability.cursor_right)
            .allMatch(needed -> terminal.getStringCapability(needed) != null);
  }

  /**
   * Returns the row that the cursor is left in. A row that wraps is filled, so that it does wrap.
   */
  private int draw(List<AttributedString> lines) {
    for (int row = 0; row < lines.size(); row++) {
      AttributedString line = lines.get(row);
      if (endsInNewline(line)) {
        line.subSequence(0, line.length() - 1).print(terminal);
        terminal.writer().write("\r\n");
        continue;
      }
      line.print(terminal);
      int free = columns - line.columnLength();
      if (row < lines.size() - 1) {
        terminal.writer().write(" ".repeat(Math.max(0, free)));
      } else if (free == 0) {
        terminal.writer().write(" ");
        return lines.size();
      }
    }
    return lines.size() - (endsInNewline(lines.getLast()) ? 0 : 1);
  }

  private void moveTo(int presentRow, int row, int column) {
    terminal.puts(Capability.carriage_return);
    for (int i = row; i < presentRow; i++) {
      terminal.puts(Capability.cursor_up);
    }
    for (int i = 0; i < column; i++) {
      terminal.puts(Capability.cursor_right);
    }
    cursorPos = row * columns1 + column;
  }

  private static boolean endsInNewline(AttributedString line) {
    return !line.isEmpty() && line.charAt(line.length() - 1) == '\n';
  }

  private static boolean hasWide(AttributedString line) {
    return line.toString().codePoints().anyMatch(c -> WCWidth.wcwidth(c) > 1);
  }
}
