;;; Numbers

(defun float-radix (float)
  "2."
  (%require float 'float)
  2)

(defun float-digits (float)
  "How many bits a float of its format has."
  (if (%single-float-p (%require float 'float)) 24 53))

(defun float-precision (float)
  "FLOAT-DIGITS, but 0 for zero."
  (if (zerop (%require float 'float)) 0 (float-digits float)))

(defun float-sign (float &optional (size (float 1 float)))
  "The size of the second float with the sign of the first."
  (%require size 'float)
  (if (minusp (%require float 'float)) (- (abs size)) (abs size)))

(defun decode-float (float)
  "The significand, from 1/2 up to 1, the power of 2 that scales it, and the sign."
  (multiple-value-bind (significand exponent sign) (integer-decode-float float)
    (let ((digits (float-precision float)))
      (values (scale-float (float significand float) (- digits)) (+ exponent digits) (float sign float)))))
