package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where packages are kinder than CLISP's, so that a program written for one package runs. */
class PackagesTest {
  private static final String GAME =
      "(defpackage :game (:use :cl) (:export :draw :score)) (defun game:draw () 'drawn) (defun"
          + " game::roll () 6) ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (defun f () 1) (in-package :zoo) (defun g () (f)) (in-package :cl-user) (list (g) (zoo:g)) | (1 1)
          (in-package :zoo) (list (package-name *package*) (symbol-package 'fresh))  | #<PACKAGE ZOO>)
          (in-package :zoo)                                       | WARNING: there was no package named
          (in-package :game) (list (foreignp 1) *args*)           | (NIL NIL)
          (list (sb-ext:foreignp 1))                              | there is no SB-EXT:FOREIGNP, so it is read as FOREIGNP
          (nowhere:unheard-of)                                    | there is no package named NOWHERE
          'score (use-package :game) (list (draw) (eq 'score 'game:score)) | (DRAWN T)
          (defun score () 0) (use-package :game)                  | GAME::SCORE and COMMON-LISP-USER::SCORE would have the same name
          (game:roll)                                             | write GAME::ROLL, or export it
          (roll)                                                  | Did you mean GAME::ROLL
          (unintern 'car :cl)                                     | part of the language
          (delete-package :keyword)                               | part of the language
          """)
  void printsThis(String forms, String expected) {
    assertThat(Lisp.transcript(GAME + forms, List.of("dialect=common", "gc-stress=true")))
        .contains(expected);
  }

  @Test
  void symbolsAndPackagesCountAgainstTheHeap() {
    for (String endless : List.of("(gentemp \"S\" :game)", "(make-package (gensym) :use nil)")) {
      try (Lisp lisp = new Lisp("dialect=common", "heap=5k")) {
        assertThat(lisp.value(GAME + "(loop " + endless + ")")).contains("heap");
      }
    }
  }

  @Test
  void aHostFindsANameInAnyPackage() {
    try (Context context = Context.newBuilder("yal").option("yal.dialect", "common").build()) {
      context.eval("yal", GAME);
      Value names = context.getBindings("yal");
      assertThat(names.getMember("roll").execute().asInt()).isEqualTo(6);
      assertThat(names.getMember("game::roll").execute().asInt()).isEqualTo(6);
      assertThat(names.getMemberKeys()).contains("ROLL");
    }
  }

  @Test
  void theCheckFollowsPackages() {
    try (Lisp lisp = new Lisp("dialect=common")) {
      assertThat(
              lisp.check(
                  GAME
                      + "(in-package :game) (shadow 'count) (defun count () (roll)) (count) (roll"
                      + " 1)"))
          .singleElement()
          .asString()
          .contains("ROLL takes 0 arguments");
    }
  }
}
