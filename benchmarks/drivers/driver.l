# Times PicoLisp's programs as driver.yal does.
(de measure (Runs Milliseconds)
   (let End (+ (usec) (* 1000 Milliseconds))
      (while (or (gt0 Runs) (< (usec) End))
         (let (Start (usec)  Answer (bench))
            (prinl "(RUN " (format (- (usec) Start) 3) " " Answer ")") )
         (dec 'Runs) ) ) )
