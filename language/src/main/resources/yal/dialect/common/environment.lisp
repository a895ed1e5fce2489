;;; The system

(defun machine-instance ()
  "The environment variable HOSTNAME, or NIL."
  (%environment-variable "HOSTNAME"))

(defun machine-version ()
  "NIL, since Java does not tell the model of the processor."
  nil)

(defun short-site-name ()
  "NIL, since no site has been named."
  nil)

(defun long-site-name ()
  "NIL, since no site has been named."
  nil)

(defun user-homedir-pathname (&optional host)
  "The folder in the environment variable HOME, or else the working directory. NIL for another host."
  (if (%member host '(nil :unspecific))
      (%absolute (%join-strings (string-right-trim "/" (or (%environment-variable "HOME") ".")) "/"))))

(defvar %*transcript*)

(defun dribble (&optional path)
  "Adds all that is typed and printed to the file, until it is called without one; no value."
  (let ((next (and path (open path :direction :output :if-exists :append :if-does-not-exist :create))))
    (%copy-console next)
    (let ((previous (shiftf %*transcript* next)))
      (if previous (close previous))))
  (values))

(defun inspect (value)
  "DESCRIBE."
  (describe value))

(defun ed (&optional what)
  "An error, since no editor is built in."
  (error "no editor is built in~@[. Edit ~A with one of your own, and LOAD its file~]" what))

(defun disassemble (function)
  "Prints the function's source, since Graal keeps its machine code to itself; NIL."
  (let ((source (if (and (consp function) (eq (car function) 'lambda))
                    (function-lambda-expression (coerce function 'function))
                    (%source-to-show (%require function '(or function symbol (cons (eql setf) (cons symbol null))))))))
    (if source
        (let ((*print-pretty* t)) (format t "~&~S~%" source))
        (format t "~&~S has no source in Lisp to show.~%" function))))

(defun %source-to-show (name)
  (function-lambda-expression
   (cond ((functionp name) name)
         ((and (symbolp name) (macro-function name)))
         (t (fdefinition name)))))
