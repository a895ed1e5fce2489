;;; The system

(defun copy-symbol (symbol &optional copy-properties)
  "A new symbol of the same name, and if that is asked for the same value, function and properties."
  (let ((copy (make-symbol (symbol-name symbol))))
    (when copy-properties
      (if (boundp symbol) (set copy (symbol-value symbol)))
      (if (fboundp symbol)
          (%define copy (or (macro-function symbol) (fdefinition symbol)) (macro-function symbol)))
      (%set-symbol-plist copy (copy-list (symbol-plist symbol))))
    copy))

(defun constantp (form &optional environment)
  "Whether the form's value is always the same."
  (cond ((symbolp form) (%constant-p form))
        ((consp form) (eq (car form) 'quote))
        (t t)))

(defun proclaim (declaration)
  "Only SPECIAL has an effect, and NOTINLINE on compiler macros; NIL."
  (list-length (%require declaration 'cons))
  (case (car declaration)
    (special (mapc #'%declare-special (cdr declaration)))
    ((inline notinline)
     (dolist (name (cdr declaration))
       (%set-note 'notinline name (eq (car declaration) 'notinline)))))
  nil)

(defmacro declaim (&rest declarations)
  "PROCLAIM of each, unevaluated."
  `(eval-when (:compile-toplevel :load-toplevel :execute)
     ,@(mapcar (lambda (declaration) `(proclaim ',declaration)) declarations)))

(defmacro eval-when (situations &body body)
  "Runs the body if :EXECUTE is among the situations."
  (dolist (situation situations)
    (%one-of situation '(:compile-toplevel :load-toplevel :execute compile load eval)))
  (if (or (%member :execute situations) (%member 'eval situations)) `(progn ,@body)))

(defmacro load-time-value (form &optional read-only-p)
  "The value that the form has when this is expanded."
  ;; COMPILE-FILE only looks for macros in the form, and LOAD expands this again.
  (if %*expansions* `(progn ,form) `',(eval form)))

;; For the reader's #. and its kin: a list of the value, or else the error's message.
(defun %value-or-problem (function form)
  (handler-case (list (funcall function form))
    (error (condition) (princ-to-string condition))))

(defun room (&optional detail)
  "Collects all garbage, and prints how many more cells the program may keep; no value."
  (format t "~&~:D cells are free.~%" (reclaim))
  (values))

(defun lisp-implementation-type ()
  "The name of this Lisp."
  "YAL")

(defmacro trace (&rest names)
  "Makes the functions print their arguments and values. With no name, lists those that do."
  `(%trace ',names))

(defun %trace (names)
  (dolist (name names (or names (%reverse %*traced*)))
    (unless (%switch-tracing name t)
      (error "~S is not a function that the program has defined" name))
    (format *trace-output* "~&;; Tracing function ~S.~%" name)
    (pushnew name %*traced* :test #'equal)))

(defun %switch-tracing (name is-on)
  (let ((function (and (fboundp name) (not (and (symbolp name) (macro-function name))) (%definition-of (fdefinition name)) (fdefinition name))))
    (cond (function (%set-note 'traced function is-on) (%reset-dispatch function))
          (t (%set-traced name is-on)))))

(defmacro untrace (&rest names)
  "Undoes TRACE, for all functions if none is named."
  `(%untrace ',names))

(defun %untrace (names)
  (let ((names (if names (intersection names %*traced* :test #'equal) %*traced*)))
    (dolist (name names) (%switch-tracing name nil))
    (setq %*traced* (set-difference %*traced* names :test #'equal))
    names))

(defmacro time (form)
  "The form's values. Prints how long it took, and how many cells it made."
  `(%time (lambda () ,form)))

(defun %time (function)
  (let* ((start (get-internal-real-time))
         (before (%cells-allocated))
         (values (multiple-value-list (funcall function)))
         (cells (- (%cells-allocated) before (length values))))
    (format *trace-output* "~&Real time: ~,6F sec.~%Space: ~D cell~:P~%"
            (/ (- (get-internal-real-time) start) 1d6) cells)
    (values-list values)))

(defun exit (&optional status)
  "Ends the run, with status 0 by default."
  (if (%on-terminal) (format t "~&Bye.~%"))
  (%exit (cond ((integerp status) status) (status 1) (t 0))))

(defun quit (&optional status)
  "EXIT."
  (exit status))

(defun bye (&optional status)
  "EXIT."
  (exit status))
