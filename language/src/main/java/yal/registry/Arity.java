package yal.registry;

import yal.nodes.subr.Subr;

/** How many arguments a {@link Builtin} takes. */
public record Arity(int min, int max) {
  /** What follows this in {@link Builtin#takes} are the names of keywords. */
  public static final String KEY = "&key";

  public static Arity of(String takes) {
    int min = 0;
    int max = 0;
    for (String argument : words(takes)) {
      if (argument.equals(KEY)) {
        return new Arity(min, Subr.ANY);
      }
      boolean any = argument.endsWith("...");
      min += any || argument.startsWith("[") ? 0 : 1;
      max = any || max == Subr.ANY ? Subr.ANY : max + 1;
    }
    return new Arity(min, max);
  }

  public static String[] words(String text) {
    return text.isEmpty() ? new String[0] : text.split(" ", -1);
  }
}
