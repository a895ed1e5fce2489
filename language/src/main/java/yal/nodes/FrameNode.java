package yal.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.alist.FramePointer;
import yal.alist.Layout;
import yal.heap.Word;

/**
 * Puts the variables of a frame on the a-list, and runs a body. The frame's slots have been filled.
 */
public final class FrameNode extends LispNode {
  @Child private LispNode body;

  /** The body's site is a function's, or one made by {@link Site#inside}. */
  public FrameNode(LispNode body) {
    super(body.site);
    this.body = body;
  }

  @Override
  public long execute(VirtualFrame frame) {
    Scope scope = site.scope();
    Layout layout = scope.layout();
    int header = innermost(frame);
    Scope parent = scope.parent();
    if (parent != null) {
      store(
          frame,
          scope.offset(),
          Word.header(layout.index(), scope.offset() - parent.offset(), site.succession()));
    }
    if (context.settings.stats()) {
      context.gauges.frameEntered(header, FramePointer.depth(Activation.framePointer(frame)));
    }
    int[] hidden = context.alist.enter(layout, header);
    try {
      if (context.settings.eagerAlist()) {
        publishTop(frame, 0);
        context.alist.bindEagerly(header);
      }
      return body.execute(frame);
    } finally {
      context.alist.leave(layout, header, hidden);
    }
  }
}
