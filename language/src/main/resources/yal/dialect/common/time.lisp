;;; Time

;; The days from the start of 1900 to that of a month. Counting from March puts leap days last.
(defun %days-before (month year)
  (let ((year (if (< month 3) (1- year) year)))
    (+ (* 365 year) (floor year 4) (- (floor year 100)) (floor year 400)
       (floor (+ (* 153 (mod (- month 3) 12)) 2) 5)
       -693901)))

(defun %zone-offset (zone)
  (let ((seconds (* -3600 (%require zone '(rational -24 24)))))
    (if (integerp seconds) seconds (error "the time zone ~S is not in whole seconds" zone))))

(defun decode-universal-time (time &optional zone)
  "Second, minute, hour, day, month, year, weekday from Monday as 0, daylight saving, and zone."
  (multiple-value-bind (offset standard)
      (if zone (values (%zone-offset zone) (%zone-offset zone)) (%local-offsets (%natural time)))
    (multiple-value-bind (days seconds) (floor (+ (%natural time) offset) 86400)
      (let ((year (+ 1901 (floor (* days 400) 146097)))
            (month 12))
        (loop while (> (%days-before 1 year) days) do (decf year))
        (loop while (> (%days-before month year) days) do (decf month))
        (values (mod seconds 60) (mod (floor seconds 60) 60) (floor seconds 3600)
                (1+ (- days (%days-before month year))) month year (mod days 7)
                (/= offset standard) (/ standard -3600))))))

(defun get-decoded-time ()
  "DECODE-UNIVERSAL-TIME of the present."
  (decode-universal-time (get-universal-time)))

(defun %full-year (year)
  (if (< (%natural year) 100)
      (let ((earliest (- (nth-value 5 (get-decoded-time)) 50)))
        (+ earliest (mod (- year earliest) 100)))
      year))

(defun encode-universal-time (second minute hour day month year &optional zone)
  "The seconds since 1900. The zone is in hours west of Greenwich, and by default the local one."
  (let* ((year (%full-year year))
         (start (%days-before (%require month '(integer 1 12)) year))
         (length (- (%days-before (1+ (mod month 12)) (+ year (floor month 12))) start))
         (local (+ (%require second '(integer 0 59))
                   (* 60 (%require minute '(integer 0 59)))
                   (* 3600 (%require hour '(integer 0 23)))
                   (* 86400 (+ start (%require day `(integer 1 ,length)) -1))))
         (time (- local (if zone
                            (%zone-offset zone)
                            (%local-offsets (- local (%local-offsets local)))))))
    (if (minusp time) (error "a universal time cannot be before 1900") time)))
