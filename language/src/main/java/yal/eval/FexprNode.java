package yal.eval;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.nodes.LispNode;
import yal.nodes.call.Procedure;
import yal.nodes.call.ProcedureCallNode;

/**
 * FEXPR: pairs the two variables with the argument forms and the a-list, and evaluates the body.
 */
final class FexprNode extends LispNode {
  @Child private LispNode forms;
  @Child private ProcedureCallNode call;

  FexprNode(Form form, Procedure procedure) {
    super(form.site());
    forms = form.operands().list(site.value());
    call = new ProcedureCallNode(site, procedure, 2);
  }

  @Override
  public long execute(VirtualFrame frame) {
    int top = top(frame);
    stack.set(top, forms.execute(frame));
    publishTop(frame, 1);
    stack.set(top + 1, context.alist.listOf(innermost(frame)));
    return call.execute(frame);
  }
}
