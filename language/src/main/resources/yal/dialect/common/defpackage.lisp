;;; Packages

(defmacro in-package (name)
  "Makes the package the current one. An unknown one is made, with a warning, and shares the symbols of COMMON-LISP-USER."
  `(eval-when (:compile-toplevel :load-toplevel :execute)
     (setq *package* (%package-to-enter ,(string (if (and (consp name) (eq (car name) 'quote)) (cadr name) name))))))

(defun %package-to-enter (name)
  (or (find-package name)
      (progn (warn "there was no package named ~S. It has been made, and shares the symbols of COMMON-LISP-USER."
                   name)
             (let ((package (%new-package (list name) t)))
               (%set-uses package (list (%package :common-lisp)))
               package))))

(defmacro defpackage (name &rest options)
  "Makes or adds to a package. Takes :USE, :NICKNAMES, :EXPORT, :INTERN, :SHADOW, :IMPORT-FROM, :SHADOWING-IMPORT-FROM, :DOCUMENTATION and :SIZE."
  (let ((options (mapcar #'%package-option options)))
    (dolist (key '(:size :documentation))
      (if (cdr (%options-named key options))
          (%program-error "DEFPACKAGE takes ~S only once" key)))
    (flet ((given (key) (remove-duplicates (%option-values key options) :test #'string=))
           (imported (key)
             (remove-duplicates (mapcan (lambda (option) (copy-list (cddr option))) (%options-named key options))
                                :test #'string=)))
      (%require-disjoint ":SHADOW, :INTERN, :IMPORT-FROM and :SHADOWING-IMPORT-FROM"
                         (append (given :shadow) (given :intern)
                                 (imported :import-from) (imported :shadowing-import-from)))
      (if (%assoc :intern options)
          (%require-disjoint ":INTERN and :EXPORT" (append (given :intern) (given :export)))))
    `(eval-when (:compile-toplevel :load-toplevel :execute)
       (%define-package ,(string name) ',options))))

;; The option with strings for its names.
(defun %package-option (option)
  (case (if (consp option) (car option))
    ((:size :documentation) option)
    ((:use :nicknames :export :intern :shadow :import-from :shadowing-import-from)
     (cons (car option)
           (mapcar (lambda (name) (if (packagep name) (package-name name) (string name))) (cdr option))))
    (t (%program-error "~S is not an option of DEFPACKAGE" option))))

(defun %options-named (key options)
  (remove key options :key #'car :test-not #'eq))

(defun %option-values (key options)
  (mapcan (lambda (option) (copy-list (cdr option))) (%options-named key options)))

(defun %require-disjoint (keys names)
  (loop for (name . others) on names
        do (if (member name others :test #'string=)
               (%program-error "~S may be in only one of ~A" name keys))))

(defun %define-package (name options)
  (let* ((used (mapcar #'%package (%option-values :use options)))
         (existing (find-package name))
         (nicknames (%option-values :nicknames options))
         (package (cond (existing
                         (rename-package existing (package-name existing)
                                         (append (package-nicknames existing) nicknames)))
                        (t (%new-package (%free-names name nicknames nil) nil)))))
    (shadow (%option-values :shadow options) package)
    (shadowing-import (%symbols-to-import :shadowing-import-from options) package)
    (use-package (if (or existing (%assoc :use options)) used :common-lisp) package)
    (import (%symbols-to-import :import-from options) package)
    (dolist (name (%option-values :intern options))
      (intern name package))
    (export (mapcar (lambda (name) (intern name package)) (%option-values :export options)) package)
    (if (%assoc :documentation options)
        (%set-note 'package package (cadr (%assoc :documentation options))))
    package))

(defun %symbols-to-import (key options)
  (loop for (nil source . names) in (%options-named key options)
        nconc (let ((source (%package source)))
                (mapcar (lambda (name)
                          (unless (nth-value 1 (find-symbol name source))
                            (%correctable-package-error "Make that symbol." source
                                                        "~S has no symbol named ~S" source name))
                          (intern name source))
                        names))))
