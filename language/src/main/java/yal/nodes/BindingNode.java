package yal.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;

/** LET: stores values in a new frame and runs a body in it, without a call. */
public final class BindingNode extends LispNode {
  @Children private final LispNode[] values;
  @Child private FrameNode inside;

  /**
   * Creates the node.
   *
   * @param body stands at a site that {@code site.inside} made
   * @param values one for each slot of that frame, each leaving a slot for those before it
   */
  public BindingNode(Site site, LispNode body, LispNode... values) {
    super(site);
    this.values = values;
    inside = new FrameNode(body);
  }

  @Override
  public long execute(VirtualFrame frame) {
    evlis(frame, values, site.top());
    return inside.execute(frame);
  }
}
