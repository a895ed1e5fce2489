package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Graal compiles Lisp functions without a failure, and compiled code notices every change. */
class CompilationTest {
  private static final String HEAT = "(DE HEAT (N V) (IF (ZEROP N) V (HEAT (SUB1 N) (HOT))))";

  @Test
  void theProverCompiles() {
    try (Lisp lisp = compiling()) {
      assertThat(lisp.run("(LOAD \"" + Lisp.ROOT.resolve("examples/wang.yal") + "\")"))
          .doesNotContain("error");
      assertThat(lisp.log()).containsPattern("opt done.* REFUTE ").doesNotContain("opt failed");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (DE PART () 1) (DE HOT () (LIST (PART)))       | (DE PART () 2)                  | (1) | (2)
          (DE HOT () (LENGTH '(A)))                      | (DF LENGTH (S A) (CADAR S))     | 1   | (A)
          (DEFMACRO M () 1) (DE HOT () (M))              | (DEFMACRO M () 2)               | 1   | 2
          (DE HOT () (LET ((K 1)) K))                    | (CSET 'K 2)                     | 1   | 2
          (DE HOT () (ADD1 1))                           | (RPLACA (CADDR (GET 'HOT 'EXPR)) 'SUB1) | 2 | 0
          (SETQ K 1) (DE HOT () (ADD1 K))                | (SETQ K 4611686018427387903)    | 2   | 4611686018427387904
          (SETQ K 1) (DE HOT () (TIMES K 2))             | (SETQ K 1.25)                   | 2   | 2.5
          (SETQ K 1) (DE HOT () K)                       | (DE HEAT (K V) (HOT))           | 1   | 50
          (SETQ G 'CAR) (DE HOT () (G '(1 . 2)))         | (SETQ G (FUNCTION CDR))         | 1   | 2
          (SETQ G (FUNCTION CAR)) (DE HOT () (G '(1 . 2))) | (RPLACA (CDR G) 'CDR)          | 1   | 2
          (SETQ G (FUNCTION CAR)) (DE HOT () (G '(1 . 2))) | (RPLACA G 'PROG2) (SETQ CAR 0) (RPLACA (CDDR G) ''CDR) | 1 | 2
          (DE HOT () (CONS (LIST 1) (NULL 1)))           | (DE NULL (X) (RECLAIM) X)       | ((1)) | ((1) . 1)
          (DE HOT () (MAPCAR '(1) (LAMBDA (X) X)))       | (DF LAMBDA (S A) 'ADD1)         | (1) | (2)
          (DE PART () 0) (DE HOT () (LET ((K 1)) (PART) K)) | (DE PART () (SETQ K 2))      | 1   | 2
          (DE PART () 0) (DE HOT () (LET ((K 1)) (PART) K)) | (DF PART (S A) (RPLACD (CAR A) 2)) | 1 | 2
          (SETQ K 2) (DE PART () 0) (DE HOT () (LET ((K 1)) (PART) K)) | (DF PART (S A) (RPLACA (CAR A) 'J)) | 1 | 2
          """)
  void compiledCodeNoticesAChange(String setup, String change, String before, String after) {
    try (Lisp lisp = compiling()) {
      assertThat(lisp.value(HEAT + setup + "(HEAT 50 NIL)")).isEqualTo(before);
      assertThat(lisp.log()).containsPattern("opt done.* HOT ");
      assertThat(lisp.value(change + "(HEAT 50 NIL)")).isEqualTo(after);
    }
  }

  @Test
  void aLoopThatIsCompiledWhileItRunsNoticesThatTheStackHasGrown() {
    // An inlined call would notice for the loop.
    try (Lisp lisp = compiling("compiler.Inlining=false")) {
      lisp.run(
          """
          (DE DEEP (N) (IF (ZEROP N) 0 (ADD1 (DEEP (SUB1 N)))))
          (DE ASIDE (I) (DEEP (IF (EQUAL I 2000) 50000 0)))
          (DE SUM (I TOTAL)
            (WHILE (< I 4000) (ASIDE I) (SETQ TOTAL (PLUS TOTAL I)) (SETQ I (ADD1 I)))
            TOTAL)
          """);
      assertThat(lisp.value("(SUM 0 0)")).isEqualTo("7998000");
      assertThat(lisp.log()).containsPattern("opt done.*<OSR").doesNotContain("opt failed");
    }
  }

  /** Runs each form of the golden files often enough to have its builtins compiled. */
  @ParameterizedTest
  @CsvSource({"lists", "numbers", "control"})
  void builtinsCompileAndGiveTheSameValues(String name) throws IOException {
    Path file = Lisp.ROOT.resolve("language/src/test/resources/golden/" + name + ".yal");
    List<String> forms =
        Files.readAllLines(file).stream().filter(l -> l.startsWith("(LIST ")).toList();
    assertThat(forms).hasSizeGreaterThan(5);
    try (Lisp lisp = compiling()) {
      for (String form : forms) {
        String interpreted = lisp.value(HEAT + "(DE HOT () " + form + ") (HOT)");
        assertThat(lisp.value("(LET ((N 0) V) (WHILE (< (SETQ N (ADD1 N)) 14) (SETQ V (HOT))) V)"))
            .isEqualTo(interpreted)
            .startsWith("(");
      }
      assertThat(lisp.log()).containsPattern("opt done.* HOT ").doesNotContain("opt failed");
    }
  }

  private static Lisp compiling(String... more) {
    List<String> options = new ArrayList<>(Lisp.EAGERLY_COMPILED);
    options.addAll(List.of(more));
    options.add("engine.TraceCompilation=true");
    return new Lisp("", options);
  }
}
