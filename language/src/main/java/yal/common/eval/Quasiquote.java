package yal.common.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import yal.common.data.LispArray;
import yal.runtime.Fault;

/** Turns a template into calls. The level counts the backquotes that no comma has cancelled. */
final class Quasiquote {
  private static final String UNQUOTE = "UNQUOTE";
  private static final String SPLICE = "UNQUOTE-SPLICING";

  private final Environment environment;
  private final World world;
  private int holes;

  private Quasiquote(Environment environment) {
    this.environment = environment;
    world = environment.unit.world;
  }

  static Plan plan(Use use) {
    return new Quasiquote(use.environment()).part(use.get(0), 1);
  }

  private Plan part(Syntax template, int level) {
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
    Plan filled =
        Analyzer.nested(
            world, () -> template.isCell() ? list(template, inner) : vector(template, inner));
    return holes == holesBefore ? Plan.quoted(template) : filled;
  }

  private Plan vector(Syntax template, int level) {
    LispArray vector = LispArray.of(world.heap, template.word());
    if (vector == null || vector.length() <= 0) {
      return Plan.quoted(template);
    }
    int first = world.stack.top();
    IntStream.range(0, vector.length()).forEach(i -> world.stack.hold(vector.get(i)));
    Syntax elements =
        environment.unit.syntax(world.context.lists.ofSlots(first, world.stack.top()), null);
    return Plan.builtin("%LIST-TO-VECTOR", List.of(list(elements, level)));
  }

  private Plan list(Syntax template, int level) {
    world.context.lists.lastCell(template.word());
    List<Plan> segments = new ArrayList<>();
    List<Plan> run = new ArrayList<>();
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
    return segments.size() == 1 ? segments.getFirst() : Plan.builtin("APPEND", segments);
  }

  private static void endRun(List<Plan> run, List<Plan> segments) {
    if (!run.isEmpty()) {
      segments.add(Plan.builtin("LIST", List.copyOf(run)));
      run.clear();
    }
  }

  private Plan hole(Syntax form) {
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
