;;; Readtables

(defun get-macro-character (character &optional (readtable *readtable*))
  "The function of a macro character or NIL, and whether it may stand inside a name."
  (multiple-value-bind (macro non-terminating-p) (%macro-of readtable character nil)
    (values (%reader-function macro) non-terminating-p)))

(defun set-macro-character (character function &optional non-terminating-p (readtable *readtable*))
  "Has the reader call the function, with the stream and the character, when it meets that; T."
  (%set-macro readtable character (%reader-macro function nil) non-terminating-p))

(defun get-dispatch-macro-character (character letter &optional (readtable *readtable*))
  "The function of the letter after a dispatching character such as #, or NIL."
  (%reader-function (%macro-of readtable character (%require letter 'character))))

(defun set-dispatch-macro-character (character letter function &optional (readtable *readtable*))
  "Has the reader call the function, with the stream, the letter and any number before it; T."
  (%set-dispatch-macro readtable character letter (if function (%reader-macro function t))))

;; Pairs of a role and the function that programs have been given for it. A role of 128 or more is
;; that of a letter after #.
(defvar %*standard-macros*)

(defun %reader-function (macro)
  (cond ((not (integerp macro)) macro)
        ((cdr (%assoc macro %*standard-macros*)))
        (t (let ((function
                   (if (< macro 128)
                       (lambda (stream character) (values-list (%read-as macro stream character nil)))
                       (lambda (stream letter number) (values-list (%read-as macro stream letter number))))))
             (push (cons macro function) %*standard-macros*)
             function))))

(defun %reader-macro (function is-letter)
  (%require function '(or function (and symbol (not null))))
  (let ((role (car (rassoc function %*standard-macros*))))
    (if (and role (eq is-letter (>= role 128))) role function)))

(defun %values-of-call (function &rest arguments)
  (multiple-value-list (apply function arguments)))
