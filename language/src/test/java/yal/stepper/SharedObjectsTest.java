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

/** A step says that two texts are one object where the program can tell, and nowhere else. */
class SharedObjectsTest {
  private static final String DEFINITIONS =
      """
      (DEFUN CONSTANT () '(1))
      (DEFUN DOWN (N) (IF (ZEROP N) 0 (DOWN (- N 1))))
      (SETQ KEPT (LIST 'A (LIST 'B) 'C))
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          yal    | (LET ((X (LIST 1))) (EQ X X))                       | (LET ((SAME1 '(1))) (EQ SAME1 SAME1))
          yal    | (LET ((X '(1 2))) (EQ (CDR X) (CDR X)))             | (LET ((SAME1 '(2))) (EQ SAME1 (CDR (CONS 1 SAME1))))
          yal    | (LET ((X '(1))) (MEMQ X (LIST 'SAME1 X)))           | (LET ((SAME2 '(1))) (MEMQ SAME2 (LIST 'SAME1 SAME2)))
          yal    | (EQ (CADR KEPT) (CADR KEPT))                        | (LET ((SAME1 (CADR KEPT))) (EQ SAME1 (CADR KEPT)))
          yal    | (EQ (CONSTANT) (CONSTANT))                          | (LET ((SAME1 '(1))) (EQ SAME1 SAME1))
          yal    | (LET ((X "s")) (EQ X X))                            | (LET ((SAME1 "s")) (EQ SAME1 SAME1))
          yal    | (LET ((X (LAMBDA (Y) Y))) (EQUAL X X))              | (LET ((SAME1 (LAMBDA (Y) Y))) (EQUAL SAME1 SAME1))
          yal    | (LET ((X (LIST 1))) (RPLACA X 2) X)                 | (LET ((SAME1 '(1))) (PROGN (RPLACA SAME1 2) SAME1))
          yal    | (LET ((X '(1))) (EQUAL X (APPEND X X)))             | (EQUAL '(1) (APPEND '(1) '(1)))
          yal    | (LET ((X '(A))) (LIST (EQ X 'A) (EQ (CAR X) 'A)))   | (LIST (EQ '(A) 'A) (EQ (CAR '(A)) 'A))
          yal    | (CAR (CADR '`(,A)))                                 | '(UNQUOTE A)
          common | (let ((x (list 1))) (eq x x))                       | (EQ '#1=(1) '#1#)
          common | (let ((x '(1 2))) (ldiff x (cdr x)))                | (LDIFF '(1 . #1=(2)) '#1#)
          common | (let ((x '(1))) (count x (vector x)))               | (COUNT '#1=(1) #(#1#))
          common | (eq (cadr kept) (cadr kept))                        | (EQ '#.(CADR KEPT) (CADR KEPT))
          common | (let ((x (lambda () 1))) (equal x x))               | (EQUAL '#1=#.(LAMBDA () 1) '#1#)
          common | (let ((x '(1))) (catch x (throw x 2)))              | (CATCH '#1=(1) (THROW '#1# 2))
          common | (let ((x (list 1))) (setf (car x) 2) x)             | (PROGN (SETF (CAR '#1=(1)) 2) '#1#)
          common | (let ((x '(1))) (write-to-string (list x x) :circle t)) | (WRITE-TO-STRING '(#1=(1) #1#) :CIRCLE T)
          common | (let ((x '(1))) (find x (list x) :test #'equal))    | (FIND '(1) '((1)) :TEST #'EQUAL)
          common | (let ((x '(1))) (assoc 'a (list x x)))              | (ASSOC 'A '((1) (1)))
          common | (class-name (car (list (class-of 'a))))             | (CLASS-NAME (CLASS-OF 'A))
          """)
  void oneOfTheStepsIs(String dialect, String program, String step) {
    try (Lisp lisp = new Lisp("dialect=" + dialect, "gc-stress=true")) {
      lisp.run(DEFINITIONS);
      List<String> steps = stepsOf(lisp, program);
      assertThat(steps).contains(step);
      String value = lisp.run(program);
      steps.forEach(each -> assertThat(lisp.run(each)).as(each).isEqualTo(value));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yal", "common"})
  void aComparisonThatIsThousandsOfStepsAwayIsAllowedFor(String dialect) {
    try (Lisp lisp = new Lisp("dialect=" + dialect)) {
      lisp.run(DEFINITIONS);
      List<String> steps = stepsOf(lisp, "(LET ((X '(1))) (DOWN 600) (EQ X X))");
      assertThat(steps).hasSizeGreaterThan(2000);
      assertThat(lisp.run(steps.getFirst())).isEqualTo("T");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yal", "common"})
  void outputComesBetweenTheStepsAroundIt(String dialect) {
    try (Lisp lisp = new Lisp("dialect=" + dialect)) {
      assertThat(lisp.run("(STEP (LIST (CAR '(A)) (PRINC 'OUT)))").lines())
          .map(line -> line.replaceFirst("  ;.*", "").strip())
          .containsSubsequence("=> (LIST 'A (PRINC 'OUT))", "OUT", "=> (LIST 'A 'OUT)");
    }
  }

  @Test
  void thePageHasTheSameSteps(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("run.html");
    try (Lisp lisp = new Lisp("explain=" + page)) {
      lisp.run("(LET ((X (LIST 1))) (EQ X X))");
    }
    assertThat(Files.readString(page))
        .contains("(EQ SAME1 SAME1)")
        .doesNotContain("(EQ '(1) '(1))");
  }

  private static List<String> stepsOf(Lisp lisp, String program) {
    return lisp.run("(STEP " + program + ")")
        .lines()
        .filter(line -> line.startsWith("=> "))
        .map(line -> line.substring("=> ".length()).replaceFirst("  ;.*", "").strip())
        .toList();
  }
}
