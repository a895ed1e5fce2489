package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yal.dialect.common.Common;
import yal.registry.Declaration;

/** What the common dialect does that CLISP is no oracle for. */
class CommonTest {
  private static Lisp common(String... options) {
    return new Lisp("", Stream.concat(Stream.of("dialect=common"), Stream.of(options)).toList());
  }

  @Test
  void everyNameOfTheStandardHasAMeaning() {
    try (Lisp lisp = common()) {
      assertThat(
              lisp.value(
                  """
                  (loop for name being the external-symbols of :cl
                        unless (or (fboundp name) (boundp name) (ignore-errors (typep 0 name) t)
                                   (member name lambda-list-keywords)
                                   (member name '(call-next-method next-method-p make-method otherwise satisfies standard
                                                  compiler-macro structure variable declaration dynamic-extent ftype
                                                  ignorable ignore inline notinline optimize special type
                                                  compilation-speed debug safety space speed)))
                          collect name)
                  """))
          .isEqualTo("NIL");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          common | (apply + '(1 2))        | is passed as #'+
          common | (de f (x) x)            | --dialect=yal
          common | (lenght nil)            | Did you mean LENGTH?
          common | (let ((p 1)) (p))       | (FUNCALL P ...)
          common | (mapcar car nil)        | #'CAR
          yal    | CONS (A B)              | --dialect=lisp15
          yal    | (DEFVAR X 1)            | --dialect=common
          """)
  void aReportHasAHint(String dialect, String form, String hint) {
    assertThat(Lisp.transcript(form, List.of("dialect=" + dialect))).contains(hint);
  }

  @Test
  void everyFunctionOfTheLibraryLoadsAndTakesNoRoomOfTheProgram() {
    try (Lisp lisp = common("heap=400")) {
      for (Declaration builtin : Common.BUILTINS.builtins()) {
        String name = "'|" + builtin.names().getFirst() + "|";
        if (!builtin.kind().equals("special form")) {
          assertThat(
                  lisp.value(
                      "(functionp (or (macro-function "
                          + name
                          + ") (symbol-function "
                          + name
                          + ")))"))
              .as(name)
              .isEqualTo("T");
        }
      }
      assertThat(lisp.value("(length (make-list 250))")).isEqualTo("250");
      assertThat(lisp.value("(length (make-list 3000))")).startsWith("error GC2");
    }
  }

  @Test
  void aProgramsDefinitionsDoNotReachTheLibrary() {
    try (Lisp lisp = common()) {
      lisp.run(
          "(defvar list 1) (defconstant key 2) (defun reverse (x) 'mine) (defun length (x) 0)");
      assertThat(
              lisp.value("(list (reverse 1) (sort (vector 2 1) #'<) (find 1 '((1)) :key #'car))"))
          .isEqualTo("(MINE #(1 2) (1))");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(run (1- n))",
        "(funcall #'run (1- n))",
        "(apply 'run (list (1- n)))",
        "(let ((m (1- n))) (labels ((hop (&key k) (run k))) (hop :k m)))"
      })
  void aTailCallNeedsNoSpace(String call) {
    try (Lisp lisp = common("heap=2k", "max-depth=50")) {
      assertThat(
              lisp.value(
                  "(defun run (n) (if (= n 0) (values 'all 'done) "
                      + call
                      + ")) (multiple-value-list (run 50000))"))
          .isEqualTo("(ALL DONE)");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(let (l) (loop (push 1 l)))",
        "(let (l) (loop (push (gensym) l)))",
        "(let ((s \"a\")) (loop (setq s (concatenate 'string s s))))",
        "(make-array 100000000)",
        "(let ((h (make-hash-table))) (loop for i from 0 do (setf (gethash i h) i)))",
        "(with-output-to-string (s) (loop (princ \"0123456789\" s)))",
        "(let ((v (make-array 0 :fill-pointer 0))) (loop (vector-push-extend 1 v)))"
      })
  void everyKindOfValueCountsAgainstTheHeap(String form) {
    try (Lisp lisp = common("heap=20k")) {
      assertThat(lisp.value("(defvar *kept* (list 1)) " + form)).startsWith("error GC2");
      assertThat(lisp.value("(append *kept* (last (make-list 15000)))")).isEqualTo("(1 NIL)");
    }
  }

  @Test
  void aMillionLevelsAreCopiedComparedAndPrinted() {
    try (Lisp lisp = common()) {
      lisp.run("(defvar *deep* 'a) (dotimes (i 1000000) (setq *deep* (list *deep*)))");
      assertThat(
              lisp.value(
                  "(let ((b (subst 'b 'a *deep*))) (list (equal *deep* (copy-tree *deep*)) (equalp"
                      + " b *deep*) (length (prin1-to-string b))))"))
          .isEqualTo("(T NIL 2000001)");
    }
  }

  @Test
  void aFileIsKeptIfWhatWasToReplaceItFails(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("data.txt"), "precious");
    try (Lisp lisp = common()) {
      assertThat(
              lisp.value(
                  "(with-open-file (s \""
                      + file
                      + "\" :direction :output) (princ 'half s) (car 1))"))
          .contains("has no CAR");
    }
    assertThat(file).hasContent("precious");
    assertThat(folder.toFile().list()).containsExactly("data.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"copying", "mark-sweep", "compacting", "refcount", "realtime"})
  void theLibraryLoadsJustAsTheSpaceIsUsedUp(String collector, @TempDir Path folder) {
    // For the page, the space starts with about a hundred cells.
    try (Lisp lisp = common("gc=" + collector, "explain=" + folder.resolve("run.html"))) {
      for (String name :
          Common.BUILTINS.names().stream()
              .filter(name -> name.matches("%?(STRING|CHAR|LOOP|N?SUB).+"))
              .toList()) {
        assertThat(
                lisp.value(
                    "(fboundp (progn (or (macro-function '"
                        + name
                        + ") #'"
                        + name
                        + ") '"
                        + name
                        + "))"))
            .isEqualTo("T");
      }
    }
  }

  @Test
  void aSymbolAndTheHeapAreDescribed() {
    try (Lisp lisp = common("heap=100k")) {
      lisp.run("(defun f () \"Does nothing.\" nil) (setq f 2) (setf (get 'f 'a) 1)");
      assertThat(lisp.run("(describe 'f)"))
          .contains("type SYMBOL", "value is 2", "function. Does nothing.", "(A 1)");
      assertThat(lisp.run("(room)")).containsPattern("\\d,\\d{3} cells are free");
    }
  }

  @Test
  void aLoadedFileFindsItsNeighbours(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("two.lisp"), "(setq second (file-namestring *load-truename*))");
    Path first =
        Files.writeString(
            folder.resolve("one.lisp"),
            """
            (load (make-pathname :name "two" :defaults *load-truename*))
            (setq home (truename (directory-namestring *load-truename*)))
            """);
    try (Lisp lisp = common()) {
      assertThat(lisp.value("(load (compile-file #p\"" + first + "\"))")).isEqualTo("T");
      assertThat(lisp.value("(list second *load-truename*)")).isEqualTo("(\"two.lisp\" NIL)");
      assertThat(lisp.value("home")).isEqualTo("#P\"" + folder.toRealPath() + "/\"");
      lisp.run("(setq *default-pathname-defaults* home) (ensure-directories-exist \"a/b/c.txt\")");
      assertThat(folder.resolve("a/b")).isEmptyDirectory();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(car 1)", "(throw 'out 1)", "(labels ((f () (1+ (f)))) (f))"})
  void aFailureAtReadTimeSpoilsOnlyItsOwnForm(String failing) {
    try (Lisp lisp = common("max-depth=500")) {
      assertThat(lisp.value("(list #." + failing + " (print 'inner))"))
          .contains("the form after #. failed")
          .doesNotContain("INNER");
      assertThat(lisp.value("'(a #.(+ 1 2))")).isEqualTo("(A 3)");
    }
  }

  @Test
  void aHandlerSeesAMistakeInALoadedFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("open.lisp"), "(list 1");
    try (Lisp lisp = common()) {
      assertThat(lisp.value("(handler-case (load \"" + file + "\") (end-of-file () 'caught))"))
          .isEqualTo("CAUGHT");
    }
  }

  @Test
  void compiledCodeGivesTheSameValues() {
    List<String> options = new ArrayList<>(Lisp.EAGERLY_COMPILED);
    options.add("dialect=common");
    try (Lisp lisp = new Lisp("", options)) {
      lisp.run(
          """
          (defvar *sum* 0)
          (defstruct box content)
          (defun turn (n &optional (v (vector n)) &key (by 2))
            (let ((*sum* n) (shared 0))
              (catch 'out (unwind-protect (funcall (lambda () (incf shared by) (throw 'out nil))) (incf *sum*)))
              (multiple-value-bind (q r) (floor (aref v 0) by)
                (dolist (x (mapcar (lambda (k) (* k 1.5)) (list q r)) (+ shared *sum*))
                  (incf shared (box-content (make-box :content x)))))))
          """);
      assertThat(lisp.value("(loop for n below 40 sum (turn n))")).isEqualTo("1500.0");
    }
  }
}
