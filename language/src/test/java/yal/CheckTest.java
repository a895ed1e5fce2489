package yal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --check}. In the programs, ~ stands for a line end. */
class CheckTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      common | (defun f (a)~  (if a 1 2 3))                          | 2:3: error F2: too many arguments: IF
      common | (defun f () (lenght nil))                             | 1:13: error A9: undefined function LENGHT. Did you mean LENGTH?
      common | (defun f () (g 1)) (defun g (a b &optional c) a)      | 1:13: error F3: too few arguments: G takes at least 2
      common | (defun f () (cons 1))                                 | 1:13: error F3
      common | (defun f () (mapcar #'nope nil))                      | 1:21: error A9: undefined function NOPE
      common | (labels ((a () (b)) (b (x) x)) (a))                   | 1:16: error F3
      common | (defmacro m (x) `(nope ,x)) (defun f () (m 1))        | 1:41: error A9: undefined function NOPE
      common | (defmacro m (x) x) (defun f () (m))                   | 1:32: error
      common | (defstruct p x) (defun f (p) (p-y p))                 | 1:30: error A9: undefined function P-Y
      common | (defun f () (dolist x (print x)))                     | 1:13: error
      common | (defun f x x) (f 1)                                   | 1:1: error
      common | (defvar *v* (car))                                    | 1:13: error F3
      common | (defun f (x) (cond (null x) (list 1)))                | 1:21: error A8: unbound variable NULL
      common | (g)~(defun f (x)~  (let ((y 1)~    y))~(defun g () 1) | 3:14: error R4
      common | (load (quote))                                        | 1:7: error F3
      yal    | (DE F (A)~  (IF A))                                   | 2:3: error F3: too few arguments: IF
      yal    | (DE G () (H 1 2)) (DE H (X) X)                        | 1:10: error F2: too many arguments: H takes 1
      yal    | (DE G (L) (MAPCAR L (FUNCTION NOPE)))                 | 1:31: error A9: undefined function NOPE
      yal    | (DE G () `(A ,(NOPE) (B)))                            | 1:15: error A9: undefined function NOPE
      yal    | (DE G (N) (N + 1))                                    | 1:11: error A9
      yal    | (DE G () ((LAMBDA (X) X)))                            | 1:10: error F3
      yal    | (DEFINE '((G (LAMBDA () (PROG () L (CAR) (GO L))))))  | 1:36: error F3
      lisp15 | DEFINE (((G (LAMBDA (X) (COND X)))))                  | 1:25: error: a clause of COND
      lisp15 | DEFINE (((G (LAMBDA (X) X))))~G (1 2)                 | 2:1: error F2
      lisp15 | DEFINE (((G (LAMBDA (X) (MAPCAR X X)))))              | 1:25: error A9: undefined function MAPCAR
      mexpr  | g[x] = cons[x]                                        | 1:8: error F3
      mexpr  | g[x] = nope[x]                                        | 1:8: error A9: undefined function NOPE
      hyper  | #twice[X] = X;~#g[X] = cond[X : twcie[X]];            | 2:18: error A9: undefined function twcie. Did you mean twice?
      hyper  | #g[X] = Y;                                            | 1:9: error R3
      """)
  void aMistakeIsListedOnceAtItsPlace(String dialect, String program, String finding) {
    try (Lisp lisp = Lisp.ofDialect(dialect, "")) {
      assertThat(lisp.check(program.replace('~', '\n')))
          .singleElement()
          .asString()
          .startsWith("test:" + finding);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      common | (print 1) (defvar *v* (print 2)) (defconstant +c+ (print 3)) (list #.(print 4)) (exit 3)
      common | (defun f () (m (a b))) (defmacro m (x) `',x)
      common | (let ((n 0)) (defun next () (incf n))) (next)
      common | (defmacro def (name) `(defun ,name () 1)) (def one) (one)
      common | (setf (symbol-function 'g) #'car) (g nil)
      common | (defun (setf g) (v x) (list v x)) (setf (g 1) 2)
      common | (defun f (x) x) (f 1) (defun f (x y) (list x y)) (f 1 2)
      common | (defvar *t* (make-hash-table)) (defmacro m (k) (gethash k *t*)) (m 1)
      common | (defstruct p x) (p-x #S(p :x 1)) (defun f (list) (cond (list 1)))
      yal    | (PRINT 1) (EXIT 3)
      yal    | (EVAL (LIST 'DE 'MADE NIL 1)) (MADE)
      yal    | (DE USE () (G 1)) (DE WITH (G) (USE))
      yal    | (DE G () (Q (1 2) (NOPE))) (DF Q (L A) L)
      yal    | (DEFMACRO DEF (N) `(DE ,N () 1)) (DEF ONE) (ONE)
      yal    | (PUTPROP 'G '(LAMBDA () 1) 'EXPR) (G) ((COND (T 'QUOTE)) (NOPE))
      yal    | ((LABEL R (LAMBDA (X) (SELECT X (1 (R 2)) (R 1)))) 1)
      lisp15 | PRINT ((1 2)) ARRAY (((A (2) LIST))) A (0) DEFLIST (((Q (LAMBDA (L A) L))) FEXPR) Q (1 2 3)
      mexpr  | g[x; f] = [null[x] → NIL; T → f[x]]
      hyper  | #g[X] = "nope[X]; g[other[a]];
      """)
  void aSoundProgramIsNotRunAndRaisesNoAlarm(String dialect, String program) {
    try (Lisp lisp = Lisp.ofDialect(dialect, "")) {
      assertThat(lisp.check(program)).isEmpty();
      assertThat(lisp.takeOutput()).isEmpty();
    }
  }
}
