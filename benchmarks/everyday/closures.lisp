;;; Lazy streams, composition, memoizing and accounts, all made of closures.
(defmacro lazy-cons (head tail)
  `(cons ,head (let ((known nil) (value nil))
                 (lambda ()
                   (unless known (setf value ,tail known t))
                   value))))

(defun tail (stream) (funcall (cdr stream)))

(defun integers-from (n) (lazy-cons n (integers-from (1+ n))))

(defun keep (test stream)
  (loop until (funcall test (car stream)) do (setf stream (tail stream)))
  (lazy-cons (car stream) (keep test (tail stream))))

(defun sift (stream)
  (let ((prime (car stream)))
    (lazy-cons prime (sift (keep (lambda (n) (plusp (mod n prime))) (tail stream))))))

(defun take (count stream)
  (loop repeat count collect (car stream) do (setf stream (tail stream))))

(defun compose (&rest functions)
  (lambda (x) (reduce #'funcall functions :from-end t :initial-value x)))

(defun memoize (function)
  (let ((known (make-hash-table)))
    (lambda (n)
      (multiple-value-bind (value found) (gethash n known)
        (if found value (setf (gethash n known) (funcall function n)))))))

(defun make-account (balance)
  (lambda (message &rest arguments)
    (case message
      (:deposit (incf balance (first arguments)))
      (:withdraw (decf balance (min balance (first arguments))))
      (:balance balance))))

(defun bench ()
  (let ((primes (take 600 (sift (integers-from 2))))
        (scramble (compose (memoize #'isqrt) #'1+ (lambda (n) (* 3 n))))
        (account (make-account 0)))
    (dotimes (round 150 (funcall account :balance))
      (dolist (amount (mapcar scramble primes))
        (funcall account (if (evenp amount) :deposit :withdraw) amount)))))
