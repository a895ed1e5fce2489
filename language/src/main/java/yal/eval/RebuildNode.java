package yal.eval;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.Operands;

/**
 * Fig. 2 literally, for what no cache covers: conses the head to the arguments and evaluates that.
 */
final class RebuildNode extends LispNode {
  @Child private LispNode head;
  @Child private LispNode arguments;
  @Child private Evaluator evaluator;

  RebuildNode(Site site, LispNode head, Operands operands) {
    super(site);
    this.head = head;
    arguments = operands.list(site.above(1));
    evaluator = new Evaluator(site);
  }

  @Override
  public long execute(VirtualFrame frame) {
    int top = top(frame);
    stack.set(top, head.execute(frame));
    long list = arguments.execute(frame);
    return evaluator.evaluate(frame, heap.cons(stack.get(top), list, top));
  }
}
