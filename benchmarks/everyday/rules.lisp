;;; Simplifies algebraic expressions by matching them against rules.
(defparameter *rules*
  '(((+ ?x 0) ?x) ((+ 0 ?x) ?x) ((* ?x 1) ?x) ((* 1 ?x) ?x) ((* ?x 0) 0) ((* 0 ?x) 0)
    ((+ ?x ?x) (* 2 ?x))
    ((d (+ ?u ?v)) (+ (d ?u) (d ?v)))
    ((d (* ?u ?v)) (+ (* ?u (d ?v)) (* (d ?u) ?v)))
    ((d x) 1)
    ((d ?constant) 0)))

(defun variable-p (thing)
  (and (symbolp thing) (char= (char (symbol-name thing) 0) #\?)))

(defun match (pattern input bindings)
  (cond ((eq bindings :fail) :fail)
        ((variable-p pattern)
         (let ((known (assoc pattern bindings)))
           (cond ((null known) (acons pattern input bindings))
                 ((equal (cdr known) input) bindings)
                 (t :fail))))
        ((and (consp pattern) (consp input))
         (match (rest pattern) (rest input) (match (first pattern) (first input) bindings)))
        ((eql pattern input) bindings)
        (t :fail)))

(defun simplify (expression)
  (typecase expression
    (cons (let ((simpler (mapcar #'simplify expression)))
            (or (some (lambda (rule)
                        (let ((bindings (match (first rule) simpler '())))
                          (unless (eq bindings :fail) (simplify (sublis bindings (second rule))))))
                      *rules*)
                (if (every #'numberp (rest simpler))
                    (apply (first simpler) (rest simpler))
                    simpler))))
    (t expression)))

(defun bench ()
  (let ((product (reduce (lambda (a b) `(* ,a ,b)) (loop for n to 5 collect `(+ x ,n)))))
    (loop repeat 4
          sum (simplify (subst 3 'x (simplify `(d (d (d ,product)))))))))
