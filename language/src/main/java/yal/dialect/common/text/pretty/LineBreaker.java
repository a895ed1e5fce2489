package yal.dialect.common.text.pretty;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Breaks text into lines by the logical blocks and conditional newlines that are marked in it. Text
 * waits only until it is known whether its section fits, which takes at most a line of it.
 */
public final class LineBreaker {
  /** A limit that is never reached. */
  public static final int NONE = Integer.MAX_VALUE;

  private static final int LONGEST_HELD = 10_000;

  /** The kinds of newline. */
  public enum Newline {
    LINEAR,
    FILL,
    MISER,
    MANDATORY,

    /** One that was written as a character, and is not followed by indentation. */
    LITERAL
  }

  /**
   * A logical block, whose prefix has been written.
   *
   * @param perLine that prefix, if it begins every line, and else empty
   * @param isOfProgram false for the printer's own lists, which know no miser style
   * @param hang if not negative, the indentation is that of the outer block and so much more
   */
  public record Block(String perLine, String suffix, boolean isOfProgram, int hang) {}

  /** The arguments of PPRINT-TAB. */
  public record Tab(boolean isRelative, boolean isInSection, int column, int step) {
    /** How many blanks it takes from a column that is counted from its origin. */
    public int sizeAt(int here) {
      if (isRelative) {
        return column + (step == 0 ? 0 : Math.floorMod(-(here + column), step));
      }
      return here < column ? column - here : step == 0 ? 0 : step - (here - column) % step;
    }
  }

  /** A gap is a blank unless the newline is taken. */
  private record Break(Newline kind, boolean isGap) {}

  private record Indent(boolean isFromHere, int columns) {}

  private record Close() {}

  /** One of the records above, and where in the text it stands. */
  private static final class Mark {
    final Object what;
    final long at;
    final int depth;

    /** What ends the section that begins here. */
    @Nullable Mark end;

    Mark(Object what, long at, int depth) {
      this.what = what;
      this.at = at;
      this.depth = depth;
    }
  }

  /** A block that the output is in. */
  private static final class Open {
    String linePrefix = "";
    String suffix = "";
    int suffixesLength;
    boolean isFlat;
    boolean isMiser;
    int start;
    int indent;
    int sectionColumn;
    int sectionLine;
  }

  private final Consumer<String> sink;
  private final StringBuilder waiting = new StringBuilder();
  private final ArrayDeque<Mark> marks = new ArrayDeque<>();
  private final ArrayDeque<Mark> unended = new ArrayDeque<>();

  /** The blocks that the input is in. */
  private final ArrayDeque<Block> entered = new ArrayDeque<>();

  private final ArrayDeque<Open> open = new ArrayDeque<>();
  private int width = NONE;
  private int miserWidth = -1;
  private int mostLines = NONE;

  /** How much of the text has left {@link #waiting}. */
  private long sent;

  private int tabs;
  private int column;
  private int line;

  /** Blanks that have been counted, and that a conditional newline would drop. */
  private int blanks;

  private boolean isCut;

  /**
   * The first line, while it is open whether that starts at the margin or {@link #lead} after it.
   */
  private @Nullable StringBuilder firstLine;

  private int lead;

  public LineBreaker(Consumer<String> sink, int column) {
    this.sink = sink;
    this.column = column;
    open.push(new Open());
  }

  /** A negative {@code miser} width is none. */
  public void setLimits(int lineWidth, int miser, int lines) {
    width = lineWidth;
    miserWidth = miser;
    mostLines = lines == NONE ? NONE : line + lines;
  }

  /**
   * Has the text begin a line of its own if one of the printer's lists breaks it, as CLISP does. A
   * logical block stays where it is.
   */
  public void preferMargin() {
    if (column > 0) {
      firstLine = new StringBuilder();
      lead = column;
      column = 0;
    }
  }

  public boolean isInBlock() {
    return !entered.isEmpty();
  }

  /** Whether the last line has been written, so that all else is dropped. */
  public boolean isCut() {
    return isCut;
  }

  public void write(String text) {
    int from = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', from)) {
      waiting.append(text, from, end);
      newline(Newline.LITERAL, false);
      from = end + 1;
    }
    waiting.append(text, from, text.length());
    advance(false);
  }

  public void open(Block block) {
    if (block.isOfProgram && !isInBlock()) {
      settleFirstLine(false);
    }
    unended.push(mark(block));
    entered.push(block);
  }

  public void close() {
    entered.pop();
    mark(new Close());
  }

  public void newline(Newline kind, boolean isGap) {
    Mark mark = mark(new Break(kind, isGap));
    waiting.append(isGap ? " " : "");
    // An element of a list that has a newline in it starts on a line of its own.
    if (kind != Newline.LITERAL || (isInBlock() && entered.element().isOfProgram)) {
      while (!unended.isEmpty() && unended.element().depth >= mark.depth) {
        unended.pop().end = mark;
      }
    }
    boolean isForced = kind == Newline.LITERAL || kind == Newline.MANDATORY;
    if (isForced) {
      unended.clear();
    } else {
      unended.push(mark);
    }
    advance(isForced);
  }

  public void indent(boolean isFromHere, int columns) {
    mark(new Indent(isFromHere, columns));
  }

  public void tab(Tab tab) {
    tabs++;
    mark(tab);
  }

  /** Writes all that is waiting. */
  public void finish() {
    Mark end = new Mark(new Close(), sent + waiting.length(), 0);
    unended.forEach(mark -> mark.end = end);
    unended.clear();
    advance(true);
    sendBlanks();
    settleFirstLine(false);
  }

  private void settleFirstLine(boolean atMargin) {
    if (firstLine != null) {
      String text = (atMargin ? "\n" : "") + firstLine;
      firstLine = null;
      column += atMargin ? 0 : lead;
      sink.accept(text);
    }
  }

  private void emit(String text) {
    if (firstLine == null) {
      sink.accept(text);
    } else if (firstLine.append(text).length() > LONGEST_HELD) {
      settleFirstLine(false);
    }
  }

  private Mark mark(Object what) {
    Mark mark = new Mark(what, sent + waiting.length(), entered.size());
    marks.add(mark);
    return mark;
  }

  /** If {@code isForced}, no section that is still open can fit on a line. */
  private void advance(boolean isForced) {
    while (!isCut) {
      Mark next = marks.peek();
      int length = next == null ? waiting.length() : (int) Math.max(0, next.at - sent);
      send(waiting.substring(0, length));
      drop(length);
      if (next == null || !obey(next, isForced)) {
        return;
      }
      marks.remove();
    }
    marks.clear();
    drop(waiting.length());
  }

  private void drop(int length) {
    waiting.delete(0, length);
    sent += length;
  }

  /** False if that must wait for more text. */
  private boolean obey(Mark mark, boolean isForced) {
    Open innermost = open.element();
    boolean dependsOnFit =
        !innermost.isFlat
            && (mark.what instanceof Block
                || (mark.what instanceof Break it && it.kind == Newline.FILL));
    boolean fits = !dependsOnFit || fitsSoFar(mark);
    if (dependsOnFit && fits && mark.end == null && !isForced) {
      return false;
    }
    fits &= !dependsOnFit || mark.end != null;
    switch (mark.what) {
      case Block block -> begin(block, fits);
      case Break it -> {
        if (!innermost.isFlat && breaks(it.kind, innermost, fits)) {
          breakLine(it, innermost);
        }
        innermost.sectionColumn = it.kind == Newline.LITERAL ? innermost.sectionColumn : column;
      }
      case Indent it when !innermost.isMiser ->
          innermost.indent = (it.isFromHere ? column : innermost.start) + it.columns;
      case Tab tab -> {
        tabs--;
        send(" ".repeat(tab.sizeAt(column - (tab.isInSection ? innermost.sectionColumn : 0))));
      }
      case Close _ -> open.pop();
      default -> {}
    }
    return true;
  }

  /** Whether there is room on this line for as much of the mark's section as has been written. */
  private boolean fitsSoFar(Mark first) {
    long end = first.end == null ? sent + waiting.length() : first.end.at;
    int room = width - (line + 1 == mostLines ? " ..".length() + open.element().suffixesLength : 0);
    long origin = column - first.at;
    long section = column;
    for (Iterator<Mark> later = marks.iterator(); tabs > 0 && later.hasNext(); ) {
      Mark mark = later.next();
      if (mark.equals(first.end) || origin + mark.at > room) {
        break;
      }
      if (mark.what instanceof Tab tab) {
        origin += tab.sizeAt((int) (origin + mark.at - (tab.isInSection ? section : 0)));
      } else if (mark.what instanceof Block || mark.what instanceof Break) {
        section = origin + mark.at;
      }
    }
    return origin + end <= room;
  }

  private boolean breaks(Newline kind, Open block, boolean fits) {
    return switch (kind) {
      case LINEAR, MANDATORY, LITERAL -> true;
      case MISER -> block.isMiser;
      case FILL -> block.isMiser || line > block.sectionLine || !fits;
    };
  }

  private void begin(Block block, boolean fits) {
    Open outer = open.element();
    Open inner = new Open();
    int gap = Math.max(0, column - block.perLine.length() - outer.linePrefix.length());
    inner.linePrefix =
        block.perLine.isEmpty()
            ? outer.linePrefix
            : outer.linePrefix + " ".repeat(gap) + block.perLine;
    inner.suffix = block.suffix;
    inner.suffixesLength = outer.suffixesLength + block.suffix.length();
    inner.isFlat = fits;
    inner.isMiser = block.isOfProgram && miserWidth >= 0 && width - column <= miserWidth;
    inner.start = block.hang < 0 ? column : outer.indent + block.hang;
    inner.indent = inner.start;
    inner.sectionColumn = column;
    inner.sectionLine = line;
    open.push(inner);
  }

  private void breakLine(Break it, Open block) {
    boolean isLiteral = it.kind == Newline.LITERAL;
    settleFirstLine(!isLiteral);
    blanks = isLiteral || it.isGap ? blanks : 0;
    sendBlanks();
    if (++line >= mostLines && open.size() > 1) {
      isCut = true;
      emit(" ..");
      open.forEach(each -> emit(each.suffix));
      return;
    }
    emit("\n" + block.linePrefix);
    column = block.linePrefix.length();
    if (!isLiteral) {
      send(" ".repeat(Math.max(0, block.indent - column)));
      block.sectionLine = line;
    }
    drop(it.isGap ? 1 : 0);
  }

  private void send(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    if (end > 0) {
      sendBlanks();
      emit(text.substring(0, end));
    }
    blanks += text.length() - end;
    column += text.length();
  }

  private void sendBlanks() {
    int count = blanks;
    blanks = 0;
    if (count > 0) {
      emit(" ".repeat(count));
    }
  }
}
