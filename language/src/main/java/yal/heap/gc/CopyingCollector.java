package yal.heap.gc;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import yal.heap.CellSpace;
import yal.heap.Collector;
import yal.heap.Collector.Outcome;
import yal.heap.HeapFullException;
import yal.heap.HeapWatcher;
import yal.heap.Roots;
import yal.heap.Tracer;
import yal.heap.Word;

/**
 * Cheney's copying collector, in two generations.
 *
 * <pre>
 *   0              nurseryEnd  oldStart             oldEnd
 *   | new cells ...     |         | survivors ...     |  room for more  |
 * </pre>
 *
 * A minor collection copies the nursery's live cells to the end of the survivors. A full one copies
 * all live cells to a scratch array and back, so that the nursery stays where it is. All sizes here
 * are in words.
 */
final class CopyingCollector implements Collector {
  private static final int NURSERY = 1 << 19;
  private static final int SMALL_NURSERY = 64;

  /** A new context has only so much of its nursery, and gets the rest while it reads a program. */
  private static final int FIRST_PART = 1 << 7;

  /** A frugal one starts with this, and gets eight times more whenever it has filled it. */
  private static final int FRUGAL_FIRST_PART = 1 << 11;

  private static final int GENEROUS_HEADROOM = 1 << 23;

  private static final long[] NOTHING = new long[0];

  /** The space shrinks when this many full collections in a row have found it mostly empty. */
  private static final int PATIENCE = 4;

  /** Under stress the survivors start at one of this many places in turn, so that all move. */
  private static final int STRESS_SHIFTS = 7;

  private final CellSpace space;
  private final Roots roots;
  private final boolean stress;
  private final boolean small;
  private final boolean frugal;
  private int smallestNursery;

  private int free;
  private int allowedEnd;

  /** What {@link #allowedEnd} would be if the whole nursery were there. */
  private int plannedEnd;

  private int nurseryStart;
  private int nurseryEnd;
  private int oldStart;
  private int oldEnd;
  private int fullCollections;
  private int timesOversized;
  private long[] scratch = NOTHING;

  /** The addresses of old words that have been made to refer to the nursery, or to an object. */
  private int[] remembered = new int[64];

  private int rememberedCount;

  CopyingCollector(CellSpace space, Roots roots, Sizing sizing) {
    this.space = space;
    this.roots = roots;
    stress = sizing.stress();
    small = sizing.small();
    frugal = sizing.frugal();
    smallestNursery =
        stress || small
            ? SMALL_NURSERY
            : (int) Math.min(NURSERY, 2 * sizing.limit() + SMALL_NURSERY);
    nurseryEnd = smallestNursery;
    oldStart = nurseryEnd;
    oldEnd = nurseryEnd;
    int firstPart = frugal ? FRUGAL_FIRST_PART : FIRST_PART;
    space.setWords(new long[nurseryEnd > firstPart ? firstPart : oldStart + capacityFor(0)]);
  }

  @Override
  public boolean extend(int cells) {
    if (!isPartial() || plannedEnd - free < 2 * cells) {
      return false;
    }
    int length = 8 * Math.max(space.words().length, 2 * cells);
    if (frugal && length < nurseryEnd) {
      space.extendFirstWords(length);
    } else {
      complete();
    }
    allowedEnd = Math.min(plannedEnd, space.words().length);
    return true;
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

  /** The nursery is empty here. A full collection can make it larger. */
  @Override
  public boolean fit(int cells) {
    if (nurseryEnd < 2 * cells) {
      smallestNursery = 2 * cells;
      space.growTo((long) space.capacity() + cells + STRESS_SHIFTS);
      return false;
    }
    if (free + 2 * cells > nurseryEnd) {
      nurseryStart = 0;
      free = 0;
      allowedEnd = 0;
    }
    return space.words().length - oldEnd >= 2 * cells;
  }

  @Override
  public void beforeStore(int address, long old, long value) {
    if (!Word.isFixnum(value)
        && address >= nurseryEnd
        && (isYoung(value) ? !isYoung(old) : Word.isObjectOrLargeNumber(value))) {
      remember(address);
    }
  }

  @Override
  public boolean isGenerational() {
    return true;
  }

  @Override
  public Outcome collectSome() {
    complete();
    boolean oldSpaceMayFill = space.words().length - oldEnd < free - nurseryStart + nurseryEnd;
    if (oldSpaceMayFill || nurseryFor(roots.stackSize()) > 2 * nurseryEnd) {
      return Outcome.NOT_ENOUGH;
    }
    space.announce("The nursery, at the top, is full. Its live cells are copied to the old space.");
    long[] words = space.words();
    Evacuation minor = new Evacuation(words, oldEnd, 0, false);
    for (int i = 0; i < rememberedCount; i++) {
      words[remembered[i]] = minor.trace(words[remembered[i]]);
    }
    roots.traceRecent(minor);
    oldEnd = minor.end;
    space.announce("All that is left in the nursery is garbage, so it is empty again at no cost.");
    space.tell(HeapWatcher.Event.CLEARED, 0, nurseryEnd);
    emptyNursery();
    return Outcome.SOME;
  }

  @Override
  public void collectAll() {
    complete();
    int inUse = (int) (2 * cellsInUse());
    if (scratch.length < inUse) {
      scratch = NOTHING;
      scratch =
          CellSpace.newWords(Math.min(space.words().length, inUse + Math.min(inUse, nurseryEnd)));
    }
    int newNurseryEnd = Math.max(nurseryEnd, nurseryFor(roots.stackSize()));
    int newOldStart = newNurseryEnd + (stress ? 2 * (++fullCollections % STRESS_SHIFTS) : 0);
    if (space.words().length - newOldStart < inUse) {
      newNurseryEnd = nurseryEnd;
      newOldStart = oldStart;
    }
    space.announce("A full collection: every live cell is copied to a second space.");
    int live = copyAllToScratch(newOldStart);
    space.announce("The copies take the place of the old space, with no gaps between them.");
    space.tell(HeapWatcher.Event.FLIPPED, 0, 0);
    if (stress) {
      Arrays.fill(space.words(), nurseryEnd, oldEnd, Word.POISON);
    }
    emptyNursery();
    nurseryEnd = newNurseryEnd;
    oldStart = newOldStart;
    oldEnd = oldStart + live;
    boolean resized = resize(live);
    System.arraycopy(scratch, 0, space.words(), oldStart, live);
    scratch = resized ? NOTHING : scratch;
  }

  @Override
  public void allow(long cells) {
    if (isPartial()) {
      plannedEnd = free + (int) Math.min(2 * cells, nurseryEnd - free);
      allowedEnd = Math.min(plannedEnd, space.words().length);
      return;
    }
    // Never more than can be promoted, even if the space could not grow.
    long room = Math.min(nurseryEnd - free, space.words().length - oldEnd - (free - nurseryStart));
    if (room <= 0 && cells > 0) {
      allowedEnd = free;
      throw CellSpace.outOfMemory();
    }
    allowedEnd = free + (int) Math.min(2 * cells, room);
  }

  @Override
  public long cellsInUse() {
    return ((long) oldEnd - oldStart + free - nurseryStart) / 2;
  }

  /** A method of its own, so that nothing here still refers to the space when that is replaced. */
  private int copyAllToScratch(int destination) {
    Evacuation full = new Evacuation(scratch, 0, destination, true);
    roots.traceAll(full);
    return full.end;
  }

  private boolean isPartial() {
    return space.words().length < nurseryEnd;
  }

  private void complete() {
    if (isPartial()) {
      space.extendFirstWords(oldStart + capacityFor(0));
    }
  }

  private boolean isYoung(long word) {
    return Word.isPointer(word) && Word.index(word) < nurseryEnd;
  }

  @TruffleBoundary
  private void remember(int address) {
    if (rememberedCount == remembered.length) {
      // A loop that stores without allocating would otherwise add to the set for ever.
      int[] distinct = Arrays.stream(remembered).sorted().distinct().toArray();
      rememberedCount = distinct.length;
      remembered = Arrays.copyOf(distinct, Math.max(remembered.length, 4 * distinct.length));
    }
    remembered[rememberedCount++] = address;
  }

  private void emptyNursery() {
    if (stress) {
      Arrays.fill(space.words(), nurseryStart, free, Word.POISON);
    }
    nurseryStart = stress && free < nurseryEnd ? free : 0;
    free = nurseryStart;
    allowedEnd = free;
    rememberedCount = 0;
  }

  /** Every collection scans the stack, so a deep one calls for fewer collections. */
  private int nurseryFor(int stackSize) {
    return stress || small ? smallestNursery : Math.max(smallestNursery, stackSize / 2 * 2);
  }

  /** Small heaps get room to spare; large ones grow by two fifths, to keep memory in bounds. */
  private int capacityFor(int live) {
    long headroom = Math.max(live / 5L * 2, small ? 0 : Math.min(3L * live, GENEROUS_HEADROOM));
    return (int) Math.min(CellSpace.MAX_WORDS - oldStart, live + headroom + 3L * nurseryEnd)
        / 2
        * 2;
  }

  /** Called while the live cells are in the scratch array, so the old space can go first. */
  private boolean resize(int live) {
    int present = space.words().length;
    int wanted = oldStart + capacityFor(live);
    timesOversized = wanted < present / 4 ? timesOversized + 1 : 0;
    if (wanted - wanted / 16 <= present && timesOversized < PATIENCE) {
      return false;
    }
    space.setWords(NOTHING);
    try {
      space.setWords(CellSpace.newWords(wanted));
    } catch (HeapFullException e) {
      space.setWords(new long[present]);
    }
    return true;
  }

  /** Copies cells into {@code to}, where they will lie {@code shift} words further on. */
  private final class Evacuation implements Tracer {
    private final long[] from = space.words();
    private final long[] to;
    private final int shift;
    private final boolean full;
    private final int condemnedEnd;
    private int scanned;
    private int end;

    Evacuation(long[] to, int start, int shift, boolean full) {
      this.to = to;
      this.shift = shift;
      this.full = full;
      condemnedEnd = full ? from.length : nurseryEnd;
      scanned = start;
      end = start;
    }

    @Override
    public long trace(long word) {
      if (!needsCopy(word)) {
        return settled(word);
      }
      return Word.isCell(word) ? copyList(word) : copyRecord(word);
    }

    /** Of a list only the CARs are left to scan, since a CDR is dealt with when it is copied. */
    @Override
    public void drain() {
      int next = scanned;
      while (next < end) {
        long first = to[next];
        to[next] = trace(first);
        if (Word.isRecordHeader(first)) {
          for (int last = next + 2 * Word.recordCells(first); ++next < last; ) {
            to[next] = trace(to[next]);
          }
        } else {
          next += 2;
        }
      }
      scanned = next;
    }

    private long copyRecord(long record) {
      int address = Word.index(record);
      int start = end;
      end = start + 2 * Word.recordCells(from[address]);
      for (int i = 0; i < end - start; i += 2) {
        to[start + i] = from[address + i];
        to[start + i + 1] = from[address + i + 1];
        tellCopied(address + i, start + i);
      }
      from[address] = Word.moved(start + shift);
      return Word.relocated(record, start + shift);
    }

    private void tellCopied(int address, int copy) {
      space.tell(
          full ? HeapWatcher.Event.COPIED_ASIDE : HeapWatcher.Event.MOVED, address, copy + shift);
    }

    private boolean needsCopy(long word) {
      return Word.isPointer(word)
          && Word.index(word) < condemnedEnd
          && !Word.isMoved(from[Word.index(word)]);
    }

    /** Follows the CDRs at once, which keeps the cells of a list next to one another. */
    private long copyList(long list) {
      int start = end;
      int copy = start;
      long rest = list;
      do {
        int address = Word.index(rest);
        rest = from[address + 1];
        to[copy] = from[address];
        from[address] = Word.moved(copy + shift);
        tellCopied(address, copy);
        copy += 2;
        to[copy - 1] = Word.relocated(rest, copy + shift);
      } while (Word.isCell(rest) && needsCopy(rest));
      end = copy;
      to[copy - 1] = needsCopy(rest) ? copyRecord(rest) : settled(rest);
      return Word.relocated(list, start + shift);
    }

    private long settled(long word) {
      if (Word.isPointer(word)) {
        return survivor(word);
      }
      if (full) {
        roots.markObject(word);
      } else {
        roots.markYoungObject(word);
      }
      return word;
    }

    @Override
    public long survivor(long cell) {
      int address = Word.index(cell);
      if (address >= condemnedEnd) {
        return cell;
      }
      long car = from[address];
      return Word.isMoved(car) ? Word.relocated(cell, Word.index(car)) : Word.UNBOUND;
    }
  }
}
