package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.eval.ExprNode;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SlotNode;

/**
 * A call with keyword arguments. If the keywords are constants, each value goes straight to its
 * slot of the callee's frame, and no list is made or searched.
 */
final class KeywordCallNode extends LispNode {
  private final Template callee;
  @Children private final LispNode[] arguments;
  @Child private LispNode function;
  @Child private @Nullable LispNode direct;
  @Child private @Nullable Dispatch general;

  KeywordCallNode(Site site, Template callee, LispNode[] arguments, LispNode closure) {
    super(site);
    this.callee = callee;
    this.arguments = arguments;
    function = callee.closure.isEmpty() ? new ConstantNode(site, callee.word()) : closure;
    long[] constants = new long[arguments.length];
    LispNode[] values = new LispNode[arguments.length];
    for (int i = 0; i < values.length; i++) {
      constants[i] = ConstantNode.fixedValueOf(arguments[i]);
      values[i] = new SlotNode(site, site.top() + i);
    }
    int fixed = callee.signature.fixed();
    int[] places = Objects.requireNonNull(callee.signature.keys()).resolve(constants, fixed);
    if (places != null) {
      Site above = site.passing(values.length);
      LispNode[] slots = KnownCallNode.frameOf(above, callee, values, NodeUtil.cloneNode(function));
      for (int k = 0; k < places.length; k++) {
        if (places[k] != KeywordList.MISSING) {
          slots[fixed + 1 + k] = new SlotNode(site, site.top() + places[k]);
        }
      }
      direct = new ExprNode(above, callee, slots);
    }
  }

  @Override
  public long execute(VirtualFrame frame) {
    evlis(frame, arguments, site.top());
    if (direct != null && callee.tracing() == Template.Trace.NOTHING) {
      return direct.execute(frame);
    }
    if (general == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      general = insert(new Dispatch(site, arguments.length));
    }
    return general.callAny(frame, function.execute(frame), arguments.length);
  }
}
