package yal.host;

import java.util.Map;
import java.util.function.Consumer;
import org.graalvm.polyglot.Engine;

/** Makes polyglot engines that compile Lisp as the {@code yal} command does. */
public final class Engines {
  /**
   * Graal's options for inlining. Lisp functions are small and recursive, so its own budgets make
   * code that is too large to be fast.
   */
  public static final Map<String, String> INLINING =
      Map.of(
          "compiler.InliningExpansionBudget", "2000",
          "compiler.InliningInliningBudget", "2000",
          "compiler.InliningRecursionDepth", "4");

  private Engines() {}

  /** An engine with the {@link #INLINING} options, or without them if the JVM has no Graal. */
  public static Engine create() {
    return create(_ -> {});
  }

  /** The same with further settings, which win over those options. They may be applied twice. */
  public static Engine create(Consumer<Engine.Builder> settings) {
    try {
      return build(Engine.newBuilder().allowExperimentalOptions(true).options(INLINING), settings);
    } catch (IllegalArgumentException refused) {
      // No Graal, or a sandbox. A mistake in the settings is thrown again here.
      return build(Engine.newBuilder(), settings);
    }
  }

  private static Engine build(Engine.Builder builder, Consumer<Engine.Builder> settings) {
    settings.accept(builder);
    return builder.build();
  }
}
