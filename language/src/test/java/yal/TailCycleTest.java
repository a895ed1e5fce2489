package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Functions that call one another in tail position run as one loop, and no program can tell. */
class TailCycleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (DE F (N) (IF (= N 0) 'F (G (- N 1)))) (DE G (N) (IF (= N 0) 'G (F (- N 1)))) (F 2001) | G
          (DE F (N) (IF (= N 0) M (G (- N 1)))) (DE G (M) (F M)) (F 2000) | 0
          (DE F (A) (IF (= A 0) (LIST B C) (G A))) (DE G (B) (H (- B 1))) (DE H (C) (F C)) (F 2000) | (1 0)
          (DE F (N) (IF (= N 0) K (LET ((K (* N 2))) (G (- N 1))))) (DE G (N) (F N)) (F 2000) | 2
          (DE F (N) (COND ((= N 0) (LIST X Y)) ((ODDP N) (G N)) (T (H N)))) (DE G (X) (F (- X 1))) (DE H (Y) (F (- Y 1))) (F 2000) | (1 2)
          (DE F (N L) (IF (= N 0) ((CADR L)) (G N (CONS (FUNCTION (LAMBDA () N)) L)))) (DE G (N L) (F (- N 1) L)) (F 200 NIL) | 2
          (DF NAMES (S A) (MAPCAR A 'CAR)) (DE F (N) (IF (= N 0) (NAMES) (G N))) (DE G (M) (F (- M 1))) (F 2000) | (N M)
          (DE F (N) (IF (= N 0) 0 (G N))) (DE G (N) (IF (ODDP N) (F (- N 1)) (+ N (F (- N 1))))) (F 200) | 10100
          (DE F (N) (COND ((= N 9) (DE G (N) N))) (G (- N 1))) (DE G (N) (F N)) (F 2000) | 8
          """)
  void theValueIsThatOfRealCalls(String program, String value) {
    // The statistics count every frame, and so turn the loops off.
    for (String option : List.of("stats=true", "gc-stress=false", "gc-stress=true")) {
      try (Lisp lisp = new Lisp(option)) {
        assertThat(lisp.value(program)).as(option).isEqualTo(value);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (labels ((f (n) (if (= n 0) k (g n 1))) (g (n by) (f (- n by)))) (f 100000)) | 7
          (labels ((f (n) (if (= n 0) (values 1 2) (g n))) (g (n) (f (- n 1)))) (multiple-value-list (f 500))) | (1 2)
          (labels ((f (n l) (if (= n 0) (funcall (cadr l)) (g n (cons (lambda () n) l)))) (g (n l) (f (- n 1) l))) (f 200 nil)) | 2
          """)
  void localFunctionsOfCommonLispLoopToo(String form, String value) {
    try (Lisp lisp = new Lisp("dialect=common", "max-depth=100")) {
      assertThat(lisp.value("(let ((k 7)) " + form + ")")).isEqualTo(value);
    }
  }
}
