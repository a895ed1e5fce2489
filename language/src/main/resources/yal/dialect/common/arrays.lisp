;;; Arrays

(defun adjust-array (array dimensions &rest options
                     &key (element-type (array-element-type array)) fill-pointer initial-element
                       (initial-contents nil has-contents) displaced-to displaced-index-offset)
  "The array with other dimensions, or another displacement. Unless it is adjustable, a new one."
  (let* ((pointer (if (or fill-pointer (array-has-fill-pointer-p array)) (fill-pointer array)))
         (fresh (apply #'make-array dimensions :element-type element-type
                                               :fill-pointer (or fill-pointer pointer) options)))
    (unless (and (= (array-rank fresh) (array-rank array))
                 (equal (array-element-type fresh) (array-element-type array)))
      (error "ADJUST-ARRAY cannot change the rank or the element type of ~S" array))
    (unless (or has-contents displaced-to) (%copy-shared array fresh))
    (if (adjustable-array-p array) (%become array fresh) fresh)))

(defun array-row-major-index (array &rest subscripts)
  "The place of an element in the whole array."
  (unless (apply #'array-in-bounds-p array subscripts) (apply #'aref array subscripts))
  (let ((index 0))
    (dolist (size (array-dimensions array) index)
      (setq index (+ (* index size) (pop subscripts))))))

(defun simple-bit-vector-p (value)
  "Whether the value is a vector of bits that is simple, as in SIMPLE-STRING-P."
  (and (bit-vector-p value) (%simple-p value)))

(defun %element-types ()
  '(nil bit (unsigned-byte 2) (unsigned-byte 4) (unsigned-byte 8) (unsigned-byte 16)
    (unsigned-byte 32) character t))

(defun upgraded-array-element-type (type &optional environment)
  "The element type that an array gets when it is made for the type."
  (dolist (kind (%element-types) t)
    (if (subtypep type kind) (return kind))))

(defun %combine-bits (function a b result)
  (let* ((dimensions (array-dimensions a))
         (result (case result
                   ((nil) (make-array dimensions :element-type 'bit))
                   ((t) a)
                   (t result))))
    (dolist (array (list a b result)) (%require array `(array bit ,dimensions)))
    (dotimes (i (array-total-size a) result)
      (%set-row-major-aref result i
                           (logand 1 (funcall function (row-major-aref a i) (row-major-aref b i)))))))

(defun bit-not (bits &optional result)
  "LOGNOT of each bit, in a new array, in the result, or for T in the first argument."
  (%combine-bits #'lognand bits bits result))

(defun bit-and (a b &optional result)
  "LOGAND of two arrays of bits. The result is as in BIT-NOT."
  (%combine-bits #'logand a b result))

(defun bit-ior (a b &optional result)
  "LOGIOR of two arrays of bits. The result is as in BIT-NOT."
  (%combine-bits #'logior a b result))

(defun bit-xor (a b &optional result)
  "LOGXOR of two arrays of bits. The result is as in BIT-NOT."
  (%combine-bits #'logxor a b result))

(defun bit-eqv (a b &optional result)
  "LOGEQV of two arrays of bits. The result is as in BIT-NOT."
  (%combine-bits #'logeqv a b result))

(defun bit-nand (a b &optional result)
  "LOGNAND of two arrays of bits. The result is as in BIT-NOT."
  (%combine-bits #'lognand a b result))

(defun bit-nor (a b &optional result)
  "LOGNOR of two arrays of bits. The result is as in BIT-NOT."
  (%combine-bits #'lognor a b result))

(defun bit-andc1 (a b &optional result)
  "LOGANDC1 of two arrays of bits. The result is as in BIT-NOT."
  (%combine-bits #'logandc1 a b result))

(defun bit-andc2 (a b &optional result)
  "LOGANDC2 of two arrays of bits. The result is as in BIT-NOT."
  (%combine-bits #'logandc2 a b result))

(defun bit-orc1 (a b &optional result)
  "LOGORC1 of two arrays of bits. The result is as in BIT-NOT."
  (%combine-bits #'logorc1 a b result))

(defun bit-orc2 (a b &optional result)
  "LOGORC2 of two arrays of bits. The result is as in BIT-NOT."
  (%combine-bits #'logorc2 a b result))

;; CLISP's #A(element-type dimensions contents).
(defun %read-array (description)
  (destructuring-bind (type dimensions contents) description
    (make-array dimensions :element-type type :initial-contents contents)))
