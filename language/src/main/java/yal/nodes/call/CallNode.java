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
  private final int headerOffset;
  private final boolean isTail;
  private final CountingConditionProfile chainIsLong = CountingConditionProfile.create();
  @Child private @Nullable IndirectCallNode indirect;

  public CallNode(Site site, int count) {
    super(site);
    this.count = count;
    headerOffset = site.top() + count;
    isTail = site.isTail();
    stack.requireReach(headerOffset);
  }

  /** The {@code header} is what {@link #headerFor} gives for the callee. */
  long callDirectly(VirtualFrame frame, long header, DirectCallNode direct) {
    if (!enter(frame, headerOffset, header)) {
      return Word.UNWIND;
    }
    return CodeRootNode.resultOf(context, direct.call(Activation.NO_ARGUMENTS));
  }

  public long callIndirectly(VirtualFrame frame, Code code) {
    return runIndirectly(frame, code, headerOffset, headerFor(code));
  }

  /** Calls code whose frame, of whatever size, has been filled from the site's top on. */
  public long callFilled(VirtualFrame frame, Code code) {
    int offset = site.top() + code.layout().slotCount();
    // The frame may be larger than any that this site has asked room for.
    stack.enter(slot(frame, offset));
    return runIndirectly(frame, code, offset, header(code, offset));
  }

  private long runIndirectly(VirtualFrame frame, Code code, int offset, long header) {
    if (indirect == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      prepare();
      indirect = insert(IndirectCallNode.create());
    }
    if (!enter(frame, offset, header)) {
      return Word.UNWIND;
    }
    return CodeRootNode.resultOf(context, indirect.call(code.target(), Activation.NO_ARGUMENTS));
  }

  /** To be called before the first call is made. */
  void prepare() {
    if (isTail) {
      site.code().neverBranches.invalidate();
    }
  }

  /** How far the callee's header is from the caller's innermost one. */
  int distance() {
    return headerOffset - site.scope().offset();
  }

  /** The header of a frame for {@code code}, which must take as many arguments as it is given. */
  long headerFor(Code code) {
    int arity = code.layout().slotCount();
    if (arity != count) {
      CompilerDirectives.transferToInterpreter();
      throw Fault.argumentCount(code.name, arity, arity, count);
    }
    return header(code, headerOffset);
  }

  private long header(Code code, int offset) {
    return Word.header(code.layout().index(), offset - site.scope().offset(), site.succession());
  }

  /** Completes the callee's frame. False if the chain of tail calls must be unwound first. */
  private boolean enter(VirtualFrame frame, int offset, long header) {
    store(frame, offset, header);
    long framePointer = Activation.framePointer(frame);
    if (!isTail) {
      context.calleeFramePointer = context.deeper(framePointer, offset);
      return true;
    }
    long callee = FramePointer.afterBranch(framePointer, offset);
    context.calleeFramePointer = callee;
    return !chainIsLong.profile(FramePointer.chainIsLong(callee));
  }
}
