;;; bound-names.el --- Every name that this Emacs has  -*- lexical-binding: t -*-

;; Loads Emacs's own libraries, and gives one string with a line such as
;; "function car" for each name.  scan-releases.ts evaluates it.

(let ((inhibit-interaction t)
      ;; These are for another platform, or do their work as they load.
      (unsafe (rx (or "/term/" "/leim/" "/emulation/" "loaddefs"
                      (seq "/" (or "w32" "dos-" "android" "haiku" "loadup" "ldefs-boot"
                                   "blessmail" "dunnet" "cus-dep")))))
      lines)
  (dolist (file (directory-files-recursively
                 (file-name-directory (locate-library "subr")) "\\.elc\\'"))
    (unless (or (string-match-p unsafe file) (assoc file load-history))
      (ignore-errors (load file nil t))))
  (ignore-errors (require 'cus-load))
  (mapatoms
   (lambda (name)
     (when (and (fboundp name) (not (autoloadp (symbol-function name))))
       (push (concat "function " (symbol-name name)) lines))
     (when (boundp name)
       (push (concat "variable " (symbol-name name)) lines))
     (when (facep name)
       (push (concat "face " (symbol-name name)) lines))))
  (setq kill-emacs-hook nil)
  (mapconcat #'identity lines "\n"))
