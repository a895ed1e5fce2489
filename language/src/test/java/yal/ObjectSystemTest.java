package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What classes and methods do that CLISP is no oracle for. */
class ObjectSystemTest {
  private static final String SHAPES =
      """
      (defclass shape () ((size :initarg :size :accessor size) (name :initform "none") unset))
      (defclass square (shape) ())
      (defgeneric area (shape))
      (defmethod area ((s square)) (* (size s) (size s)))
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
              (area 3)                                     | no method of AREA applies to 3
              (area)                                       | AREA takes 1 argument and got 0
              (make-instance 'square :sise 1)              | SQUARE does not take the initarg :SISE. Its slots take :SIZE
              (slot-value (make-instance 'square) 'sise)   | has no slot named SISE. Its slots are SIZE, NAME, UNSET
              (size (make-instance 'square))               | the slot SIZE of #<SQUARE
              (car (make-instance 'square))                | #<SQUARE
              (defmethod area ((s square) unit) 1)         | the numbers of required parameters differ
              (defmethod area ((n fixnum)) 1)              | It is a type, and a method needs a class
              (defgeneric length (x))                      | LENGTH names an ordinary function
              (defclass shape (square) ())                 | SHAPE cannot inherit from itself
              (defclass list () ())                        | LIST is part of the language
              (defclass cube (solid) ()) (make-instance 'cube) | cannot be used until SOLID is defined
              (define-condition parse-error (error) ((at :initarg :at :reader at))) (at (make-condition 'parse-error :at 77)) | 77
          (defstruct class size) (list (class-size (make-class :size 2)) (typep (make-class) 'class) (area (make-instance 'square :size 3))) | (2 T 9)
          (defstruct package weight) (list (typep (make-package) 'package) (typep *readtable* 'readtable)) | (T T)
          (defgeneric draw (x) (:method (x) (list x x))) (draw 1) | (1 1)
              (trace area) (area (make-instance 'square :size 2))    | AREA ==> 4
          """)
  void saysWhatIsWrong(String forms, String message) {
    try (Lisp lisp = common(List.of())) {
      lisp.run(SHAPES);
      assertThat(lisp.run(forms)).contains(message);
    }
  }

  @Test
  void aBadDefinitionLeavesTheClassAsItWas() {
    try (Lisp lisp = common(List.of())) {
      lisp.run(SHAPES + "(defun taken (x) x)");
      assertThat(lisp.value("(defclass square (shape) ((a :reader taken)))")).contains("ordinary");
      assertThat(lisp.value("(slot-exists-p (make-instance 'square) 'a)")).isEqualTo("NIL");
    }
  }

  @Test
  void aBacktraceNamesTheMethod() {
    assertThat(
            Lisp.transcript(
                SHAPES + "(area (make-instance 'square :size 'a))", List.of("dialect=common")))
        .contains("in AREA");
  }

  @Test
  void compiledCallsFollowNewMethodsAndClasses() {
    try (Lisp lisp = common(Lisp.EAGERLY_COMPILED)) {
      lisp.run(
          SHAPES
              + """
              (defvar *old* (make-instance 'square :size 3))
              (defun one (s) (list (area s) (slot-value s 'size) (typep s 'shape) (area (make-instance 'square :size 2))))
              (defun many () (let (last) (dotimes (i 30 last) (setq last (one *old*)))))
              """);
      assertThat(lisp.value("(many)")).isEqualTo("(9 3 T 4)");
      lisp.run("(defmethod area :around ((s shape)) (- (call-next-method)))");
      assertThat(lisp.value("(many)")).isEqualTo("(-9 3 T -4)");
      lisp.run("(defclass square () (first (size :initarg :size :reader size)))");
      assertThat(lisp.value("(many)")).isEqualTo("(9 3 NIL 4)");
    }
  }

  @Test
  void instancesCountAgainstTheHeapAndAreFreed() {
    try (Lisp lisp = common(List.of("heap=20k"))) {
      lisp.run(SHAPES);
      assertThat(lisp.value("(loop repeat 50000 count (make-instance 'square))"))
          .isEqualTo("50000");
      assertThat(lisp.value("(loop repeat 50000 collect (make-instance 'square))"))
          .contains("heap");
    }
  }

  @Test
  void aHostSeesSlotsAsMembersAndCallsGenericFunctions() {
    try (Context context = Context.newBuilder("yal").option("yal.dialect", "common").build()) {
      Value square = context.eval("yal", SHAPES + "(make-instance 'square :size 3)");
      assertThat(square.getMemberKeys()).containsExactly("size", "name");
      square.putMember("size", 5);
      square.putMember("unset", "now");
      assertThat(square.getMember("unset").asString()).isEqualTo("now");
      assertThat(context.getBindings("yal").getMember("area").execute(square).asInt())
          .isEqualTo(25);
    }
  }

  @Test
  void theCheckKnowsAccessorsAndLooksIntoMethods() {
    try (Lisp lisp = common(List.of())) {
      assertThat(
              lisp.check(
                  SHAPES
                      + "(defmethod grow ((s shape)) (incf (size s)) (call-next-method) (aera s))"))
          .singleElement()
          .asString()
          .contains("undefined function AERA");
    }
  }

  private static Lisp common(List<String> options) {
    return new Lisp("", Stream.concat(Stream.of("dialect=common"), options.stream()).toList());
  }
}
