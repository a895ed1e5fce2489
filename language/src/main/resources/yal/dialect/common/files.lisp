;;; Files

(defun ensure-directories-exist (path &key verbose)
  "Makes the folders of the path. The path, and whether any was made."
  (let ((is-new (%make-folders path)))
    (if (and verbose is-new) (format t "~&;; Creating directory: ~A~%" (directory-namestring path)))
    (values path is-new)))

(defun rename-file (path new-name)
  "Moves a file, but not over another. The new name with the old one's parts, and both truenames."
  (let ((old (truename path))
        (new (merge-pathnames new-name path)))
    (%rename-file path new)
    (values new old (truename new))))

(defun %file-error (path control &rest arguments)
  (error 'file-error :pathname path :format-control control :format-arguments arguments))

(defun open (path &key (direction :input) (element-type 'character) (if-exists :supersede) (if-does-not-exist nil is-given) (external-format :default))
  "A stream of a file, for :INPUT, :OUTPUT or :IO, of characters or integers. For :PROBE it is closed already."
  (%one-of direction '(:input :output :io :probe))
  (%one-of if-exists '(:error :new-version :rename :rename-and-delete :overwrite :append :supersede nil))
  (%one-of if-does-not-exist '(:error :create nil))
  (%external-format external-format)
  (let ((bits (if (%member element-type '(character :default)) nil (%element-bits element-type)))
        (exists (probe-file path))
        (writes (%member direction '(:output :io)))
        (keeps (car (%member if-exists '(:overwrite :append)))))
    (unless (or is-given (eq direction :probe))
      (setq if-does-not-exist (if (and writes (not keeps)) :create :error)))
    (cond ((and (not exists) (null if-does-not-exist)) nil)
          ((and (not exists) (eq if-does-not-exist :error))
           (%file-error path "cannot open ~A: there is no such file" path))
          ((not writes)
           (unless exists (%close (%open path :append nil 8 :default) nil))
           (if (eq direction :probe)
               (let ((stream (%open path :read t (or bits 8) :default)))
                 (%close stream nil)
                 stream)
               (%open path :read t bits external-format)))
          ((and exists (null if-exists)) nil)
          ((and exists (eq if-exists :error)) (%file-error path "cannot open ~A: the file exists already" path))
          (t (if (and exists (eq if-exists :rename)) (%back-up (%file-name path)))
             (%open path (or keeps :supersede) (eq direction :io) bits external-format)))))

;; An earlier backup is kept too.
(defun %back-up (name)
  (let ((*default-pathname-defaults* (pathname "")))
    (do* ((count 1 (1+ count))
          (backup (%join-strings name ".bak") (format nil "~A.bak~D" name count)))
         ((not (probe-file backup)) (%rename-file name backup)))))

;; NIL for characters. Else the size of the integers, which is negative if they have a sign.
(defun %element-bits (type)
  (flet ((size (head)
           (if (and (consp type) (eq (car type) head) (typep (cadr type) '(integer 1 65536)))
               (cadr type)
               (if (subtypep type (list head 1024))
                   (loop for bits from 8 by 8 if (subtypep type (list head bits)) return bits)))))
    (cond ((equal type '(unsigned-byte 8)) 8)
          ((eq type 'bit) 1)
          ((member type '(unsigned-byte (unsigned-byte) (unsigned-byte *)) :test #'equal) 8)
          ((member type '(signed-byte (signed-byte) (signed-byte *)) :test #'equal) -8)
          ((subtypep type 'character) nil)
          ((size 'unsigned-byte))
          (t (- (or (size 'signed-byte)
                    (error "a file has characters or integers of a bounded size, and not ~S" type)))))))

(defmacro with-open-file ((variable path &rest options) &body body)
  "WITH-OPEN-STREAM of what OPEN gives."
  `(with-open-stream (,variable (open ,path ,@options)) ,@body))
