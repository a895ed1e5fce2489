package yal.heap.gc;

import java.util.Arrays;
import yal.heap.CellSpace;
import yal.heap.Collector;
import yal.heap.HeapWatcher;
import yal.heap.Roots;
import yal.heap.Tracer;
import yal.heap.Word;

/**
 * Marks what can be reached, and slides it to the start of the space in its old order. A cell's new
 * address is the number of marks before it, so no cell has to hold a forwarding address.
 */
final class CompactingCollector implements Collector {
  private final CellSpace space;
  private final Roots roots;
  private final Sizing sizing;
  private final Marker marker;
  private int free;
  private int allowedEnd;

  CompactingCollector(CellSpace space, Roots roots, Sizing sizing) {
    this.space = space;
    this.roots = roots;
    this.sizing = sizing;
    space.setWords(new long[2 * sizing.firstCapacity()]);
    marker = new Marker(space, roots);
  }

  @Override
  public boolean hasRoom() {
    return free < allowedEnd;
  }

  @Override
  public int allocate() {
    int address = free;
    free = address + 2;
    return address;
  }

  @Override
  public boolean hasRoom(int cells) {
    return allowedEnd - free >= 2 * cells;
  }

  @Override
  public int allocate(int cells) {
    int address = free;
    free = address + 2 * cells;
    return address;
  }

  @Override
  public boolean fit(int cells) {
    space.growTo(cellsInUse() + cells);
    return cellsInUse() + cells <= space.capacity();
  }

  @Override
  public void collectAll() {
    space.announce("Mark: every cell that can be reached from the roots gets a mark.");
    marker.reset();
    roots.survey(marker);

    space.announce("Compact: the marked cells slide to the front, and every pointer follows.");
    roots.traceAll(new Slide());
    int end = (int) (2 * marker.count());
    if (sizing.stress()) {
      Arrays.fill(space.words(), end, free, Word.POISON);
    }
    space.tell(HeapWatcher.Event.CLEARED, end, free);
    free = end;
    space.growTo(sizing.capacityFor(marker.count(), space.capacity()));
  }

  @Override
  public void allow(long cells) {
    allowedEnd = (int) Math.min(free + 2 * cells, space.words().length);
    if (allowedEnd == free && cells > 0) {
      throw CellSpace.outOfMemory();
    }
  }

  @Override
  public long cellsInUse() {
    return free / 2;
  }

  /** The second pass, which gives the roots their new words and moves the cells. */
  private final class Slide implements Tracer {
    private final Marks marks = marker.marks;
    private final int[] marksBeforeGroup = new int[free / Marks.GROUP_WORDS + 1];
    private boolean slid;

    Slide() {
      for (int group = 1; group < marksBeforeGroup.length; group++) {
        marksBeforeGroup[group] = marksBeforeGroup[group - 1] + marks.countInGroup(group - 1);
      }
    }

    @Override
    public long trace(long word) {
      if (Word.isPointer(word)) {
        return survivor(word);
      }
      roots.markObject(word);
      return word;
    }

    @Override
    public void drain() {
      long[] words = space.words();
      for (int from = 0, to = 0; !slid && from < free; from += 2) {
        if (marks.has(from)) {
          words[to] = trace(words[from]);
          words[to + 1] = trace(words[from + 1]);
          space.tell(HeapWatcher.Event.MOVED, from, to);
          to += 2;
        }
      }
      slid = true;
    }

    @Override
    public long survivor(long cell) {
      int address = Word.index(cell);
      if (!marks.has(address)) {
        return Word.UNBOUND;
      }
      int before = marksBeforeGroup[address / Marks.GROUP_WORDS] + marks.countBefore(address);
      return Word.relocated(cell, 2 * before);
    }
  }
}
