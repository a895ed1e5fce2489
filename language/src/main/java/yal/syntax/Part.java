package yal.syntax;

import java.util.List;

/**
 * A piece of the printed form of a value that is no plain list, such as a vector or a structure.
 */
public sealed interface Part {
  /** A value, which is printed in its turn. */
  record Value(long word) implements Part {}

  /** Text as it stands. */
  record Literal(String text) implements Part {}

  /**
   * Parts with blanks between them.
   *
   * @param isColumn whether each part gets a line of its own if they do not all fit on one
   */
  record Group(String open, List<? extends Part> parts, String close, boolean isColumn)
      implements Part {
    public Group(String open, List<? extends Part> parts, String close) {
      this(open, parts, close, false);
    }
  }
}
