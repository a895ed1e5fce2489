package yal.launcher.language;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Puts what ended an evaluation into words. */
public final class Reports {
  private static final int CALLS_SHOWN = 8;

  private Reports() {}

  public static String of(PolyglotException stop) {
    Value error = stop.getGuestObject();
    // Only Lisp's errors have a report and no class.

    if (error != null && error.getMetaObject() == null && error.hasMember("report")) {
      return error.getMember("report").asString();
    }
    if (stop.isResourceExhausted() && error == null) {
      return String.valueOf(stop.getMessage()).contains("tack")
          ? "yal: error G2: calls are nested too deeply"
          : "yal: error GC2: the Java VM is out of memory; --vm.Xmx gives it more";
    }
    if (stop.isCancelled() || stop.isInterrupted()) {
      return "yal: the run was stopped";
    }
    return stop.isInternalError() ? ofInternalError(stop) : ofForeignError(stop);
  }

  /** In the shape of a Lisp report, with the calls of every language. */
  private static String ofForeignError(PolyglotException error) {
    List<String> lines = new ArrayList<>();
    SourceSection origin = error.getSourceLocation();
    for (PolyglotException.StackFrame frame : error.getPolyglotStackTrace()) {
      SourceSection call = frame.isGuestFrame() ? frame.getSourceLocation() : null;
      if (call != null && call.isAvailable() && !call.getSource().isInternal()) {
        origin = origin == null ? call : origin;
        if (lines.size() == CALLS_SHOWN) {
          lines.add("  ...");
          break;
        }
        String name = frame.getRootName();
        lines.add(
            ("the top level".equals(name) ? "  at " : "  in ") + name + " (" + place(call) + ")");
      }
    }
    Object problem = error.isHostException() ? error.asHostException() : error.getMessage();
    lines.addFirst(place(origin) + ": error: " + problem);
    return String.join("\n", lines);
  }

  private static String place(@Nullable SourceSection section) {
    return section == null
        ? "yal"
        : section.getSource().getName()
            + ":"
            + section.getStartLine()
            + ":"
            + section.getStartColumn();
  }

  private static String ofInternalError(PolyglotException error) {
    StringWriter report = new StringWriter().append("yal: internal error: " + error.getMessage());
    if (Boolean.getBoolean("yal.debug")) {
      error.printStackTrace(new PrintWriter(report.append('\n')));
    }
    return report.toString();
  }
}
