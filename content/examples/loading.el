;;; Loading and compiling
;; Libraries and features, autoloads, the byte compiler, and code that must
;; run in several releases.

;;;; Libraries

;;;;; Load a library once
;; Names: require
;; Also: import a module; use a package from Lisp; require versus load
;; The function is void until its library is loaded. A second `require' of
;; the same library does nothing.
(require 'color)
(color-rgb-to-hsl 1.0 0.0 0.0)
;; ⇒ (0.0 1.0 0.5)

;;;;; Load a library only if it is installed
;; Names: require
;; Also: optional dependency; require without an error; try to import a module
;; The t is NOERROR. It covers a missing file, but not an error inside one.
(list (require 'ring nil t) (require 'my-missing-package nil t))
;; ⇒ (ring nil)

;;;;; Make a file available to require
;; Names: provide featurep
;; Also: export a module; check whether a library is loaded; required feature was not provided
;; Put the `provide' at the end of the file, here my-notes.el.
(provide 'my-notes)
(list (featurep 'my-notes) (featurep 'my-calendar))
;; ⇒ (t nil)

;;;;; Load your own libraries from a directory
;; Names: load-path add-to-list
;; Also: add a folder to the load path; cannot open load file; install a Lisp file by hand; module search path
;; Name the directory, not the file. Its subdirectories are not searched.
(add-to-list 'load-path (expand-file-name "lisp" user-emacs-directory))
(file-relative-name (car load-path) user-emacs-directory)
;; ⇒ "lisp"

;;;;; Add every subdirectory to the load path
;; Names: normal-top-level-add-subdirs-to-load-path
;; Also: recursive load-path; folder of cloned packages; search nested directories for libraries
;; It adds the directories below `default-directory', but not that one
;; itself.
(defun my-add-subdirectories (root)
  (let ((default-directory (file-name-as-directory root)))
    (normal-top-level-add-subdirs-to-load-path)))
;; Try it on a copy of `load-path'.
(let ((root (make-temp-file "site" t)) (load-path (list "/usr/lisp")))
  (make-directory (expand-file-name "notes/extras" root) t)
  (my-add-subdirectories root)
  (delete-directory root t)
  (mapcar #'file-name-nondirectory load-path))
;; ⇒ ("lisp" "notes" "extras")

;;;;; Load a Lisp file by its file name
;; Names: load-file
;; Also: evaluate a file; include another file; source a script; reload my init file without restarting
;; Unlike `require', this evaluates the file again on every call.
(defvar my-city nil)
(let ((file (make-temp-file "settings" nil ".el"
                            ";; -*- lexical-binding: t -*-
(setq my-city \"Oslo\")")))
  (unwind-protect
      (load-file file)
    (delete-file file))
  my-city)
;; ⇒ "Oslo"

;;;;; Load all the Lisp files in a directory
;; Names: load directory-files
;; Also: source a folder of config files; modular init; conf.d
;; The files load in alphabetical order. The regexp leaves out lock files,
;; whose names start with a dot.
(defun my-load-directory (directory)
  (dolist (file (directory-files directory t "\\`[^.].*\\.el\\'"))
    (load (file-name-sans-extension file) nil 'nomessage)))
(defvar my-steps nil)
(let ((directory (make-temp-file "config" t)) (my-steps nil))
  (dolist (name '("keys" "faces"))
    (with-temp-file (expand-file-name (concat name ".el") directory)
      (insert (format "(push %S my-steps)" name))))
  (my-load-directory directory)
  (delete-directory directory t)
  (reverse my-steps))
;; ⇒ ("faces" "keys")

;;;;; Evaluate the code in a buffer
;; Names: eval-buffer
;; Also: run the current Lisp file; apply my changes without restarting; execute unsaved code
(defvar my-width nil)
(with-temp-buffer
  (insert ";; -*- lexical-binding: t -*-\n"
          "(setq my-width 40)\n"
          "(setq my-width (* 2 my-width))\n")
  (eval-buffer))
my-width
;; ⇒ 80

;;;;; Load a file if it exists
;; Names: load
;; Introduces: load
;; Also: optional local configuration; split an init file; load quietly
;; Without a suffix, `load' tries .elc and then .el. It returns nil here
;; because there is no such file.
(load (locate-user-emacs-file "my-local-settings") 'noerror 'nomessage)
;; ⇒ nil

;;;;; Run code after a library loads
;; Names: with-eval-after-load
;; Also: configure a package lazily; defer settings until loaded; void variable in the init file; eval-after-load versus a hook
;; The body runs when the library is loaded, or at once if it has been. A
;; mode hook would run again in each buffer.
(with-eval-after-load 'grep
  (add-to-list 'grep-find-ignored-directories "node_modules"))
(require 'grep)                         ; M-x rgrep does this.
(car (member "node_modules" grep-find-ignored-directories))
;; ⇒ "node_modules"

;;;;; Load a library when its function is first called
;; Names: autoload autoloadp
;; Also: lazy loading; is a function still an autoload; speed up startup by deferring a require
(autoload 'my-notes-open "my-notes" "Open the notes file." t)
(list (commandp 'my-notes-open)
      (autoloadp (symbol-function 'my-notes-open)))
;; ⇒ (t t)

;;;;; Find the file of a library
;; Names: locate-library
;; Also: where is a package installed; is a library on the load path; check that a module is available without loading it
(list (file-name-base (locate-library "ring"))
      (locate-library "my-missing-package"))
;; ⇒ ("ring" nil)

;;;;; Unload a library
;; Names: unload-feature
;; Also: remove a package's definitions; reload from scratch; undo a require
(require 'morse)
(let ((before (boundp 'morse-code)))
  (unload-feature 'morse)
  (list before (boundp 'morse-code)))
;; ⇒ (t nil)

;;;; Compiling

;;;;; Byte-compile a file
;; Names: byte-compile-file
;; Also: make an elc file; compile Lisp source; build bytecode for a library
(let* ((directory (make-temp-file "build" t))
       (file (expand-file-name "my-lib.el" directory)))
  (with-temp-file file
    (insert ";; -*- lexical-binding: t -*-\n(provide 'my-lib)\n"))
  (byte-compile-file file)
  (prog1 (directory-files directory nil "\\`my-")
    (delete-directory directory t)))
;; ⇒ ("my-lib.el" "my-lib.elc")

;;;;; Keep an old compiled file from hiding my changes
;; Names: load-prefer-newer
;; Also: source file newer than byte-compiled file; stale elc; edits have no effect after a restart
;; By default, `load' and `require' take the .elc file even if the .el file
;; is newer. Put this early in the init file.
(setq load-prefer-newer t)

;;;;; Byte-compile one function
;; Names: byte-compile byte-code-function-p
;; Also: speed up a function; is a function compiled; turn a defun into bytecode
(defun my-cube (n) (* n n n))
(let ((before (byte-code-function-p (symbol-function 'my-cube))))
  (byte-compile 'my-cube)
  (list before (byte-code-function-p (symbol-function 'my-cube))))
;; ⇒ (nil t)

;;;;; Compute a value at compile time
;; Names: eval-when-compile
;; Also: precompute a constant; constexpr; avoid work at load time
;; The compiled file holds only the result.
(defconst my-keyword-regexp
  (eval-when-compile (regexp-opt '("TODO" "DONE") 'words)))
(string-match-p my-keyword-regexp "a TODO item")
;; ⇒ 2

;;;;; Define a helper that a macro needs while compiling
;; Names: eval-and-compile
;; Also: function not defined at compile time; available both when compiling and loading; void-function during macro expansion
(eval-and-compile
  (defun my-option-symbol (name)
    (intern (concat "my-option-" name))))
(defmacro my-define-option (name value)
  `(defvar ,(my-option-symbol name) ,value))
(my-define-option "width" 80)
;; ⇒ my-option-width

;;;;; Tell the compiler about a function defined elsewhere
;; Names: declare-function
;; Also: function is not known to be defined; reference to free variable warning; forward declaration
;; A `defvar' without a value does the same for a variable. Neither loads
;; anything.
(declare-function my-db-query "my-db" (connection query))
(defvar my-db-connection)
(defun my-list-users ()
  (require 'my-db)
  (my-db-query my-db-connection "select name from users"))

;;;;; Silence a compiler warning
;; Names: with-suppressed-warnings with-no-warnings
;; Also: call an obsolete function quietly; suppress byte-compile warnings; ignore a deprecation notice
;; Prefer the first form: `with-no-warnings' hides every warning.
(defun my-old-width () 80)
(make-obsolete 'my-old-width 'window-width "2.0")
(list (with-suppressed-warnings ((obsolete my-old-width))
        (my-old-width))
      (with-no-warnings (my-old-width)))
;; ⇒ (80 80)

;;;;; Mark an argument as unused
;; Names: lambda
;; Also: unused lexical variable warning; underscore before a parameter; ignore a callback's argument
;; The compiler does not warn about a name that starts with an underscore.
(mapcar (lambda (_password) "****") '("hunter2" "swordfish"))
;; ⇒ ("****" "****")

;;;; Versions

;;;;; Check the version of Emacs
;; Names: version<= emacs-version
;; Also: run code only in a newer Emacs; minimum version; one init file for old and new releases
;; To learn whether one function exists, `fboundp' is more direct.
(if (version<= "26.1" emacs-version) "supported" "too old")
;; ⇒ "supported"

;;;;; Compare version numbers
;; Names: version<
;; Also: is one release newer; semantic version comparison; 1.10 sorts before 1.9
(list (version< "1.9" "1.10") (string< "1.9" "1.10"))
;; ⇒ (t nil)

;;;;; Parse a version string
;; Names: version-to-list version-list-<
;; Also: split a version into numbers; pre-release order; major and minor parts of a release
(let ((beta (version-to-list "2.0beta1")))
  (list beta (version-list-< beta '(2 0))))
;; ⇒ ((2 0 -2 1) t)
