package yal.alist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import yal.heap.Heap;
import yal.heap.RootSet;
import yal.heap.Succession;
import yal.heap.Tracer;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.values.Symbol;

/**
 * Shortens a chain of tail calls to at most three frames: the a-list that the chain switched to,
 * the variables that the last frame does not hide, and the last frame.
 */
public final class ChainCollapser implements RootSet {
  private final Heap heap;
  private final ValueStack stack;
  private final Frames frames;
  private final Curtailment curtailment;
  private final Layout switching;
  private final Map<List<Symbol>, Layout> keptLayouts = new HashMap<>();
  private Succession entry = Succession.RETURNS;
  private long[] values = new long[16];

  public ChainCollapser(Heap heap, Frames frames) {
    this.heap = heap;
    this.frames = frames;
    stack = heap.stack();
    curtailment = new Curtailment(heap, frames);
    switching = heap.add(Layout.switching(), 0);
  }

  /** Moves the chain that ends in {@code last} down to where it began, and returns its new end. */
  public int collapse(int last) {
    int first = last;
    while (frames.replacesParent(first)) {
      first = frames.parent(first);
    }
    int outside = frames.parent(first);
    entry = frames.succession(first);
    Layout callee = frames.layout(last);
    int next = first - frames.layout(first).slotCount();
    if (callee.isPlain()) {
      for (int slot = last - callee.slotCount(); slot < last; slot++) {
        stack.set(next++, stack.get(slot));
      }
      return close(callee, next, outside, outside);
    }
    int below = curtailment.survey(last);
    int count = curtailment.count();
    if (values.length < count) {
      values = Arrays.copyOf(values, 2 * count);
    }
    for (int i = 0; i < count; i++) {
      values[i] = stack.get(curtailment.slot(i));
    }

    int parent = outside;
    if (below != outside) {
      stack.set(next, frames.list(below));
      parent = close(switching, next + 1, parent, outside);
      next = parent + 1;
    }
    if (count > callee.nameCount()) {
      next = write(callee.nameCount(), count, next);
      parent = close(keptLayout(callee.nameCount(), count), next, parent, outside);
      next = parent + 1;
    }
    return close(callee, write(0, callee.nameCount(), next), parent, outside);
  }

  @Override
  public void traceRoots(Tracer tracer) {
    tracer.trace(switching.word());
  }

  @Override
  public void afterTracing(Tracer tracer, boolean full) {
    if (full) {
      keptLayouts.values().removeIf(layout -> !layout.isMarked());
    }
  }

  private int write(int from, int to, int firstSlot) {
    for (int i = from; i < to; i++) {
      stack.set(firstSlot + i - from, values[i]);
    }
    return firstSlot + to - from;
  }

  private int close(Layout layout, int frame, int parent, int outside) {
    stack.set(
        frame,
        Word.header(
            layout.index(), frame - parent, parent == outside ? entry : Succession.REPLACES));
    return frame;
  }

  private Layout keptLayout(int from, int to) {
    List<Symbol> names = new ArrayList<>(to - from);
    for (int i = from; i < to; i++) {
      names.add((Symbol) heap.object(Word.symbol(curtailment.name(i))));
    }
    Layout layout = keptLayouts.get(names);
    if (layout == null) {
      layout = heap.add(Layout.binding(names.toArray(new Symbol[0]), null), 1);
      keptLayouts.put(names, layout);
    }
    return layout;
  }
}
