package yal.dialect.common.runtime;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.HeapFullException;
import yal.nodes.LispNode;
import yal.values.Fault;

/** FUNCALL: the first value is the function. */
public final class ComputedCallNode extends LexicalNode {
  @Children private final LispNode[] values;
  @Child private FunctionCaller caller;

  public ComputedCallNode(Destination destination, LispNode[] values) {
    super(destination);
    this.values = values;
    caller = FunctionCaller.create(site, values.length - 1);
  }

  @Override
  public long execute(VirtualFrame frame) {
    evlis(frame, values, site.top());
    try {
      return asWanted(caller.callForValues(frame, load(frame, site.top())));
    } catch (Fault | HeapFullException problem) {
      throw raise(frame, problem);
    }
  }
}
