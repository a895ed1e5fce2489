package yal.dialect.common.packages;

import java.util.Set;
import yal.values.Resources;

/** The 978 names of the package COMMON-LISP. They are read on first use, which most runs lack. */
public final class StandardNames {
  private static final Set<String> NAMES =
      Set.of(Resources.text(StandardNames.class, "standard-names.txt").strip().split("\\s+"));

  private StandardNames() {}

  public static boolean has(String name) {
    return NAMES.contains(name);
  }

  static Set<String> all() {
    return NAMES;
  }
}
