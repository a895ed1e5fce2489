package yal.nodes.call;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.values.ErrorCode;
import yal.values.Fault;

/** Throws the fault of a malformed form each time it runs. */
public final class FailingNode extends LispNode {
  private final ErrorCode code;
  private final String message;

  public FailingNode(Site site, Fault fault) {
    super(site);
    code = fault.code();
    message = fault.describe(site.context().printer::brief);
  }

  @Override
  public long execute(VirtualFrame frame) {
    throw Fault.of(code, message);
  }
}
