;;; Variables and places

;; A builtin %SET-X stores into the place (X ...). It gets the new value last.
;; Nothing on the way to expanding SETF may use SETF.

(defun %note (kind name)
  (if %*notes* (values (gethash (cons kind name) %*notes*))))

(defun %set-note (kind name value)
  (%set-gethash (cons kind name) (or %*notes* (setq %*notes* (%make-hash-table 'equal))) value))

(defmacro defvar (name &optional (value nil given) documentation)
  "Makes the variable special, and gives it the value unless it has one; the name."
  `(progn (%declare-special ',name)
          ,@(if given `((unless (boundp ',name) (setq ,name ,value))))
          ,@(if documentation `((%set-note 'variable ',name ,documentation)))
          ',name))

(defmacro defparameter (name value &optional documentation)
  "DEFVAR that always assigns."
  `(progn (%declare-special ',name)
          (setq ,name ,value)
          ,@(if documentation `((%set-note 'variable ',name ,documentation)))
          ',name))

(defmacro defconstant (name value &optional documentation)
  "Gives the name a value that cannot be bound or assigned; the name."
  `(progn ,@(if documentation `((%set-note 'variable ',name ,documentation)))
          (%define-constant ',name ,value)))

;; The place with its macros expanded, as far as they have no SETF method of their own.
(defun %plain-place (place)
  (multiple-value-bind (expansion expanded)
      (cond ((atom place) (%expand place t))
            ((%note 'setf (car place)) place)
            ((%cell-place place) (values (%cell-place place) t))
            (t (%expand place t)))
    (cond (expanded (%plain-place expansion))
          ((or (symbolp place) (and (consp place) (symbolp (car place)))) place)
          (t (error "~S is not a place that can be changed" place)))))

(defun %cell-place (place)
  (let ((ordinal (%member (car place)
                          '(tenth ninth eighth seventh sixth fifth fourth third second first)))
        (name (if (symbolp (car place)) (symbol-name (car place)) "")))
    (cond ((or (atom (cdr place)) (fboundp (list 'setf (intern name)))) nil)
          (ordinal `(car (nthcdr ,(1- (length ordinal)) ,@(cdr place))))
          ((eq (car place) 'nth) `(car (nthcdr ,@(cdr place))))
          ((eq (car place) 'rest) `(cdr ,@(cdr place)))
          ((%member (car place) '(caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar
                                  cdddr caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr
                                  cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr))
           `(,(if (eql (char name 1) #\A) 'car 'cdr)
             (,(intern (%join-strings "C" (%substring name 2 nil))) ,@(cdr place)))))))

(defun %builtin-setter (name)
  (unless (fboundp (list 'setf name))
    (%builtin (%join-strings "%SET-" (symbol-name name)))))

(defun get-setf-expansion (place &optional environment)
  "Temporaries, their forms, variables for the new values, a form that stores and one that reads."
  (let ((place (%plain-place place)) (new (gensym "NEW-")))
    (cond ((symbolp place) (values nil nil (list new) `(setq ,place ,new) place))
          ((%note 'setf (car place)) (funcall (%note 'setf (car place)) place))
          ((eq (car place) 'the) (get-setf-expansion (caddr place)))
          ((eq (car place) 'getf) (%getf-expansion place new))
          ((eq (car place) 'values) (%values-expansion (cdr place)))
          (t (%call-expansion place
                              (lambda (new arguments) (%storing (car place) new arguments)))))))

(defun %storing (name new arguments)
  (let ((setter (%builtin-setter name)))
    (cond (setter `(,setter ,@arguments ,new))
          ((eq name 'apply) `(apply #'%set-aref (append (list* ,@(cdr arguments)) (list ,new))))
          (t `(funcall #'(setf ,name) ,new ,@arguments)))))

(defun %call-expansion (place storing)
  (let ((temporaries (mapcar (lambda (form) (gensym "TEMP-")) (cdr place)))
        (new (gensym "NEW-")))
    (values temporaries (cdr place) (list new) (funcall storing new temporaries)
            (cons (car place) temporaries))))

(defun %getf-expansion (place new)
  (multiple-value-bind (temporaries forms news store read) (get-setf-expansion (cadr place))
    (let ((more (mapcar (lambda (form) (gensym "TEMP-")) (cddr place))))
      (values (append temporaries more) (append forms (cddr place)) (list new)
              `(let ((,(car news) (%put ,read ,(car more) ,new))) ,store ,new)
              `(getf ,read ,@more)))))

(defun %expansions (places)
  (mapcar (lambda (place) (multiple-value-list (get-setf-expansion place))) places))

(defun %parts (index expansions)
  (mapcar (lambda (expansion) (nth index expansion)) expansions))

(defun %values-expansion (places)
  (let ((all (%expansions places)))
    (values (apply #'append (%parts 0 all)) (apply #'append (%parts 1 all))
            (mapcar #'car (%parts 2 all))
            `(values ,@(%parts 3 all)) `(values ,@(%parts 4 all)))))

;; The form that stores what UPDATE makes of the form that reads the place.
(defun %modify (place update &optional bindings)
  (multiple-value-bind (temporaries forms news store read) (get-setf-expansion place)
    (if (and (symbolp read) (null bindings))
        `(setq ,read ,(funcall update read))
        `(let* (,@bindings ,@(%zip #'list temporaries forms))
           (multiple-value-bind ,news ,(funcall update read) ,store)))))

(defun %setf (place value)
  (let* ((place (%plain-place place))
         (setter (and (consp place) (not (%note 'setf (car place))) (%builtin-setter (car place)))))
    (if setter
        `(,setter ,@(cdr place) ,value)
        (%modify place (lambda (old) value)))))

(defmacro setf (&rest places-and-values)
  "Stores each value in the place before it, such as a variable, (CAR x) or (GETHASH k h)."
  (if (oddp (length places-and-values))
      (error "SETF has no value for ~S" (car (%last places-and-values))))
  (let ((forms (%zip #'%setf (%odd-ones places-and-values) (%odd-ones (cdr places-and-values)))))
    (if (cdr forms) `(progn ,@forms) (car forms))))

;; Stores all the values at once. SOURCES makes their forms of those that read the places.
(defun %store-together (places sources result)
  (let ((all (%expansions places)) (old (gensym)))
    `(let* (,@(%zip #'list (apply #'append (%parts 0 all)) (apply #'append (%parts 1 all)))
            (,old ,(if result (car (%parts 4 all))))
            ,@(%zip #'list (mapcar #'car (%parts 2 all)) (funcall sources (%parts 4 all))))
       ,@(%parts 3 all)
       ,old)))

(defmacro psetf (&rest places-and-values)
  "SETF that evaluates all the values first; NIL."
  (%store-together (%odd-ones places-and-values)
                   (lambda (reads) (%odd-ones (cdr places-and-values)))
                   nil))

(defmacro rotatef (&rest places)
  "Gives each place the value of the next, and the last that of the first; NIL."
  (%store-together places (lambda (reads) (append (cdr reads) (list (car reads)))) nil))

(defmacro shiftf (&rest places-and-value)
  "Gives each place the value of the next; the old value of the first."
  (%store-together (butlast places-and-value)
                   (lambda (reads) (append (cdr reads) (last places-and-value)))
                   t))

(defmacro incf (place &optional (delta 1))
  "Adds to the number in the place."
  (%modify place (lambda (old) `(+ ,old ,delta))))

(defmacro decf (place &optional (delta 1))
  "Subtracts from the number in the place."
  (%modify place (lambda (old) `(- ,old ,delta))))

(defun %add-to (item place add)
  (if (symbolp (%plain-place place))
      (%modify place (lambda (old) (funcall add item old)))
      (let ((value (gensym)))
        (%modify place (lambda (old) (funcall add value old)) `((,value ,item))))))

(defmacro push (item place)
  "Puts the item in front of the list in the place."
  (%add-to item place (lambda (item old) `(cons ,item ,old))))

(defmacro pushnew (item place &rest options)
  "PUSH unless the item is there already. The options are ADJOIN's."
  (%add-to item place (lambda (item old) `(adjoin ,item ,old ,@options))))

(defmacro pop (place)
  "Takes the first element off the list in the place."
  (multiple-value-bind (temporaries forms news store read) (get-setf-expansion place)
    (if (symbolp read)
        `(prog1 (car ,read) (setq ,read (cdr ,read)))
        (let ((old (gensym)))
          `(let* (,@(%zip #'list temporaries forms) (,old ,read) (,(car news) (cdr ,old)))
             ,store
             (car ,old))))))

(defmacro remf (place indicator)
  "Takes a property out of the list in the place, and says whether it was there."
  (let ((found (gensym)) (rest (gensym)))
    `(let (,found)
       ,(%modify place (lambda (old) `(multiple-value-bind (,rest was) (%without ,old ,indicator)
                                        (setq ,found was)
                                        ,rest)))
       ,found)))

(defmacro define-modify-macro (name lambda-list function &optional documentation)
  "Defines a macro that is to the function what INCF is to +."
  (let ((place (gensym))
        (fixed (ldiff lambda-list (member '&rest lambda-list))))
    `(defmacro ,name (,place ,@lambda-list)
       (%modify ,place
                (lambda (old)
                  (list* ',function old
                         ,@(mapcar (lambda (spec) (if (consp spec) (car spec) spec))
                                   (remove '&optional fixed))
                         ,(cadr (member '&rest lambda-list))))))))

(defmacro defsetf (name setter-or-lambda-list &rest more)
  "Makes calls of the name places, by a function that stores or by a template."
  `(progn
     (%set-note 'setf ',name
                (lambda (place)
                  (%call-expansion
                   place
                   ,(if (and setter-or-lambda-list (symbolp setter-or-lambda-list))
                        `(lambda (new arguments) `(,',setter-or-lambda-list ,@arguments ,new))
                        (let ((arguments (gensym)))
                          `(lambda (,(caar more) ,arguments)
                             (destructuring-bind ,setter-or-lambda-list ,arguments
                               ,@(cdr more))))))))
     ',name))

(defmacro define-setf-expander (name pattern &body body)
  "Makes calls of the name places. The body gives what GET-SETF-EXPANSION does."
  (let ((place (gensym)))
    `(progn (%set-note 'setf ',name
                       (lambda (,place) (destructuring-bind ,pattern (cdr ,place) ,@body)))
            ',name)))
