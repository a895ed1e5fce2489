package yal.eval;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.util.Objects;
import yal.heap.Word;
import yal.runtime.Layout;
import yal.runtime.Machine;
import yal.runtime.Position;

/**
 * Keeps tail calls in constant space. They are made as ordinary calls, which the compiler can
 * inline, until their chain is long. Then the last is put off, all of them return, and the first
 * one's root comes here to collapse the frames and go on.
 */
final class Trampoline {
  private Trampoline() {}

  @TruffleBoundary(transferToInterpreterOnException = false)
  static long resume(Machine machine, Node root) {
    do {
      int callee = machine.chains.collapse(Position.frame(machine.calleePosition));
      machine.calleePosition = Position.restartedAt(machine.calleePosition, callee);
      int first = callee;
      while (machine.frames.replacesParent(first)) {
        first = machine.frames.parent(first);
      }
      enterFrom(first, callee, machine, root);
    } while (machine.result == Word.UNWIND);
    return machine.result;
  }

  /** Enters the frames that the collapse left, from {@code frame} up, and calls the last. */
  private static void enterFrom(int frame, int callee, Machine machine, Node root) {
    Layout layout = machine.frames.layout(frame);
    if (frame == callee) {
      Code code = (Code) Objects.requireNonNull(layout.owner());
      CodeRootNode.resultOf(machine, code.target().call(root, Activation.NO_ARGUMENTS));
      return;
    }
    int next = callee;
    while (machine.frames.parent(next) != frame) {
      next = machine.frames.parent(next);
    }
    int[] hidden = machine.alist.enter(layout, frame);
    try {
      if (machine.settings.stats()) {
        machine.gauges.frameEntered(frame, 0);
      }
      enterFrom(next, callee, machine, root);
    } finally {
      machine.alist.leave(layout, frame, hidden);
    }
  }
}
