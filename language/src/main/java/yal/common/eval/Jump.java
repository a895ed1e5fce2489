package yal.common.eval;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.eval.LispNode;
import yal.eval.NonLocalExit;
import yal.heap.Word;
import yal.runtime.ErrorCode;
import yal.runtime.Fault;

/** A THROW, or a RETURN-FROM or GO that cannot be returned as a signal. */
final class Jump extends NonLocalExit {
  private static final long serialVersionUID = 1L;

  /** In place of a slot or an offset, for a jump that stays within one call. */
  static final int LOCAL = -1;

  /** The slot of the tag or token that it goes to. */
  final int slot;

  final long signal;

  Jump(int slot, long signal, long value) {
    super(value);
    this.slot = slot;
    this.signal = signal;
  }

  /** Keeps a tag in the slot at its top, where it can be found while the body runs. */
  static final class Extent extends LexicalNode {
    @Child private LispNode tag;
    @Child private LispNode body;

    Extent(Destination destination, LispNode tag, LispNode body) {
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
  static final class Throwing extends LexicalNode {
    private final long signal;
    private final String refusal;
    @Child private LispNode tag;
    @Child private LispNode value;

    /** The refusal is the message for a tag that is not there. */
    Throwing(Destination destination, LispNode tag, LispNode value, long signal, String refusal) {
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
