package yal.nodes.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SlotNode;
import yal.nodes.YalContext;

/** Arguments that have been evaluated. Whoever wants their forms gets {@code (QUOTE value)}. */
final class ValueOperands extends Operands {
  private final int first;
  private final int count;
  private final boolean spent;

  ValueOperands(int first, int count, boolean spent) {
    this.spent = spent;
    this.first = first;
    this.count = count;
  }

  @Override
  public boolean areFrameAt(Site site) {
    return spent && first + count == site.top() && first > site.scope().offset();
  }

  @Override
  public boolean areForms() {
    return false;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public LispNode node(int index, Site site) {
    return new SlotNode(site, first + index);
  }

  @Override
  public LispNode list(Site site) {
    return new LispNode(site) {
      @Override
      public long execute(VirtualFrame frame) {
        publishTop(frame, 0);
        return quoted(site.context(), slot(frame, first));
      }
    };
  }

  @Override
  public long[] cells() {
    throw new IllegalStateException("values have no cells");
  }

  @TruffleBoundary
  private long quoted(YalContext context, int firstSlot) {
    long list = Word.NIL;
    for (int slot = firstSlot + count - 1; slot >= firstSlot; slot--) {
      int held = context.stack.hold(list);
      long form = context.quote(context.stack.get(slot));
      list = context.heap.cons(form, context.stack.release(held));
    }
    return list;
  }
}
