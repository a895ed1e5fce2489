package yal.syntax;

/**
 * Has parts of a value left out of its text, to be written later by code that may collect. None of
 * this may allocate a cell.
 */
public interface Guide extends Outline {
  /** How many lists are open around the whole value. */
  int level();

  /** False if there are none, or it sees to their labels itself. */
  boolean seeksCycles();

  /** Whether it takes this part, which stands at that offset within so many lists. */
  boolean takes(long part, int at, int level);

  /** Whether the rest of a list is to be written after a dot. Asked once for each cell. */
  boolean endsList(long rest);
}
