package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@link ClispTest} cannot ask of the macros that are written in Java. */
class StandardMacroTest {
  private static Lisp common() {
    return new Lisp("", List.of("dialect=common", "gc-stress=true", "engine.Compilation=false"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      (let ((l (list 1))) (pushnew 2 l :test (progn (setq l (list 2 3)) #'=)))  | (2 3)
      (loop with x of-type double-float return x)                               | 0.0d0
      (defstruct (s (:constructor s (&optional (a 1 given)))) a given) (s 2)    | #S(S :A 2 :GIVEN T)
      (defstruct box p) (box-p (make-box :p 5))                                 | 5
      """)
  void theStandardCountsWhereClispDeparts(String forms, String value) {
    try (Lisp lisp = common()) {
      assertThat(lisp.value(forms)).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      (loop for x in nil for x in nil)         | LOOP binds the variable X twice
      (loop for x in nil colect x)             | LOOP has COLECT where a clause should be
      (loop for i from 9 to 1 by -1 collect i) | DOWNTO and ABOVE count down
      (loop repeat 2 collect 1 sum 2)          | cannot both COLLECT and SUM
      (dolist x)                               | X is not of the form (variable list [result])
      (push 1)                                 | PUSH takes 2 arguments and got 1
      (incf 5)                                 | 5 is not a place
      (defstruct (a (:size 1)))                | (:SIZE 1) is not an option of DEFSTRUCT
      (case 1 (t 2) (3 4))                     | must be the last
      """)
  void aMalformedUseIsAnErrorWhenItRuns(String form, String message) {
    try (Lisp lisp = common()) {
      assertThat(lisp.value("(defun f (run) (if run " + form + " 'spared)) (f nil)"))
          .isEqualTo("SPARED");
      assertThat(lisp.value("(f t)")).contains(message);
      assertThat(lisp.value("(handler-case (f t) (error () 'caught))")).isEqualTo("CAUGHT");
      assertThat(lisp.value("(handler-case (macroexpand '" + form + ") (error () 'caught))"))
          .isEqualTo("CAUGHT");
    }
  }

  @Test
  void theMacroFunctionExpandsUnderAnyName() {
    try (Lisp lisp = common()) {
      assertThat(lisp.value("(funcall (macro-function 'incf) '(incf n 2) nil)"))
          .isEqualTo("(SETQ N (+ N 2))");
      lisp.run("(setf (macro-function 'bump) (macro-function 'incf))");
      assertThat(lisp.value("(let ((c (list 1))) (symbol-macrolet ((n (car c))) (bump n)) c)"))
          .isEqualTo("(2)");
    }
  }

  @Test
  void anExpansionHasTheVeryCellsOfItsSubforms() {
    try (Lisp lisp = common()) {
      lisp.run(
          "(defun within (part tree) (or (eq part tree) (and (consp tree) (or (within part (car tree)) (within part (cdr tree))))))");
      assertThat(
              lisp.value(
                  "(let ((part (list 'f))) (loop for form in `((loop for x in ,part) (incf (car ,part)) (dolist (x l) ,part) (case 1 (2 ,part)))"
                      + " always (within part (macroexpand-1 form))))"))
          .isEqualTo("T");
    }
  }

  @Test
  void aProgramsMacroOrPlaceDoesNotReachTheLibrary() {
    try (Lisp lisp = common()) {
      lisp.run("(defmacro dolist (&rest parts) ''mine) (defun (setf car) (new cell) 'mine)");
      assertThat(
              lisp.value(
                  "(list (dolist) (setf (car (list 1)) 2) (union '(1) '(2)) (fill (list 1) 3))"))
          .isEqualTo("(MINE MINE (1 2) (3))");
    }
  }

  @Test
  void aFunctionMayComeBeforeThePlacesThatItUses() {
    try (Lisp lisp = common()) {
      lisp.run("(defun fill-in (l) (setf (head l) 1 (neck l) 2) l)");
      lisp.run("(defmacro head (l) `(car ,l)) (defsetf neck (l) (new) `(setf (cadr ,l) ,new))");
      assertThat(lisp.value("(fill-in (list 0 0))")).isEqualTo("(1 2)");
    }
  }
}
