;;; Files

(defun ensure-directories-exist (path &key verbose)
  "Makes the folders of the path. The path, and whether any was made."
  (let ((is-new (%make-folders path)))
    (if (and verbose is-new) (format t "~&;; Creating directory: ~A~%" (directory-namestring path)))
    (values path is-new)))

(defun rename-file (path new-name)
  "Moves a file, but not over another. The new name with the old one's parts, and both truenames."
  (let ((old (truename path))
        (new (merge-pathnames new-name path)))
    (%rename-file path new)
    (values new old (truename new))))

(defun %file-error (path control &rest arguments)
  (error 'file-error :pathname path :format-control control :format-arguments arguments))
