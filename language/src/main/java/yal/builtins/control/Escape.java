package yal.builtins.control;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import yal.alist.Frames;
import yal.heap.Word;
import yal.nodes.CallsFromJava;
import yal.nodes.NonLocalExit;
import yal.values.ErrorCode;
import yal.values.Fault;

/** A GO or RETURN that must be thrown, because it stands in an argument or in another function. */
final class Escape extends NonLocalExit {
  private static final long serialVersionUID = 1L;

  final int block;
  final int target;

  private Escape(int block, int target, long value) {
    super(value);
    this.block = block;
    this.target = target;
  }

  @TruffleBoundary
  static Escape toLabel(Frames frames, int innermost, long label) {
    for (int frame = innermost;
        !CallsFromJava.isBoundary(frames.layout(frame));
        frame = frames.parent(frame)) {
      Labels labels = Labels.of(frames.layout(frame));
      if (labels != null && labels.target(label) != Labels.MISSING) {
        return new Escape(frame, labels.target(label), Word.NIL);
      }
    }
    throw Fault.of(ErrorCode.A6, "no running PROG has the label {}", label);
  }

  @TruffleBoundary
  static Escape outOfBlock(Frames frames, int innermost, long value) {
    for (int frame = innermost;
        !CallsFromJava.isBoundary(frames.layout(frame));
        frame = frames.parent(frame)) {
      if (Labels.of(frames.layout(frame)) != null) {
        return new Escape(frame, Labels.EXIT, value);
      }
    }
    throw Fault.of(ErrorCode.A6, "RETURN outside any PROG or LOOP");
  }
}
