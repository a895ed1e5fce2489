package yal.dialect.common.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.StructType;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.text.pretty.DispatchTable;
import yal.dialect.common.text.pretty.LineBreaker;
import yal.dialect.common.text.pretty.PrettyPort;
import yal.dialect.common.text.pretty.Sharing;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.syntax.Guide;
import yal.syntax.Printing;
import yal.values.LispString;

/**
 * Writes a value in which the program has a hand, by methods or by its dispatch table. The printer
 * cannot stand a collection, so it leaves holes in its text, which are filled as that is sent on.
 */
public final class ValueWriter {
  private final CommonRuntime runtime;
  private final ValueStack stack;
  private final CommonNotation notation;
  private final PrettyPort port;
  private final boolean escapes;
  private final boolean folds;
  private final boolean dispatches;

  ValueWriter(CommonRuntime runtime, PrettyPort port, boolean escapes, boolean folds) {
    this.runtime = runtime;
    this.port = port;
    this.escapes = escapes;
    this.folds = folds;
    stack = runtime.stack;
    notation = CommonNotation.of(runtime);
    dispatches = DispatchTable.isInForce(runtime.heap, runtime.standard);
  }

  /**
   * Writes the value in the slot without a label and whatever the dispatch table says. Without
   * {@code byMethod}, its own printer is passed over too.
   */
  public static void writePlainly(
      CommonRuntime runtime, OutputPort target, int slot, boolean byMethod) {
    PrettyPort.printOn(
        runtime,
        target,
        port -> {
          boolean folds = runtime.standard.printPretty.get() != Word.NIL;
          ValueWriter writer = new ValueWriter(runtime, port, Output.escapes(runtime), folds);
          if (byMethod) {
            writer.writeUndispatched(slot, false);
          } else {
            writer.writeParts(slot, port.position.outerLevel(), false);
          }
        });
  }

  /** Whether the printer itself writes the outside of the value in the slot. May collect. */
  static boolean isPlainOutside(CommonRuntime runtime, int slot) {
    return !CommonNotation.of(runtime).hasPrinter(runtime.stack.get(slot))
        && (!DispatchTable.isInForce(runtime.heap, runtime.standard)
            || runtime.callBuiltin("%DISPATCH-FUNCTION", runtime.stack.get(slot)) == Word.NIL);
  }

  void write(int slot) {
    write(slot, false);
  }

  /** A list that is a hole has been searched for cycles already, with the value that it is in. */
  private void write(int slot, boolean isHole) {
    PrettyPort.Position here = port.position;
    long value = stack.get(slot);
    Sharing sharing = port.sharing();
    // A function of the table may hand its value back to the printer, which is no second use.
    boolean isHandedBack =
        !dispatches && here.dispatched() >= 0 && stack.get(here.dispatched()) == value;
    if (port.isCut()
        || (sharing != null
            && !isHandedBack
            && mayBeLabeled(value)
            && !sharing.writeLabel(value, port))) {
      return;
    }
    long function = dispatches ? runtime.callBuiltin("%DISPATCH-FUNCTION", value) : Word.NIL;
    if (function == Word.NIL) {
      writeUndispatched(slot, isHole && Word.isCell(stack.get(slot)));
    } else {
      port.at(
          new PrettyPort.Position(PrettyPort.Writer.PRINTER, here.level(), slot),
          () -> call(function, slot));
    }
  }

  private void writeUndispatched(int slot, boolean isSearched) {
    PrettyPort.Position here = port.position;
    StructType type = StructType.of(runtime.heap, stack.get(slot));
    if (type == null || !type.hasPrinter) {
      writeParts(slot, here.level(), isSearched);
      return;
    }
    // The report of a condition is never reduced to a sign.
    if (here.level() >= notation.deepestList(mustReadBack())
        && (escapes || !type.isOpaque() || here.level() > 0)) {
      port.write("#");
      return;
    }
    Runnable method =
        () ->
            port.at(
                new PrettyPort.Position(PrettyPort.Writer.METHOD, here.level() + 1, -1),
                () -> call(Word.NIL, slot));
    if (here.writer() == PrettyPort.Writer.PRINTER
        && runtime.standard.printPretty.get() != Word.NIL) {
      port.asIfOnNewLine(method);
    } else {
      method.run();
    }
  }

  private void call(long function, int slot) {
    runtime.callBuiltin("%PRINT-WITH", function, stack.get(slot), port.word(), Word.truth(escapes));
  }

  private void writeParts(int slot, int level, boolean isSearched) {
    int top = stack.top();
    Steps steps = new Steps(level, isSearched);
    String text;
    notation.mustReadBack = mustReadBack();
    try {
      text = new Printing(runtime.context.printer, stack.get(slot), escapes, steps).whole();
    } finally {
      notation.mustReadBack = false;
    }
    steps.takeThrough(text);
    stack.setTop(top);
  }

  private boolean mustReadBack() {
    return escapes && runtime.standard.printReadably.get() != Word.NIL;
  }

  /** PRINC of a string or a symbol is only text. */
  private boolean mayBeLabeled(long value) {
    if (Word.isSymbol(value) || LispString.is(runtime.heap, value)) {
      return escapes
          && (notation.hasIdentity(value) || (mustReadBack() && notation.isHomeless(value)));
    }
    return Word.isCell(value)
        || notation.hasPrinter(value)
        || notation.hasIdentity(value)
        || notation.groupOf(value) != null;
  }

  /** The action stands for the text from {@code at} up to {@code end}. */
  private record Step(int at, int end, Runnable action) {}

  /** What is to be done at each place in the text of one value. */
  private final class Steps implements Guide {
    private final List<Step> all = new ArrayList<>();
    private final ArrayDeque<LineBreaker.Newline> styles = new ArrayDeque<>();
    private final @Nullable Sharing sharing = port.sharing();
    private final int level;
    private final boolean seeksCycles;
    private int openBlocks;

    Steps(int level, boolean isSearched) {
      seeksCycles = sharing == null && !isSearched;
      this.level = level;
    }

    void takeThrough(String text) {
      int from = 0;
      try {
        for (Step step : all) {
          port.write(text.substring(from, step.at));
          from = step.end;
          step.action.run();
        }
        port.write(text.substring(from));
      } finally {
        for (; openBlocks > 0; openBlocks--) {
          port.closeBlock();
        }
      }
    }

    @Override
    public int level() {
      return level;
    }

    @Override
    public boolean seeksCycles() {
      return seeksCycles;
    }

    @Override
    public boolean takes(long part, int at, int partLevel) {
      boolean isHole = dispatches || notation.hasPrinter(part);
      if (!isHole && (sharing == null || !mayBeLabeled(part) || !sharing.isShared(part))) {
        return false;
      }
      int slot = stack.hold(part);
      PrettyPort.Position position =
          new PrettyPort.Position(PrettyPort.Writer.PRINTER, partLevel, -1);
      all.add(new Step(at, at, () -> port.at(position, () -> write(slot, true))));
      return true;
    }

    @Override
    public boolean endsList(long rest) {
      return sharing != null && sharing.isShared(rest);
    }

    @Override
    public void open(int at, String opening, String closing, boolean isColumn) {
      // As in CLISP, what a method has written before a list does not indent it.
      boolean hangs = styles.isEmpty() && port.position.writer() == PrettyPort.Writer.METHOD;
      LineBreaker.Block block =
          new LineBreaker.Block("", closing, false, hangs ? opening.length() : -1);
      styles.push(isColumn ? LineBreaker.Newline.LINEAR : LineBreaker.Newline.FILL);
      addIfFolding(
          at,
          () -> {
            port.openBlock(block);
            openBlocks++;
          });
    }

    @Override
    public void blank(int at) {
      LineBreaker.Newline style = styles.element();
      if (folds) {
        all.add(new Step(at, at + 1, () -> port.gap(style)));
      }
    }

    @Override
    public void close(int at) {
      styles.pop();
      addIfFolding(
          at,
          () -> {
            port.closeBlock();
            openBlocks--;
          });
    }

    private void addIfFolding(int at, Runnable action) {
      if (folds) {
        all.add(new Step(at, at, action));
      }
    }
  }
}
