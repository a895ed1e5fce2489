package yal.heap;

/** Decides where new cells go, and takes back the ones that the {@link Roots} do not reach. */
public interface Collector {
  /** False when it is time to collect. Runs in compiled code. */
  boolean hasRoom();

  /** The address of an unused cell, when there is room. Runs in compiled code. */
  int allocate();

  /** The write barrier: the word at {@code address} goes from {@code old} to {@code value}. */
  void beforeStore(int address, long old, long value);

  /** Frees what can be freed cheaply. Returns false, having done nothing, if that is nothing. */
  boolean collectSome();

  /** Frees every unreachable cell and object. */
  void collectAll();

  /** Lets at most {@code cells} allocations succeed before the next collection. */
  void allow(long cells);

  /** The cells that have been allocated and not freed. */
  long cellsInUse();
}
