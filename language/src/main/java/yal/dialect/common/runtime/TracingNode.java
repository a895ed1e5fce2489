package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.Port;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.values.LispString;

/** The body of a function under TRACE, which prints as CLISP's does. */
final class TracingNode extends LexicalNode {
  private final Template function;
  private final boolean showsValues;
  @Child private LispNode body;

  TracingNode(Destination destination, Template function, LispNode body) {
    super(destination);
    this.function = function;
    this.body = body;
    showsValues = function.tracing() == Template.Trace.CALLS_AND_VALUES;
  }

  @Override
  public long execute(VirtualFrame frame) {
    if (runtime.isPrintingTrace) {
      return body.execute(frame);
    }
    runtime.traceDepth++;
    try {
      stack.setTop(top(frame));
      showCall(framePointer(frame), slot(frame, -function.slots()));
      long result = body.execute(frame);
      stack.setTop(top(frame));
      return showsValues ? showValues(framePointer(frame), result) : result;
    } finally {
      runtime.traceDepth--;
    }
  }

  @TruffleBoundary
  private void showCall(long framePointer, int first) {
    int held = stack.top();
    int fixed = function.signature.fixed();
    for (int i = 0; i < fixed; i++) {
      stack.hold(stack.get(first + i));
    }
    long rest = function.signature.takesMore() ? stack.get(first + fixed) : Word.NIL;
    for (; Word.isCell(rest); rest = heap.cdr(rest)) {
      stack.hold(heap.car(rest));
    }
    int end = stack.top();
    begin("(" + name());
    for (int slot = held; slot < end; slot++) {
      if (stack.get(slot) != Word.UNBOUND) {
        write(framePointer, " '", slot);
      }
    }
    send(")");
    endLine();
  }

  /** Gives the result anew, since a printer may have collected. */
  @TruffleBoundary
  private long showValues(long framePointer, long result) {
    int held = stack.top();
    int count = context.values.count(result);
    for (int i = 0; i < count; i++) {
      stack.hold(context.values.get(result, i));
    }
    begin(name() + " ==>");
    for (int i = 0; i < count; i++) {
      write(framePointer, i == 0 ? " " : ", ", held + i);
    }
    endLine();
    return count == 1 ? stack.get(held) : context.values.of(stack, held, count);
  }

  private String name() {
    return Objects.requireNonNullElse(function.tracedName, function.name());
  }

  private void begin(String text) {
    OutputPort port = redirection();
    if (port == null) {
      runtime.context.console.freshLine();
    } else {
      port.freshLine();
    }
    send(runtime.traceDepth + ". Trace: " + text);
  }

  private void write(long framePointer, String before, int slot) {
    send(before);
    String text =
        context.printer.needsPrinters(stack.get(slot)) ? printed(framePointer, slot) : null;
    if (text == null) {
      context.printer.print(stack.get(slot), true, this::send);
    } else {
      send(text);
    }
  }

  /** By the program's own printers, whose calls are not traced. Null if one of them fails. */
  private @Nullable String printed(long framePointer, int slot) {
    int top = stack.top();
    runtime.isPrintingTrace = true;
    try {
      return LispString.text(
          heap,
          runtime.outside(
              this, framePointer, () -> runtime.callBuiltin("%TEXT-OR-NIL", stack.get(slot))));
    } finally {
      runtime.isPrintingTrace = false;
      stack.setTop(top);
    }
  }

  private void send(String text) {
    OutputPort port = redirection();
    if (port == null) {
      runtime.context.console.write(text);
    } else {
      port.write(text);
    }
  }

  private void endLine() {
    if (redirection() == null) {
      runtime.context.console.endLineSparingly();
    } else {
      send("\n");
    }
  }

  /** *TRACE-OUTPUT*, if the program has made that a stream of its own. */
  private @Nullable OutputPort redirection() {
    long word = runtime.standard.traceOutput.get();
    Port port = word == runtime.standard.terminalOutput.get() ? null : Port.of(heap, word);
    return port != null && port.isOpen() && port.isOutput() ? port.writer() : null;
  }
}
