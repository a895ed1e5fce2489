;;; Control

(defun constantly (value)
  "A function that gives the value, whatever it is called on."
  (lambda (&rest arguments) value))

(defun complement (predicate)
  "The predicate that holds where this one does not."
  (lambda (&rest arguments) (not (apply predicate arguments))))

(defun compiled-function-p (value)
  "FUNCTIONP, since every function is compiled once it has run often enough."
  (functionp value))

;; SYMBOL-FUNCTION of a macro or a special form.
(defun %refusing-function (name)
  (lambda (&rest arguments) (%global-function name)))
