(de tally (N)
   (if (=0 N) NIL (cons N (tally (- N 1)))) )

(de shorter (X Y)
   (cond ((not Y) NIL) ((not X) T) (T (shorter (cdr X) (cdr Y)))) )

(de takl (X Y Z)
   (if (shorter Y X)
      (takl (takl (cdr X) Y Z) (takl (cdr Y) Z X) (takl (cdr Z) X Y))
      Z ) )

(de bench () (length (takl (tally 26) (tally 17) (tally 9))))
