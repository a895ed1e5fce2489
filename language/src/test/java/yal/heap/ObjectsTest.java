package yal.heap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import yal.Lisp;
import yal.heap.gc.CollectorKind;

/** Structures, closures, vectors, strings and tables live in the heap, as cells do. */
class ObjectsTest {
  private static final String MAKERS =
      """
      (defstruct wide a b c d e f g)
      (defvar *makers*
        (list (lambda (n) (make-wide :a (list n) :g n))
              (lambda (n) (let ((kept (list n))) (lambda () kept)))
              (lambda (n) (vector 0 (list n)))
              (lambda (n) (format nil "~d" n))
              (lambda (n) (+ n (expt 2 70)))
              (lambda (n) (let ((table (make-hash-table))) (setf (gethash 'n table) (list n)) table))))
      (defun number-in (thing)
        (etypecase thing
          (wide (car (wide-a thing)))
          (function (car (funcall thing)))
          (string (parse-integer thing))
          (vector (car (aref thing 1)))
          (integer (- thing (expt 2 70)))
          (hash-table (car (gethash 'n thing)))))
      (defun churn (count)
        (let ((old (make-array 50)) (holder (make-wide)))
          (dotimes (n count)
            (setf (aref old (mod n 50)) (funcall (nth (mod n 6) *makers*) n))
            (when (= (mod n 7) 0) (setf (wide-c holder) (aref old (mod n 50)))))
          (list (- (* 50 count) (reduce #'+ old :key #'number-in)) (number-in (wide-c holder)))))
      """;

  @ParameterizedTest
  @EnumSource
  void youngObjectsSurviveInOldOnesAndTheRestAreFreed(CollectorKind kind) {
    try (Lisp lisp = common(kind, "heap=20000")) {
      assertThat(lisp.value(MAKERS + "(churn 49000)")).isEqualTo("(1275 48993)");
    }
    try (Lisp lisp = common(kind, "gc-stress=true")) {
      assertThat(lisp.value(MAKERS + "(churn 70)")).isEqualTo("(1275 63)");
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachKindCountsAgainstTheLimit(CollectorKind kind) {
    try (Lisp lisp = common(kind, "heap=20000")) {
      lisp.run(MAKERS);
      for (int maker = 0; maker < 6; maker++) {
        String fill =
            "(let ((all (make-array 20000))) (dotimes (n %d) (setf (aref all n) (funcall (nth %d *makers*) n))))";
        assertThat(lisp.value(fill.formatted(20000, maker))).contains("the heap is full");
        assertThat(lisp.value(fill.formatted(100, maker))).isEqualTo("NIL");
      }
    }
  }

  private static Lisp common(CollectorKind kind, String option) {
    String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return new Lisp("dialect=common", "gc=" + name, option);
  }
}
