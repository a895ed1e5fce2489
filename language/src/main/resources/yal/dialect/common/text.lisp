;;; Characters and strings

(defun character (name)
  "The character that a character, or a string or symbol of one, stands for."
  (if (= (length (string name)) 1) (char (string name) 0) (%wrong-type name '(or character (string 1)))))

(defun both-case-p (character)
  "Whether it is a letter that has two cases."
  (or (upper-case-p character) (lower-case-p character)))

(defun graphic-char-p (character)
  "Whether it is no control character."
  (not (or (< (char-code character) 32) (< 126 (char-code character) 160))))

(defun standard-char-p (character)
  "Whether it is a newline, or a graphic character of ASCII."
  (or (< 31 (char-code character) 127) (eql character #\Newline)))

(defun digit-char (weight &optional (radix 10))
  "The digit that has the value, or NIL."
  (unless (<= 2 (%natural radix) 36) (%wrong-type radix '(integer 2 36)))
  (if (< (%natural weight) radix) (code-char (+ weight (if (< weight 10) 48 55)))))

(defun %require-characters (type)
  (unless (subtypep type 'character)
    (error "a string cannot have elements of the type ~S" type)))
