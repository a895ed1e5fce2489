;;; Structures

(defun %list-named (object index name)
  (dotimes (i index) (setq object (if (consp object) (cdr object))))
  (and (consp object) (eq (car object) name)))

(defun %vector-named (object index name)
  (and (vectorp object) (> (length object) index) (eq (aref object index) name)))

(defun %printed-structure (structure readably)
  (let ((*print-escape* readably))
    (with-output-to-string (stream)
      (funcall (%note 'printer (%structure-name structure)) structure stream))))
