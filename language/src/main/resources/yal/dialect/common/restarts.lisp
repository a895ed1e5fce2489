;;; Restarts

(defrecord %restart name function report interactive test)

;; The active ones, innermost first.
(defvar %*restarts*)

;; A (condition restart...) for each running WITH-CONDITION-RESTARTS.
(defvar %*associations*)

(defmacro restart-bind (restarts &body body)
  "Runs the body with restarts, each (name function key value...). Takes :REPORT-FUNCTION, :INTERACTIVE-FUNCTION and :TEST-FUNCTION."
  `(let ((%*restarts* (list* ,@(mapcar (lambda (restart) `(%new-restart ',(car restart) ,@(cdr restart)))
                                       restarts)
                             %*restarts*)))
     ,@body))

(defun %new-restart (name function &key report-function interactive-function test-function)
  (%make-restart :name (%require name 'symbol) :function function :report report-function
                 :interactive interactive-function :test test-function))

(defmacro restart-case (form &rest clauses &environment environment)
  "The form's values, or those of the clause (name lambda-list body...) that is invoked. A body may start with :REPORT, :INTERACTIVE and :TEST."
  (let ((whole (make-symbol "WHOLE")) (given (make-symbol "GIVEN")) (arguments (make-symbol "ARGUMENTS"))
        (restarts nil) (statements nil))
    (dolist (clause clauses)
      (destructuring-bind (name lambda-list &rest body) clause
        (let ((tag (make-symbol "RESTART")) (options nil))
          (loop while (and (cdr body) (%member (car body) '(:report :interactive :test)))
                do (let ((key (pop body)) (value (pop body)))
                     (setq options `(,@options
                                     ,(ecase key (:report :report-function) (:test :test-function)
                                        (:interactive :interactive-function))
                                     ,(if (stringp value) value `#',value)))))
          (push `(,name (lambda (&rest ,arguments) (setq ,given ,arguments) (go ,tag)) ,@options) restarts)
          (setq statements `(,@statements ,tag (return-from ,whole (apply (lambda ,lambda-list ,@body) ,given)))))))
    `(let (,given)
       (block ,whole
         (tagbody
            (return-from ,whole
              (restart-bind ,(nreverse restarts) ,(%associating form (length clauses) environment)))
            ,@statements)))))

;; The restarts around a call of ERROR or its kin are for that condition alone.
(defun %associating (form count environment)
  (let ((call (do ((call form))
                  ((and (consp call) (symbolp (car call))
                        (eq (symbol-package (car call)) (symbol-package 'error)))
                   call)
                (multiple-value-bind (expansion expanded) (macroexpand-1 call environment)
                  (if expanded (setq call expansion) (return nil))))))
    (if (%member (car call) '(signal error cerror warn))
        `(%signal-with-restarts ,count ',(car call) ,@(cdr call))
        form)))

(defun %signal-with-restarts (count kind &rest arguments)
  (let* ((how (if (eq kind 'cerror) (pop arguments)))
         (condition (case kind
                      (cerror (%continuable-condition (car arguments) (cdr arguments)))
                      (t (%condition (case kind (signal 'simple-condition) (warn 'simple-warning) (t 'simple-error))
                                     (car arguments) (cdr arguments))))))
    (with-condition-restarts condition (subseq %*restarts* 0 count)
      (if how (apply #'cerror how condition (cdr arguments)) (funcall kind condition)))))

(defmacro with-condition-restarts (condition restarts &body body)
  "Runs the body with the list of restarts hidden from all other conditions."
  `(let ((%*associations* (acons ,condition ,restarts %*associations*)))
     ,@body))

(defmacro with-simple-restart ((name control &rest arguments) &body body)
  "The body's values, or NIL and T if the restart is invoked."
  (let ((stream (make-symbol "STREAM")))
    `(restart-case (progn ,@body)
       (,name () :report (lambda (,stream) (format ,stream ,control ,@arguments))
         (values nil t)))))

(defun %offered-p (restart condition)
  (flet ((has-it (association) (%member restart (cdr association))))
    (and (or (null condition)
             (notany #'has-it %*associations*)
             (some (lambda (each) (and (eq (car each) condition) (has-it each))) %*associations*))
         (or (null (%restart-test restart)) (funcall (%restart-test restart) condition)))))

(defun compute-restarts (&optional condition)
  "The active restarts, or those for the condition, innermost first."
  (loop for restart in %*restarts* if (%offered-p restart condition) collect restart))

(defun find-restart (name &optional condition)
  "The innermost active restart of that name, or NIL."
  (if (%restart-p name)
      (car (%member name %*restarts*))
      (dolist (restart %*restarts*)
        (if (and (eq (%restart-name restart) name) (%offered-p restart condition))
            (return restart)))))

(defun restart-name (restart)
  "Its name, which may be NIL."
  (%restart-name (%require restart 'restart)))

(defun %active-restart (name condition)
  (or (find-restart name condition)
      (error 'control-error :format-control "the restart ~S is not active" :format-arguments (list name))))

(defun invoke-restart (restart &rest arguments)
  "Calls the function of the restart, or of the innermost one of that name."
  (apply (%restart-function (%active-restart restart nil)) arguments))

(defun invoke-restart-interactively (restart)
  "INVOKE-RESTART on the arguments that the restart's :INTERACTIVE function gives."
  (let* ((restart (%active-restart restart nil))
         (asker (%restart-interactive restart)))
    (apply (%restart-function restart) (if asker (funcall asker)))))

(defun %ask-for-value (control &rest arguments)
  (format *query-io* "~&~?> " control arguments)
  (finish-output *query-io*)
  (list (eval (read *query-io*))))

(defun %invoke-if-active (name condition &rest arguments)
  (let ((restart (find-restart name condition)))
    (if restart (apply #'invoke-restart restart arguments))))

(defun abort (&optional condition)
  "Invokes the restart ABORT. At the prompt there always is one, which goes back there."
  (if (and (%on-terminal) (not (find-restart 'abort condition)))
      (%abort))
  (invoke-restart (%active-restart 'abort condition))
  (error 'control-error :format-control "the restart ABORT has returned"))

(defun continue (&optional condition)
  "Invokes the restart CONTINUE; NIL if there is none."
  (%invoke-if-active 'continue condition))

(defun muffle-warning (&optional condition)
  "In a handler of a warning, keeps it from being printed."
  (invoke-restart (%active-restart 'muffle-warning condition)))

(defun use-value (value &optional condition)
  "Invokes the restart USE-VALUE; NIL if there is none."
  (%invoke-if-active 'use-value condition value))

(defun store-value (value &optional condition)
  "Invokes the restart STORE-VALUE; NIL if there is none."
  (%invoke-if-active 'store-value condition value))

(defun %report-restart (restart stream)
  (let ((report (%restart-report restart)))
    (cond ((stringp report) (princ report stream))
          (report (funcall report stream))
          (t (prin1 (%restart-name restart) stream)))))

;; For the break level: the name and the report of each restart, in one list of strings.
(defun %describe-restarts ()
  (mapcan (lambda (restart)
            (list (princ-to-string (%restart-name restart))
                  (or (ignore-errors (princ-to-string restart)) "")))
          (compute-restarts %*debugged*)))

(defun %choose-restart (index)
  (invoke-restart-interactively (nth index (compute-restarts %*debugged*))))

;; What a variable without a value gives, if a handler or the user says so.
(defun %value-of-unbound (name)
  (restart-case (symbol-value name)
    (use-value (value)
      :report (lambda (stream) (format stream "Input a value to be used instead of ~S." name))
      :interactive (lambda () (%ask-for-value "Use instead of ~S" name))
      value)
    (store-value (value)
      :report (lambda (stream) (format stream "Input a new value for ~S." name))
      :interactive (lambda () (%ask-for-value "New ~S" name))
      (set name value))))

(defun %function-of-undefined (name)
  (flet ((designated (value) (if (symbolp value) (fdefinition value) (%require value 'function))))
    (restart-case (%global-function name)
      (use-value (value)
        :report (lambda (stream) (format stream "Input a value to be used instead of (FDEFINITION '~S)." name))
        :interactive (lambda () (%ask-for-value "Use instead of (FDEFINITION '~S)" name))
        (designated value))
      (:retry () :report "Try again." (%function-of-undefined name))
      (store-value (value)
        :report (lambda (stream) (format stream "Input a new value for (FDEFINITION '~S)." name))
        :interactive (lambda () (%ask-for-value "New (FDEFINITION '~S)" name))
        (setf (fdefinition name) (designated value))))))
