;;; Structures

(defun %list-named (object index name)
  (dotimes (i index) (setq object (if (consp object) (cdr object))))
  (and (consp object) (eq (car object) name)))

(defun %vector-named (object index name)
  (and (vectorp object) (> (length object) index) (eq (aref object index) name)))

;; #S(name :slot value ...). The entry in %*STRUCTURES* ends with (slot initial-form ...) for each slot.
(defun %read-structure (description)
  (destructuring-bind (name &rest given) description
    (when (eq name 'hash-table) (return-from %read-structure (%read-table given)))
    (unless (and (%structure-type-p name) (evenp (length given)))
      (error "~S does not describe a structure that has been defined" description))
    (let ((slots (cdddr (%assoc name %*structures*)))
          (given (loop for (key value) on given by #'cddr collect (cons (string key) value))))
      (unless (cdr (assoc "ALLOW-OTHER-KEYS" given :test #'string=))
        (dolist (pair given)
          (unless (or (string= (car pair) "ALLOW-OTHER-KEYS") (assoc (car pair) slots :test #'string=))
            (error "~S has no slot ~A" name (car pair)))))
      (apply #'%structure name
             (mapcar (lambda (slot)
                       (let ((pair (assoc (car slot) given :test #'string=)))
                         (if pair (cdr pair) (eval (cadr slot)))))
                     slots)))))
