package yal.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import yal.heap.Ref;
import yal.heap.Word;

/** A value that is known when the node is built. A cell may move, so it is read from a ref. */
public final class ConstantNode extends LispNode {
  private final long fixed;
  private final @Nullable Ref moving;

  public ConstantNode(Site site, long value) {
    super(site);
    fixed = value;
    moving = Word.isPointer(value) ? site.code().hold(value) : null;
    site.code().keep(value);
  }

  /** The value of {@code node} if that is a constant which never moves, and else UNBOUND. */
  public static long fixedValueOf(LispNode node) {
    return node instanceof ConstantNode constant && constant.moving == null
        ? constant.fixed
        : Word.UNBOUND;
  }

  public long value() {
    return moving == null ? fixed : moving.get();
  }

  @Override
  public long execute(VirtualFrame frame) {
    return value();
  }

  @Override
  public boolean isInert() {
    return true;
  }
}
