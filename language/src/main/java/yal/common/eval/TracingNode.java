package yal.common.eval;
import java.util.Objects;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.ArrayList;
import java.util.List;
import yal.eval.LispNode;
import yal.heap.Word;

/** The body of a function under TRACE, which prints as CLISP's does. */
final class TracingNode extends LexicalNode {
  private final Template function;
  private final boolean showsValues;
  @Child private LispNode body;

  TracingNode(Spot spot, Template function, LispNode body) {
    super(spot);
    this.function = function;
    this.body = body;
    showsValues = function.tracing() == Template.Trace.CALLS_AND_VALUES;
  }

  @Override
  public long execute(VirtualFrame frame) {
    world.traceDepth++;
    try {
      showCall(slot(frame, -function.slots()));
      long result = body.execute(frame);
      if (showsValues) {
        showValues(result);
      }
      return result;
    } finally {
      world.traceDepth--;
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
    world.library.console.write(")");
    world.library.console.endLineSparingly();
  }

  @TruffleBoundary
  private void showValues(long result) {
    begin(name() + " ==>");
    for (int i = 0; i < machine.values.count(result); i++) {
      write(i == 0 ? " " : ", ", machine.values.get(result, i));
    }
    world.library.console.endLineSparingly();
  }

  private String name() { return Objects.requireNonNullElse(function.tracedName, function.name()); }

private void begin(String text) {
    world.library.console.freshLine();
    world.library.console.write(world.traceDepth + ". Trace: " + text);
  }

  private void write(String before, long value) {
    world.library.console.write(before);
    world.kernel.printer.print(value, true, world.library.console::write);
  }
}
