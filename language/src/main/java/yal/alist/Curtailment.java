package yal.alist;

import yal.heap.Heap;
import yal.values.IntList;

/**
 * Finds the bindings that are still visible after a chain of tail calls. If F(X, Y) ends by calling
 * G(X), then F's X can never be seen again, but its Y can.
 */
final class Curtailment {
  private final Heap heap;
  private final Frames frames;
  private final IntList slots = new IntList();
  private final IntList names = new IntList();

  Curtailment(Heap heap, Frames frames) {
    this.heap = heap;
    this.frames = frames;
  }

  /**
   * Lists the visible variables of the chain that ends in {@code last}, in a-list order.
   *
   * @return the frame whose a-list follows them
   */
  int survey(int last) {
    slots.clear();
    names.clear();
    Layout previous = null;
    for (int frame = last; ; frame = frames.parent(frame)) {
      Layout layout = frames.layout(frame);
      if (!layout.equals(previous)) {
        addUnhidden(frame, layout);
      }
      previous = layout;
      if (endsChain(frame)) {
        return frames.parent(frame);
      }
    }
  }

  /** What {@link #survey} returns, without the listing. */
  int frameBelow(int last) {
    int frame = last;
    while (!endsChain(frame)) {
      frame = frames.parent(frame);
    }
    return frames.parent(frame);
  }

  int count() {
    return slots.size();
  }

  /** Whether the last survey found a variable of this name. */
  boolean lists(int name) {
    return names.has(name);
  }

  int slot(int index) {
    return slots.get(index);
  }

  /** The object table's index of the name of variable number {@code index}. */
  int name(int index) {
    return names.get(index);
  }

  private void addUnhidden(int frame, Layout layout) {
    int hiding = names.size();
    for (int i = 0; i < layout.nameCount(); i++) {
      int name = layout.name(i).index();
      if (!names.startHas(hiding, name)) {
        names.add(name);
        slots.add(frame - layout.nameCount() + i);
      }
    }
  }

  /** A list that a program may have edited is taken as it is: the frames no longer describe it. */
  private boolean endsChain(int frame) {
    if (!frames.replacesParent(frame)) {
      return true;
    }
    int parent = frames.parent(frame);
    return heap.alistsAreUnedited()
        ? frames.layout(parent).switchesAlist()
        : frames.hasList(parent);
  }
}
