package yal.launcher;

import org.graalvm.polyglot.Context;
import yal.host.Engines;

/** Gives Graal the {@link Engines#INLINING} options. */
final class InliningBudget {

  private InliningBudget() {}

  /**
   * Uses system properties, because the user's options win over those and they can be withdrawn.
   */
  static Context buildWith(Context.Builder builder) {
    System.setProperty("polyglot.engine.AllowExperimentalOptions", "true");
    Engines.INLINING.forEach(
        (option, value) -> System.getProperties().putIfAbsent("polyglot." + option, value));
    try {
      return builder.build();
    } catch (IllegalArgumentException perhapsNoCompiler) {
      if (!String.valueOf(perhapsNoCompiler.getMessage()).contains("compiler.Inlining")) {
        throw perhapsNoCompiler;
      }
      Engines.INLINING.keySet().forEach(option -> System.clearProperty("polyglot." + option));
      return builder.build();
    }
  }
}
