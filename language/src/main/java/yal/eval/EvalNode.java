package yal.eval;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.nodes.LispNode;
import yal.nodes.Site;

/** EVAL: evaluates its child, and then the form that this gives. */
public final class EvalNode extends LispNode {
  @Child private LispNode form;
  @Child private Evaluator evaluator;

  public EvalNode(Site site, LispNode form) {
    super(site);
    this.form = form;
    evaluator = new Evaluator(site);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return evaluator.evaluate(frame, form.execute(frame));
  }
}
