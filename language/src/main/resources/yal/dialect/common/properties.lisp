;;; Variables and places

(defun %put (list indicator value)
  (let ((tail (%property list indicator)))
    (if tail
        (progn (%set-car (cdr tail) value) list)
        (cons indicator (cons value list)))))

(defun %without (list indicator)
  (let ((tail (%property list indicator)))
    (values (if tail (nconc (ldiff list tail) (cddr tail)) list) (consp tail))))

(defun get-properties (list indicators)
  "The first of the indicators in a property list, its value, and the tail there."
  (do ((tail list (cddr tail)))
      ((endp tail) (values nil nil nil))
    (if (atom (cdr tail)) (%signal-type-error (cdr tail) 'cons "~S is not a property list" list))
    (if (%member (car tail) indicators) (return (values (car tail) (cadr tail) tail)))))

(defun %set-get (symbol indicator value &optional (after-default value))
  (%set-symbol-plist symbol (%put (symbol-plist symbol) indicator after-default))
  after-default)

(defun remprop (symbol indicator)
  "Removes a symbol's property, and says whether it was there."
  (multiple-value-bind (rest found) (%without (symbol-plist symbol) indicator)
    (%set-symbol-plist symbol rest)
    found))

(defun %set-symbol-function (name function)
  (%define name function nil)
  function)

(defun %set-fdefinition (name function)
  (%set-symbol-function name function))

(defun %set-macro-function (name function &optional (after-environment function))
  (%define name after-environment t)
  after-environment)
