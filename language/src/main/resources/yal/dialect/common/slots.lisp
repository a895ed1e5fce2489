;;; Classes

;; The description of the object's slot, or NIL. Brings an instance up to date first.
(defun %field-of (object name)
  (if (%layout-of object)
      (%find-field name (%class-slots (%current-class object)))))

(defun %current-class (instance)
  (let ((class (%class-or-name instance)))
    (unless (eq (%layout-of instance) (%class-layout class))
      (%update-obsolete instance class))
    class))

;; The field itself stands for no value.
(defun %field-value (instance field)
  (let ((cell (%field-cell field)))
    (cond ((null cell) (%stored instance (%field-index field) field))
          ((eq (car cell) cell) field)
          (t (car cell)))))

(defun %set-%field-value (instance field value)
  (let ((cell (%field-cell field)))
    (cond (cell (setf (car cell) (if (eq value field) cell value)))
          ((eq value field) (%store instance (%field-index field)))
          (t (%store instance (%field-index field) value))))
  value)

(defun %missing-slot (object name operation &rest value)
  (values (apply #'slot-missing (class-of object) object (%require name 'symbol) operation value)))

(defun %slot-value (object name)
  (let* ((field (%field-of object name))
         (value (if field (%field-value object field))))
    (cond ((null field) (%missing-slot object name 'slot-value))
          ((eq value field) (values (slot-unbound (class-of object) object name)))
          (t value))))

(defun %store-slot-value (object name value)
  (let ((field (%field-of object name)))
    (if field
        (setf (%field-value object field) value)
        (%missing-slot object name 'setf value))
    value))

(defun %slot-boundp (object name)
  (let ((field (%field-of object name)))
    (if field
        (not (eq (%field-value object field) field))
        (and (%missing-slot object name 'slot-boundp) t))))

(defun slot-makunbound (object name)
  "Takes the value out of the slot; the object."
  (let ((field (%field-of object name)))
    (cond (field (setf (%field-value object field) field))
          ((slot-exists-p object name) (error "the slot ~S of a structure always has a value" name))
          (t (%missing-slot object name 'slot-makunbound)))
    object))

(defun %slot-names (object)
  (cond ((%layout-of object) (mapcar #'%field-name (%class-slots (%current-class object))))
        ((%structure-name object) (%structure-slots (%structure-name object)))))

(defun slot-exists-p (object name)
  "Whether the object has a slot of that name."
  (and (%member name (%slot-names object)) t))

(defgeneric slot-missing (class object name operation &optional value)
  "Is called for a slot that the object does not have. An error, unless a method says otherwise."
  (:method (class object name operation &optional value)
    (error "~S has no slot named ~S~@[. Its slots are ~{~S~^, ~}~]" object name (%slot-names object))))

(defgeneric slot-unbound (class object name)
  "Is called for a slot without a value. An error, unless a method says otherwise."
  (:method (class object name)
    (restart-case (error 'unbound-slot :name name :instance object)
      (use-value (value)
        :report (lambda (stream) (format stream "Input a value to be used instead of the slot ~S." name))
        :interactive (lambda () (%ask-for-value "Use instead of ~S" name))
        value)
      (store-value (value)
        :report (lambda (stream) (format stream "Input a new value for the slot ~S." name))
        :interactive (lambda () (%ask-for-value "New ~S" name))
        (setf (slot-value object name) value)))))

(defmacro with-slots (entries object &body body)
  "Runs the body with each name, or (variable name), standing for that slot of the object."
  (let ((instance (make-symbol "INSTANCE")))
    `(let ((,instance ,object))
       (symbol-macrolet ,(mapcar (lambda (entry)
                                   (destructuring-bind (variable name) (if (consp entry) entry (list entry entry))
                                     `(,variable (slot-value ,instance ',name))))
                                 entries)
         ,@body))))

(defmacro with-accessors (entries object &body body)
  "Runs the body with each (variable accessor) standing for that call on the object."
  (let ((instance (make-symbol "INSTANCE")))
    `(let ((,instance ,object))
       (symbol-macrolet ,(mapcar (lambda (entry)
                                   (destructuring-bind (variable accessor) entry
                                     `(,variable (,accessor ,instance))))
                                 entries)
         ,@body))))

(defgeneric make-load-form (object &optional environment)
  "The forms that make the object anew and fill it, for COMPILE-FILE."
  (:method ((object standard-object) &optional environment) (%no-load-form object))
  (:method ((object structure-object) &optional environment) (%no-load-form object))
  (:method ((object condition) &optional environment) (%no-load-form object))
  (:method ((object class) &optional environment)
    (if (symbolp (%type-of-class object)) `(find-class ',(%class-name object)) (%no-load-form object))))

(defun %no-load-form (object)
  (error "~S has no method of MAKE-LOAD-FORM" object))

(defun make-load-form-saving-slots (object &key (slot-names (%local-slot-names object)) environment)
  "What MAKE-LOAD-FORM may give: forms that make an object with the same values in those slots."
  (values `(allocate-instance (find-class ',(%class-name (class-of object))))
          `(progn ,@(mapcar (lambda (name)
                              (if (slot-boundp object name)
                                  `(setf (slot-value ',object ',name) ',(slot-value object name))
                                  `(slot-makunbound ',object ',name)))
                            slot-names))))

(defun %local-slot-names (object)
  (if (%layout-of object) (%layout-slots (%class-layout (%current-class object))) (%slot-names object)))
