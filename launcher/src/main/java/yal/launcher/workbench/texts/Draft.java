package yal.launcher.workbench.texts;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of the user's texts with its choices, and its stored form. docs/workbench.md describes that.
 */
public record Draft(String dialect, String collector, String text) {
  private static final String FORMAT = "yal-workbench 1";
  private static final Pattern HEADER =
      Pattern.compile(FORMAT + " dialect=([a-z0-9]+) collector=([a-z-]+)\r?\n");

  /** Empty unless the content is of this version of the format. */
  static Optional<Draft> parse(String content) {
    Matcher header = HEADER.matcher(content);
    return header.lookingAt()
        ? Optional.of(new Draft(header.group(1), header.group(2), content.substring(header.end())))
        : Optional.empty();
  }

  String stored() {
    return FORMAT + " dialect=" + dialect + " collector=" + collector + "\n" + text;
  }
}
