package yal.launcher.workbench.lisp;

import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
import yal.launcher.language.Reports;
import yal.launcher.workbench.http.Message;

/** Tells the page what ended an evaluation, and where in the editor's text. */
final class Failures {
  private static final int LONGEST_REPORT = 10_000;

  private Failures() {}

  static Message describe(PolyglotException end) {
    if (end.isExit()) {
      return Message.of("note", "The program has exited with status " + end.getExitStatus() + ".");
    }
    String report = Reports.of(end);
    Message error =
        Message.of(
            "error",
            report.length() > LONGEST_REPORT
                ? report.substring(0, LONGEST_REPORT) + "..."
                : report);
    return placeOf(end)
        .filter(place -> place.getSource().getName().equals(ConfinedLisp.PROGRAM))
        .map(place -> error.with("from", place.getCharIndex()).with("to", place.getCharEndIndex()))
        .orElse(error);
  }

  /** As in the report: the error's own place, or else the innermost call that has one. */
  private static Optional<SourceSection> placeOf(PolyglotException error) {
    Stream<SourceSection> calls =
        StreamSupport.stream(error.getPolyglotStackTrace().spliterator(), false)
            .filter(PolyglotException.StackFrame::isGuestFrame)
            .flatMap(call -> Stream.ofNullable(call.getSourceLocation()));
    return Stream.concat(Stream.ofNullable(error.getSourceLocation()), calls)
        .filter(place -> place.isAvailable() && !place.getSource().isInternal())
        .findFirst();
  }
}
