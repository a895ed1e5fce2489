package yal.syntax;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import yal.heap.Heap;
import yal.heap.Word;
import yal.runtime.WordStack;

/** Finds the cells at which a structure leads back into itself. */
final class Cycles {
  /** A tree of at most this many cells is walked without marking anything. */
  private static final int SMALL = 2000;

  private Cycles() {}

  /** The addresses of cells such that every cycle in {@code root} passes through one. */
  static Set<Integer> entryPoints(Heap heap, long root) {
    Set<Integer> entries = new HashSet<>();
    if (isSmallTree(heap, root)) {
      return entries;
    }
    BitSet seen = new BitSet();
    BitSet finished = new BitSet();
    WordStack stack = new WordStack(root);
    while (!stack.isEmpty()) {
      long next = stack.pop();
      int address = Word.index(next);
      if (Word.isLink(next)) {
        finished.set(address / 2);
      } else if (Word.isCell(next) && !seen.get(address / 2)) {
        seen.set(address / 2);
        // The link comes off the stack when everything under the cell has been walked.
        stack.push(Word.link(next));
        stack.push(heap.cdr(next));
        stack.push(heap.car(next));
      } else if (Word.isCell(next) && !finished.get(address / 2)) {
        entries.add(address);
      }
    }
    return entries;
  }

  private static boolean isSmallTree(Heap heap, long root) {
    WordStack stack = new WordStack(root);
    int cells = 0;
    while (!stack.isEmpty() && cells < SMALL) {
      long next = stack.pop();
      if (Word.isCell(next)) {
        cells++;
        stack.push(heap.cdr(next));
        stack.push(heap.car(next));
      }
    }
    return cells < SMALL;
  }
}
