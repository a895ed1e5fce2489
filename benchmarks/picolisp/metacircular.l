(de binding (Name Env)
   (if (== (caar Env) Name) (cdar Env) (binding Name (cdr Env))) )

(de extendEnv (Names Vals Env)
   (if Names (cons (cons (car Names) (car Vals)) (extendEnv (cdr Names) (cdr Vals) Env)) Env) )

(de valueList (Forms Env)
   (if Forms (cons (value (car Forms) Env) (valueList (cdr Forms) Env))) )

(de value (E Env)
   (cond
      ((num? E) E)
      ((atom E) (binding E Env))
      ((== (car E) 'quote) (cadr E))
      ((== (car E) 'if) (value (if (value (cadr E) Env) (caddr E) (cadddr E)) Env))
      ((== (car E) 'lambda) (cons E Env))
      (T (invoke (value (car E) Env) (valueList (cdr E) Env))) ) )

(de invoke (Fn Args)
   (cond
      ((== Fn 'add) (+ (car Args) (cadr Args)))
      ((== Fn 'subtract) (- (car Args) (cadr Args)))
      ((== Fn 'less) (< (car Args) (cadr Args)))
      (T (value (caddar Fn) (extendEnv (cadar Fn) Args (cdr Fn)))) ) )

(de bench ()
   (value
      '((lambda (fib) (fib fib 28))
         (lambda (self n) (if (< n 2) n (+ (self self (- n 1)) (self self (- n 2))))) )
      '((+ . add) (- . subtract) (< . less)) ) )
