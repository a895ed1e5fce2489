;;; Errors

;; A list of groups, innermost first. Each has a (type . function) for each handler of a form.
(defvar %*handlers*)

;; The condition that the break level has been entered for.
(defvar %*debugged*)

(defun %condition (usual-type datum arguments)
  (cond ((or (stringp datum) (functionp datum))
         (make-condition usual-type :format-control datum :format-arguments arguments))
        ((or (symbolp datum) (%class-p datum)) (apply #'make-condition datum arguments))
        ((not (typep datum 'condition)) (%wrong-type datum '(or string symbol condition)))
        (arguments (%signal-type-error arguments 'null "the arguments ~S cannot follow a condition" arguments))
        (t datum)))

(defun signal (datum &rest arguments)
  "Gives each handler for the condition its turn; NIL."
  (%signal (%condition 'simple-condition datum arguments)))

(defun %signal (condition)
  (if (and *break-on-signals* (typep condition *break-on-signals*))
      (let ((*break-on-signals* nil))
        (break "~A" condition)))
  (do ((groups %*handlers* (cdr groups)))
      ((null groups))
    (let ((%*handlers* (cdr groups)))
      (dolist (handler (car groups))
        (if (typep condition (car handler))
            (funcall (cdr handler) condition))))))

(defun %signal-fault (type message culprit expected-type &rest initargs)
  (let ((condition
          (apply #'make-condition type
                 (append initargs
                         (if expected-type (list :expected-type expected-type))
                         (list :format-control "~A" :format-arguments (list message)
                               :name (%written-name culprit) :datum culprit :object culprit
                               :stream (let ((input (shiftf %*failed-input* nil)))
                                         (if (stringp input) (make-string-input-stream input) input))
                               :allow-other-keys t)))))
    (%signal condition)
    (%run-debugger-hook condition)))

(defun %run-debugger-hook (condition)
  (let ((hook *debugger-hook*) (*debugger-hook* nil))
    (if hook (funcall hook condition hook))))

(defun invoke-debugger (condition)
  "Calls *DEBUGGER-HOOK*, and then opens a break level or ends the run with the condition's message."
  (%run-debugger-hook (%require condition 'condition))
  ;; A message is not folded as readily as a value.
  (let ((%*debugged* condition)
        (text (let ((*print-right-margin* (or *print-right-margin* 160))) (%message-of condition))))
    (%fail text)))

;; The error may be that of a printer, which would fail again on the object in the message.
(defun %message-of (condition)
  (or (ignore-errors (princ-to-string condition))
      (let ((%*shuns-printers* t)) (princ-to-string condition))))

(defun error (datum &rest arguments)
  "Signals an error, given by a control string of FORMAT or by a condition's type."
  (let ((condition (%condition 'simple-error datum arguments)))
    (%signal condition)
    (invoke-debugger condition)))

(defun cerror (how-to-continue datum &rest arguments)
  "ERROR with the restart CONTINUE, which the first control string describes; NIL."
  (restart-case (error (%continuable-condition datum arguments))
    (continue ()
      :report (lambda (stream) (apply #'format stream how-to-continue arguments))
      nil)))

;; After a condition, the arguments are for the message of the restart.
(defun %continuable-condition (datum arguments)
  (if (typep datum 'condition) datum (%condition 'simple-error datum arguments)))

(defun warn (datum &rest arguments)
  "Signals a warning, and prints it unless a handler has called MUFFLE-WARNING; NIL."
  (let ((condition (%require (%condition 'simple-warning datum arguments) 'warning)))
    (restart-case (signal condition)
      (muffle-warning () :report "Do not print the warning." (return-from warn nil)))
    (format *error-output* "~&WARNING: ~A~%" condition)))

(defun break (&optional (control "Break") &rest arguments)
  "On a terminal, opens a break level from which the program can go on; NIL."
  (with-simple-restart (continue "Return from BREAK.")
    (let ((%*debugged* nil))
      (%break (apply #'format nil control arguments))))
  nil)

(defun %signal-type-error (value type control &rest arguments)
  (error 'simple-type-error :datum value :expected-type type
                            :format-control control :format-arguments arguments))

(defun %program-error (control &rest arguments)
  (error 'program-error :format-control control :format-arguments arguments))

(defun %wrong-type (value type)
  (%signal-type-error value type "~S is not of type ~S" value type))

(defun %require (value type)
  (if (typep value type) value (%wrong-type value type)))

(defmacro assert (test &optional places &rest error-arguments)
  "An error unless the test holds. CONTINUE tries again, and at a break level asks for the places."
  (let ((again (make-symbol "AGAIN")))
    `(tagbody
        ,again
        (unless ,test
          (let ((,again (%assertion-failed
                         ',places ,@(or error-arguments `("~S must evaluate to a non-NIL value." ',test)))))
            ,@(if places `((when ,again (setf ,@(mapcan (lambda (place) `(,place (pop ,again))) places))))))
          (go ,again)))))

;; The new values of the places, or NIL if they are to stay.
(defun %assertion-failed (places datum &rest arguments)
  (restart-case (error (%condition 'simple-error datum arguments))
    (continue (&rest values)
      :report (lambda (stream) (format stream "Try again~@[ with new values for ~{~S~^, ~}~]." places))
      :interactive (lambda () (mapcan (lambda (place) (%ask-for-value "New ~S" place)) places))
      values)))

(defmacro check-type (place type &optional description)
  "An error unless the value in the place is of the type. STORE-VALUE gives it another."
  (let ((value (make-symbol "VALUE")))
    `(let ((,value ,place))
       (unless (typep ,value ',type)
         (setq ,value (%value-of-type ',place ,value ',type ,description))
         (setf ,place ,value)
         nil))))

(defun %value-of-type (place value type description)
  (loop until (typep value type)
        do (setq value (%replacement place value type
                                     "The value of ~S should be ~:[of type ~S~;~:*~A~*~], and is ~S."
                                     place description type value))
        finally (return value)))

(defun %replacement (place value type control &rest arguments)
  (restart-case (error 'simple-type-error :datum value :expected-type type
                                          :format-control control :format-arguments arguments)
    (store-value (new)
      :report (lambda (stream) (format stream "Input a new value for ~S." place))
      :interactive (lambda () (%ask-for-value "New ~S" place))
      new)))

(defmacro ccase (place &rest clauses)
  "ECASE of a place, which STORE-VALUE can give another value."
  (let ((clauses (mapcar (lambda (clause) (cons (%listed (car clause)) (cdr clause))) clauses)))
    (%correctable-case 'case place clauses
                       `(member ,@(mapcan (lambda (clause) (copy-list (car clause))) clauses)))))

(defmacro ctypecase (place &rest clauses)
  "ETYPECASE of a place, which STORE-VALUE can give another value."
  (%correctable-case 'typecase place clauses `(or ,@(mapcar #'car clauses))))

(defun %correctable-case (operator place clauses type)
  (let ((whole (make-symbol "WHOLE")) (again (make-symbol "AGAIN")) (value (make-symbol "VALUE")))
    `(block ,whole
       (tagbody
          ,again
          (let ((,value ,place))
            (return-from ,whole
              (,operator ,value
                ,@clauses
                (t (setf ,place (%replacement ',place ,value ',type "~S is not of type ~S" ,value ',type))
                   (go ,again)))))))))

(defmacro handler-bind (handlers &body body)
  "Runs the body. Each (type function) is called on a condition of its type, where that happens."
  `(let ((%*handlers* (cons (list ,@(mapcar (lambda (handler) `(cons ',(car handler) ,(cadr handler)))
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
         (guarded `(handler-bind ,(%zip (lambda (clause tag)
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
    `(handler-case (progn ,@body)
       (error (,condition) (values nil ,condition)))))
