package yal.dialect.common.text;

import java.util.function.Supplier;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.StandardVariables;
import yal.dialect.common.data.StringPort;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.text.pretty.DispatchTable;
import yal.dialect.common.text.pretty.PrettyPort;
import yal.heap.Ref;
import yal.heap.Word;
import yal.syntax.Printer;
import yal.syntax.Printing;
import yal.values.Fault;
import yal.values.LispString;

/**
 * Prints values for a program. That may run the printing functions of structures, and so collect.
 */
public final class Output {

  private Output() {}

  /** A value that needs several lines is laid out, and starts on one of its own. */
  public static void print(CommonRuntime runtime, long value, boolean readably, OutputPort port) {
    requireSettings(runtime);
    int width =
        runtime.standard.printPretty.get() == Word.NIL
            ? Printer.ONE_LINE
            : PrettyPort.margin(runtime);
    boolean mustReadBack = readably && runtime.standard.printReadably.get() != Word.NIL;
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
    boolean dispatches = DispatchTable.isInForce(runtime.heap, runtime.standard);
    boolean isPart = port instanceof PrettyPort;
    if (hasNoParts(runtime, value)
        && !dispatches
        && !(mustReadBack && Word.isSymbol(value))
        && !(isPart && runtime.standard.printCircle.get() != Word.NIL)) {
      port.write(runtime.context.printer.atom(value, readably));
    } else if (isPart
        || dispatches
        || (width != Printer.ONE_LINE && runtime.standard.printLines.get() != Word.NIL)
        || !printAlone(runtime, value, readably, port, width, mustReadBack)) {
      printWithProgram(runtime, value, readably, port, width);
    }
  }

  public static String text(CommonRuntime runtime, long value, boolean readably) {
    if (hasNoParts(runtime, value)
        && runtime.standard.printReadably.get() == Word.NIL
        && !DispatchTable.isInForce(runtime.heap, runtime.standard)) {
      requireSettings(runtime);
      return runtime.context.printer.atom(value, readably);
    }
    StringPort port = new StringPort(runtime.heap, 0);
    print(runtime, value, readably, port);
    return port.take();
  }

  /** The same for the value in a slot, as a part of what is being printed on {@code whole}. */
  public static String text(CommonRuntime runtime, int slot, boolean readably, OutputPort whole) {
    return whole instanceof PrettyPort
        ? PrettyPort.collect(
            runtime, whole, 0, port -> print(runtime, runtime.stack.get(slot), readably, port))
        : text(runtime, runtime.stack.get(slot), readably);
  }

  /** Whether WRITE is PRIN1 and not PRINC. */
  public static boolean escapes(CommonRuntime runtime) {
    return runtime.standard.printEscape.get() != Word.NIL
        || runtime.standard.printReadably.get() != Word.NIL;
  }

  /** Does the work with the variable bound to a word that never moves. */
  public static <T> T binding(CommonRuntime runtime, Ref variable, long value, Supplier<T> work) {
    int outer = runtime.stack.hold(variable.get());
    variable.set(value);
    try {
      return work.get();
    } finally {
      variable.set(runtime.stack.release(outer));
    }
  }

  /** PRINC in that radix, for a directive of numbers that has been given something else. */
  public static String textInRadix(CommonRuntime runtime, long value, int radix) {
    return binding(
        runtime,
        runtime.standard.printBase,
        Word.fixnum(radix),
        () ->
            binding(
                runtime, runtime.standard.printRadix, Word.NIL, () -> text(runtime, value, false)));
  }

  /** The notation itself puts up with any settings, so that an error can always be reported. */
  static void requireSettings(CommonRuntime runtime) {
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
    requireLimit(runtime, "*PRINT-LINES*", standard.printLines.get());
    requireLimit(runtime, "*PRINT-MISER-WIDTH*", standard.printMiserWidth.get());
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
              value == Word.UNBOUND ? Word.NIL : value)
          .expecting(type);
    }
  }

  private static boolean hasNoParts(CommonRuntime runtime, long value) {
    return !Word.isPointer(value)
        && (!Word.isObject(value) || runtime.heap.object(value) instanceof LispString);
  }

  /** False, with nothing written, if the value has a part that the program prints. */
  private static boolean printAlone(
      CommonRuntime runtime,
      long value,
      boolean readably,
      OutputPort port,
      int width,
      boolean mustReadBack) {
    CommonNotation notation = CommonNotation.of(runtime);
    notation.mustReadBack = mustReadBack;
    try {
      Printing printing = new Printing(runtime.context.printer, value, readably, null);
      if (printing.needsPrinters) {
        return false;
      }
      String folded = width == Printer.ONE_LINE ? null : printing.fold(width);
      if (folded == null) {
        printing.send(port::write);
      } else {
        writeFolded(runtime, value, folded, port);
      }
      return true;
    } finally {
      notation.mustReadBack = false;
    }
  }

  private static void printWithProgram(
      CommonRuntime runtime, long value, boolean readably, OutputPort target, int width) {
    if (!readably && runtime.standard.printReadably.get() != Word.NIL) {
      binding(
          runtime,
          runtime.standard.printReadably,
          Word.NIL,
          () -> {
            printWithProgram(runtime, value, false, target, width);
            return target;
          });
      return;
    }
    int slot = runtime.stack.hold(value);
    boolean isPart = target instanceof PrettyPort;
    boolean folds = width != Printer.ONE_LINE;
    StringPort lines =
        !isPart && folds && target.column() > 0 && ValueWriter.isPlainOutside(runtime, slot)
            ? new StringPort(runtime.heap, 0)
            : null;
    PrettyPort.printOn(
        runtime,
        lines == null ? target : lines,
        port -> {
          if (folds && width != PrettyPort.margin(runtime)) {
            port.setWidth(width);
          }
          if (folds && !isPart && CommonNotation.of(runtime).hasPrinter(runtime.stack.get(slot))) {
            port.preferMargin();
          }
          new ValueWriter(runtime, port, readably, folds).write(slot);
        });
    if (lines != null) {
      writeFolded(runtime, runtime.stack.get(slot), lines.take(), target);
    }
    runtime.stack.setTop(slot);
  }

  private static void writeFolded(
      CommonRuntime runtime, long value, String lines, OutputPort port) {
    if (port.column() > 0
        && lines.indexOf('\n') >= 0
        && (Word.isCell(value) || CommonNotation.of(runtime).groupOf(value) != null)) {
      port.writeCharacter('\n');
    }
    port.write(lines);
  }
}
