package yal.launcher;

import yal.launcher.language.DialectChoice;

/** Work that a run will need, done on a second core while the first builds Truffle's engine. */
final class HeadStart {
  private HeadStart() {}

  static void prepare(DialectChoice dialect) {
    startJvmci();
    makeRegistry(dialect);
  }

  /** JVMCI is the interface through which Graal sees the Java VM. */
  private static void startJvmci() {
    try {
      Class.forName("jdk.vm.ci.runtime.JVMCI").getMethod("getRuntime").invoke(null);
    } catch (ReflectiveOperationException _) {
      // This VM does not offer it to us. Truffle starts it itself, or says why it cannot.
    }
  }

  /** A dialect's class makes its registry of builtins when it is initialized. */
  private static void makeRegistry(DialectChoice dialect) {
    String name =
        switch (dialect) {
          case YAL -> "yal.dialect.Yal";
          case LISP15, MEXPR -> "yal.dialect.lisp15.Lisp15";
          case COMMON -> "yal.dialect.common.Common";
          case HYPER -> "yal.HyperOptions";
        };
    try {
      Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("the language is missing from the module path", e);
    }
  }
}
