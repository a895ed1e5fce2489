(de tarai (X Y Z)
   (if (> X Y)
      (tarai (tarai (- X 1) Y Z) (tarai (- Y 1) Z X) (tarai (- Z 1) X Y))
      Y ) )

(de bench () (tarai 12 6 0))
