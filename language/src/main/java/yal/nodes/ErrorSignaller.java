package yal.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import yal.alist.FramePointer;
import yal.heap.ConsCounter;
import yal.nodes.errors.LispError;
import yal.values.ErrorCode;
import yal.values.Fault;

/**
 * Makes a {@link LispError} of a fault, and gives handlers and the break level their turn at it.
 */
public final class ErrorSignaller {
  private final YalContext context;
  private @Nullable ErrorListener listener;

  ErrorSignaller(YalContext context) {
    this.context = context;
  }

  public void setListener(ErrorListener listener) {
    this.listener = listener;
  }

  /** Turns a fault or a full heap into an error at {@code node}. */
  @TruffleBoundary
  public LispError errorAt(@Nullable Node node, RuntimeException problem) {
    return problem instanceof Fault fault
        ? new LispError(fault.code(), fault.describe(context.printer::brief), node)
        : new LispError(errorCodeOf(problem), String.valueOf(problem.getMessage()), node);
  }

  /** After a Java stack overflow that unwound to {@code frame}: returns the message for G2. */
  public String recoverFromOverflow(int frame) {
    context.alist.recover(frame);
    return "calls are nested too deeply for the stack of this thread";
  }

  /** {@link #errorAt} in a running call. No handler can run in a full heap or stack. */
  @TruffleBoundary
  LispError raise(LispNode node, long framePointer, int floor, RuntimeException problem) {
    ErrorListener told = listener;
    if (told == null || !(problem instanceof Fault fault) || fault.code() == ErrorCode.G2) {
      return errorAt(node, problem);
    }
    context.stack.setTop(FramePointer.frame(framePointer) + floor);
    long outer = context.callsFromJava.leave(framePointer + node.site.scope().offset());
    try {
      LispError error =
          new LispError(fault.code(), fault.describe(context.stack, told::brief), node);
      told.errorAt(new BacktraceFrame(node, framePointer), error, fault);
      return error;
    } finally {
      context.callsFromJava.comeBack(outer);
    }
  }

  static ErrorCode errorCodeOf(RuntimeException refusal) {
    return refusal instanceof ConsCounter.Trap ? ErrorCode.F1 : ErrorCode.GC2;
  }
}
