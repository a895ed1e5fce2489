;;; Bodies that attract one another: structures and double floats.
(defstruct body x y (vx 0d0) (vy 0d0) mass)

(defun make-system (count)
  (cons (make-body :x 0d0 :y 0d0 :mass 1000d0)
        (loop for i from 1 below count
              for radius = (* 10d0 i)
              for speed = (sqrt (/ 1000d0 radius))
              collect (make-body :x (* radius (cos (* 1d0 i)))
                                 :y (* radius (sin (* 1d0 i)))
                                 :vx (- (* speed (sin (* 1d0 i))))
                                 :vy (* speed (cos (* 1d0 i)))
                                 :mass 0.01d0))))

(defun distance (a b)
  (sqrt (+ (expt (- (body-x a) (body-x b)) 2) (expt (- (body-y a) (body-y b)) 2))))

(defun advance (bodies dt)
  (dolist (a bodies)
    (dolist (b bodies)
      (unless (eq a b)
        (let ((pull (/ (* dt (body-mass b)) (expt (distance a b) 3))))
          (incf (body-vx a) (* pull (- (body-x b) (body-x a))))
          (incf (body-vy a) (* pull (- (body-y b) (body-y a))))))))
  (dolist (a bodies)
    (incf (body-x a) (* dt (body-vx a)))
    (incf (body-y a) (* dt (body-vy a)))))

(defun bench ()
  (let ((bodies (make-system 8)))
    (loop repeat 2500 do (advance bodies 0.01d0))
    (values (round (reduce #'+ (rest bodies) :key (lambda (b) (* 100 (abs (body-x b)))))))))
