package yal.heap;

import yal.heap.Collector.Outcome;

/** Decides when to collect and how much, enforces the heap's limit, and keeps the statistics. */
final class CollectionPolicy {
  /** Objects worth this many cells may pile up even when little is alive. */
  private static final long MIN_OBJECT_ALLOWANCE = 100_000;

  /** A generational collector runs when new objects are worth this many cells. */
  private static final long YOUNG_OBJECT_ALLOWANCE = 100_000;

  /** A collector that works in steps takes one for each this many cells' worth of new objects. */
  private static final long WEIGHT_PER_STEP = 512;

  /** Room for a form or two after the heap was full, so that the user can let go of the data. */
  private static final long RESERVE = 256;

  private static final long MAX_RESERVE = 16 * RESERVE;

  private final Collector collector;
  private final CellSpace space;
  private final Roots roots;
  private final ObjectTable objects;
  private final boolean stress;
  private final long askedLimit;

  /** With the room for the cells that are the system's own. */
  private long limit;

  private boolean refused;
  private long ceiling;
  private long weightThatForcesCollection;
  private long weightThatForcesMinorCollection;
  private long cellsAfterLastCollection;
  private long cellsAllocated;
  private long pauses;
  private long collections;
  private long longestPauseNanos;
  private long peakLiveCells;

  CollectionPolicy(Collector collector, CellSpace space, Roots roots, long limit, boolean stress) {
    this.space = space;
    this.collector = collector;
    this.roots = roots;
    objects = roots.objects;
    this.limit = limit;
    askedLimit = limit;
    this.stress = stress;
    ceiling = limit;
    planNextCollection(true);
  }

  /** Collects so that at least one cell can be allocated. */
  void makeRoom() {
    if (collector.extend(1)) {
      return;
    }
    if (collector.isGenerational() && !stress) {
      collectGenerations(1);
    } else {
      collect(stress || (objectsAreDue() && !collector.beginFreeingObjects()));
    }
    requireRoom(1);
  }

  /** Collects so that a record of so many cells can be allocated. */
  void makeRoomForRecord(int cells) {
    if (collector.extend(cells)) {
      return;
    }
    makeRoom();
    if (size() + cells > ceiling || !collector.fit(cells)) {
      collect(true);
      requireRoom(cells);
      if (!collector.fit(cells)) {
        throw CellSpace.outOfMemory();
      }
    }
  }

  /** Whether a new object worth {@code cells} calls for {@link #makeRoomForObject}. */
  boolean isDue(long cells) {
    long most =
        collector.isGenerational() ? weightThatForcesMinorCollection : weightThatForcesCollection;
    return stress || objects.weight() + cells > most;
  }

  /** Collects so that an object worth {@code cells} can be added. */
  void makeRoomForObject(long cells) {
    if (collector.isGenerational() && !stress) {
      collectGenerations(cells);
    } else {
      boolean inSteps = !stress && size() + cells < ceiling && collector.beginFreeingObjects();
      weightThatForcesCollection = objects.weight() + Math.min(WEIGHT_PER_STEP, ceiling - size());
      collect(!inSteps);
    }
    requireRoom(cells);
  }

  /** Called once the allocation that asked for room has been served. */
  void afterAllocation() {
    if (stress) {
      collector.allow(0);
    }
  }

  void collect(boolean full) {
    JavaStack.requireRoom();
    long start = System.nanoTime();
    cellsAllocated += collector.cellsInUse() - cellsAfterLastCollection;
    // Stress runs both kinds, so that a store that missed the barrier shows as well.
    Outcome outcome = stress || !full ? collector.collectSome() : Outcome.NOT_ENOUGH;
    if (full || outcome == Outcome.NOT_ENOUGH || size() >= ceiling) {
      roots.beforeFullCollection();
      collector.collectAll();
      outcome = Outcome.ALL;
    }
    cellsAfterLastCollection = collector.cellsInUse();
    if (outcome != Outcome.STEP) {
      peakLiveCells = Math.max(peakLiveCells, cellsAfterLastCollection);
      collections++;
    }
    if (space.watcher != null) {
      space.watcher.resume();
    }
    pauses++;
    planNextCollection(outcome == Outcome.ALL);
    longestPauseNanos = Math.max(longestPauseNanos, System.nanoTime() - start);
  }

  /** Between top-level forms: lends a full heap a little room, or takes the loan back. */
  void reviewReserve() {
    refused = false;
    if (ceiling == limit && size() + RESERVE <= limit) {
      return;
    }
    if (ceiling > limit || size() >= limit) {
      collect(true);
      if (size() >= limit && roots.releaseMore()) {
        collect(true);
      }
      ceiling = size() < limit ? limit : Math.min(size() + RESERVE, limit + slack() + MAX_RESERVE);
      planNextCollection(true);
      afterAllocation();
    }
  }

  /**
   * The same before a call from another language. There may be millions of those, so the reserve is
   * lent only after the heap has been full.
   */
  void reviewReserveBriefly() {
    if (refused || (ceiling > limit && size() < limit)) {
      reviewReserve();
    }
  }

  void raiseLimit(long cells) {
    limit += cells;
    ceiling += cells;
    try {
      planNextCollection(true);
    } catch (HeapFullException spaceIsUsedUp) {
      // Nothing has been collected here, so the next allocation will make room.
    }
    afterAllocation();
  }

  long size() {
    return collector.cellsInUse() + objects.weight();
  }

  long pauses() {
    return pauses;
  }

  long limit() {
    return limit;
  }

  HeapStatistics statistics() {
    long sinceLastCollection = collector.cellsInUse() - cellsAfterLastCollection;
    return new HeapStatistics(
        cellsAllocated + sinceLastCollection, collections, longestPauseNanos, peakLiveCells);
  }

  HeapFullException full() {
    return new HeapFullException("the heap is full: the limit is " + askedLimit + " cells");
  }

  /** Only the objects that survive a minor collection count towards a full one. */
  private void collectGenerations(long wanted) {
    collect(false);
    if (objectsAreDue() || size() + wanted > ceiling) {
      collect(true);
    }
  }

  private boolean objectsAreDue() {
    return objects.weight() > weightThatForcesCollection;
  }

  private void requireRoom(long cells) {
    if (size() + cells > ceiling && roots.releaseMore()) {
      collect(true);
    }
    if (size() + cells > ceiling) {
      collector.allow(0);
      refused = true;
      throw full();
    }
  }

  private void planNextCollection(boolean afterFull) {
    long room = size() < ceiling ? Math.max(ceiling - size(), slack()) : 0;
    collector.allow(room);
    // Each collection scans the stack, so a deep one calls for fewer.
    long youngAllowance = Math.max(YOUNG_OBJECT_ALLOWANCE, roots.stackSize() / 2);
    weightThatForcesMinorCollection = objects.weight() + Math.min(room, youngAllowance);
    if (afterFull) {
      long allowance = Math.max(MIN_OBJECT_ALLOWANCE, size() / 2);
      weightThatForcesCollection = objects.weight() + Math.min(room, allowance);
    }
  }

  /** Without some overshoot, a nearly full heap would be traced for every few allocations. */
  private long slack() {
    return limit / 32;
  }
}
