package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reader macros in source files, at the prompt and under the tools. */
class ReadtableTest {
  private static final String MACROS =
      """
      (defvar *calls* 0)
      (set-macro-character #\\! (lambda (in c) (incf *calls*) (list 'not (read in t nil t))))
      (set-macro-character #\\] (get-macro-character #\\)))
      (set-macro-character #\\[ (lambda (in c) (cons 'list (read-delimited-list #\\] in t))))
      (set-macro-character #\\$ (lambda (in c) (error "no dollars")))
      """;

  private static String transcript(String forms) {
    return Lisp.transcript(MACROS + forms, List.of("dialect=common"));
  }

  @Test
  void anErrorInsideWhatAMacroHasReadKeepsItsPlace() {
    assertThat(transcript("(list 1\n  [2 (car 3)])"))
        .contains(":7:6: error: the atom 3 has no CAR");
  }

  @Test
  void theRestOfAFormWhoseMacroFailsIsNotRun() {
    assertThat(transcript("(list $ (print 'never))\n(list !)\n(+ 40 2)"))
        .contains("no dollars", "this ) closes nothing")
        .doesNotContain("NEVER")
        .endsWith("42\n");
  }

  @Test
  void theTestForACompleteEntryRunsNoMacro() {
    try (Lisp lisp = new Lisp("dialect=common")) {
      lisp.run(MACROS);
      assertThat(lisp.isComplete("(a !b")).isFalse();
      assertThat(lisp.isComplete("(a !b #+#.(cl:incf cl-user::*calls*) c)")).isTrue();
      assertThat(lisp.value("*calls*")).isEqualTo("0");
    }
  }

  @Test
  void theCheckReadsAFileByItsOwnMacros() {
    try (Lisp lisp = new Lisp("dialect=common")) {
      assertThat(lisp.check(MACROS + "(defun f (x) [x !(car x x) '#1=(a . #1#)])\n(f $)\n(g)"))
          .satisfiesExactlyInAnyOrder(
              finding -> assertThat(finding).contains(":6:18:", "CAR takes 1"),
              finding -> assertThat(finding).contains("no dollars"));
    }
  }

  @Test
  void loadKeepsAFilesReadtableToItself(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("own.lisp");
    Files.writeString(file, "(setq *readtable* (copy-readtable))" + MACROS + "(defvar *x* '!a)");
    try (Lisp lisp = new Lisp("dialect=common")) {
      assertThat(lisp.value("(load \"" + file + "\") (list *x* '!a)")).isEqualTo("((NOT A) !A)");
    }
  }

  @Test
  void aNameReadsBackInAnyCase() {
    try (Lisp lisp = new Lisp("dialect=common")) {
      assertThat(
              lisp.value(
                  """
                  (let ((ohms (intern (format nil "A~c" (code-char #x2126)))))
                    (eq ohms (read-from-string (write-to-string ohms :case :downcase))))
                  """))
          .isEqualTo("T");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          '#1#                                          | there is no #1= before this
          '(#1=a #1=b)                                  | there is already a #1=
          '#1=#1#                                       | labels nothing but itself
          (set-dispatch-macro-character #\\a #\\b 'f)   | is not a dispatching macro character
          (set-dispatch-macro-character #\\# #\\1 'f)   | the digit #\\1 cannot follow
          (set-macro-character #\\! 5)                  | 5 is not of type
          (setf (readtable-case *readtable*) :lower)    | :LOWER is not of type
          (let ((*readtable* 5)) (read-from-string "a")) | *READTABLE* was no readtable
          """)
  void aMistakeIsNamed(String form, String message) {
    try (Lisp lisp = new Lisp("dialect=common")) {
      assertThat(lisp.value(form)).contains(message);
    }
  }
}
