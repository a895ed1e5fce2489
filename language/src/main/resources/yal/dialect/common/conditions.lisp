;;; Errors

;; A condition is a structure of its type's name and a property list of its slots.

(defun %built-in-parents (name)
  (cdr (%assoc name
               '((serious-condition condition) (error serious-condition) (warning condition)
                 (simple-condition condition) (simple-error simple-condition error)
                 (simple-warning simple-condition warning) (style-warning warning)
                 (type-error error) (simple-type-error simple-condition type-error)
                 (arithmetic-error error) (division-by-zero arithmetic-error)
                 (floating-point-overflow arithmetic-error)
                 (floating-point-underflow arithmetic-error)
                 (floating-point-inexact arithmetic-error)
                 (floating-point-invalid-operation arithmetic-error) (cell-error error)
                 (unbound-slot cell-error) (package-error error) (print-not-readable error)
                 (unbound-variable cell-error) (undefined-function cell-error)
                 (program-error error) (control-error error) (file-error error) (parse-error error)
                 (stream-error error) (end-of-file stream-error)
                 (reader-error parse-error stream-error) (storage-condition serious-condition)))))

(defun %condition-type-p (name)
  (or (eq name 'condition) (%built-in-parents name) (%note 'parents name)))

(defun %lineage (name)
  (remove-duplicates (cons name (mapcan #'%lineage (%supertypes name)))))

(defmacro define-condition (name parents slots &rest options)
  "Defines a type of condition. A slot may have :INITARG, :INITFORM, :READER, :WRITER and :ACCESSOR."
  (let ((slots (mapcar (lambda (slot) (if (consp slot) slot (list slot))) slots))
        (report (cadr (%assoc :report options)))
        (documentation (cadr (%assoc :documentation options))))
    (dolist (option options)
      (unless (and (consp option)
                   (%member (car option) '(:report :default-initargs :documentation)))
        (error "~S is not an option of DEFINE-CONDITION" option)))
    `(locally
       (%set-note 'parents ',name ',(or parents '(condition)))
       (%set-note 'report ',name ,(if (and report (not (stringp report))) `#',report report))
       (%set-note 'default-initargs ',name
                  (list ,@(loop for (key form) on (cdr (%assoc :default-initargs options)) by #'cddr
                                collect `(cons ',key (lambda () ,form)))))
       (%set-note 'fields ',name (list ,@(mapcar #'%field-description slots)))
       ,@(if documentation `((%set-note 'type ',name ,documentation)))
       ,@(mapcan #'%field-functions slots)
       ',name)))

;; The form for (name initial-function initarg...). The function is NIL if there is no :INITFORM.
(defun %field-description (slot)
  (let ((initform (%property (cdr slot) :initform)))
    `(list* ',(car slot)
            ,(if initform `(lambda () ,(cadr initform)))
            ',(loop for (key value) on (cdr slot) by #'cddr if (eq key :initarg) collect value))))

(defun %field-functions (slot)
  (let* ((object (gensym))
         (value (gensym))
         (place `(getf (%slot ,object '%condition 1) ',(car slot))))
    (flet ((reader (name) `(defun ,name (,object) (%bound-field ,object ',(car slot))))
           (writer (name) `(defun ,name (,value ,object) (setf ,place ,value))))
      (loop for (key argument) on (cdr slot) by #'cddr
            append (case key
                     (:reader (list (reader argument)))
                     (:writer (list (writer argument)))
                     (:accessor (list (reader argument) (writer `(setf ,argument))))
                     (:allocation (unless (eq argument :instance)
                                    (%unsupported "a slot that all conditions of a type share")))
                     ((:initarg :initform :type :documentation) nil)
                     (t (error "~S is not an option of the slot ~S" key (car slot))))))))

(defun make-condition (type &rest arguments)
  "A condition of the type."
  (unless (%condition-type-p type) (error "~S is not a type of condition" type))
  (unless (%structure-type-p '%condition)
    (%set-note 'printer '%condition #'%print-condition)
    (%define-structure '%condition '(type slots) nil t))
  (let ((fields nil))
    (dolist (ancestor (%lineage type))
      (setq fields (append fields (%note 'fields ancestor)))
      (dolist (default (%note 'default-initargs ancestor))
        (unless (%property arguments (car default))
          (setq arguments (append arguments (list (car default) (funcall (cdr default))))))))
    (%check-initargs type fields arguments)
    (%structure '%condition type (append (%field-values fields arguments) arguments))))

(defun %check-initargs (type fields arguments)
  (unless (getf arguments :allow-other-keys)
    (loop for key in arguments by #'cddr
          do (unless (or (%member key '(:allow-other-keys :format-control :format-arguments))
                         (some (lambda (field) (%member key (cddr field))) fields)
                         (%descends type (getf '(:datum type-error :expected-type type-error
                                                 :name cell-error :instance unbound-slot
                                                 :stream stream-error :pathname file-error
                                                 :package package-error :object print-not-readable
                                                 :operation arithmetic-error
                                                 :operands arithmetic-error)
                                               key)))
               (error 'program-error :format-control "~S does not take the keyword ~S"
                                     :format-arguments (list type key))))))

;; A slot has the first argument that is meant for it, or else its most specific initial form.
(defun %field-values (fields arguments)
  (let ((values nil))
    (loop for (key value) on arguments by #'cddr
          do (dolist (field fields)
               (if (and (%member key (cddr field)) (not (%property values (car field))))
                   (setq values (list* (car field) value values)))))
    (dolist (field fields values)
      (if (and (cadr field) (not (%property values (car field))))
          (setq values (list* (car field) (funcall (cadr field)) values))))))

(defun %field (condition name)
  (getf (%slot condition '%condition 1) name))

(defun %bound-field (condition name)
  (let ((tail (%property (%slot condition '%condition 1) name)))
    (if tail
        (cadr tail)
        (error 'unbound-slot :name name :instance condition
                             :format-control "the slot ~S of ~S has no value"
                             :format-arguments (list name condition)))))

(defun %print-condition (condition stream)
  (let* ((type (type-of condition))
         (report (some (lambda (ancestor) (%note 'report ancestor)) (%lineage type)))
         (control (%field condition :format-control)))
    (cond (*print-escape* (format stream "#<~S>" type))
          ((stringp report) (princ report stream))
          (report (funcall report condition stream))
          (control (apply #'format stream control (%field condition :format-arguments)))
          (t (format stream "Condition of type ~S." type)))))

(defun simple-condition-format-control (condition)
  "The control string of its message."
  (%field condition :format-control))

(defun simple-condition-format-arguments (condition)
  "The arguments of its message."
  (%field condition :format-arguments))

(defun type-error-datum (condition)
  "The value that is of a wrong type."
  (%field condition :datum))

(defun type-error-expected-type (condition)
  "The type that was wanted. Where a builtin names none, that of all values but the datum."
  (let ((given (%property (%slot condition '%condition 1) :expected-type)))
    (if given
        (cadr given)
        (%type-wanted (princ-to-string condition) (type-error-datum condition)))))

;; A builtin names the type only in the words of its message.
(defun %type-wanted (message datum)
  (loop for (ending type)
          on '("no CAR" list "no CDR" list "a list" list "a cell" cons "a symbol" symbol
               "a number" number "an integer" integer "negative" (integer 0) "rational" rational
               "a float" float "a character" character "a string" string "a sequence" sequence
               "an array" array "a bit" bit "a function" function "a hash table" hash-table
               "a stream" stream "a structure" structure-object "a random state" random-state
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
  (%field condition :name))

(defun stream-error-stream (condition)
  "The stream that could not be read or written."
  (%bound-field condition :stream))

(defun file-error-pathname (condition)
  "The file that was given to OPEN, or to the condition."
  (%bound-field condition :pathname))

(defun print-not-readable-object (condition)
  "The value that could not be printed."
  (%bound-field condition :object))

(defun %condition (usual-type datum arguments)
  (cond ((or (stringp datum) (functionp datum))
         (make-condition usual-type :format-control datum :format-arguments arguments))
        ((symbolp datum) (apply #'make-condition datum arguments))
        ((%structure-is datum '%condition) datum)
        (t (%wrong-type datum '(or string symbol condition)))))

(defun signal (datum &rest arguments)
  "Gives each handler for the condition its turn; NIL."
  (let ((condition (%condition 'simple-condition datum arguments)))
    (if (and *break-on-signals* (typep condition *break-on-signals*))
        (let ((*break-on-signals* nil)) (break "~A" condition)))
    (do ((groups %*handlers* (cdr groups)))
        ((null groups))
      (let ((%*handlers* (cdr groups)))
        (dolist (handler (car groups))
          (if (typep condition (car handler)) (funcall (cdr handler) condition)))))))

(defun %signal-fault (type message culprit expected-type &rest initargs)
  (%offer (apply #'make-condition type
                 (append initargs
                         (if expected-type (list :expected-type expected-type))
                         (list :format-control "~A" :format-arguments (list message)
                               :name culprit :datum culprit :object culprit
                               :stream (let ((input (shiftf %*failed-input* nil)))
                                         (if (stringp input) (make-string-input-stream input) input))
                               :allow-other-keys t)))))

;; Gives the handlers, and then *DEBUGGER-HOOK*, their turn at an error.
(defun %offer (condition)
  (signal condition)
  (let ((hook *debugger-hook*)
        (*debugger-hook* nil))
    (if hook (funcall hook condition hook))))

(defun error (datum &rest arguments)
  "Signals an error, given by a control string of FORMAT or by a condition's type."
  (let ((condition (%condition 'simple-error datum arguments)))
    (%offer condition)
    (%fail (princ-to-string condition))))

(defun cerror (how-to-continue datum &rest arguments)
  "ERROR. There are no restarts to continue by."
  (apply #'error datum arguments))

(defun warn (datum &rest arguments)
  "Signals a warning, and prints it unless a handler has called MUFFLE-WARNING; NIL."
  (let ((condition (%require (%condition 'simple-warning datum arguments) 'warning)))
    (catch '%muffled
      (signal condition)
      (format *error-output* "~&WARNING: ~A~%" condition))))

(defun muffle-warning (&optional condition)
  "In a handler of a warning, keeps it from being printed."
  (throw '%muffled nil))

(defun break (&optional (control "Break") &rest arguments)
  "On a terminal, opens a break level from which the program can go on; NIL."
  (%break (apply #'format nil control arguments)))

(defun %signal-type-error (value type control &rest arguments)
  (error 'simple-type-error :datum value :expected-type type
                            :format-control control :format-arguments arguments))

(defun %program-error (control &rest arguments)
  (error 'program-error :format-control control :format-arguments arguments))

(defun %wrong-type (value type)
  (%signal-type-error value type "~S is not of type ~S" value type))

(defun %require (value type)
  (if (typep value type) value (%wrong-type value type)))

(defun %unsupported (what)
  (error "~A is standard Common Lisp, but is not supported here" what))

(defmacro assert (test &optional places &rest error-arguments)
  "An error unless the test holds."
  `(unless ,test
     (error ,@(or error-arguments `("~S must evaluate to a non-NIL value." ',test)))))

(defmacro check-type (place type &optional description)
  "An error unless the value in the place is of the type."
  (let ((value (gensym)))
    `(let ((,value ,place))
       (unless (typep ,value ',type)
         (%signal-type-error ,value ',type
                             "The value of ~S should be ~:[of type ~S~;~:*~A~*~], and is ~S."
                             ',place ,description ',type ,value)))))

(defmacro handler-bind (handlers &body body)
  "Runs the body. Each (type function) is called on a condition of its type, where that happens."
  `(let ((%*handlers*
           (cons (list ,@(mapcar (lambda (handler) `(cons ',(car handler) ,(cadr handler)))
                                 handlers))
                 %*handlers*)))
     ,@body))

(defmacro handler-case (form &rest clauses)
  "The form's values, or after a condition those of the first clause (type (variable) body...)."
  (let* ((normal (%assoc :no-error clauses))
         (clauses (remove normal clauses))
         (tags (mapcar (lambda (clause) (gensym)) clauses))
         (whole (gensym))
         (caught (gensym))
         (signalled (gensym))
         (guarded `(handler-bind
                       ,(%zip (lambda (clause tag)
                                `(,(car clause)
                                  (lambda (,signalled) (setq ,caught ,signalled) (go ,tag))))
                              clauses tags)
                     ,form)))
    `(let (,caught)
       (block ,whole
         (tagbody
            (return-from ,whole
              ,(if normal `(multiple-value-call (lambda ,@(cdr normal)) ,guarded) guarded))
            ,@(mapcan (lambda (clause tag)
                        `(,tag (return-from ,whole
                                 (let ,(if (cadr clause) `((,(caadr clause) ,caught)))
                                   ,@(cddr clause)))))
                      clauses tags))))))

(defmacro ignore-errors (&body body)
  "The body's values, or after an error NIL and the condition."
  (let ((condition (gensym)))
    `(handler-case (progn ,@body) (error (,condition) (values nil ,condition)))))
