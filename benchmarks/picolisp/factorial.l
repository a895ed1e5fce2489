(de factorial (N Product)
   (if (=0 N) Product (factorial (- N 1) (* N Product))) )

(de again (N Sum)
   (if (=0 N) Sum (again (- N 1) (+ Sum (% (factorial 5000 1) 1000003)))) )

(de bench () (again 20 0))
