package yal.dialect.common.text.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The control strings that FORMAT has met lately, parsed. */
final class ControlStrings {
  /** The bound on their length in all, since they do not count against the heap. */
  private static final int MOST_CHARACTERS = 16_000;

  private final Map<String, List<Directive>> parsed = new HashMap<>();
  private int characters;

  List<Directive> parse(String control) {
    List<Directive> directives = parsed.get(control);
    if (directives != null) {
      return directives;
    }
    directives = Directive.parse(control);
    if (control.length() <= MOST_CHARACTERS) {
      if (characters + control.length() > MOST_CHARACTERS) {
        parsed.clear();
        characters = 0;
      }
      parsed.put(control, directives);
      characters += control.length();
    }
    return directives;
  }
}
