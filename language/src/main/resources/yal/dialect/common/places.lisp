;;; Variables and places

(defun %note (kind name)
  (if %*notes* (values (gethash (cons kind name) %*notes*))))

(defun %set-note (kind name value)
  (%set-gethash (cons kind name) (or %*notes* (setq %*notes* (%make-hash-table 'equal))) value))

(defmacro define-modify-macro (name lambda-list function &optional documentation)
  "Defines a macro that is to the function what INCF is to +."
  (let ((place (gensym))
        (rest (%member '&rest lambda-list)))
    `(defmacro ,name (,place ,@lambda-list)
       ,@(if documentation (list documentation))
       (values (%expand (list* '%modify ,place ',function
                               ,@(mapcar (lambda (spec) (if (consp spec) (car spec) spec))
                                         (remove '&optional (ldiff lambda-list rest)))
                               ,(cadr rest))
                        t)))))

(defmacro defsetf (name updater-or-lambda-list &rest more)
  "Makes calls of the name places, by a function that stores or by a template."
  (if (and updater-or-lambda-list (symbolp updater-or-lambda-list))
      (destructuring-bind (&optional documentation) more
        `(progn ,@(if documentation `((%set-note 'setf ',name ,documentation)))
                (%define-place ',name ',updater-or-lambda-list)))
      (destructuring-bind (news &rest body) more
        (let ((arguments (gensym)))
          (%place-definition
           name updater-or-lambda-list body
           (lambda (place pattern body)
             `(%template-expansion
               ,place ',news
               (lambda (,arguments)
                 (destructuring-bind (,news ,pattern) ,arguments ,@body)))))))))

(defmacro define-setf-expander (name pattern &body body)
  "Makes calls of the name places. The body gives what GET-SETF-EXPANSION does."
  (%place-definition
   name pattern body
   (lambda (place pattern body)
     (let ((whole (if (eq (car pattern) '&whole) (list '&whole (cadr pattern)))))
       `(multiple-value-list
         (destructuring-bind (,@whole ,(gensym) ,@(nthcdr (length whole) pattern)) ,place
           ,@body))))))

;; EXPANDER makes the form for the five values. It gets the variable that has the place, the pattern
;; without its &ENVIRONMENT, and the body in its block.
(defun %place-definition (name pattern body expander)
  (let ((place (gensym))
        (environment (do ((tail pattern (cdr tail)))
                         ((atom tail) nil)
                       (if (eq (car tail) '&environment) (return tail))))
        (declarations nil)
        (documentation nil))
    (loop (cond ((and (stringp (car body)) (cdr body)) (setq documentation (pop body)))
                ((and (consp (car body)) (eq (caar body) 'declare)) (push (pop body) declarations))
                (t (return))))
    `(progn
       ,@(if documentation `((%set-note 'setf ',name ,documentation)))
       (%define-place
        ',name
        (lambda (,place ,(if environment (cadr environment) (gensym)))
          ,(funcall expander
                    place
                    (if environment (append (ldiff pattern environment) (cddr environment)) pattern)
                    `(,@declarations (block ,name ,@body))))))))

;; A keyword gets no temporary, so that the template's lambda list can match it.
(defun %template-expansion (place names template)
  (let* ((news (mapcar (lambda (name) (gensym "NEW-")) names))
         (forms (remove-if #'keywordp (cdr place)))
         (arguments (mapcar (lambda (form) (if (keywordp form) form (gensym "TEMP-"))) (cdr place))))
    (list (remove-if #'keywordp arguments) forms news (funcall template (list news arguments))
          (cons (car place) arguments))))
