package yal.runtime;

import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;

/** Turns frames into pairs, which are the variables' homes from then on. */
final class AlistBuilder {
  private final Heap heap;
  private final ValueStack stack;
  private final Frames frames;
  private final Curtailment curtailment;
  private final IntList unbuilt = new IntList();

  AlistBuilder(Heap heap, Frames frames) {
    this.heap = heap;
    this.frames = frames;
    stack = heap.stack();
    curtailment = new Curtailment(heap, frames);
  }

  /** Builds only what is missing, so asking at each level of a recursion takes linear time. */
  long listOf(int frame) {
    unbuilt.clear();
    for (int f = frame; !frames.hasList(f); f = curtailment.frameBelow(f)) {
      unbuilt.add(f);
    }
    for (int i = unbuilt.size() - 1; i >= 0; i--) {
      build(unbuilt.get(i));
    }
    return frames.list(frame);
  }

  private void build(int frame) {
    int list = stack.hold(frames.list(curtailment.survey(frame)));
    for (int f = frame; ; f = frames.parent(f)) {
      frames.layout(f).noteLinks();
      if (!frames.replacesParent(f)) {
        break;
      }
    }
    for (int i = curtailment.count() - 1; i >= 0; i--) {
      long pair = pairOf(curtailment.slot(i), Word.symbol(curtailment.name(i)));
      stack.set(list, Word.asAlistCell(heap.cons(pair, stack.get(list))));
    }
    stack.set(frame, Word.link(heap.cons(stack.get(frame), stack.release(list))));
  }

  private long pairOf(int slot, long name) {
    if (!Word.isLink(stack.get(slot))) {
      stack.set(slot, Word.link(Word.asAlistCell(heap.cons(name, stack.get(slot)))));
    }
    return Word.linkTarget(stack.get(slot));
  }
}
