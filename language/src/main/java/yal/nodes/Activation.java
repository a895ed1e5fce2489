package yal.nodes;

import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;

/**
 * The three slots of a Truffle frame. Lisp's variables are not among them: those are on the value
 * stack.
 */
public final class Activation {
  public static final Object[] NO_ARGUMENTS = new Object[0];

  /** The frame pointer of a call that has not begun. */
  static final long NOT_STARTED = 0;

  private static final int FRAME_POINTER = 0;
  private static final int OUTCOME = 1;
  private static final int RETURNED = 2;

  private Activation() {}

  static FrameDescriptor newDescriptor() {
    FrameDescriptor.Builder builder = FrameDescriptor.newBuilder();
    builder.addSlots(RETURNED + 1, FrameSlotKind.Static);
    return builder.build();
  }

  public static long framePointer(Frame frame) {
    return frame.getLongStatic(FRAME_POINTER);
  }

  static void setFramePointer(VirtualFrame frame, long framePointer) {
    frame.setLongStatic(FRAME_POINTER, framePointer);
    // Slots that are longs from the start stay in registers through every loop.
    frame.setLongStatic(OUTCOME, 0);
    frame.setLongStatic(RETURNED, 0);
  }

  /** The jump or value with which the last turn of a loop ended. */
  public static long outcome(VirtualFrame frame) {
    return frame.getLongStatic(OUTCOME);
  }

  public static void setOutcome(VirtualFrame frame, long word) {
    frame.setLongStatic(OUTCOME, word);
  }

  /**
   * The value of a RETURN, while its jump is on the way to the block. Nothing allocates meanwhile.
   */
  public static long returned(VirtualFrame frame) {
    return frame.getLongStatic(RETURNED);
  }

  public static void setReturned(VirtualFrame frame, long value) {
    frame.setLongStatic(RETURNED, value);
  }
}
