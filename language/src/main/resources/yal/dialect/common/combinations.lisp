;;; Generic functions

;; While the function of an effective method is made: the generic function, its required variables,
;; and the variable of the other arguments or NIL.
(defvar %*combining*)

;; The function that a call with such required arguments runs. For an accessor, that and its slot.
(defun %effective-method (function arguments)
  (let ((generic (%definition-of function)))
    (if (%constructor-p generic)
        (%constructor-function generic)
        (let ((methods (%applicable-methods generic arguments)))
          (if methods
              (let ((effective (%traced-if-asked function (%combined function methods)))
                    (index (%accessed-slot generic methods (car (last arguments)))))
                (if (and index (not (%note 'traced function))) (cons effective index) effective))
              (lambda (&rest arguments) (apply #'no-applicable-method function arguments)))))))

(defun %accessed-slot (generic methods object)
  (let ((slot (%method-slot (car methods))) (class (class-of object)))
    (and slot
         (equal (%generic-combination generic) '(standard))
         (notany #'%method-qualifiers methods)
         (eq (%layout-of object) (%class-layout class))
         (%field-index (%find-field (car slot) (%class-slots class))))))

(defun %combined (function methods)
  (let* ((generic (%definition-of function))
         (lambda-list (%generic-lambda-list generic))
         (keywords (%accepted-keywords lambda-list methods)))
    (if (and (eq keywords t) (equal (%generic-combination generic) '(standard)) (notany #'%method-qualifiers methods))
        (%method-function (car methods) (cdr methods))
        (let* ((required (mapcar (lambda (name) (make-symbol (symbol-name name))) (%section lambda-list nil)))
               (more (if (nthcdr (length required) lambda-list) (make-symbol "MORE")))
               (%*combining* (list function required more))
               (form (funcall (%combination-named (car (%generic-combination generic)))
                              function methods (cdr (%generic-combination generic)))))
          (%effective-function
           (if (eq keywords t)
               form
               `(progn (%check-keywords ',(%generic-name generic) ',keywords
                                        (nthcdr ,(length (%section lambda-list '&optional)) ,more))
                       ,form)))))))

(defun %effective-function (form)
  (destructuring-bind (function required more) %*combining*
    (%function-of (%generic-name (%definition-of function))
                  `(,@required ,@(if more `(&rest ,more)))
                  (if (%note 'combination (car (%generic-combination (%definition-of function))))
                      `(macrolet ((call-method (&rest parts) (cons '%call-method parts))) ,form)
                      form))))

;; Each kind of call gets code of its own, into which the compiler can inline the methods.
(defun %function-of (name lambda-list form)
  (eval `(%named-lambda ,name (,lambda-list) ,lambda-list ,form)))

(defun %traced-if-asked (function effective)
  (if (%note 'traced function)
      (let ((lambda-list (%generic-lambda-list (%definition-of function))))
        (%tracing (%generic-name (%definition-of function))
                  (eval (if (equal lambda-list (%section lambda-list nil))
                            `(lambda ,lambda-list (funcall ',effective ,@lambda-list))
                            `(lambda (&rest arguments) (apply ',effective arguments))))))
      effective))

;; T if any will do.
(defun %accepted-keywords (lambda-list methods)
  (let ((lists (cons lambda-list (mapcar #'%method-lambda-list methods))))
    (flet ((any-has (marker) (some (lambda (each) (%member marker each)) lists)))
      (or (not (any-has '&key)) (and (any-has '&allow-other-keys) t) (mapcan #'%keywords-of lists)))))

(defun %check-keywords (name keywords given)
  (do ((rest given (cddr rest)))
      ((null rest))
    (cond ((null (cdr rest)) (%program-error "the keyword arguments of ~S are not in pairs: ~S" name given))
          ((or (%member (car rest) keywords) (eq (car rest) :allow-other-keys)))
          ((not (cadr (%property given :allow-other-keys)))
           (%program-error "no method of ~S that applies takes the keyword ~S" name (car rest))))))

;; A method here may also be (MAKE-METHOD form).
(defun %method-function (method next-methods)
  (if (consp method)
      (%effective-function (cadr method))
      (funcall (%method-maker method)
               (if next-methods (%method-function (car next-methods) (cdr next-methods)))
               method)))

;; CALL-METHOD in the form of a method combination. Elsewhere that name calls another language.
(defmacro %call-method (method &optional next-methods)
  (destructuring-bind (required more) (cdr %*combining*)
    (let ((function (%method-function method next-methods)))
      (if more `(apply ',function ,@required ,more) `(funcall ',function ,@required)))))

;; A function of the generic function, the methods and the options, which gives a form.
(defun %combination-named (name)
  (cond ((%note 'combination name))
        ((eq name 'standard) #'%standard-combination)
        ((%member name '(+ and append list max min nconc or progn)) (%short-combination name name (not (eq name 'list))))
        (t (error "there is no method combination named ~S" name))))

;; A list of the methods for each list of qualifiers. The first group is that of the primary methods.
(defun %grouped-methods (function methods &rest groups)
  (dolist (method methods)
    (unless (member (%method-qualifiers method) groups :test #'equal)
      (invalid-method-error method "its qualifiers must be ~{~:S~^ or ~}" groups)))
  (let ((all (mapcar (lambda (group) (remove group methods :key #'%method-qualifiers :test-not #'equal)) groups)))
    (unless (car all)
      (error "no primary method of ~S applies, but only ~{~S~^, ~}" (%generic-name (%definition-of function)) methods))
    all))

(defun %method-calls (methods)
  (mapcar (lambda (method) `(%call-method ,method)) methods))

(defun %inside (arounds form)
  (if arounds `(%call-method ,(car arounds) (,@(cdr arounds) (make-method ,form))) form))

(defun %standard-combination (function methods options)
  (destructuring-bind (primaries befores afters arounds)
      (%grouped-methods function methods nil '(:before) '(:after) '(:around))
    (let ((main `(progn ,@(%method-calls befores) (%call-method ,(car primaries) ,(cdr primaries)))))
      (%inside arounds (if afters `(multiple-value-prog1 ,main ,@(%method-calls (%reverse afters))) main)))))

(defun %in-order (order methods)
  (case order
    (:most-specific-first methods)
    (:most-specific-last (%reverse methods))
    (t (method-combination-error "the order is :MOST-SPECIFIC-FIRST or :MOST-SPECIFIC-LAST, and not ~S" order))))

(defun %short-combination (name operator is-identity)
  (lambda (function methods options)
    (destructuring-bind (primaries arounds) (%grouped-methods function methods (list name) '(:around))
      (let ((calls (%method-calls (%in-order (or (car options) :most-specific-first) primaries))))
        (%inside arounds (if (and is-identity (null (cdr calls))) (car calls) (cons operator calls)))))))

(defun invalid-method-error (method control &rest arguments)
  "The error for a method that its combination cannot use."
  (error "~S cannot be used: ~?" method control arguments))

(defun method-combination-error (control &rest arguments)
  "The error for methods that cannot be combined."
  (error "the methods cannot be combined: ~?" control arguments))

(defmacro define-method-combination (name &rest description)
  "Defines a method combination: by :OPERATOR and :IDENTITY-WITH-ONE-ARGUMENT, or by a lambda list, groups of methods and a body."
  (if (and description (listp (car description)))
      (apply #'%long-combination-form name description)
      (destructuring-bind (&key (operator name) identity-with-one-argument documentation) description
        `(%define-combination ',name ,documentation
                              (%short-combination ',name ',operator ',identity-with-one-argument)))))

(defun %define-combination (name documentation combiner)
  (%set-note 'combination name combiner)
  (%set-note 'method-combination name documentation)
  (%forget-caches)
  name)

(defun %long-combination-form (name lambda-list groups &rest body)
  (let ((function (make-symbol "FUNCTION")) (methods (make-symbol "METHODS")) (options (make-symbol "OPTIONS"))
        (arguments nil))
    (loop while (and (consp (car body)) (%member (caar body) '(:arguments :generic-function)))
          do (let ((option (pop body)))
               (if (eq (car option) :arguments) (setq arguments option) (setq function (cadr option)))))
    (let ((variables (%variables-of (cdr arguments))))
      `(%define-combination
        ',name ,(if (and (stringp (car body)) (cdr body)) (pop body))
        (lambda (,function ,methods ,options)
          (destructuring-bind ,lambda-list ,options
            (setq ,methods (%sort-into-groups ,methods ',(mapcar #'%group-patterns groups)))
            (%with-arguments-bound
             ',(cdr arguments)
             (let (,@(mapcar (lambda (group) (%group-binding group methods)) groups)
                   ,@(mapcar (lambda (variable) `(,variable ',variable)) variables))
               ,@body))))))))

(defun %variables-of (lambda-list)
  (mapcan (lambda (part)
            (cond ((%member part lambda-list-keywords) nil)
                  ((atom part) (list part))
                  (t (cons (if (consp (car part)) (cadar part) (car part)) (copy-list (cddr part))))))
          lambda-list))

(defun %group-patterns (group)
  (loop for pattern in (cdr group) until (keywordp pattern) collect pattern))

(defun %group-binding (group methods)
  (destructuring-bind (&key (order :most-specific-first) required description)
      (member-if #'keywordp (cdr group))
    `(,(car group) (%in-order ,order (or (pop ,methods)
                                         ,(if required
                                              `(method-combination-error "there is no method for ~S" ',(car group))))))))

(defun %sort-into-groups (methods patterns)
  (labels ((matches (pattern qualifiers)
             (cond ((eq pattern '*) t)
                   ((atom pattern) (null qualifiers))
                   (t (and qualifiers
                           (or (eq (car pattern) '*) (equal (car pattern) (car qualifiers)))
                           (matches (cdr pattern) (cdr qualifiers))))))
           (group-of (method)
             (or (position-if (lambda (group)
                                (some (lambda (pattern)
                                        (if (or (listp pattern) (eq pattern '*))
                                            (matches pattern (%method-qualifiers method))
                                            (funcall pattern (%method-qualifiers method))))
                                      group))
                              patterns)
                 (invalid-method-error method "its qualifiers belong to no group"))))
    (loop for index below (length patterns)
          collect (remove index methods :key #'group-of :test-not #'eql))))

;; The lambda list of :ARGUMENTS may have more or fewer parameters than the generic function.
(defun %with-arguments-bound (lambda-list form)
  (destructuring-bind (function required more) %*combining*
    (let* ((whole (if (eq (car lambda-list) '&whole) (list (cadr lambda-list))))
           (own (if whole (cddr lambda-list) lambda-list))
           (auxiliary (%member '&aux own))
           (optional (length (%section (%generic-lambda-list (%definition-of function)) '&optional)))
           (others (or (%member '&rest own) (%member '&key own))))
      (if lambda-list
          `(destructuring-bind (,@whole ,(%section own nil)
                                (&optional ,@(%section own '&optional) &rest ,(make-symbol "UNUSED"))
                                ,(if others (%allowing-other-keys (ldiff others auxiliary)) (make-symbol "UNUSED"))
                                ,@auxiliary)
               (list ,@(if whole `((list* ,@required ,more)))
                     (list ,@(loop for index below (length (%section own nil)) collect (nth index required)))
                     (ldiff ,more (nthcdr ,optional ,more))
                     (nthcdr ,optional ,more))
             ,form)
          form))))
