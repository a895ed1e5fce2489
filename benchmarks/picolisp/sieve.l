# PicoLisp has no GO, so the same loops are written with while.
(de candidates (N)
   (let Numbers NIL
      (while (>= N 2) (setq Numbers (cons N Numbers)  N (- N 1)))
      Numbers ) )

(de sieve (N)
   (let (Primes (candidates N)  Found 0)
      (while Primes
         (setq Found (+ Found 1))
         (let (Prime (car Primes)  Multiple (* Prime Prime)  Cell Primes)
            (unless (> Multiple N)
               (while (cdr Cell)
                  (cond
                     ((< (cadr Cell) Multiple) (setq Cell (cdr Cell)))
                     ((> (cadr Cell) Multiple) (setq Multiple (+ Multiple Prime)))
                     (T (con Cell (cddr Cell))) ) ) ) )
         (setq Primes (cdr Primes)) )
      Found ) )

(de again (N Total)
   (if (=0 N) Total (again (- N 1) (+ Total (sieve 50000)))) )

(de bench () (again 40 0))
