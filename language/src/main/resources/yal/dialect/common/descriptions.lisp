;;; Classes

(defgeneric print-object (object stream)
  "Writes the object. The printer calls it for instances, conditions and structures."
  (:method (object stream) (%print-plainly object stream) object))

(defun %print-by-method (object stream)
  (if (%in-use-p 'print-object) (print-object object stream) (%print-plainly object stream)))

(defun %note-print-method (specializer method)
  (let ((class (if (consp specializer) (class-of (cadr specializer)) specializer)))
    (if (eq (%class-kind class) 'structure-class)
        (%print-structures-by-method (%class-name class)))))

(defun %print-plainly (object stream)
  (flet ((unreadably (control &rest arguments)
           (print-unreadable-object (object stream :type t)
             (apply #'format stream control arguments))))
    (cond ((%structure-name object)
           (funcall (or (%note 'printer (%structure-name object)) #'%print-slots) object stream))
          ((%class-p object) (unreadably "~S" (%class-name object)))
          ((%method-p object)
           (unreadably "~{~S ~}~:S" (%method-qualifiers object) (%method-specializers object)))
          ((%restart-p object)
           (if *print-escape* (unreadably "~S" (%restart-name object)) (%report-restart object stream)))
          ((typep object 'condition)
           (if *print-escape* (print-unreadable-object (object stream :type t)) (%report-condition object stream)))
          ((%layout-of object) (print-unreadable-object (object stream :type t :identity t)))
          ((and (symbolp (%class-or-name object)) (eq (symbol-package (%class-or-name object)) (find-package :system)))
           (format stream "#<~A>" (subseq (symbol-name (%class-or-name object)) 1)))
          (t (%write-plainly object stream nil)))))

(defun %print-slots (structure stream)
  (%write-plainly structure stream nil))

(defun describe (value &optional stream)
  "Prints what DESCRIBE-OBJECT tells of the value; no value."
  (describe-object value (case stream ((nil) *standard-output*) ((t) *terminal-io*) (t stream)))
  (values))

(defgeneric describe-object (value stream)
  "Prints the value's type and slots, and of a symbol its value, function and properties."
  (:method (value stream)
    (format stream "~&~S is of the type ~S.~%" value (type-of value))
    (cond ((symbolp value) (%describe-symbol value stream))
          ((%class-p value)
           (format stream "~@[Its precedence list is ~S.~%~]~@[Its slots are ~S.~%~]"
                   (mapcar #'%class-name (%class-precedence value)) (mapcar #'%field-name (%class-slots value))))
          ((%definition-of value)
           (format stream "Its parameters are ~:S, and its methods:~%~{  ~S~%~}"
                   (%generic-lambda-list (%definition-of value)) (%generic-methods (%definition-of value))))
          ((%layout-of value)
           (dolist (name (%slot-names value))
             (format stream "  ~S ~:[has no value~;= ~S~]~%" name (slot-boundp value name)
                     (if (slot-boundp value name) (slot-value value name))))))))

(defun %describe-symbol (symbol stream)
  (if (boundp symbol) (format stream "Its value is ~S.~%" (symbol-value symbol)))
  (if (fboundp symbol)
      (format stream "It names a ~:[function~;macro~].~@[ ~A~]~%"
              (macro-function symbol) (documentation symbol 'function)))
  (if (symbol-plist symbol) (format stream "Its properties are ~S.~%" (symbol-plist symbol))))

(defgeneric documentation (object kind)
  "The documentation string of a name as a FUNCTION, VARIABLE, TYPE and so on, or with T of an object."
  (:method (object kind)
    (multiple-value-bind (kind owner) (%documented object kind)
      (let ((given (%note kind owner)))
        (cond ((consp given) (car given))
              (given)
              ((functionp owner) (%documentation owner))
              ((and (eq kind 'function) (symbolp owner)) (%documentation owner)))))))

(defgeneric (setf documentation) (text object kind)
  "Changes the documentation string."
  (:method (text object kind)
    (multiple-value-bind (kind owner) (%documented object kind)
      (%set-note kind owner (list (%require text '(or string null))))
      text)))

;; The kind and the owner of the note. A function or a class has the same string as its name.
(defun %documented (object kind)
  (cond ((or (functionp object) (%class-p object) (%method-p object))
         (if (and (%class-p object) (eq (%class-kind object) 'structure-class))
             (values 'structure (%class-name object))
             (values t object)))
        ((packagep object) (values 'package object))
        ((and (eq kind 'function) (%own-function object)) (values t (%own-function object)))
        ((and (eq kind 'type) (symbolp object) (not (%note 'deftype object)) (find-class object nil))
         (%documented (find-class object) t))
        (t (values kind object))))

(defun %own-function (name)
  (let ((function (and (fboundp name)
                       (not (and (symbolp name) (special-operator-p name)))
                       (or (and (symbolp name) (macro-function name)) (fdefinition name)))))
    (if (and function (not (and (symbolp name) (%builtin (symbol-name name)) (%built-in-p function)
                                (not (%note t function)))))
        function)))
