package yal.heap;

/** What a collector hands to the roots: it keeps a word alive, and gives its new address. */
public interface Tracer {
  /** Keeps alive what {@code word} refers to, and returns the word to use from now on. */
  long trace(long word);

  /** Traces everything that the cells traced so far refer to. */
  void drain();

  /** The new word for a cell that has been found alive, else {@link Word#UNBOUND}. */
  long survivor(long cell);

  /** Whether a collection that is not a full one may free cells that have survived an earlier. */
  default boolean freesOldCells() {
    return false;
  }
}
