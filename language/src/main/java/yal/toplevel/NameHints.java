package yal.toplevel;

import yal.values.Symbol;

/** What a dialect can tell one who has used a name that is not defined. */
public interface NameHints {
  /**
   * The advice, or the empty string.
   *
   * @param asFunction whether it was used as a function, and not as a variable
   * @param isLocal whether a variable of that name is bound there
   */
  default String hintFor(Symbol name, boolean asFunction, boolean isLocal) {
    return "";
  }
}
