;;; Buffers
;; Make, find, rename and kill buffers, and ask about their state. Most
;; functions that work on text work on the current buffer.

;;;; The current buffer

;;;;; Work on text in a temporary buffer
;; Names: with-temp-buffer
;; Also: use a throwaway scratch buffer; run buffer functions on a string; process text in memory without opening a window
;; The buffer is killed afterwards, even after an error.
(with-temp-buffer
  (insert "dear reader")
  (capitalize-region (point-min) (point-max))
  (buffer-string))
;; ⇒ "Dear Reader"

;;;;; Run code in another buffer
;; Names: with-current-buffer
;; Also: switch buffers temporarily; operate on a buffer without showing it; evaluate in the context of a named buffer
(with-current-buffer "*Messages*"
  (list major-mode buffer-read-only))
;; ⇒ (messages-buffer-mode t)

;;;;; Append a line to a log buffer
;; Names: with-current-buffer get-buffer-create
;; Also: write output to the end of a named buffer; print to my own buffer; simple logger for debugging
(defun my-log (text)
  "Add TEXT as a line at the end of the log buffer."
  (with-current-buffer (get-buffer-create "*my-log*")
    (save-excursion
      (goto-char (point-max))
      (insert text "\n"))))
(my-log "Started")
(my-log "Finished")
(with-current-buffer "*my-log*"
  (prog1 (buffer-string) (kill-buffer)))
;; ⇒ "Started\nFinished\n"

;;;;; Get the name of the current buffer
;; Names: buffer-name
;; Also: which buffer am I in; buffer title as a string; what is this tab called
(with-current-buffer (messages-buffer)
  (buffer-name))
;; ⇒ "*Messages*"

;;;;; Remember the current buffer and come back to it
;; Names: current-buffer
;; Also: get the active buffer object; my callback runs in the wrong buffer; return to the original buffer later
;; A timer or a callback runs in whatever buffer is current by then.
(defun my-insert-soon (text)
  "Insert TEXT in this buffer, as soon as timers can run."
  (let ((buffer (current-buffer)))
    (run-at-time 0 nil (lambda ()
                         (when (buffer-live-p buffer)
                           (with-current-buffer buffer
                             (insert text)))))))
(with-temp-buffer
  (my-insert-soon "Done")
  (with-current-buffer "*Messages*"
    (sleep-for 0.1))
  (buffer-string))
;; ⇒ "Done"

;;;;; Make a buffer current without displaying it
;; Names: set-buffer save-current-buffer
;; Also: change buffer in Lisp code; set-buffer or switch-to-buffer; why does the window not change after set-buffer
;; `with-current-buffer' is short for this pair. Use `switch-to-buffer' or
;; `pop-to-buffer' only when the user should see the buffer.
(save-current-buffer
  (set-buffer (messages-buffer))
  major-mode)
;; ⇒ messages-buffer-mode

;;;; Creating and killing

;;;;; Create a buffer unless it exists already
;; Names: get-buffer-create
;; Also: find or make a named buffer; reuse an output buffer; open a new buffer with a given name
;; An existing buffer keeps its text.
(with-current-buffer (get-buffer-create "*my-output*")
  (insert "first run"))
(with-current-buffer (get-buffer-create "*my-output*")
  (prog1 (buffer-string) (kill-buffer)))
;; ⇒ "first run"

;;;;; Create a new empty buffer with a unique name
;; Names: generate-new-buffer
;; Also: open a fresh untitled buffer; make another scratch buffer; new blank document
(let ((buffers (list (generate-new-buffer "my-notes")
                     (generate-new-buffer "my-notes"))))
  (prog1 (mapcar #'buffer-name buffers)
    (mapc #'kill-buffer buffers)))
;; ⇒ ("my-notes" "my-notes<2>")

;;;;; Find a buffer name that is not in use
;; Names: generate-new-buffer-name
;; Also: avoid a clash of buffer names; add a number to a buffer name; pick an unused title
(with-temp-buffer
  (rename-buffer "my-report")
  (generate-new-buffer-name "my-report"))
;; ⇒ "my-report<2>"

;;;;; Show output in a read-only buffer of its own
;; Names: get-buffer-create erase-buffer special-mode
;; Also: display results in a popup buffer; make a report buffer that q closes; present a command's text in another window
(defun my-show-report (text)
  "Show TEXT in a read-only buffer, and return its window."
  (with-current-buffer (get-buffer-create "*my-report*")
    (special-mode)
    (let ((inhibit-read-only t))
      (erase-buffer)
      (insert text))
    (goto-char (point-min))
    (display-buffer (current-buffer))))
(with-selected-window (my-show-report "3 tests passed")
  (list (buffer-string) (key-binding "q")))
;; ⇒ ("3 tests passed" quit-window)

;;;;; Kill a buffer by its name
;; Names: kill-buffer get-buffer
;; Also: close a buffer if it exists; delete a buffer; avoid the error No buffer named
;; Given a name that no buffer has, `kill-buffer' signals an error.
(require 'subr-x)
(get-buffer-create "*my-output*")
(when-let* ((buffer (get-buffer "*my-output*")))
  (kill-buffer buffer))
;; ⇒ t

;;;;; Kill a modified buffer without being asked
;; Names: set-buffer-modified-p kill-buffer
;; Also: close a buffer and discard changes; force kill with no confirmation; skip the question Buffer modified, kill anyway
(let ((file (make-temp-file "draft")))
  (unwind-protect
      (with-current-buffer (find-file-noselect file)
        (insert "Not worth saving")
        (set-buffer-modified-p nil)
        (kill-buffer))
    (delete-file file)))
;; ⇒ t

;;;;; Kill all buffers whose names start with a prefix
;; Names: buffer-list kill-buffer
;; Also: close many buffers at once; clean up leftover buffers; get rid of every temporary output buffer
(get-buffer-create "*my-job 1*")
(get-buffer-create "*my-job 2*")
(dolist (buffer (buffer-list))
  (when (string-prefix-p "*my-job " (buffer-name buffer))
    (kill-buffer buffer)))
(get-buffer "*my-job 2*")
;; ⇒ nil

;;;;; Kill the buffers of all other files
;; Names: kill-buffer buffer-file-name
;; Also: close all tabs but this one; keep only the current file open; close everything else
;; Emacs asks before it kills one with unsaved changes. Buffers that visit
;; no file, such as shells, stay.
(defun my-kill-other-files ()
  "Kill every buffer that visits a file, except the current one."
  (interactive)
  (dolist (buffer (remq (current-buffer) (buffer-list)))
    (when (buffer-file-name buffer)
      (kill-buffer buffer))))

;;;;; Check whether a buffer has been killed
;; Names: buffer-live-p bufferp
;; Also: is the buffer still alive; avoid the error Selecting deleted buffer; test a stale buffer reference
;; A killed buffer is still a buffer object. Test with `buffer-live-p' in
;; timers and callbacks.
(let ((buffer (generate-new-buffer "my-job")))
  (kill-buffer buffer)
  (list (bufferp buffer) (buffer-live-p buffer)))
;; ⇒ (t nil)

;;;;; Keep a buffer from being killed
;; Names: kill-buffer-query-functions
;; Also: protect a buffer from closing; veto kill-buffer; make a buffer unkillable
;; The buffer survives if a function on this hook returns nil, as `ignore'
;; does.
(with-current-buffer (generate-new-buffer "my-precious")
  (add-hook 'kill-buffer-query-functions #'ignore nil t)
  (list (kill-buffer)
        (progn (remove-hook 'kill-buffer-query-functions #'ignore t)
               (kill-buffer))))
;; ⇒ (nil t)

;;;;; Clean up when a buffer is killed
;; Names: kill-buffer-hook
;; Also: run code on closing a buffer; delete a temporary file with its buffer; on close event; buffer destructor
(let ((file (make-temp-file "preview")))
  (with-current-buffer (generate-new-buffer "my-preview")
    (add-hook 'kill-buffer-hook (lambda () (delete-file file)) nil t)
    (kill-buffer))
  (file-exists-p file))
;; ⇒ nil

;;;; Finding buffers

;;;;; Check whether a buffer with a name exists
;; Names: get-buffer
;; Also: look up a buffer by name; is a buffer open; get a buffer object from a string
(list (get-buffer "*Messages*") (get-buffer "*no such buffer*"))
;; ⇒ (#<buffer *Messages*> nil)

;;;;; List the buffers in a major mode
;; Names: buffer-list buffer-local-value
;; Also: loop over all open buffers; filter buffers by mode; find every buffer of one language
;; This includes the modes that derive from it. From Emacs 29.1,
;; `match-buffers' does the same with the condition (derived-mode .
;; special-mode).
(require 'seq)
(seq-filter (lambda (buffer)
              (provided-mode-derived-p
               (buffer-local-value 'major-mode buffer) 'special-mode))
            (buffer-list))
;; ⇒ (#<buffer *Messages*>)

;;;;; List the open files that have unsaved changes
;; Names: buffer-modified-p buffer-list
;; Also: which documents are dirty; find modified buffers; what still needs saving
(defun my-unsaved-files ()
  "Return the names of the visited files that need saving."
  (let (files)
    (dolist (buffer (buffer-list) (nreverse files))
      (when (and (buffer-file-name buffer) (buffer-modified-p buffer))
        (push (buffer-file-name buffer) files)))))
(with-current-buffer (find-file-noselect "my-draft.txt")
  (insert "Dear Ada")
  (prog1 (mapcar #'file-name-nondirectory (my-unsaved-files))
    (set-buffer-modified-p nil)
    (kill-buffer)))
;; ⇒ ("my-draft.txt")

;;;;; Find the buffer that visits a file
;; Names: find-buffer-visiting get-file-buffer
;; Also: check whether a file is already open; get a buffer from a path; same file opened through a symlink
;; `get-file-buffer' only compares names. `find-buffer-visiting' also sees
;; through links.
(let* ((file (make-temp-file "notes"))
       (link (concat file "-link"))
       (buffer (find-file-noselect file)))
  (make-symbolic-link file link)
  (prog1 (list (eq buffer (get-file-buffer file))
               (eq buffer (get-file-buffer link))
               (eq buffer (find-buffer-visiting link)))
    (kill-buffer buffer)
    (mapc #'delete-file (list link file))))
;; ⇒ (t nil t)

;;;;; Switch to the previous buffer
;; Names: other-buffer
;; Also: toggle between the last two buffers; go back to the most recent buffer; alt-tab for buffers; alternate file of Vim
;; The t allows a buffer that another window already shows.
(defun my-switch-to-last-buffer ()
  "Switch to the most recently used other buffer."
  (interactive)
  (switch-to-buffer (other-buffer (current-buffer) t)))

;;;;; Send a buffer to the end of the buffer list
;; Names: bury-buffer
;; Also: hide a buffer without killing it; get a buffer out of the way; offer it last when switching
;; Called with no argument, it buries the current buffer and also takes it
;; out of the selected window.
(bury-buffer "*Messages*")
(car (last (buffer-list)))
;; ⇒ #<buffer *Messages*>

;;;; Names and files

;;;;; Rename the current buffer
;; Names: rename-buffer
;; Also: change the name of a buffer; give a shell buffer its own name; avoid the error Buffer name is in use
;; With the second argument, a name that is taken gets a number rather than
;; an error.
(with-temp-buffer
  (rename-buffer "*my-server*")
  (with-current-buffer (generate-new-buffer "shell")
    (rename-buffer "*my-server*" t)
    (prog1 (buffer-name) (kill-buffer))))
;; ⇒ "*my-server*<2>"

;;;;; Get the path of the file in the current buffer
;; Names: buffer-file-name
;; Also: name of the file being edited; current file name; does the buffer visit a file
;; The value is an absolute file name, or nil in a buffer that visits no
;; file.
(with-current-buffer (find-file-noselect
                      (expand-file-name "my-notes.txt"
                                        temporary-file-directory))
  (prog1 (file-name-nondirectory (buffer-file-name))
    (kill-buffer)))
;; ⇒ "my-notes.txt"

;;;;; Rename a file together with its buffer
;; Names: rename-visited-file
;; Also: move the current file; change the name of the file being edited; mv an open document
(let ((directory (make-temp-file "notes" t)))
  (with-current-buffer (find-file-noselect
                        (expand-file-name "draft.txt" directory))
    (insert "Dear Ada")
    (save-buffer)
    (rename-visited-file (expand-file-name "letter.txt" directory))
    (prog1 (list (buffer-name) (directory-files directory nil "txt"))
      (kill-buffer)
      (delete-directory directory t))))
;; ⇒ ("letter.txt" ("letter.txt"))

;;;;; Give a buffer a file without saving it yet
;; Names: set-visited-file-name
;; Also: make a buffer save to another file; associate a path with a new buffer; set the file name of an untitled document
;; The buffer takes the file's name, and the major mode that goes with it.
(with-current-buffer (generate-new-buffer "untitled")
  (set-visited-file-name "my-script.el")
  (prog1 (list (buffer-name) major-mode)
    (set-buffer-modified-p nil)
    (kill-buffer)))
;; ⇒ ("my-script.el" emacs-lisp-mode)

;;;;; Run a program on the current buffer's file
;; Names: async-shell-command buffer-file-name
;; Also: execute the script that I am editing; pass this file to a shell command; save and launch with one key
(defun my-run-script ()
  "Save this buffer, and run its file with sh in the background."
  (interactive)
  (save-buffer)
  (async-shell-command
   (concat "sh "
           (shell-quote-argument (file-local-name (buffer-file-name))))))

;;;;; Check whether a buffer's file has changed on disk
;; Names: verify-visited-file-modtime
;; Also: detect external modification; is the buffer out of date; did another program overwrite my file
;; `verify-visited-file-modtime' gives t as long as the file is as it was
;; when it was visited or saved.
(let ((file (make-temp-file "notes")))
  (with-current-buffer (find-file-noselect file)
    (let ((before (not (verify-visited-file-modtime))))
      (set-file-times file (time-add nil 60))
      (prog1 (list before (not (verify-visited-file-modtime)))
        (kill-buffer)
        (delete-file file)))))
;; ⇒ (nil t)

;;;;; Open a second view of the same text
;; Names: make-indirect-buffer buffer-base-buffer
;; Also: clone a buffer; narrow the same buffer in two ways; two major modes on one file
;; An indirect buffer shares the text, but has its own point, narrowing and
;; modes.
(with-temp-buffer
  (insert "Title\nBody")
  (with-current-buffer (make-indirect-buffer (current-buffer) "my-view")
    (goto-char (point-min))
    (narrow-to-region (point) (line-end-position))
    (list (buffer-string)
          (with-current-buffer (buffer-base-buffer)
            (buffer-string)))))
;; ⇒ ("Title" "Title\nBody")

;;;; State

;;;;; Check whether a buffer has unsaved changes
;; Names: buffer-modified-p
;; Introduces: buffer-modified-p
;; Also: is the buffer dirty; was the text edited; does the file need saving
(with-temp-buffer
  (let ((before (buffer-modified-p)))
    (insert "Buy milk")
    (list before (buffer-modified-p))))
;; ⇒ (nil t)

;;;;; Tell whether the text has changed since last time
;; Names: buffer-chars-modified-tick buffer-modified-tick
;; Also: invalidate a cache after edits; buffer version counter; skip work if nothing was typed
;; Only `buffer-modified-tick' counts changes of text properties too.
(with-temp-buffer
  (insert "Buy milk")
  (let ((chars (buffer-chars-modified-tick))
        (all (buffer-modified-tick)))
    (put-text-property (point-min) (point-max) 'face 'bold)
    (list (/= chars (buffer-chars-modified-tick))
          (/= all (buffer-modified-tick)))))
;; ⇒ (nil t)

;;;;; Get the number of characters in a buffer
;; Names: buffer-size
;; Also: length of the buffer; check whether a buffer is empty; how big is the document
;; This ignores narrowing, and counts characters rather than bytes.
(with-temp-buffer
  (insert "café")
  (buffer-size))
;; ⇒ 4

;;;;; Make a buffer read-only
;; Names: read-only-mode
;; Also: prevent editing; lock a buffer against changes; write-protect the text
(with-temp-buffer
  (read-only-mode 1)
  (insert "Too late"))
;; error→ buffer-read-only

;;;;; Write to a read-only buffer
;; Names: inhibit-read-only
;; Also: get around the error Buffer is read-only; temporarily allow edits; force an insertion into protected text
(with-temp-buffer
  (setq buffer-read-only t)
  (let ((inhibit-read-only t))
    (insert "3 tests passed"))
  (buffer-string))
;; ⇒ "3 tests passed"

;;;;; Compute a checksum of a buffer
;; Names: secure-hash
;; Also: hash the buffer contents; SHA or MD5 digest of text; fingerprint of a document
(with-temp-buffer
  (insert "hello")
  (secure-hash 'sha256 (current-buffer)))
;; ⇒ "2cf24dba5fb0a30e26e83b2ac5b9e29e1b161e5c1fa7425e73043362938b9824"

;;;;; Check whether two buffers have the same text
;; Names: compare-buffer-substrings
;; Also: compare buffers; are two documents identical; equality of buffer contents
;; `compare-buffer-substrings' gives 0 for the same text, and follows
;; `case-fold-search'. Each pair of nils stands for all the accessible text.
(defun my-same-text-p (a b)
  "Return t if buffers A and B hold the same text."
  (let ((case-fold-search nil))
    (zerop (compare-buffer-substrings a nil nil b nil nil))))
(let ((old (generate-new-buffer "old"))
      (new (generate-new-buffer "new")))
  (princ "port 80" old)
  (princ "port 80" new)
  (prog1 (list (my-same-text-p old new)
               (progn (princ "80" new) (my-same-text-p old new)))
    (mapc #'kill-buffer (list old new))))
;; ⇒ (t nil)
