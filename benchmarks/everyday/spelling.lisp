;;; Finds the nearest word of a dictionary by edit distance.
(defun edit-distance (a b)
  (let* ((m (length a))
         (n (length b))
         (table (make-array (list (1+ m) (1+ n)) :initial-element 0)))
    (loop for i from 0 to m do (setf (aref table i 0) i))
    (loop for j from 0 to n do (setf (aref table 0 j) j))
    (loop for i from 1 to m
          do (loop for j from 1 to n
                   do (setf (aref table i j)
                            (min (1+ (aref table (1- i) j))
                                 (1+ (aref table i (1- j)))
                                 (+ (aref table (1- i) (1- j))
                                    (if (char= (char a (1- i)) (char b (1- j))) 0 1))))))
    (aref table m n)))

(defun misspell (word)
  (concatenate 'string (subseq word 0 2) "x" (substitute #\a #\e (subseq word 4))))

(defun bench ()
  (let ((dictionary (loop for n from 21 to 99 collect (format nil "~r" n))))
    (loop for word in dictionary
          for wrong = (misspell word)
          sum (loop for other in dictionary minimize (edit-distance wrong other)))))
