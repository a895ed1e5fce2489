package yal.eval;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.Operands;

/**
 * Fig. 1's {@code apply[head; evlis[args]]}: the head is not looked at until the values are there.
 */
public final class ApplyNode extends LispNode {
  @Children private final LispNode[] arguments;
  @Child private LispNode application;

  /** Each of the {@code arguments} must leave a slot for those before it. */
  public ApplyNode(Site site, long head, LispNode[] arguments) {
    super(site);
    this.arguments = arguments;
    Operands values = Operands.spentValues(site.top(), arguments.length);
    application = Eval.application(head, site.passing(arguments.length), values);
  }

  @Override
  public long execute(VirtualFrame frame) {
    evlis(frame, arguments, site.top());
    return application.execute(frame);
  }
}
