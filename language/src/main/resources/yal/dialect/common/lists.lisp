;;; Lists

;; In the body, (collect x) adds to the end of the list that is the value.
(defmacro %collecting (&body body)
  `(let ((collected nil) (collected-end nil))
     (macrolet ((collect (form)
                  `(let ((cell (list ,form)))
                     (if collected-end (%set-cdr collected-end cell) (setq collected cell))
                     (setq collected-end cell))))
       ,@body)
     collected))

(defun %copy-up-to (list end)
  (%collecting
    (do ((tail list (cdr tail)))
        ((or (eq tail end) (atom tail))
         (unless (or (eql tail end) (null collected-end)) (%set-cdr collected-end tail)))
      (collect (car tail)))))

(defun copy-alist (pairs)
  "COPY-LIST that also copies each pair."
  (mapcar (lambda (pair) (if (consp pair) (cons (car pair) (cdr pair)) pair)) pairs))

(defun ldiff (list tail)
  "A copy of the list up to that tail of it."
  (if (endp list) nil (%copy-up-to list tail)))

(defun tailp (tail list)
  "Whether the first is a tail of the second."
  (do ((rest list (cdr rest)))
      ((or (eql rest tail) (atom rest)) (eql rest tail))))

(defun list-length (list)
  "LENGTH, but NIL for a circular list."
  (do ((count 0 (+ count 2)) (fast list (cddr fast)) (slow list (cdr slow)))
      ((endp fast) count)
    (cond ((endp (cdr fast)) (return (1+ count)))
          ((and (eq fast slow) (> count 0)) (return nil)))))

(defun nbutlast (list &optional (n 1))
  "BUTLAST by changing the list."
  (let ((end (last list (1+ (%natural n)))))
    (unless (eq (last list n) list)
      (%set-cdr end nil)
      list)))

(defun pairlis (keys values &optional pairs)
  "The pairs with one more for each key and value."
  (unless (= (list-length keys) (list-length values))
    (error "~S and ~S differ in length" keys values))
  (revappend (mapcar #'cons keys values) pairs))

(defun tree-equal (a b &key test test-not)
  "Whether the trees have one shape and the same atoms."
  (if (and test test-not) (error "a call cannot have both :TEST and :TEST-NOT"))
  (do ((waiting (list (cons a b))))
      ((null waiting) t)
    (destructuring-bind (a . b) (pop waiting)
      (cond ((and (consp a) (consp b))
             (push (cons (cdr a) (cdr b)) waiting)
             (push (cons (car a) (car b)) waiting))
            ((or (consp a) (consp b) (not (%same a b))) (return nil))))))

(defmacro %same (a b)
  `(cond (test (funcall test ,a ,b))
         (test-not (not (funcall test-not ,a ,b)))
         (t (eql ,a ,b))))

(defun set-exclusive-or (a b &key test test-not key)
  "The elements that are in just one of the lists."
  (flet ((turned (function) (if function (lambda (b a) (funcall function a b)))))
    (nconc (set-difference a b :test test :test-not test-not :key key)
           (set-difference b a :test (if (%symmetric-p test) test (turned test))
                               :test-not (turned test-not) :key key))))

(defun %symmetric-p (test)
  (%member test (list 'eq 'eql 'equal 'equalp #'eq #'eql #'equal #'equalp)))

(defun nset-exclusive-or (a b &rest options)
  "SET-EXCLUSIVE-OR that may change its arguments."
  (apply #'set-exclusive-or a b options))
