package yal.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.Tag;
import java.util.Set;
import yal.alist.FramePointer;

/** The start of every call: takes the frame pointer from the caller, and enters the frame. */
final class PrologueNode extends LispNode {
  @Child private FrameNode inside;

  PrologueNode(LispNode body) {
    super(body.site);
    inside = new FrameNode(body);
  }

  @Override
  public long execute(VirtualFrame frame) {
    long framePointer = context.calleeFramePointer;
    stack.enter(FramePointer.frame(framePointer));
    Activation.setFramePointer(frame, framePointer);
    return inside.execute(frame);
  }

  /** Truffle asks this only while some tool is looking at nodes. */
  @Override
  public InstrumentableNode materializeInstrumentableNodes(Set<Class<? extends Tag>> tags) {
    site.context().setToolsOn(true);
    return this;
  }
}
