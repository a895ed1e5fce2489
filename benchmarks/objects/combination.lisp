;;; New instances, :BEFORE, :AFTER and :AROUND methods, CALL-NEXT-METHOD and accessors that write.
(defclass account () ((balance :initarg :balance :initform 0 :accessor balance)))
(defclass audited (account) ((entries :accessor entries)))

(defmethod initialize-instance :after ((account audited) &key)
  (setf (entries account) 0))

(defgeneric deposit (account amount))
(defmethod deposit ((account account) amount) (incf (balance account) amount))
(defmethod deposit ((account audited) (amount integer)) (1+ (call-next-method)))
(defmethod deposit :before ((account account) amount) (assert (>= amount 0)))
(defmethod deposit :after ((account audited) amount) (incf (entries account)))
(defmethod deposit :around ((account audited) amount) (if (zerop amount) 0 (call-next-method)))

(defun day (opening)
  (let ((account (make-instance 'audited :balance opening)))
    (dotimes (amount 4 (+ (balance account) (entries account)))
      (deposit account amount))))

(defun bench ()
  (loop for opening below 200000 sum (day opening)))
