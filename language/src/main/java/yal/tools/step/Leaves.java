package yal.tools.step;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import yal.heap.Heap;
import yal.heap.Word;
import yal.values.WordStack;

/** Finds the atoms in a tree of cells. */
public final class Leaves {
  private Leaves() {}

  /** In the order in which they are written. The tree may be circular. Allocates no cells. */
  public static List<Long> of(Heap heap, long tree) {
    return of(heap, tree, Integer.MAX_VALUE);
  }

  /** Only the first so many. */
  public static List<Long> of(Heap heap, long tree, int most) {
    List<Long> atoms = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    WordStack pending = new WordStack();
    pending.push(tree);
    while (!pending.isEmpty() && atoms.size() < most) {
      long word = pending.pop();
      if (!Word.isCell(word)) {
        atoms.add(word);
      } else if (seen.add(word)) {
        pending.push(heap.cdr(word));
        pending.push(heap.car(word));
      }
    }
    return atoms;
  }
}
