package yal.tools.step.identity;

import java.util.HashMap;
import java.util.Map;

/**
 * A builtin that can tell an object from a copy of it.
 *
 * @param isOfItem whether each comparison is with its first argument, as in MEMBER
 */
public record Comparer(Identity.Test test, boolean isOfItem) {
  /** By name, from lines such as {@code EQL item: MEMBER ASSOC} and {@code EQL any: UNION}. */
  public static Map<String, Comparer> table(String lines) {
    Map<String, Comparer> table = new HashMap<>();
    for (String line : lines.lines().toList()) {
      String[] words = line.split(":? ", -1);
      Comparer comparer = new Comparer(Identity.Test.valueOf(words[0]), words[1].equals("item"));
      for (int i = 2; i < words.length; i++) {
        table.put(words[i], comparer);
      }
    }
    return Map.copyOf(table);
  }
}
