package yal.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Word;

/**
 * A statement that does nothing. A loop runs one at each turn, so that a statement limit ends it.
 */
public final class LoopPollNode extends LispNode {

  private LoopPollNode(Site site) {
    super(site);
  }

  public static LispNode at(Site site) {
    return new LoopPollNode(site.value()).as(Role.POLL, null);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return Word.NIL;
  }
}
