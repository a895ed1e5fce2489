package yal.runtime;

import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;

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

  Frames(Heap heap) {
    this.heap = heap;
    stack = heap.stack();
    stack.hold(Word.NIL);
    stack.hold(Word.header(heap.add(Layout.switching(), 0).index(), 0, false));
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
    return Word.headerReplaces(header(frame));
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
