package yal.dialect.common.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Syntax;
import yal.values.Fault;

/** Turns a template into calls. The level counts the backquotes that no comma has cancelled. */
final class Quasiquote {
  private static final String UNQUOTE = "UNQUOTE";
  private static final String SPLICE = "UNQUOTE-SPLICING";

  private final Environment environment;
  private final CommonRuntime runtime;
  private int holes;

  private Quasiquote(Environment environment) {
    this.environment = environment;
    runtime = environment.unit.runtime;
  }

  static NodeBuilder builder(OperatorCall call) {
    return new Quasiquote(call.environment()).part(call.get(0), 1);
  }

  private NodeBuilder part(Syntax template, int level) {
    String prefix = prefixOf(template);
    if (level == 1 && prefix.equals(UNQUOTE)) {
      return hole(template.rest().first());
    }
    if (level == 1 && prefix.equals(SPLICE)) {
      throw Fault.of("there is no list to splice {} into", template.rest().first().word());
    }
    int inner =
        level + (prefix.isEmpty() ? 0 : prefix.equals(UNQUOTE) || prefix.equals(SPLICE) ? -1 : 1);
    int holesBefore = holes;
    NodeBuilder filled =
        Analyzer.nested(
            runtime, () -> template.isCell() ? list(template, inner) : vector(template, inner));
    return holes == holesBefore ? NodeBuilder.quoted(template) : filled;
  }

  private NodeBuilder vector(Syntax template, int level) {
    LispArray vector = LispArray.of(runtime.heap, template.word());
    if (vector == null || vector.length() <= 0) {
      return NodeBuilder.quoted(template);
    }
    int first = runtime.stack.top();
    IntStream.range(0, vector.length()).forEach(i -> runtime.stack.hold(vector.get(i)));
    Syntax elements =
        environment.unit.syntax(runtime.context.lists.ofSlots(first, runtime.stack.top()), null);
    return NodeBuilder.builtin("%LIST-TO-VECTOR", List.of(list(elements, level)));
  }

  private NodeBuilder list(Syntax template, int level) {
    runtime.context.lists.lastCell(template.word());
    List<NodeBuilder> segments = new ArrayList<>();
    List<NodeBuilder> run = new ArrayList<>();
    Syntax rest = template;
    do {
      Syntax element = rest.first();
      boolean isSplice = element.startsWith(SPLICE);
      if (level == 1 && (isSplice || element.startsWith(UNQUOTE))) {
        // An inner backquote's ,,@x leaves a comma with any number of forms.
        for (Syntax form : element.rest().elements()) {
          if (isSplice) {
            endRun(run, segments);
          }
          (isSplice ? segments : run).add(hole(form));
        }
      } else {
        run.add(part(element, level));
      }
      rest = rest.rest();
    } while (rest.isCell() && prefixOf(rest).isEmpty());
    endRun(run, segments);
    if (!rest.isNil()) {
      segments.add(part(rest, level));
    }
    return segments.size() == 1 ? segments.getFirst() : NodeBuilder.builtin("APPEND", segments);
  }

  private static void endRun(List<NodeBuilder> run, List<NodeBuilder> segments) {
    if (!run.isEmpty()) {
      segments.add(NodeBuilder.builtin("LIST", List.copyOf(run)));
      run.clear();
    }
  }

  private NodeBuilder hole(Syntax form) {
    holes++;
    return Analyzer.operands(List.of(form), environment).getFirst();
  }

  /** The name at the start of {@code (UNQUOTE x)} and its kin, or else the empty string. */
  private static String prefixOf(Syntax part) {
    String name = part.isCell() ? part.first().name() : "";
    boolean isPrefix = name.equals("QUASIQUOTE") || name.equals(UNQUOTE) || name.equals(SPLICE);
    return isPrefix && part.rest().isCell() && part.rest().rest().isNil() ? name : "";
  }
}
