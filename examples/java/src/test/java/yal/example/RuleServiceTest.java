package yal.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.graalvm.polyglot.Engine;
import org.junit.jupiter.api.Test;
import yal.host.Engines;

class RuleServiceTest {
  private static final int THREADS = 4;
  private static final Limits LIMITS = new Limits(50_000, 300, Duration.ofSeconds(3));

  private static final Map<String, String> BAD_RULES =
      Map.of(
          "(lambda (facts) (labels ((f () (1+ (f)))) (f)))", "nested too deeply",
          "(lambda (facts) (loop collect facts))", "the heap is full",
          "(lambda (facts) (let ((x '(1))) (dotimes (i 60 x) (setq x (list x x)))))",
              "the heap is full",
          "(lambda (facts) (open \"pom.xml\"))", "not allowed",
          "(lambda (facts) (car 'a)", "R4");

  @Test
  void badRulesGetTheirErrorsAndGoodOnesTheirAnswersInBoundedMemory() throws Exception {
    try (Engine engine = Engines.create();
        RuleService service = new RuleService(engine, THREADS, LIMITS);
        ExecutorService threads = Executors.newFixedThreadPool(THREADS + 2)) {
      round(service, threads);
      long settled = memoryInUse();
      round(service, threads);
      round(service, threads);
      // These rounds make hundreds of contexts, so keeping them would take over 100 MB.
      assertTrue(memoryInUse() - settled < 40_000_000);
    }
  }

  @Test
  void aRuleThatIsUsedOftenIsCompiled() throws Exception {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    String rule =
        "(defun twice (n) (* 2 n)) (lambda (facts) (loop for i below 20000 sum (twice i)))";
    try (Engine engine =
            Engines.create(
                settings ->
                    settings
                        .option("engine.TraceCompilation", "true")
                        .option("engine.BackgroundCompilation", "false")
                        .logHandler(log));
        RuleService service =
            new RuleService(engine, 1, new Limits(50_000, 300, Duration.ofMinutes(2)))) {
      assertEquals(399_980_000, service.evaluate(rule, Map.of()));
    }
    assertTrue(log.toString(StandardCharsets.UTF_8).matches("(?s).*opt done[^\n]* TWICE .*"));
  }

  private static void round(RuleService service, ExecutorService threads) throws Exception {
    List<Callable<Void>> requests = new ArrayList<>();
    requests.add(() -> refused(service, "(lambda (facts) (loop))", "took longer than"));
    for (int i = 0; i < 20; i++) {
      BAD_RULES.forEach((rule, error) -> requests.add(() -> refused(service, rule, error)));
      for (int factor = 0; factor < 6; factor++) {
        String rule =
            "(lambda (f) (vector (* %d (gethash \"n\" f)) (evenp (gethash \"n\" f))))"
                .formatted(factor);
        Map<String, Object> facts = Map.of("n", i);
        List<Object> answer = List.of(factor * i, i % 2 == 0);
        requests.add(
            () -> {
              assertEquals(answer, service.evaluate(rule, facts));
              return null;
            });
      }
    }
    for (Future<Void> request : threads.invokeAll(requests)) {
      request.get();
    }
  }

  private static Void refused(RuleService service, String rule, String error) {
    String message =
        assertThrows(RuleException.class, () -> service.evaluate(rule, Map.of())).getMessage();
    assertTrue(message.contains(error), rule + ": " + message);
    return null;
  }

  private static long memoryInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
