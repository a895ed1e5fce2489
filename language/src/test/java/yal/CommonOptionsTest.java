package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The options and variables of the common dialect whose effects cannot be compared with CLISP's.
 */
class CommonOptionsTest {
  private static Lisp common() {
    return new Lisp("", List.of("dialect=common"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '\0',
      textBlock =
          """
          (catch 'out (let ((*debugger-hook* (lambda (c hook) (throw 'out (type-of c))))) (car 1))) ; TYPE-ERROR
          (catch 'out (let ((*debugger-hook* (lambda (c hook) (throw 'out *debugger-hook*)))) (error "x"))) ; NIL
          (let ((*print-length* 1)) (format nil "~w ~@w" '(a b) '(a b))) ; "(A ...) (A B)"
          (prin1-to-string (read-from-string "`(, @a ,@a)")) ; "`(, @A ,@A)"
          (let ((*read-base* 16)) (nth-value 5 (decode-universal-time 0 0))) ; 1900
          (list (ignore-errors (let ((*read-base* 99)) (read-from-string "1"))) *read-base*) ; (NIL 10)
          (hash-table-rehash-threshold (make-hash-table :rehash-threshold 0.5)) ; 0.5
          (list (round (asinh 1d200)) (round (acosh 1d200))) ; (461 461)
          """)
  void aFormHasItsValue(String form, String value) {
    try (Lisp lisp = common()) {
      assertThat(lisp.value(form)).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '\0',
      textBlock =
          """
          (write-to-string 'a :case :small) ; *PRINT-CASE* is :SMALL
          (write-to-string '(a) :length -1) ; *PRINT-LENGTH* is -1
          (encode-universal-time 0 0 0 29 2 2023 0) ; 29 is not of type (INTEGER 1 28)
          (file-position (make-string-input-stream "ab") 3) ; 3 is not a position
          (eval-when (:exectue) 1) ; :EXECTUE is not of type
          (union nil 5) ; 5 is not a list
          """)
  void aBadValueIsNamed(String form, String message) {
    try (Lisp lisp = common()) {
      assertThat(lisp.value(form)).startsWith("error").contains(message);
    }
  }

  @Test
  void aTraceGoesToItsStreamUnderTheNameThatWasTraced() {
    try (Lisp lisp = common()) {
      lisp.run("(setf (fdefinition 'half) (lambda (n) (/ n 2))) (trace half)");
      assertThat(
              lisp.value(
                  "(substitute #\\/ #\\Newline (with-output-to-string (*trace-output*) (half 4)))"))
          .isEqualTo("\"1. Trace: (HALF '4)/1. Trace: HALF ==> 2/\"");
    }
  }

  @Test
  void aFileIsInItsExternalFormatAndItsPositionsAreBytes(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("menu.txt");
    String open = "(with-open-file (s \"" + file + "\" ";
    try (Lisp lisp = common()) {
      lisp.run(open + ":direction :output :external-format :latin-1) (princ \"crêpe\" s))");
      assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).isEqualTo("crêpe");
      assertThat(
              lisp.value(
                  open + ":external-format :iso-8859-1) (list (read-line s) (file-length s)))"))
          .isEqualTo("(\"crêpe\" 5)");
      assertThat(lisp.value(open + ":external-format :utf-8) (read-line s))"))
          .contains("no text in UTF-8");
      Files.writeString(file, "crêpe");
      assertThat(
              lisp.value(
                  open
                      + ") (file-position s 4) (list (read-char s) (file-position s) (file-length"
                      + " s)))"))
          .isEqualTo("(#\\p 5 6)");
    }
  }

  @Test
  void renamingNeverDestroysAFile(@TempDir Path folder) throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "old");
    try (Lisp lisp = common()) {
      lisp.run(
          "(with-open-file (s \""
              + notes
              + "\" :direction :output :if-exists :rename) (princ 'new s))");
      assertThat(lisp.value("(rename-file \"" + notes + "\" \"notes.txt.bak\")"))
          .contains("cannot rename");
      lisp.run("(rename-file \"" + notes + "\" \"diary\")");
    }
    assertThat(folder.resolve("notes.txt.bak")).hasContent("old");
    assertThat(folder.resolve("diary.txt")).hasContent("NEW");
    assertThat(notes).doesNotExist();
  }
}
