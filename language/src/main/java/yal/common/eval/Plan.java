package yal.common.eval;

import java.util.Arrays;
import java.util.List;
import yal.eval.ConstantNode;
import yal.eval.LispNode;
import yal.heap.Word;
import yal.library.ChoiceNode;

/** A form that has been analyzed. */
interface Plan {
  /** Must not collect. */
  LispNode build(Spot spot);

  /** For a word that never moves, and that something else keeps alive. */
  static Plan constant(long word) {
    return spot -> new ConstantNode(spot.site(), word);
  }

  static Plan quoted(Syntax datum) {
    Syntax kept = datum.kept();
    return spot -> new ConstantNode(spot.site(), kept.word());
  }

  static Plan sequence(List<Plan> plans) {
    if (plans.size() < 2) {
      return plans.isEmpty() ? constant(Word.NIL) : plans.getFirst();
    }
    return spot ->
        new PrognNode(
            spot.site(),
            Statement.allOf(plans.subList(0, plans.size() - 1), spot),
            plans.getLast().build(spot.passing(0)));
  }

  static Plan choice(Plan test, Plan then, Plan otherwise) {
    return spot ->
        ChoiceNode.create(
            spot.site(),
            new ChoiceNode.Clause[] {
              new ChoiceNode.Clause(test.build(spot.value()), then.build(spot.passing(0)))
            },
            otherwise.build(spot.passing(0)));
  }

  /** A call of what the name meant at the start. */
  static Plan builtin(String name, List<Plan> arguments) {
    return spot ->
        new NamedCallNode(
            spot, spot.site().context().symbols.permanent(name), true, arguments(arguments, spot));
  }

  /** Nodes each of which leaves a slot for those before it. */
  static LispNode[] arguments(List<Plan> plans, Spot spot) {
    LispNode[] nodes = new LispNode[plans.size()];
    Arrays.setAll(nodes, i -> plans.get(i).build(spot.argument(i)));
    return nodes;
  }
}
