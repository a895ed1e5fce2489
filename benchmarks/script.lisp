;;; Does next to nothing, so its time is what the first use of these operators costs.
(defstruct point x y)
(let ((points (loop for i from 1 to 5 collect (make-point :x (mod (* i 3) 5) :y i))))
  (format t "~{~d~^ ~}~%" (mapcar #'point-y (sort points #'< :key #'point-x))))
