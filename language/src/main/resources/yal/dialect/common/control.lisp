;;; Control

(defun %zip (function a b)
  (if a (cons (funcall function (car a) (car b)) (%zip function (cdr a) (cdr b)))))

(defmacro progv (symbols values &body body)
  "Runs the body with special variables whose names are computed."
  `(%progv ,symbols ,values (lambda () ,@body)))

(defun %progv (symbols values body)
  (flet ((assign (symbol values) (if values (set symbol (car values)) (makunbound symbol))))
    (let ((outer (mapcar (lambda (name) (if (boundp name) (list (symbol-value name)))) symbols)))
      (unwind-protect
           (progn (dolist (symbol symbols)
                    (assign symbol values)
                    (setq values (cdr values)))
                  (funcall body))
        (%zip #'assign symbols outer)))))

(defun %rewriter (name)
  (and (symbolp name) (%special-form-p name) (%builtin (%join-strings "%EXPAND-" (symbol-name name)))))

(defun macro-function (symbol &optional environment)
  "The expander of the macro of that name, or NIL."
  (or (%macro-function symbol environment)
      (let ((rewriter (%rewriter symbol)))
        (if rewriter (lambda (form environment) (apply rewriter (cdr form)))))))

(defun special-operator-p (symbol)
  "Whether it names a special form. As in CLISP, WHEN and some other macros are that too."
  (cond ((%member symbol '(eval-when load-time-value multiple-value-call multiple-value-prog1 progv)) t)
        ((%member symbol '(declare defun defmacro destructuring-bind lambda return step)) nil)
        (t (%special-form-p symbol))))

(defun macroexpand-1 (form &optional environment)
  "What a macro's call stands for, and whether it is one."
  (let ((rewriter (and (consp form) (%rewriter (car form)))))
    (if rewriter
        (values (apply rewriter (cdr form)) t)
        (%expand form environment))))

(defmacro define-symbol-macro (name expansion)
  "Makes the name stand for the form wherever it is not bound; the name."
  `(%define-symbol-macro ',name ',expansion))

(defun %define-symbol-macro (name expansion)
  (if (or (%special-p name) (%constant-p name))
      (error 'program-error :format-control "~S is a global variable, and cannot be a symbol macro"
                            :format-arguments (list name)))
  (setq %*symbol-macros* (acons name expansion (remove name %*symbol-macros* :key #'car)))
  name)

(defun macroexpand (form &optional environment)
  "MACROEXPAND-1 until the form is no macro's call."
  (multiple-value-bind (expansion expanded) (macroexpand-1 form environment)
    (values (if expanded (macroexpand expansion environment) form) expanded)))

;; The evaluator knows these forms, but the standard calls them macros.

(defun %expand-when (test &rest body)
  `(if ,test (progn ,@body)))

(defun %expand-unless (test &rest body)
  `(if (not ,test) (progn ,@body)))

(defun %expand-return (&rest value)
  `(return-from nil ,@value))

(defun %expand-lambda (&rest parts)
  `#'(lambda ,@parts))

(defun %expand-and (&rest forms)
  (cond ((null forms) t)
        ((null (cdr forms)) (car forms))
        (t `(cond ,@(mapcar (lambda (form) `((not ,form) nil)) (butlast forms))
                  (t ,@(last forms))))))

(defun %expand-or (&rest forms)
  (if (cdr forms)
      `(cond ,@(mapcar #'list (butlast forms)) (t ,@(last forms)))
      (car forms)))

(defun %expand-cond (&rest clauses)
  (when clauses
    (destructuring-bind (test &rest body) (car clauses)
      (let ((then (if (cdr body) `(progn ,@body) (car body)))
            (else (apply #'%expand-cond (cdr clauses)))
            (value (gensym)))
        (cond ((null body) `(let ((,value ,test)) (if ,value ,value ,else)))
              ((eq test t) then)
              (t `(if ,test ,then ,else)))))))

(defun %expand-multiple-value-list (form)
  `(multiple-value-call #'list ,form))

(defun %expand-multiple-value-bind (variables form &rest body)
  `(multiple-value-call (lambda (&optional ,@variables &rest ,(gensym)) ,@body) ,form))

;; These have nothing simpler to become than special forms of the same meaning.

(defun %expand-defun (&rest parts)
  `(%defun ,@parts))

(defun %expand-defmacro (&rest parts)
  `(%defmacro ,@parts))

(defun %expand-destructuring-bind (&rest parts)
  `(%destructuring-bind ,@parts))

(defun %expand-step (form)
  `(%step ,form))
