;;; Writes records as lines of text, parses them again, and formats a report.
(defun make-lines (count)
  (loop for i from 1 to count
        collect (format nil "~d,item-~36r,~a,~d"
                        i (* i 7919) (nth (mod i 3) '(tools books food)) (mod (* i 37) 5000))))

(defun split (line separator)
  (loop for start = 0 then (1+ end)
        for end = (position separator line :start start)
        collect (subseq line start end)
        while end))

(defun parse-line (line)
  (destructuring-bind (id name kind cents) (split line #\,)
    (list :id (parse-integer id)
          :name (string-capitalize name)
          :kind (intern kind "KEYWORD")
          :price (/ (parse-integer cents) 100.0))))

(defun write-report (records stream)
  (dolist (kind '(:books :food :tools))
    (let ((chosen (remove-if-not (lambda (record) (eq (getf record :kind) kind)) records)))
      (format stream "~&~:(~a~): ~d item~:p~%" kind (length chosen))
      (dolist (record (stable-sort chosen #'> :key (lambda (record) (getf record :price))))
        (format stream "~5d  ~14a ~8,2f~@[ ~a~]~%"
                (getf record :id) (getf record :name) (getf record :price)
                (and (search "9" (getf record :name)) "*")))
      (format stream "~{~a~^, ~}~%" (mapcar (lambda (record) (getf record :id)) records)))))

(defun bench ()
  (let ((text (with-output-to-string (out)
                (write-report (mapcar #'parse-line (make-lines 5000)) out))))
    (+ (length text) (count #\* text))))
