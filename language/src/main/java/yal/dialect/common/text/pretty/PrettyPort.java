package yal.dialect.common.text.pretty;

import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.StandardVariables;
import yal.dialect.common.data.StringPort;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.Ref;
import yal.heap.Word;

/**
 * The stream that printers in Lisp and logical blocks write to. It knows how deep the printing has
 * got and which labels there are, so that a WRITE to it goes on with the outer value.
 */
public final class PrettyPort extends OutputPort {
  private static final int USUAL_WIDTH = 79;

  /** What is writing to the port. */
  public enum Writer {
    PRINTER,
    METHOD,
    BLOCK
  }

  /**
   * Where in a value the printing is.
   *
   * @param level how many lists and objects are open
   * @param dispatched the slot of the value that a function of the dispatch table has got, or -1
   */
  public record Position(Writer writer, int level, int dispatched) {
    /** The level outside a logical block here. A method's block is the object's own level. */
    public int outerLevel() {
      return writer == Writer.METHOD ? level - 1 : level;
    }
  }

  public Position position = new Position(Writer.PRINTER, 0, -1);

  /** Changes each character, for FORMAT's {@code ~(}. */
  public @Nullable IntUnaryOperator conversion;

  private final CommonRuntime runtime;
  private final LineBreaker layout;
  private final @Nullable OutputPort target;
  private @Nullable Sharing sharing;

  /** If not 0, the width of a line whatever *PRINT-RIGHT-MARGIN* says. */
  private int width;

  /** What the column would be if no conditional newline were taken. */
  private int column;

  private PrettyPort(CommonRuntime runtime, @Nullable OutputPort target) {
    super(0);
    this.runtime = runtime;
    this.target = target;
    column = target == null ? 0 : target.column();
    layout = new LineBreaker(target == null ? _ -> {} : target::write, column);
  }

  /** The width that the settings ask for. */
  public static int margin(CommonRuntime runtime) {
    long margin = runtime.standard.printRightMargin.get();
    return Word.isFixnum(margin) && margin > 0
        ? runtime.context.numbers.toCount(margin)
        : USUAL_WIDTH;
  }

  /**
   * Does the work with a port in front of {@code target}, or with that itself if it is one. Under
   * *PRINT-CIRCLE* the work is done twice, unless it is a part of something that is. May collect.
   */
  public static void printOn(CommonRuntime runtime, OutputPort target, Consumer<PrettyPort> work) {
    PrettyPort outer = target instanceof PrettyPort it ? it : null;
    Sharing sharing =
        runtime.standard.printCircle.get() != Word.NIL && (outer == null || outer.sharing == null)
            ? new Sharing(runtime.context.data)
            : null;
    if (sharing == null && outer != null) {
      work.accept(outer);
      return;
    }
    try {
      if (sharing != null) {
        run(runtime, null, outer, sharing, work);
        sharing.endCounting();
      }
      if (outer == null) {
        run(runtime, target, null, sharing, work);
      } else {
        outer.sharing = sharing;
        work.accept(outer);
      }
    } finally {
      if (outer != null) {
        outer.sharing = null;
      }
      if (sharing != null) {
        sharing.release();
      }
    }
  }

  /** What the work writes from that column on, as a part of what is printed on {@code whole}. */
  public static String collect(
      CommonRuntime runtime, OutputPort whole, int column, Consumer<OutputPort> work) {
    StringPort text = new StringPort(runtime.heap, column);
    if (whole instanceof PrettyPort outer) {
      run(runtime, text, outer, outer.sharing, work::accept);
    } else {
      work.accept(text);
    }
    return text.take();
  }

  private static void run(
      CommonRuntime runtime,
      @Nullable OutputPort target,
      @Nullable PrettyPort outer,
      @Nullable Sharing sharing,
      Consumer<PrettyPort> work) {
    runtime.heap.makeRoomFor(1);
    PrettyPort port = runtime.heap.add(new PrettyPort(runtime, target), 1);
    int held = runtime.stack.hold(port.word());
    port.sharing = sharing;
    port.position = outer == null ? port.position : outer.position;
    try {
      work.accept(port);
    } finally {
      runtime.stack.setTop(held);
      port.close(false);
      port.layout.finish();
    }
  }

  /** Null unless *PRINT-CIRCLE* is true. */
  public @Nullable Sharing sharing() {
    return runtime.standard.printCircle.get() == Word.NIL ? null : sharing;
  }

  public void preferMargin() {
    layout.preferMargin();
  }

  public void setWidth(int columns) {
    width = columns;
  }

  /** Whether *PRINT-LINES* has ended the output. */
  public boolean isCut() {
    return layout.isCut();
  }

  /** Whether conditional newlines, indentation and tabs have any effect. */
  public boolean isLayingOut() {
    return layout.isInBlock() && runtime.standard.printPretty.get() != Word.NIL;
  }

  public void openBlock(LineBreaker.Block block) {
    StandardVariables standard = runtime.standard;
    if (!layout.isInBlock()) {
      boolean cuts =
          standard.printPretty.get() != Word.NIL && standard.printReadably.get() == Word.NIL;
      layout.setLimits(
          width > 0 ? width : margin(runtime),
          limit(standard.printMiserWidth, -1),
          cuts ? limit(standard.printLines, LineBreaker.NONE) : LineBreaker.NONE);
    }
    layout.open(block);
  }

  public void closeBlock() {
    layout.close();
  }

  /** Writes a blank, in place of which a line may end. */
  public void gap(LineBreaker.Newline kind) {
    column++;
    layout.newline(kind, true);
  }

  public void newline(LineBreaker.Newline kind) {
    if (isLayingOut()) {
      layout.newline(kind, false);
      column = kind == LineBreaker.Newline.MANDATORY ? 0 : column;
    }
  }

  public void indent(boolean isFromHere, int columns) {
    if (isLayingOut()) {
      layout.indent(isFromHere, columns);
    }
  }

  public void tab(LineBreaker.Tab tab) {
    if (isLayingOut()) {
      layout.tab(tab);
    }
  }

  /** Does the work as if at the start of a line, since where it will stand is not yet known. */
  public void asIfOnNewLine(Runnable work) {
    int before = column;
    column = 0;
    try {
      work.run();
    } finally {
      column += before;
    }
  }

  public void at(Position inner, Runnable work) {
    Position outer = position;
    position = inner;
    try {
      work.run();
    } finally {
      position = outer;
    }
  }

  @Override
  protected void send(String text) {
    int lineStart = text.lastIndexOf('\n') + 1;
    column = (lineStart > 0 ? 0 : column) + text.length() - lineStart;
    layout.write(
        conversion == null
            ? text
            : text.codePoints()
                .map(conversion)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString());
  }

  @Override
  public int column() {
    return column;
  }

  @Override
  public void flush() {
    if (target != null) {
      target.flush();
    }
  }

  private int limit(Ref variable, int otherwise) {
    long value = variable.get();
    return Word.isFixnum(value) && value >= 0
        ? (int) Math.min(Word.fixnumValue(value), LineBreaker.NONE / 2)
        : otherwise;
  }
}
