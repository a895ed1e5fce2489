package yal.heap;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * The cells and objects of one context.
 *
 * <p>{@code cons}, {@link #newRecord}, {@link #makeRoomFor} and {@link #collect} may move cells;
 * see {@link ValueStack} for how to keep a word across them. Nothing else here does.
 */
public final class Heap {
  /** What one cell takes, and so the unit in which objects count against the limit. */
  public static final int CELL_BYTES = 16;

  public final ConsCounter counter = new ConsCounter();

  private final CellSpace space = new CellSpace();
  final Roots roots = new Roots();
  private final CellWatches watches = new CellWatches();
  private final Assumption alistsUnedited = Assumption.create("a-lists unedited");
  private final Assumption closuresUnedited = Assumption.create("closures unedited");
  private final Collector collector;
  private final CollectionPolicy policy;
  private final Assumption unobserved = Assumption.create("allocations unobserved");
  private volatile Runnable observer = () -> {};

  /**
   * Creates an empty heap.
   *
   * @param limit the most cells that may be alive, objects included
   * @param stress whether to collect at every allocation
   */
  public Heap(BiFunction<CellSpace, Roots, Collector> newCollector, long limit, boolean stress) {
    collector = newCollector.apply(space, roots);
    policy = new CollectionPolicy(collector, space, roots, limit, stress);
    policy.afterAllocation();
    roots.sets.add(watches);
  }

  public ValueStack stack() {
    return roots.stack;
  }

  public long car(long cell) {
    return read(cell, 0);
  }

  public long cdr(long cell) {
    return read(cell, 1);
  }

  /** Allocates a cell. The stack's top must be up to date. */
  public long cons(long car, long cdr) {
    return cons(car, cdr, roots.stack.top());
  }

  /** Allocates a cell, for a node that knows that the live slots end at {@code top}. */
  public long cons(long car, long cdr, int top) {
    counter.count();

    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.FASTPATH_PROBABILITY, collector.hasRoom())) {
      return fill(collector.allocate(), car, cdr);
    }
    return collectAndCons(car, cdr, top);
  }

  /**
   * Allocates a record. Before the next allocation the caller must {@link #initialize} each slot,
   * and then call {@link #finishRecord}.
   *
   * @param top where the live slots of the stack end
   */
  public long newRecord(long header, int top) {
    int cells = Word.recordCells(header);
    int address =
        CompilerDirectives.injectBranchProbability(
                CompilerDirectives.FASTPATH_PROBABILITY, collector.hasRoom(cells))
            ? collector.allocate(cells)
            : collectAndAllocate(header, top);
    long[] words = space.words();
    Unchecked.set(words, Integer.toUnsignedLong(address), 0, header);
    // An even number of slots leaves the last word over.
    Unchecked.set(words, Integer.toUnsignedLong(address), 2 * cells - 1, 0);
    return Word.record(Word.cell(address));
  }

  public void initialize(long record, int slot, long value) {
    Unchecked.set(space.words(), Word.address(record), 1 + slot, value);
  }

  public long finishRecord(long record, long header) {
    for (int i = 0; !unobserved.isValid() && i < Word.recordCells(header); i++) {
      tellObservers(Word.index(record) + 2 * i);
    }
    collector.afterFilling(Word.index(record), Word.recordCells(header));
    return record;
  }

  public long header(long record) {
    return read(record, 0);
  }

  /** The object that says what the slots of a record mean. */
  public HeapObject typeOf(long record) {
    return object(header(record));
  }

  public long slot(long record, int slot) {
    return read(record, 1 + slot);
  }

  public void setSlot(long record, int slot, long value) {
    write(Word.index(record) + 1 + slot, value);
  }

  /** RPLACA: the store is seen by whatever was worked out from the cell. */
  public void replaceCar(long cell, long value) {
    setCar(cell, value);
    if (Word.isAlistCell(cell)) {
      noteEdit(alistsUnedited);
    }
    tellWatchers(cell);
  }

  /** RPLACD: the store is seen by whatever was worked out from the cell. */
  public void replaceCdr(long cell, long value) {
    setCdr(cell, value);
    // A pair's CAR is its name, and to store its value is no more than a SETQ.
    if (Word.isAlistCell(cell) && !Word.isSymbol(car(cell))) {
      noteEdit(alistsUnedited);
    }
    tellWatchers(cell);
  }

  /** Stores into a cell that no Lisp code has seen yet. */
  public void setCar(long cell, long value) {
    write(Word.index(cell), value);
  }

  /** Stores into a cell that no Lisp code has seen yet. */
  public void setCdr(long cell, long value) {
    write(Word.index(cell) + 1, value);
  }

  /** Tells {@code watcher} of the next replacement in {@code cell}. */
  @TruffleBoundary
  public void watch(long cell, CellWatcher watcher) {
    watches.add(cell, watcher);
  }

  /** True until a program changes the names or the order of an a-list that frames stand for. */
  public boolean alistsAreUnedited() {
    return alistsUnedited.isValid();
  }

  /** Whether {@code word} is known, without a look at its cells, to be as FUNCTION made it. */
  public boolean isIntactClosure(long word) {
    return closuresUnedited.isValid() && Word.isClosure(word);
  }

  /** More cells than any path through the heap can have without going round in a circle. */
  public int pathLimit() {
    return space.words().length / 2;
  }

  /** Visits the words that a cell, a record or an object has in it. */
  public void forEachPart(long word, LongConsumer visitor) {
    if (Word.isCell(word)) {
      visitor.accept(car(word));
      visitor.accept(cdr(word));
    } else if (Word.isPointer(word)) {
      visitor.accept(Word.recordType(header(word)));
      for (int i = 0; i < 2 * Word.recordCells(header(word)) - 1; i++) {
        visitor.accept(slot(word, i));
      }
    } else {
      object(word).trace(Tracer.visiting(visitor));
    }
  }

  public HeapObject object(long word) {
    return roots.objects.get(Word.index(word));
  }

  /** Enters an object that counts for {@code cells}. Keep it reachable from now on. */
  @TruffleBoundary
  public <T extends HeapObject> T add(T object, int cells) {
    roots.objects.add(object);
    addWeight(object, cells);
    return object;
  }

  /**
   * Enters an object that a minor collection may free. So its word must only ever be kept in a
   * cell, the stack, a {@link Ref} or a {@link HeapArray}, and it may refer to nothing but through
   * those. Call {@link #makeRoomFor} first.
   */
  @TruffleBoundary
  public <T extends HeapObject> T addYoung(T object, int cells, int bulk) {
    roots.objects.addYoung(object);
    roots.objects.addWeight(object, cells);
    roots.objects.addBulk(object, bulk);
    return object;
  }

  public void addWeight(HeapObject object, int cells) {
    roots.objects.addWeight(object, cells);
  }

  /**
   * Counts the Java memory that {@code object} takes beyond its weight, in cells. Does not collect,
   * but refuses an object that no collection could make room for.
   */
  public void addBulk(HeapObject object, int cells) {
    roots.objects.addBulk(object, cells);
    requireBulk(object.bulk);
  }

  /** For an object that has dropped what it held, and taken over what another held. */
  public void moveWeight(HeapObject from, HeapObject to) {
    addWeight(to, from.weight - to.weight);
    addWeight(from, -from.weight);
  }

  /** Makes an object the system's own, which does not count against the limit. */
  public void exempt(HeapObject object) {
    addWeight(object, -object.weight);
  }

  /** Refuses Java memory worth {@code cells} if no collection could make room for it. */
  public void requireBulk(long cells) {
    if (cells > policy.limit() + ObjectTable.FREE_BULK) {
      throw policy.full();
    }
  }

  /** Runs {@code newObserver} at each allocation of a cell from now on. It must not allocate. */
  public void observeAllocations(Runnable newObserver) {
    observer = newObserver;
    unobserved.invalidate();
  }

  /** Tells {@code watcher} what becomes of each cell from now on. */
  public void setWatcher(HeapWatcher watcher) {
    space.watcher = watcher;
    unobserved.invalidate();
  }

  /** What the collector has to add to {@link #statistics}. */
  public List<String> collectorReport() {
    return collector.report();
  }

  /** Makes room for cells of the system's own, which do not count against the limit. */
  public void raiseLimit(long cells) {
    policy.raiseLimit(cells);
  }

  /** Lets the collector catch up with added objects, before more that count for {@code cells}. */
  public void makeRoomFor(long cells) {
    if (policy.isDue(cells)) {
      collectForObject(cells);
    }
  }

  public void forEachObject(Consumer<HeapObject> action) {
    roots.objects.forEach(action);
  }

  /** A new place for a word, which the caller must trace. */
  @TruffleBoundary
  public Ref ref(long word) {
    Ref ref = new Ref(roots);
    ref.set(word);
    return ref;
  }

  public <T extends RootSet> T addRootSet(T set) {
    roots.sets.add(set);
    return set;
  }

  public void removeRootSet(RootSet set) {
    roots.sets.remove(set);
  }

  /** Runs a full collection, and returns how many more cells the program may keep. */
  @TruffleBoundary
  public long collect() {
    policy.collect(true);
    policy.afterAllocation();
    return Math.max(0, policy.limit() - policy.size());
  }

  /** To be called between top-level forms, so that a full heap can still read the next one. */
  public void reviewReserve() {
    policy.reviewReserve();
  }

  /** To be called between calls from outside, so that one can still let go of the data. */
  public void reviewReserveBriefly() {
    policy.reviewReserveBriefly();
  }

  /** While this stays the same, no cell has moved. */
  public long pauses() {
    return policy.pauses();
  }

  public HeapStatistics statistics() {
    return policy.statistics();
  }

  private long read(long cell, int field) {
    assert Word.isPointer(cell) : "not a cell";
    long word = Unchecked.get(space.words(), Word.address(cell), field);
    if (CompilerDirectives.inInterpreter() && word == Word.POISON) {
      throw new IllegalStateException("a freed cell was read");
    }
    return word;
  }

  private void write(int address, long value) {
    long[] words = space.words();
    collector.beforeStore(address, Unchecked.get(words, Integer.toUnsignedLong(address), 0), value);
    Unchecked.set(words, Integer.toUnsignedLong(address), 0, value);
  }

  private long fill(int address, long car, long cdr) {
    long[] words = space.words();
    Unchecked.set(words, Integer.toUnsignedLong(address), 0, car);
    Unchecked.set(words, Integer.toUnsignedLong(address), 1, cdr);
    if (!unobserved.isValid()) {
      tellObservers(address);
    }
    collector.afterFilling(address, car, cdr);
    return Word.cell(address);
  }

  @TruffleBoundary
  private long collectAndCons(long car, long cdr, int top) {
    ValueStack stack = roots.stack;
    stack.setTop(top);
    int heldCar = stack.hold(car);
    int heldCdr = stack.hold(cdr);
    policy.makeRoom();
    int address = collector.allocate();
    policy.afterAllocation();
    return fill(address, stack.release(heldCar), stack.get(heldCdr));
  }

  @TruffleBoundary
  private int collectAndAllocate(long header, int top) {
    roots.stack.setTop(top);
    int held = roots.stack.hold(header);
    policy.makeRoomForRecord(Word.recordCells(header));
    int address = collector.allocate(Word.recordCells(header));
    policy.afterAllocation();
    roots.stack.release(held);
    return address;
  }

  @TruffleBoundary
  private void collectForObject(long cells) {
    policy.makeRoomForObject(cells);
    policy.afterAllocation();
  }

  @TruffleBoundary
  private void tellObservers(int address) {
    space.tell(HeapWatcher.Event.ALLOCATED, address, 0);
    observer.run();
  }

  private static void noteEdit(Assumption unedited) {
    if (unedited.isValid()) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      unedited.invalidate();
    }
  }

  private void tellWatchers(long cell) {
    if (Word.isClosureCell(cell)) {
      noteEdit(closuresUnedited);
    }
    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, watches.isWatched(cell))) {
      watches.fire(cell);
    }
  }
}
