;;; Errors

;; Each is (name (parent...) initarg...). A slot is named by its initarg. Every condition can have
;; a control string, since our own errors are best told in words of their own.
(defun %standard-condition (name)
  (%assoc name
          '((condition (standard-object) :format-control :format-arguments)
            (serious-condition (condition)) (error (serious-condition)) (warning (condition))
            (simple-condition (condition)) (simple-error (simple-condition error))
            (simple-warning (simple-condition warning)) (style-warning (warning))
            (type-error (error) :datum :expected-type) (simple-type-error (simple-condition type-error))
            (arithmetic-error (error) :operation :operands) (division-by-zero (arithmetic-error))
            (floating-point-overflow (arithmetic-error)) (floating-point-underflow (arithmetic-error))
            (floating-point-inexact (arithmetic-error)) (floating-point-invalid-operation (arithmetic-error))
            (cell-error (error) :name) (unbound-slot (cell-error) :instance)
            (unbound-variable (cell-error)) (undefined-function (cell-error))
            (package-error (error) :package) (print-not-readable (error) :object)
            (program-error (error)) (control-error (error)) (file-error (error) :pathname)
            (parse-error (error)) (stream-error (error) :stream) (end-of-file (stream-error))
            (reader-error (parse-error stream-error)) (storage-condition (serious-condition)))))

(defmacro define-condition (name parents slots &rest options)
  "DEFCLASS for a condition, with the option :REPORT for its message."
  (let ((report (cadr (%assoc :report options))))
    (%class-definition name (or parents '(condition)) slots (remove :report options :key #'%option-name)
                       `(:is-condition t :report ,(if (and report (not (stringp report))) `#',report report))
                       `(',name))))

(defun make-condition (type &rest arguments)
  "A condition of the type."
  (let ((class (if (symbolp type) (find-class type nil) type)))
    (unless (and (%class-p class) (%member (find-class 'condition) (%class-precedence (%finalized class))))
      (%signal-type-error type '(satisfies %condition-type-p) "~S is not a type of condition" type))
    (%make-standard-instance class arguments)))

(defun %condition-type-p (type)
  (let ((class (if (symbolp type) (find-class type nil) type)))
    (and (%class-p class) (%member (find-class 'condition) (%class-precedence class)) t)))

(defun %report-condition (condition stream)
  (let ((report (some #'%class-report (%class-precedence (class-of condition))))
        (control (simple-condition-format-control condition)))
    (flet ((tell (control &rest names)
             (apply #'format stream control (mapcar (lambda (name) (%given condition name)) names))))
      (cond ((stringp report) (princ report stream))
            (report (funcall report condition stream))
            (control (apply #'format stream control (simple-condition-format-arguments condition)))
            (t (case (and (slot-exists-p condition :format-control) (type-of condition))
                 (type-error (tell "~S is not of type ~S" :datum :expected-type))
                 (unbound-variable (tell "unbound variable ~S" :name))
                 (undefined-function (tell "undefined function ~S" :name))
                 (unbound-slot (tell "the slot ~S of ~S has no value" :name :instance))
                 (t (format stream "Condition of type ~S." (type-of condition)))))))))

;; The value of a standard slot, or NIL if it has none.
(defun %given (condition name)
  (if (slot-boundp condition name) (slot-value condition name)))

(defun %standard-slot (condition type name)
  (%given (%require condition type) name))

(defun simple-condition-format-control (condition)
  "The control string of its message."
  (%standard-slot condition 'condition :format-control))

(defun simple-condition-format-arguments (condition)
  "The arguments of its message."
  (%standard-slot condition 'condition :format-arguments))

(defun type-error-datum (condition)
  "The value that is of a wrong type."
  (%standard-slot condition 'type-error :datum))

(defun type-error-expected-type (condition)
  "The type that was wanted. Where a builtin names none, that of all values but the datum."
  (if (slot-boundp (%require condition 'type-error) :expected-type)
      (slot-value condition :expected-type)
      (%type-wanted (princ-to-string condition) (type-error-datum condition))))

;; Some builtins name the type only in the words of their message.
(defun %type-wanted (message datum)
  (loop for (ending type) on '("no CAR" list "no CDR" list "a list" list "a cell" cons "a symbol" symbol
                               "a number" number "an integer" integer "negative" (integer 0)
                               "rational" rational "a float" float "a character" character
                               "a string" string "a sequence" sequence "an array" array "a bit" bit
                               "a function" function "a hash table" hash-table "a stream" stream
                               "a structure" structure-object "a random state" random-state
                               "to 36" (integer 2 36) "a pathname" (or string pathname))
          by #'cddr
        do (if (and (eql (mismatch ending message :from-end t) 0) (not (typep datum type)))
               (return type))
        finally (return (let ((named (search " type " message :from-end t)))
                          (or (and named
                                   (ignore-errors
                                    (let ((type (read-from-string message t nil :start (+ named 6))))
                                      (and (not (typep datum type)) type))))
                              `(not (eql ,datum)))))))

(defun cell-error-name (condition)
  "The name that is unbound or undefined."
  (%standard-slot condition 'cell-error :name))

(defun unbound-slot-instance (condition)
  "The instance whose slot has no value."
  (%standard-slot condition 'unbound-slot :instance))

(defun arithmetic-error-operation (condition)
  "The name of the function that failed."
  (%standard-slot condition 'arithmetic-error :operation))

(defun arithmetic-error-operands (condition)
  "The list of the arguments that it failed on."
  (%standard-slot condition 'arithmetic-error :operands))

(defun package-error-package (condition)
  "The package, or the name that none has."
  (%standard-slot condition 'package-error :package))

(defun stream-error-stream (condition)
  "The stream that could not be read or written."
  (slot-value (%require condition 'stream-error) :stream))

(defun file-error-pathname (condition)
  "The file that could not be used."
  (slot-value (%require condition 'file-error) :pathname))

(defun print-not-readable-object (condition)
  "The value that could not be printed."
  (slot-value (%require condition 'print-not-readable) :object))
