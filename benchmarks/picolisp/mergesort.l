(de numbers (N Seed)
   (if (=0 N) NIL (cons Seed (numbers (- N 1) (% (+ (* Seed 1103) 12345) 65536)))) )

(de alternate (X)
   (cond ((not X) NIL) ((not (cdr X)) X) (T (cons (car X) (alternate (cddr X))))) )

(de interleave (X Y)
   (cond
      ((not X) Y)
      ((not Y) X)
      ((< (car Y) (car X)) (cons (car Y) (interleave X (cdr Y))))
      (T (cons (car X) (interleave (cdr X) Y))) ) )

(de sorted (X)
   (if (cdr X) (interleave (sorted (alternate X)) (sorted (alternate (cdr X)))) X) )

(de digest (X Sum)
   (if X (digest (cdr X) (% (+ (* Sum 31) (car X)) 1000003)) Sum) )

(de again (N Sum)
   (if (=0 N) Sum (again (- N 1) (digest (sorted (numbers 2000 N)) Sum))) )

(de bench () (again 200 0))
