;;; Iteration

;; In the body, (collect x) adds to the end of the list that is the value.
(defmacro %collecting (&body body)
  `(let ((collected nil) (collected-end nil))
     (macrolet ((collect (form)
                  `(let ((cell (list ,form)))
                     (if collected-end (%set-cdr collected-end cell) (setq collected cell))
                     (setq collected-end cell))))
       ,@body)
     collected))

;; Runs the body with CALL standing for the function's value on the next elements, or tails.
(defmacro %mapping ((function list more &optional tails) &body body)
  `(if ,more
       (do ((lists (cons ,list ,more) (mapcar (lambda (list) (cdr list)) lists)))
           ((dolist (list lists) (if (endp list) (return t))))
         (symbol-macrolet
             ((call (apply ,function (mapcar (lambda (list) ,(if tails 'list '(car list))) lists))))
           ,@body))
       (do ((tail ,list (cdr tail)))
           ((endp tail))
         (symbol-macrolet ((call (funcall ,function ,(if tails 'tail '(car tail)))))
           ,@body))))

(defun mapcar (function list &rest more)
  "The list of the function's values on the elements, one from each list."
  (%collecting (%mapping (function list more) (collect call))))

(defun maplist (function list &rest more)
  "MAPCAR on the tails."
  (%collecting (%mapping (function list more t) (collect call))))

(defun mapc (function list &rest more)
  "MAPCAR for its effects; the first list."
  (%mapping (function list more) call)
  list)

(defun mapl (function list &rest more)
  "MAPLIST for its effects; the first list."
  (%mapping (function list more t) call)
  list)

(defun %join (lists)
  (let ((joined (car (%last lists))))
    (dolist (list (cdr (%reverse lists)) joined)
      (setq joined (nconc list joined)))))

(defun mapcan (function list &rest more)
  "MAPCAR with the values joined by NCONC."
  (%join (apply #'mapcar function list more)))

(defun mapcon (function list &rest more)
  "MAPLIST with the values joined by NCONC."
  (%join (apply #'maplist function list more)))

(defun some (predicate sequence &rest more)
  "The predicate's first value on the elements that is not NIL."
  (%mapping (predicate (%elements sequence) (mapcar (lambda (each) (%elements each)) more))
    (let ((value call))
      (if value (return-from some value)))))

(defun every (predicate sequence &rest more)
  "Whether the predicate holds of all the elements."
  (%mapping (predicate (%elements sequence) (mapcar (lambda (each) (%elements each)) more))
    (unless call (return-from every nil)))
  t)

(defun notany (predicate sequence &rest more)
  "Whether the predicate holds of no element."
  (not (apply #'some predicate sequence more)))

(defun notevery (predicate sequence &rest more)
  "Whether the predicate fails of some element."
  (not (apply #'every predicate sequence more)))
