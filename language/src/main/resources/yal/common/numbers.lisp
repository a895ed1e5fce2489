;;; Numbers

(defun gcd (&rest integers)
  "The greatest common divisor."
  (let ((result 0))
    (dolist (integer integers result)
      (setq result (%gcd result integer)))))

(defun lcm (&rest integers)
  "The least common multiple."
  (let ((result 1))
    (dolist (integer integers result)
      (setq result (if (eql integer 0) 0 (abs (* result (/ integer (%gcd result integer)))))))))

(defun signum (number)
  "-1, 0 or 1, of the number's type."
  (if (zerop number) number (/ number (abs number))))

(defun lognot (integer)
  "The integer with each bit changed."
  (logxor integer -1))

(defun logtest (a b)
  "Whether some bit is set in both integers."
  (not (zerop (logand a b))))

(defun logbitp (index integer)
  "Whether that bit is set."
  (oddp (ash integer (- (%natural index)))))

(defun byte (size position)
  "Stands for that many bits from that position on, in LDB and DPB."
  (cons size position))

(defun ldb (byte integer)
  "Those bits of the integer."
  (logand (ash integer (- (cdr byte))) (1- (ash 1 (car byte)))))

(defun dpb (bits byte integer)
  "The integer with those bits replaced."
  (logxor integer (ash (ldb (byte (car byte) 0) (logxor bits (ldb byte integer))) (cdr byte))))

(defun complexp (value)
  "NIL, since no number here is complex."
  nil)

(defun %float-quotient (rounding number divisor)
  (multiple-value-bind (quotient remainder) (funcall rounding number divisor)
    (values (float quotient (if (floatp remainder) remainder 1f0)) remainder)))

(defun ffloor (number &optional (divisor 1))
  "FLOOR with the quotient as a float."
  (%float-quotient #'floor number divisor))

(defun fceiling (number &optional (divisor 1))
  "CEILING with the quotient as a float."
  (%float-quotient #'ceiling number divisor))

(defun ftruncate (number &optional (divisor 1))
  "TRUNCATE with the quotient as a float."
  (%float-quotient #'truncate number divisor))

(defun fround (number &optional (divisor 1))
  "ROUND with the quotient as a float."
  (%float-quotient #'round number divisor))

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
