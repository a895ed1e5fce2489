package yal.dialect.common.runtime;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.NonLocalExit;
import yal.values.ErrorCode;
import yal.values.Fault;

/** A THROW, or a RETURN-FROM or GO that cannot be returned as a signal. */
public final class Jump extends NonLocalExit {
  private static final long serialVersionUID = 1L;

  /** In place of a slot or an offset, for a jump that stays within one call. */
  public static final int LOCAL = -1;

  /** The slot of the tag or token that it goes to. */
  public final int slot;

  public final long signal;

  Jump(int slot, long signal, long value) {
    super(value);
    this.slot = slot;
    this.signal = signal;
  }

  /** CATCH for Java. Returns what was thrown to the tag, or UNBOUND if the work came to its end. */
  public static long catching(CommonRuntime runtime, long tag, Runnable work) {
    int slot = runtime.stack.hold(tag);
    int outer = runtime.exits.size();
    runtime.exits.add(slot);
    try {
      work.run();
      return Word.UNBOUND;
    } catch (Jump jump) {
      if (jump.slot != slot) {
        throw jump;
      }
      return jump.value;
    } finally {
      runtime.exits.truncate(outer);
      runtime.stack.setTop(slot);
    }
  }

  /** A jump for Java, whose signal is EXIT for a THROW. Returns if nothing has the tag. */
  public static void throwTo(CommonRuntime runtime, long tag, long signal, long result) {
    for (int i = runtime.exits.size() - 1; i >= runtime.firstExit; i--) {
      if (runtime.stack.get(runtime.exits.get(i)) == tag) {
        throw new Jump(runtime.exits.get(i), signal, result);
      }
    }
  }

  /** A running CATCH. Its tag is in the slot at its top, where THROW finds it. */
  public static final class Extent extends LexicalNode {
    @Child private LispNode tag;
    @Child private LispNode body;

    public Extent(Destination destination, LispNode tag, LispNode body) {
      super(destination);
      this.tag = tag;
      this.body = body;
    }

    @Override
    public long execute(VirtualFrame frame) {
      store(frame, site.top(), tag.execute(frame));
      int outer = runtime.exits.size();
      runtime.exits.add(top(frame));
      try {
        return body.execute(frame);
      } finally {
        runtime.exits.truncate(outer);
      }
    }
  }

  /** Jumps to the innermost extent that has the tag. */
  public static final class Throwing extends LexicalNode {
    private final long signal;
    private final String refusal;
    @Child private LispNode tag;
    @Child private LispNode value;

    /** The refusal is the message for a tag that is not there. */
    public Throwing(
        Destination destination, LispNode tag, LispNode value, long signal, String refusal) {
      super(destination);
      this.tag = tag;
      this.value = value;
      this.signal = signal;
      this.refusal = refusal;
    }

    @Override
    public long execute(VirtualFrame frame) {
      store(frame, site.top(), tag.execute(frame));
      long result = value.execute(frame);
      long wanted = load(frame, site.top());
      for (int i = runtime.exits.size() - 1; i >= runtime.firstExit; i--) {
        if (stack.get(runtime.exits.get(i)) == wanted) {
          throw new Jump(runtime.exits.get(i), signal, result);
        }
      }
      throw raise(
          frame,
          signal == Word.EXIT
              ? Fault.of(ErrorCode.A6, refusal, wanted)
              : Fault.of(ErrorCode.A6, refusal));
    }
  }
}
