package yal.dialect.common.text.format;

import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.text.CommonNotation;
import yal.dialect.common.text.LogicalBlocks;
import yal.dialect.common.text.pretty.PrettyPort;
import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;

/**
 * The list of a {@code ~<...~:>}, spread over slots as FORMAT's arguments. Taking one is
 * PPRINT-POP, which may end the block.
 */
final class BlockList {
  /** Unwinds to the block whose list has ended. */
  static final class End extends RuntimeException {
    private static final long serialVersionUID = 1L;

    End() {
      super(null, null, false, false);
    }
  }

  /** The slots of the elements. A tail after a dot counts as one. */
  final int first;

  final int end;

  private final CommonRuntime runtime;
  private final PrettyPort port;

  /** The slot of the list itself, after which come its tails. */
  private final int tails;

  private final boolean isCircular;

  /** How many elements have been taken, which going back does not undo. */
  private int taken;

  BlockList(CommonRuntime runtime, PrettyPort port, long list) {
    this.runtime = runtime;
    this.port = port;
    ValueStack stack = runtime.stack;
    Heap heap = runtime.heap;
    tails = stack.top();
    int longest = CommonNotation.of(runtime).longestList(false);
    boolean hasMet = false;
    long rest = list;
    // A cycle is followed until it has come round, and on to where *PRINT-LENGTH* ends it.
    for (int count = 0; Word.isCell(rest); count++, rest = heap.cdr(rest)) {
      stack.hold(rest);
      hasMet |= count > 0 && rest == stack.get(tails + count / 2);
      if (hasMet && (count >= longest || longest == Integer.MAX_VALUE)) {
        break;
      }
    }
    isCircular = hasMet;
    if (!isCircular && rest != Word.NIL) {
      stack.hold(rest);
    }
    int count = stack.top() - tails;
    stack.hold(Word.NIL);
    first = stack.top();
    for (int i = 0; i < count; i++) {
      long tail = stack.get(tails + i);
      stack.hold(Word.isCell(tail) ? heap.car(tail) : tail);
    }
    end = stack.top();
  }

  /** Called before the argument in that slot is taken. May collect. */
  void beforeTaking(int slot) {
    int index = slot - first;
    if (index < taken) {
      return;
    }
    if (LogicalBlocks.ends(runtime, port, tails + index, index)) {
      throw new End();
    }
    if (isCircular && slot == end - 1) {
      throw Directive.mistake("the list of a logical block is circular, and *PRINT-CIRCLE* is NIL");
    }
    taken = index + 1;
  }
}
