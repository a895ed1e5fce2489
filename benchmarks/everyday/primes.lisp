;;; Puzzles about numbers, each a LOOP.
(defun sieve (limit)
  (let ((is-prime (make-array (1+ limit) :initial-element t)))
    (loop for n from 2 to limit
          when (aref is-prime n)
            collect n
            and do (loop for multiple from (* n n) to limit by n
                         do (setf (aref is-prime multiple) nil)))))

(defun digits (n)
  (loop while (plusp n)
        collect (multiple-value-bind (rest digit) (floor n 10)
                  (setf n rest)
                  digit)))

(defun palindrome-p (n)
  (let ((digits (digits n))) (equal digits (reverse digits))))

(defun divisor-sum (n)
  (loop for d from 2 to (isqrt n)
        when (zerop (mod n d))
          sum (if (= (* d d) n) d (+ d (/ n d))) into total
        finally (return (1+ total))))

(defun bench ()
  (let ((primes (sieve 300000)))
    (+ (count-if #'palindrome-p primes)
       (loop for (p q) on primes while q maximize (- q p))
       (loop for a from 2 below 8000
             for b = (divisor-sum a)
             when (and (/= a b) (= (divisor-sum b) a)) sum a)
       (loop for a from 1 to 300
             sum (loop for b from a to 300 count (= 1 (gcd a b)))))))
