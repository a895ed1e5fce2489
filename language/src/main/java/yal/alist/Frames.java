package yal.alist;

import yal.heap.Heap;
import yal.heap.Succession;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.values.Symbol;

/**
 * Reads the frames on the value stack. A frame is known by the slot of its header.
 *
 * <pre>
 *   ... parent's header | temporaries | X | Y | header | ...
 * </pre>
 *
 * Once a frame's a-list has been built, each variable's slot links to its pair, and the header's
 * slot links to a cell that holds the header and the a-list.
 */
public final class Frames {
  /** The frame under all others, whose a-list is empty. */
  public static final int BOTTOM = 1;

  private final Heap heap;
  private final ValueStack stack;

  public Frames(Heap heap) {
    this.heap = heap;
    stack = heap.stack();
    stack.hold(Word.NIL);
    stack.hold(Word.header(heap.add(Layout.switching(), 0).index(), 0, Succession.RETURNS));
  }

  public long header(int frame) {
    long word = stack.get(frame);
    return Word.isLink(word) ? heap.car(word) : word;
  }

  public Layout layout(int frame) {
    return (Layout) heap.object(header(frame));
  }

  /** The frame that was innermost when this one was made. That of the bottom is itself. */
  public int parent(int frame) {
    return frame - Word.headerDistance(header(frame));
  }

  /** Whether a branching call made this frame, so that its parent is never returned to. */
  public boolean replacesParent(int frame) {
    return succession(frame) == Succession.REPLACES;
  }

  Succession succession(int frame) {
    return Word.headerSuccession(header(frame));
  }

  /** Whether this frame succeeds a parent whose list, which must exist, has pairs to curtail. */
  boolean takesOverOwnPart(int frame) {
    long parent = stack.get(parent(frame));
    return succession(frame) != Succession.RETURNS
        && heap.alistsAreUnedited()
        && Word.isLink(parent)
        && !Word.isBoundary(parent);
  }

  /** The highest frame under {@code slot}. */
  int innermostBelow(int slot) {
    int frame = slot - 1;
    while (!Word.isHeader(header(frame))) {
      frame--;
    }
    return frame;
  }

  /** The {@code holder} is a cell whose CDR is the list. Its CAR gets the header. */
  void setList(int frame, long holder, boolean hasOwnPart) {
    heap.setCar(holder, header(frame));
    stack.set(frame, Word.link(hasOwnPart ? holder : Word.asBoundary(holder)));
  }

  /** Leaves the frame without a list. Returns the holder, if it had a list with an own part. */
  long takeList(int frame) {
    long link = stack.get(frame);
    stack.set(frame, header(frame));
    return Word.linkTarget(link);
  }

  /** Whether this frame's a-list exists in cells. */
  boolean hasList(int frame) {
    return Word.isLink(stack.get(frame)) || layout(frame).switchesAlist();
  }

  /** The a-list of a frame that {@link #hasList}. */
  long list(int frame) {
    long word = stack.get(frame);
    return Word.isLink(word) ? heap.cdr(word) : stack.get(frame - 1);
  }

  /** The highest slot, from {@code frame} down, that binds {@code name}, or 0. */
  int innermostSlot(int frame, Symbol name) {
    for (int f = frame; f != BOTTOM; f = parent(f)) {
      int depth = layout(f).depthOf(name);
      if (depth > 0) {
        return f - depth;
      }
    }
    return 0;
  }
}
