;;; Streams and files

(defun open (path &key (direction :input) (if-exists :supersede)
                    (if-does-not-exist
                     (if (or (eq direction :input) (eq if-exists :append)) :error :create))
                    (element-type 'character) external-format)
  "A stream of a text file, for :INPUT or :OUTPUT."
  (let ((exists (probe-file path)))
    (flet ((refuse (why) (error (%condition 'file-error "cannot open ~A: ~A" (list path why)))))
      (cond ((not (%member element-type '(character base-char string-char :default)))
             (%unsupported "a binary stream"))
            ((or (not (%member direction '(:input :output))) (eq if-exists :overwrite))
             (%unsupported "a stream that goes both ways, or writes over a part of a file,"))
            ((and (not exists) (null if-does-not-exist)) nil)
            ((and (not exists) (eq if-does-not-exist :error)) (refuse "there is no such file"))
            ((eq direction :input) (%open-input path))
            ((and exists (null if-exists)) nil)
            ((and exists (eq if-exists :error)) (refuse "the file exists already"))
            (t (%open-output path (eq if-exists :append)))))))

(defun close (stream &key abort)
  "Closes the stream; T."
  (%close stream abort))

(defmacro with-open-stream ((variable stream) &body body)
  "Runs the body with the variable bound to the stream, and closes that however the body ends."
  (let ((failed (gensym)))
    `(let ((,variable ,stream) (,failed t))
       (unwind-protect (multiple-value-prog1 (locally ,@body) (setq ,failed nil))
         (if ,variable (%close ,variable ,failed))))))

(defmacro with-open-file ((variable path &rest options) &body body)
  "WITH-OPEN-STREAM of what OPEN gives."
  `(with-open-stream (,variable (open ,path ,@options)) ,@body))

(defmacro with-input-from-string ((variable string &key start end) &body body)
  "Runs the body with a stream that reads the string."
  `(let ((,variable (make-string-input-stream ,string ,start ,end))) ,@body))

(defmacro with-output-to-string ((variable) &body body)
  "The string of what the body writes to the stream."
  `(let ((,variable (make-string-output-stream)))
     ,@body
     (get-output-stream-string ,variable)))

(defun %no-integer (string)
  (error (%condition 'parse-error "~S does not spell an integer" (list string))))

(defun clear-input (&optional stream)
  "Accepted; NIL."
  nil)

(defun read-sequence (sequence stream &key (start 0) end)
  "Fills the sequence with characters. The index of the first place that got none."
  (do ((index start (1+ index))
       (end (or end (length sequence))))
      ((or (>= index end) (null (peek-char nil stream nil))) index)
    (setf (elt sequence index) (read-char stream))))

(defun write (value &key stream ((:escape *print-escape*) *print-escape*)
                      ((:pretty *print-pretty*) *print-pretty*) ((:base *print-base*) *print-base*)
                      ((:case *print-case*) *print-case*) ((:length *print-length*) *print-length*)
                      ((:level *print-level*) *print-level*)
                      ((:right-margin *print-right-margin*) *print-right-margin*)
                      readably circle array)
  "PRIN1 or PRINC, with the settings of the printer as arguments."
  (if (or *print-escape* readably) (prin1 value stream) (princ value stream)))

(defun write-to-string (value &rest settings)
  "What WRITE would write."
  (cond (settings (with-output-to-string (stream) (apply #'write value :stream stream settings)))
        (*print-escape* (prin1-to-string value))
        (t (princ-to-string value))))

(defun pprint (value &optional stream)
  "A newline and the value, laid out in lines; no value."
  (terpri stream)
  (write value :stream stream :escape t :pretty t)
  (values))

(defmacro print-unreadable-object ((object stream &key type identity) &body body)
  "Writes #<, the object's type if that is asked for, what the body writes, and >."
  `(progn (format ,stream "#<~@[~S~]~:[~; ~]"
                  (if ,type (type-of ,object)) (and ,type ,(consp body)))
          ,@body
          (princ ">" ,stream)
          nil))

(defmacro with-standard-io-syntax (&body body)
  "Runs the body with the printer's settings at their standard values."
  `(let ((*print-pretty* nil) (*print-escape* t) (*print-base* 10) (*print-case* :upcase)
         (*print-length* nil) (*print-level* nil) (*read-default-float-format* 'single-float))
     ,@body))

(defun %ask (yes no control arguments)
  (do () (nil)
    (format *query-io* "~&~@[~? ~]" control arguments)
    (format *query-io* "(~A/~A) " yes no)
    (let* ((line (string-trim " " (read-line *query-io*)))
           (answer (if (and (= (length yes) 1) (> (length line) 0)) (subseq line 0 1) line)))
      (cond ((string-equal answer yes) (return t))
            ((string-equal answer no) (return nil))))))

(defun y-or-n-p (&optional control &rest arguments)
  "Asks until the answer starts with y or n."
  (%ask "y" "n" control arguments))

(defun yes-or-no-p (&optional control &rest arguments)
  "Asks until the answer is yes or no."
  (%ask "yes" "no" control arguments))
