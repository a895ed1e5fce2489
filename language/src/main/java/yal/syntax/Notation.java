package yal.syntax;

import org.jspecify.annotations.Nullable;

/** How a dialect writes its values. None of this may allocate a cell. */
public interface Notation {
  /** A name as PRINT writes it. */
  default String ofName(String name) {
    return Tokenizer.isPlainName(name) ? name : Printer.enclosed('|', name);
  }

  default String ofFloat(double value) {
    return Double.toString(value);
  }

  /** The text of an atom that is written otherwise than in YAL, or else null. */
  default @Nullable String ofAtom(long word, boolean readably) {
    return null;
  }

  /** The parts of a value that has some and is not written as a list, or else null. */
  default Part.@Nullable Group groupOf(long word) {
    return null;
  }

  /** Whether the program says how the value is written. Where none can run, this notation does. */
  default boolean hasPrinter(long word) {
    return false;
  }

  /** Whether a part that occurs twice gets a label even if it lies on no cycle. */
  default boolean labelsSharing() {
    return false;
  }

  /** Whether an atom without parts gets such a label too. */
  default boolean hasIdentity(long atom) {
    return false;
  }

  /** How many elements of a list are written. */
  default int longestList() {
    return Integer.MAX_VALUE;
  }

  /** How many levels of lists are written. */
  default int deepestList() {
    return Integer.MAX_VALUE;
  }
}
