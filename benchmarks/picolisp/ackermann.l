(de ack (M N)
   (cond
      ((=0 M) (+ N 1))
      ((=0 N) (ack (- M 1) 1))
      (T (ack (- M 1) (ack M (- N 1)))) ) )

(de bench () (ack 3 10))
