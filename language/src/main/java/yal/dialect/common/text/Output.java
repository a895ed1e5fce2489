package yal.dialect.common.text;

import java.util.BitSet;
import java.util.function.Supplier;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.StandardVariables;
import yal.dialect.common.data.StringPort;
import yal.dialect.common.data.StructType;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.CellTable;
import yal.heap.Ref;
import yal.heap.Word;
import yal.syntax.Cycles;
import yal.syntax.Printer;
import yal.values.Fault;
import yal.values.LispString;
import yal.values.WordStack;

/**
 * Prints values for a program. That may run the printing functions of structures, and so collect.
 */
public final class Output {
  private static final int WIDTH = 79;

  private Output() {}

  /** A value that needs several lines is laid out, and starts on one of its own. */
  public static void print(CommonRuntime runtime, long value, boolean readably, OutputPort port) {
    requireSettings(runtime);
    long margin = runtime.standard.printRightMargin.get();
    int width =
        runtime.standard.printPretty.get() == Word.NIL
            ? Printer.ONE_LINE
            : Word.isFixnum(margin) && margin > 0 ? runtime.context.numbers.toCount(margin) : WIDTH;
    boolean mustReadBack = readably && runtime.standard.printReadably.get() != Word.NIL;
    if (width != Printer.ONE_LINE && !mustReadBack) {
      requireFewLines(runtime, value, readably, width);
    }
    print(runtime, value, readably, port, width, mustReadBack);
  }

  public static void print(
      CommonRuntime runtime, long value, boolean readably, OutputPort port, int width) {
    print(runtime, value, readably, port, width, false);
  }

  private static void print(
      CommonRuntime runtime,
      long value,
      boolean readably,
      OutputPort port,
      int width,
      boolean mustReadBack) {
    Printer printer = runtime.context.printer;
    if (hasNoParts(runtime, value) && !(mustReadBack && Word.isSymbol(value))) {
      port.write(printer.atom(value, readably));
      return;
    }
    if (!mustReadBack && !anyStructureHasPrinter(runtime)) {
      printParts(printer, value, readably, port, width);
      return;
    }
    CommonNotation notation = CommonNotation.of(runtime);
    int held = runtime.stack.hold(value);
    CellTable<String> texts = runtime.heap.addRootSet(new CellTable<>());
    try {
      runPrinters(runtime, held, readably, texts);
      notation.ownTexts = texts;
      notation.mustReadBack = mustReadBack;
      printParts(printer, runtime.stack.get(held), readably, port, width);
    } finally {
      notation.ownTexts = null;
      notation.mustReadBack = false;
      runtime.heap.removeRootSet(texts);
      runtime.stack.setTop(held);
    }
  }

  public static String text(CommonRuntime runtime, long value, boolean readably) {
    if (hasNoParts(runtime, value) && runtime.standard.printReadably.get() == Word.NIL) {
      requireSettings(runtime);
      return runtime.context.printer.atom(value, readably);
    }
    StringPort port = new StringPort(runtime.heap, 0);
    print(runtime, value, readably, port);
    return port.take();
  }

  /** Does the work with the variable bound to a word that never moves. */
  static <T> T binding(CommonRuntime runtime, Ref variable, long value, Supplier<T> work) {
    int outer = runtime.stack.hold(variable.get());
    variable.set(value);
    try {
      return work.get();
    } finally {
      variable.set(runtime.stack.release(outer));
    }
  }

  /** PRINC in that radix, for a directive of numbers that has been given something else. */
  static String textInRadix(CommonRuntime runtime, long value, int radix) {
    return binding(
        runtime,
        runtime.standard.printBase,
        Word.fixnum(radix),
        () ->
            binding(
                runtime, runtime.standard.printRadix, Word.NIL, () -> text(runtime, value, false)));
  }

  /** The notation itself puts up with any settings, so that an error can always be reported. */
  private static void requireSettings(CommonRuntime runtime) {
    StandardVariables standard = runtime.standard;
    long base = standard.printBase.get();
    long style = standard.printCase.get();
    require(IntegerParser.isRadix(base), "*PRINT-BASE*", base, "(INTEGER 2 36)");
    require(
        style == standard.upcase || style == standard.downcase || style == standard.capitalize,
        "*PRINT-CASE*",
        style,
        "(MEMBER :UPCASE :DOWNCASE :CAPITALIZE)");
    requireLimit(runtime, "*PRINT-LENGTH*", standard.printLength.get());
    requireLimit(runtime, "*PRINT-LEVEL*", standard.printLevel.get());
    requireLimit(runtime, "*PRINT-RIGHT-MARGIN*", standard.printRightMargin.get());
  }

  private static void requireLimit(CommonRuntime runtime, String variable, long limit) {
    require(
        limit == Word.NIL
            || (runtime.context.numbers.isInteger(limit)
                && runtime.context.arithmetic.sign(limit) >= 0),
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

  private static void requireFewLines(
      CommonRuntime runtime, long value, boolean readably, int width) {
    long most = runtime.standard.printLines.get();
    String folded =
        most == Word.NIL || hasNoParts(runtime, value)
            ? null
            : runtime.context.printer.fold(value, readably, width);
    if (folded != null && folded.lines().count() > runtime.context.numbers.toCount(most)) {
      throw Fault.of(
          "cutting a value short by *PRINT-LINES* is standard Common Lisp, but is not supported here");
    }
  }

  private static boolean hasNoParts(CommonRuntime runtime, long value) {
    return !Word.isPointer(value)
        && (!Word.isObject(value) || runtime.heap.object(value) instanceof LispString);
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

  private static boolean anyStructureHasPrinter(CommonRuntime runtime) {
    for (StructType type : runtime.structTypes.values()) {
      if (type.hasPrinter) {
        return true;
      }
    }
    return false;
  }

  /** The printer cannot stand a collection, so these all run before it starts. */
  private static void runPrinters(
      CommonRuntime runtime, int held, boolean readably, CellTable<String> texts) {
    if (!hasNoParts(runtime, runtime.stack.get(held)) && anyStructureHasPrinter(runtime)) {
      holdStructuresWithPrinters(runtime, runtime.stack.get(held));
    }
    int end = runtime.stack.top();
    for (int slot = held + 1; slot < end; slot++) {
      String text =
          LispString.text(
              runtime.heap,
              runtime.callBuiltin(
                  "%PRINTED-STRUCTURE", runtime.stack.get(slot), Word.truth(readably)));
      texts.put(runtime.stack.get(slot), text);
    }
  }

  private static void holdStructuresWithPrinters(CommonRuntime runtime, long value) {
    Cycles cycles = new Cycles(runtime.heap, runtime.context.printer.notation);
    BitSet seen = new BitSet();
    WordStack pending = new WordStack(value);
    while (!pending.isEmpty()) {
      long next = pending.pop();
      if (!seen.get(Cycles.keyOf(next))) {
        seen.set(Cycles.keyOf(next));
        StructType type = StructType.of(runtime.heap, next);
        if (type != null && type.hasPrinter) {
          runtime.stack.hold(next);
        } else {
          cycles.pushParts(next, pending);
        }
      }
    }
  }
}
