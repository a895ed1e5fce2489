package yal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;

class SourceOptionsTest {
  private static Source discarding(String language, String text) {
    return Source.newBuilder(language, text, "text")
        .option(language + ".discard-value", "true")
        .buildLiteral();
  }

  @Test
  void aSourceThatDiscardsItsValueStillRunsAndFails() {
    try (Context context = Context.create("yal")) {
      assertThat(context.eval(discarding("yal", "(DE F () 7) (F)")).asBoolean()).isTrue();
      assertThat(context.eval("yal", "(DE F () 7) (F)").asInt()).isEqualTo(7);
      context.eval(discarding("yal", "(DE F () 8)"));
      assertThat(context.eval("yal", "(F)").asInt()).isEqualTo(8);
      assertThatThrownBy(() -> context.eval(discarding("yal", "(CAR 1)")))
          .isInstanceOf(PolyglotException.class)
          .hasMessageContaining("CAR");
    }
  }

  @Test
  void hyperlispHasTheOptionToo() {
    try (Context context = Context.create("hyperlisp")) {
      assertThat(context.eval("hyperlisp", "#same[X] = X; same[1];").isBoolean()).isFalse();
      assertThat(context.eval(discarding("hyperlisp", "#same[X] = X; same[1];")).asBoolean())
          .isTrue();
    }
  }
}
