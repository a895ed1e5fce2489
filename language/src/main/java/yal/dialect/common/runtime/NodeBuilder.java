package yal.dialect.common.runtime;

import java.util.Arrays;
import java.util.List;
import yal.builtins.control.ChoiceNode;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;

/**
 * What the analysis makes of a form. Nodes are built only when the whole top-level form has been
 * analyzed, since by then it is known which variables closures share.
 */
public interface NodeBuilder {
  /** Must not collect. */
  LispNode build(Destination destination);

  /** For a word that never moves, and that something else keeps alive. */
  static NodeBuilder constant(long word) {
    return destination -> new ConstantNode(destination.site(), word);
  }

  static NodeBuilder quoted(Syntax datum) {
    Syntax kept = datum.kept();
    return destination -> new ConstantNode(destination.site(), kept.word());
  }

  static NodeBuilder sequence(List<NodeBuilder> builders) {
    if (builders.size() < 2) {
      return builders.isEmpty() ? constant(Word.NIL) : builders.getFirst();
    }
    return destination ->
        new PrognNode(
            destination.site(),
            Statement.allOf(builders.subList(0, builders.size() - 1), destination),
            builders.getLast().build(destination.passing(0)));
  }

  static NodeBuilder choice(NodeBuilder test, NodeBuilder then, NodeBuilder otherwise) {
    return destination ->
        ChoiceNode.create(
            destination.site(),
            new ChoiceNode.Clause[] {
              new ChoiceNode.Clause(
                  test.build(destination.value()), then.build(destination.passing(0)))
            },
            otherwise.build(destination.passing(0)));
  }

  /** A call of the builtin of that name, even if the program has redefined the name. */
  static NodeBuilder builtin(String name, List<NodeBuilder> arguments) {
    return destination ->
        new NamedCallNode(
            destination,
            destination.site().context().symbols.permanent(name),
            true,
            arguments(arguments, destination));
  }

  /** The nodes of a call's arguments. Each runs above the slots of those before it. */
  static LispNode[] arguments(List<NodeBuilder> builders, Destination destination) {
    LispNode[] nodes = new LispNode[builders.size()];
    Arrays.setAll(nodes, i -> builders.get(i).build(destination.argument(i)));
    return nodes;
  }
}
