package yal.alist;

import yal.heap.Heap;
import yal.heap.RootSet;
import yal.heap.Succession;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.values.IntList;

/**
 * Mini-LISP's fifth stack technique: an argument that can never be looked at again is taken off the
 * stack, so that its cells can be freed. Doing that just before a collection costs a call nothing.
 */
public final class DeadArguments implements RootSet {
  private final Heap heap;
  private final ValueStack stack;
  private final Frames frames;
  private final IntList hidden = new IntList();
  private volatile boolean kept;
  private boolean keptForGood;

  public DeadArguments(Heap heap, Frames frames) {
    this.heap = heap;
    this.frames = frames;
    stack = heap.stack();
  }

  /** For a debugger, which shows the variables of every frame. */
  public void setKept(boolean kept) {
    this.kept = kept;
  }

  /** The same for the break level of a terminal. */
  public void keepForGood() {
    keptForGood = true;
  }

  @Override
  public void beforeFullCollection() {
    if (kept || keptForGood || !heap.alistsAreUnedited()) {
      return;
    }
    boolean succeeded = false;
    boolean switched = false;
    for (int f = frames.innermostBelow(stack.top()); f != Frames.BOTTOM; f = frames.parent(f)) {
      Layout layout = frames.layout(f);
      if (succeeded && !layout.isPlain()) {
        drop(f, layout, switched);
      } else {
        hidden.clear();
        switched = false;
      }
      succeeded = frames.succession(f) != Succession.RETURNS;
      switched |= layout.switchesAlist();
      for (int i = 0; succeeded && i < layout.nameCount(); i++) {
        if (!hidden.has(layout.name(i).index())) {
          hidden.add(layout.name(i).index());
        }
      }
    }
  }

  private void drop(int frame, Layout layout, boolean all) {
    frames.takeList(frame);
    for (int i = 0; i < layout.slotCount(); i++) {
      if (all || (!layout.switchesAlist() && hidden.has(layout.name(i).index()))) {
        stack.set(frame - layout.slotCount() + i, Word.NIL);
      }
    }
  }
}
