package yal.eval;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Word;

/**
 * A statement that does nothing. A loop runs one at each turn, so that a statement limit ends it.
 */
public final class Tick extends LispNode {

  private Tick(Site site) {
    super(site);
  }

  public static LispNode at(Site site) {
    return new Tick(site.value()).as(Role.TICK, null);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return Word.NIL;
  }
}
