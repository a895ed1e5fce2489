package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** What cannot be compared with CLISP, as {@code clisp/forms/displaced.lisp} is. */
class DisplacedArrayTest {
  private static final String OUTLIVES_ITS_ELEMENTS =
      """
      (let* ((target (make-array 3 :element-type 'character :adjustable t))
             (part (make-array 2 :element-type 'character :displaced-to target)))
        (adjust-array target 1)
        part)
      """;

  @Test
  void anArrayWhoseElementsCannotBeReadCanStillBeShown() {
    try (Lisp lisp = new Lisp("", List.of("dialect=common"))) {
      assertThat(lisp.value(OUTLIVES_ITS_ELEMENTS)).isEqualTo("#<ARRAY CHARACTER (2)>");
      assertThat(lisp.value("(make-array '(1 2) :element-type nil)"))
          .isEqualTo("#<ARRAY NIL (1 2)>");
      assertThat(lisp.value("(char " + OUTLIVES_ITS_ELEMENTS + " 1)")).contains("too short");
    }
  }

  @Test
  void aBadBoundIsTheDatumOfItsError() {
    try (Lisp lisp = new Lisp("", List.of("dialect=common"))) {
      assertThat(
              lisp.value(
                  """
                  (handler-case (subseq (make-array 3 :displaced-to #(1 2 3 4)) 1 4)
                    (type-error (c) (list (type-error-datum c) (type-error-expected-type c))))
                  """))
          .isEqualTo("(4 (OR NULL (INTEGER 1 3)))");
    }
  }

  @Test
  void otherLanguagesSeeThroughADisplacement() {
    try (Context context =
        Context.newBuilder("yal")
            .option("yal.dialect", "common")
            .option("engine.WarnInterpreterOnly", "false")
            .build()) {
      context.eval("yal", "(defvar *all* (vector 1 2 3))");
      Value part =
          context.eval("yal", "(make-array 2 :displaced-to *all* :displaced-index-offset 1)");
      context.eval("yal", "(setf (aref *all* 2) 9)");
      assertThat(part.getArraySize()).isEqualTo(2);
      assertThat(part.getArrayElement(1).asInt()).isEqualTo(9);
      assertThat(
              context
                  .eval("yal", "(make-array 2 :element-type 'character :displaced-to \"abc\")")
                  .asString())
          .isEqualTo("ab");
    }
  }
}
