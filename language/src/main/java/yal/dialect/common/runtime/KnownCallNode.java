package yal.dialect.common.runtime;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Arrays;
import yal.eval.ExprNode;
import yal.heap.HeapFullException;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.MiscountedNode;
import yal.nodes.subr.SubrNode;
import yal.values.Fault;

/**
 * A call of a function whose {@link Template} is known, so that its frame is laid out in advance.
 */
public final class KnownCallNode extends LexicalNode {
  @Child private LispNode call;

  /** The {@code closure} is only run if the function has one. */
  public KnownCallNode(
      Destination destination, Template callee, LispNode[] arguments, LispNode closure) {
    super(destination);
    call = call(site, callee, arguments, closure);
  }

  /** The same without the handling of faults and of multiple values. */
  public static LispNode call(Site site, Template callee, LispNode[] arguments, LispNode closure) {
    Signature signature = callee.signature;
    if (!signature.accepts(arguments.length)) {
      return new MiscountedNode(
          site, callee.name(), signature.required(), signature.most(), arguments);
    }
    if (signature.keys() != null && arguments.length > signature.fixed()) {
      return new KeywordCallNode(site, callee, arguments, closure);
    }
    return new ExprNode(site, callee, frameOf(site, callee, arguments, closure));
  }

  /** The nodes that fill the callee's slots, with UNBOUND for each keyword. */
  static LispNode[] frameOf(Site site, Template callee, LispNode[] arguments, LispNode closure) {
    Signature signature = callee.signature;
    LispNode[] slots = Arrays.copyOf(arguments, callee.slots());
    int given = Math.min(arguments.length, signature.fixed());
    for (int i = given; i < signature.slots(); i++) {
      slots[i] = new ConstantNode(site, Word.UNBOUND);
    }
    if (signature.takesMore()) {
      LispNode[] more = Arrays.copyOfRange(arguments, given, arguments.length);
      slots[signature.fixed()] =
          more.length == 0 || !signature.hasRest()
              ? new ConstantNode(site, Word.NIL)
              : SubrNode.createFolding(
                  CommonRuntime.of(site).subr("LIST"), site.above(given), more);
    }
    if (!callee.closure.isEmpty()) {
      slots[slots.length - 1] = closure;
    }
    return slots;
  }

  @Override
  public long execute(VirtualFrame frame) {
    try {
      return asWanted(call.execute(frame));
    } catch (Fault | HeapFullException problem) {
      throw raise(frame, problem);
    }
  }
}
