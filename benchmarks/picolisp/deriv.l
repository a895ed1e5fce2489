(de derive (E Var)
   (cond
      ((atom E) (if (== E Var) 1 0))
      ((or (== (car E) '+) (== (car E) '-))
         (cons (car E) (mapcar '((Term) (derive Term Var)) (cdr E))) )
      ((== (car E) '*)
         (list '* E
            (cons '+ (mapcar '((Factor) (list '/ (derive Factor Var) Factor)) (cdr E))) ) )
      (T 'unknown) ) )

(de leaves (E)
   (if (atom E) (if E 1 0) (+ (leaves (car E)) (leaves (cdr E)))) )

(de again (N E Result)
   (if (=0 N) Result (again (- N 1) E (derive E 'x))) )

(de many (N E Total)
   (if (=0 N) Total (many (- N 1) E (+ Total (leaves (again 1000 E NIL))))) )

(de bench () (many 400 '(+ (* 3 x x) (* a x (- x 1)) (* b x) 5) 0))
