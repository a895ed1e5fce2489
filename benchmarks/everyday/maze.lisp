;;; Breadth-first search on a grid, with positions as lists in an EQUAL table.
(defparameter *directions* '((0 1) (1 0) (0 -1) (-1 0)))

(defun make-grid (size)
  (let ((grid (make-array (list size size) :initial-element #\.)))
    (dotimes (row size grid)
      (dotimes (column size)
        (when (and (> (+ row column) 2)
                   (< (mod (+ (* row row 7) (* column 13) (* row column 3)) 17) 3))
          (setf (aref grid row column) #\#))))))

(defun neighbours (grid place)
  (destructuring-bind (row column) place
    (loop for (down right) in *directions*
          for r = (+ row down)
          for c = (+ column right)
          when (and (array-in-bounds-p grid r c) (char/= (aref grid r c) #\#))
            collect (list r c))))

(defun distances (grid start)
  (let ((seen (make-hash-table :test 'equal)))
    (setf (gethash start seen) 0)
    (do ((frontier (list start))
         (steps 1 (1+ steps)))
        ((null frontier) seen)
      (let ((next '()))
        (dolist (place frontier)
          (dolist (neighbour (neighbours grid place))
            (unless (gethash neighbour seen)
              (setf (gethash neighbour seen) steps)
              (push neighbour next))))
        (setf frontier (nreverse next))))))

(defun bench ()
  (loop for steps being the hash-values of (distances (make-grid 260) '(0 0))
        sum steps))
