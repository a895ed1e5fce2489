package yal.eval;

import com.oracle.truffle.api.frame.VirtualFrame;

/** EXPR: evaluates the arguments, pairs them with the variables, and evaluates the body. */
public final class ExprNode extends LispNode {
  @Children private final LispNode[] arguments;
  @Child private ProcedureCallNode call;

  /** Each of the {@code arguments} must leave a slot for those before it. */
  public ExprNode(Site site, Procedure procedure, LispNode... arguments) {
    super(site);
    this.arguments = arguments;
    call = new ProcedureCallNode(site, procedure, arguments.length);
  }

  @Override
  public long execute(VirtualFrame frame) {
    evlis(frame, arguments, site.top());
    return call.execute(frame);
  }
}
