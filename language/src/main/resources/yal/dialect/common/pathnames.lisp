;;; Pathnames

(defun pathname-directory (path)
  "The folders in a list that starts with :ABSOLUTE or :RELATIVE, or NIL."
  (let ((text (directory-namestring path))
        (folders nil))
    (do* ((start 0 (1+ end))
          (end (position #\/ text) (position #\/ text :start start)))
         ((null end))
      (let ((folder (subseq text start end)))
        (cond ((string= folder "..") (push :up folders))
              ((and (string/= folder "") (string/= folder ".")) (push folder folders)))))
    (if (string/= text "")
        (cons (if (eql (char text 0) #\/) :absolute :relative) (%reverse folders)))))

(defun %directory-text (directory)
  (cond ((null directory) "")
        ((stringp directory) (%directory-text (list :absolute directory)))
        ((equal directory '(:relative)) "./")
        (t (format nil "~A~{~A/~}"
                   (ecase (car directory) (:absolute "/") (:relative ""))
                   (mapcar (lambda (folder)
                             (cond ((stringp folder) folder)
                                   ((%member folder '(:up :back)) "..")
                                   (t (%unsupported (format nil "the folder ~S" folder)))))
                           (cdr directory))))))

(defun make-pathname (&key (defaults "") (directory (pathname-directory defaults))
                        (name (pathname-name defaults)) (type (pathname-type defaults))
                        host device version case)
  "A pathname of these parts, and of the defaults' for those that are not given."
  (unless (and (%member host '(nil :unspecific)) (%member device '(nil :unspecific))
               (%member version '(nil :unspecific :newest)) (%member case '(nil :local)))
    (%unsupported "a pathname with a host, a device, a version or :CASE :COMMON"))
  (if (or (eq name :wild) (eq type :wild)) (%unsupported "a wild pathname"))
  (%make-pathname (%directory-text directory) name (if (eq type :unspecific) nil type)))

(defun merge-pathnames (path &optional (defaults *default-pathname-defaults*) version)
  "The path with the parts that it lacks from the defaults, and in their folder if it is relative."
  (let ((own (pathname-directory path))
        (outer (pathname-directory defaults)))
    (make-pathname :directory (if (and outer (not (eq (car own) :absolute)))
                                  (append outer (cdr own))
                                  own)
                   :name (or (pathname-name path) (pathname-name defaults))
                   :type (or (pathname-type path) (pathname-type defaults))
                   :version version)))

(defun ensure-directories-exist (path &key verbose)
  "Makes the folders of the path. The path, and whether any was made."
  (let ((is-new (%make-folders (directory-namestring path))))
    (if (and verbose is-new) (format t "~&;; Creating directory: ~A~%" (directory-namestring path)))
    (values path is-new)))

(defun rename-file (path new-name)
  "Moves a file, but not over another. The new name with the old one's parts, and both truenames."
  (let ((old (truename path))
        (new (merge-pathnames new-name path)))
    (%rename-file path new)
    (values new old (truename new))))

(defun compile-file (path &key output-file verbose print external-format)
  "Accepted, and writes nothing. The source's TRUENAME, for LOAD."
  (values (or (probe-file path) (truename (make-pathname :type "lisp" :defaults path))) nil nil))

(defun pathname-host (path)
  "NIL, since no pathname here has one."
  (pathname path)
  nil)

(defun pathname-device (path)
  "NIL, since no pathname here has one."
  (pathname path)
  nil)

(defun pathname-version (path)
  "NIL, since no pathname here has one."
  (pathname path)
  nil)
