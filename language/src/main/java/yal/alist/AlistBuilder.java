package yal.alist;

import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.values.IntList;

/**
 * Makes the pairs of the a-list from frames, when a program asks for it. From then on the variables
 * live in those pairs.
 *
 * <p>A frame's list starts with its <em>own part</em>: its own pairs, and those of the callers that
 * it has replaced by tail calls. Curtailment takes pairs out of that part only.
 */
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

  /** Puts {@code pair} in front of the list in the slot {@code list}. */
  void push(long pair, int list, boolean endsOwnPart) {
    long cell = Word.asAlistCell(heap.cons(pair, stack.get(list)));
    stack.set(list, endsOwnPart ? Word.asBoundary(cell) : cell);
  }

  long pairOf(int slot, long name) {
    if (!Word.isLink(stack.get(slot))) {
      stack.set(slot, Word.link(Word.asAlistCell(heap.cons(name, stack.get(slot)))));
    }
    return Word.linkTarget(stack.get(slot));
  }

  private void build(int frame) {
    int below = curtailment.survey(frame);
    int list = stack.hold(frames.list(below));
    int first = frame;
    for (int f = frame; f > below; f = frames.parent(f)) {
      frames.layout(f).noteLinks();
      first = f;
    }
    int pairs = frames.takesOverOwnPart(first) ? keepUnhidden(list) : 0;
    for (int i = curtailment.count() - 1; i >= 0; i--) {
      push(pairOf(curtailment.slot(i), Word.symbol(curtailment.name(i))), list, pairs++ == 0);
    }
    frames.setList(frame, heap.cons(Word.NIL, stack.release(list)), pairs > 0);
  }

  /** Copies the own part of a list without the pairs just surveyed, and returns its new length. */
  private int keepUnhidden(int list) {
    boolean more = true;
    while (more) {
      long cell = stack.get(list);
      long pair = heap.car(cell);
      if (!curtailment.lists(Word.index(heap.car(pair)))) {
        stack.hold(pair);
      }
      stack.set(list, heap.cdr(cell));
      more = !Word.isBoundary(cell);
    }
    int kept = stack.top() - list - 1;
    for (int i = 0; i < kept; i++) {
      push(stack.release(stack.top() - 1), list, i == 0);
    }
    return kept;
  }
}
