package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** COMPILE-FILE in one context, and LOAD in another. */
class CompileFileTest {
  @TempDir Path folder;

  private boolean isStressed;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (:compile-toplevel)                         | (:execute)          | X | ''
          (:load-toplevel)                            | (:load-toplevel)    | '' | X
          (:execute)                                  | (:compile-toplevel) | '' | ''
          (:compile-toplevel :load-toplevel)          | (:execute)          | X | ''
          (:compile-toplevel :load-toplevel)          | (:load-toplevel)    | '' | X
          (compile load)                              | (load eval)         | X | X
          (:load-toplevel :execute)                   | (:load-toplevel :execute) | '' | X
          (:load-toplevel)                            | (:compile-toplevel) | X | ''
          (:compile-toplevel)                         | (:load-toplevel)    | '' | ''
          """)
  void evalWhenSaysWhen(String outer, String inner, String compiling, String loading)
      throws IOException {
    write("(eval-when " + outer + " (locally (progn (eval-when " + inner + " (princ 'x)))))");
    assertThat(run("(compile-file \"p\") (values)")).startsWith((compiling + "\n#P").strip());
    assertThat(run("(load \"p\")")).isEqualTo((loading + "\nT").strip());
  }

  @Test
  void whatTheCompilerKnewIsNotNeededAgain() throws IOException {
    write(
        """
        (defpackage :shop (:use :cl) (:export #:report))
        (in-package :shop)
        (eval-when (:compile-toplevel)
          (defvar *counter* (gensym))
          (defmacro counter () *counter*)
          (defmacro define-counter () `(defvar ,*counter* 10))
          (setq *readtable* (copy-readtable))
          (set-macro-character #\\! (lambda (s c) (list 'list (read s t nil t)))))
        (define-counter)
        (defconstant +name+ "shop")
        (defmacro both (&body body)
          `(list (macrolet ((n () 1)) ,@body) (macrolet ((n () 2)) ,@body)))
        (defmacro shown (form) `(list ',form ,form))
        (macrolet ((define (name) `(defun ,name () (loop repeat 2 collect (incf (counter))))))
          (define next))
        (defun report ()
          (list (next) (both (n)) (shown (counter)) !#.+name+ #.(pathname-type *compile-file-truename*)
                (load-time-value (pathname-type *load-truename*))))
        """);
    assertThat(run("(rest (multiple-value-list (compile-file \"p\"))) (list *package* '!)"))
        .isEqualTo("(NIL NIL)\n(#<PACKAGE COMMON-LISP-USER> !)");
    Files.delete(folder.resolve("p.lisp"));
    assertThat(run("(load \"p\") (shop:report)"))
        .isEqualTo("T\n((11 12) (1 2) ((SHOP::COUNTER) 12) (\"shop\") \"lisp\" \"yfasl\")");
  }

  @Test
  void constantsKeepTheirShapeAndTheirSharing() throws IOException {
    isStressed = true;
    write(
        """
        (eval-when (:compile-toplevel :load-toplevel)
          (defclass node () ((next :initarg :next :accessor next)))
          (defmethod make-load-form ((node node) &optional environment)
            (make-load-form-saving-slots node)))
        (eval-when (:compile-toplevel)
          (defvar *ring* (make-instance 'node :next (make-instance 'node)))
          (setf (next (next *ring*)) *ring*)
          (defvar *table* (make-hash-table :test 'equal))
          (setf (gethash "self" *table*) *table*))
        (defparameter *one* '(#.*ring* #.*table* #1=(a . #1#) #2=#:g #2# #3=#(1 #3#)))
        (defparameter *two* '#.*ring*)
        (defparameter *plain* '(-12345678901234567890123 2/3 1.5 1.0d300 #c(1 2) #\\Tab "é\\\\
        " |a b| #2a((1) (2)) #*10 #p"/a/b.c"))
        """);
    run("(compile-file \"p\")");
    assertThat(
            run(
                """
                (progn (load "p.yfasl")
                       (destructuring-bind (ring table circle g h vector) *one*
                         (list (eq ring *two*) (eq ring (next (next ring))) (eq ring (next ring))
                               (eq table (gethash "self" table)) (eq circle (cdr circle))
                               (eq g h) (symbol-package g) (eq vector (aref vector 1)))))
                *plain*
                """))
        .isEqualTo(
            "(T T NIL T T T NIL T)\n(-12345678901234567890123 2/3 1.5 1.0d300 #C(1 2) #\\Tab"
                + " \"é\\\\\n\" |a b| #2A((1) (2)) #*10 #P\"/a/b.c\")");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\0',
      textBlock =
          """
          (defun two () 2) (defmacro m () (two)) (defun f () (m))  | M is left for LOAD to expand | (T NIL)
          (defun two () 2) (defun f () #.(two))                    | is left for LOAD to read     | (T T)
          (defun f () (funcall #.#'1+ 1))                          | cannot be written            | (T T)
          (defun f () 2) (defun g () (let ((1 2))))                | 1 cannot be a variable       | (T T)
          (defmacro m () (warn "odd") 2) (defun f () (m))          | WARNING: odd                 | (T T)
          """)
  void aFileThatLoadsAsSourceLoadsCompiled(String source, String warning, String values)
      throws IOException {
    write(source);
    assertThat(run("(rest (multiple-value-list (compile-file \"p\")))"))
        .containsOnlyOnce("WARNING")
        .contains(warning)
        .endsWith(values);
    assertThat(run("(load \"p.yfasl\") (f)")).isEqualTo("T\n2");
  }

  @Test
  void aStructureCanBeWrittenInTheFileThatDefinesIt() throws IOException {
    write("(defstruct point (x 0 :read-only t) y) (defun origin () #S(point :y (1)))");
    assertThat(run("(rest (multiple-value-list (compile-file \"p\"))) (load \"p\") (origin)"))
        .isEqualTo("(NIL NIL)\nT\n#S(POINT :X 0 :Y (1))");
    assertThat(run("(load \"p\") (point-y (origin))")).isEqualTo("T\n(1)");
  }

  @Test
  void aCompiledFileDoesNotHideAChangedSource() throws IOException {
    write("(princ 'old)");
    run("(compile-file \"p\")");
    Files.setLastModifiedTime(write("(princ 'new)"), FileTime.fromMillis(0));
    assertThat(run("(load \"p\")")).startsWith("NEW");
    assertThat(run("(load \"p.yfasl\")")).startsWith("OLD");
  }

  @Test
  void anErrorIsShownInTheSourceUnlessThatHasChanged() throws IOException {
    write("(defmacro head (x) `(car ,x))\n(defun f (x)\n  (list (head x)))");
    run("(compile-file \"p\")");
    String typed = "(progn (load \"" + folder + "/p.yfasl\" :verbose nil) (f 1))";
    List<String> options = List.of("dialect=common");
    assertThat(Lisp.transcript(typed, options))
        .contains("p.lisp:3:9: error: the atom 1 has no CAR");
    write("");
    assertThat(Lisp.transcript(typed, options)).contains("has no CAR").doesNotContain("p.lisp");
  }

  @Test
  void aFailureLeavesTheFilesAsTheyWere() throws IOException {
    write("(princ 'old)");
    run("(compile-file \"p\")");
    Path source = write("(eval-when (:compile-toplevel) (error \"no\"))");
    assertThat(run("(compile-file \"p\")")).endsWith("no");
    assertThat(run("(load \"p.yfasl\")")).startsWith("OLD");
    assertThat(run("(compile-file \"p\" :output-file \"p.lisp\")")).contains("would replace it");
    assertThat(source).content().startsWith("(eval-when");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (YAL-COMPILED-FILE 2 5)         ; compiled in format 2
          (YAL-COMPILED-FILE 1 5)         ; it is damaged
          (|SYSTEM|::|VERSION| (20080430.)) ; another Lisp has compiled it
          '# FASL'                        ; another Lisp has compiled it
          """)
  void aFileThatIsNotOursIsRefused(String heading, String message) throws IOException {
    Files.writeString(folder.resolve("p.fasl"), heading + "\ne\ni1\n");
    assertThat(run("(handler-case (load \"p.fasl\") (file-error (c) (princ-to-string c)))"))
        .contains(message);
  }

  @Test
  void theLocalMacrosOfBuiltinMacrosAreLeftForLoading() throws IOException {
    write(
        """
        (defun firsts (table)
          (with-package-iterator (symbol :cl :external)
            (with-hash-table-iterator (entry table)
              (pprint-logical-block (nil '(a)) (print (list (values (symbol)) (entry) (pprint-pop)))))))
        """);
    assertThat(run("(load (compile-file \"p\")) (firsts (make-hash-table))")).contains("(T NIL A)");
  }

  @Test
  void aDamagedLineIsNoticed() throws IOException {
    for (String line : List.of("r5", "l0", "ix", "c-1", "s\\9", "yA\ni1", "?", "")) {
      Files.writeString(folder.resolve("p.yfasl"), "(YAL-COMPILED-FILE 1 5)\ne\n" + line + "\nz\n");
      assertThat(run("(load \"p\")")).as(line).contains("it is damaged");
    }
  }

  private Path write(String source) throws IOException {
    return Files.writeString(folder.resolve("p.lisp"), source);
  }

  private String run(String forms) {
    try (Lisp lisp =
        new Lisp("dialect=common", "gc-stress=" + isStressed, "engine.Compilation=false")) {
      lisp.run("(setq *default-pathname-defaults* #p\"" + folder + "/\")");
      return lisp.run(forms);
    }
  }
}
