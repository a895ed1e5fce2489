package yal.tools;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode.WrapperNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import yal.alist.FramePointer;
import yal.heap.Word;
import yal.nodes.Activation;
import yal.nodes.LispNode;
import yal.nodes.NonLocalExit;
import yal.nodes.Role;

/**
 * Wraps a node while a tool watches it. A debugger may run Lisp at any event, so the value in
 * flight is put on the stack, where the collector finds it.
 */
public abstract class ProbedNode extends LispNode implements WrapperNode {
  @Child private LispNode delegate;
  @Child private ProbeNode probe;

  private ProbedNode(LispNode delegate, ProbeNode probe) {
    super(delegate.site);
    this.delegate = delegate;
    this.probe = probe;
  }

  public static ProbedNode around(LispNode node, ProbeNode probe) {
    return node.role() == Role.ROOT ? new AroundCall(node, probe) : new AroundForm(node, probe);
  }

  /** The frame pointer of the running function. */
  abstract long ownFramePointer(VirtualFrame frame);

  /** The frame pointer of the innermost frame that has been entered. */
  abstract long innermostAt(long framePointer);

  @Override
  public final Node getDelegateNode() {
    return delegate;
  }

  @Override
  public final ProbeNode getProbeNode() {
    return probe;
  }

  @Override
  public final long execute(VirtualFrame frame) {
    long framePointer = ownFramePointer(frame);
    int slot = FramePointer.frame(framePointer) + site.top();
    while (true) {
      boolean returned = false;
      try {
        long outer = pause(framePointer, slot, Word.NIL);
        try {
          probe.onEnter(frame);
        } finally {
          resume(outer, slot, framePointer);
        }
        long value = delegate.execute(frame);
        returned = true;
        return afterReturn(frame, framePointer, slot, value);
      } catch (Throwable thrown) {
        Object instead = afterThrow(frame, framePointer, slot, thrown, returned);
        if (instead == null) {
          throw thrown;
        }
        if (!ProbeNode.UNWIND_ACTION_REENTER.equals(instead)) {
          return site.context().exchange().adopt(instead, false);
        }
      }
    }
  }

  private long afterReturn(VirtualFrame frame, long framePointer, int ownSlot, long value) {
    long callee = context.calleeFramePointer;
    // The frames of a call that has been put off lie above this node's slots.
    int slot = value == Word.UNWIND ? FramePointer.frame(callee) + 1 : ownSlot;
    long outer = pause(framePointer, slot, Word.isExit(value) ? Activation.returned(frame) : value);
    long kept;
    try {
      probe.onReturnValue(frame, null);
    } finally {
      kept = resume(outer, slot, callee);
    }
    if (Word.isExit(value)) {
      Activation.setReturned(frame, kept);
      return value;
    }
    return kept;
  }

  private @Nullable Object afterThrow(
      VirtualFrame frame, long framePointer, int slot, Throwable thrown, boolean returned) {
    long outer =
        pause(framePointer, slot, thrown instanceof NonLocalExit exit ? exit.value : Word.NIL);
    try {
      return probe.onReturnExceptionalOrUnwind(frame, thrown, returned);
    } finally {
      long kept = resume(outer, slot, framePointer);
      if (thrown instanceof NonLocalExit exit) {
        exit.value = kept;
      }
    }
  }

  private long pause(long framePointer, int slot, long word) {
    stack.set(slot, word);
    stack.setTop(slot + 1);
    if (word == Word.MULTIPLE) {
      holdValues();
    }
    return site.context().callsFromJava.leave(innermostAt(framePointer));
  }

  private long resume(long outer, int slot, long calleeFramePointer) {
    site.context().callsFromJava.comeBack(outer);
    context.calleeFramePointer = calleeFramePointer;
    if (stack.get(slot) == Word.MULTIPLE) {
      context.values.of(stack, slot + 2, (int) Word.fixnumValue(stack.get(slot + 1)));
    }
    return stack.release(slot);
  }

  /**
   * Their number, the values, and the signal once more, since tools look at the top of the stack.
   */
  @TruffleBoundary
  private void holdValues() {
    int count = context.values.count(Word.MULTIPLE);
    stack.hold(Word.fixnum(count));
    for (int i = 0; i < count; i++) {
      stack.hold(context.values.get(Word.MULTIPLE, i));
    }
    stack.hold(Word.MULTIPLE);
  }

  private static final class AroundForm extends ProbedNode {
    AroundForm(LispNode delegate, ProbeNode probe) {
      super(delegate, probe);
    }

    @Override
    long ownFramePointer(VirtualFrame frame) {
      return Activation.framePointer(frame);
    }

    @Override
    long innermostAt(long framePointer) {
      return framePointer + site.scope().offset();
    }
  }

  /** Its events come before the function's frame is entered, and after that has been left. */
  private static final class AroundCall extends ProbedNode {
    AroundCall(LispNode delegate, ProbeNode probe) {
      super(delegate, probe);
      site.context().callsAreUnwatched.invalidate();
    }

    @Override
    long ownFramePointer(VirtualFrame frame) {
      return context.calleeFramePointer;
    }

    @Override
    long innermostAt(long framePointer) {
      int own = FramePointer.frame(framePointer);
      return framePointer - own + context.frames.parent(own);
    }
  }
}
