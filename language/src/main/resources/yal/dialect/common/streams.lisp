;;; Streams and files

(defun %one-of (value choices)
  (if (%member value choices) value (%wrong-type value (cons 'member choices))))

(defun close (stream &key abort)
  "Closes the stream; T."
  (%close stream abort))

(defmacro with-open-stream ((variable stream) &body body)
  "Runs the body with the variable bound to the stream, and closes that however the body ends."
  (let ((opened (gensym))
        (failed (gensym)))
    `(let ((,opened ,stream)
           (,failed t))
       (unwind-protect (multiple-value-prog1 (let ((,variable ,opened)) ,@body) (setq ,failed nil))
         (if ,opened (%close ,opened ,failed))))))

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
        `(%writing-into ,string (progn ,element-type (lambda (,variable) ,@body)))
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

(defun stream-element-type (stream)
  "CHARACTER, or the type of its integers."
  (let ((type (%byte-type stream)))
    (if type (with-standard-io-syntax (values (read-from-string type))) 'character)))

(defun broadcast-stream-streams (stream)
  "The streams that it writes to."
  (%stream-parts (%require stream 'broadcast-stream)))

(defun concatenated-stream-streams (stream)
  "The streams that it has yet to read to their ends."
  (%stream-parts (%require stream 'concatenated-stream)))

(defun two-way-stream-input-stream (stream)
  "The stream that it reads."
  (first (%stream-parts (%require stream 'two-way-stream))))

(defun two-way-stream-output-stream (stream)
  "The stream that it writes to."
  (second (%stream-parts (%require stream 'two-way-stream))))

(defun echo-stream-input-stream (stream)
  "The stream that it reads."
  (first (%stream-parts (%require stream 'echo-stream))))

(defun echo-stream-output-stream (stream)
  "The stream that it writes to."
  (second (%stream-parts (%require stream 'echo-stream))))
