;;; Hash tables

(defmacro with-hash-table-iterator ((name table) &body body)
  "Runs the body with (name) giving whether there is another entry, its key and its value."
  (let ((visited (gensym)) (entry (gensym)))
    `(let* ((,visited ,table) (,entry (%next-entry ,visited nil)))
       (macrolet ((,name ()
                    '(if ,entry
                         (multiple-value-prog1
                             (values t (%entry-key ,visited ,entry) (%entry-value ,visited ,entry))
                           (setq ,entry (%next-entry ,visited ,entry))))))
         ,@body))))

(defun %hash-entries (table)
  (%collecting (maphash (lambda (key value) (collect (cons key value))) table)))
