package yal.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import yal.heap.Word;

/** A body of several forms. */
public final class SequenceNode extends LispNode {
  @Children private final LispNode[] effects;
  @Child private LispNode last;

  public SequenceNode(Site site, LispNode[] effects, LispNode last) {
    super(site);
    this.effects = effects;
    this.last = last;
  }

  @Override
  @ExplodeLoop
  public long execute(VirtualFrame frame) {
    for (LispNode effect : effects) {
      long value = effect.execute(frame);
      if (site.block() != null && Word.isJump(value)) {
        return value;
      }
    }
    return last.execute(frame);
  }
}
