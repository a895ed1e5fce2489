;;; A generic call whose method reads a slot, on instances of one class.
(defclass square () ((side :initarg :side :reader side)))

(defgeneric girth (shape))
(defmethod girth ((shape square)) (* 4 (side shape)))

(defvar *shapes* (coerce (loop for i below 1000 collect (make-instance 'square :side i)) 'vector))

(defun total (shapes)
  (let ((sum 0))
    (dotimes (i (length shapes) sum)
      (incf sum (girth (svref shapes i))))))

(defun bench ()
  (loop repeat 3000 sum (total *shapes*)))
