;;; The pretty printer

(defmacro pprint-logical-block ((stream list &key (prefix "" has-prefix) (per-line-prefix nil is-per-line) (suffix "")) &body body)
  "Runs the body, which takes the list's elements with PPRINT-POP, as a unit of layout; NIL."
  (let ((variable (case stream ((nil) '*standard-output*) ((t) '*terminal-io*) (t stream)))
        (rest (gensym "REST"))
        (count (gensym "COUNT"))
        (exit (gensym "EXIT")))
    (if (and has-prefix is-per-line)
        (%program-error "PPRINT-LOGICAL-BLOCK takes :PREFIX or :PER-LINE-PREFIX, but not both"))
    `(%logical-block ,variable ,list (%require ,(if is-per-line per-line-prefix prefix) 'string) ,is-per-line
                     (%require ,suffix 'string)
                     (lambda (,variable ,rest &aux (,count 0))
                       (block ,exit
                         (%macrolet ((pprint-exit-if-list-exhausted ()
                                      '(if (null ,rest) (return-from ,exit nil)))
                                    (pprint-pop ()
                                      '(cond ((%block-ends ,variable ,rest ,count) (return-from ,exit nil))
                                             (t (setq ,count (1+ ,count)) (pop ,rest)))))
                           ,@body))))))

(defmacro pprint-pop ()
  "In PPRINT-LOGICAL-BLOCK, the next element. Ends the block at a dot, a label or *PRINT-LENGTH*."
  '(%program-error "PPRINT-POP is only allowed inside PPRINT-LOGICAL-BLOCK"))

(defmacro pprint-exit-if-list-exhausted ()
  "In PPRINT-LOGICAL-BLOCK, ends the block if no element is left."
  '(%program-error "PPRINT-EXIT-IF-LIST-EXHAUSTED is only allowed inside PPRINT-LOGICAL-BLOCK"))

(defun pprint-fill (stream list &optional (colon-p t) at-sign-p)
  "Writes the list with as many elements on each line as fit, in brackets unless colon-p is NIL."
  (%pprint-elements stream list colon-p :fill nil))

(defun pprint-linear (stream list &optional (colon-p t) at-sign-p)
  "The same, with the elements all on one line or else each on its own."
  (%pprint-elements stream list colon-p :linear nil))

(defun pprint-tabular (stream list &optional (colon-p t) at-sign-p tabsize)
  "The same, in columns of that width, by default 16."
  (%pprint-elements stream list colon-p :fill (or tabsize 16)))

(defun %pprint-elements (stream list has-brackets style tabsize)
  (pprint-logical-block (stream list :prefix (if has-brackets "(" "") :suffix (if has-brackets ")" ""))
    (pprint-exit-if-list-exhausted)
    (loop (write (pprint-pop) :stream stream)
          (pprint-exit-if-list-exhausted)
          (write-char #\Space stream)
          (if tabsize (pprint-tab :section-relative 0 tabsize stream))
          (pprint-newline style stream))))

(defun copy-pprint-dispatch (&optional (table *print-pprint-dispatch*))
  "A copy of a dispatch table, of the current one, or for NIL of the standard one, which is empty."
  (let ((copy (%make-dispatch-table)))
    (if table (%set-dispatch-entries copy (%dispatch-entries table)))
    copy))

;; An entry is (type function priority). The highest comes first, and no list of them is changed.
(defun set-pprint-dispatch (type function &optional (priority 0) (table *print-pprint-dispatch*))
  "Has the pretty printer call the function, with a stream and the value, for the type; NIL."
  (%require priority 'real)
  (%require function '(or function symbol))
  (let ((others (remove type (%dispatch-entries table) :key #'car :test #'equal)))
    (%set-dispatch-entries
     table
     (if function
         (stable-sort (cons (list type function priority) (copy-list others)) #'> :key #'third)
         others))
    nil))

(defun pprint-dispatch (value &optional (table *print-pprint-dispatch*))
  "The function that the pretty printer calls for the value, and whether the table has an entry."
  (let ((function (if table (%dispatch-function value table))))
    (if function (values function t) (values #'%write-undispatched nil))))

(defun %dispatch-function (value &optional (table *print-pprint-dispatch*))
  (dolist (entry (%dispatch-entries table))
    (if (typep value (car entry)) (return (cadr entry)))))

(defun %write-undispatched (stream value)
  (%write-plainly value stream t))

;; The printer's call of a function of the dispatch table, or for NIL of the value's own printer.
(defun %print-with (function value stream escapes)
  (let ((*print-escape* escapes))
    (cond ((and %*shuns-printers* (not (typep value 'condition))) (%write-plainly value stream nil))
          (function (funcall function stream value))
          (t (%print-by-method value stream)))))

;; True while a message is made once more, without the program's printers.
(defvar %*shuns-printers*)
