;;; Streams and files

(defun open (path &key (direction :input) (if-exists :supersede)
                    (if-does-not-exist
                     (cond ((eq direction :probe) nil)
                           ((or (eq direction :input) (eq if-exists :append)) :error)
                           (t :create)))
                    (element-type 'character) (external-format :default))
  "A stream of a text file, for :INPUT or :OUTPUT. For :PROBE it is closed already."
  (%one-of direction '(:input :output :io :probe))
  (%one-of if-exists '(:error :new-version :rename :rename-and-delete :overwrite :append :supersede nil))
  (%one-of if-does-not-exist '(:error :create nil))
  (let ((exists (probe-file path)))
    (flet ((refuse (why)
             (error 'file-error :pathname path :format-control "cannot open ~A: ~A"
                                :format-arguments (list path why))))
      (cond ((not (or (%member element-type '(character :default)) (subtypep element-type 'character)))
             (%unsupported "a binary stream"))
            ((or (eq direction :io) (eq if-exists :overwrite))
             (%unsupported "a stream that goes both ways, or writes over a part of a file,"))
            ((and (not exists) (null if-does-not-exist)) nil)
            ((and (not exists) (eq if-does-not-exist :error)) (refuse "there is no such file"))
            ((not (eq direction :output))
             (unless exists (%close (%open-output path t external-format) nil))
             (let ((stream (%open-input path external-format)))
               (if (eq direction :probe) (%close stream nil))
               stream))
            ((and exists (null if-exists)) nil)
            ((and exists (eq if-exists :error)) (refuse "the file exists already"))
            (t (if (and exists (eq if-exists :rename))
                   (%rename-file path (%join-strings (namestring path) ".bak")))
               (%open-output path (eq if-exists :append) external-format))))))

(defun %one-of (value choices)
  (if (%member value choices) value (%wrong-type value (cons 'member choices))))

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

(defmacro with-input-from-string ((variable string &key index (start 0) end) &body body)
  "Runs the body with a stream that reads the string. The place :INDEX gets how far it has read."
  (if index
      (let ((text (gensym)) (from (gensym)) (stream (gensym)))
        `(let* ((,text ,string) (,from ,start) (,stream (make-string-input-stream ,text ,from ,end)))
           (multiple-value-prog1 (let ((,variable ,stream)) ,@body)
             (setf ,index (+ ,from (file-position ,stream))))))
      `(let ((,variable (make-string-input-stream ,string ,start ,end))) ,@body)))

(defun make-string-output-stream (&key (element-type 'character))
  "A stream that collects a string."
  (unless (eq element-type 'character) (%require-characters element-type))
  (%string-output))

(defmacro with-output-to-string ((variable &optional string &key element-type) &body body)
  "The string of what the body writes. Given a string with a fill pointer, adds to that instead."
  (let ((stream (gensym)))
    (if string
        `(%writing-into ,string (lambda (,variable) ,@body))
        `(let ((,stream ,(if element-type
                             `(make-string-output-stream :element-type ,element-type)
                             '(%string-output))))
           (let ((,variable ,stream)) ,@body)
           (get-output-stream-string ,stream)))))

(defun %writing-into (string function)
  (fill-pointer (%require string 'string))
  (let ((stream (%string-output)))
    ;; The stream must know its column, for FRESH-LINE and ~T.
    (write-string string stream :start (1+ (or (position #\Newline string :from-end t) -1)))
    (get-output-stream-string stream)
    (unwind-protect (funcall function stream)
      (loop for character across (get-output-stream-string stream)
            do (vector-push-extend character string)))))

(defun %no-integer (string)
  (error (%condition 'parse-error "~S does not spell an integer" (list string))))

(defun clear-output (&optional stream)
  "NIL. What has been written cannot be taken back."
  (%require stream '(or boolean stream))
  nil)

(defun interactive-stream-p (stream)
  "Whether it is the terminal's."
  (and (not (%stream-type (%require stream 'stream))) (%on-terminal)))

(defun stream-element-type (stream)
  "CHARACTER."
  (%require stream 'stream)
  'character)

(defun read-sequence (sequence stream &key (start 0) end)
  "Fills the sequence with characters. The index of the first place that got none."
  (unless (<= (%natural start) (%natural (or end (length sequence))) (length sequence))
    (error "~S has no elements from ~S up to ~S" sequence start (or end (length sequence))))
  (do ((index start (1+ index))
       (end (or end (length sequence))))
      ((or (>= index end) (null (peek-char nil stream nil))) index)
    (setf (elt sequence index) (read-char stream))))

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
