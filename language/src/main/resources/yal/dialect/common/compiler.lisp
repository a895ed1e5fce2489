;;; The system

;; Whether compiler macros are applied. As in CLISP, they are for COMPILE and for compiled files.
(defvar %*compiling*)

(defvar %*has-compiler-macros*)

(defun compile (name &optional (definition nil is-given))
  "The function, with compiler macros applied; or the name, which gets it. Machine code is made once a function has run often enough."
  (let* ((is-macro (and name (symbolp name) (macro-function name) t))
         (given (cond (is-given definition) (is-macro (macro-function name)) (t (%global-function name))))
         (%*compiling* t)
         (function (cond ((not (functionp given)) (coerce given 'function))
                         ((and %*has-compiler-macros* (not is-macro) (%reanalyzed given)))
                         (t given))))
    (values (cond ((null name) function)
                  ((or is-given (not (eq function given))) (%define name function is-macro))
                  (t name))
            nil nil)))

(defun function-lambda-expression (function)
  "Its LAMBDA form or NIL, whether it may be a closure, and its name."
  (destructuring-bind (&optional source is-global name) (%source-of (%require function 'function))
    (let ((declarations (loop for rest on (cdr source)
                              while (or (and (stringp (car rest)) (cdr rest))
                                        (and (consp (car rest)) (eq (caar rest) 'declare)))
                              collect (car rest))))
      (values (cond ((null source) nil)
                    ((and name (not (eq name 'lambda)))
                     `(lambda ,(car source) ,@declarations
                        (block ,name ,@(nthcdr (length declarations) (cdr source)))))
                    (t (cons 'lambda source)))
              (not is-global)
              (if (%definition-of function) (%generic-name (%definition-of function)) name)))))

(defmacro define-compiler-macro (name pattern &body body)
  "Defines a macro that COMPILE and compiled files may use in place of a call of the function; the name."
  (let ((local (if (consp name) (cadr name) name)))
    `(eval-when (:compile-toplevel :load-toplevel :execute)
       (%set-compiler-macro-function ',name (%compiler-macro-lambda ,local ,pattern ,@body))
       (%set-note 'compiler-macro ',name ,(if (and (stringp (car body)) (cdr body)) (car body)))
       ',name)))

(defun %arguments-of-call (form)
  (if (eq (car form) 'funcall) (cddr form) (cdr form)))

(defun compiler-macro-function (name &optional environment)
  "The expander that DEFINE-COMPILER-MACRO has given the name, or NIL."
  (if (and environment (%local-operator-p name)) nil (%note 'compiler-macro-function name)))

(defun %set-compiler-macro-function (name function &optional (after-environment function))
  (setq %*has-compiler-macros* t)
  (%set-note 'compiler-macro-function name (%require after-environment '(or function null))))

;; What the analysis takes in place of a call. A compiler macro that fails leaves the call as it is.
(defun %apply-compiler-macro (form environment)
  (let* ((name (if (and (eq (car form) 'funcall) (consp (cadr form)) (eq (caadr form) 'function))
                   (cadadr form)
                   (car form)))
         (expander (compiler-macro-function name environment)))
    (if (and expander (not (%note 'notinline name)))
        (handler-case (funcall *macroexpand-hook* expander form environment)
          (error (condition)
            (warn "the compiler macro of ~S failed, and was not used: ~A" name condition)
            form))
        form)))
