(de upto (N Tail)
   (if (=0 N) Tail (upto (- N 1) (cons N Tail))) )

(de join (X Y)
   (if X (cons (car X) (join (cdr X) Y)) Y) )

(de nrev (X)
   (if X (join (nrev (cdr X)) (cons (car X) NIL))) )

(de again (N X Total)
   (if (=0 N) Total (again (- N 1) X (+ Total (car (nrev X))))) )

(de many (N Total)
   (if (=0 N) Total (many (- N 1) (again 1000 (upto 30 NIL) Total))) )

(de bench () (many 40 0))
