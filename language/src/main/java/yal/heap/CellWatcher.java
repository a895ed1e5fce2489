package yal.heap;

/**
 * Is told when RPLACA or RPLACD changes a cell, as the nodes that were built from that cell must
 * be.
 */
public interface CellWatcher {
  /** Called after the change, which ends the watch on that cell. Must not allocate cells. */
  void cellChanged();

  /** Asked during a full collection, after marking. False ends all of this watcher's watches. */
  boolean isInterested();
}
