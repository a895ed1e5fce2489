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

(defun macroexpand-1 (form &optional environment)
  "What a macro's call stands for, and whether it is one."
  (let ((rewriter (and (consp form)
                       (symbolp (car form))
                       (%builtin (%join-strings "%EXPAND-" (symbol-name (car form)))))))
    (if rewriter
        (values (apply rewriter (cdr form)) t)
        (%expand form environment))))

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
