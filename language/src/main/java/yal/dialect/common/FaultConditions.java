package yal.dialect.common;

import java.util.List;
import java.util.stream.IntStream;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.NamedCallNode;
import yal.dialect.common.text.CommonTokenizer;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.errors.LispError;
import yal.syntax.Input;
import yal.syntax.Reader;
import yal.syntax.Tokens;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.LispString;

/** Makes a condition of an error of the system's own. If it names no type, its message tells. */
final class FaultConditions {
  /** What is said of a form that is written wrongly. */
  private static final List<String> MALFORMED =
      List.of(
          " is not of the form ",
          " is not a lambda list",
          " apart as ",
          " cannot be a variable",
          " is not a place ",
          " is a constant and ");

  private FaultConditions() {}

  /** Gives the handlers their turn. */
  static void signal(CommonRuntime runtime, LispError error, Fault fault) {
    ValueStack stack = runtime.stack;
    long culprit = fault.culprit();
    String named = fault.conditionType();
    int first = stack.hold(runtime.symbol(named == null ? typeOf(error, culprit) : named));
    int message = stack.hold(Word.NIL);
    stack.hold(culprit == Word.UNBOUND ? Word.NIL : culprit);
    int expected = stack.hold(Word.NIL);
    for (int i = 0; i < fault.initargs().size(); i++) {
      stack.hold(runtime.symbol(fault.initargs().get(i)));
      stack.hold(fault.culprit(i));
    }
    if (error.code() == ErrorCode.G1 && error.getLocation() instanceof NamedCallNode call) {
      stack.hold(runtime.symbol(":OPERATION"));
      stack.hold(call.functionName().word());
    }
    stack.set(message, LispString.create(runtime.heap, error.problem()));
    if (fault.expectedType() != null) {
      Tokens tokens =
          CommonTokenizer.ofLibrary(runtime, new Input("<library>", fault.expectedType()));
      stack.set(expected, new Reader(runtime.context.data, null, tokens).read());
    }
    runtime.callBuiltin(
        "%SIGNAL-FAULT", IntStream.range(first, stack.top()).mapToLong(stack::get).toArray());
    stack.setTop(first);
  }

  private static String typeOf(LispError error, long culprit) {
    String problem = error.problem();
    return switch (error.code()) {
      case A8 -> "UNBOUND-VARIABLE";
      case A9 -> "UNDEFINED-FUNCTION";
      case A6 -> "CONTROL-ERROR";
      case F2, F3 -> "PROGRAM-ERROR";
      case I2 -> "ARITHMETIC-ERROR";
      case G1 -> problem.startsWith("division") ? "DIVISION-BY-ZERO" : "FLOATING-POINT-OVERFLOW";
      case R1, R2, R3 -> "READER-ERROR";
      case R4 -> "END-OF-FILE";
      default -> byWording(problem, culprit);
    };
  }

  private static String byWording(String problem, long culprit) {
    if (problem.startsWith("cannot ")) {
      return "FILE-ERROR";
    }
    if (problem.endsWith(" cannot be printed readably")) {
      return "PRINT-NOT-READABLE";
    }
    if (problem.startsWith("LOOP ") || MALFORMED.stream().anyMatch(problem::contains)) {
      return "PROGRAM-ERROR";
    }
    return culprit == Word.UNBOUND || problem.endsWith(" not supported here")
        ? "SIMPLE-ERROR"
        : "TYPE-ERROR";
  }
}
