package yal.syntax;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import yal.heap.Heap;
import yal.heap.Word;
import yal.values.WordStack;

/** Finds the cells of a circular structure that need labels, as in {@code #1=(A . #1#)}. */
public final class Cycles {
  /** A tree of at most this many cells is walked without marking anything. */
  private static final int SMALL = 100_000;

  /** How many cells an array or a structure counts for, since it may take long to look through. */
  private static final int GROUP_COST = 50;

  /** Lies on the stack above a value whose parts have all been walked when it comes off. */
  private static final long FINISHED = Word.UNBOUND;

  private final Heap heap;
  private final Notation notation;

  private final boolean stopsAtPrinters;

  /** Whether the walk has stopped at a value that has a printer. */
  boolean hasMetPrinter;

  Cycles(Heap heap, Notation notation, boolean stopsAtPrinters) {
    this.stopsAtPrinters = stopsAtPrinters;
    this.heap = heap;
    this.notation = notation;
  }

  /** A number for a cell, a record or an object, which no other has until the next collection. */
  public static int keyOf(long word) {
    return Word.isPointer(word) ? Word.index(word) : 2 * Word.index(word) + 1;
  }

  static boolean mayHaveParts(long word) {
    return Word.isPointer(word) || Word.isObject(word);
  }

  /** The keys of the values that get labels. Every cycle in {@code root} passes through one. */
  Set<Integer> entryPoints(long root) {
    boolean labelsSharing = notation.labelsSharing();
    if (!mayHaveParts(root) || (!labelsSharing && isSmallTree(root))) {
      return Set.of();
    }
    Set<Integer> entries = new HashSet<>();
    BitSet seen = new BitSet();
    BitSet finished = new BitSet();
    WordStack stack = new WordStack(root);
    while (!stack.isEmpty()) {
      long next = stack.pop();
      if (next == FINISHED) {
        finished.set(keyOf(stack.pop()));
      } else if (!seen.get(keyOf(next))) {
        seen.set(keyOf(next));
        stack.push(next);
        stack.push(FINISHED);
        pushParts(next, stack);
      } else if (!finished.get(keyOf(next))
          || (labelsSharing
              && (Word.isCell(next)
                  || notation.hasIdentity(next)
                  || notation.groupOf(next) != null))) {
        entries.add(keyOf(next));
      }
    }
    return entries;
  }

  private boolean isSmallTree(long root) {
    WordStack stack = new WordStack(root);
    int left = SMALL;
    while (left > stack.size() && !stack.isEmpty()) {
      long next = stack.pop();
      left -= Word.isCell(next) ? 1 : GROUP_COST;
      pushParts(next, stack);
    }
    return stack.isEmpty();
  }

  /** Pushes those parts of a value that may have parts themselves. */
  private void pushParts(long word, WordStack stack) {
    if (Word.isCell(word)) {
      push(heap.cdr(word), stack);
      push(heap.car(word), stack);
      return;
    }
    if (stopsAtPrinters && notation.hasPrinter(word)) {
      hasMetPrinter = true;
      return;
    }
    Part.Group group = notation.groupOf(word);
    if (group != null) {
      pushValues(group, stack);
    }
  }

  private void pushValues(Part.Group group, WordStack stack) {
    for (Part part : group.parts().reversed()) {
      if (part instanceof Part.Value value) {
        push(value.word(), stack);
      } else if (part instanceof Part.Group inner) {
        pushValues(inner, stack);
      }
    }
  }

  private void push(long word, WordStack stack) {
    if (mayHaveParts(word) || (notation.labelsSharing() && notation.hasIdentity(word))) {
      stack.push(word);
    }
  }
}
