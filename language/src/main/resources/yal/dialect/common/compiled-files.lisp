;;; Loading and compiling

;; A compiled file is ASCII. After its heading, each line is a letter and perhaps a number or a text.
;; Whatever the line needs besides follows it, in the same way.
;;
;;   e  FORM                 evaluate the form       t  STRING      load the string as a source
;;   o  STRING               the source's name       @N END LIST    a list that is there in the source
;;   iN, cN, nTEXT           an integer, a character, any other number
;;   rN                      object number N again. Each of the following gets the next number.
;;   sTEXT                   a string, in which \N; is the character of that code
;;   yTEXT PACKAGE, uTEXT    a symbol, and one in no package
;;   kTEXT                   a package               p  PARTS       a pathname
;;   lN ELEMENT... TAIL      a list of N new cells, which all get numbers
;;   a  SIZES TYPE ELEMENT...    an array            hN TEST KEY VALUE...   a hash table
;;   m  FORM STEP... .       the value of a form of MAKE-LOAD-FORM, and then e-steps that fill objects
;;   z                       the end of the file

;; NUMBERS is a table of the objects so far. RECIPES has the two forms of MAKE-LOAD-FORM for an object.
;; UNMADE lists the objects whose first form is being written, and WAITING the second forms that need them.
(defrecord %dump source numbers recipes stream unmade waiting)

(defun %new-dump (source)
  (%make-dump :source source :numbers (make-hash-table :test 'eq) :recipes (make-hash-table :test 'eq)))

(defun %dump-text (letter text dump output)
  (setf (%dump-stream dump) output)
  (%dump-line letter nil dump)
  (%dump-object text dump))

;; Writes all the forms, or else none and gives the error.
(defun %dump-forms (forms dump output)
  (let* ((numbers (%dump-numbers dump))
         (known (hash-table-count numbers)))
    (setf (%dump-stream dump) (make-string-output-stream) (%dump-unmade dump) nil (%dump-waiting dump) nil)
    (handler-case (dolist (form forms)
                    (%dump-line #\e nil dump)
                    (%dump-object form dump))
      (error (problem)
        (maphash (lambda (object number) (if (>= number known) (remhash object numbers))) numbers)
        (return-from %dump-forms problem)))
    (write-string (get-output-stream-string (%dump-stream dump)) output)
    nil))

(defun %dump-line (letter argument dump)
  (%write-compiled-line (%dump-stream dump) letter argument))

(defun %number-object (object dump)
  (setf (gethash object (%dump-numbers dump)) (hash-table-count (%dump-numbers dump))))

(defun %dump-object (object dump)
  (flet ((start (letter argument &rest parts)
           (%dump-line letter argument dump)
           (dolist (part parts) (%dump-object part dump))
           (%number-object object dump)))
    (let ((number (gethash object (%dump-numbers dump))))
      (cond (number (%dump-line #\r number dump))
            ((consp object) (%dump-list object dump))
            ((integerp object) (%dump-line #\i object dump))
            ((characterp object) (%dump-line #\c (char-code object) dump))
            ((numberp object) (%dump-line #\n (with-standard-io-syntax (prin1-to-string object)) dump))
            ((stringp object) (start #\s object))
            ((symbolp object)
             (if (symbol-package object)
                 (start #\y (symbol-name object) (symbol-package object))
                 (start #\u (symbol-name object))))
            ((and (packagep object) (package-name object)) (start #\k (package-name object)))
            ((pathnamep object)
             (start #\p nil (mapcar (lambda (field) (%pathname-part object field :local))
                                    '(:host :directory :name :type :version))))
            ((arrayp object)
             (start #\a nil
                    (if (vectorp object) (length object) (array-dimensions object))
                    (copy-tree (array-element-type object)))
             (dolist (element (%parts-to-dump object)) (%dump-object element dump)))
            ((hash-table-p object)
             (start #\h (hash-table-count object) (hash-table-test object))
             (dolist (part (%parts-to-dump object)) (%dump-object part dump)))
            (t (%dump-by-forms object dump))))))

(defun %dump-list (list dump)
  (let ((count 0)
        (tail list)
        (place (%place-in (%dump-source dump) list)))
    (when place
      (%dump-line #\@ (first place) dump)
      (%dump-object (second place) dump))
    (loop while (and (consp tail) (not (gethash tail (%dump-numbers dump))))
          do (%number-object tail dump) (incf count) (pop tail))
    (%dump-line #\l count dump)
    (dotimes (i count) (%dump-object (pop list) dump))
    (%dump-object tail dump)))

(defun %parts-to-dump (object)
  (cond ((hash-table-p object)
         (loop for key being the hash-keys of object using (hash-value value) collect key collect value))
        ((vectorp object) (coerce object 'list))
        (t (loop for i below (array-total-size object) collect (row-major-aref object i)))))

(defun %forms-to-make (object dump)
  (or (gethash object (%dump-recipes dump))
      (setf (gethash object (%dump-recipes dump))
            (multiple-value-list
             (cond ((not (typep object '(or structure-object condition standard-object)))
                    (error "~S cannot be written to a compiled file." object))
                   ;; As in CLISP, a structure needs no method besides the one that refuses.
                   ((and (typep object 'structure-object)
                         (null (cdr (compute-applicable-methods #'make-load-form (list object)))))
                    (make-load-form-saving-slots object))
                   (t (make-load-form object)))))))

(defun %dump-by-forms (object dump)
  (if (%member object (%dump-unmade dump))
      (error "the form that is to make a ~S needs that very object." (type-of object)))
  (destructuring-bind (&optional creation initialization &rest others) (%forms-to-make object dump)
    (%dump-line #\m nil dump)
    (push object (%dump-unmade dump))
    (%dump-object creation dump)
    (pop (%dump-unmade dump))
    (%number-object object dump)
    (if initialization (setf (%dump-waiting dump) (append (%dump-waiting dump) (list initialization))))
    (loop for form = (find-if-not (lambda (form) (%needs-unmade-p form dump)) (%dump-waiting dump))
          while form
          do (setf (%dump-waiting dump) (remove form (%dump-waiting dump) :count 1))
             (%dump-line #\e nil dump)
             (%dump-object form dump))
    (%dump-line #\. nil dump)))

(defun %needs-unmade-p (form dump)
  (let ((seen (make-hash-table :test 'eq))
        (pending (if (%dump-unmade dump) (list form))))
    (loop while pending
          do (let ((part (pop pending)))
               (cond ((%member part (%dump-unmade dump)) (return t))
                     ((or (gethash part seen) (gethash part (%dump-numbers dump))
                          (typep part '(or number character string symbol package pathname))))
                     (t (setf (gethash part seen) t)
                        (setq pending
                              (nconc (typecase part
                                       (cons (list (car part) (cdr part)))
                                       ((or array hash-table) (%parts-to-dump part))
                                       (t (list (car (%forms-to-make part dump)))))
                                     pending))))))))

;; Nothing is run of a file that has been cut short.
(defun %load-compiled (path print)
  (let* ((stream (%open-program path))
         (objects (make-array 64 :adjustable t :fill-pointer 0))
         (heading (if (%has-last-line stream) (read-line stream) (%damaged)))
         (source nil))
    (flet ((next () (%read-compiled-object stream objects source)))
      (loop for line = (read-line stream nil)
            until (equal line "z")
            do (cond ((equal line "e") (%load-form (next) print))
                     ((equal line "o") (setq source (%unchanged-source (next) heading)))
                     ((equal line "t") (%load-forms (make-string-input-stream (next)) print))
                     (t (%damaged)))))))

;; A stream of the source, if that is still as it was compiled. The two files may have been moved together.
(defun %unchanged-source (name heading)
  (dolist (path (list (merge-pathnames (file-namestring name) (directory-namestring *load-truename*)) name))
    (handler-case (if (and (probe-file path) (equal (%compiled-heading path) heading))
                      (return (%open-program path)))
      (file-error () nil))))

(defun %damaged ()
  (%file-error *load-pathname* "cannot load ~A: it is damaged. Compile its source again" *load-pathname*))

;; Java reads the lines that code is made of, and leaves these.
(defun %read-compiled-rarity (letter text stream objects source)
  (flet ((next () (%read-compiled-object stream objects source))
         (numbered (object) (vector-push-extend object objects) object))
    (case letter
      (#\n (with-standard-io-syntax (let ((*read-eval* nil)) (values (read-from-string text)))))
      (#\k (numbered (%package text)))
      (#\p (destructuring-bind (host directory name type version) (next)
             (numbered (make-pathname :host host :directory directory :name name :type type :version version))))
      (#\a (let ((array (numbered (make-array (next) :element-type (next)))))
             (dotimes (i (array-total-size array) array) (setf (row-major-aref array i) (next)))))
      (#\h (let ((table (numbered (make-hash-table :test (next)))))
             (dotimes (i (parse-integer text) table) (setf (gethash (next) table) (next)))))
      (#\m (prog1 (numbered (eval (next)))
             (loop while (equal (read-line stream nil) "e") do (eval (next)))))
      (t (%damaged)))))
