package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What needs a folder of its own, and what CLISP does in another way. */
class CommonFilesTest {
  @TempDir Path folder;

  private final Lisp lisp =
      new Lisp("typed\n", List.of("dialect=common", "gc-stress=true", "engine.Compilation=false"));

  @BeforeEach
  void enterTheFolder() throws IOException {
    lisp.run("(setq *default-pathname-defaults* #p\"" + folder.toRealPath() + "/\")");
  }

  @AfterEach
  void close() {
    lisp.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *.lisp      | a.lisp
          *.*         | a.lisp notes star*.txt
          a           | ''
          */          | sub/
          **/*.l?sp   | a.lisp sub/b.lisp sub/deep/c.lisp
          s*/*/c.lisp | sub/deep/c.lisp
          none/*.*    | ''
          """)
  void aWildcardFindsFiles(String pattern, String found) throws IOException {
    Files.createDirectories(folder.resolve("sub/deep"));
    Files.createSymbolicLink(folder.resolve("sub/deep/circle"), folder.resolve("sub"));
    for (String name : List.of("a.lisp", "notes", "star*.txt", "sub/b.lisp", "sub/deep/c.lisp")) {
      Files.createFile(folder.resolve(name));
    }
    lisp.run("(setq found (mapcar #'truename (directory \"" + pattern + "\")))");
    assertThat(lisp.value("(format nil \"~{~a~^ ~}\" (mapcar #'enough-namestring found))"))
        .isEqualTo('"' + found + '"');
  }

  @Test
  void aLogicalPathnameLeadsToAFile() throws IOException {
    Files.writeString(folder.resolve("app.translations"), "((\"**;*.*\" \"lib/**/*.*\"))");
    Files.createDirectories(folder.resolve("lib/src"));
    Files.writeString(folder.resolve("lib/src/one.lisp"), "(setq seen *load-pathname*)");
    lisp.run("(load-logical-pathname-translations \"app\")");
    assertThat(lisp.value("(load (compile-file \"app:src;one.lisp\")) (file-namestring seen)"))
        .isEqualTo("\"one.yfasl\"");
    assertThat(lisp.value("(load \"app:src;one.lisp\") seen"))
        .isEqualTo("#P\"APP:SRC;ONE.LISP.NEWEST\"");
  }

  @Test
  void integersTakeWholeBytesWithTheLowestFirst() {
    String open = "(with-open-file (s \"n\" :element-type ";
    lisp.run(open + "'(signed-byte 70) :direction :output) (write-byte -2 s))");
    assertThat(folder.resolve("n"))
        .hasBinaryContent(new byte[] {-2, -1, -1, -1, -1, -1, -1, -1, -1});
    assertThat(lisp.value(open + "'(signed-byte 70)) (read-byte s))")).isEqualTo("-2");
    assertThat(lisp.value(open + "'bit) (list (read-byte s) (read-byte s) (file-length s)))"))
        .isEqualTo("(0 1 9)");
    assertThat(lisp.value(open + "'(unsigned-byte 16)) (loop (read-byte s nil)))"))
        .contains("ends in the middle of (UNSIGNED-BYTE 16)");
  }

  @Test
  void aFileThatGoesBothWaysKeepsItsEncoding() {
    assertThat(
            lisp.value(
                """
                (with-open-file (s "t" :direction :io)
                  (princ "é😀z" s)
                  (file-position s 2)
                  (unread-char (read-char s) s)
                  (list (file-position s) (read-line s) (file-string-length s "é") (stream-external-format s)))
                """))
        .isEqualTo("(2 \"😀z\" 2 :UTF-8)");
    assertThat(
            lisp.value(
                "(with-open-file (s \"t\" :direction :output :external-format :ascii) (princ \"é\""
                    + " s))"))
        .contains("US-ASCII has no character");
    assertThat(folder.resolve("t")).hasContent("é😀z");
  }

  @Test
  void noBackupReplacesAnother() {
    lisp.run(
        "(dotimes (i 3) (with-open-file (s \"n\" :direction :output :if-exists :rename) (princ i"
            + " s)))");
    assertThat(folder.resolve("n.bak")).hasContent("0");
    assertThat(folder.resolve("n.bak2")).hasContent("1");
    assertThat(folder.resolve("n")).hasContent("2");
  }

  @Test
  void theTranscriptHasWhatIsTypedAndPrinted() {
    lisp.run(
        "(progn (dribble \"log\") (princ (length (read-line))) (warn \"w\") (dribble) (princ"
            + " 'after))");
    assertThat(folder.resolve("log")).hasContent("typed\n5WARNING: w\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\0',
      textBlock =
          """
          (progv '(s) (list (make-synonym-stream 's)) (print 1 s))   | stands for itself
          (progv '(s) '(1) (set 's (make-broadcast-stream (make-synonym-stream 's))) (print 1 s)) | error
          (write-byte 1 *standard-output*)                           | has characters, and not integers
          (open "f" :element-type 'float)                            | and not FLOAT
          (open "*.txt" :direction :output)                          | names no single file
          (make-pathname :host "far")                                | "far" is not a logical host
          (progn (setf (logical-pathname-translations "a") '(("*.*" "a:*.*"))) (probe-file "a:b.c")) | no translation leads
          (write-to-string (make-pathname :type "c") :readably t)    | readably
          (ed)                                                       | no editor is built in
          """)
  void aMistakeIsNamed(String form, String message) {
    assertThat(lisp.value(form)).startsWith("error").contains(message);
  }
}
