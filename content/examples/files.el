;;; Files
;; Read, write, visit, copy and inspect files. The examples that have a
;; result work on temporary files, and delete them again.

;;;; Reading

;;;;; Read a file into a string
;; Names: insert-file-contents
;; Also: get the contents of a file as text; slurp a whole file; load a text file into a variable; file_get_contents; readFileSync
(let ((file (make-temp-file "notes" nil ".txt" "Buy milk\n")))
  (unwind-protect
      (with-temp-buffer
        (insert-file-contents file)
        (buffer-string))
    (delete-file file)))
;; ⇒ "Buy milk\n"

;;;;; Read a file into a list of lines
;; Names: insert-file-contents split-string
;; Also: readlines; get all the lines of a text file; split a file at newlines into an array
;; The t drops empty lines, and the empty string after the last newline.
(let ((file (make-temp-file "hosts" nil nil "alpha\nbeta\ngamma\n")))
  (unwind-protect
      (with-temp-buffer
        (insert-file-contents file)
        (split-string (buffer-string) "\n" t))
    (delete-file file)))
;; ⇒ ("alpha" "beta" "gamma")

;;;;; Process a file line by line
;; Names: insert-file-contents forward-line
;; Also: loop over the lines of a file; iterate through a file without opening it; for each line in a file
(let ((file (make-temp-file "prices" nil nil "12 tea\n30 coffee\n"))
      (total 0))
  (with-temp-buffer
    (insert-file-contents file)
    (while (not (eobp))
      (when (looking-at "[0-9]+")
        (setq total (+ total (string-to-number (match-string 0)))))
      (forward-line)))
  (delete-file file)
  total)
;; ⇒ 42

;;;;; Read only the beginning of a file
;; Names: insert-file-contents
;; Also: read part of a large file; get the first n bytes of a file; head of a file; peek at a shebang or magic number
;; The range counts bytes from 0, not characters.
(let ((file (make-temp-file "run" nil nil "#!/bin/sh\necho hello\n")))
  (unwind-protect
      (with-temp-buffer
        (insert-file-contents file nil 0 9)
        (buffer-string))
    (delete-file file)))
;; ⇒ "#!/bin/sh"

;;;;; Read a binary file as bytes
;; Names: insert-file-contents-literally
;; Also: read raw bytes without decoding; load binary data from disk; open in rb mode; byte array from a file
(let ((file (make-temp-file "data")))
  (let ((coding-system-for-write 'binary))
    (write-region (unibyte-string 137 80 78 71) nil file))
  (unwind-protect
      (with-temp-buffer
        (set-buffer-multibyte nil)
        (insert-file-contents-literally file)
        (string-to-list (buffer-string)))
    (delete-file file)))
;; ⇒ (137 80 78 71)

;;;;; Write bytes to a binary file
;; Names: unibyte-string write-region
;; Also: save raw data without encoding; open in wb mode; output is corrupted by newline conversion
;; Without the binding, Emacs may convert line ends or ask for a coding
;; system.
(let ((file (make-temp-file "data"))
      (coding-system-for-write 'binary))
  (write-region (unibyte-string 137 80 78 71 13 10) nil file)
  (prog1 (file-attribute-size (file-attributes file))
    (delete-file file)))
;; ⇒ 6

;;;;; Read a file in a given encoding
;; Names: coding-system-for-read insert-file-contents
;; Also: fix garbled accents in a file; open as Latin-1 or UTF-16; mojibake; force the charset when loading text
;; Otherwise Emacs guesses, and it cannot tell one single-byte encoding from
;; another.
(let ((file (make-temp-file "price")))
  (let ((coding-system-for-write 'windows-1252))
    (write-region "5 €" nil file))
  (with-temp-buffer
    (let ((coding-system-for-read 'windows-1252))
      (insert-file-contents file))
    (delete-file file)
    (buffer-substring-no-properties (point-min) (point-max))))
;; ⇒ "5 €"

;;;;; Read a file of settings into an alist
;; Names: insert-file-contents re-search-forward
;; Also: parse key=value lines; load a .env or properties file; simple config parser
;; Lines that do not start with a key, such as comments, are skipped.
(let ((file (make-temp-file "app" nil nil "# Web\nport = 80\nq=a=b\n"))
      (settings nil))
  (with-temp-buffer
    (insert-file-contents file)
    (while (re-search-forward
            "^\\([[:alnum:]_.-]+\\)[ \t]*=[ \t]*\\(.*\\)" nil t)
      (push (cons (match-string 1) (match-string 2)) settings)))
  (delete-file file)
  (nreverse settings))
;; ⇒ (("port" . "80") ("q" . "a=b"))

;;;;; Compute the checksum of a file
;; Names: secure-hash insert-file-contents-literally
;; Also: md5 or sha256 of a file; hash a file's contents; verify a download; sha256sum
(let ((file (make-temp-file "download" nil nil "hello")))
  (unwind-protect
      (with-temp-buffer
        (set-buffer-multibyte nil)
        (insert-file-contents-literally file)
        (secure-hash 'sha256 (current-buffer)))
    (delete-file file)))
;; ⇒ "2cf24dba5fb0a30e26e83b2ac5b9e29e1b161e5c1fa7425e73043362938b9824"

;;;;; Fall back on a default when a file is missing
;; Names: insert-file-contents condition-case
;; Also: handle file not found; read a file only if it exists; Opening input file: No such file or directory; ENOENT
(condition-case nil
    (with-temp-buffer
      (insert-file-contents "/no/such/directory/motd")
      (buffer-string))
  (file-missing "No news today"))
;; ⇒ "No news today"

;;;; Writing

;;;;; Write a string to a file
;; Names: with-temp-file
;; Also: save text to disk; create a file with some content; overwrite a file; file_put_contents
;; It is the buffer that is temporary. The file stays, and what it held
;; before is replaced.
(let ((file (make-temp-file "greeting")))
  (with-temp-file file
    (insert "Hello, world"))
  (prog1 (file-attribute-size (file-attributes file))
    (delete-file file)))
;; ⇒ 12

;;;;; Append a line to a file
;; Names: write-region
;; Also: add text to the end of a file; write to a log file without a message; open in append mode; like >> in the shell
;; A string can stand in place of the region. The last argument suppresses
;; the message in the echo area. It must not be t, which would make the
;; buffer visit the file.
(let ((file (make-temp-file "log" nil nil "started\n")))
  (write-region "finished\n" nil file 'append 'silent)
  (with-temp-buffer
    (insert-file-contents file)
    (delete-file file)
    (buffer-string)))
;; ⇒ "started\nfinished\n"

;;;;; Write a list of strings to a file, one on each line
;; Names: with-temp-file
;; Also: writelines; export a list as text; dump items to disk separated by newlines
(let ((file (make-temp-file "hosts")))
  (with-temp-file file
    (dolist (host '("alpha" "beta"))
      (insert host "\n")))
  (with-temp-buffer
    (insert-file-contents file)
    (delete-file file)
    (buffer-string)))
;; ⇒ "alpha\nbeta\n"

;;;;; Create a file that only I can read
;; Names: with-file-modes
;; Also: umask; save a token with mode 600; private permissions from the start
;; This affects only files that are new. One that exists keeps its
;; permissions.
(let* ((dir (make-temp-file "keys" t))
       (file (expand-file-name "token" dir)))
  (with-file-modes #o600
    (write-region "secret" nil file))
  (prog1 (format "%o" (file-modes file))
    (delete-directory dir t)))
;; ⇒ "600"

;;;;; Read and write a compressed file
;; Names: with-temp-file insert-file-contents
;; Also: gzip text from Lisp; open a .gz log; decompress a file into a string
;; The extension is enough, if the gzip program is installed and
;; `auto-compression-mode' is on, as it is by default.
(let ((file (make-temp-file "log" nil ".gz")))
  (with-temp-file file
    (insert (make-string 5000 ?x)))
  (with-temp-buffer
    (insert-file-contents file)
    (prog1 (list (buffer-size)
                 (< (file-attribute-size (file-attributes file)) 100))
      (delete-file file))))
;; ⇒ (5000 t)

;;;;; Write a file without overwriting an existing one
;; Names: write-region
;; Also: create a file exclusively; fail if the file already exists; O_EXCL; no clobber
(let ((file (make-temp-file "report")))
  (unwind-protect
      (condition-case nil
          (write-region "Draft" nil file nil nil nil 'excl)
        (file-already-exists 'left-alone))
    (delete-file file)))
;; ⇒ left-alone

;;;;; Write a file in a given encoding
;; Names: write-region
;; Also: save a file as UTF-8 or Latin-1; choose the coding system for writing; stop the Select coding system prompt; output charset
;; In Latin-1 the é takes one byte. With `utf-8' the file would have five.
(let ((file (make-temp-file "menu"))
      (coding-system-for-write 'latin-1))
  (write-region "café" nil file)
  (prog1 (file-attribute-size (file-attributes file))
    (delete-file file)))
;; ⇒ 4

;;;;; Save Lisp data to a file and read it back
;; Names: with-temp-file prin1 read
;; Also: persist a variable between sessions; serialize a list to disk; pickle; store state across restarts
;; Bind the two variables, or a user's settings may cut long data short.
(let ((file (make-temp-file "scores" nil ".eld")))
  (with-temp-file file
    (let ((print-length nil)
          (print-level nil))
      (prin1 '(("Ada" . 92) ("Linus" . 78)) (current-buffer))))
  (with-temp-buffer
    (insert-file-contents file)
    (delete-file file)
    (read (current-buffer))))
;; ⇒ (("Ada" . 92) ("Linus" . 78))

;;;;; Replace text in a file without visiting it
;; Names: with-temp-file insert-file-contents
;; Also: edit a file in place like sed; search and replace in a file on disk; patch a config file from a script
(let ((file (make-temp-file "app" nil ".conf" "port=80\n")))
  (with-temp-file file
    (insert-file-contents file)
    (while (re-search-forward "^port=.*" nil t)
      (replace-match "port=8080")))
  (with-temp-buffer
    (insert-file-contents file)
    (delete-file file)
    (buffer-string)))
;; ⇒ "port=8080\n"

;;;;; Create a temporary file and clean it up
;; Names: make-temp-file delete-file
;; Also: mktemp; scratch file with a unique name and an extension; tempfile; throwaway file in /tmp
(let ((file (make-temp-file "export-" nil ".csv")))
  (unwind-protect
      (list (file-exists-p file) (file-name-extension file))
    (delete-file file)))
;; ⇒ (t "csv")

;;;;; Create an empty file
;; Names: make-empty-file
;; Also: touch a new file; create a file along with its parent directories; zero-length placeholder
;; The t creates the parent directories. With it, a file that already exists
;; is emptied without a word, so test for one first.
(let* ((dir (make-temp-file "site" t))
       (file (expand-file-name "public/.nojekyll" dir)))
  (unless (file-exists-p file)
    (make-empty-file file t))
  (prog1 (file-attribute-size (file-attributes file))
    (delete-directory dir t)))
;; ⇒ 0

;;;; Visiting and saving

;;;;; Open a file for the user to edit
;; Names: find-file
;; Also: visit a file from Lisp; shortcut to a document that I often edit; command that loads a file into a buffer
;; The file's buffer becomes current and is shown. The file need not exist
;; yet.
(defun my-open-notes ()
  "Visit my notes."
  (interactive)
  (find-file "~/notes.txt"))
(save-window-excursion
  (my-open-notes)
  (buffer-name))
;; ⇒ "notes.txt"

;;;;; Open a file in another window or frame
;; Names: find-file-other-window find-file-other-frame
;; Also: open a file in a split; visit a file side by side; keep the current buffer visible while opening another
(defun my-open-todo (&optional new-frame)
  "Visit my list in another window, or with a prefix in a NEW-FRAME."
  (interactive "P")
  (if new-frame
      (find-file-other-frame "~/todo.txt")
    (find-file-other-window "~/todo.txt")))
(save-window-excursion
  (delete-other-windows)
  (my-open-todo)
  (list (buffer-name) (length (window-list))))
;; ⇒ ("todo.txt" 2)

;;;;; Open a file in the background, change it and save it
;; Names: find-file-noselect save-buffer
;; Also: visit a file without displaying it; edit and save a file programmatically; modify a document without switching to it
;; This runs the major mode and its hooks. It reuses a buffer that already
;; visits the file, so leave that one open. To read the text alone,
;; `insert-file-contents' is faster.
(defun my-add-task (file task)
  "Add TASK as the last line of FILE, and save it."
  (let ((was-open (find-buffer-visiting file)))
    (with-current-buffer (find-file-noselect file)
      (save-excursion
        (goto-char (point-max))
        (insert task "\n"))
      (save-buffer)
      (unless was-open (kill-buffer)))))
(let ((file (make-temp-file "todo" nil nil "Buy milk\n")))
  (my-add-task file "Water the plants")
  (with-temp-buffer
    (insert-file-contents file)
    (delete-file file)
    (buffer-string)))
;; ⇒ "Buy milk\nWater the plants\n"

;;;;; Open a file at a given line
;; Names: find-file forward-line
;; Also: jump to a line number in a file; go to file and line; visit a location such as main.c:42
(let ((file (make-temp-file "steps" nil nil "wash\nrinse\ndry\n"))
      (line 3))
  (find-file file)
  (goto-char (point-min))
  (forward-line (1- line))
  (prog1 (thing-at-point 'word t)
    (kill-buffer)
    (delete-file file)))
;; ⇒ "dry"

;;;;; Save a buffer under another name
;; Names: write-file
;; Also: save as; write the buffer to a new file and visit that; give an unsaved buffer a file
;; The buffer visits the new file afterwards. To save a copy and stay with
;; the old file, use `write-region'.
(let ((dir (make-temp-file "drafts" t)))
  (with-temp-buffer
    (insert "Dear Ada,\n")
    (write-file (expand-file-name "letter.txt" dir))
    (prog1 (file-name-nondirectory buffer-file-name)
      (delete-directory dir t))))
;; ⇒ "letter.txt"

;;;;; Save modified files without asking
;; Names: save-some-buffers
;; Also: save every buffer silently; save all before compiling; write out everything with no y or n questions
;; The t saves without asking. The second argument, which is optional,
;; chooses the buffers: it is called in each.
(let* ((file (make-temp-file "draft"))
       (buffer (find-file-noselect file)))
  (with-current-buffer buffer (insert "Dear Ada,"))
  (save-some-buffers t (lambda () (equal buffer-file-name file)))
  (prog1 (buffer-modified-p buffer)
    (kill-buffer buffer)
    (delete-file file)))
;; ⇒ nil

;;;;; Reload a file from disk without confirmation
;; Names: revert-buffer
;; Also: refresh a buffer after the file changed; revert without a prompt; discard my edits and reread; like :e! in Vim
;; Unsaved changes are lost. The arguments say to ignore an auto-save file,
;; and not to ask.
(let ((file (make-temp-file "status" nil nil "running")))
  (with-current-buffer (find-file-noselect file)
    (with-temp-file file (insert "done"))
    (revert-buffer t t)
    (prog1 (buffer-string)
      (kill-buffer)
      (delete-file file))))
;; ⇒ "done"

;;;;; Make a buffer read-only for browsing
;; Names: view-mode
;; Also: view a file like a pager; scroll with the space bar and quit with q; less inside Emacs
(with-temp-buffer
  (insert "A long report")
  (view-mode 1)
  (list buffer-read-only (key-binding "q")))
;; ⇒ (t View-quit)

;;;;; Reopen the current file as root
;; Names: find-alternate-file
;; Also: edit a file with sudo; open a file with Tramp as superuser; permission denied on saving a system file
(defun my-sudo-edit ()
  "Visit this buffer's local file again, as root."
  (interactive)
  (unless buffer-file-name
    (user-error "This buffer visits no file"))
  (find-alternate-file (concat "/sudo::" buffer-file-name)))

;;;;; Keep a list of recently opened files
;; Names: recentf-mode
;; Also: remember recent files across sessions; file history; MRU list
;; M-x recentf-open then offers them.
(setopt recentf-max-saved-items 200)
(recentf-mode 1)

;;;;; Put all backup files in one directory
;; Names: backup-directory-alist
;; Also: stop tilde files from cluttering folders; move backups elsewhere; get rid of file~ copies next to my work
;; The regexp "." matches every file. The last form shows the name that a
;; backup now gets there.
(setopt backup-directory-alist
        `(("." . ,(locate-user-emacs-file "backups/"))))
(file-name-nondirectory (make-backup-file-name "/srv/www/index.html"))
;; ⇒ "!srv!www!index.html~"

;;;;; Put all auto-save files in one directory
;; Names: auto-save-file-name-transforms
;; Also: get rid of #file# clutter; files with hash signs in my project; move autosaves elsewhere
;; The t builds each name from the whole path, so that they cannot clash.
;; The directory must exist.
(let ((dir (locate-user-emacs-file "auto-saves/")))
  (make-directory dir t)
  (setopt auto-save-file-name-transforms `((".*" ,dir t))))
(let ((buffer-file-name "/srv/www/index.html"))
  (file-name-nondirectory (make-auto-save-file-name)))
;; ⇒ "#!srv!www!index.html#"

;;;;; Convert a file's line endings to Unix
;; Names: set-buffer-file-coding-system
;; Also: dos2unix; change CRLF to LF; save without Windows newlines
;; Use `dos' for the other way. The character encoding stays as it is.
(let ((file (make-temp-file "list" nil nil "tea\r\nmilk\r\n")))
  (with-current-buffer (find-file-noselect file)
    (set-buffer-file-coding-system 'unix)
    (save-buffer)
    (kill-buffer))
  (with-temp-buffer
    (insert-file-contents-literally file)
    (delete-file file)
    (buffer-string)))
;; ⇒ "tea\nmilk\n"

;;;; Testing and inspecting

;;;;; Check whether a file exists
;; Names: file-exists-p
;; Also: test if a path is there; does a file exist on disk; os.path.exists; test -e
;; It is true of directories too.
(let* ((file (make-temp-file "lock"))
       (before (file-exists-p file)))
  (delete-file file)
  (list before (file-exists-p file)))
;; ⇒ (t nil)

;;;;; Check whether a file can be read or written
;; Names: file-readable-p file-writable-p
;; Also: test access permissions; do I have write access; is a path read-only
;; A file that does not exist is writable if it could be created.
(let* ((dir (make-temp-file "out" t))
       (file (expand-file-name "new.txt" dir)))
  (prog1 (list (file-readable-p file) (file-writable-p file))
    (delete-directory dir)))
;; ⇒ (nil t)

;;;;; Tell a plain file from a directory
;; Names: file-regular-p
;; Also: isfile; check that a path is a regular file; test -f
(let ((file (make-temp-file "plain")))
  (prog1 (mapcar #'file-regular-p (list file temporary-file-directory))
    (delete-file file)))
;; ⇒ (t nil)

;;;;; Get the size of a file
;; Names: file-attributes file-attribute-size
;; Introduces: file-attribute-size
;; Also: stat a file; file length in bytes; getsize; how big is a file
;; For a missing file the value is nil, not an error.
(let ((file (make-temp-file "word" nil nil "twelve bytes")))
  (prog1 (file-attribute-size (file-attributes file))
    (delete-file file)))
;; ⇒ 12

;;;;; Format a number of bytes for people to read
;; Names: file-size-human-readable
;; Also: show a size in KB, MB or GB; pretty file size; like ls -h
(list (file-size-human-readable 1536)
      (file-size-human-readable 5000000 'si)
      (file-size-human-readable 5000000 'iec " "))
;; ⇒ ("1.5k" "5M" "4.8 MiB")

;;;;; Get the time a file was last modified
;; Names: file-attribute-modification-time file-attributes set-file-times
;; Also: mtime of a file; date of the last change to a file; timestamp on disk; getmtime
(let ((file (make-temp-file "old")))
  (set-file-times file (date-to-time "2024-03-15 12:00:00 UTC"))
  (prog1 (format-time-string
          "%F" (file-attribute-modification-time (file-attributes file)) t)
    (delete-file file)))
;; ⇒ "2024-03-15"

;;;;; Check whether one file is newer than another
;; Names: file-newer-than-file-p
;; Introduces: file-newer-than-file-p
;; Also: is the output out of date; compare modification times like make; rebuild only if the source changed
;; An existing file also counts as newer than a missing one, which is just
;; what a build step needs.
(let ((source (make-temp-file "page" nil ".org"))
      (output (make-temp-file "page" nil ".html")))
  (set-file-times output (time-subtract nil 3600))
  (prog1 (list (file-newer-than-file-p source output)
               (file-newer-than-file-p output source))
    (mapc #'delete-file (list source output))))
;; ⇒ (t nil)

;;;;; Make a file executable
;; Names: set-file-modes file-executable-p file-modes
;; Also: chmod +x; change the permissions of a file; set the mode bits of a script
(let ((file (make-temp-file "script" nil ".sh" "#!/bin/sh\n")))
  (set-file-modes file (logior (file-modes file) #o100))
  (prog1 (file-executable-p file)
    (delete-file file)))
;; ⇒ t

;;;;; Create a symbolic link and read its target
;; Names: make-symbolic-link file-symlink-p
;; Also: readlink; ln -s; check whether a file is a symlink; where does a soft link point
(let* ((dir (make-temp-file "releases" t))
       (link (expand-file-name "current" dir)))
  (make-symbolic-link "v2.1" link)
  (prog1 (file-symlink-p link)
    (delete-directory dir t)))
;; ⇒ "v2.1"

;;;;; Resolve symbolic links in a path
;; Names: file-truename
;; Also: realpath; canonical name of a file; follow a symlink; readlink -f
(let* ((dir (make-temp-file "dotfiles" t))
       (link (expand-file-name ".emacs" dir)))
  (make-symbolic-link "init.el" link)
  (prog1 (file-name-nondirectory (file-truename link))
    (delete-directory dir t)))
;; ⇒ "init.el"

;;;;; Check whether two paths lead to the same file
;; Names: file-equal-p
;; Also: compare file names; samefile; is one path an alias of another
(let ((dir (make-temp-file "project" t)))
  (prog1 (list (equal dir (concat dir "/."))
               (file-equal-p dir (concat dir "/.")))
    (delete-directory dir)))
;; ⇒ (nil t)

;;;;; Run a function when a file changes on disk
;; Names: file-notify-add-watch file-notify-rm-watch
;; Also: watch a file or directory; inotify; stop watching a file; monitor modifications by another program
;; The function gets a list of the watch, the action and the file. A program
;; that saves by renaming a new file over the old one causes another action
;; than `changed'. The loop waits only to show the result.
(require 'filenotify)
(let* ((file (make-temp-file "status"))
       (seen nil)
       (watch (file-notify-add-watch
               file '(change)
               (lambda (event) (setq seen (cadr event))))))
  (write-region "done" nil file)
  (with-timeout (5)
    (while (not seen)
      (read-event nil nil 0.1)))
  (prog1 seen
    (file-notify-rm-watch watch)
    (delete-file file)))
;; ⇒ changed

;;;; Copying, renaming and deleting

;;;;; Copy a file
;; Names: copy-file
;; Also: cp; duplicate a file; copy and overwrite the destination; shutil.copy; fix File already exists
;; The t allows an existing copy to be overwritten.
(let* ((file (make-temp-file "config" nil nil "debug=1"))
       (copy (concat file ".bak")))
  (copy-file file copy t)
  (prog1 (mapcar #'file-exists-p (list file copy))
    (delete-file file)
    (delete-file copy)))
;; ⇒ (t t)

;;;;; Rename or move a file
;; Names: rename-file
;; Also: mv; move a file to another directory; os.rename; change the name of a file on disk
;; To move a file into a directory, end the directory's name with a slash.
;; An existing target is an error, unless a third argument is t.
(let* ((dir (make-temp-file "mail" t))
       (file (expand-file-name "invoice.txt" dir))
       (archive (expand-file-name "archive/" dir)))
  (make-empty-file file)
  (make-directory archive)
  (rename-file file archive)
  (prog1 (list (file-exists-p file) (directory-files archive nil "txt"))
    (delete-directory dir t)))
;; ⇒ (nil ("invoice.txt"))

;;;;; Rename many files at once
;; Names: rename-file directory-files
;; Also: bulk rename; change the extension of every file in a folder; batch move by pattern
;; It stops with an error rather than overwrite a file.
(let ((dir (make-temp-file "photos" t)))
  (dolist (name '("cat.jpeg" "dog.jpeg" "list.txt"))
    (make-empty-file (expand-file-name name dir)))
  (dolist (file (directory-files dir t "\\.jpeg\\'"))
    (rename-file file (concat (file-name-sans-extension file) ".jpg")))
  (prog1 (directory-files dir nil directory-files-no-dot-files-regexp)
    (delete-directory dir t)))
;; ⇒ ("cat.jpg" "dog.jpg" "list.txt")

;;;;; Delete a file
;; Names: delete-file
;; Also: remove a file from disk; rm; unlink; os.remove
;; It is no error if the file is already gone.
(let ((file (make-temp-file "cache")))
  (delete-file file)
  (file-exists-p file))
;; ⇒ nil

;;;;; Delete the files that are older than a week
;; Names: delete-file file-attribute-modification-time
;; Also: purge stale backups or logs; find -mtime; age of a file in days
(defun my-delete-old-files (dir days)
  "Delete the plain files in DIR that have not changed for DAYS days."
  (let ((limit (time-subtract nil (days-to-time days))))
    (dolist (file (directory-files dir t))
      (when (and (file-regular-p file)
                 (time-less-p (file-attribute-modification-time
                               (file-attributes file))
                              limit))
        (delete-file file)))))
(let ((dir (make-temp-file "logs" t)))
  (dolist (name '("new.log" "old.log"))
    (make-empty-file (expand-file-name name dir)))
  (set-file-times (expand-file-name "old.log" dir) 0)
  (my-delete-old-files dir 7)
  (prog1 (directory-files dir nil "\\.log\\'")
    (delete-directory dir t)))
;; ⇒ ("new.log")

;;;;; Move a file to the trash
;; Names: move-file-to-trash
;; Also: recycle bin; delete so that it can be recovered; safe removal
;; This uses the system's trash, unless `trash-directory' names another
;; place, as here. That is ignored where `system-move-file-to-trash' is
;; defined, as on Windows and macOS. For Dired and other commands, set
;; `delete-by-moving-to-trash'.
(let* ((dir (make-temp-file "desk" t))
       (file (expand-file-name "draft.txt" dir))
       (trash-directory (expand-file-name "trash" dir)))
  (make-empty-file file)
  (move-file-to-trash file)
  (prog1 (list (file-exists-p file)
               (directory-files trash-directory nil "\\.txt\\'"))
    (delete-directory dir t)))
;; ⇒ (nil ("draft.txt"))
