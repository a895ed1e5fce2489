package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiled Common Lisp gives the right value, for what it has seen and for what it has not. */
class CommonCompilationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (+ (* x x) (/ x 2))                 | 1.5d0    | 3.0d0    | 2          | 5
          (+ (* x x) (/ x 2))                 | 1.5d0    | 3.0d0    | 1d30       | 1.0000000000000001d60
          (+ (* x 2d0) (car (list x)))        | 1.5d0    | 4.5d0    | 1/2        | 1.5d0
          (< (* x x) 4d0)                     | 1.5d0    | T        | 2.5        | NIL
          (- (* x x) (/ x 2.0))               | 1.5      | 1.5      | 3          | 7.5
          (- (* x x) (/ x 2.0))               | 1.5      | 1.5      | 1e30       | :FAILED
          (/ (+ x x) (- x 1.0))               | 2.0      | 4.0      | 1.0        | :FAILED
          (* (- x x) -1.0)                    | 2.0      | 0.0      | 2          | 0
          (+ (* x x) 1)                       | #c(1d0 2d0) | #C(-2.0d0 4.0d0) | #c(1 2) | #C(-2 4)
          (* x #c(0 1))                       | #c(1 2)  | #C(-2 1) | #c(0 4294967296) | -4294967296
          (/ #c(2.0 4.0) x)                   | 2        | #C(1.0 2.0) | #c(0.0 0.0) | :FAILED
          (* x #c(1d0 2d0))                   | 2d0      | #C(2.0d0 4.0d0) | 1d300 | #C(1.0d300 2.0d300)
          (abs (- x (complex (realpart x) 1d0))) | #c(1d0 3d0) | 2.0d0 | 5       | 1.0d0
          (sqrt x)                            | 4d0      | 2.0d0    | -4d0       | #C(0.0d0 2.0d0)
          (acos x)                            | 1.0      | 0.0      | 2.0        | #C(0.0 1.316958)
          (list (= x 1) (eql x #c(1 2)))      | #c(1 2)  | (NIL T)  | #c(1.0 0.0) | (T NIL)
          (typep x '(or (mod 4) (simple-array t (2)))) | #(a b) | T | "ab"      | NIL
          (typep x 'pair)                     | '(1 . 2) | T        | '(1 . 256) | NIL
          (aref x 1)                          | #(a b)   | B        | "ab"       | #\\b
          (aref x 1)                          | #(a b)   | B        | #(a)       | :FAILED
          (aref x 1)                          | #(a b)   | B        | #2a((a b)) | :FAILED
          (aref #(a b) x)                     | 1        | B        | -1         | :FAILED
          (aref #(a b) x)                     | 1        | B        | 4294967296 | :FAILED
          (aref #2a((a b) (c d)) 0 x)         | 1        | B        | 2          | :FAILED
          (progn (setf (aref *v* 0) x) *v*)   | 1        | #(1)     | (list 1)   | #((1))
          (setf (aref x 0) 2)                 | *v*      | 2        | (make-array 1 :element-type 'bit) | :FAILED
          (point-y x)                         | (make-point :y 2) | 2 | (make-spot :y 3) | 3
          (point-y x)                         | (make-point :y 2) | 2 | (lambda () *v*)  | :FAILED
          (string x)                          | 'ab      | "AB"     | :cd        | "CD"
          (values (gethash x *table*))        | 1        | ONE      | (list "a") | LIST
          (position #\\b x :from-end t :end 3) | "abbb"  | 2        | '(#\\b 1 2) | 0
          (count-if #'evenp x :start 1)       | '(2 4 5) | 1        | #(2 4 6)   | 2
          (sort (copy-seq x) #'< :key #'-)    | '(1 3 2) | (3 2 1)  | #(1 2)     | #(2 1)
          (catch 'out (list (leave x)))       | 1        | (1)      | nil        | LEFT
          (catch 'out (list (leave x)))       | nil      | LEFT     | 1          | (1)
          (block b (each (lambda (n) (when (> n x) (return-from b n))))) | 1 | 2 | 5 | (1 2 3)
          (dotimes (i 5 'all) (and (> i 1) (= i x) (return i)))          | 3 | 3 | 7 | ALL
          (prog () a (when (> (incf x) 5) (go c)) b (go a) c (return x)) | 0 | 6 | 8 | 9
          (ping x)                            | 40       | PING     | 1000001    | PONG
          """)
  void bothValuesAreRight(String body, String usual, String value, String odd, String oddValue) {
    List<String> options = new ArrayList<>(Lisp.EAGERLY_COMPILED);
    options.addAll(List.of("engine.TraceCompilation=true", "engine.CompileOnly=HOT,LEAVE,PING"));
    options.add("dialect=common");
    try (Lisp lisp = new Lisp("", options)) {
      lisp.run(
          """
          (defstruct point x y)
          (defstruct (spot (:include point)) colour)
          (deftype pair () '(cons bit (unsigned-byte 8)))
          (defvar *v* (vector 0))
          (defvar *table* (make-hash-table :test #'equal))
          (setf (gethash 1 *table*) 'one (gethash '("a") *table*) 'list)
          (defun leave (x) (or x (throw 'out 'left)))
          (defun each (f) (mapc f '(1 2 3)))
          (defun ping (n) (if (= n 0) 'ping (pong (- n 1))))
          (defun pong (n) (if (= n 0) 'pong (ping (- n 1))))
          (defun try (x) (handler-case (hot x) (error () :failed)))
          (defun heat (x) (dotimes (i 30 (try x)) (try x)))
          """);
      assertThat(lisp.value("(defun hot (x) " + body + ") (heat " + usual + ")")).isEqualTo(value);
      assertThat(lisp.log()).containsPattern("opt done.* HOT ");
      assertThat(lisp.value("(try " + odd + ")")).isEqualTo(oddValue);
      assertThat(lisp.value("(try " + usual + ")")).isEqualTo(value);
    }
  }
}
