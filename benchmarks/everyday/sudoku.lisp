;;; Solves a sudoku by trying the place with the fewest candidates, with lists as sets.
(defparameter *puzzle*
  "....7..2.8.......6.1.2.5...9.54....8.........3....85.1...3.2.8.4.......9.7..6....")

(defun peers (index)
  (multiple-value-bind (row column) (floor index 9)
    (loop for other below 81
          for r = (floor other 9)
          for c = (mod other 9)
          when (and (/= other index)
                    (or (= r row)
                        (= c column)
                        (and (= (floor r 3) (floor row 3)) (= (floor c 3) (floor column 3)))))
            collect other)))

(defparameter *peers* (coerce (loop for index below 81 collect (peers index)) 'vector))

(defun candidates (board index)
  (set-difference '(1 2 3 4 5 6 7 8 9)
                  (remove 0 (mapcar (lambda (peer) (aref board peer)) (aref *peers* index)))))

(defun solve (board)
  (if (notany #'zerop board)
      board
      (let ((best nil) (fewest nil))
        (dotimes (index 81)
          (when (zerop (aref board index))
            (let ((candidates (candidates board index)))
              (when (or (null best) (< (length candidates) (length fewest)))
                (setf best index fewest candidates)))))
        (some (lambda (digit)
                (let ((copy (copy-seq board)))
                  (setf (aref copy best) digit)
                  (solve copy)))
              (sort (copy-list fewest) #'<)))))

(defun bench ()
  (let ((solution (solve (map 'vector (lambda (c) (or (digit-char-p c) 0)) *puzzle*))))
    (reduce (lambda (number digit) (+ (* 10 number) digit)) solution :end 9)))
