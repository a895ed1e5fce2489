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

(defun complex (real &optional (imaginary 0))
  "The rational itself if the imaginary part is 0. Other complex numbers are not supported."
  (%require imaginary 'real)
  (if (and (rationalp (%require real 'real)) (eql imaginary 0))
      real
      (%unsupported "a complex number")))

(defun realpart (number)
  "The number itself."
  (%require number 'number))

(defun imagpart (number)
  "0."
  (* 0 number))

(defun conjugate (number)
  "The number itself."
  (%require number 'number))

(defun phase (number)
  "Pi for a negative number, and else 0."
  (if (minusp number) (float pi (float number)) 0))
