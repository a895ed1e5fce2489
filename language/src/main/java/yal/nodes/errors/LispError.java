package yal.nodes.errors;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleStackTrace;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yal.syntax.ReadException;
import yal.syntax.Span;
import yal.values.ErrorCode;

/** An error in a Lisp program. To other languages, its display string is the whole report. */
@ExportLibrary(InteropLibrary.class)
public final class LispError extends AbstractTruffleException {
  private static final long serialVersionUID = 1L;

  /** Without a limit, unwinding a deep recursion takes several times as long. */
  static final int FRAMES_KEPT = 64;

  private final ErrorCode code;
  private final String problem;
  private final transient @Nullable Span span;
  private transient Supplier<String> advice = () -> "";

  /** The calls that the stepper was making for a node, which have no frames of their own. */
  transient Map<Node, List<String>> steppedCalls = Map.of();

  /** An error at a running node. */
  public LispError(ErrorCode code, String problem, @Nullable Node node) {
    super(headline(code, problem), null, FRAMES_KEPT, node);
    this.code = code;
    this.problem = problem;
    span = Written.spanAround(node);
  }

  /** An error at some text. */
  public LispError(ErrorCode code, String problem, @Nullable Span span) {
    super(headline(code, problem), null, FRAMES_KEPT, null);
    this.code = code;
    this.problem = problem;
    this.span = span;
  }

  public LispError(ReadException mistake) {
    this(mistake.code(), mistake.problem(), mistake.span());
  }

  /** The first line of a report, without its place. */
  public static String headline(ErrorCode code, String problem) {
    return (code == ErrorCode.NONE ? "error: " : "error " + code + ": ") + problem;
  }

  /** The place, the message, the source line with a caret, and the calls that led there. */
  @TruffleBoundary
  public String report() {
    return ErrorReport.of(this, span, advice.get());
  }

  /** Where it happened, if that is known without the calls. */
  public @Nullable Span span() {
    return span;
  }

  public ErrorCode code() {
    return code;
  }

  /** Whether the report can say where in the source it happened. */
  public boolean isPlaced() {
    return span != null
        || TruffleStackTrace.getStackTrace(this).stream()
            .anyMatch(call -> Written.spanAround(call.getLocation()) != null);
  }

  /** The message without its code. */
  public String problem() {
    return problem;
  }

  /**
   * Gives the report a line of advice, unless that is empty. It is worked out only for a report.
   */
  public void advise(Supplier<String> line) {
    advice = line;
  }

  /** Has the backtrace show these lines for what {@code caller} has called. */
  public void insertCalls(Node caller, List<String> lines) {
    steppedCalls = new HashMap<>(steppedCalls);
    steppedCalls.put(caller, lines);
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
    return new MemberNames("code", "message", "report");
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String member) {
    return Set.of("code", "message", "report").contains(member);
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    return switch (member) {
      case "code" -> code == ErrorCode.NONE ? "" : code.name();
      case "message" -> String.valueOf(getMessage());
      case "report" -> report();
      default -> throw UnknownIdentifierException.create(member);
    };
  }

  @ExportMessage
  ExceptionType getExceptionType() {
    return switch (code) {
      case R1, R2, R3, R4 -> ExceptionType.PARSE_ERROR;
      default -> ExceptionType.RUNTIME_ERROR;
    };
  }

  @ExportMessage
  boolean isExceptionIncompleteSource() {
    return code == ErrorCode.R4;
  }

  @ExportMessage
  boolean hasSourceLocation() {
    return span != null;
  }

  @ExportMessage
  @TruffleBoundary
  SourceSection getSourceLocation() throws UnsupportedMessageException {
    if (span == null) {
      throw UnsupportedMessageException.create();
    }
    return span.section();
  }

  @ExportMessage
  String toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
    return report();
  }
}
