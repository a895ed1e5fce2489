;;; Counts the words of a made-up text, and finds the commonest and the anagrams.
(defvar *seed* 1)

(defun next-random (limit)
  (setf *seed* (mod (+ (* *seed* 1103515245) 12345) 2147483648))
  (mod (floor *seed* 65536) limit))

(defun make-text (count)
  (with-output-to-string (out)
    (dotimes (i count)
      (dotimes (j (+ 2 (next-random 3)))
        (write-char (char "Etaoinshrd" (next-random 10)) out))
      (write-string (if (zerop (next-random 9)) ". " " ") out))))

(defun split-words (text)
  (loop with start = 0
        for from = (position-if #'alpha-char-p text :start start)
        while from
        do (setf start (or (position-if-not #'alpha-char-p text :start from) (length text)))
        collect (string-downcase (subseq text from start))))

(defun ranking (counts)
  (sort (loop for word being the hash-keys of counts using (hash-value count)
              collect (cons word count))
        (lambda (a b)
          (or (> (cdr a) (cdr b))
              (and (= (cdr a) (cdr b)) (string< (car a) (car b)))))))

(defun bench ()
  (setf *seed* 1)
  (let ((counts (make-hash-table :test #'equal))
        (anagrams (make-hash-table :test #'equal)))
    (dolist (word (split-words (make-text 60000)))
      (incf (gethash word counts 0)))
    (maphash (lambda (word count)
               (declare (ignore count))
               (push word (gethash (sort (copy-seq word) #'char<) anagrams)))
             counts)
    (let ((best (first (ranking counts))))
      (format nil "~a-~d-~d" (car best) (cdr best) (hash-table-count anagrams)))))
