;; A macro gets forms, not values.
;; How often is (* 2 3) evaluated?
(defmacro double (x)
  `(+ ,x ,x))

(1+ (double (* 2 3)))
