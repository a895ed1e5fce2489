;;; Numbers

(defun complexp (value)
  "NIL, since no number here is complex."
  nil)

(defun rationalize (number)
  "The first fraction on the way to a float's exact value that rounds to the float."
  (if (floatp number)
      (do ((rest (rational number) (/ (- rest (floor rest))))
           (above 1) (below 0) (previous-above 0) (previous-below 1))
          (nil)
        (psetq above (+ (* (floor rest) above) previous-above) previous-above above
               below (+ (* (floor rest) below) previous-below) previous-below below)
        (if (= (float (/ above below) number) number) (return (/ above below))))
      (rational number)))

(defun make-random-state (&optional state)
  "Accepted, and NIL: RANDOM starts anew in every run."
  nil)
