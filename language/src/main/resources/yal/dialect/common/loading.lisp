;;; Loading and compiling

(defun load (path &key (verbose *load-verbose*) (print *load-print*) (if-does-not-exist t) (external-format :default))
  "Evaluates the forms of a source, a compiled file or a stream; T. The type may be left out."
  (let ((file (if (and (streamp path) (open-stream-p path)) path (%find-program path t))))
    (cond (file
           (if verbose (format t "~&;; Loading file ~A ...~%" path))
           (let ((*package* *package*) (*readtable* *readtable*))
             (if (or print (streamp file) (not (eq external-format :default))
                     (%pathname-part file :host :local) (%compiled-file-p file))
                 (%load-by-stream file print external-format)
                 (%load (%file-name file))))
           (if verbose (format t "~&;; Loaded file ~A~%" path))
           t)
          (if-does-not-exist (%file-error path "cannot load ~A: there is no such file" path)))))

;; Unlike %LOAD, this gives no advice on brackets, and no source to the debugger.
(defun %load-by-stream (source print external-format)
  (let* ((*load-pathname* (if (typep source '(or pathname file-stream)) (%absolute source)))
         (*load-truename* (and *load-pathname* (probe-file source))))
    (cond ((and *load-truename* (%compiled-file-p source))
           (let ((%*compiling* t)) (%load-compiled *load-pathname* print)))
          ((streamp source) (%load-forms source print))
          (t (with-open-file (stream source :external-format external-format)
               (%load-forms stream print))))))

(defun %load-forms (stream print)
  (do ((form (%read-program stream) (%read-program stream)))
      ((eq form stream))
    (%load-form form print)))

(defun %load-form (form print)
  (let ((values (multiple-value-list (eval form))))
    (if print (format t "~&~{~S~%~}" values))))

(defun provide (module)
  "Adds the name to *MODULES*."
  (pushnew (string module) *modules* :test #'equal))

(defun require (module &optional paths)
  "Loads the file or files, by default one of the module's name, unless that has been provided."
  (unless (member (string module) *modules* :test #'equal)
    (dolist (path (if (consp paths) paths (list (or paths (string-downcase module)))) t)
      (load path))))

(defmacro with-compilation-unit ((&key override &allow-other-keys) &body body)
  "Runs the body. No warning is ever put off, so there is none to give at its end."
  `(progn ,override (progn ,@body)))
