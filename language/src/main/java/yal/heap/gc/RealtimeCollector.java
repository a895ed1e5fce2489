package yal.heap.gc;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import yal.heap.CellSpace;
import yal.heap.Heap;
import yal.heap.Roots;

/**
 * Mark and sweep in steps of a bounded size, between which the program runs.
 *
 * <p>While marking is under way a new cell is marked at once, and the write barrier marks both the
 * word that a store overwrites, as Yuasa's does, and the one that it stores. The roots have no
 * barrier, and are looked at once more at the end. The space is taken at the start, since growing
 * it would be a long pause.
 */
final class RealtimeCollector extends FreeListCollector {
  private static final int MOST_RESERVED = 24_000_000;
  private static final int MOST_ALLOCATIONS_PER_STEP = 512;
  private static final int SMALL_ALLOCATIONS_PER_STEP = 3;
  private static final int SCANS_PER_ALLOCATION = 8;
  private static final int SWEEPS_PER_ALLOCATION = 16;
  private static final int LEAST_GARBAGE = 1 << 17;

  private enum Phase {
    IDLE,
    MARKING,
    SWEEPING
  }

  private final int allocationsPerStep;
  private Phase phase = Phase.IDLE;
  private long startAt;
  private int swept;
  private int sweepEnd;

  RealtimeCollector(CellSpace space, Roots roots, Sizing sizing) {
    super(space, roots, sizing, firstCapacity(sizing));
    allocationsPerStep =
        sizing.small()
            ? SMALL_ALLOCATIONS_PER_STEP
            : Math.clamp(sizing.limit() / 64, 1, MOST_ALLOCATIONS_PER_STEP);
    marker.reset();
    planNextCycle();
  }

  private static int firstCapacity(Sizing sizing) {
    long affordable = Runtime.getRuntime().maxMemory() / 4 / Heap.CELL_BYTES;
    long reserved = Math.min(sizing.mostCapacity(), Math.min(affordable, MOST_RESERVED));
    return sizing.small() || sizing.stress() ? sizing.firstCapacity() : (int) reserved;
  }

  @Override
  public void afterFilling(int address, long car, long cdr) {
    if (phase == Phase.MARKING) {
      markNew(address, car, cdr);
    }
  }

  @Override
  public void afterFilling(int address, int cells) {
    for (int cell = address; phase == Phase.MARKING && cell < address + 2 * cells; cell += 2) {
      markNew(cell, space.words()[cell], space.words()[cell + 1]);
    }
  }

  @Override
  public void beforeStore(int address, long old, long value) {
    if (phase == Phase.MARKING) {
      shade(old, value);
    }
  }

  @Override
  public void allow(long cells) {
    long untilStep = phase == Phase.IDLE ? Math.max(1, startAt - inUse) : allocationsPerStep;
    super.allow(Math.min(cells, untilStep));
  }

  @Override
  public boolean beginFreeingObjects() {
    startAt = 0;
    return true;
  }

  @Override
  public Outcome collectSome() {
    boolean finished = false;
    if (phase == Phase.IDLE && inUse >= startAt) {
      space.announce("A collection starts: the cells that the roots point to are marked.");
      marker.restart();
      roots.beginTracing(marker);
      phase = Phase.MARKING;
    } else if (phase == Phase.MARKING) {
      finished = markSome();
    }
    if (phase == Phase.SWEEPING) {
      sweepSome();
    }
    return available() == 0 ? Outcome.NOT_ENOUGH : finished ? Outcome.ALL : Outcome.STEP;
  }

  /** For when the program has outrun the steps, or asks for it. */
  @Override
  public void collectAll() {
    space.announce("No room is left, so the program waits for all the marking.");
    roots.abandonTracing();
    marker.reset();
    roots.traceAll(marker);

    space.announce("Sweep: every cell without a mark goes on the free list.");
    beginSweep();
    sweep(0, frontier);
    growIfCrowded();
    marker.reset();
    phase = Phase.IDLE;
    planNextCycle();
  }

  /** Returns whether marking is over. */
  private boolean markSome() {
    space.announce("A step of marking: a few more cells, and then the program goes on.");
    if (!marker.scan((long) SCANS_PER_ALLOCATION * allocationsPerStep)
        || roots.traceMarkedObjects(marker)) {
      return false;
    }
    roots.finishTracing(marker);
    beginSweep();
    swept = 0;
    sweepEnd = frontier;
    phase = Phase.SWEEPING;
    planNextCycle();
    return true;
  }

  private void sweepSome() {
    space.announce("A step of sweeping: a few unmarked cells go on the free list.");
    do {
      int end = (int) Math.min(sweepEnd, swept + 2L * SWEEPS_PER_ALLOCATION * allocationsPerStep);
      sweep(swept, end);
      swept = end;
    } while (swept < sweepEnd && available() < allocationsPerStep);
    phase = swept < sweepEnd ? Phase.SWEEPING : Phase.IDLE;
  }

  /** Early enough for marking to end before the room does. */
  private void planNextCycle() {
    long room = Math.min(sizing.limit(), space.capacity()) - inUse;
    startAt = inUse + Math.min(room / 2, Math.max(LEAST_GARBAGE, inUse));
  }

  @TruffleBoundary
  private void markNew(int address, long car, long cdr) {
    marker.mark(address);
    shade(car, cdr);
  }

  @TruffleBoundary
  private void shade(long one, long other) {
    marker.trace(one);
    marker.trace(other);
  }
}
