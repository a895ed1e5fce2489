;;; Iteration

(defun %do (let assign specs end body)
  (let ((again (gensym))
        (specs (mapcar (lambda (spec) (if (consp spec) spec (list spec))) specs)))
    `(block nil
       (,let ,(mapcar (lambda (spec) (list (car spec) (cadr spec))) specs)
         ,@(%declarations body)
         (tagbody
            ,again
            (if ,(car end) (return (progn ,@(cdr end))))
            ,@(%statements body)
            (,assign ,@(apply #'append
                              (mapcar (lambda (spec)
                                        (if (cddr spec) (list (car spec) (caddr spec))))
                                      specs)))
            (go ,again))))))

(defmacro do (variables (test &rest results) &body body)
  "Runs the body until the test holds, and steps each (variable initial step) after every turn."
  (%do 'let 'psetq variables (cons test results) body))

(defmacro do* (variables (test &rest results) &body body)
  "DO that binds and steps one variable after another."
  (%do 'let* 'setq variables (cons test results) body))

(defmacro dolist ((variable list &optional result) &body body)
  "Runs the body for each element."
  (let ((rest (gensym)))
    `(do* ((,rest ,list (cdr ,rest)) (,variable nil))
          ((endp ,rest) ,@(if result `((setq ,variable nil) ,result)))
       ,@(%declarations body)
       (setq ,variable (car ,rest))
       ,@(%statements body))))

(defmacro dotimes ((variable count &optional result) &body body)
  "Runs the body for each integer from 0 up to the count."
  (let ((end (gensym)))
    `(do* ((,end ,count) (,variable 0 (1+ ,variable)))
          ((>= ,variable ,end) ,result)
       ,@body)))
