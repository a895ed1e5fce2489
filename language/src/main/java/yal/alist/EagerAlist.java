package yal.alist;

import yal.heap.CellTable;
import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.values.Symbol;

/**
 * Builds each frame's list as the frame is entered, so that bindings cost cells as they did on the
 * old machines. With curtailment this is Hishinuma's {@code matchpair}, which rebinds a pair in
 * place, except that a pair which a closure or FEXPR may hold is left alone.
 */
final class EagerAlist {
  private final Heap heap;
  private final ValueStack stack;
  private final Frames frames;
  private final AlistBuilder builder;

  /** The pairs that were made since a program last got hold of an a-list. */
  private final CellTable<Boolean> unseen;

  EagerAlist(Heap heap, Frames frames, AlistBuilder builder) {
    this.heap = heap;
    this.frames = frames;
    this.builder = builder;
    stack = heap.stack();
    unseen = heap.addRootSet(new CellTable<>());
  }

  void noteSeen() {
    unseen.clear();
  }

  void bind(int frame) {
    if (frames.hasList(frame)) {
      return;
    }
    Layout layout = frames.layout(frame);
    int first = frame - layout.nameCount();
    boolean[] isNew = new boolean[layout.nameCount()];
    for (int i = 0; i < isNew.length; i++) {
      isNew[i] = !Word.isLink(stack.get(first + i));
    }
    if (canRebind(frame, layout)) {
      rebind(frame, layout);
    } else {
      builder.listOf(frame);
    }
    for (int i = 0; i < isNew.length; i++) {
      if (isNew[i] && Word.isLink(stack.get(first + i))) {
        unseen.put(stack.get(first + i), true);
      }
    }
  }

  private boolean canRebind(int frame, Layout layout) {
    int parent = frames.parent(frame);
    if (!frames.hasList(parent) || !frames.takesOverOwnPart(frame)) {
      return false;
    }
    for (int i = 0; i < layout.nameCount(); i++) {
      Symbol name = layout.name(i);
      long pair = ownPair(frames.list(parent), name);
      boolean isRepeated = layout.depthOf(name) != layout.nameCount() - i;
      boolean hasPair = Word.isLink(stack.get(frame - layout.nameCount() + i));
      if (isRepeated || hasPair || (pair != Word.NIL && unseen.get(pair) == null)) {
        return false;
      }
    }
    return true;
  }

  private void rebind(int frame, Layout layout) {
    layout.noteLinks();
    int parent = frames.parent(frame);
    int list = stack.hold(frames.list(parent));
    int holder = stack.hold(frames.takeList(parent));
    for (int i = layout.nameCount() - 1; i >= 0; i--) {
      int slot = frame - layout.nameCount() + i;
      long pair = ownPair(stack.get(list), layout.name(i));
      if (pair == Word.NIL) {
        builder.push(builder.pairOf(slot, layout.name(i).word()), list, false);
      } else {
        heap.setCdr(pair, stack.get(slot));
        stack.set(slot, Word.link(pair));
      }
    }
    long cell = stack.get(holder);

    heap.setCdr(cell, stack.release(list));
    frames.setList(frame, cell, true);
  }

  /** The paper's {@code ask}: the pair for {@code name} in the own part of {@code list}, or NIL. */
  private long ownPair(long list, Symbol name) {
    for (long rest = list; ; rest = heap.cdr(rest)) {
      if (heap.car(heap.car(rest)) == name.word()) {
        return heap.car(rest);
      }
      if (Word.isBoundary(rest)) {
        return Word.NIL;
      }
    }
  }
}
