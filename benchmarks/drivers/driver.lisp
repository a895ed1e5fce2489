;;; Lets Common Lisp compile the programs as they are, and times them as driver.yal does.
(defpackage :bench (:use :common-lisp) (:shadow #:mapcar))
(in-package :bench)

(defmacro mapcar (list function) `(cl:mapcar ,function ,list))
(defmacro fix (number) `(values (truncate ,number)))

(load (merge-pathnames "timing.lisp" *load-truename*))

;;; After the given runs, one more for each line of standard input.
(defun measure (program output runs)
  (let ((*package* (find-package :bench))
        (*read-default-float-format* 'double-float))
    (load (compile-file program :output-file output :verbose nil :print nil)))
  (loop repeat runs do (run-once))
  (run-for-each-line))
