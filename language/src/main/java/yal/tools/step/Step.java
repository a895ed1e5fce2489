package yal.tools.step;

import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.syntax.Span;

/**
 * One step of a reduction.
 *
 * @param before the whole expression, with the part that is about to be reduced marked
 * @param after the same afterwards, with what that part has become marked
 * @param place where that part was written
 * @param value the value that the step has found, good until the next allocation, or else UNBOUND
 */
public record Step(
    Sort sort,
    String rule,
    Line before,
    Line after,
    Variables variables,
    @Nullable Span place,
    long value) {

  Step with(Line newBefore, Line newAfter) {
    return new Step(sort, rule, newBefore, newAfter, variables, place, value);
  }

  /** After an error, what follows the step is the message. */
  public enum Sort {
    START,
    REWRITE,
    ERROR
  }

  /** A text that is marked from {@code start} up to {@code end}. */
  public record Line(String text, int start, int end) {
    public static Line plain(String text) {
      return new Line(text, 0, 0);
    }
  }

  /**
   * The bindings where the step was taken.
   *
   * @param title what the dialect calls them; empty if it has none
   * @param summary all of them for the end of a line
   */
  public record Variables(String title, List<String> bindings, String summary) {
    public static final Variables NONE = new Variables("", List.of(), "");
  }
}
