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

(defun integer-decode-float (float)
  "The significand as an integer, the power of 2 that scales it, and the sign."
  (if (zerop (%require float 'float))
      (values 0 0 1)
      (let* ((size (abs (rational float)))
             (exponent (- (integer-length (numerator size))
                          (1- (integer-length (denominator size)))
                          (float-digits float))))
        (values (/ size (expt 2 exponent)) exponent (if (minusp float) -1 1)))))

(defun decode-float (float)
  "The significand, from 1/2 up to 1, the power of 2 that scales it, and the sign."
  (multiple-value-bind (significand exponent sign) (integer-decode-float float)
    (let ((digits (float-precision float)))
      (values (float (/ significand (ash 1 digits)) float) (+ exponent digits) (float sign float)))))

(defun scale-float (float power)
  "The float times 2 to the power."
  ;; A greater power would take every float out of range too.
  (let ((power (max -2200 (min (%require power 'integer) 2200))))
    (float (* (rational (%require float 'float)) (expt 2 power)) float)))
