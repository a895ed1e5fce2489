;;; Generic functions

(defmacro defgeneric (name lambda-list &rest options)
  "Defines a generic function. Takes :METHOD, :DOCUMENTATION, :METHOD-COMBINATION and :ARGUMENT-PRECEDENCE-ORDER."
  (let ((settings (remove-if (lambda (option) (%member (%option-name option) '(:method declare))) options)))
    (dolist (option settings)
      (unless (and (consp option)
                   (%member (car option) '(:documentation :method-combination :argument-precedence-order
                                           :generic-function-class :method-class)))
        (%program-error "~S is not an option of DEFGENERIC" option)))
    (%require-unique (mapcar #'car settings) "the option ~S of ~S is given twice" name)
    `(%define-generic ',name ',lambda-list ',settings
                      ,@(mapcar (lambda (option) (%method-form name (cdr option))) (%options-named :method options)))))

(defun %define-generic (name lambda-list options &rest methods)
  (flet ((option (key) (cdr (%assoc key options))))
    (%check-generic-lambda-list name lambda-list)
    (%precedence-order name lambda-list (option :argument-precedence-order))
    (%combination-named (or (car (option :method-combination)) 'standard))
    (dolist (method methods)
      (%require-congruent name lambda-list (%method-lambda-list method)))
    (let* ((function (%generic-named name :unknown nil))
           (generic (%definition-of function)))
      (dolist (method (%generic-initial-methods generic))
        (%remove-method function method))
      (ensure-generic-function name :lambda-list lambda-list :documentation (car (option :documentation))
                                    :argument-precedence-order (option :argument-precedence-order)
                                    :method-combination (or (option :method-combination) 'standard)
                                    :method-class (car (option :method-class))
                                    :generic-function-class (car (option :generic-function-class)))
      (setf (%generic-initial-methods generic) methods)
      (dolist (method methods function)
        (%install-method function method)))))

;; What a DEFGENERIC of the library stands for.
(defmacro %built-in-generic (name lambda-list documentation &rest options)
  `(%make-built-in-generic ',name ',lambda-list
                           ,@(mapcar (lambda (option) (%method-form name (cdr option))) options)))

(defun %make-built-in-generic (name lambda-list &rest methods)
  (let ((function (%new-generic-function name lambda-list)))
    (setf (%generic-methods (%definition-of function)) methods)
    (dolist (method methods (%reset-dispatch function))
      (setf (%method-generic method) function (%method-is-built-in method) t))))

(defmacro defmethod (name &rest description)
  "Adds a method to a generic function, which it makes if need be: qualifiers, a lambda list with (variable class) or (variable (EQL form)), and a body."
  `(%define-method ',name ,(%method-form name description)))

(defun %define-method (name method)
  (%install-method (%generic-named name (%method-lambda-list method) nil) method))

(defun %install-method (function method)
  (setf (%method-class method) (%generic-method-class (%definition-of function)))
  (if (%in-use-p 'add-method) (add-method function method) (%add-method function method))
  method)

(defun %method-form (name description)
  (let* ((written (member-if #'listp description))
         (specialized (%section (car written) nil))
         (lambda-list (append (mapcar #'%option-name specialized) (nthcdr (length specialized) (car written))))
         (body (cdr written))
         (declarations nil)
         (documentation nil))
    (unless written
      (%program-error "the method of ~S has no lambda list" name))
    (%require-unique (mapcar #'%option-name specialized) "~S is a parameter of ~S twice" name)
    (loop (cond ((and (stringp (car body)) (cdr body) (not documentation)) (setq documentation (pop body)))
                ((and (consp (car body)) (eq (caar body) 'declare)) (push (pop body) declarations))
                (t (return))))
    `(%new-method ',(ldiff description written) (list ,@(mapcar #'%specializer-form specialized))
                  ',lambda-list ,documentation
                  ,(%method-maker-form name written lambda-list (length specialized)
                                       `(,@declarations (block ,(if (consp name) (cadr name) name) ,@body))))))

(defun %specializer-form (parameter)
  (let ((specializer (if (and (consp parameter) (cdr parameter)) (cadr parameter) t)))
    (cond ((and (consp parameter) (cddr parameter))
           (%program-error "~S is not of the form (variable specializer)" parameter))
          ((symbolp specializer) `(%specializing-class ',specializer))
          ((%class-p specializer) specializer)
          ((and (consp specializer) (eq (car specializer) 'eql) (= (length specializer) 2))
           `(list 'eql ,(cadr specializer)))
          (t (%program-error "~S is neither the name of a class nor (EQL form)" specializer)))))

(defun %specializing-class (name)
  (or (%class-named name)
      (find-class name nil)
      (error "there is no class named ~S~:[~;. It is a type, and a method needs a class~]" name
             (ignore-errors (typep nil name) t))))

(defun %new-method (qualifiers specializers lambda-list documentation maker)
  (let ((method (%make-method :qualifiers qualifiers :specializers specializers
                              :lambda-list lambda-list :maker maker)))
    (if documentation (%set-note t method documentation))
    method))

;; CALL-NEXT-METHOD passes on the arguments as they came, whatever the body has assigned since.
(defun %method-maker-form (name written lambda-list required body)
  (let* ((next (make-symbol "NEXT"))
         (method (make-symbol "METHOD"))
         (given (make-symbol "GIVEN"))
         (variables (subseq lambda-list 0 required))
         (originals (mapcar (lambda (variable) (make-symbol (symbol-name variable))) variables))
         (more (if (nthcdr required lambda-list) (make-symbol "MORE"))))
    `(lambda (,next ,method)
       (%named-lambda ,name ,written (,@originals ,@(if more `(&rest ,more)))
         (flet ((call-next-method (&rest ,given)
                  (if (or ,given (null ,next))
                      (%call-next-method ,method ,next (list* ,@originals ,more) ,given)
                      ,(if more `(apply ,next ,@originals ,more) `(funcall ,next ,@originals))))
                (next-method-p () (and ,next t)))
           ,(cond ((null more) `(let ,(mapcar #'list variables originals) ,@body))
                  ((equal (cons '&rest (%section lambda-list '&rest)) (nthcdr required lambda-list))
                   `(let (,@(mapcar #'list variables originals) (,(car (last lambda-list)) ,more)) ,@body))
                  (t `(destructuring-bind ,(%allowing-other-keys lambda-list) (list* ,@originals ,more)
                        ,@body))))))))

;; The generic function checks the keywords, against all the methods that apply.
(defun %allowing-other-keys (lambda-list)
  (if (and (%member '&key lambda-list) (not (%member '&allow-other-keys lambda-list)))
      (let ((auxiliary (%member '&aux lambda-list)))
        `(,@(ldiff lambda-list auxiliary) &allow-other-keys ,@auxiliary))
      lambda-list))

(defun %call-next-method (method next originals given)
  (let ((function (%method-generic method)))
    (if (and given function (not (%same-dispatch-p function originals given))
             (not (equal (%applicable-methods (%definition-of function) originals)
                         (%applicable-methods (%definition-of function) given))))
        (error "CALL-NEXT-METHOD got ~S, to which other methods apply than to ~S" given originals))
    (if next
        (apply next (or given originals))
        (apply #'no-next-method function method (or given originals)))))
