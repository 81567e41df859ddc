;;; File names
;; Take paths apart and put them together. Most of these functions work on
;; the string alone, so the file need not exist.

;;;; Parts of a name

;;;;; Get the file name from a path
;; Names: file-name-nondirectory
;; Also: basename; strip the directory from a path; last component of a path
(file-name-nondirectory "/srv/www/index.html")
;; ⇒ "index.html"

;;;;; Get the directory part of a path
;; Names: file-name-directory
;; Also: dirname; folder that contains a file; drop the last part of a path
;; A name without a slash has no directory part.
(list (file-name-directory "/srv/www/index.html")
      (file-name-directory "index.html"))
;; ⇒ ("/srv/www/" nil)

;;;;; Get the extension of a file
;; Names: file-name-extension
;; Also: file suffix; check the file type by its ending; splitext; is this a .txt or a .pdf
(mapcar #'file-name-extension '("photo.jpeg" "site.tar.gz" ".bashrc"))
;; ⇒ ("jpeg" "gz" nil)

;;;;; Remove the extension from a path
;; Names: file-name-sans-extension
;; Also: strip the suffix of a file name; path without extension; chop off .txt
(file-name-sans-extension "/srv/docs/report.pdf")
;; ⇒ "/srv/docs/report"

;;;;; Get a file's name without directory or extension
;; Names: file-name-base
;; Also: stem of a file name; bare name of a file; basename without the suffix
(file-name-base "/srv/docs/report.pdf")
;; ⇒ "report"

;;;;; Change the extension of a file name
;; Names: file-name-with-extension
;; Also: replace the suffix; derive the output file name from the input; with_suffix; turn .org into .html
(file-name-with-extension "notes/plan.org" "html")
;; ⇒ "notes/plan.html"

;;;;; Get the parent of a directory
;; Names: file-name-directory directory-file-name
;; Also: go up one level; containing folder of a folder; cd ..; dirname of a folder
;; With its final slash, a directory would be its own directory part. Since
;; Emacs 29, `file-name-parent-directory' does both steps.
(file-name-directory (directory-file-name "/srv/www/images/"))
;; ⇒ "/srv/www/"

;;;;; Get the last directory name in a path
;; Names: directory-file-name file-name-nondirectory
;; Also: name of the current folder; basename of a directory; file-name-nondirectory returns an empty string
(file-name-nondirectory (directory-file-name "/srv/www/images/"))
;; ⇒ "images"

;;;;; Split a path into its components
;; Names: file-name-split
;; Also: list the segments of a path; explode a file name at the slashes; Path.parts
(file-name-split "src/ui/menu.el")
;; ⇒ ("src" "ui" "menu.el")

;;;; Building a name

;;;;; Join a directory and a file name
;; Names: expand-file-name
;; Also: build a path; os.path.join; make a relative path absolute; abspath
;; The directory comes second, and needs no final slash. It is ignored if
;; the name starts with a slash or a tilde. Without it, `default-directory'
;; is used.
(expand-file-name "index.html" "/srv/www")
;; ⇒ "/srv/www/index.html"

;;;;; Normalize a path with dots in it
;; Names: expand-file-name
;; Also: resolve .. in a file name; clean up double slashes; normpath; simplify a path
(expand-file-name "../logs/./access.log" "/srv/www/")
;; ⇒ "/srv/logs/access.log"

;;;;; Expand a tilde to the home directory
;; Names: expand-file-name
;; Also: get the user's home folder; expanduser; a program says no such file for a path with ~
;; Emacs's own file functions understand a tilde. A program that you start
;; without a shell does not, so expand its arguments. HOME is set here only
;; to get the same result everywhere.
(let ((process-environment (cons "HOME=/home/ada" process-environment)))
  (expand-file-name "~/notes/todo.org"))
;; ⇒ "/home/ada/notes/todo.org"

;;;;; Join several path components
;; Names: file-name-concat
;; Also: concatenate directories with slashes; build a relative path; combine folder names without making them absolute
(file-name-concat "src" "ui/" "menu.el")
;; ⇒ "src/ui/menu.el"

;;;;; Add a trailing slash to a directory
;; Names: file-name-as-directory
;; Also: make sure a path ends in a slash; turn a file name into a directory name; append a separator to a folder only if missing
(mapcar #'file-name-as-directory '("/srv/www" "/srv/www/"))
;; ⇒ ("/srv/www/" "/srv/www/")

;;;;; Remove the trailing slash from a directory
;; Names: directory-file-name
;; Introduces: directory-file-name
;; Also: strip the final slash of a path; directory as a file name; rstrip a separator from a folder
(mapcar #'directory-file-name '("/srv/www/" "/"))
;; ⇒ ("/srv/www" "/")

;;;;; Make a path relative to a directory
;; Names: file-relative-name
;; Also: relpath; file name relative to the project root; remove a folder prefix from a path
(list (file-relative-name "/srv/www/css/site.css" "/srv/www/")
      (file-relative-name "/srv/logs/error.log" "/srv/www/"))
;; ⇒ ("css/site.css" "../logs/error.log")

;;;;; Shorten the home directory to a tilde
;; Names: abbreviate-file-name
;; Also: display a path with ~; opposite of expanding a file name; compact a long path for the user
(abbreviate-file-name (expand-file-name "~/notes/todo.org"))
;; ⇒ "~/notes/todo.org"

;;;;; Expand environment variables in a path
;; Names: substitute-in-file-name
;; Also: replace $HOME in a file name; expandvars; substitute shell variables in a folder name
;; `expand-file-name' expands a tilde, but leaves variables alone.
(let ((process-environment (cons "SITE=/srv/www" process-environment)))
  (substitute-in-file-name "$SITE/index.html"))
;; ⇒ "/srv/www/index.html"

;;;;; Name a file in the Emacs configuration directory
;; Names: locate-user-emacs-file
;; Also: path inside .emacs.d; where a package should keep its data; location of the config folder; user-emacs-directory
(locate-user-emacs-file "my-scores.eld")
;; ⇒ "~/.emacs.d/my-scores.eld"

;;;;; Find a file next to the Lisp file being loaded
;; Names: load-file-name
;; Also: directory of the current script; __FILE__; path relative to my package; locate bundled data files
;; `load-file-name' is set only during loading, so keep what you need in a
;; variable. Here the `defconst' is written to a file, and that is loaded.
(defvar my-templates)
(let* ((dir (make-temp-file "my-package" t))
       (file (expand-file-name "my-package.el" dir)))
  (with-temp-file file
    (prin1 '(defconst my-templates
              (expand-file-name "templates/"
                                (file-name-directory load-file-name)))
           (current-buffer)))
  (load file nil t)
  (delete-directory dir t)
  (file-relative-name my-templates dir))
;; ⇒ "templates/"

;;;;; Turn a title into a safe file name
;; Names: replace-regexp-in-string
;; Also: sanitize a file name; characters that Windows forbids in names; remove slashes and colons from user input
;; This replaces the characters that some system forbids.
;; `convert-standard-filename' does not: on GNU/Linux and macOS it changes
;; nothing.
(replace-regexp-in-string "[/\\:*?\"<>|[:cntrl:]]+" "_"
                          "Q1/Q2: what next?.txt")
;; ⇒ "Q1_Q2_ what next_.txt"

;;;;; Find a file name that is not taken
;; Names: file-name-sans-extension file-exists-p
;; Also: add a number to avoid overwriting; unique name for a download; next free numbered file
(defun my-unused-name (file)
  "Return FILE, or else the first numbered variant that does not exist."
  (let ((name file)
        (count 1))
    (while (file-exists-p name)
      (setq count (1+ count)
            name (format "%s-%d%s" (file-name-sans-extension file) count
                         (file-name-extension file t))))
    name))
(let ((dir (make-temp-file "shots" t)))
  (dolist (name '("shot.png" "shot-2.png"))
    (make-empty-file (expand-file-name name dir)))
  (prog1 (file-name-nondirectory
          (my-unused-name (expand-file-name "shot.png" dir)))
    (delete-directory dir t)))
;; ⇒ "shot-3.png"

;;;; Testing a name

;;;;; Check whether a path is absolute
;; Names: file-name-absolute-p
;; Also: is a file name relative; isabs; does a name start at the root
(mapcar #'file-name-absolute-p '("/etc/hosts" "~/notes" "src/main.c"))
;; ⇒ (t t nil)

;;;;; Check whether a path ends in a slash
;; Names: directory-name-p
;; Also: does a name look like a directory; test for a trailing separator; directory name versus file name
(mapcar #'directory-name-p '("/etc/" "/etc"))
;; ⇒ (t nil)

;;;;; Check whether a file is remote
;; Names: file-remote-p
;; Also: detect a Tramp path; get the host of an ssh file name; skip slow work on network files
;; This opens no connection.
(list (file-remote-p "/etc/hosts")
      (file-remote-p "/ssh:ada@example.org:/etc/hosts" 'host))
;; ⇒ (nil "example.org")

;;;;; Strip the Tramp prefix from a file name
;; Names: file-local-name
;; Also: local part of a remote path; path as the remote machine sees it; remove /ssh:host: from a name
(file-local-name "/ssh:ada@example.org:/var/log/syslog")
;; ⇒ "/var/log/syslog"

;;;;; Leave backup files out of a list
;; Names: backup-file-name-p
;; Also: recognize names that end in a tilde; ignore backups; filter out Emacs's ~ copies
(require 'seq)
(seq-remove #'backup-file-name-p '("init.el" "init.el~" "todo.org.~3~"))
;; ⇒ ("init.el")

;;;;; Pick the image files from a list of names
;; Names: image-file-name-regexp
;; Also: is this file a picture; match image extensions; filter photos by suffix
(require 'seq)
(seq-filter (lambda (name) (string-match-p (image-file-name-regexp) name))
            '("logo.png" "README.md" "team.JPG"))
;; ⇒ ("logo.png" "team.JPG")

;;;;; Match a file name against a glob pattern
;; Names: wildcard-to-regexp
;; Also: fnmatch; convert a shell wildcard to a regular expression; test a name with * and ?
;; Bind `case-fold-search', or the match may ignore case.
(let ((regexp (wildcard-to-regexp "test-*.el"))
      (case-fold-search nil))
  (list (string-match-p regexp "test-parser.el")
        (string-match-p regexp "test-parser.elc")))
;; ⇒ (0 nil)

;;;;; Get the file name at point
;; Names: thing-at-point
;; Also: path under the cursor; extract a path from the text around point; which file does this text name
;; The file need not exist. The name ends at a space.
(with-temp-buffer
  (insert "See ~/notes/todo.org for more")
  (search-backward "todo")
  (thing-at-point 'filename t))
;; ⇒ "~/notes/todo.org"

;;;;; Bind a key to open the file or URL under the cursor
;; Names: find-file-at-point
;; Also: like gf in Vim; follow a path in the text; visit the include or link at point
;; The command prompts with its guess filled in, and RET accepts it.
(keymap-global-set "C-c o" #'find-file-at-point)
