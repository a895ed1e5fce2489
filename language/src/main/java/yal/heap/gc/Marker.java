package yal.heap.gc;

import yal.heap.CellSpace;
import yal.heap.HeapWatcher;
import yal.heap.Roots;
import yal.heap.Tracer;
import yal.heap.Word;

/** Marks every cell that can be reached from those it is given. No cell moves. */
final class Marker implements Tracer {
  final Marks marks = new Marks();

  private final CellSpace space;
  private final Roots roots;

  /** The grey cells: marked, but with halves that have not been looked at. */
  private final AddressStack unscanned = new AddressStack();

  private long count;

  Marker(CellSpace space, Roots roots) {
    this.space = space;
    this.roots = roots;
  }

  void reset() {
    marks.reset(space);
    restart();
  }

  /** The same when a sweep has cleared the marks already. */
  void restart() {
    unscanned.clear();
    count = 0;
  }

  long count() {
    return count;
  }

  @Override
  public long trace(long word) {
    if (!Word.isPointer(word)) {
      roots.markObject(word);
    } else if (!marks.has(Word.index(word))) {
      mark(Word.index(word));
      unscanned.push(Word.index(word));
    }
    return word;
  }

  /** Marks a cell whose halves the caller sees to. */
  void mark(int address) {
    marks.set(address);
    count++;
    space.tell(HeapWatcher.Event.MARKED, address, 0);
  }

  @Override
  public void drain() {
    scan(Long.MAX_VALUE);
  }

  /** Looks into at most {@code cells} cells, and returns whether none is left. */
  boolean scan(long cells) {
    long[] words = space.words();
    for (long left = cells; left > 0 && !unscanned.isEmpty(); left--) {
      int address = unscanned.pop();
      if (Word.isRecordHeader(words[address])) {
        markRest(address, Word.recordCells(words[address]));
      }
      trace(words[address + 1]);
      trace(words[address]);
    }
    return unscanned.isEmpty();
  }

  @Override
  public long survivor(long cell) {
    return marks.has(Word.index(cell)) ? cell : Word.UNBOUND;
  }

  /** No pointer leads to the further cells of a record. */
  private void markRest(int record, int cells) {
    for (int address = record + 2; address < record + 2 * cells; address += 2) {
      trace(Word.cell(address));
    }
  }
}
