(de grow (Depth)
   (if (=0 Depth) (cons NIL NIL) (cons (grow (- Depth 1)) (grow (- Depth 1)))) )

(de nodes (Tree)
   (if (car Tree) (+ 1 (+ (nodes (car Tree)) (nodes (cdr Tree)))) 1) )

(de churn (N Depth Total)
   (if (=0 N) Total (churn (- N 1) Depth (+ Total (nodes (grow Depth))))) )

# PicoLisp grows its heap a megabyte at a time unless it is told the size, here in megabytes.
(gc 128)

(de bench ()
   (let Kept (grow 20)
      (+ (+ (churn 2048 10 0) (churn 128 14 0)) (+ (churn 8 18 0) (nodes Kept))) ) )
