package yal.dialect.common;

import java.util.List;
import yal.heap.Word;
import yal.nodes.errors.LispError;

/** The type of condition for an error of the system's own. Most have only a message to tell by. */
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

  static String typeOf(LispError error, long culprit) {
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
