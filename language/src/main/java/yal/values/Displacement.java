package yal.values;

import org.jspecify.annotations.Nullable;

/** Where the elements of an array are that has none of its own: in the target, from the offset. */
public record Displacement(@Nullable Indexed target, int offset) {
  /** That of an array whose element type is NIL, and whose elements are nowhere. */
  public static final Displacement NOWHERE = new Displacement(null, 0);

  /** A run of elements in the array that really holds them. */
  public record Run(Indexed holder, int start) {}

  /**
   * Follows the chain of targets each time, since ADJUST-ARRAY may have changed any of them.
   *
   * @param count how many elements are needed, which is at least one
   */
  public static Run find(Indexed array, int start, int count) {
    Indexed holder = array;
    long at = start;
    for (Displacement next = array.displacement(); next != null; next = holder.displacement()) {
      if (next.target == null) {
        throw Fault.of("an array of the element type NIL can hold nothing");
      }
      holder = next.target;
      at += next.offset;
      if (at + count > holder.size()) {
        throw Fault.of("an array has become too short for one that is displaced to it");
      }
    }
    return new Run(holder, (int) at);
  }

  static boolean reaches(Indexed array) {
    try {
      find(array, 0, array.size());
      return true;
    } catch (Fault _) {
      return false;
    }
  }
}
