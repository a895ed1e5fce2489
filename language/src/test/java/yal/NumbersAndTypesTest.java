package yal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where common's complex numbers and types follow the standard more closely than CLISP does. */
class NumbersAndTypesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (list (complex 0 1.5) (complex 1.5) #c(1.0 2d0))  | (#C(0.0 1.5) #C(1.5 0.0) #C(1.0d0 2.0d0))
          (list (sqrt -2) (log -1))                         | (#C(0.0 1.4142135) #C(0.0 3.1415927))
          (atan #c(0 2))                                    | #C(-1.5707964 0.54930615)
          (atan #c(0 -2))                                   | #C(1.5707964 -0.54930615)
          (atanh -2)                                        | #C(-0.54930615 -1.5707964)
          (atan (* -1d0 0d0) -1d0)                          | 3.141592653589793d0
          (/ #c(1d300 1d300) #c(1d300 1d300))               | #C(1.0d0 0.0d0)
          (list (round (abs (sqrt #c(1d308 1d308))) 1d151)) | (1189)
          (tanh #c(500d0 0d0))                              | #C(1.0d0 0.0d0)
          (log (/ (expt 10 400)))                           | -921.03406
          (handler-case (log 2 1) (division-by-zero () 'no))              | NO
          (list (subtypep '(rational 1 1) 'integer))                      | (T)
          (list (subtypep '(single-float (1.0) (1.0000001)) nil))         | (T)
          (list (subtypep '(single-float (0.99999994) (1.0000001)) nil))  | (NIL)
          (list (subtypep '(cons (or cons bit)) '(or (cons cons) (cons bit))))        | (T)
          (list (subtypep '(cons bit bit) '(or (cons (eql 0)) (cons t (eql 0)))))     | (NIL)
          (list (subtypep '(complex bit) '(member #c(0 1) #c(1 1))))                  | (T)
          (multiple-value-list (subtypep '(eql a) '(satisfies evenp)))                | (NIL NIL)
          (deftype tree () '(or null (cons tree tree))) (typep '(() (())) 'tree)      | T
          """)
  void theValueIs(String forms, String value) {
    try (Lisp lisp = Lisp.ofDialect("common", "")) {
      assertThat(lisp.value(forms)).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (< #c(1 2) 1)                        | #C(1 2) is not a real number
          '#c(1 a)                             | a list of two real numbers must follow #C
          (expt #c(3/5 4/5) (expt 10 30))      | an integer may have at most
          (typep 1 '(mod 0))                   | 0 is not of type (INTEGER 1)
          (typep nil '(list integer))          | (LIST INTEGER) is not a type
          (upgraded-complex-part-type 'symbol) | SYMBOL is not a type of real numbers
          """)
  void theErrorSays(String form, String message) {
    try (Lisp lisp = Lisp.ofDialect("common", "")) {
      assertThat(lisp.run(form)).contains(message);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(SQRT -4)", "(EXPT -4 0.5)"})
  void yalHasNoComplexNumbers(String form) {
    try (Lisp lisp = new Lisp()) {
      assertThat(lisp.run(form)).contains("-4 is negative");
    }
  }
}
