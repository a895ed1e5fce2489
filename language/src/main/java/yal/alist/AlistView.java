package yal.alist;

import java.util.ArrayList;
import java.util.List;
import yal.heap.Heap;
import yal.heap.Succession;
import yal.heap.ValueStack;
import yal.heap.Word;

/** Reads the a-list that a frame stands for, without building it or allocating a cell. */
public final class AlistView {
  /** A name and its value. Both are stale after the next allocation. */
  public record Binding(long name, long value) {}

  /** Keeps a look at a deep recursion short. */
  private static final int MOST_FRAMES = 500;

  private final Heap heap;
  private final ValueStack stack;
  private final Frames frames;

  public AlistView(Heap heap, Frames frames) {
    this.heap = heap;
    stack = heap.stack();
    this.frames = frames;
  }

  /** The first bindings, at most {@code most} of them. */
  public List<Binding> of(int innermost, int most) {
    List<Binding> bindings = new ArrayList<>();
    int hiding = 0;
    int frame = innermost;
    for (int left = MOST_FRAMES; left > 0 && bindings.size() < most; left--) {
      if (frames.hasList(frame)
          && (frames.layout(frame).switchesAlist() || !heap.alistsAreUnedited())) {
        addPairs(frames.list(frame), bindings, most);
        break;
      }
      addUnhidden(frame, bindings, hiding);
      hiding = frames.succession(frame) == Succession.RETURNS ? bindings.size() : hiding;
      frame = frames.parent(frame);
    }
    return bindings.subList(0, Math.min(most, bindings.size()));
  }

  private void addUnhidden(int frame, List<Binding> bindings, int hiding) {
    Layout layout = frames.layout(frame);
    List<Binding> successors = List.copyOf(bindings.subList(hiding, bindings.size()));
    for (int i = 0; i < layout.nameCount(); i++) {
      long name = layout.name(i).word();
      long word = stack.get(frame - layout.nameCount() + i);
      if (successors.stream().noneMatch(binding -> binding.name == name)) {
        bindings.add(new Binding(name, Word.isLink(word) ? heap.cdr(word) : word));
      }
    }
  }

  private void addPairs(long list, List<Binding> bindings, int most) {
    long rest = list;
    for (int left = most; left > 0 && Word.isCell(rest); left--, rest = heap.cdr(rest)) {
      if (Word.isCell(heap.car(rest))) {
        bindings.add(new Binding(heap.car(heap.car(rest)), heap.cdr(heap.car(rest))));
      }
    }
  }
}
