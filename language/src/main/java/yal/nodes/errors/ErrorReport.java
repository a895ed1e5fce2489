package yal.nodes.errors;

import com.oracle.truffle.api.TruffleStackTrace;
import com.oracle.truffle.api.TruffleStackTraceElement;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.syntax.Span;

/** Formats an error: its place, message, source line, advice and backtrace. */
final class ErrorReport {
  private static final int LINES_SHOWN = 8;
  private static final String INDENT = "    ";

  private ErrorReport() {}

  static String of(LispError error, @Nullable Span own, String advice) {
    List<TruffleStackTraceElement> frames = TruffleStackTrace.getStackTrace(error);
    List<String> calls = new ArrayList<>();
    Span place = own;
    for (TruffleStackTraceElement frame : frames) {
      RootNode root = frame.getTarget().getRootNode();
      List<String> stepped =
          frame.getLocation() == null ? null : error.steppedCalls.get(frame.getLocation());
      if (stepped != null) {
        // The line before is that of the stepper's own way into the evaluator.
        calls.subList(Math.max(0, calls.size() - 1), calls.size()).clear();
        stepped.forEach(line -> calls.add("  " + line));
      }
      if (root.isInternal()) {
        continue;
      }
      if (root instanceof BacktraceLine lisp) {
        Span span = Written.spanAround(frame.getLocation());
        place = place == null ? span : place;
        calls.add("  " + lisp.describeCall(span));
      } else {
        calls.add("  in " + root.getName() + placeOf(frame));
      }
    }
    StringBuilder report = new StringBuilder();
    if (place == null) {
      report.append("yal: ").append(error.getMessage());
    } else {
      report.append(place.place()).append(": ").append(error.getMessage());
      report.append('\n').append(place.excerpt(INDENT));
    }
    if (!advice.isEmpty()) {
      report.append("\n  ").append(advice);
    }
    if (calls.size() > 1) {
      appendCalls(report, calls, frames.size() >= LispError.FRAMES_KEPT);
    }
    return report.toString();
  }

  private static String placeOf(TruffleStackTraceElement foreign) {
    SourceSection section;
    try {
      section = InteropLibrary.getUncached().getSourceLocation(foreign.getGuestObject());
    } catch (UnsupportedMessageException e) {
      Node call = foreign.getLocation();
      section = call == null ? null : call.getEncapsulatingSourceSection();
    }
    if (section == null || !section.isAvailable()) {
      return "";
    }
    String name = section.getSource().getName();
    return " (" + name + ":" + section.getStartLine() + ":" + section.getStartColumn() + ")";
  }

  /** A run of equal lines, as a recursion leaves them, is written once. */
  private static void appendCalls(StringBuilder report, List<String> calls, boolean cut) {
    int next = 0;
    for (int shown = 0; shown < LINES_SHOWN && next < calls.size(); shown++) {
      int start = next;
      while (next < calls.size() && calls.get(next).equals(calls.get(start))) {
        next++;
      }
      report.append('\n').append(calls.get(start));
      if (next - start > 1) {
        report.append(cut && next == calls.size() ? ", at least " : ", ");
        report.append(next - start).append(" times");
      }
    }
    if (cut || next < calls.size()) {
      report.append("\n  ...");
    }
  }
}
