;;; Packages

(defun %package-error (package control &rest arguments)
  (error 'package-error :package package :format-control control :format-arguments arguments))

(defun %correctable-package-error (how package control &rest arguments)
  (cerror how 'package-error :package package :format-control control :format-arguments arguments))

(defun %listed (designator)
  (if (listp designator) designator (list designator)))

(defun %symbol-list (designator)
  (dolist (symbol (%listed designator) (%listed designator))
    (%require symbol 'symbol)))

(defun package-name (package)
  "Its name, or NIL once it has been deleted."
  (car (%package-names package)))

(defun package-nicknames (package)
  "Its other names."
  (cdr (%package-names package)))

(defun package-used-by-list (package)
  "The packages that inherit from it."
  (let ((package (%package package)))
    (remove-if-not (lambda (other) (%member package (package-use-list other))) (list-all-packages))))

;; The names as strings, without the nicknames that other packages have.
(defun %free-names (name nicknames owner)
  (remove-if (lambda (nickname)
               (let ((other (find-package nickname)))
                 (when (and other (not (eq other owner)))
                   (%correctable-package-error "Leave this nickname out." other
                                               "~S is a name of ~S already" nickname other)
                   t)))
             (remove-duplicates (mapcar #'string (cons name nicknames)) :test #'string= :from-end t)))

(defun make-package (name &key nicknames (use '("COMMON-LISP")))
  "A new package, which by default uses COMMON-LISP."
  (let ((existing (find-package (string name))))
    (if existing
        (progn (%correctable-package-error "Use that package." existing
                                           "there is a package named ~S already" (string name))
               existing)
        (let* ((used (mapcar #'%package use))
               (package (%new-package (%free-names name nicknames nil) nil)))
          (use-package used package)
          package))))

(defun %require-own-package (package)
  (if (%built-in-package-p package)
      (%package-error package "~S is part of the language, and must stay as it is" package)))

(defun rename-package (package name &optional nicknames)
  "Gives the package a new name and new nicknames; the package."
  (let* ((package (%package package))
         (name (if (packagep name) (package-name name) (string name)))
         (other (find-package name)))
    (if (and other (not (eq other package)))
        (%package-error other "there is a package named ~S already" name))
    (unless (string= name (package-name package))
      (%require-own-package package))
    (%rename-package package (%free-names name nicknames package))))

(defun delete-package (designator)
  "Deletes the package, and says whether there was one. Its own symbols lose their home."
  (let ((package (find-package designator)))
    (cond ((null package)
           (%correctable-package-error "Go on." designator "there is no package named ~S" designator))
          ((package-name package)
           (%require-own-package package)
           (let ((users (package-used-by-list package)))
             (if users
                 (%correctable-package-error "Delete it, and let them do without." package
                                             "~S is used by ~{~S~^, ~}" package users))
             (dolist (user users) (unuse-package package user)))
           (dolist (symbol (%package-symbols package nil))
             (%remove-symbol symbol package))
           (%set-uses package nil)
           (%rename-package package nil)
           t))))

(defun %status (symbol package)
  (multiple-value-bind (found status) (find-symbol (symbol-name symbol) package)
    (and (eq found symbol) status)))

(defun %present-p (symbol package)
  (%member (%status symbol package) '(:internal :external)))

(defun %shadowing-p (symbol package)
  (%member symbol (package-shadowing-symbols package)))

;; A list of the other symbol that the package has under this one's name.
(defun %rival (symbol package)
  (multiple-value-bind (found status) (find-symbol (symbol-name symbol) package)
    (and status (not (eq found symbol)) (not (%gives-way found package)) (list found))))

;; The error for two symbols of one name. Its restarts make one of them shadow the other.
(defun %resolve-conflict (new old package)
  (shadowing-import
   (list (restart-case (%package-error package "~A::~A and ~A::~2:*~A would have the same name in ~*~S"
                                       (%home-name new) (symbol-name new) (%home-name old) package)
           (continue ()
             :report (lambda (stream) (format stream "Take the symbol of ~A." (%home-name new)))
             new)
           (:keep-old ()
             :report (lambda (stream) (format stream "Keep the symbol of ~A." (%home-name old)))
             old)))
   package))

(defun %home-name (symbol)
  (if (symbol-package symbol) (package-name (symbol-package symbol)) "#"))

(defun %check-inheritance (symbol package)
  (let ((rival (%rival symbol package)))
    (if (and rival (not (%shadowing-p (car rival) package)))
        (%resolve-conflict symbol (car rival) package))))

(defun use-package (packages &optional (package *package*))
  "Lets the package inherit the external symbols of the others; T."
  (let ((package (%package package)))
    (dolist (used (mapcar #'%package (%listed packages)) t)
      (if (%member (find-package :keyword) (list used package))
          (%package-error package "the package KEYWORD neither uses another nor can be used"))
      (unless (or (eq used package) (%member used (package-use-list package)))
        (if (or (package-use-list package) (%package-symbols package nil))
            (dolist (symbol (%package-symbols used t))
              (%check-inheritance symbol package)))
        (%set-uses package (append (package-use-list package) (list used)))))))

(defun unuse-package (packages &optional (package *package*))
  "Undoes USE-PACKAGE; T."
  (let ((unused (mapcar #'%package (%listed packages))))
    (%set-uses package (remove-if (lambda (used) (%member used unused)) (package-use-list package)))))

(defun import (symbols &optional (package *package*))
  "Makes the symbols present in the package; T."
  (let ((package (%package package)))
    (dolist (symbol (%symbol-list symbols) t)
      (let ((rival (%rival symbol package)))
        (cond (rival (%resolve-conflict symbol (car rival) package))
              (t (%keep-present symbol package (%shadowing-p symbol package))))))))

(defun %keep-present (symbol package is-shadowing)
  (%enter-symbol symbol package (eq (%status symbol package) :external) is-shadowing))

(defun shadowing-import (symbols &optional (package *package*))
  "IMPORT in place of any symbol of the same name; T."
  (let ((package (%package package)))
    (dolist (symbol (%symbol-list symbols) t)
      (let ((rival (%rival symbol package)))
        (if (and rival (%present-p (car rival) package))
            (%remove-symbol (car rival) package)))
      (%keep-present symbol package t))))

(defun shadow (names &optional (package *package*))
  "Gives the package symbols of its own with these names, which hide inherited ones; T."
  (let ((package (%package package)))
    (dolist (name (mapcar #'string (%listed names)) t)
      (multiple-value-bind (found status) (find-symbol name package)
        (%keep-present (if (%member status '(:internal :external)) found (%create-symbol name package))
                       package t)))))

(defun export (symbols &optional (package *package*))
  "Makes the symbols external; T."
  (let ((package (%package package)))
    (dolist (symbol (%symbol-list symbols) t)
      (unless (%status symbol package)
        (%correctable-package-error "Import it first." package "~S is not accessible in ~S" symbol package)
        (import (list symbol) package))
      (unless (eq (%status symbol package) :external)
        (dolist (user (package-used-by-list package))
          (%check-inheritance symbol user))
        (if (%status symbol package)
            (%enter-symbol symbol package t (%shadowing-p symbol package)))))))

(defun unexport (symbols &optional (package *package*))
  "Makes the symbols internal; T."
  (let ((package (%package package)))
    (dolist (symbol (%symbol-list symbols) t)
      (case (%status symbol package)
        ((nil) (%package-error package "~S is not accessible in ~S" symbol package))
        (:external (unless (eq package (find-package :cl-user)) (%require-own-package package))
                   (%enter-symbol symbol package nil (%shadowing-p symbol package)))))))

(defun unintern (symbol &optional (package *package*))
  "Takes the symbol out of the package, and says whether it was present."
  (let ((package (%package package)))
    (when (%present-p symbol package)
      (let ((hidden (remove-duplicates
                     (loop for used in (package-use-list package)
                           for (found status) = (multiple-value-list (find-symbol (symbol-name symbol) used))
                           if (eq status :external) collect found))))
        (if (cdr hidden)
            (%resolve-conflict (car hidden) (cadr hidden) package)
            (%remove-symbol symbol package)))
      t)))

(defun find-all-symbols (name)
  "The symbols of that name in any package."
  (let ((name (string name)) (all nil))
    (dolist (package (list-all-packages) all)
      (multiple-value-bind (found status) (find-symbol name package)
        (if status (pushnew found all))))))

(defun %symbols-of (package statuses)
  (let ((package (%package package)))
    (nconc (cond ((not (%member :internal statuses))
                  (if (%member :external statuses) (%package-symbols package t)))
                 ((%member :external statuses) (%package-symbols package nil))
                 (t (remove :external (%package-symbols package nil)
                            :key (lambda (symbol) (%status symbol package)))))
           (if (%member :inherited statuses) (%inherited-symbols package)))))

(defun %inherited-symbols (package)
  (loop for (used . others) on (package-use-list package)
        nconc (remove-if-not (lambda (symbol)
                               (and (eq (%status symbol package) :inherited)
                                    (notany (lambda (other) (eq (%status symbol other) :external)) others)))
                             (%package-symbols used t))))

(defun %all-symbols ()
  (mapcan (lambda (package) (%package-symbols package nil)) (list-all-packages)))

(defmacro do-symbols ((variable &optional (package '*package*) result) &body body)
  "DOLIST over the symbols that are accessible in the package."
  `(dolist (,variable (%symbols-of ,package '(:internal :external :inherited)) ,result) ,@body))

(defmacro do-external-symbols ((variable &optional (package '*package*) result) &body body)
  "DOLIST over the package's external symbols."
  `(dolist (,variable (%package-symbols ,package t) ,result) ,@body))

(defmacro do-all-symbols ((variable &optional result) &body body)
  "DOLIST over the symbols of all packages."
  `(dolist (,variable (%all-symbols) ,result) ,@body))

(defmacro with-package-iterator ((name packages &rest statuses) &body body)
  "Runs the body, where each (name) gives T, a symbol, its status and its package, and at last NIL."
  (if (or (null statuses) (set-difference statuses '(:internal :external :inherited)))
      (%program-error "WITH-PACKAGE-ITERATOR needs some of :INTERNAL, :EXTERNAL and :INHERITED, and got ~S"
                      statuses))
  (let ((entries (gensym)))
    `(let ((,entries (%package-entries ,packages ',statuses)))
       (%macrolet ((,name () '(if ,entries (values-list (pop ,entries)))))
         ,@body))))

(defun %package-entries (packages statuses)
  (loop for package in (mapcar #'%package (%listed packages))
        nconc (mapcar (lambda (symbol) (list t symbol (%status symbol package) package))
                      (%symbols-of package statuses))))

(defun apropos-list (text &optional package)
  "The symbols whose names contain the text, in any case, sorted by name."
  (let ((text (string text)))
    (sort (remove-duplicates
           (remove-if-not (lambda (symbol) (search text (symbol-name symbol) :test #'char-equal))
                          (if package
                              (%symbols-of package '(:internal :external :inherited))
                              (remove (find-package :system) (%all-symbols) :key #'symbol-package))))
          #'string<)))

(defun apropos (text &optional package)
  "Prints each symbol of APROPOS-LIST with what it names; no value."
  (dolist (symbol (apropos-list text package) (values))
    (format t "~&~S~@[~40T ~{~A~^, ~}~]~%" symbol
            (remove nil (list (cond ((macro-function symbol) "macro")
                                    ((special-operator-p symbol) "special operator")
                                    ((fboundp symbol) "function"))
                              (cond ((constantp symbol) "constant") ((boundp symbol) "variable")))))))
