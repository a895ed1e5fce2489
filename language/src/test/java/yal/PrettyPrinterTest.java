package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pretty printer, where CLISP's is no oracle, and the uses of a program's own printers. */
class PrettyPrinterTest {
  private static final String BOX =
      """
      (defclass box () ((item :initarg :item :accessor item)))
      (defmethod print-object ((b box) out) (format out "[~s]" (item b)))
      (defun box (item) (make-instance 'box :item item))
      """;

  /** A slash stands for a newline. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          20 | (format t "~@<aaa ~_bbb ~_ccc~:>")                    | aaa bbb ccc
          10 | (format t "~@<aaa ~_bbb ~_ccc~:>")                    | aaa/bbb/ccc
          10 | (format t "~@<aaa ~:_bbb ~:_ccc~:>")                  | aaa bbb/ccc
          10 | (format t "x ~@<aaa bbb ~(CCC ~a~)~:@>" 'ddd)         | x aaa bbb/  ccc ddd
          10 | (format t "~:<~a ~:I~a ~_~a~:>" '(if test then))      | (IF TEST/    THEN)
          10 | (format t "~:<~a~1I ~_~a ~_~a~:>" '(if test then))    | (IF/  TEST/  THEN)
          40 | (format t "~@<; ~@;a~%b~:@_c~:>")                     | ; a/; b/; c
          40 | (format t "x~@<a~4:Tb~8Tc~:>")                        | xa   b  c
          40 | (format t "~:<~@{~a~^ ~}~:>" '(1 2 . 3))              | (1 2 . 3)
          12 | (pprint-tabular nil '(a bb c dd e) t nil 4)           | (A   BB/ C   DD  E)
          12 | (let ((*print-miser-width* 12)) (format t "~@<aaaaaaa ~2I~@_bbbbbbb~:>")) | aaaaaaa/bbbbbbb
          12 | (let ((*print-lines* 2)) (pprint-fill nil '#1=(ab . #1#))) | (AB AB AB/ AB AB ..)
          12 | (write '(100 200 300 400 500 600) :lines 1)           | (100 200 ..)
          12 | (let ((*print-readably* t) (*print-lines* 1)) (princ '(100 200 300))) | (100 200 ..)
          40 | (let ((*print-circle* t)) (format t "~:<~@{~a~^ ~}~:>" '(x . #1=(y . #1#)))) | (X . #1=(Y . #1#))
          12 | (let ((*print-pretty* nil)) (pprint-linear nil '(aaaaaa bbbbbb))) | (AAAAAA BBBBBB)
          """)
  void aBlockIsLaidOutAsTheStandardSays(int margin, String form, String lines) {
    try (Lisp lisp = new Lisp("dialect=common", "gc-stress=true")) {
      lisp.run("(defun text () (with-output-to-string (*standard-output*) " + form + "))");
      assertThat(
              lisp.value(
                  "(let ((*print-right-margin* "
                      + margin
                      + ")) (substitute #\\/ #\\Newline (text)))"))
          .isEqualTo('"' + lines + '"');
    }
  }

  /** A table with an entry that never applies sends every list through the other layout. */
  @Test
  void listsAreFoldedAlikeWithAndWithoutTheProgram() {
    try (Lisp lisp = new Lisp("dialect=common")) {
      assertThat(
              lisp.value(
                  """
                  (defun tree (n)
                    (if (< n 2)
                        (expt 10 (mod (* 7 (incf *gensym-counter*)) 5))
                        (let ((parts (loop for i from 1 to (min n 5) collect (tree (floor n (1+ i))))))
                          (case (mod n 5)
                            (0 (coerce parts 'vector))
                            (1 (list 'quote parts))
                            (2 (make-array '(2 1) :initial-element parts))
                            (t (append parts (if (oddp n) 'tail)))))))
                  (let ((table (copy-pprint-dispatch nil)))
                    (set-pprint-dispatch 'package 'print 0 table)
                    (loop for n from 2 to 40
                          for value = (tree n)
                          count (loop for margin from 10 to 50 by 8
                                      always (string= (write-to-string value :right-margin margin)
                                                      (write-to-string value :right-margin margin
                                                                             :pprint-dispatch table)))))
                  """))
          .isEqualTo("39");
    }
  }

  @Test
  void messagesAndTraceUseAProgramsPrinter() {
    String forms = "(+ 1 (box 2))\n(defun f (x) (values x 3))\n(trace f)\n(f (box 4))";
    assertThat(Lisp.transcript(BOX + forms, List.of("dialect=common", "gc-stress=true")))
        .contains("[2] is not a number", "Trace: (F '[4])", "Trace: F ==> [4], 3");
  }

  @Test
  void aPrinterThatFailsDoesNotHideTheError() {
    assertThat(
            Lisp.transcript(
                BOX + "(+ 1 (make-instance 'box))\n(make-instance 'box)",
                List.of("dialect=common")))
        .contains("#<BOX> is not a number", "the slot ITEM of #<BOX> has no value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (format nil "~<~a~;x~:>" nil)             | cannot have directives
          (format nil "~<a~;b~;c~;d~:>" nil)        | at most a prefix, a body and a suffix
          (format nil "~10<a~_b~>")                 | cannot be used inside
          (format nil "~/f" 1)                      | must end in /
          (format nil "~<~@{~a~}~:>" '#1=(a . #1#)) | is circular
          (pprint-newline :soon)                    | :SOON is not of type
          (pprint-pop)                              | only allowed inside PPRINT-LOGICAL-BLOCK
          (write 1 :pprint-dispatch 5)              | 5 is not a pprint dispatch table
          """)
  void aMistakeIsNamed(String form, String message) {
    try (Lisp lisp = new Lisp("dialect=common")) {
      assertThat(lisp.value(form)).contains(message);
    }
  }
}
