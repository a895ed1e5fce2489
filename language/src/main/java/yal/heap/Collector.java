package yal.heap;

import java.util.List;

/** Decides where new cells go, and takes back the ones that the {@link Roots} do not reach. */
public interface Collector {
  /** What came of {@link #collectSome}. */
  enum Outcome {
    /** Too little or nothing: only a full collection will do. */
    NOT_ENOUGH,
    /** A part of a collection that is not over yet. */
    STEP,
    /** Some cells have been freed, and no objects but young ones. */
    SOME,
    /** A collection of cells and objects has come to its end. */
    ALL
  }

  /** False when it is time to collect. Runs in compiled code. */
  boolean hasRoom();

  /** The address of an unused cell, when there is room. Runs in compiled code. */
  int allocate();

  /** {@link #hasRoom} for a record of so many cells, which must be neighbours. */
  boolean hasRoom(int cells);

  /** The address of the first of those cells, once {@code hasRoom} or {@link #fit} has said yes. */
  int allocate(int cells);

  /**
   * Right after a collection: finds room for a record, or grows the space for it. False if that
   * takes a full collection first, or cannot be done.
   */
  boolean fit(int cells);

  /** The new record at {@code address} has got all its words. Runs in compiled code. */
  default void afterFilling(int address, int cells) {}

  /** The new cell at {@code address} has got its halves. Runs in compiled code. */
  default void afterFilling(int address, long car, long cdr) {}

  /** The write barrier: the word at {@code address} goes from {@code old} to {@code value}. */
  default void beforeStore(int address, long old, long value) {}

  /** Makes room for so many cells by taking more of Java's memory, if no collection is due yet. */
  default boolean extend(int cells) {
    return false;
  }

  /** Does what can be done cheaply. */
  default Outcome collectSome() {
    return Outcome.NOT_ENOUGH;
  }

  /** Whether {@link #collectSome} frees the young objects that are dead. */
  default boolean isGenerational() {
    return false;
  }

  /** Asks that {@link #collectSome} work towards freeing objects. False if it never does. */
  default boolean beginFreeingObjects() {
    return false;
  }

  /** Frees every unreachable cell and object. */
  void collectAll();

  /**
   * Lets at most {@code cells} allocations succeed before the next collection. If none can, allows
   * none and throws {@link HeapFullException}.
   */
  void allow(long cells);

  /** The cells that have been allocated and not freed. */
  long cellsInUse();

  /** Further lines for {@code --stats}. */
  default List<String> report() {
    return List.of();
  }
}
