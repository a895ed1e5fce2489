package yal.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;

/** The packaged language, through nothing but the polyglot API. */
class EmbeddingTest {
  @Test
  void aSourceHasTheValueOfItsLastForm() {
    try (Context context = Context.create("yal")) {
      assertThat(context.eval("yal", "(DE DOUBLE (X) (+ X X)) (DOUBLE 21)").asInt()).isEqualTo(42);
    }
  }

  @Test
  void anUnclosedFormIsAnIncompleteSource() {
    try (Context context = Context.create("yal")) {
      PolyglotException error = failure(context, "1\n (CAR");
      assertThat(error.isSyntaxError() && error.isIncompleteSource()).isTrue();
      assertThat(error.getSourceLocation().getStartLine()).isEqualTo(2);
    }
  }

  @Test
  void aDefaultContextHasNoFiles() {
    try (Context context = Context.create("yal")) {
      assertThat(failure(context, "(LOAD \"pom.xml\")")).hasMessageContaining("not allowed");
    }
  }

  private static PolyglotException failure(Context context, String source) {
    return catchThrowableOfType(PolyglotException.class, () -> context.eval("yal", source));
  }
}
