(de safe (Column Distance Placed)
   (cond
      ((not Placed) T)
      ((= (car Placed) Column) NIL)
      ((= (car Placed) (+ Column Distance)) NIL)
      ((= (car Placed) (- Column Distance)) NIL)
      (T (safe Column (+ Distance 1) (cdr Placed))) ) )

(de placeRows (N Rows Placed)
   (if (=0 Rows) 1 (tryColumns N Rows N Placed 0)) )

(de tryColumns (N Rows Column Placed Found)
   (cond
      ((=0 Column) Found)
      ((safe Column 1 Placed)
         (tryColumns N Rows (- Column 1) Placed
            (+ Found (placeRows N (- Rows 1) (cons Column Placed))) ) )
      (T (tryColumns N Rows (- Column 1) Placed Found)) ) )

(de bench () (placeRows 11 11 NIL))
