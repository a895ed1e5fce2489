package yal.interop;

import com.oracle.truffle.api.TruffleStackTrace;
import java.util.function.Supplier;
import yal.heap.HeapFullException;
import yal.heap.ValueStack;
import yal.nodes.YalContext;
import yal.nodes.errors.LispError;
import yal.toplevel.BreakLevel;
import yal.toplevel.Loader;
import yal.values.Fault;

/**
 * Wraps each call from the host or another language: it takes the lock, turns faults into Lisp
 * errors, and flushes the output.
 */
public final class HostCall {
  private HostCall() {}

  public static <T> T run(YalContext context, Supplier<T> work) {
    return context.lock.holding(() -> runAlone(context, work));
  }

  private static <T> T runAlone(YalContext context, Supplier<T> work) {
    ValueStack stack = context.stack;
    int top = stack.top();
    // Another language that has called back may catch the error.
    int catchers = context.callsFromJava.isIdle() ? 0 : 1;
    BreakLevel.of(context).addCatchers(catchers);
    try {
      try {
        return Loader.of(context).isolated(work);
      } finally {
        BreakLevel.of(context).addCatchers(-catchers);
        stack.setTop(top);
        context.console.flush();
      }
    } catch (LispError error) {
      // Python stops the trace from growing, so the callers are added while they are there.
      TruffleStackTrace.fillIn(error);
      throw error;
    } catch (Fault | HeapFullException problem) {
      throw context.errors.errorAt(null, problem);
    }
  }
}
