;;; Times a program's BENCH in any Common Lisp, and prints (RUN milliseconds answer).
(defun driver-clock ()
  ;; SBCL's own real time advances in steps of several milliseconds.
  #+sbcl (multiple-value-bind (seconds micros) (sb-ext:get-time-of-day)
           (+ (* seconds 1d3) (/ micros 1d3)))
  #-sbcl (/ (* 1d3 (get-internal-real-time)) internal-time-units-per-second))

(defun run-once ()
  (let* ((start (driver-clock))
         (answer (funcall 'bench)))
    (format t "~&(RUN ~,2F ~A)~%" (- (driver-clock) start) answer)
    (finish-output)))

(defun run-for-each-line ()
  (loop while (read-line *standard-input* nil) do (run-once)))
