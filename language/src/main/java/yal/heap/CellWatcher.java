package yal.heap;

/** Something that was worked out from cells, and must be told when one of them is changed. */
public interface CellWatcher {
  /** Called after the change, which ends the watch on that cell. Must not allocate cells. */
  void cellChanged();

  /** Asked during a full collection, after marking. False ends all of this watcher's watches. */
  boolean isInterested();
}
