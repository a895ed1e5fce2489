;;; Reading and printing

(defun write (value &key stream ((:escape *print-escape*) *print-escape*)
                      ((:pretty *print-pretty*) *print-pretty*) ((:base *print-base*) *print-base*)
                      ((:radix *print-radix*) *print-radix*) ((:case *print-case*) *print-case*)
                      ((:length *print-length*) *print-length*) ((:level *print-level*) *print-level*)
                      ((:circle *print-circle*) *print-circle*) ((:array *print-array*) *print-array*)
                      ((:gensym *print-gensym*) *print-gensym*) ((:lines *print-lines*) *print-lines*)
                      ((:readably *print-readably*) *print-readably*)
                      ((:right-margin *print-right-margin*) *print-right-margin*)
                      ((:miser-width *print-miser-width*) *print-miser-width*)
                      ((:pprint-dispatch *print-pprint-dispatch*) *print-pprint-dispatch*))
  "PRIN1 or PRINC, with the settings of the printer as arguments."
  (if (or *print-escape* *print-readably*) (prin1 value stream) (princ value stream)))

(defun write-to-string (value &rest settings)
  "What WRITE would write."
  (cond (settings (with-output-to-string (stream) (apply #'write value :stream stream settings)))
        ((or *print-escape* *print-readably*) (prin1-to-string value))
        (t (princ-to-string value))))

(defun pprint (value &optional stream)
  "A newline and the value, laid out in lines; no value."
  (terpri stream)
  (write value :stream stream :escape t :pretty t)
  (values))

;; The value on one line, for TRACE and for an error's message. NIL if its printer fails.
(defun %text-or-nil (value)
  (let ((*break-on-signals* nil))
    (values (ignore-errors (write-to-string value :escape t :readably nil :pretty nil)))))

(defun %brief (value)
  (let ((*print-level* (or *print-level* 10)) (*print-length* (or *print-length* 40)))
    (%text-or-nil value)))

(defmacro print-unreadable-object ((object stream &key type identity) &body body)
  "Writes #<, the object's type, what the body writes, a number for its identity, and >."
  `(%print-unreadable ,object ,stream ,type ,identity ,(if body `(lambda () ,@body))))

(defun %print-unreadable (object stream type identity body)
  (if *print-readably*
      (error 'print-not-readable :object object :format-control "a ~S cannot be printed readably"
                                 :format-arguments (list (type-of object))))
  (princ "#<" stream)
  (if type (prin1 (type-of object) stream))
  (when body
    (if type (princ " " stream))
    (funcall body))
  (if identity (princ (format nil "~:[~; ~]#x~8,'0X" (or type body) (%identity object)) stream))
  (princ ">" stream)
  nil)

(defmacro with-standard-io-syntax (&body body)
  "Runs the body with the settings of the reader and the printer at their standard values."
  `(let ((*print-array* t) (*print-base* 10) (*print-case* :upcase) (*print-circle* nil)
         (*print-escape* t) (*print-gensym* t) (*print-length* nil) (*print-level* nil)
         (*print-lines* nil) (*print-miser-width* nil) (*print-pretty* nil) (*print-radix* nil)
         (*print-readably* t) (*print-right-margin* nil) (*read-base* 10) (*read-eval* t)
         (*read-default-float-format* 'single-float) (*read-suppress* nil)
         (*package* (%package :common-lisp-user)) (*readtable* (copy-readtable nil))
         (*print-pprint-dispatch* (copy-pprint-dispatch nil)))
     ,@body))

(defun %format-into (string control arguments)
  (%writing-into string (lambda (stream) (apply #'format stream control arguments))))

(defmacro formatter (control)
  "A function of a stream and arguments that does FORMAT, and gives the arguments that are left."
  (%require control 'string)
  `(%formatter ,control))

(defun %formatter (control)
  (lambda (stream &rest arguments) (last arguments (%format-some stream control arguments))))
