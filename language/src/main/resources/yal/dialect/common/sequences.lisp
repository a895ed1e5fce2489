;;; Sequences

(defun %natural (value)
  (if (and (integerp value) (>= value 0)) value (%wrong-type value '(integer 0))))

(defun %set-subseq (sequence start end &optional (new nil has-end))
  (replace sequence (if has-end new end) :start1 start :end1 (if has-end end))
  (if has-end new end))

(defun make-sequence (type size &key (initial-element nil given))
  "A sequence of that type and size."
  (let* ((type (%expanded-type type))
         (element (%sequence-element type size)))
    (if element
        (let ((vector (make-array size :element-type element)))
          (if given (fill vector initial-element) vector))
        (make-list size :initial-element initial-element))))

(defun map-into (result function &rest sequences)
  "Stores the function's values in the first sequence, and moves its fill pointer to their end."
  (let* ((has-pointer (and (vectorp result) (array-has-fill-pointer-p result)))
         (room (if has-pointer (array-dimension result 0) (length result)))
         (tail (if (listp result) result))
         (count 0))
    (flet ((store (&rest elements)
             (let ((value (apply function elements)))
               (if tail
                   (progn (%set-car tail value) (setq tail (cdr tail)))
                   (%set-aref result count value)))
             (< (incf count) room)))
      (cond ((= room 0) nil)
            (sequences (apply #'every #'store sequences))
            (t (loop while (store)))))
    (if has-pointer (%set-fill-pointer result count))
    result))

(defun merge (type a b predicate &key key)
  "Two sorted sequences as one of that type."
  (let* ((a (concatenate 'list a))
         (b (concatenate 'list b))
         (holder (list nil))
         (end holder))
    (flet ((key-of (list) (if key (funcall key (car list)) (car list))))
      (do () ((not (and a b)))
        (if (funcall predicate (key-of b) (key-of a))
            (setq end (%set-cdr end b) b (cdr b))
            (setq end (%set-cdr end a) a (cdr a)))))
    (%set-cdr end (or a b))
    (%make-sequence (%expanded-type type) (cdr holder))))
