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
  (or (%usual-element-type (%expanded-type type))
      ;; One question settles most types.
      (not (subtypep type '(or character (unsigned-byte 32))))
      (dolist (kind (%element-types) t)
        (if (subtypep type kind) (return kind)))))

;; CLISP's #A(element-type dimensions contents).
(defun %read-array (description)
  (destructuring-bind (type dimensions contents) description
    (make-array dimensions :element-type type :initial-contents contents)))
