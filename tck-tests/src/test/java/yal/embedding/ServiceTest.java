package yal.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.SandboxPolicy;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** What a service needs: a sandbox, and threads. */
class ServiceTest {

  @Test
  void theConstrainedSandboxAllowsTheLimitsAndNoPage() {
    try (Context context =
        constrained()
            .option("yal.heap", "1k")
            .option("yal.max-depth", "9")
            .option("yal.dialect", "common")
            .build()) {
      assertThatThrownBy(() -> context.eval("yal", "(make-list 2000)"))
          .hasMessageContaining("the heap is full");
    }
    assertThatThrownBy(() -> constrained().option("yal.explain", "run.html").build())
        .hasMessageContaining("yal.explain");
  }

  @Test
  void threadsTakeTurnsInOneContext() throws Exception {
    try (Context context = Context.newBuilder("yal").option("yal.heap", "5k").build();
        ExecutorService threads = Executors.newFixedThreadPool(4)) {
      Value count =
          context.eval("yal", "(SETQ N 0) (LAMBDA (X) (SETQ N (ADD1 N)) (LIST X (LIST X)))");
      Callable<Integer> calls =
          () -> {
            int sum = 0;
            for (int i = 0; i < 2000; i++) {
              sum += count.execute(i).getArrayElement(1).getMember("car").asInt();
            }
            return sum;
          };
      List<Future<Integer>> sums =
          threads.invokeAll(Stream.generate(() -> calls).limit(4).toList());
      for (Future<Integer> sum : sums) {
        assertThat(sum.get()).isEqualTo(1_999_000);
      }
      assertThat(context.eval("yal", "N").asInt()).isEqualTo(8000);
    }
  }

  private static Context.Builder constrained() {
    return Context.newBuilder("yal")
        .sandbox(SandboxPolicy.CONSTRAINED)
        .in(InputStream.nullInputStream())
        .out(new ByteArrayOutputStream())
        .err(new ByteArrayOutputStream());
  }
}
