;;; Loading and compiling

;; The program's own macros are expanded, and the builtin ones are left for LOAD. So a compiled file
;; does not depend on what those expand into.

;; While a form is analyzed: a list of the table from calls to their expansions, and then of the
;; forms that something is wrong with, each with a condition or a message.
(defvar %*expansions*)

;; The heads of the MACROLETs and their kin around a top-level form, from the innermost out.
(defvar %*enclosures*)

;; What one form of the source has led to so far, the last first.
(defvar %*forms-to-load*)

;; The constants that have a value only until the end of the file.
(defvar %*early-constants*)

(defun compile-file-pathname (path &key output-file &allow-other-keys)
  "Where COMPILE-FILE writes: by default beside the source, with the type yfasl."
  (let ((usual (make-pathname :type "yfasl" :defaults (%resolved path))))
    (if output-file
        (merge-pathnames (if (pathname-directory output-file) (%resolved output-file) output-file) usual)
        usual)))

(defun compile-file (path &key output-file (verbose *compile-verbose*) (print *compile-print*) (external-format :default))
  "Writes the forms with their macros expanded, for LOAD. The new file, whether there were warnings, and whether any was grave."
  (let* ((source (or (%find-program path nil)
                     (%file-error path "cannot compile ~A: there is no such file" path)))
         (target (compile-file-pathname source :output-file output-file))
         (*compile-file-pathname* source)
         (*compile-file-truename* (truename source))
         (*package* *package*) (*readtable* *readtable*)
         (%*early-constants* nil)
         (warned nil)
         (failed nil))
    (if (equal (probe-file target) *compile-file-truename*)
        (%file-error target "cannot compile ~A: the output would replace it" path))
    (if verbose (format t "~&;; Compiling file ~A ...~%" source))
    (handler-bind ((warning (lambda (warning)
                              (setq warned t)
                              (unless (typep warning 'style-warning) (setq failed t)))))
      (let* ((text (with-output-to-string (output)
                     (write-line (%compiled-heading source) output)
                     (unwind-protect (%compile-source source external-format output print)
                       (mapc #'makunbound (remove-if #'constantp %*early-constants*)))))
             (stream (handler-case (open target :direction :output :if-exists :supersede)
                       (file-error (problem)
                         (if output-file (error problem))
                         (%style-warn "~A. The source stands for the compiled file." problem)))))
        (if stream
            (with-open-stream (stream stream) (write-string text stream))
            (setq target source))))
    (if verbose (format t "~&;; Wrote file ~A~%" target))
    (values (truename target) warned failed)))

(defun %style-warn (control &rest arguments)
  (warn (make-condition 'style-warning :format-control control :format-arguments arguments)))

;; A form that cannot be read or written yet is kept as text. LOAD may fare better, since by then the
;; forms before it have run.
(defun %compile-source (source external-format output print)
  (let* ((is-plain (eq external-format :default))
         (input (if is-plain (%open-program source) (open source :external-format external-format)))
         (dump (%new-dump input))
         (start 0))
    (if is-plain (%dump-text #\o (namestring *compile-file-truename*) dump output))
    (loop
      (let ((form (handler-case (%read-program input)
                    (error (problem)
                      (warn "~A~%The rest of ~A is left for LOAD to read." problem *compile-file-pathname*)
                      (return (%dump-text #\t (%text-between input start) dump output)))))
            (%*forms-to-load* nil)
            (%*enclosures* nil))
        (if (eq form input) (return))
        (if print (let ((*print-length* 2) (*print-level* 2)) (format t "~&;; Compiling ~S~%" form)))
        (%compile-top-form form nil)
        (let ((problem (%dump-forms (reverse %*forms-to-load*) dump output))
              (end (%offset-in input)))
          (when problem
            (warn "~A~%The form that has it is left for LOAD to read." problem)
            (%dump-text #\t (%text-between input start end) dump output))
          (setq start end))))
    (write-line "z" output)))

(defun %compile-top-form (form runs-too)
  (multiple-value-bind (expansion state) (%top-expansion form)
    (flet ((process (forms runs-too) (dolist (each forms) (%compile-top-form each runs-too))))
      (case (or state (if (consp form) (car form)))
        (:expanded (%compile-top-form (%placed-like (%code-copy expansion nil nil) form) runs-too))
        (:failed (push (%enclosed form) %*forms-to-load*))
        (progn (process (cdr form) runs-too))
        ((locally macrolet symbol-macrolet)
         (let* ((body (member-if-not (lambda (each) (and (consp each) (eq (car each) 'declare)))
                                     (if (eq (car form) 'locally) (cdr form) (cddr form))))
                (%*enclosures* (cons (ldiff form body) %*enclosures*)))
           (process body runs-too)))
        (eval-when
         (dolist (situation (cadr form))
           (%one-of situation '(:compile-toplevel :load-toplevel :execute compile load eval)))
         (flet ((has (&rest situations) (intersection situations (cadr form))))
           (let ((runs (or (has :compile-toplevel 'compile) (and runs-too (has :execute 'eval)))))
             (cond ((has :load-toplevel 'load) (process (cddr form) runs))
                   (runs (dolist (each (cddr form)) (eval (%enclosed each))))))))
        (t (%compile-plain-form form runs-too))))))

(defun %compile-plain-form (form runs-too)
  (let* ((head (if (consp form) (car form)))
         ;; The package will be there already, if the file is loaded in this run.
         (form (if (eq head 'make-package) `(or (find-package ,(cadr form)) ,form) form))
         (expanded (%fully-expanded (%enclosed form))))
    (push expanded %*forms-to-load*)
    (case (or (and runs-too t) head)
      ((t defmacro define-compiler-macro define-symbol-macro deftype defsetf define-setf-expander
          define-modify-macro defpackage in-package declaim)
       (eval expanded))
      ((defvar defparameter) (%declare-special (cadr form)))
      (defconstant
       (unless (boundp (cadr form))
         (ignore-errors (set (cadr form) (eval (%enclosed (caddr form))))
                        (push (cadr form) %*early-constants*))))
      ;; As in CLISP, since these change how the rest of the file is read.
      ((defstruct make-package shadow shadowing-import export unexport use-package unuse-package import require)
       (ignore-errors (eval expanded))))))

(defun %enclosed (form)
  (dolist (head %*enclosures* form)
    (setq form (append head (list form)))))

;; One step of expanding a macro of the program's, and :EXPANDED, :FAILED or NIL.
(defun %top-expansion (form)
  (let ((outcome (%watching (lambda () (eval (%enclosed `(%expansion-here ,form)))))))
    (values (car outcome) (cdr outcome))))

(defmacro %expansion-here (form &environment environment)
  (let ((expander (and (consp form) (symbolp (car form)) (macro-function (car form) environment))))
    `',(if (if expander (not (%built-in-p expander)) (symbolp form))
           (handler-case (multiple-value-bind (expansion expanded) (macroexpand-1 form environment)
                           (cons expansion (if expanded :expanded)))
             (error () (cons form :failed))))))

;; The analyzer knows which parts of a form are code. It is given the form as a function's body.
(defun %fully-expanded (form)
  (%watching (lambda ()
               (let ((code (%code-copy form nil nil)))
                 (eval `(function (lambda () (progn ,code))))
                 (%code-copy code (car %*expansions*) nil)))))

;; Handlers do not reach into an expander, so what it has signalled is passed on afterwards.
(defun %watching (function)
  (let* ((record (list (make-hash-table :test 'eq)))
         (value (let ((%*expansions* record)) (funcall function))))
    (loop for (form . problem) in (reverse (cdr record))
          do (typecase problem
               (warning (warn problem))
               (string (warn "~A" problem))
               ;; What the expander lacks may be there by then.
               (t (funcall (if (typep problem '(or undefined-function unbound-variable)) #'%style-warn #'warn)
                           "~S is left for LOAD to expand: ~A" (car form) problem))))
    value))

(defun %note-mistake (form message)
  (unless (%assoc form (cdr %*expansions*))
    (push (cons form message) (cdr %*expansions*))))

(defun %watched-expander (expander)
  (if (%built-in-p expander)
      expander
      (lambda (form environment)
        (let ((record %*expansions*)
              (%*expansions* nil))
          (handler-bind (((or warning error)
                           (lambda (problem)
                             (push (cons form problem) (cdr record))
                             (if (typep problem 'warning) (muffle-warning problem)))))
            (setf (gethash form (car record)) (%code-copy (funcall expander form environment) nil nil)))))))

;; A copy in which no list is in two places, so that each call has one expansion, and in which the calls
;; that are in the table have been replaced. What is quoted or circular stays the same object.
(defun %code-copy (form expansions around)
  (multiple-value-bind (expansion is-call) (if (and expansions (consp form)) (gethash form expansions))
    (cond ((and is-call (consp expansion)) (%placed-like (%code-copy expansion expansions around) form))
          ;; A bare atom could be taken for a tag or a documentation string.
          (is-call `(the t ,expansion))
          ((or (atom form) (eq (car form) 'quote) (%member form around) (%endless-p form)) form)
          (t (let* ((around (cons form around))
                    (copy (%placed-like (copy-list form) form)))
               (do ((rest copy (cdr rest)))
                   ((atom rest) copy)
                 (if (consp (car rest)) (rplaca rest (%code-copy (car rest) expansions around)))))))))

(defun %endless-p (list)
  (do ((slow list (cdr slow))
       (fast (cdr list) (cddr fast)))
      ((or (atom fast) (atom (cdr fast))) nil)
    (if (eq slow fast) (return t))))
