package yal.common.text;

import java.util.BitSet;
import java.util.function.Supplier;
import yal.common.data.OutputPort;
import yal.common.data.StandardVariables;
import yal.common.data.StringPort;
import yal.common.data.StructType;
import yal.common.eval.World;
import yal.heap.CellTable;
import yal.heap.Ref;
import yal.heap.Word;
import yal.runtime.Fault;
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
    requireSettings(world);
    long margin = world.standard.printRightMargin.get();
    int width =
        world.standard.printPretty.get() == Word.NIL
            ? Printer.ONE_LINE
            : Word.isFixnum(margin) && margin > 0 ? world.context.numbers.toCount(margin) : WIDTH;
    boolean mustReadBack = readably && world.standard.printReadably.get() != Word.NIL;
    if (width != Printer.ONE_LINE && !mustReadBack) {
      requireFewLines(world, value, readably, width);
    }
    print(world, value, readably, port, width, mustReadBack);
  }

  public static void print(World world, long value, boolean readably, OutputPort port, int width) {
    print(world, value, readably, port, width, false);
  }

  private static void print(
      World world, long value, boolean readably, OutputPort port, int width, boolean mustReadBack) {
    Printer printer = world.context.printer;
    if (hasNoParts(world, value) && !(mustReadBack && Word.isSymbol(value))) {
      port.write(printer.atom(value, readably));
      return;
    }
    if (!mustReadBack && !anyStructureHasPrinter(world)) {
      printParts(printer, value, readably, port, width);
      return;
    }
    CommonNotation notation = CommonNotation.of(world);
    int held = world.stack.hold(value);
    CellTable<String> texts = world.heap.addRootSet(new CellTable<>());
    try {
      runPrinters(world, held, readably, texts);
      notation.ownTexts = texts;
      notation.mustReadBack = mustReadBack;
      printParts(printer, world.stack.get(held), readably, port, width);
    } finally {
      notation.ownTexts = null;
      notation.mustReadBack = false;
      world.heap.removeRootSet(texts);
      world.stack.setTop(held);
    }
  }

  public static String text(World world, long value, boolean readably) {
    if (hasNoParts(world, value) && world.standard.printReadably.get() == Word.NIL) {
      requireSettings(world);
      return world.context.printer.atom(value, readably);
    }
    StringPort port = new StringPort(world.heap, 0);
    print(world, value, readably, port);
    return port.take();
  }

  /** Does the work with the variable bound to a word that never moves. */
  static <T> T binding(World world, Ref variable, long value, Supplier<T> work) {
    int outer = world.stack.hold(variable.get());
    variable.set(value);
    try {
      return work.get();
    } finally {
      variable.set(world.stack.release(outer));
    }
  }

  /** PRINC in that radix, for a directive of numbers that has been given something else. */
  static String textInRadix(World world, long value, int radix) {
    return binding(
        world,
        world.standard.printBase,
        Word.fixnum(radix),
        () -> binding(world, world.standard.printRadix, Word.NIL, () -> text(world, value, false)));
  }

  /** The notation itself puts up with any settings, so that an error can always be reported. */
  private static void requireSettings(World world) {
    StandardVariables standard = world.standard;
    long base = standard.printBase.get();
    long style = standard.printCase.get();
    require(IntegerParser.isRadix(base), "*PRINT-BASE*", base, "(INTEGER 2 36)");
    require(
        style == standard.upcase || style == standard.downcase || style == standard.capitalize,
        "*PRINT-CASE*",
        style,
        "(MEMBER :UPCASE :DOWNCASE :CAPITALIZE)");
    requireLimit(world, "*PRINT-LENGTH*", standard.printLength.get());
    requireLimit(world, "*PRINT-LEVEL*", standard.printLevel.get());
    requireLimit(world, "*PRINT-RIGHT-MARGIN*", standard.printRightMargin.get());
  }

  private static void requireLimit(World world, String variable, long limit) {
    require(
        limit == Word.NIL
            || (world.context.numbers.isInteger(limit)
                && world.context.arithmetic.sign(limit) >= 0),
        variable,
        limit,
        "(OR NULL (INTEGER 0))");
  }

  private static void require(boolean holds, String variable, long value, String type) {
    if (!holds) {
      throw Fault.of(
          variable + " is {}, which is not of type " + type,
          value == Word.UNBOUND ? Word.NIL : value);
    }
  }

  private static void requireFewLines(World world, long value, boolean readably, int width) {
    long most = world.standard.printLines.get();
    String folded =
        most == Word.NIL || hasNoParts(world, value)
            ? null
            : world.context.printer.fold(value, readably, width);
    if (folded != null && folded.lines().count() > world.context.numbers.toCount(most)) {
      throw Fault.of(
          "cutting a value short by *PRINT-LINES* is standard Common Lisp, but is not supported here");
    }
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
    if (!hasNoParts(world, world.stack.get(held)) && anyStructureHasPrinter(world)) {
      holdStructuresWithPrinters(world, world.stack.get(held));
    }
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
    Cycles cycles = new Cycles(world.heap, world.context.printer.notation);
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
