package yal.launcher;

import java.lang.reflect.Proxy;
import java.util.List;
import yal.launcher.language.DialectChoice;

/**
 * Work that a run will need, done on a second core while the first builds Truffle's engine. It is
 * in the order in which the first core asks for it.
 */
final class HeadStart {
  /** Java generates a class for each of these when Truffle first reads one. */
  private static final List<String> ANNOTATIONS =
      List.of(
          "dsl.GeneratedBy",
          "TruffleLanguage$Registration",
          "instrumentation.ProvidedTags",
          "instrumentation.TruffleInstrument$Registration",
          "CompilerDirectives$CompilationFinal",
          "nodes.Node$Child",
          "nodes.Node$Children",
          "nodes.DenyReplace",
          "nodes.NodeInfo");

  private HeadStart() {}

  static void prepare(DialectChoice dialect) {
    startJvmci();
    try {
      generateAnnotationClasses();
      for (String name : registriesOf(dialect)) {
        Class.forName(name);
      }
    } catch (ClassNotFoundException e) {
      throw new LinkageError("the language is missing from this Java runtime", e);
    }
  }

  /** JVMCI is the interface through which Graal sees the Java VM. */
  private static void startJvmci() {
    try {
      Class.forName("jdk.vm.ci.runtime.JVMCI").getMethod("getRuntime").invoke(null);
    } catch (ReflectiveOperationException _) {
      // This VM does not offer it to us. Truffle starts it itself, or says why it cannot.
    }
  }

  private static void generateAnnotationClasses() throws ClassNotFoundException {
    ClassLoader loader = HeadStart.class.getClassLoader();
    for (String name : ANNOTATIONS) {
      Class<?>[] type = {Class.forName("com.oracle.truffle.api." + name, false, loader)};
      Object _ = Proxy.newProxyInstance(loader, type, (_, _, _) -> name);
    }
  }

  /** These classes make their registries of builtins when they are initialized. */
  private static List<String> registriesOf(DialectChoice dialect) {
    return switch (dialect) {
      case YAL -> List.of("yal.dialect.Yal");
      case LISP15, MEXPR -> List.of("yal.dialect.lisp15.Lisp15");
      // It has CAR, + and their kin from YAL.
      case COMMON -> List.of("yal.dialect.common.Common", "yal.dialect.Yal");
      case HYPER -> List.of("yal.HyperOptions");
    };
  }
}
