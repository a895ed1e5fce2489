package yal.common.text;

import java.util.BitSet;
import yal.common.data.OutputPort;
import yal.common.data.StringPort;
import yal.common.data.StructType;
import yal.common.eval.World;
import yal.heap.CellTable;
import yal.heap.Word;
import yal.runtime.LispString;
import yal.runtime.WordStack;
import yal.syntax.Cycles;
import yal.syntax.Printer;

/**
 * Prints values for a program. That may run the printing functions of structures, and so collect.
 */
public final class Output {
  private static final int WIDTH = 79;

  private Output() {}

  /** A value that needs several lines is laid out, and starts on one of its own. */
  public static void print(World world, long value, boolean readably, OutputPort port) {
    long margin = world.standard.printRightMargin.get();
    int width =
        world.standard.printPretty.get() == Word.NIL
            ? Printer.ONE_LINE
            : Word.isFixnum(margin) && margin > 0 ? world.machine.numbers.toCount(margin) : WIDTH;
    print(world, value, readably, port, width);
  }

  public static void print(World world, long value, boolean readably, OutputPort port, int width) {
    Printer printer = world.kernel.printer;
    if (hasNoParts(world, value)) {
      port.write(printer.atom(value, readably));
      return;
    }
    if (!anyStructureHasPrinter(world)) {
      printParts(printer, value, readably, port, width);
      return;
    }
    CommonNotation notation = CommonNotation.of(world);
    int held = world.stack.hold(value);
    CellTable<String> texts = world.heap.addRootSet(new CellTable<>());
    try {
      runPrinters(world, held, readably, texts);
      notation.ownTexts = texts;
      printParts(printer, world.stack.get(held), readably, port, width);
    } finally {
      notation.ownTexts = null;
      world.heap.removeRootSet(texts);
      world.stack.setTop(held);
    }
  }

  public static String text(World world, long value, boolean readably) {
    if (hasNoParts(world, value)) {
      return world.kernel.printer.atom(value, readably);
    }
    StringPort port = new StringPort(world.heap, 0);
    print(world, value, readably, port);
    return port.take();
  }

  private static boolean hasNoParts(World world, long value) {
    return !Word.isPointer(value)
        && (!Word.isObject(value) || world.heap.object(value) instanceof LispString);
  }

  private static void printParts(
      Printer printer, long value, boolean readably, OutputPort port, int width) {
    String folded = width == Printer.ONE_LINE ? null : printer.fold(value, readably, width);
    if (folded == null) {
      printer.print(value, readably, port::write);
      return;
    }
    if (port.column() > 0
        && folded.indexOf('\n') >= 0
        && (Word.isCell(value) || printer.notation.groupOf(value) != null)) {
      port.writeCharacter('\n');
    }
    port.write(folded);
  }

  private static boolean anyStructureHasPrinter(World world) {
    for (StructType type : world.structTypes.values()) {
      if (type.hasPrinter) {
        return true;
      }
    }
    return false;
  }

  /** The printer cannot stand a collection, so these all run before it starts. */
  private static void runPrinters(
      World world, int held, boolean readably, CellTable<String> texts) {
    holdStructuresWithPrinters(world, world.stack.get(held));
    int end = world.stack.top();
    for (int slot = held + 1; slot < end; slot++) {
      String text =
          LispString.text(
              world.heap,
              world.callBuiltin("%PRINTED-STRUCTURE", world.stack.get(slot), Word.truth(readably)));
      texts.put(world.stack.get(slot), text);
    }
  }

  private static void holdStructuresWithPrinters(World world, long value) {
    Cycles cycles = new Cycles(world.heap, world.kernel.printer.notation);
    BitSet seen = new BitSet();
    WordStack pending = new WordStack(value);
    while (!pending.isEmpty()) {
      long next = pending.pop();
      if (!seen.get(Cycles.keyOf(next))) {
        seen.set(Cycles.keyOf(next));
        StructType type = StructType.of(world.heap, next);
        if (type != null && type.hasPrinter) {
          world.stack.hold(next);
        } else {
          cycles.pushParts(next, pending);
        }
      }
    }
  }
}
