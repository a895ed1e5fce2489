package yal.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.jspecify.annotations.Nullable;
import yal.alist.FramePointer;
import yal.heap.Word;
import yal.nodes.Activation;
import yal.nodes.Code;
import yal.nodes.CodeRootNode;
import yal.nodes.Site;
import yal.nodes.SitedNode;
import yal.values.Fault;

/**
 * Fig. 2's {@code pair}: adds a header to the arguments at the site's top, which makes them a
 * frame, and calls the code.
 */
public final class CallNode extends SitedNode {
  private final int count;
  private final CountingConditionProfile chainIsLong = CountingConditionProfile.create();
  @Child private @Nullable IndirectCallNode indirect;

  public CallNode(Site site, int count) {
    super(site);
    this.count = count;
    stack.requireReach(site.top() + count);
  }

  long callDirectly(VirtualFrame frame, Code code, DirectCallNode direct) {
    enter(frame, code);
    if (mustUnwind()) {
      return Word.UNWIND;
    }
    return CodeRootNode.resultOf(context, direct.call(Activation.NO_ARGUMENTS));
  }

  public long callIndirectly(VirtualFrame frame, Code code) {
    enter(frame, code);
    return runIndirectly(code);
  }

  /** Calls code whose frame, of whatever size, has been filled from the site's top on. */
  public long callFilled(VirtualFrame frame, Code code) {
    int offset = site.top() + code.layout().slotCount();
    stack.set(
        slot(frame, offset),
        Word.header(code.layout().index(), offset - site.scope().offset(), site.succession()));
    pass(frame, offset);
    return runIndirectly(code);
  }

  private long runIndirectly(Code code) {
    if (indirect == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      prepare();
      indirect = insert(IndirectCallNode.create());
    }
    if (mustUnwind()) {
      return Word.UNWIND;
    }
    return CodeRootNode.resultOf(context, indirect.call(code.target(), Activation.NO_ARGUMENTS));
  }

  /** To be called before the first call is made. */
  void prepare() {
    if (site.isTail()) {
      site.code().neverBranches.invalidate();
    }
  }

  /** How far the callee's header is from the caller's innermost one. */
  int distance() {
    return site.top() + count - site.scope().offset();
  }

  void requireArity(Code code) {
    int arity = code.layout().slotCount();
    if (arity != count) {
      CompilerDirectives.transferToInterpreter();
      throw Fault.argumentCount(code.name, arity, arity, count);
    }
  }

  private boolean mustUnwind() {
    return site.isTail()
        && chainIsLong.profile(FramePointer.chainIsLong(context.calleeFramePointer));
  }

  private void enter(VirtualFrame frame, Code code) {
    requireArity(code);
    int offset = site.top() + count;
    store(frame, offset, Word.header(code.layout().index(), distance(), site.succession()));
    pass(frame, offset);
  }

  private void pass(VirtualFrame frame, int offset) {
    long framePointer = Activation.framePointer(frame);
    context.calleeFramePointer =
        site.isTail()
            ? FramePointer.afterBranch(framePointer, offset)
            : site.context().deeper(framePointer, offset);
  }
}
