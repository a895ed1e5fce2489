;;; Hash tables

(defmacro with-hash-table-iterator ((name table) &body body)
  "Runs the body with (name) giving whether there is another entry, its key and its value."
  (let ((visited (gensym)) (entry (gensym)))
    `(let* ((,visited ,table) (,entry (%next-entry ,visited nil)))
       (%macrolet ((,name ()
                    '(if ,entry
                         (multiple-value-prog1
                             (values t (%entry-key ,visited ,entry) (%entry-value ,visited ,entry))
                           (setq ,entry (%next-entry ,visited ,entry))))))
         ,@body))))

;; What follows #S(HASH-TABLE where a table has been printed.
(defun %read-table (description)
  (destructuring-bind (keyword test &rest entries) description
    (%one-of keyword '(:test))
    (let ((table (make-hash-table :test (getf '(fasthash-eq eq fasthash-eql eql fasthash-equal equal)
                                              test test))))
      (dolist (entry (%reverse entries) table)
        (setf (gethash (car entry) table) (cdr entry))))))
