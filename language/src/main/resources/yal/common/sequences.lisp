;;; Sequences

(defun %natural (value)
  (if (and (integerp value) (>= value 0)) value (%wrong-type value '(integer 0))))

(defun %set-subseq (sequence start end &optional (new nil has-end))
  (replace sequence (if has-end new end) :start1 start :end1 (if has-end end))
  (if has-end new end))

(defun make-sequence (type size &key (initial-element nil given))
  "A sequence of that type and size."
  (let ((empty (%make-sequence type nil)))
    (if (listp empty)
        (make-list size :initial-element initial-element)
        (let ((vector (make-array size :element-type (array-element-type empty))))
          (if given (fill vector initial-element) vector)))))

(defun map-into (result function &rest sequences)
  "Stores the function's values in the first sequence."
  (replace result
           (apply #'map 'list (lambda (old &rest elements) (apply function elements))
                  result sequences)))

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
