package yal.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code parse} refuses a broken source, whatever has been done with that source before. */
class ParseTest {
  private static final String COUNT = "(SETQ RUNS (+ RUNS 1))";

  @ParameterizedTest
  @CsvSource({
    "yal, (CAR '(1 2, true",
    "common, (CAR '(1 2, true",
    "yal, (A . B C), false",
    "common, (A . B C), false"
  })
  void onlyEvalRunsTheFormsBeforeABreak(String dialect, String ending, boolean isIncomplete) {
    Source broken = Source.create("yal", COUNT + ending);
    try (Engine engine = Engine.create();
        Context first = counting(engine, dialect);
        Context second = counting(engine, dialect)) {
      assertSyntaxError(() -> first.parse(broken), isIncomplete);
      assertThat(runs(first)).isZero();
      for (int evals = 1; evals <= 2; evals++) {
        for (Context context : List.of(first, second)) {
          assertSyntaxError(() -> context.eval(broken), isIncomplete);
          assertSyntaxError(() -> context.parse(broken), isIncomplete);
          assertThat(runs(context)).isEqualTo(evals);
        }
      }
    }
  }

  @Test
  void anErrorBeforeTheBreakDoesNotHideIt() {
    Source broken = Source.create("yal", "(ADD1 'A) (CAR");
    try (Context context = Context.create("yal")) {
      assertThat(failure(() -> context.eval(broken))).hasMessageContaining("I3");
      assertSyntaxError(() -> context.parse(broken), true);
    }
  }

  @Test
  void hyperlispIsRefusedToo() {
    Source broken = Source.create("hyperlisp", "eq[a, ");
    try (Context context = Context.create("hyperlisp")) {
      assertSyntaxError(() -> context.parse(broken), true);
      assertSyntaxError(() -> context.eval(broken), true);
      assertSyntaxError(() -> context.parse(broken), true);
    }
  }

  @Test
  void aSoundSourceRunsOnceForEachEvalAndExecute() {
    Source source = Source.create("yal", COUNT);
    try (Engine engine = Engine.create();
        Context context = counting(engine, "yal")) {
      Value unseen = context.parse("yal", COUNT + " 0");
      assertThat(context.eval(source).asInt()).isEqualTo(1);
      assertThat(context.eval(source).asInt()).isEqualTo(2);
      assertThat(context.parse(source).execute().asInt()).isEqualTo(3);
      unseen.execute();
      assertThat(runs(context)).isEqualTo(4);
    }
  }

  @Test
  void threadsThatMeetANewSourceTogetherRunItOnceEach() {
    List<Source> sources =
        IntStream.range(0, 100).mapToObj(i -> Source.create("yal", COUNT + i)).toList();
    try (Engine engine = Engine.create();
        Context context = counting(engine, "yal")) {
      Phaser together = new Phaser(2);
      Runnable evalAll =
          () ->
              sources.forEach(
                  source -> {
                    together.arriveAndAwaitAdvance();
                    context.eval(source);
                  });
      CompletableFuture<Void> other = CompletableFuture.runAsync(evalAll);
      evalAll.run();
      other.join();
      assertThat(runs(context)).isEqualTo(200);
    }
  }

  private static Context counting(Engine engine, String dialect) {
    Context context =
        Context.newBuilder("yal").engine(engine).option("yal.dialect", dialect).build();
    context.getBindings("yal").putMember("RUNS", 0);
    return context;
  }

  private static int runs(Context context) {
    return context.getBindings("yal").getMember("RUNS").asInt();
  }

  private static void assertSyntaxError(ThrowingCallable call, boolean isIncomplete) {
    PolyglotException error = failure(call);
    assertThat(error).isNotNull().matches(PolyglotException::isSyntaxError);
    assertThat(error.isIncompleteSource()).isEqualTo(isIncomplete);
  }

  private static PolyglotException failure(ThrowingCallable call) {
    return catchThrowableOfType(PolyglotException.class, call);
  }
}
