;;; Generic functions

;; ORDER has the positions of the required arguments by precedence. COMBINATION is (name option...).
;; INITIAL-METHODS are those that were written in the DEFGENERIC.
(defrecord %generic name lambda-list order combination methods initial-methods class method-class)

;; MAKER is a function of the next method's function, or NIL, and of the method itself. It gives the
;; function to call. A specializer is a class or (EQL object). An accessor's SLOT is a list of the name.
(defrecord %method generic qualifiers specializers lambda-list maker slot class is-built-in)

;; Whether the program has added a method that MAKE-INSTANCE runs.
(defvar %*own-initializers*)

(defun %section (lambda-list marker)
  (loop for part in (if marker (cdr (%member marker lambda-list)) lambda-list)
        until (%member part lambda-list-keywords)
        collect part))

(defun %takes-more-p (lambda-list)
  (and (or (%member '&rest lambda-list) (%member '&key lambda-list)) t))

(defun %keywords-of (lambda-list)
  (mapcar (lambda (part)
            (let ((name (%option-name part)))
              (if (consp name) (car name) (values (intern (symbol-name name) :keyword)))))
          (%section lambda-list '&key)))

(defun %require-generic (function)
  (let ((generic (%definition-of function)))
    (if (%generic-p generic) generic (%wrong-type function 'generic-function))))

;; The generic function of that name. If there is none, one is made that fits the lambda list.
(defun %generic-named (name lambda-list replaces-function)
  (let ((old (and (fboundp name) (%replaceable-function name replaces-function))))
    (or old
        (let ((function (%new-generic-function name (%generic-lambda-list-for lambda-list))))
          (fmakunbound name)
          (setf (fdefinition name) function)))))

;; The name's function if that is generic. Else NIL, once it is settled that the function may go.
(defun %replaceable-function (name replaces-function)
  (let ((is-macro (and (symbolp name) (or (macro-function name) (special-operator-p name)))))
    (cond ((and (not is-macro) (%definition-of (fdefinition name))) (fdefinition name))
          ((or replaces-function (%extension-p name)) nil)
          (t (cerror "Replace it." 'program-error
                     :format-control "~S names ~:[an ordinary function~;a macro or special form~], and not a generic function"
                     :format-arguments (list name is-macro))))))

;; DRAW is a favourite name for a generic function.
(defun %extension-p (name)
  (and (symbolp name) (eq (symbol-package name) (find-package :ext))
       (or (macro-function name) (%built-in-p (fdefinition name)))))

(defun %generic-lambda-list-for (lambda-list)
  (if (listp lambda-list)
      `(,@(%section lambda-list nil)
        ,@(if (%member '&optional lambda-list)
              (cons '&optional (mapcar #'%option-name (%section lambda-list '&optional))))
        ,@(cond ((%member '&key lambda-list) '(&key))
                ((%member '&rest lambda-list) (cons '&rest (%section lambda-list '&rest)))))
      lambda-list))

;; The lambda list is :UNKNOWN until a method or a definition gives one.
(defun %new-generic-function (name lambda-list)
  (%reset-dispatch (%new-generic (%make-generic :name name :lambda-list lambda-list :combination '(standard)))))

(defun ensure-generic-function (name &key (lambda-list :unknown) argument-precedence-order declare
                                       (documentation nil has-documentation) environment
                                       generic-function-class method-class method-combination)
  "The generic function of that name, made or changed to have these options."
  (let* ((function (%generic-named name :unknown nil))
         (generic (%definition-of function)))
    (unless (eq lambda-list :unknown)
      (%check-generic-lambda-list name lambda-list)
      (dolist (method (%generic-methods generic))
        (%require-congruent name lambda-list (%method-lambda-list method)))
      (setf (%generic-order generic) (%precedence-order name lambda-list argument-precedence-order)
            (%generic-lambda-list generic) lambda-list))
    (if method-combination (setf (%generic-combination generic) (%listed method-combination)))
    (if method-class (setf (%generic-method-class generic) (%class-below method-class 'method)))
    (if generic-function-class
        (setf (%generic-class generic) (%class-below generic-function-class 'generic-function)))
    (if has-documentation (%set-note t function documentation))
    (%reset-dispatch function)))

(defun %class-below (designator ancestor)
  (let ((class (%designated-class designator)))
    (if (%member (find-class ancestor) (%class-precedence class))
        class
        (error "~S is not a subclass of ~S" class ancestor))))

(defun %check-generic-lambda-list (name lambda-list)
  (unless (and (listp lambda-list)
               (not (intersection lambda-list '(&aux &body &whole &environment)))
               (every #'symbolp (%section lambda-list nil))
               (every (lambda (part) (or (symbolp part) (null (cdr part))))
                      (append (%section lambda-list '&optional) (%section lambda-list '&key))))
    (%program-error "~S cannot be the lambda list of the generic function ~S, which has no specializers, defaults or &AUX"
                    lambda-list name)))

(defun %precedence-order (name lambda-list order)
  (let ((required (%section lambda-list nil)))
    (if (and order (or (set-exclusive-or order required) (/= (length order) (length required))))
        (%program-error "~S is not an order of the required parameters of ~S" order name))
    (mapcar (lambda (variable) (position variable required)) order)))

(defun %require-congruent (name lambda-list own)
  (flet ((differs (marker) (/= (length (%section lambda-list marker)) (length (%section own marker)))))
    (let ((difference
            (cond ((differs nil) "the numbers of required parameters differ")
                  ((differs '&optional) "the numbers of optional parameters differ")
                  ((not (eq (%takes-more-p lambda-list) (%takes-more-p own))) "only one has &REST or &KEY")
                  ((and (%member '&key own) (not (%member '&allow-other-keys own))
                        (set-difference (%keywords-of lambda-list) (%keywords-of own)))
                   "the method lacks a keyword"))))
      (if difference
          (%program-error "a method with the parameters ~:S does not fit the generic function ~S ~:S: ~A"
                          own name lambda-list difference)))))

(defun %reset-dispatch (function)
  (let* ((generic (%definition-of function))
         (lambda-list (if (listp (%generic-lambda-list generic)) (%generic-lambda-list generic) '(&rest all)))
         (entries (make-list (length (%section lambda-list nil)))))
    (dolist (method (%generic-methods generic))
      (loop for specializer in (%method-specializers method)
            for rest on entries
            do (cond ((consp specializer) (setf (car rest) (cons t (adjoin (cadr specializer) (cdar rest)))))
                     ((%class-supers specializer) (setf (car rest) (cons t (cdar rest)))))))
    ;; Calls of MAKE-INSTANCE have settled which of these methods they run.
    (if (%member (%generic-name generic) '(make-instance allocate-instance initialize-instance shared-initialize))
        (%forget-caches))
    (%reshape-generic function (%generic-name generic)
                      (if (%takes-more-p lambda-list) nil (+ (length entries) (length (%section lambda-list '&optional))))
                      entries)))

(defun %matching-method (generic qualifiers specializers)
  (dolist (method (%generic-methods generic))
    (if (and (equal (%method-qualifiers method) qualifiers)
             (every (lambda (a b) (or (eq a b) (and (consp a) (consp b) (eql (cadr a) (cadr b)))))
                    (%method-specializers method) specializers))
        (return method))))

(defun %add-method (function method)
  (let ((generic (%require-generic function)))
    (if (and (%method-generic method) (not (eq (%method-generic method) function)))
        (error "~S belongs to another generic function" method))
    (if (eq (%generic-lambda-list generic) :unknown)
        (setf (%generic-lambda-list generic) (%generic-lambda-list-for (%method-lambda-list method))))
    (%require-congruent (%generic-name generic) (%generic-lambda-list generic) (%method-lambda-list method))
    (let ((old (%matching-method generic (%method-qualifiers method) (%method-specializers method))))
      (if old (%remove-method function old)))
    (push method (%generic-methods generic))
    (if (%member (%generic-name generic) '(make-instance initialize-instance shared-initialize))
        (setq %*own-initializers* t))
    (setf (%method-generic method) function)
    (if (eq (%generic-name generic) 'print-object) (%note-print-method (car (%method-specializers method)) method))
    (%reset-dispatch function)))

(defun %remove-method (function method)
  (let ((generic (%require-generic function)))
    (when (%member method (%generic-methods generic))
      (setf (%generic-methods generic) (remove method (%generic-methods generic))
            (%method-generic method) nil))
    (%reset-dispatch function)))

(defgeneric add-method (function method)
  "Adds the method, in place of any with the same qualifiers and specializers; the function."
  (:method ((function standard-generic-function) (method method)) (%add-method function method)))

(defgeneric remove-method (function method)
  "Takes the method away; the function."
  (:method ((function standard-generic-function) (method method)) (%remove-method function method)))

(defgeneric find-method (function qualifiers specializers &optional errorp)
  "The method with these qualifiers and specializers. If there is none, an error or else NIL."
  (:method ((function standard-generic-function) qualifiers specializers &optional (errorp t))
    (let ((generic (%definition-of function)))
      (if (and (listp (%generic-lambda-list generic))
               (/= (length specializers) (length (%section (%generic-lambda-list generic) nil))))
          (error "~S does not have one specializer for each required parameter of ~S" specializers function))
      (or (%matching-method generic qualifiers
                            (mapcar (lambda (each) (if (symbolp each) (find-class each) each)) specializers))
          (if errorp (error "~S has no method ~{~S ~}~:S" function qualifiers specializers))))))

(defgeneric method-qualifiers (method)
  "Its qualifiers, such as (:AFTER)."
  (:method ((method standard-method)) (%method-qualifiers method)))

(defgeneric function-keywords (method)
  "The keywords that the method takes, and whether it allows others."
  (:method ((method standard-method))
    (let ((lambda-list (%method-lambda-list method)))
      (values (%keywords-of lambda-list) (and (%member '&allow-other-keys lambda-list) t)))))

(defgeneric compute-applicable-methods (function arguments)
  "The methods that apply to the arguments, the most specific first."
  (:method ((function standard-generic-function) arguments)
    (%applicable-methods (%definition-of function) arguments)))

(defun %applicable-methods (generic arguments)
  (let ((ranked nil)
        (precedences (mapcar (lambda (argument) (%class-precedence (class-of argument))) arguments)))
    (dolist (method (%generic-methods generic))
      (let ((ranks (mapcar (lambda (specializer argument precedence)
                             (if (consp specializer)
                                 (if (eql (cadr specializer) argument) -1)
                                 (position specializer precedence)))
                           (%method-specializers method) arguments precedences)))
        (unless (%member nil ranks)
          (push (cons (if (%generic-order generic) (mapcar (lambda (i) (nth i ranks)) (%generic-order generic)) ranks)
                      method)
                ranked))))
    (mapcar #'cdr (stable-sort ranked #'%ranks-before-p :key #'car))))

(defun %ranks-before-p (ranks others)
  (and ranks (if (= (car ranks) (car others))
                 (%ranks-before-p (cdr ranks) (cdr others))
                 (< (car ranks) (car others)))))

(defgeneric no-applicable-method (function &rest arguments)
  "Is called when no method applies. An error, unless a method says otherwise."
  (:method (function &rest arguments)
    (error "no method of ~S applies to ~:[no arguments~;~:*~{~S~^ and ~}~]"
           (%generic-name (%require-generic function)) arguments)))

(defgeneric no-next-method (function method &rest arguments)
  "Is called when CALL-NEXT-METHOD has no method to call. An error, unless a method says otherwise."
  (:method (function method &rest arguments)
    (error "there is no next method after ~S" method)))
