package yal.heap.gc;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import yal.heap.CellSpace;
import yal.heap.Collector;
import yal.heap.HeapWatcher;
import yal.heap.Roots;
import yal.heap.Word;

/**
 * What the collectors that move no cell have in common. Free cells are chained through their CDRs,
 * and those beyond the frontier have never been used. A record takes cells that follow one another
 * both in the chain and in the space.
 */
abstract class FreeListCollector implements Collector {
  private static final int END = -1;

  final CellSpace space;
  final Roots roots;
  final Sizing sizing;
  final Marker marker;
  long inUse;
  int frontier;

  private int first = END;
  private int listed;
  private long allowed;

  /** The free cell after which the search for a record's room goes on, or END for the start. */
  private int searched = END;

  /** Whether the search has stopped at a run that is long enough. */
  private boolean foundRun;

  /** How many cells were free when a record last found no room among them. */
  private int stranded;

  FreeListCollector(CellSpace space, Roots roots, Sizing sizing, int capacity) {
    this.space = space;
    this.roots = roots;
    this.sizing = sizing;
    space.setWords(new long[2 * capacity]);
    marker = new Marker(space, roots);
  }

  @Override
  public final boolean hasRoom() {
    return allowed > 0;
  }

  @Override
  public final int allocate() {
    allowed--;
    inUse++;
    int address = first;
    if (address == END) {
      address = frontier;
      frontier += 2;
    } else {
      first = next(address);
      listed--;
    }
    return address;
  }

  @Override
  @TruffleBoundary
  public final boolean hasRoom(int cells) {
    if (allowed < cells) {
      return false;
    }
    stranded = findRoom(cells) ? 0 : listed;
    return stranded == 0;
  }

  @Override
  @TruffleBoundary
  public final int allocate(int cells) {
    allowed -= cells;
    inUse += cells;
    if (!foundRun) {
      frontier += 2 * cells;
      return frontier - 2 * cells;
    }
    int address = searched == END ? first : next(searched);
    int rest = next(address + 2 * (cells - 1));
    if (searched == END) {
      first = rest;
    } else {
      space.words()[searched + 1] = Word.fixnum(rest);
    }
    listed -= cells;
    return address;
  }

  /** Scattered cells are made up for by a larger space, up to twice the usual most. */
  @Override
  public final boolean fit(int cells) {
    if (!findRoom(cells) || stranded > space.capacity() / 4) {
      space.growTo(Math.min(space.capacity() * 5L / 4 + cells, 2 * sizing.mostCapacity()));
      afterGrowing();
    }
    stranded = 0;
    return findRoom(cells);
  }

  /** The space may have grown in the middle of a collection. */
  void afterGrowing() {
    marker.marks.cover(space);
  }

  @Override
  public void allow(long cells) {
    allowed = Math.min(cells, available());
    if (allowed == 0 && cells > 0) {
      throw CellSpace.outOfMemory();
    }
  }

  @Override
  public final long cellsInUse() {
    return inUse;
  }

  final int available() {
    return listed + space.capacity() - frontier / 2;
  }

  final boolean isFree(int address) {
    return space.words()[address] == Word.POISON;
  }

  final void free(int address) {
    if (!isFree(address)) {
      space.tell(HeapWatcher.Event.FREED, address, 0);
    }
    space.words()[address] = Word.POISON;
    space.words()[address + 1] = Word.fixnum(first);
    first = address;
    searched = END;
    listed++;
  }

  /** A sweep makes the free list anew, from every cell that has no mark. */
  final void beginSweep() {
    first = END;
    searched = END;
    listed = 0;
    inUse = marker.count();
  }

  /** Sweeps downwards, so that the list leads upwards. Takes the marks off. */
  final void sweep(int from, int to) {
    for (int address = to - 2; address >= from; address -= 2) {
      if (marker.marks.has(address)) {
        marker.marks.unset(address);
        space.tell(HeapWatcher.Event.UNMARKED, address, 0);
      } else {
        free(address);
      }
    }
  }

  final void growIfCrowded() {
    space.growTo(sizing.capacityFor(inUse, space.capacity()));
  }

  private int next(int freeCell) {
    return (int) Word.fixnumValue(space.words()[freeCell + 1]);
  }

  /** Looks for so many neighbours in the free list, and then beyond the frontier. */
  private boolean findRoom(int cells) {
    searched = searched != END && isFree(searched) ? searched : END;
    int run = 0;
    for (int cell = searched == END ? first : next(searched); cell != END; cell = next(cell)) {
      if (++run == cells) {
        foundRun = true;
        return true;
      }
      if (next(cell) != cell + 2) {
        searched = cell;
        run = 0;
      }
    }
    foundRun = false;
    return space.capacity() - frontier / 2 >= cells;
  }
}
