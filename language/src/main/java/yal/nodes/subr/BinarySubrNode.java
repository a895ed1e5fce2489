package yal.nodes.subr;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SlotNode;

/** A SUBR on two values. */
class BinarySubrNode extends SubrNode {
  @Child SubrBody.Binary body;
  @Child LispNode first;
  @Child LispNode second;

  /**
   * In {@code (+ a b c)}, C runs above two slots though one sum is kept. This counts the spare
   * ones.
   */
  private final int padding;

  BinarySubrNode(
      Site site, Subr subr, SubrBody.Binary body, LispNode first, LispNode second, int padding) {
    super(site, subr);
    this.body = body;
    this.first = first;
    this.second = second;
    this.padding = padding;
  }

  /** A padding of -1 says that the first is a fixnum, for which the second leaves no slot. */
  static LispNode create(
      Site site, Subr subr, SubrBody.Binary body, LispNode first, LispNode second, int padding) {
    body.attach(subr, site, first, second);
    return body instanceof SubrBody.OnDoubles
        ? new ArithmeticNode(site, subr, body, first, second, padding)
        : new BinarySubrNode(site, subr, body, first, second, padding);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return executeAfterFirst(frame, valueOf(frame, first));
  }

  @Override
  public final boolean isInert() {
    return needsNothing && first.isInert() && second.isInert();
  }

  final long executeAfterFirst(VirtualFrame frame, long a) {
    LispNode next = second;
    long kept = a;
    long b;
    if (CompilerDirectives.inInterpreter() && next instanceof ConstantNode constant) {
      b = constant.value();
    } else if (CompilerDirectives.inInterpreter() && next instanceof SlotNode slot) {
      b = slot.execute(frame);
    } else {
      boolean isHeld = hold(frame, a);
      b = next.execute(frame);
      kept = isHeld ? load(frame, site.top()) : a;
    }
    return apply(frame, kept, b);
  }

  /**
   * Stores the first value where the collector finds it, if the second argument may collect. Says
   * whether it has.
   */
  @ExplodeLoop
  final boolean hold(VirtualFrame frame, long a) {
    if (padding < 0 || (CompilerDirectives.inCompiledCode() && second.isInert())) {
      return false;
    }
    for (int i = 0; i <= padding; i++) {
      store(frame, site.top() + i, a);
    }
    return true;
  }

  long apply(VirtualFrame frame, long a, long b) {
    if (needsTop) {
      publishTop(frame, 0);
    }
    return body.execute(frame, a, b);
  }
}
