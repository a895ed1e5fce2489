package yal.eval;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.Operands;

/**
 * The line that makes YAL: a head that is no function is evaluated, and its value is applied to the
 * same arguments. An inline cache has the nodes for the first few values, so nothing is consed.
 */
public final class ReapplyNode extends LispNode {

  @Child private LispNode head;
  @Child private HeadCache cache;

  /** Applies the value of {@code head} to the arguments of {@code form}. */
  public ReapplyNode(LispNode head, Form form) {
    this(form.site(), head, form.operands(), form.hops() + 1);
  }

  /** Applies the value of {@code head} to {@code operands}. */
  public ReapplyNode(Site site, LispNode head, Operands operands) {
    this(site, head, operands, 1);
  }

  private ReapplyNode(Site site, LispNode head, Operands operands, int hops) {
    super(site);
    this.head = head;
    cache = HeadCache.ofAnyHeads(site, operands, hops);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return cache.execute(frame, head.execute(frame));
  }
}
