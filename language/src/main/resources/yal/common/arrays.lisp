;;; Arrays

(defun adjust-array (array dimensions &rest options &key (fill-pointer nil has-pointer)
                                                      &allow-other-keys)
  "The array with other dimensions. Unless it is adjustable, that is a new one."
  (let* ((old (array-dimensions array))
         (fresh (apply #'make-array dimensions :element-type (array-element-type array)
                       :fill-pointer (cond (has-pointer fill-pointer)
                                           ((array-has-fill-pointer-p array) (fill-pointer array)))
                       options)))
    (labels ((copy (old new from to)
               (if old
                   (dotimes (i (min (car old) (car new)))
                     (copy (cdr old) (cdr new) (+ (* from (car old)) i) (+ (* to (car new)) i)))
                   (%set-row-major-aref fresh to (row-major-aref array from)))))
      (unless (%property options :initial-contents) (copy old (array-dimensions fresh) 0 0)))
    (unless (adjustable-array-p array) (return-from adjust-array fresh))
    (%resize array (array-dimensions fresh))
    (if (array-has-fill-pointer-p fresh) (%set-fill-pointer array (fill-pointer fresh)))
    (dotimes (i (array-total-size fresh) array)
      (%set-row-major-aref array i (row-major-aref fresh i)))))

(defun array-row-major-index (array &rest subscripts)
  "The place of an element in the whole array."
  (apply #'aref array subscripts)
  (let ((index 0))
    (dolist (size (array-dimensions array) index)
      (setq index (+ (* index size) (pop subscripts))))))

(defun %simple-p (array)
  (not (or (adjustable-array-p array) (array-has-fill-pointer-p array))))

(defun simple-vector-p (value)
  "Whether the value is a vector for anything, which cannot grow."
  (and (vectorp value) (eq (array-element-type value) t) (%simple-p value)))

(defun bit-vector-p (value)
  "Whether the value is a vector of bits."
  (and (vectorp value) (eq (array-element-type value) 'bit)))
