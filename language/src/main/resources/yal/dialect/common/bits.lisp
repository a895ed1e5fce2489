;;; Numbers

(defun byte (size position)
  "Stands for that many bits from that position on, in LDB and DPB."
  (cons (%natural size) (%natural position)))

(defun %byte (value)
  (if (consp value) value (%wrong-type value '(cons (integer 0) (integer 0)))))

(defun byte-size (byte)
  "How many bits it stands for."
  (car (%byte byte)))

(defun byte-position (byte)
  "The index of its lowest bit."
  (cdr (%byte byte)))

(defun ldb-test (byte integer)
  "Whether any of those bits of the integer is set."
  (/= (ldb byte integer) 0))

(defun mask-field (byte integer)
  "The integer with all but those bits cleared."
  (ash (ldb byte integer) (cdr byte)))

(defun deposit-field (bits byte integer)
  "The integer with those bits taken from the same places of the first argument."
  (dpb (ldb byte bits) byte integer))

(defun logeqv (&rest integers)
  "The bits in which two integers agree; of more, from left to right."
  (let ((result -1))
    (dolist (integer integers result)
      (setq result (lognot (logxor result integer))))))

(defun lognand (a b)
  "LOGNOT of LOGAND."
  (lognot (logand a b)))

(defun lognor (a b)
  "LOGNOT of LOGIOR."
  (lognot (logior a b)))

(defun logandc1 (a b)
  "LOGAND with the first integer's bits changed."
  (logand (lognot a) b))

(defun logandc2 (a b)
  "LOGAND with the second integer's bits changed."
  (logand a (lognot b)))

(defun logorc1 (a b)
  "LOGIOR with the first integer's bits changed."
  (logior (lognot a) b))

(defun logorc2 (a b)
  "LOGIOR with the second integer's bits changed."
  (logior a (lognot b)))

;; An operation is its own truth table: bit number a + 2b is its value for the bits a and b.
(defun boole (operation a b)
  "The operation that a constant such as BOOLE-XOR names, on each bit of two integers."
  (%require operation '(integer 0 15))
  (flet ((row (index a b) (logand a b (if (logbitp index operation) -1 0))))
    (logior (row 0 (lognot a) (lognot b)) (row 1 a (lognot b)) (row 2 (lognot a) b) (row 3 a b))))
