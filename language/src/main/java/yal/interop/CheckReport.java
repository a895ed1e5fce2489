package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.function.Supplier;
import yal.dialect.Dialect;
import yal.nodes.YalContext;
import yal.nodes.errors.MemberNames;

/** The value of a source that is checked. Executing it gives the findings in all sources so far. */
@ExportLibrary(InteropLibrary.class)
public final class CheckReport implements TruffleObject {
  private final Supplier<List<String>> findings;

  public CheckReport(Supplier<List<String>> findings) {
    this.findings = findings;
  }

  /** Adds the source to the check of a Lisp dialect. */
  public static CheckReport of(YalContext context, Source source) {
    return HostCall.run(
        context,
        () -> {
          Dialect.checkOf(context).add(source);
          return new CheckReport(() -> HostCall.run(context, Dialect.checkOf(context)::findings));
        });
  }

  @ExportMessage
  boolean isExecutable() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  Object execute(@SuppressWarnings("unused") Object[] arguments) {
    return new MemberNames(findings.get().toArray(new String[0]));
  }
}
