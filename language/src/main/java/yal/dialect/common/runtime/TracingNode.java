package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.Port;
import yal.heap.Word;
import yal.nodes.LispNode;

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
    runtime.traceDepth++;
    try {
      showCall(slot(frame, -function.slots()));
      long result = body.execute(frame);
      if (showsValues) {
        showValues(result);
      }
      return result;
    } finally {
      runtime.traceDepth--;
    }
  }

  @TruffleBoundary
  private void showCall(int first) {
    List<Long> arguments = new ArrayList<>();
    for (int i = 0; i < function.signature.fixed(); i++) {
      arguments.add(stack.get(first + i));
    }
    long rest = function.signature.takesMore() ? stack.get(first + arguments.size()) : Word.NIL;
    for (; Word.isCell(rest); rest = heap.cdr(rest)) {
      arguments.add(heap.car(rest));
    }
    begin("(" + name());
    arguments.stream().filter(value -> value != Word.UNBOUND).forEach(value -> write(" '", value));
    send(")");
    endLine();
  }

  @TruffleBoundary
  private void showValues(long result) {
    begin(name() + " ==>");
    for (int i = 0; i < context.values.count(result); i++) {
      write(i == 0 ? " " : ", ", context.values.get(result, i));
    }
    endLine();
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

  private void write(String before, long value) {
    send(before);
    runtime.context.printer.print(value, true, this::send);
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
