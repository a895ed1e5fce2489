package yal.eval;

import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.Operands;

/**
 * Fig. 2's {@code eval[(value . args)]} for one known value of the head, without making the cell.
 */
final class KnownHeadNode extends ApplicationNode {
  @Child private ConstantNode head;
  private final Operands operands;
  private final int hops;

  KnownHeadNode(Site site, long head, Operands operands, int hops) {
    super(site.nested());
    this.head = new ConstantNode(site, head);
    this.operands = operands;
    this.hops = hops;
  }

  long head() {
    return head.value();
  }

  @Override
  Form form() {
    return new Form(site, head(), operands, hops, this);
  }

  @Override
  LispNode unspecialized() {
    return new RebuildNode(site, new ConstantNode(site, head()), operands);
  }
}
