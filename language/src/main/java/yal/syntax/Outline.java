package yal.syntax;

/** Hears where the brackets and blanks of a value are, as offsets in its text. */
public interface Outline {
  /** The {@code opening} has just been written. */
  void open(int at, String opening, String closing, boolean isColumn);

  void blank(int at);

  /** The closing bracket is about to be written. */
  void close(int at);
}
