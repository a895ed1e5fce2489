package yal.syntax.advice;

import yal.syntax.Span;

/**
 * Where the indentation says that the brackets went wrong.
 *
 * @param missing how many closing brackets are missing there, or -1 if there is one too many
 */
public record BracketAdvice(Span place, int missing) {
  /** In one line. */
  public String sentence() {
    String line = "line " + place.line();
    return "By the indentation, "
        + (missing < 0
            ? line + " probably has a closing bracket too many."
            : missing == 1
                ? "a closing bracket is probably missing on " + line + "."
                : missing + " closing brackets are probably missing on " + line + ".");
  }

  /** For a report: with the place and the line itself. */
  public String paragraph() {
    return place.place() + ": " + sentence() + "\n" + place.excerpt("    ");
  }
}
