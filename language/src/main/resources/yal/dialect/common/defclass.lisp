;;; Classes

(defmacro defclass (name superclasses slots &rest options)
  "Defines a class. A slot takes :INITARG, :INITFORM, :READER, :WRITER, :ACCESSOR, :ALLOCATION, :TYPE and :DOCUMENTATION, and the class :DEFAULT-INITARGS, :DOCUMENTATION and :METACLASS."
  (%class-definition name superclasses slots options nil nil))

(defun %option-name (option)
  (if (consp option) (car option) option))

(defun %require-unique (names control &rest arguments)
  (loop for (name . others) on names
        do (if (%member name others) (apply #'%program-error control name arguments))))

(defun %class-definition (name supers slots options more last-forms)
  (unless (and name (symbolp name) (listp supers) (every #'symbolp supers) (listp slots))
    (%program-error "a class is defined by a name, a list of superclasses and a list of slots, and not by ~S, ~S and ~S"
                    name supers slots))
  (dolist (option options)
    (unless (and (consp option) (%member (car option) '(:default-initargs :documentation :metaclass)))
      (%program-error "~S is not an option of the class ~S" option name)))
  (let ((defaults (cdr (%assoc :default-initargs options))))
    (if (oddp (length defaults))
        (%program-error "the default initargs of ~S are not in pairs: ~S" name defaults))
    (%require-unique (mapcar #'car options) "the option ~S of ~S is given twice" name)
    (%require-unique (mapcar #'%option-name slots) "there are two slots named ~S in ~S" name)
    (%require-unique (loop for key in defaults by #'cddr collect key) "~S has two defaults in ~S" name)
    `(locally
         (%define-class ',name ',supers (list ,@(mapcar #'%field-form slots)) ',(mapcan #'%accessors slots)
                        :defaults (list ,@(loop for (key form) on defaults by #'cddr
                                                collect `(cons ',key (lambda () ,form))))
                        :documentation ',(cadr (%assoc :documentation options))
                        :metaclass ',(cadr (%assoc :metaclass options))
                        ,@more)
       ,@last-forms)))

(defun %slot-options (slot key)
  (if (consp slot)
      (loop for (each value) on (cdr slot) by #'cddr if (eq each key) collect value)))

(defun %field-form (slot)
  (let ((name (%option-name slot)) (options (if (consp slot) (cdr slot))))
    (unless (and (symbolp name) (evenp (length options)))
      (%program-error "~S is not of the form (name option value...)" slot))
    (loop for key in options by #'cddr
          do (case key
               ((:initarg :reader :writer :accessor))
               ((:initform :allocation :type :documentation)
                (if (cdr (%slot-options slot key))
                    (%program-error "the option ~S of the slot ~S is given twice" key name)))
               (t (%program-error "~S is not an option of the slot ~S" key name))))
    (let ((allocation (getf options :allocation :instance)) (initform (%slot-options slot :initform)))
      (unless (%member allocation '(:instance :class))
        (%program-error "the :ALLOCATION of the slot ~S is :INSTANCE or :CLASS, and not ~S" name allocation))
      `(%new-field ',name ',(%slot-options slot :initarg)
                   ,(cond ((null initform) nil)
                          ((and (atom (car initform)) (constantp (car initform))) `(list ,(car initform)))
                          (t `(lambda () ,(car initform))))
                   ,(eq allocation :class)))))

;; The initializer is a function, or a list of a constant.
(defun %new-field (name initargs initializer is-shared)
  (%make-field :name name :initargs initargs :initializer initializer
               :cell (if is-shared (let ((cell (list nil))) (setf (car cell) cell)))))

(defun %initial-value (field)
  (let ((initializer (%field-initializer field)))
    (if (consp initializer) (car initializer) (values (funcall initializer)))))

;; A (function-name slot-name is-writer) for each.
(defun %accessors (slot)
  (flet ((entries (names is-writer) (mapcar (lambda (name) (list name (car slot) is-writer)) names)))
    (let ((both (%slot-options slot :accessor)))
      (nconc (entries (append (%slot-options slot :reader) both) nil)
             (entries (append (%slot-options slot :writer) (mapcar (lambda (name) `(setf ,name)) both)) t)))))

(defun %define-class (name super-names fields accessors &key defaults documentation metaclass is-condition report)
  (cond ((and is-condition (%standard-condition name))
         (warn "~S was built in, and has been redefined" name)
         ;; The system's own errors of this type still need their slots.
         (setq fields (append fields (remove-if-not #'keywordp (%class-direct-slots (find-class name))
                                                    :key #'%field-name))))
        (t (%require-own-class-name name)))
  (let* ((old (%class-named name))
         (class (if (and old (eq (%class-name old) name) (%member (%class-kind old) '(nil standard-class)))
                    old
                    (%make-class :name name)))
         (supers (mapcar (lambda (super) (%superclass super class))
                         (or super-names '(standard-object)))))
    (if (and metaclass (not (%member (find-class 'standard-class) (%class-precedence (find-class metaclass)))))
        (error "the metaclass of ~S must be STANDARD-CLASS or a subclass of that, and not ~S" name metaclass))
    (%require-unique super-names "~S is a superclass of ~S twice" name)
    ;; What can fail comes first, so that a bad definition leaves the old one as it was.
    (if (every #'%class-precedence supers) (%precedence-list class supers))
    (dolist (accessor accessors)
      (%generic-named (car accessor) (if (third accessor) '(value object) '(object)) is-condition))
    (%carry-over-shared-slots fields (%class-direct-slots class))
    (setf (%class-kind class) 'standard-class (%class-direct-slots class) fields
          (%class-direct-defaults class) defaults (%class-report class) report
          (%class-metaclass class) (if metaclass (find-class metaclass))
          (%class-key class) (if metaclass (%class-layout (find-class metaclass)) 'standard-class))
    (%set-note 'deftype name nil)
    (%set-note t class documentation)
    (%set-supers class supers)
    (%name-class name class)
    (dolist (method (%class-accessors class))
      (if (%method-generic method) (%remove-method (%method-generic method) method)))
    (setf (%class-accessors class) (mapcar (lambda (accessor) (apply #'%add-accessor class accessor)) accessors))
    (dolist (field fields class)
      (let ((cell (%field-cell field)))
        (if (and cell (eq (car cell) cell) (%field-initializer field))
            (setf (car cell) (%initial-value field)))))))

(defun %superclass (name class)
  (let ((super (cond ((eq name (%class-name class)) class)
                     ((%class-named name))
                     ((find-class name nil))
                     (t (%name-class name (%make-class :name name :key 'standard-class))))))
    (labels ((inherits (each) (or (eq each class) (some #'inherits (%class-supers each)))))
      (cond ((and (%class-subs class) (inherits super)) (error "~S cannot inherit from itself" (%class-name class)))
            ((eq super class) (error "~S cannot inherit from itself" name))
            ((eq name t) (find-class 'standard-object))
            ((%member (%class-kind super) '(nil standard-class)) super)
            (t (error "~S cannot inherit from ~S, which is a ~S" (%class-name class) name (%class-kind super)))))))

(defun %carry-over-shared-slots (fields old-fields)
  (dolist (field fields)
    (let ((old (%find-field (%field-name field) old-fields)))
      (if (and old (%field-cell old) (%field-cell field))
          (setf (%field-cell field) (%field-cell old))))))

(defun %add-accessor (class name slot is-writer)
  (let ((method (%make-method
                 :specializers (if is-writer (list (find-class t) class) (list class))
                 :lambda-list (if is-writer '(value object) '(object))
                 :slot (list slot)
                 :maker (lambda (next method)
                          (if is-writer
                              (lambda (value object) (setf (slot-value object slot) value))
                              (lambda (object) (slot-value object slot)))))))
    (%add-method (fdefinition name) method)
    method))
