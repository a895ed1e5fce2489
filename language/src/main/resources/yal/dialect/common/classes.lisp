;;; Classes

;; The first two must stay where Java reads them. PRECEDENCE is NIL while a superclass is undefined.
;; Classes with the same KEY have the same metaclass.
;; KIND is BUILT-IN-CLASS, STANDARD-CLASS or STRUCTURE-CLASS, and NIL for a class that has only been
;; named as a superclass. METACLASS is NIL unless the program has chosen one.
(defrecord %class precedence key name kind metaclass supers subs direct-slots slots direct-defaults
  defaults layout accessors report constructors)

;; The description of a slot. A shared one has its value in the CAR of CELL, or there the cell itself.
(defrecord %field name initargs initializer cell index)

(defun %built-in-supers (name)
  (cdr (%assoc name
               '((symbol t) (sequence t) (list sequence) (cons list) (null symbol list) (character t)
                 (number t) (complex number) (real number) (float real) (rational real) (ratio rational)
                 (integer rational) (single-float float) (double-float float)
                 (array t) (vector array sequence) (string vector) (bit-vector vector)
                 (function t) (hash-table t) (package t) (random-state t) (readtable t) (restart t)
                 (pathname t) (logical-pathname pathname)
                 (stream t) (file-stream stream) (string-stream stream) (broadcast-stream stream)
                 (concatenated-stream stream) (echo-stream stream) (synonym-stream stream)
                 (two-way-stream stream)))))

(defun %metaobject-supers (name)
  (cdr (%assoc name
               '((standard-object t) (class standard-object) (built-in-class class) (standard-class class)
                 (structure-class class) (generic-function function standard-object)
                 (standard-generic-function generic-function) (method standard-object)
                 (standard-method method) (method-combination standard-object)))))

;; The classes of the standard and of structures are made when they are first asked for.
(defun %implicit-class (name)
  (flet ((make (kind supers &optional slots)
           (let ((class (%make-class :name name :kind kind :key kind :direct-slots slots)))
             (%set-supers class (mapcar #'find-class supers))
             (%name-class name class))))
    (cond ((eq name t) (make 'built-in-class nil))
          ((%standard-condition name)
           (destructuring-bind (supers &rest keys) (cdr (%standard-condition name))
             (make 'standard-class supers
                   (mapcar (lambda (key) (%make-field :name key :initargs (list key))) keys))))
          ((%built-in-supers name) (make 'built-in-class (%built-in-supers name)))
          ((%metaobject-supers name) (make 'standard-class (%metaobject-supers name)))
          ((eq name 'structure-object) (make 'structure-class '(t)))
          ((%structure-type-p name) (make 'structure-class (%structure-supers name))))))

(defun %structure-supers (name)
  (if (consp (%structure-type-p name)) (%structure-type-p name) '(structure-object)))

(defun %update-structure-class (name)
  (let ((class (find-class name)))
    (if (eq (%class-kind class) 'structure-class)
        (%set-supers class (mapcar #'find-class (%structure-supers name)))
        (%name-class name nil))
    (%forget-caches)))

(defun find-class (name &optional (errorp t) environment)
  "The class of that name. If there is none, an error or else NIL."
  (let ((class (or (%class-named name) (%implicit-class name))))
    (cond ((and class (%class-kind class)) class)
          (errorp (error "there is no class named ~S" name)))))

(defun %set-find-class (name &rest more)
  (let ((class (car (last more))))
    (%require-own-class-name name)
    (%name-class name (%require class '(or class null)))))

(defun %require-own-class-name (name)
  (if (and (eq (symbol-package (%require name 'symbol)) (symbol-package 'class)) (find-class name nil))
      (error "~S is part of the language, and cannot be redefined" name)))

(defun %designated-class (designator)
  (if (%class-p designator) designator (find-class designator)))

(defun class-of (value)
  "The class that the value is a direct instance of."
  (let ((found (%class-or-name value)))
    (if (symbolp found)
        (case found
          (%class (or (%class-metaclass value) (find-class (or (%class-kind value) 'standard-class))))
          (%method (or (%method-class value) (find-class 'standard-method)))
          (%restart (find-class 'restart))
          (standard-generic-function (or (%generic-class (%definition-of value)) (find-class found)))
          (t (or (find-class found nil) (find-class t))))
        found)))

(defun %metaobject-or-instance-p (value)
  (or (%layout-of value) (%class-p value) (%method-p value) (%restart-p value) (%definition-of value)))

(defun %instance-of-p (value class)
  (and (%member class (%class-precedence (class-of value))) t))

;; Its name, if that still names it.
(defun %type-of-class (class)
  (let ((name (%class-name class)))
    (if (and name (symbolp name) (eq (%class-named name) class)) name class)))

(defgeneric class-name (class)
  "The name of the class."
  (:method ((class class)) (%class-name class)))

(defgeneric (setf class-name) (name class)
  "Changes the name that the class has, but not what FIND-CLASS finds."
  (:method (name (class class)) (setf (%class-name class) name)))

(defun %set-supers (class supers)
  (dolist (super (%class-supers class))
    (setf (%class-subs super) (remove class (%class-subs super))))
  (setf (%class-supers class) supers)
  (dolist (super supers)
    (push class (%class-subs super)))
  (%finalize class))

;; Works out what the class and its subclasses inherit, as far as their superclasses are defined.
(defun %finalize (class)
  (let ((precedence (if (%undefined-ancestor class) nil (%precedence-list class (%class-supers class)))))
    (setf (%class-precedence class) precedence)
    (when (and precedence (eq (%class-kind class) 'standard-class))
      (setf (%class-defaults class) (%inherited-defaults precedence))
      (%set-slots class (%inherited-slots precedence)))
    (mapc #'%finalize (%class-subs class))))

(defun %undefined-ancestor (class)
  (if (%class-kind class)
      (some (lambda (super) (if (%class-precedence super) nil (%undefined-ancestor super))) (%class-supers class))
      class))

(defun %finalized (class)
  (if (%class-precedence class)
      class
      (error "the class ~S cannot be used until ~S is defined"
             (%class-name class) (%class-name (%undefined-ancestor class)))))

;; A class comes before its superclasses, and those in the order in which they were written. Of
;; several candidates the next is the one with a direct subclass latest in the list so far.
(defun %precedence-list (class supers)
  (if (null (cdr supers))
      (cons class (if supers (%class-precedence (car supers))))
      (let* ((waiting (cons class (remove-duplicates (mapcan (lambda (super) (copy-list (%class-precedence super)))
                                                             supers))))
             (orders (cons (cons class supers)
                           (mapcar (lambda (each) (cons each (%class-supers each))) (cdr waiting))))
             (reversed nil))
        (flet ((is-free (each) (notany (lambda (order) (%member each (cdr order))) orders)))
          (loop while waiting
                do (let ((next (if reversed
                                   (some (lambda (placed)
                                           (find-if (lambda (super) (and (%member super waiting) (is-free super)))
                                                    (if (eq placed class) supers (%class-supers placed))))
                                         reversed)
                                   class)))
                     (unless next
                       (error "the superclasses of ~S cannot be put in order: ~{~S~^, ~} must each come after another"
                              (%class-name class) (mapcar #'%class-name waiting)))
                     (push next reversed)
                     (setq waiting (remove next waiting)
                           orders (mapcar (lambda (order) (if (eq (car order) next) (cdr order) order)) orders)))))
        (nreverse reversed))))

(defun %inherited-defaults (precedence)
  (let ((all nil))
    (dolist (class precedence (nreverse all))
      (dolist (default (%class-direct-defaults class))
        (unless (%assoc (car default) all)
          (push default all))))))

(defun %find-field (name fields)
  (dolist (field fields)
    (if (eq (%field-name field) name) (return field))))

;; The most specific description decides where a slot is, and the most specific form initializes it.
(defun %inherited-slots (precedence)
  (let ((all nil))
    (dolist (class (%reverse precedence) (nreverse all))
      (dolist (direct (%class-direct-slots class))
        (let ((field (or (%find-field (%field-name direct) all)
                         (car (push (%make-field :name (%field-name direct)) all)))))
          (setf (%field-cell field) (%field-cell direct)
                (%field-initargs field) (append (%field-initargs direct) (%field-initargs field)))
          (if (%field-initializer direct)
              (setf (%field-initializer field) (%field-initializer direct))))))))

(defun %set-slots (class fields)
  (let ((names nil) (count 0) (old (%class-layout class)))
    (dolist (field fields)
      (unless (%field-cell field)
        (setf (%field-index field) count)
        (incf count)
        (push (%field-name field) names)))
    (setq names (nreverse names))
    (unless (and old (equal names (%layout-slots old)))
      (%replace-layout class names))
    (setf (%class-slots class) fields)
    (apply #'%set-layout-initargs (%class-layout class) (%own-initargs fields))))

;; For the stepper, which writes an instance as a call of MAKE-INSTANCE if these will do.
(defun %own-initargs (fields)
  (let ((keys nil))
    (dolist (field fields (nreverse keys))
      (unless (%field-cell field)
        (let ((key (car (%field-initargs field))))
          (dolist (other fields)
            (if (and (not (eq other field)) (%member key (%field-initargs other))) (setq key nil)))
          (if (keywordp key) (push key keys) (return nil)))))))

;; An instance with the old layout is updated when it is next used, and then may need the shared
;; slots that the class had.
(defun %replace-layout (class names)
  (let ((old (%class-layout class)) (name (%class-name class)))
    (when old
      (%set-note 'shared-slots old (remove-if-not #'%field-cell (%class-slots class)))
      (%retire-layout old))
    (setf (%class-layout class) (%new-layout class (if (symbolp name) name nil) names))))

(defgeneric make-instances-obsolete (class)
  "Has each instance of the class updated when it is next used, as a redefinition does; the class."
  (:method ((class symbol)) (make-instances-obsolete (find-class class)) class)
  (:method ((class standard-class))
    (if (%class-layout class) (%replace-layout class (%layout-slots (%class-layout class))))
    (mapc #'make-instances-obsolete (%class-subs class))
    class))
