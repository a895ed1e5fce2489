package yal.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import yal.alist.FramePointer;
import yal.heap.Word;
import yal.nodes.errors.BacktraceLine;
import yal.syntax.Span;

/**
 * The Truffle root of some {@link Code}. The frame pointer and the result are passed in fields of
 * the context, so a call boxes nothing.
 */
public final class CodeRootNode extends RootNode implements BacktraceLine {
  final Code code;
  private final YalContext context;
  private final BranchProfile exits = BranchProfile.create();
  @Child private LispNode body;

  CodeRootNode(Code code, LispNode body) {
    super(code.context.language, code.context.frameDescriptor);
    this.code = code;
    this.body = body;
    context = code.context;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    long framePointer = context.calleeFramePointer;
    try {
      long value = body.execute(frame);
      if (!code.neverBranches.isValid()
          && value == Word.UNWIND
          && FramePointer.startsChain(framePointer)) {
        value = Trampoline.resume(context, this);
      }
      context.result = value;
      return true;
    } catch (NonLocalExit exit) {
      exits.enter();
      return exit;
    }
  }

  /**
   * The value of a call, given what its target has returned. A THROW out of the callee is returned
   * and thrown again here, because unwinding compiled frames is slow.
   */
  public static long resultOf(YalContext context, Object returned) {
    if (returned instanceof NonLocalExit exit) {
      throw exit;
    }
    return context.result;
  }

  @Override
  public String describeCall(@Nullable Span span) {
    return code.describeCall(span);
  }

  @Override
  public boolean isInternal() {
    return code.isInternal();
  }

  @Override
  public String getName() {
    return code.name;
  }

  @Override
  public @Nullable SourceSection getSourceSection() {
    return code.span == null ? null : code.span.section();
  }

  @Override
  public String toString() {
    return code.name;
  }
}
