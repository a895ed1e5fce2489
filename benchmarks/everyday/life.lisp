;;; Conway's game of life, on a board whose edges meet.
(defun make-board (size)
  (let ((board (make-array (list size size) :initial-element 0)))
    (loop for (row column) in '((0 1) (0 2) (1 0) (1 1) (2 1))
          do (setf (aref board (+ row 20) (+ column 20)) 1))
    board))

(defun live-neighbours (board row column)
  (let ((size (array-dimension board 0)))
    (loop for down from -1 to 1
          sum (loop for right from -1 to 1
                    unless (= 0 down right)
                      sum (aref board (mod (+ row down) size) (mod (+ column right) size))))))

(defun next-board (board)
  (let ((next (make-array (array-dimensions board) :initial-element 0)))
    (dotimes (row (array-dimension board 0) next)
      (dotimes (column (array-dimension board 1))
        (case (live-neighbours board row column)
          (2 (setf (aref next row column) (aref board row column)))
          (3 (setf (aref next row column) 1)))))))

(defun bench ()
  (let ((board (make-board 40)))
    (dotimes (generation 60)
      (setf board (next-board board)))
    (loop for i below (array-total-size board) sum (* i (row-major-aref board i)))))
