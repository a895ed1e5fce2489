package yal.nodes.call;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.values.Fault;

/**
 * A call with too few or too many arguments. As for an EXPR, they are evaluated before it fails.
 */
public final class MiscountedNode extends LispNode {
  private final String function;
  private final int min;
  private final int max;
  @Children private final LispNode[] arguments;

  public MiscountedNode(Site site, String function, int min, int max, LispNode[] arguments) {
    super(site);
    this.function = function;
    this.min = min;
    this.max = max;
    this.arguments = arguments;
  }

  @Override
  public long execute(VirtualFrame frame) {
    evlis(frame, arguments, site.top());
    throw Fault.argumentCount(function, min, max, arguments.length);
  }
}
