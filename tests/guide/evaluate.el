;;; evaluate.el --- Report what the guide's examples do  -*- lexical-binding: t -*-

;; Reads steps.json and writes outcomes.json, in the current folder.
;; emacs.ts describes both.

(require 'json)

(defun guide-read-forms (code)
  "Return the forms in the string CODE."
  (car (read-from-string (concat "(" code "\n)"))))

(defun guide-show-buffer (picture)
  "Fill the current buffer from PICTURE, whose star marks point."
  (erase-buffer)
  (insert picture)
  (search-backward "★")
  (delete-char 1))

(defun guide-buffer-picture ()
  "Return the text of the current buffer, with a star at point."
  (concat (buffer-substring (point-min) (point)) "★" (buffer-substring (point) (point-max))))

(defun guide-run (step)
  "Carry out STEP, and return its outcome as an alist."
  (let-alist step
    (when .buffer (guide-show-buffer .buffer))
    (let* ((forms (guide-read-forms .code))
           (claimed (car (last forms)))
           (printed nil)
           (standard-output (lambda (character) (push character printed)))
           (text-quoting-style 'curve)
           (stray nil)
           (ending
            (condition-case problem
                (progn
                  ;; An error here is not the one that the last form may be said to signal.
                  (setq stray t)
                  (dolist (form (butlast forms)) (eval form t))
                  (setq stray nil)
                  `(,@(when .expand `((expansion . ,(prin1-to-string (macroexpand-1 claimed)))))
                    ,@(when .evaluate `((value . ,(prin1-to-string (eval claimed t)))))
                    ,@(when .equivalent
                        `((equivalentValue . ,(prin1-to-string (eval (read .equivalent) t)))))))
              (error `((error . ,(concat (and stray "In an earlier form: ")
                                         (error-message-string problem))))))))
      `(,@ending
        (output . ,(concat (nreverse printed)))
        (buffer . ,(guide-buffer-picture))))))

;; Files, unlike the standard streams, have an encoding that no locale changes.
(let* ((json-false nil)
       (coding-system-for-read 'utf-8)
       (coding-system-for-write 'utf-8)
       (steps (json-read-file "steps.json"))
       (outcomes (with-temp-buffer (mapcar #'guide-run steps))))
  (write-region (json-encode (vconcat outcomes)) nil "outcomes.json"))
