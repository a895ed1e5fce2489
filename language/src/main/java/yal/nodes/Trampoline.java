package yal.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.util.Objects;
import yal.alist.FramePointer;
import yal.alist.Layout;
import yal.heap.Word;

/**
 * Keeps tail calls in constant space. They are made as ordinary calls, which the compiler can
 * inline. After 32 in a row they all return, and this class collapses their frames and makes the
 * next call.
 */
final class Trampoline {
  private Trampoline() {}

  @TruffleBoundary(transferToInterpreterOnException = false)
  static long resume(YalContext context, Node root) {
    do {
      int callee = context.chains.collapse(FramePointer.frame(context.calleeFramePointer));
      context.calleeFramePointer = FramePointer.restartedAt(context.calleeFramePointer, callee);
      int first = callee;
      while (context.frames.replacesParent(first)) {
        first = context.frames.parent(first);
      }
      enterFrom(first, callee, context, root);
    } while (context.result == Word.UNWIND);
    return context.result;
  }

  /** Enters the frames that the collapse left, from {@code frame} up, and calls the last. */
  private static void enterFrom(int frame, int callee, YalContext context, Node root) {
    Layout layout = context.frames.layout(frame);
    if (frame == callee) {
      Code code = (Code) Objects.requireNonNull(layout.owner());
      CodeRootNode.resultOf(context, code.target().call(root, Activation.NO_ARGUMENTS));
      return;
    }
    int next = callee;
    while (context.frames.parent(next) != frame) {
      next = context.frames.parent(next);
    }
    int[] hidden = context.alist.enter(layout, frame);
    try {
      if (context.settings.stats()) {
        context.gauges.frameEntered(frame, 0);
      }
      enterFrom(next, callee, context, root);
    } finally {
      context.alist.leave(layout, frame, hidden);
    }
  }
}
