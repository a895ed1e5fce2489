package yal.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;

/** Reads a slot: a lexical variable, or a value that an enclosing node has stored. */
public final class SlotNode extends LispNode {
  public final int offset;

  /** The offset counts as {@link Site#top} does. */
  public SlotNode(Site site, int offset) {
    super(site);
    this.offset = offset;
  }

  @Override
  public long execute(VirtualFrame frame) {
    return load(frame, offset);
  }

  @Override
  public boolean isInert() {
    return true;
  }
}
