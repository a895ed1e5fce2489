;;; Classes

(defgeneric make-instance (class &rest initargs &key &allow-other-keys)
  "A new instance of the class, or of the class of that name."
  (:method ((class symbol) &rest initargs) (apply #'make-instance (find-class class) initargs))
  (:method ((class standard-class) &rest initargs)
    (let ((constructor (%constructor-for class initargs)))
      (if constructor
          (apply constructor (loop for value in (cdr initargs) by #'cddr collect value))
          (%make-standard-instance class initargs)))))

(defgeneric allocate-instance (class &rest initargs &key &allow-other-keys)
  "A new instance whose slots have no values."
  (:method ((class standard-class) &rest initargs) (%allocate class))
  (:method ((class structure-class) &rest initargs)
    (apply #'%structure (%class-name class) (mapcar (constantly nil) (%structure-slots (%class-name class))))))

(defgeneric initialize-instance (instance &rest initargs &key &allow-other-keys)
  "Fills the slots of a new instance. Programs add :AFTER methods."
  (:method ((instance standard-object) &rest initargs) (apply #'shared-initialize instance t initargs)))

(defgeneric reinitialize-instance (instance &rest initargs &key &allow-other-keys)
  "Stores the initargs in the slots; the instance."
  (:method ((instance standard-object) &rest initargs)
    (%check-initargs (class-of instance) initargs `((reinitialize-instance ,instance) (shared-initialize ,instance nil)))
    (apply #'shared-initialize instance nil initargs)
    instance))

(defgeneric shared-initialize (instance slot-names &rest initargs &key &allow-other-keys)
  "Stores the initargs, and gives those slots, or with T all, their initial values if they have none."
  (:method ((instance standard-object) slot-names &rest initargs)
    (%require-pairs initargs)
    (%fill-slots instance slot-names initargs)))

(defun %allocate (class)
  (if (%metaobject-class-p (%finalized class))
      (error "an instance of ~S is made only by its defining macro" (%class-name class)))
  (%new-instance (%class-layout class)))

(defun %metaobject-class-p (class)
  (dolist (each (%class-precedence class))
    (if (%member (%class-name each) '(class method generic-function method-combination)) (return t))))

;; A generic function that has not been used has no methods but its own, so it need not be called.
(defun %make-standard-instance (class initargs)
  (let ((initargs (%with-defaults (%finalized class) initargs)))
    (%check-initargs class initargs nil)
    (let ((instance (if (%in-use-p 'allocate-instance) (apply #'allocate-instance class initargs) (%allocate class))))
      (if (or (%in-use-p 'initialize-instance) (%in-use-p 'shared-initialize))
          (apply #'initialize-instance instance initargs)
          (%fill-slots instance t initargs))
      instance)))

(defun %require-pairs (initargs)
  (do ((rest initargs (cddr rest)))
      ((null rest))
    (unless (and (cdr rest) (symbolp (car rest)))
      (%program-error "the initargs ~S are not pairs of a symbol and a value" initargs))))

(defun %with-defaults (class initargs)
  (%require-pairs initargs)
  (dolist (default (%class-defaults class) initargs)
    (unless (%property initargs (car default))
      (setq initargs (append initargs (list (car default) (funcall (cdr default))))))))

;; CALLS are the (function argument...) whose methods can take further initargs. NIL stands for those
;; of a new instance.
(defun %check-initargs (class initargs calls)
  (do ((rest initargs (cddr rest)))
      ((null rest))
    (unless (or (eq (car rest) :allow-other-keys)
                (%initarg-p (car rest) class)
                (getf initargs :allow-other-keys)
                (%taken-by-method-p (car rest) (or calls (%creation-calls class))))
      (%program-error "~S does not take the initarg ~S~@[. Its slots take ~{~S~^, ~}~]"
                      (%class-name class) (car rest)
                      (remove-duplicates (mapcan (lambda (field) (copy-list (%field-initargs field)))
                                                 (%class-slots class)))))))

(defun %initarg-p (key class)
  (dolist (field (%class-slots class))
    (if (%member key (%field-initargs field)) (return t))))

(defun %creation-calls (class)
  (let ((sample (%allocate class)))
    `((make-instance ,class) (allocate-instance ,class) (initialize-instance ,sample) (shared-initialize ,sample t))))

(defun %methods-for-call (call)
  (if (%in-use-p (car call))
      (%applicable-methods (%definition-of (%builtin-function (car call))) (cdr call))))

(defun %taken-by-method-p (key calls)
  (some (lambda (method)
          (let ((lambda-list (%method-lambda-list method)))
            (or (%member '&allow-other-keys lambda-list) (%member key (%keywords-of lambda-list)))))
        (mapcan #'%methods-for-call calls)))

(defun %initarg-for (field initargs)
  (do ((rest initargs (cddr rest)))
      ((or (null rest) (%member (car rest) (%field-initargs field))) rest)))

(defun %fill-slots (instance names initargs)
  (if (%layout-of instance)
      (dolist (field (%class-slots (%current-class instance)))
        (let ((given (%initarg-for field initargs)))
          (cond (given (setf (%field-value instance field) (cadr given)))
                ((and (%field-initializer field)
                      (or (eq names t) (%member (%field-name field) names))
                      (eq (%field-value instance field) field))
                 (setf (%field-value instance field) (%initial-value field)))))))
  instance)

;; What a call (make-instance 'name key value ...) calls, on the values alone. The name may be a class.
(defrecord %constructor name keys)

(defun %constructor (name keys)
  (%reshape-generic (%new-generic (%make-constructor :name name :keys keys))
                    'make-instance (length keys) (make-list (length keys))))

;; A class counts the instances that it makes the slow way, and after a hundred keeps a (keys . function)
;; for each of a few lists of keys.
(defun %constructor-for (class initargs)
  (let ((known (or (%class-constructors class) 0)))
    (cond ((and (integerp known) (< known 100)) (setf (%class-constructors class) (1+ known)) nil)
          ((oddp (length initargs)) nil)
          (t (let ((known (if (listp known) known))
                   (keys (loop for key in initargs by #'cddr collect key)))
               (cond ((cdr (assoc keys known :test #'equal)))
                     ((and (< (length known) 8) (every #'symbolp keys))
                      (cdar (setf (%class-constructors class) (acons keys (%constructor class keys) known))))))))))

(defun %constructor-function (constructor)
  (let* ((class (%finalized (%designated-class (%constructor-name constructor))))
         (variables (mapcar (lambda (key) (make-symbol (symbol-name key))) (%constructor-keys constructor)))
         (initargs (mapcan (lambda (key variable) `(',key ,variable)) (%constructor-keys constructor) variables)))
    (%function-of 'make-instance variables
                  (or (and (eq (%class-kind class) 'standard-class)
                           (%direct-construction class (%constructor-keys constructor) variables))
                      (if (symbolp (%constructor-name constructor))
                          `(funcall ',(%builtin-function 'make-instance) ',(%constructor-name constructor) ,@initargs)
                          `(%make-standard-instance ',class (list ,@initargs)))))))

;; A form that needs no generic call, or NIL if the program has a method other than an :AFTER method
;; of INITIALIZE-INSTANCE.
(defun %direct-construction (class keys variables)
  (let* ((calls `((make-instance ,(%class-name class)) ,@(%creation-calls class)))
         (own (remove-if #'%method-is-built-in (mapcan #'%methods-for-call calls)))
         (defaults (remove-if (lambda (default) (%member (car default) keys)) (%class-defaults class)))
         (bindings (mapcar (lambda (default) `(,(make-symbol "DEFAULT") (funcall ',(cdr default)))) defaults))
         (initargs (mapcan #'list (append keys (mapcar #'car defaults)) (append variables (mapcar #'car bindings))))
         (instance (make-symbol "INSTANCE")))
    (when (and (every (lambda (method)
                        (and (equal (%method-qualifiers method) '(:after))
                             (eq (%method-generic method) (%builtin-function 'initialize-instance))))
                      own)
               (not (%property initargs :allow-other-keys)))
      (%check-initargs class initargs nil)
      `(let* (,@bindings
              (,instance (%new-instance ',(%class-layout class)
                                        ,@(loop for field in (%class-slots class)
                                                unless (%field-cell field)
                                                  collect (%initial-form field initargs (%class-layout class))))))
         ,@(loop for field in (%class-slots class)
                 if (and (%field-cell field) (%initarg-for field initargs))
                   collect `(rplaca ',(%field-cell field) ,(cadr (%initarg-for field initargs)))
                 else if (and (%field-cell field) (%field-initializer field))
                        collect `(%fill-slots ,instance '(,(%field-name field)) nil))
         ,@(mapcar (lambda (method)
                     `(funcall ',(%method-function method nil) ,instance
                               ,@(loop for (key value) on initargs by #'cddr append `(',key ,value))))
                   (%reverse own))
         ,instance))))

(defun %initial-form (field initargs layout)
  (let ((given (%initarg-for field initargs)) (initializer (%field-initializer field)))
    (cond (given (cadr given))
          ((consp initializer) `',(car initializer))
          (initializer `(funcall ',initializer))
          (t `',layout))))

(defgeneric change-class (instance class &rest initargs &key &allow-other-keys)
  "Makes the instance one of another class, and keeps the slots that both have; the instance."
  (:method (instance (class symbol) &rest initargs) (apply #'change-class instance (find-class class) initargs))
  (:method ((instance standard-object) (class standard-class) &rest initargs)
    (unless (%layout-of instance)
      (error "the class of ~S cannot be changed" instance))
    (let ((other (allocate-instance class)))
      (dolist (name (%local-slot-names other))
        (if (and (slot-exists-p instance name) (slot-boundp instance name))
            (setf (slot-value other name) (slot-value instance name))))
      (%swap-storage instance other)
      (apply #'update-instance-for-different-class other instance initargs)
      instance)))

(defgeneric update-instance-for-different-class (previous current &rest initargs &key &allow-other-keys)
  "Fills the new slots after CHANGE-CLASS. The first argument is a copy of what the instance was."
  (:method ((previous standard-object) (current standard-object) &rest initargs)
    (let ((added (remove-if (lambda (name) (slot-exists-p previous name)) (%local-slot-names current))))
      (%check-initargs (class-of current) initargs
                       `((update-instance-for-different-class ,previous ,current) (shared-initialize ,current ,added)))
      (apply #'shared-initialize current added initargs))))

(defgeneric update-instance-for-redefined-class (instance added discarded values &rest initargs &key &allow-other-keys)
  "Fills the added slots after a redefinition. The property list has the values of the discarded ones."
  (:method ((instance standard-object) added discarded values &rest initargs)
    (%check-initargs (class-of instance) initargs
                     `((update-instance-for-redefined-class ,instance ,added ,discarded ,values)
                       (shared-initialize ,instance ,added)))
    (apply #'shared-initialize instance added initargs)))

(defun %update-obsolete (instance class)
  (let* ((layout (%layout-of instance))
         (old-names (%layout-slots layout))
         (shared (%note 'shared-slots layout))
         (old (%swap-storage (%allocate class) instance))
         (added nil) (discarded nil) (values nil))
    (dolist (field (%class-slots class))
      (let* ((name (%field-name field))
             (was-shared (%find-field name shared))
             (value (cond ((%field-cell field) field)
                          ((%member name old-names) (%stored old (position name old-names) field))
                          ((null was-shared) (push name added) field)
                          ((eq (%field-value old was-shared) was-shared) field)
                          (t (%field-value old was-shared)))))
        (unless (eq value field)
          (setf (%field-value instance field) value))))
    (loop for name in old-names
          for index from 0
          do (unless (%member name (%layout-slots (%class-layout class)))
               (push name discarded)
               (unless (eq (%stored old index layout) layout)
                 (setq values (append values (list name (%stored old index nil)))))))
    (update-instance-for-redefined-class instance (nreverse added) (nreverse discarded) values)))
