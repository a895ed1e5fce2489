;;; Numbers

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

(defun conjugate (number)
  "The number with the sign of its imaginary part changed."
  (if (complexp number) (complex (realpart number) (- (imagpart number))) (realpart number)))

(defun phase (number)
  "The number's angle in the complex plane, from above -pi up to pi."
  (cond ((complexp number) (atan (imagpart number) (realpart number)))
        ((minusp number) (float pi (float number)))
        (t 0)))
