package yal.heap.gc;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.List;
import yal.heap.CellSpace;
import yal.heap.HeapWatcher;
import yal.heap.Roots;
import yal.heap.Tracer;
import yal.heap.Word;

/**
 * Reference counting, deferred as by Deutsch and Bobrow. A count is of the pointers in other cells,
 * and not of those in the roots. So a cell whose count is zero waits in a table until the roots are
 * next looked at. A cycle keeps its own counts up, and is left to a backup trace.
 */
final class CountingCollector extends FreeListCollector {
  private static final int BATCH = 1 << 16;
  private static final int SMALL_BATCH = 24;

  private final Marks isWaiting = new Marks();
  private AddressStack waiting = new AddressStack();
  private int[] counts;
  private long cellsInCycles;

  CountingCollector(CellSpace space, Roots roots, Sizing sizing) {
    super(space, roots, sizing, sizing.firstCapacity());
    counts = new int[space.capacity()];
    isWaiting.reset(space);
  }

  @Override
  @TruffleBoundary
  public void afterFilling(int address, long car, long cdr) {
    increment(car);
    increment(cdr);
    space.tell(HeapWatcher.Event.COUNTED, address, 0);
    enqueue(address);
  }

  /** A record has one count, that of its first cell. */
  @Override
  @TruffleBoundary
  public void afterFilling(int address, int cells) {
    for (int word = address + 2; word < address + 2 * cells; word++) {
      increment(space.words()[word]);
    }
    afterFilling(address, space.words()[address], space.words()[address + 1]);
  }

  @Override
  void afterGrowing() {
    super.afterGrowing();
    isWaiting.cover(space);
    if (counts.length < space.capacity()) {
      counts = Arrays.copyOf(counts, space.capacity());
    }
  }

  @Override
  @TruffleBoundary
  public void beforeStore(int address, long old, long value) {
    increment(value);
    decrement(old);
  }

  @Override
  public void allow(long cells) {
    super.allow(Math.min(cells, sizing.small() ? SMALL_BATCH : Math.max(BATCH, roots.count())));
  }

  @Override
  public Outcome collectSome() {
    space.announce(
        "Roots: pointers from the stack and the symbols are not counted, so their cells are marked.");
    marker.reset();
    Tracer pins = new Pins();
    roots.traceDirect(pins);

    space.announce(
        "Free: an unmarked cell whose count is 0 goes, and the counts of its halves go down.");
    freeUncounted();
    roots.finishWithoutObjects(pins);
    return inUse > space.capacity() * 3L / 4 ? Outcome.NOT_ENOUGH : Outcome.SOME;
  }

  @Override
  public void collectAll() {
    space.announce(
        "Backup trace: counts cannot free a cycle, so all that can be reached is marked.");
    marker.reset();
    roots.traceAll(marker);

    space.announce(
        "Free: what has no mark goes. Any count that stays above 0 was held up by a cycle.");
    freeUncounted();
    freeCycles();
    growIfCrowded();
    afterGrowing();
    waiting.clear();
    isWaiting.reset(space);
    relist();
    for (int address = 0; address < frontier; address += 2 * cellsAt(address)) {
      if (!isFree(address) && counts[address / 2] == 0) {
        enqueue(address);
      }
    }
  }

  @Override
  public List<String> report() {
    return List.of("cells that cycles kept until a backup trace: " + cellsInCycles);
  }

  private void freeUncounted() {
    AddressStack stillWaiting = new AddressStack();
    while (!waiting.isEmpty()) {
      int address = waiting.pop();
      if (counts[address / 2] == 0 && marker.marks.has(address)) {
        stillWaiting.push(address);
      } else {
        isWaiting.unset(address);
        if (counts[address / 2] == 0) {
          release(address);
        }
      }
    }
    waiting = stillWaiting;
  }

  /** What is still there without a mark is on a cycle, or hangs from one. */
  private void freeCycles() {
    for (int address = 0; address < frontier; address += 2 * cellsAt(address)) {
      if (!isFree(address) && !marker.marks.has(address)) {
        cellsInCycles += cellsAt(address);
        release(address);
      }
    }
  }

  /** From the last cell down, so that the free list has those of a record in a row. */
  private void release(int address) {
    for (int cell = address + 2 * (cellsAt(address) - 1); cell >= address; cell -= 2) {
      decrement(space.words()[cell]);
      decrement(space.words()[cell + 1]);
      free(cell);
      inUse--;
    }
  }

  /** Puts the free list in the order of the addresses, in which records find room. */
  private void relist() {
    beginSweep();
    for (int address = frontier - 2; address >= 0; address -= 2) {
      if (isFree(address)) {
        free(address);
      }
    }
  }

  private int cellsAt(int address) {
    long first = space.words()[address];
    return Word.isRecordHeader(first) ? Word.recordCells(first) : 1;
  }

  private void increment(long word) {
    if (Word.isPointer(word)) {
      space.tell(HeapWatcher.Event.COUNTED, Word.index(word), ++counts[Word.index(word) / 2]);
    }
  }

  private void decrement(long word) {
    if (Word.isPointer(word)) {
      int count = --counts[Word.index(word) / 2];
      space.tell(HeapWatcher.Event.COUNTED, Word.index(word), count);
      if (count == 0) {
        enqueue(Word.index(word));
      }
    }
  }

  private void enqueue(int address) {
    if (!isWaiting.has(address)) {
      isWaiting.set(address);
      waiting.push(address);
    }
  }

  /** Marks the cells that roots point to, and no others. */
  private final class Pins implements Tracer {
    @Override
    public long trace(long word) {
      if (Word.isPointer(word) && !marker.marks.has(Word.index(word))) {
        marker.mark(Word.index(word));
      }
      return word;
    }

    @Override
    public void drain() {}

    @Override
    public long survivor(long cell) {
      return isFree(Word.index(cell)) ? Word.UNBOUND : cell;
    }

    @Override
    public boolean freesOldCells() {
      return true;
    }
  }
}
