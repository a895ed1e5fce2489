;;; More classes than an inline cache holds, each with a method of its own.
(defclass polygon () ((side :initarg :side :reader side)))

(defgeneric girth (shape))

(defmacro define-polygons (count)
  (let ((names (loop for i below count collect (intern (format nil "POLYGON-~D" (+ i 3))))))
    `(progn ,@(loop for name in names
                    for corners from 3
                    collect `(defclass ,name (polygon) ())
                    collect `(defmethod girth ((shape ,name)) (* ,corners (side shape))))
            (defvar *names* ',names))))

(define-polygons 20)

(defvar *shapes*
  (coerce (loop for i below 1000 collect (make-instance (nth (mod i 20) *names*) :side i)) 'vector))

(defun total (shapes)
  (let ((sum 0))
    (dotimes (i (length shapes) sum)
      (incf sum (girth (svref shapes i))))))

(defun bench ()
  (loop repeat 1000 sum (total *shapes*)))
