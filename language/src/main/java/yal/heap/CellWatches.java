package yal.heap;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The watchers of each cell. One bit a cell spares RPLACA and RPLACD most lookups. */
final class CellWatches extends CellTable<CellWatcher> {
  private static final int ADDRESSES_PER_GROUP = 2 * Long.SIZE;

  private long[] groups = new long[0];

  boolean isWatched(long cell) {
    int address = Word.index(cell);
    int group = Integer.divideUnsigned(address, ADDRESSES_PER_GROUP);
    return group < groups.length && (groups[group] & bit(address)) != 0;
  }

  void add(long cell, CellWatcher watcher) {
    CellWatcher earlier = get(cell);
    if (earlier == null) {
      put(cell, watcher);
      flag(Word.index(cell));
    } else if (earlier instanceof Several several) {
      several.add(watcher);
    } else if (!earlier.equals(watcher)) {
      put(cell, new Several(earlier, watcher));
    }
  }

  @TruffleBoundary
  void fire(long cell) {
    CellWatcher watcher = get(cell);
    put(cell, null);
    unflag(Word.index(cell));
    if (watcher != null) {
      watcher.cellChanged();
    }
  }

  @Override
  public void afterTracing(Tracer tracer, boolean full) {
    if (full || tracer.freesOldCells()) {
      Arrays.fill(groups, 0);
    } else {
      forEachRecent((address, _) -> unflag(address));
    }
    super.afterTracing(tracer, full);
  }

  @Override
  boolean keep(int address, CellWatcher watcher, boolean full) {
    if (full && !watcher.isInterested()) {
      return false;
    }
    flag(address);
    return true;
  }

  private void flag(int address) {
    int group = address / ADDRESSES_PER_GROUP;
    if (group >= groups.length) {
      groups = Arrays.copyOf(groups, 2 * group + 1);
    }
    groups[group] |= bit(address);
  }

  private void unflag(int address) {
    groups[address / ADDRESSES_PER_GROUP] &= ~bit(address);
  }

  private static long bit(int address) {
    return 1L << Integer.divideUnsigned(address, 2);
  }

  /** Most cells have one watcher, and are spared a list. */
  private static final class Several implements CellWatcher {
    private final List<CellWatcher> watchers;

    Several(CellWatcher first, CellWatcher second) {
      watchers = new ArrayList<>(List.of(first, second));
    }

    void add(CellWatcher watcher) {
      if (!watchers.getLast().equals(watcher)) {
        watchers.add(watcher);
      }
    }

    @Override
    public void cellChanged() {
      watchers.forEach(CellWatcher::cellChanged);
    }

    @Override
    public boolean isInterested() {
      watchers.removeIf(watcher -> !watcher.isInterested());
      return !watchers.isEmpty();
    }
  }
}
