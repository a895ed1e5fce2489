package yal.eval;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.runtime.ErrorCode;
import yal.runtime.Fault;

/** What a malformed form becomes. */
final class FailingNode extends LispNode {
  private final ErrorCode code;
  private final String message;

  FailingNode(Site site, Fault fault) {
    super(site);
    code = fault.code();
    message = fault.describe(site.context().printer::brief);
  }

  @Override
  public long execute(VirtualFrame frame) {
    throw Fault.of(code, message);
  }
}
