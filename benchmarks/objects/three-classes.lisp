;;; The same call on instances of three classes in turn, with SLOT-VALUE and an inherited slot.
(defclass shape () ((size :initarg :size)))
(defclass square (shape) ())
(defclass triangle (shape) ())
(defclass oblong (shape) ((width :initform 2 :accessor width)))

(defgeneric girth (shape))
(defmethod girth ((shape square)) (* 4 (slot-value shape 'size)))
(defmethod girth ((shape triangle)) (* 3 (slot-value shape 'size)))
(defmethod girth ((shape oblong))
  (with-slots (size) shape
    (* 2 (+ size (width shape)))))

(defvar *shapes*
  (coerce (loop for i below 1000 collect (make-instance (nth (mod i 3) '(square triangle oblong)) :size i))
          'vector))

(defun total (shapes)
  (let ((sum 0))
    (dotimes (i (length shapes) sum)
      (incf sum (girth (svref shapes i))))))

(defun bench ()
  (loop repeat 3000 sum (total *shapes*)))
