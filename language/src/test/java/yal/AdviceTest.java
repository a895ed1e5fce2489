package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a report says was probably meant. In the programs, ~ stands for a line end. */
class AdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      (length (7 8 9))                   | For the list itself, write '(7 8 9).
      (length (red green))               | write '(red green).
      (length ((1 2) (3 4)))             | write '((1 2) (3 4)).
      (4 * 5)                            | The operator goes first: (* 4 5).
      (let ((n 1)) (n - 1 - 2))          | The operator goes first: (- n 1 2).
      ((twice 1) + 2)                    | The operator goes first: (+ (twice 1) 2).
      (1 + 2 * 3)                        | each operation has its own brackets
      (twice(4))                         | brackets too many. Write (twice 4).
      (let ((n 1)) (twice (n)))          | brackets too many. Write (twice n).
      (max(4 5))                         | brackets too many. Write (max 4 5).
      ((twice 4))                        | brackets too many. Write (twice 4).
      (if t ((twice 1) (twice 2)) 0)     | write (PROGN (twice 1) (twice 2)).
      twice(4)                           | The function goes inside the brackets: (TWICE ...).
      (let (n 4) n)                      | too few. Each binding is a list of its own: (let ((n 4)) ...).
      (let ((m 1) n 4) n)                | (let ((m 1) (n 4)) ...).
      (let ((m 1 n 4)) n)                | (let ((m 1) (n 4)) ...).
      (let (n (twice 2)) (+ n 1))        | (let ((n (twice 2))) ...).
      (let ((n 1)) (cond (< n 0) 7))     | too few. Each clause is a list of a test and its value: (cond ((< n 0) 7) ...).
      (cond (atom 1) (twice 2))          | (cond ((atom 1) (twice 2)) ...).
      (cond (nil 1) t 2)                 | (cond ... (t 2) ...).
      """)
  void aSlipIsNamed(String form, String advice) {
    for (String dialect : List.of("yal", "common")) {
      assertThat(
              report(
                  dialect,
                  "(defun twice (x) (+ x x))~(defun f ()~"
                      + form
                      + ")~"
                      + (form.startsWith("(") ? "(f)" : form)))
          .as(dialect)
          .contains(advice);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      lisp15 | LENGTH (7 8 9)                               | To pass one list, write LENGTH ((7 8 9)).
      lisp15 | (LAMBDA () (LENGTH (7 8 9))) ()              | write '(7 8 9).
      lisp15 | (LAMBDA (N) (N * 2)) (1)                     | The operator goes first: (TIMES N 2).
      lisp15 | (LAMBDA (N) (ADD1(N))) (1)                   | Write (ADD1 N).
      lisp15 | (LAMBDA (N) ((ADD1 N))) (1)                  | Write (ADD1 N).
      lisp15 | (LAMBDA (N) (COND (ZEROP N) 7)) (1)          | (COND ((ZEROP N) 7) ...).
      mexpr  | add1(4)                                      | go in square brackets
      common | (defun f (g) (list (g 1))) (f #'car)         | (FUNCALL G ...)
      """)
  void otherDialectsHaveTheirOwnAdvice(String dialect, String program, String advice) {
    assertThat(report(dialect, program)).contains(advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(list (missing 3))",
        "(let ((n 1)) (list (missing n)))",
        "(let (m n) (+ m n))",
        "(car 5)"
      })
  void otherMistakesAreNotTakenForSlips(String form) {
    for (String dialect : List.of("yal", "common")) {
      assertThat(report(dialect, form))
          .contains("error")
          .doesNotContain("brackets", "quoted", "operator");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      ignoreLeadingAndTrailingWhitespace = false,
      textBlock =
          """
      common|(defun f (x)~  (let ((y (* x 2))~    (+ y 1)))~~(f 1)|a closing bracket is probably missing on line 2.
      common|(defun f (x)~  (if (= x 0~      ")"~      #\\)))|a closing bracket is probably missing on line 2.
      common|(defun f (x)~  (list x~        x)~(defun g () 1)|a closing bracket is probably missing on line 3.
      common|(defun f (x)~  (cond ((= x 0) (list 1~        (t 2)))|2 closing brackets are probably missing on line 2.
      common|(defun f (l)~  (mapc (lambda (x)~    (print x))~        l)~  (print (car l)~  l)|missing on line 5.
      common|(defun f (x)~  (let ((y 1)))~    (+ x y)))|line 2 probably has a closing bracket too many.
      common|(defun f (x)~  (print x))~  (+ x 1))|line 2 probably has a closing bracket too many.
      yal|(DE F (X)~\t(COND ((NULL X) 0~\t      (T 1)))|missing on line 2.
      yal|(DE G (X) (LIST (CAR X]~(DE F (X)~  (COND ((NULL X) 0))~        (T 1)))|line 3 probably has a closing bracket too many.
      lisp15|DEFINE ((~(F (LAMBDA (X)~  (CAR X))~(G (LAMBDA (X)~  (CDR X)))~))|missing on line 3.
      lisp15|TEST~DEFINE ((~  (F (LAMBDA (X) (CAR X))~  (G (LAMBDA (X) X))))~STOP)))|missing on line 3.
      mexpr|f[x] = [null[x] → car[x;~        T → x]~f[NIL]|missing on line 1.
      mexpr|f[x] = list[car[x]]~            cdr[x]]|line 1 probably has a closing bracket too many.
      hyper|#f[X] = cond[eq[X : 0;~             "1 : X];~f[1];|missing on line 1.
      hyper|#f[X] = cond[eq[X] : f[X]];~             "1 : 0];~f[1];|line 1 probably has a closing bracket too many.
      """)
  void theIndentationShowsWhereABracketWentWrong(String dialect, String program, String advice) {
    assertThat(report(dialect, program)).contains(advice);
  }

  @Test
  void withoutIndentationThereIsNoGuess() {
    assertThat(report("common", "(defun f (x)~(let ((y 1)~(print y)~(print x)~y))"))
        .contains("never closed")
        .doesNotContain("indentation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      common @ true  @ #| a #| b |# ( |# 1
      common @ false @ #| a #| b |# c
      common @ true  @ (list #\\( "(" '|(|) ; (
      common @ true  @ #.(error "not evaluated")
      common @ false @ 1 '
      common @ true  @ 1)
      yal    @ true  @ (LIST (LIST 1]
      yal    @ false @ (LIST "a)
      lisp15 @ true  @ CAR (([)) ; (
      lisp15 @ false @ CAR (($$/)/)
      mexpr  @ true  @ f[x] ; [
      mexpr  @ false @ f[x] =
      mexpr  @ false @ f[x y
      hyper  @ true  @ eq[a, b] % (
      hyper  @ false @ eq[a,
      """)
  void theReaderSaysWhetherAnEntryIsComplete(String dialect, boolean isComplete, String entry) {
    try (Lisp lisp = Lisp.ofDialect(dialect, "")) {
      assertThat(lisp.isComplete(entry)).isEqualTo(isComplete);
    }
  }

  private static String report(String dialect, String program) {
    try (Lisp lisp = Lisp.ofDialect(dialect, program.replace('~', '\n'))) {
      return lisp.listen();
    }
  }
}
