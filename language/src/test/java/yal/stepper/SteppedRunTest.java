package yal.stepper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yal.Lisp;

/** The stepper evaluates by rules of its own, so a stepped program must be seen to do the same. */
class SteppedRunTest {
  private static final Path RESOURCES = Lisp.ROOT.resolve("language/src/test/resources");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "yal, golden/control.yal",
    "yal, golden/functions.yal",
    "yal, golden/lists.yal",
    "yal, golden/symbols.yal",
    "common, clisp/forms/conditions.lisp",
    "common, clisp/forms/loop-order.lisp",
    "common, clisp/forms/macros.lisp",
    "common, clisp/forms/places.lisp"
  })
  void aSteppedFilePrintsTheSame(String dialect, String name) throws IOException {
    String program = Files.readString(RESOURCES.resolve(name));
    String stepped = Lisp.transcript(program, List.of("dialect=" + dialect, "step=true"));
    assertThat(stepped).contains("\n=> ");
    assertThat(withoutSteps(stepped))
        .isEqualTo(withoutSteps(Lisp.transcript(program, List.of("dialect=" + dialect))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          yal    | (DE UP (N) (IF (ZEROP N) 0 (ADD1 (UP (SUB1 N))))) (UP 3000)                      | 3000
          yal    | (DE END (N) (IF (> N 3000) (RETURN N))) (PROG ((N 0)) L (END (SETQ N (1+ N))) (GO L)) | 3001
          yal    | (LET ((I 0) (L NIL)) (WHILE (< I 3000) (SETQ I (1+ I) L (CONS I L))) (LENGTH (MAPCAR L 'ADD1))) | 3000
          common | (labels ((down (n) (if (zerop n) 'done (down (1- n))))) (down 9000))            | DONE
          common | (loop for i from 1 when (> i 3000) return (mapcar (lambda (x) (+ x i)) '(1)))    | (3002)
          """)
  void aRunGoesOnWhenThePageIsFull(String dialect, String program, String value)
      throws IOException {
    Path page = folder.resolve("run.html");
    try (Lisp lisp = new Lisp("dialect=" + dialect, "explain=" + page, "max-depth=5000")) {
      assertThat(lisp.value(program)).isEqualTo(value);
    }
    assertThat(Files.readString(page)).contains("\"cutAt\":2000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"yal", "common"})
  void aDeepRecursionIsCutAndThenStopped(String dialect) {
    try (Lisp lisp = new Lisp("dialect=" + dialect, "max-depth=60")) {
      List<String> lines =
          lisp.run("(DEFUN DEEP (N) (LIST (DEEP N))) (STEP (DEEP 1))").lines().toList();
      assertThat(lines.get(30)).doesNotContain("…");
      assertThat(lines.get(55)).startsWith("=> … (LIST (LIST ").contains("(DEEP 1)");
      assertThat(lines.getLast())
          .isEqualTo("error G2: calls are nested too deeply: the limit is 60");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yal", "common"})
  void aCircularValueIsCut(String dialect) {
    try (Lisp lisp = new Lisp("dialect=" + dialect)) {
      assertThat(lisp.run("(STEP (LET ((L (LIST 1))) (CADR (RPLACD L L))))"))
          .contains("1 1 …)")
          .endsWith("\n1");
    }
  }

  @Test
  void aValueThatCannotBePrintedDoesNotStopTheRun() {
    try (Lisp lisp = new Lisp("dialect=common")) {
      assertThat(lisp.value("(step (length (make-array 2 :element-type nil)))")).isEqualTo("2");
    }
  }

  @Test
  void hyperlispIsSteppedByAnOptionToo() {
    try (Lisp lisp = Lisp.hyperlisp("", "step=true")) {
      assertThat(
              lisp.run("#twice[X] = \"(X, X); twice(eq[a, a]);")
                  .lines()
                  .map(line -> line.replaceAll(" +", " ")))
          .containsExactly(
              "twice",
              " twice(eq[a, a])",
              "=> twice(\"1) % eq",
              "=> \"(1, 1) % the definition of twice",
              "(1, 1)");
    }
  }

  /** A step starts a fresh line, and an error of a stepped form may name another place. */
  private static String withoutSteps(String transcript) {
    return transcript
        .replaceAll("(?m)^(=> |  ).*", "")
        .replaceAll("<stdin>:\\d+:\\d+", "")
        .replaceAll("\\s", "");
  }
}
