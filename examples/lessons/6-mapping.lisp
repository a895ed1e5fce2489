;; Functions as arguments.
(defun squares (numbers)
  (mapcar (lambda (n) (* n n))
          numbers))

(reduce #'+ (squares '(1 2 3)))
