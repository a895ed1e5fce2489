package yal.heap;

import java.util.function.LongConsumer;

/** What a collector hands to the roots: it keeps a word alive, and gives its new address. */
public interface Tracer {
  /** One that is only shown the words, and changes none. */
  static Tracer visiting(LongConsumer visitor) {
    return new Tracer() {
      @Override
      public long trace(long word) {
        visitor.accept(word);
        return word;
      }

      @Override
      public void drain() {}

      @Override
      public long survivor(long cell) {
        return cell;
      }
    };
  }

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
