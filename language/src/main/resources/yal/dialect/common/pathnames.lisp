;;; Pathnames

(defun pathname-host (path &key (case :local))
  "The host of a logical pathname, and else NIL."
  (%pathname-part path :host case))

(defun pathname-device (path &key (case :local))
  ":UNSPECIFIC for a logical pathname, and else NIL."
  (%pathname-part path :device case))

(defun pathname-directory (path &key (case :local))
  "The folders in a list that starts with :ABSOLUTE or :RELATIVE, or NIL."
  (%pathname-part path :directory case))

(defun pathname-name (path &key (case :local))
  "The file's name without its type, or NIL."
  (%pathname-part path :name case))

(defun pathname-type (path &key (case :local))
  "What follows the last dot of the file's name, or NIL."
  (%pathname-part path :type case))

(defun pathname-version (path)
  "A number, :NEWEST, :WILD or NIL. Files themselves have no versions."
  (%pathname-part path :version :local))

(defun host-namestring (path)
  "PATHNAME-HOST."
  (pathname-host path))

(defun wild-pathname-p (path &optional field)
  "Whether the path, or that part of it, has a * or a ?."
  (%one-of field '(nil :host :device :directory :name :type :version))
  (labels ((wild-p (part)
             (cond ((consp part) (some #'wild-p part))
                   ((stringp part) (or (find #\* part) (find #\? part)))
                   (t (%member part '(:wild :wild-inferiors))))))
    (dolist (each (if field (list field) '(:directory :name :type :version)))
      (if (wild-p (%pathname-part path each :local)) (return t)))))

(defun enough-namestring (path &optional (defaults *default-pathname-defaults*))
  "The path as a string, without what the defaults supply."
  (let* ((own (pathname-directory path))
         (outer (pathname-directory defaults))
         (rest (nthcdr (length outer) own))
         (type (unless (equal (pathname-type path) (pathname-type defaults)) (pathname-type path)))
         (short (make-pathname
                 :defaults path
                 :directory (if (and outer (equal outer (ldiff own rest)))
                                (and rest (cons :relative rest))
                                own)
                 :name (if (or type (not (equal (pathname-name path) (pathname-name defaults))))
                           (pathname-name path))
                 ;; Without its type, "a.b.c" would be taken for the name "a" with the type "b".
                 :type (if (find #\. (string (pathname-name path))) (pathname-type path) type))))
    (if (equal (pathname-host path) (pathname-host defaults))
        (%join-strings (directory-namestring short) (file-namestring short))
        (namestring path))))

(defun parse-namestring (thing &optional host (defaults *default-pathname-defaults*) &key (start 0) end junk-allowed)
  "The pathname that a string spells, and the index where that ends."
  (let* ((host (unless (eq host :unspecific) host))
         (text (if (stringp thing) (subseq thing start end)))
         (path (flet ((parse ()
                        (let ((path (pathname (or text thing)))
                              (host (or host (if text (pathname-host defaults)))))
                          (if (and text host (not (pathname-host path)))
                              (%parse-logical host text)
                              path))))
                 (if junk-allowed (handler-case (parse) (parse-error () nil)) (parse)))))
    (if (and path host (not (equalp host (pathname-host path))))
        (error "~S is not a pathname of the host ~S" thing host))
    (values path (if (and path text) (+ start (length text)) start))))

(defun %logical-pathname-p (value)
  (and (pathnamep value) (pathname-host value) t))

(defun %names-logical-pathname-p (value)
  (%logical-pathname-p (ignore-errors (pathname value))))

(defun logical-pathname (path)
  "PATHNAME, for a path that starts with a logical host."
  (if (%names-logical-pathname-p path)
      (pathname path)
      (%signal-type-error path '(satisfies %names-logical-pathname-p)
                          "~S does not name a logical pathname" path)))

(defvar %*translations*)

(defun logical-pathname-translations (host)
  "The list of (from to) by which the host's pathnames are translated. SETF of it defines a host."
  (unless (%logical-host-p host)
    (%signal-type-error host '(satisfies %logical-host-p) "~S is not a logical host" host))
  (cdr (assoc host %*translations* :test #'string-equal)))

(defun %set-logical-pathname-translations (host translations)
  (let ((host (string-upcase (%require host 'string))))
    (%define-host host (mapcan (lambda (rule) (list (first rule) (second rule))) translations))
    (setq %*translations*
          (acons host
                 (mapcar (lambda (rule)
                           (list* (parse-namestring (first rule) host) (pathname (second rule)) (cddr rule)))
                         translations)
                 (remove host %*translations* :key #'car :test #'string=)))
    translations))

(defun load-logical-pathname-translations (host)
  "Unless the host is defined, reads its list of translations from the file host.translations; T."
  (unless (%logical-host-p (%require host 'string))
    (with-open-file (stream (make-pathname :name (string-downcase host) :type "translations"))
      (%set-logical-pathname-translations host (read stream)))
    t))
