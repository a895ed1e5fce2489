(de has (X Set)
   (cond ((not Set) NIL) ((== X (car Set)) T) (T (has X (cdr Set)))) )

(de sequent (Left Right True False)
   (cond
      (Left (onLeft (car Left) (cdr Left) Right True False))
      (Right (onRight (car Right) (cdr Right) True False)) ) )

(de onLeft (E Left Right True False)
   (cond
      ((atom E) (or (has E False) (sequent Left Right (cons E True) False)))
      ((== (car E) 'not) (sequent Left (cons (cadr E) Right) True False))
      ((== (car E) 'and) (sequent (cons (cadr E) (cons (caddr E) Left)) Right True False))
      ((== (car E) 'or)
         (and
            (sequent (cons (cadr E) Left) Right True False)
            (sequent (cons (caddr E) Left) Right True False) ) )
      (T
         (and
            (sequent (cons (cadr E) (cons (caddr E) Left)) Right True False)
            (sequent Left (cons (cadr E) (cons (caddr E) Right)) True False) ) ) ) )

(de onRight (E Right True False)
   (cond
      ((atom E) (or (has E True) (sequent NIL Right True (cons E False))))
      ((== (car E) 'not) (sequent (cdr E) Right True False))
      ((== (car E) 'or) (sequent NIL (cons (cadr E) (cons (caddr E) Right)) True False))
      ((== (car E) 'and)
         (and
            (sequent NIL (cons (cadr E) Right) True False)
            (sequent NIL (cons (caddr E) Right) True False) ) )
      (T
         (and
            (sequent (list (cadr E)) (cons (caddr E) Right) True False)
            (sequent (list (caddr E)) (cons (cadr E) Right) True False) ) ) ) )

(de chainOf (Atoms)
   (if (cdr Atoms)
      (list 'equiv (car Atoms) (chainOf (cdr Atoms)))
      (list 'or (car Atoms) (list 'and (car Atoms) (list 'not (car Atoms)))) ) )

(de again (N E Proved)
   (if (=0 N) Proved (again (- N 1) E (if (sequent NIL (list E) NIL NIL) (+ Proved 1) Proved))) )

(de bench ()
   (let Atoms '(a b c d e g h i j k l m)
      (again 8 (list 'equiv (chainOf Atoms) (chainOf (reverse Atoms))) 0) ) )
