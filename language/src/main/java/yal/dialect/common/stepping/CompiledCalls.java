package yal.dialect.common.stepping;

import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.ComputedCallNode;
import yal.dialect.common.runtime.Destination;
import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.nodes.Code;
import yal.nodes.LispNode;
import yal.nodes.Role;
import yal.nodes.SlotNode;
import yal.nodes.YalContext;
import yal.syntax.Span;
import yal.tools.step.Expression;
import yal.tools.step.Reducer;

/** Calls a function for all its values, with an error placed where the call was written. */
final class CompiledCalls implements RootSet {
  private record Caller(Code code, LispNode node) {}

  private static final int MOST_REMEMBERED = 30;

  private final YalContext context;
  private final Map<Integer, Caller> callers = new HashMap<>();

  CompiledCalls(YalContext context) {
    this.context = context;
  }

  /** The first of the parts is the function or its name, and the others are values. */
  long call(List<Expression> parts, @Nullable Span span, Node from) {
    if (callers.size() > MOST_REMEMBERED) {
      callers.clear();
    }
    Caller caller = callers.computeIfAbsent(parts.size(), this::newCaller);
    caller.node.as(Role.NONE, span);
    int first = context.stack.top();
    parts.forEach(part -> context.stack.hold(part.word()));
    long result = context.callsFromJava.run(caller.code, from);
    context.stack.setTop(first);
    return result;
  }

  @Override
  public void traceRoots(Tracer tracer) {
    callers.values().forEach(caller -> tracer.trace(caller.code.word()));
  }

  private Caller newCaller(int slots) {
    List<LispNode> call = new ArrayList<>();
    Code code =
        Code.ofLexical(
            context,
            Reducer.CODE_NAME,
            null,
            false,
            slots,
            site -> {
              LispNode[] values = new LispNode[slots];
              Arrays.setAll(values, i -> new SlotNode(site, i - slots));
              call.add(new ComputedCallNode(Destination.start(site).guarding(0), values));
              return call.getFirst();
            });
    return new Caller(code, call.getFirst());
  }
}
