package yal.eval;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.Operands;
import yal.nodes.call.Procedure;
import yal.nodes.call.ProcedureCallNode;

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

  static LispNode create(Site site, Procedure procedure, Operands operands) {
    return operands.areFrameAt(site)
        ? new ProcedureCallNode(site.passing(-operands.count()), procedure, operands.count())
        : new ExprNode(site, procedure, operands.inSlots(site));
  }

  @Override
  public long execute(VirtualFrame frame) {
    if (CompilerDirectives.inCompiledCode() && call.isLoop()) {
      // Going through the slots would be most of the time of a short loop.
      return call.execute(frame, evaluate(frame, arguments, site.top()));
    }
    evlis(frame, arguments, site.top());
    return call.execute(frame);
  }
}
