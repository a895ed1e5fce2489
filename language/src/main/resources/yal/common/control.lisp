;;; Control

;; The expanders in this file are needed to load all the others, so they use no macros themselves.

(defun %declarations (body)
  (if (and (consp (car body)) (eq (caar body) 'declare))
      (cons (car body) (%declarations (cdr body)))))

(defun %statements (body)
  (nthcdr (length (%declarations body)) body))

(defun %zip (function a b)
  (if a (cons (funcall function (car a) (car b)) (%zip function (cdr a) (cdr b)))))

(defun %odd-ones (list)
  (if list (cons (car list) (%odd-ones (cddr list)))))

(defmacro prog1 (first &body more)
  "Evaluates the forms; the first value."
  (let ((value (gensym)))
    `(let ((,value ,first)) ,@more ,value)))

(defmacro prog2 (first second &body more)
  "Evaluates the forms; the second value."
  `(progn ,first (prog1 ,second ,@more)))

(defmacro prog (bindings &body body)
  "LET, TAGBODY and a block named NIL in one."
  `(block nil (let ,bindings ,@(%declarations body) (tagbody ,@(%statements body)))))

(defmacro prog* (bindings &body body)
  "PROG with LET*."
  `(block nil (let* ,bindings ,@(%declarations body) (tagbody ,@(%statements body)))))

(defmacro psetq (&rest pairs)
  "SETQ that evaluates all the values first; NIL."
  (let* ((names (%odd-ones pairs))
         (values (mapcar (lambda (name) (gensym)) names)))
    `(let ,(%zip #'list values (%odd-ones (cdr pairs)))
       ,@(%zip (lambda (name value) `(setq ,name ,value)) names values)
       nil)))

(defun %choose (key clauses test)
  (let ((value (gensym)))
    `(let ((,value ,key))
       (cond ,@(mapcar (lambda (clause)
                         `(,(if (%member (car clause) '(t otherwise))
                                t
                                (funcall test value (car clause)))
                           (progn ,@(cdr clause))))
                       clauses)))))

(defun %choose-or-fail (operator key clauses expected)
  (let ((value (gensym)))
    `(let ((,value ,key))
       (,operator ,value ,@clauses (t (%wrong-type ,value ',expected))))))

(defmacro case (key &rest clauses)
  "Runs the first clause (keys form...) that has the key's value. OTHERWISE has any."
  (%choose key clauses
           (lambda (value keys)
             (if (listp keys)
                 `(or ,@(mapcar (lambda (key) `(eql ,value ',key)) keys))
                 `(eql ,value ',keys)))))

(defmacro ecase (key &rest clauses)
  "CASE in which it is an error if no clause applies."
  (let ((keys (mapcar (lambda (clause) (if (listp (car clause)) (car clause) (list (car clause))))
                      clauses)))
    (%choose-or-fail 'case key
                     (%zip (lambda (keys clause) (cons keys (cdr clause))) keys clauses)
                     `(member ,@(apply #'append keys)))))

(defmacro typecase (key &rest clauses)
  "Runs the first clause (type form...) whose type the key's value has."
  (%choose key clauses (lambda (value type) `(typep ,value ',type))))

(defmacro etypecase (key &rest clauses)
  "TYPECASE in which it is an error if no clause applies."
  (%choose-or-fail 'typecase key clauses `(or ,@(mapcar #'car clauses))))

(defmacro ccase (key &rest clauses)
  "ECASE, since there are no restarts."
  `(ecase ,key ,@clauses))

(defmacro ctypecase (key &rest clauses)
  "ETYPECASE, since there are no restarts."
  `(etypecase ,key ,@clauses))

(defmacro multiple-value-call (function &rest forms)
  "Calls the function on all the values of all the forms."
  `(apply ,function (append ,@(mapcar (lambda (form) `(multiple-value-list ,form)) forms))))

(defmacro multiple-value-prog1 (first &body more)
  "PROG1 that keeps all the values."
  `(values-list (prog1 (multiple-value-list ,first) ,@more)))

(defmacro multiple-value-setq (names form)
  "Assigns the form's values to the variables; the first."
  (let ((values (mapcar (lambda (name) (gensym)) (or names '(nil)))))
    `(multiple-value-bind ,values ,form
       ,@(%zip (lambda (name value) `(setq ,name ,value)) names values)
       ,(car values))))

(defmacro nth-value (n form)
  "Value number n of the form, counting from 0."
  `(nth ,n (multiple-value-list ,form)))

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
