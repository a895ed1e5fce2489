;;; Sequences

(defun %natural (value)
  (if (and (integerp value) (>= value 0)) value (%wrong-type value '(integer 0))))

(defun %set-subseq (sequence start end &optional (new nil has-end))
  (replace sequence (if has-end new end) :start1 start :end1 (if has-end end))
  (if has-end new end))

(defun make-sequence (type size &key (initial-element nil given))
  "A sequence of that type and size."
  (multiple-value-bind (plain is-exact) (if (%plain-type-p type) (values type t) (%plain-type type))
    (let ((sequence (%blank-sequence plain size)))
      (if given (fill sequence initial-element))
      (if is-exact sequence (%require sequence type)))))

;; What CONCATENATE, MAP and their kin call if the result type is not plain.
(defun %concatenate (type &rest sequences)
  (multiple-value-bind (plain is-exact) (%plain-type type)
    (let ((sequence (apply #'concatenate plain sequences)))
      (if is-exact sequence (%require sequence type)))))

;; A plain type of the sequences to make for the type, and whether all of those are of the type.
(defun %plain-type (written)
  (let ((type (%expanded-type written)))
    (cond ((%plain-type-p type) (values type t))
          ((and (consp type) (%member (car type) '(vector array simple-array)))
           (values (list* (car type) (upgraded-array-element-type (cadr type)) (cddr type)) t))
          ((not (%sequence-type-p type))
           (%signal-type-error written '(satisfies %sequence-type-p) "~S is not a type of sequence"
                               written))
          ((subtypep type 'list) 'list)
          ((subtypep type 'string) 'string)
          ((subtypep '(simple-array * (*)) type) 'vector)
          (t (dolist (element (%element-types)
                              (error "~S does not settle what a vector is to hold" written))
               (if (subtypep type `(vector ,element)) (return `(vector ,element))))))))

(defun %sequence-type-p (type)
  (ignore-errors (and (or (subtypep type 'list) (subtypep type 'vector)) (not (subtypep type nil)))))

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
    (%make-sequence type (cdr holder))))
