package yal.launcher;

/**
 * Work that a run will need, done on a second core while the first builds Truffle's engine. A
 * dialect's class makes its registry of builtins when it is initialized, and needs no engine for it.
 */
final class HeadStart {
  private HeadStart() {}

  static void prepare(Dialect dialect) {
    String name =
        switch (dialect) {
          case YAL -> "yal.library.Yal";
          case LISP15, MEXPR -> "yal.lisp15.Lisp15";
          case COMMON -> "yal.common.Common";
          case HYPER -> "yal.HyperOptions";
        };
    try {
      Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("the language is missing from the module path", e);
    }
  }
}
