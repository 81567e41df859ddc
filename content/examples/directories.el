;;; Directories and projects
;; List, create and search directories, find the project that a file
;; belongs to, and work with Dired.

;;;; Listing

;;;;; List the files in a directory
;; Names: directory-files
;; Also: ls; listdir; contents of a folder without the dot entries; readdir
;; Without the regexp, the list would include "." and "..".
(let ((dir (make-temp-file "notes" t)))
  (dolist (name '("todo.org" "ideas.txt"))
    (make-empty-file (expand-file-name name dir)))
  (prog1 (directory-files dir nil directory-files-no-dot-files-regexp)
    (delete-directory dir t)))
;; ⇒ ("ideas.txt" "todo.org")

;;;;; List the files with a given extension
;; Names: directory-files
;; Also: filter a folder by suffix; all org files in a directory; get every .txt in a folder
;; The pattern is a regexp, not a glob. Pass t as the second argument to
;; get absolute names.
(let ((dir (make-temp-file "lisp" t)))
  (dolist (name '("init.el" "init.elc" "keys.el"))
    (make-empty-file (expand-file-name name dir)))
  (prog1 (directory-files dir nil "\\.el\\'")
    (delete-directory dir t)))
;; ⇒ ("init.el" "keys.el")

;;;;; Find files in all subdirectories
;; Names: directory-files-recursively
;; Also: walk a directory tree; search for files recursively by name; os.walk; like the find command
(let ((dir (make-temp-file "app" t)))
  (dolist (name '("main.c" "lib/util.c" "lib/util.h"))
    (make-empty-file (expand-file-name name dir) t))
  (prog1 (mapcar (lambda (file) (file-relative-name file dir))
                 (directory-files-recursively dir "\\.c\\'"))
    (delete-directory dir t)))
;; ⇒ ("lib/util.c" "main.c")

;;;;; Skip some directories in a recursive search
;; Names: directory-files-recursively
;; Also: exclude node_modules or .git; prune a directory walk; ignore a subfolder while traversing
(let ((dir (make-temp-file "app" t)))
  (dolist (name '("src/app.js" "node_modules/lib.js"))
    (make-empty-file (expand-file-name name dir) t))
  (prog1 (mapcar #'file-name-nondirectory
                 (directory-files-recursively
                  dir "\\.js\\'" nil
                  (lambda (subdir)
                    (not (string-suffix-p "/node_modules" subdir)))))
    (delete-directory dir t)))
;; ⇒ ("app.js")

;;;;; List the files that match a wildcard
;; Names: file-expand-wildcards
;; Also: glob; expand a shell pattern into file names; all files like *.log
(let ((dir (make-temp-file "logs" t)))
  (dolist (name '("jan.log" "index.txt"))
    (make-empty-file (expand-file-name name dir)))
  (prog1 (mapcar #'file-name-nondirectory
                 (file-expand-wildcards (expand-file-name "*.log" dir)))
    (delete-directory dir t)))
;; ⇒ ("jan.log")

;;;;; List only the subdirectories
;; Names: file-directory-p directory-files
;; Also: folders inside a folder; filter out plain files; immediate child directories
;; The t asks for absolute names. A relative one would be tested in
;; `default-directory', not in DIR.
(require 'seq)
(defun my-subdirectories (dir)
  "Return the absolute names of the directories in DIR."
  (seq-filter #'file-directory-p
              (directory-files dir t directory-files-no-dot-files-regexp)))
(let ((dir (make-temp-file "app" t)))
  (dolist (name '("src/main.c" "tests/run.sh" "README"))
    (make-empty-file (expand-file-name name dir) t))
  (prog1 (mapcar #'file-name-nondirectory (my-subdirectories dir))
    (delete-directory dir t)))
;; ⇒ ("src" "tests")

;;;;; Find the newest file in a directory
;; Names: file-newer-than-file-p directory-files
;; Also: sort files by modification time; most recently changed file; latest download or screenshot; ls -t
;; The t asks for absolute names, which the comparison needs.
(defun my-newest-file (dir regexp)
  "Return the file in DIR that matches REGEXP and changed last, or nil."
  (car (sort (directory-files dir t regexp) #'file-newer-than-file-p)))
(let ((dir (make-temp-file "shots" t)))
  (dolist (name '("before.png" "today.png"))
    (make-empty-file (expand-file-name name dir)))
  (set-file-times (expand-file-name "before.png" dir)
                  (time-subtract nil 3600))
  (prog1 (file-name-nondirectory (my-newest-file dir "\\.png\\'"))
    (delete-directory dir t)))
;; ⇒ "today.png"

;;;;; Add up the sizes of the files in a directory
;; Names: directory-files-recursively file-attribute-size
;; Also: du; total bytes of a folder; how big is a directory tree
(defun my-directory-size (dir)
  "Return the total size in bytes of the files under DIR."
  (let ((total 0))
    (dolist (file (directory-files-recursively dir "") total)
      (setq total (+ total (file-attribute-size (file-attributes file)))))))
(let ((dir (make-temp-file "site" t)))
  (make-directory (expand-file-name "css" dir))
  (write-region "<p>Hi" nil (expand-file-name "index.html" dir))
  (write-region "p {}" nil (expand-file-name "css/site.css" dir))
  (prog1 (my-directory-size dir)
    (delete-directory dir t)))
;; ⇒ 9

;;;;; Find the files that contain some text
;; Names: directory-files-recursively insert-file-contents
;; Also: grep -rl from Lisp; search the contents of every file in a folder; which notes mention a word
(require 'seq)
(defun my-file-contains-p (file text)
  "Return non-nil if TEXT is in FILE.  Case matters."
  (with-temp-buffer
    (insert-file-contents file)
    (let ((case-fold-search nil))
      (search-forward text nil t))))
(let ((dir (make-temp-file "notes" t)))
  (write-region "TODO: call Ada" nil (expand-file-name "work.org" dir))
  (write-region "Joined Mastodon" nil (expand-file-name "home.org" dir))
  (prog1 (mapcar #'file-name-nondirectory
                 (seq-filter (lambda (f) (my-file-contains-p f "TODO"))
                             (directory-files-recursively dir "\\.org\\'")))
    (delete-directory dir t)))
;; ⇒ ("work.org")

;;;;; Look for a file in several directories
;; Names: locate-file
;; Also: search a list of folders for a name; first match on a search path; try several extensions
;; The value is the absolute name of the first match, or nil.
(let* ((dir (make-temp-file "conf" t))
       (path (list (expand-file-name "user" dir)
                   (expand-file-name "system" dir))))
  (make-empty-file (expand-file-name "system/app.yaml" dir) t)
  (prog1 (file-relative-name (locate-file "app" path '(".yml" ".yaml")) dir)
    (delete-directory dir t)))
;; ⇒ "system/app.yaml"

;;;;; List the files that start with a prefix
;; Names: file-name-all-completions
;; Also: complete a partial file name; candidates for a path; what TAB would offer in a folder
;; Directories come with a final slash. The order is not defined.
(let ((dir (make-temp-file "app" t)))
  (dolist (name '("tests/run.sh" "template.html" "main.c"))
    (make-empty-file (expand-file-name name dir) t))
  (prog1 (sort (file-name-all-completions "te" dir) #'string<)
    (delete-directory dir t)))
;; ⇒ ("template.html" "tests/")

;;;; Creating, testing and deleting

;;;;; Create a directory if it does not exist
;; Names: make-directory
;; Also: mkdir -p; create nested folders with their parents; makedirs; ensure that a folder is there; write a file whose directory does not exist yet; fix Opening output file: No such file or directory; create the parent folders before saving; ensure the output path exists
;; With t it also creates the parents, and accepts a directory that is
;; already there. Writing a file never creates its directory, so do this
;; first.
(let* ((root (make-temp-file "blog" t))
       (dir (expand-file-name "posts/2024" root)))
  (make-directory dir t)
  (prog1 (file-directory-p dir)
    (delete-directory root t)))
;; ⇒ t

;;;;; Check whether a directory exists
;; Names: file-directory-p file-accessible-directory-p
;; Introduces: file-directory-p
;; Also: isdir; is this path a folder that I can enter; test -d
;; The second function also checks that you may open files in it.
(list (file-directory-p temporary-file-directory)
      (file-accessible-directory-p "/no/such/directory"))
;; ⇒ (t nil)

;;;;; Check whether a directory is empty
;; Names: directory-empty-p
;; Also: does a folder have any files; test for an empty folder; nothing inside a directory
(let* ((dir (make-temp-file "inbox" t))
       (before (directory-empty-p dir)))
  (make-empty-file (expand-file-name ".hidden" dir))
  (prog1 (list before (directory-empty-p dir))
    (delete-directory dir t)))
;; ⇒ (t nil)

;;;;; Delete a directory with everything in it
;; Names: delete-directory
;; Also: rm -rf; remove a folder recursively; clean up a temporary directory; rmtree; fix Directory not empty
;; The t makes it recursive. Nothing is asked, and nothing goes to the
;; trash.
(let ((dir (make-temp-file "build" t)))
  (make-empty-file (expand-file-name "main.o" dir))
  (delete-directory dir t)
  (file-exists-p dir))
;; ⇒ nil

;;;;; Copy a directory with everything in it
;; Names: copy-directory
;; Also: cp -r; duplicate a folder recursively; copytree; back up a whole folder
;; The last t copies the contents. Without it, a destination that ends in a
;; slash gets the directory itself, as live/draft.
(let ((dir (make-temp-file "site" t)))
  (make-empty-file (expand-file-name "draft/css/site.css" dir) t)
  (copy-directory (expand-file-name "draft" dir)
                  (expand-file-name "live/" dir) nil t t)
  (prog1 (mapcar (lambda (file) (file-relative-name file dir))
                 (directory-files-recursively dir ""))
    (delete-directory dir t)))
;; ⇒ ("draft/css/site.css" "live/css/site.css")

;;;;; Check whether a file is inside a directory
;; Names: file-in-directory-p
;; Also: is a path under a folder; does a file belong to this tree; is one path a descendant of another
;; The directory must exist. Unlike a comparison of prefixes, this sees
;; through ".." and symbolic links.
(let ((dir (make-temp-file "www" t)))
  (prog1 (list (file-in-directory-p (concat dir "/css/site.css") dir)
               (file-in-directory-p (concat dir "/../secret") dir))
    (delete-directory dir)))
;; ⇒ (t nil)

;;;;; Change the working directory
;; Names: cd
;; Also: chdir; set the current directory of a buffer; pwd; getcwd
;; Each buffer has its own `default-directory'. For a temporary change,
;; bind that variable with `let'.
(with-temp-buffer
  (cd "/")
  default-directory)
;; ⇒ "/"

;;;; Projects and version control

;;;;; Search upward for a file that marks the project root
;; Names: locate-dominating-file
;; Also: find the nearest parent directory with a Makefile or .git; look up the tree for a file; walk up until a config file is found
(let* ((root (make-temp-file "app" t))
       (file (expand-file-name "src/ui/menu.c" root)))
  (make-empty-file file t)
  (make-empty-file (expand-file-name "Makefile" root))
  (prog1 (file-relative-name file (locate-dominating-file file "Makefile"))
    (delete-directory root t)))
;; ⇒ "src/ui/menu.c"

;;;;; Get the root of the current project
;; Names: project-current project-root
;; Also: top directory of the repository; project.el root folder; base path of the workspace; git toplevel
;; `project-current' returns nil outside a project. With the argument t it
;; asks for one.
(require 'project)
(require 'subr-x)
(defun my-project-root ()
  "Return the root of the current project, or nil outside one."
  (when-let* ((project (project-current)))
    (project-root project)))
(let* ((root (make-temp-file "app" t))
       (default-directory (expand-file-name "src/ui/" root)))
  (make-directory default-directory t)
  (make-directory (expand-file-name ".git" root))
  (prog1 (file-relative-name (my-project-root))
    (delete-directory root t)))
;; ⇒ "../../"

;;;;; Find out which version control system tracks a file
;; Names: vc-backend vc-call-backend
;; Also: is this file in Git; get the root of the repository; detect Mercurial or Subversion
;; The value is nil for a file that has not been added to the repository.
(require 'subr-x)
(require 'vc)
(defun my-repository (file)
  "Return the backend and the root of FILE's repository, or nil."
  (when-let* ((backend (vc-backend (expand-file-name file))))
    (list backend (vc-call-backend backend 'root file))))
(let* ((dir (make-temp-file "repo" t))
       (default-directory (file-name-as-directory dir)))
  (mapc #'make-empty-file '("added.c" "new.c"))
  (process-lines "git" "init")
  (process-lines "git" "add" "added.c")
  (prog1 (list (car (my-repository "added.c")) (my-repository "new.c"))
    (delete-directory dir t)))
;; ⇒ (Git nil)

;;;; Dired

;;;;; Open a directory in Dired
;; Names: dired
;; Also: show a folder in the file manager; browse a directory from Lisp; file explorer inside Emacs
(let ((dir (make-temp-file "photos" t)))
  (make-empty-file (expand-file-name "cat.png" dir))
  (dired dir)
  (prog1 (list major-mode (file-equal-p default-directory dir))
    (kill-buffer)
    (delete-directory dir t)))
;; ⇒ (dired-mode t)

;;;;; Show the current file in Dired
;; Names: dired-jump
;; Also: reveal a file in its folder; open the directory of this buffer; locate what I am editing in the file explorer
;; Since: 28.1
;; C-x C-j runs the same command. The t uses another window.
(let* ((dir (make-temp-file "photos" t))
       (file (expand-file-name "list.txt" dir)))
  (make-empty-file file)
  (save-window-excursion
    (find-file file)
    (dired-jump t)
    (prog1 (buffer-substring-no-properties (point) (line-end-position))
      (kill-buffer)
      (kill-buffer (find-buffer-visiting file))
      (delete-directory dir t))))
;; ⇒ "list.txt"

;;;;; Get the marked files in Dired
;; Names: dired-get-marked-files
;; Also: act on the selected files; loop over Dired marks; batch operation on chosen files in the file manager
;; When nothing is marked, the list holds the file at point. Without an
;; argument the names are absolute.
(require 'dired)
(let ((dir (make-temp-file "photos" t)))
  (dolist (name '("cat.png" "dog.png" "list.txt"))
    (make-empty-file (expand-file-name name dir)))
  (with-current-buffer (dired-noselect dir)
    (dired-mark-files-regexp "\\.png\\'")
    (prog1 (dired-get-marked-files 'no-dir)
      (kill-buffer)
      (delete-directory dir t))))
;; ⇒ ("cat.png" "dog.png")

;;;;; Get the file on the current line in Dired
;; Names: dired-get-filename dired-goto-file
;; Also: name of the file under the cursor in Dired; move to a file in a listing; path of the entry at point in the file manager
;; Without an argument the name is absolute. On a line with no file it
;; signals an error, unless the second argument is t.
(require 'dired)
(let* ((dir (make-temp-file "photos" t))
       (file (expand-file-name "cat.png" dir)))
  (make-empty-file file)
  (with-current-buffer (dired-noselect dir)
    (dired-goto-file file)
    (prog1 (dired-get-filename 'no-dir)
      (kill-buffer)
      (delete-directory dir t))))
;; ⇒ "cat.png"

;;;;; Move to the file name on a Dired line
;; Names: dired-move-to-filename
;; Also: put point on the name in Dired; skip the permissions and date in a listing; column where the entry's name starts
(require 'dired)
(let* ((dir (make-temp-file "photos" t))
       (file (expand-file-name "cat.png" dir)))
  (make-empty-file file)
  (with-current-buffer (dired-noselect dir)
    (dired-goto-file file)
    (beginning-of-line)
    (dired-move-to-filename)
    (prog1 (buffer-substring-no-properties (point) (line-end-position))
      (kill-buffer)
      (delete-directory dir t))))
;; ⇒ "cat.png"

;;;;; Create a file in the directory at point in Dired
;; Names: dired-current-directory
;; Also: which subdirectory is the cursor in; new file from Dired; add a document from the file manager
;; In an inserted subdirectory, this differs from `default-directory'. The
;; file is created when you save the buffer.
(require 'dired)
(defun my-dired-new-file (name)
  "Visit a file called NAME in the directory that point is in."
  (interactive "sFile name: ")
  (find-file (expand-file-name name (dired-current-directory))))
