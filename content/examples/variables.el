;;; Variables
;; Local, global and buffer-local variables, and the places that `setf' can
;; change.

;;;; Local variables

;;;;; Create local variables
;; Names: let
;; Also: declare a temporary variable; bind a name to a value; scope
(let ((width 80)
      (height 24))
  (* width height))
;; ⇒ 1920

;;;;; Define a local variable from an earlier one
;; Names: let*
;; Also: sequential bindings; let versus let*; void variable inside let
(let* ((file "notes.org")
       (base (file-name-base file)))
  (concat base ".html"))
;; ⇒ "notes.html"

;;;;; Assign a value to a variable
;; Names: setq
;; Also: set a variable; change a value; set several variables at once
(let ((width 80) (height 24))
  (setq width 132
        height (* 2 height))
  (list width height))
;; ⇒ (132 48)

;;;;; Change a setting temporarily
;; Names: let
;; Also: override a global variable for one call; dynamic binding; restore an option afterwards
;; The old value comes back even if the body signals an error.
(list (let ((case-fold-search t)) (string-match-p "todo" "TODO"))
      (let ((case-fold-search nil)) (string-match-p "todo" "TODO")))
;; ⇒ (0 nil)

;;;;; Swap two variables
;; Names: cl-rotatef
;; Introduces: cl-rotatef
;; Also: exchange values; swap without a temporary; put two numbers in order
(require 'cl-lib)
(let ((start 90) (end 10))
  (when (> start end)
    (cl-rotatef start end))
  (list start end))
;; ⇒ (10 90)

;;;;; Unpack a list into variables
;; Names: pcase-let
;; Introduces: pcase-let
;; Also: destructuring assignment; bind the parts of a pair; tuple unpacking
(pcase-let ((`(,year ,month ,day) '(2024 3 15))
            (`(,hour . ,minute) '(9 . 30)))
  (format "%d/%d/%d %d:%d" day month year hour minute))
;; ⇒ "15/3/2024 9:30"

;;;;; Unpack nested data in steps
;; Names: pcase-let*
;; Also: sequential destructuring; pattern that uses an earlier binding; take apart a list inside a list
(pcase-let* ((`(,name . ,size) '("main" 80 24))
             (`(,width ,height) size))
  (format "%s: %dx%d" name width height))
;; ⇒ "main: 80x24"

;;;;; Unpack a list with optional and keyword parts
;; Names: cl-destructuring-bind
;; Also: destructure a plist; bind like an argument list; extract options with defaults
(require 'cl-lib)
(cl-destructuring-bind (host &key (port 22) user)
    '("example.org" :user "ada")
  (format "%s@%s:%d" user host port))
;; ⇒ "ada@example.org:22"

;;;;; Unpack a vector into variables
;; Names: seq-let
;; Also: destructure any sequence; name the elements of an array; multiple assignment
(require 'seq)
(seq-let (red green blue) [255 128 0]
  (format "#%02x%02x%02x" red green blue))
;; ⇒ "#ff8000"

;;;; Global variables

;;;;; Define a global variable
;; Names: defvar
;; Also: declare a variable with a docstring; defvar versus setq; defvar does not change the value
;; `defvar' leaves alone a variable that already has a value.
(defvar my-retry-limit 3
  "How many times to retry a failed download.")
(setq my-retry-limit 5)
(defvar my-retry-limit 3)
my-retry-limit
;; ⇒ 5

;;;;; Define a constant
;; Names: defconst
;; Also: named constant; fixed value; read-only global
;; Nothing prevents a change: `defconst' only states the intent.
(defconst my-seconds-per-day (* 24 60 60)
  "The number of seconds in a day.")
(* 7 my-seconds-per-day)
;; ⇒ 604800

;;;;; Compute a value only when it is first needed
;; Names: with-memoization
;; Also: lazy initialization; cache in a variable; set only if nil
;; A value of nil is computed again each time.
(let ((host nil) (lookups 0))
  (dotimes (_ 3)
    (with-memoization host
      (setq lookups (1+ lookups))
      "example.org"))
  (list host lookups))
;; ⇒ ("example.org" 1)

;;;;; Keep a variable's value between sessions
;; Names: savehist-additional-variables savehist-mode
;; Also: persist data across restarts; remember a list after quitting; save minibuffer history
;; Turning the mode on restores the saved values, so do it in the init file.
(require 'savehist)
(defvar my-recent-queries nil)
(add-to-list 'savehist-additional-variables 'my-recent-queries)
(savehist-mode 1)

;;;;; Let a called function see your binding
;; Names: defvar
;; Also: dynamic versus lexical scope; special variable; let has no effect on another function
;; A variable defined with `defvar' is bound dynamically, even under lexical
;; binding.
(defvar my-indent 0)
(defun my-indented (text)
  (concat (make-string my-indent ?\s) text))
(let ((my-indent 4))
  (my-indented "item"))
;; ⇒ "    item"

;;;;; Check whether let will bind a variable dynamically
;; Names: special-variable-p
;; Also: is a variable special; was it declared with defvar
;; A `defvar' without a value does not count, though it makes the bindings
;; after it in its own file or scope dynamic.
(mapcar #'special-variable-p '(fill-column my-undeclared-width))
;; ⇒ (t nil)

;;;;; Bind a variable of a library that is not loaded yet
;; Names: dlet
;; Also: force a dynamic binding; let is ignored under lexical binding; unused lexical variable warning for an option
;; Until Emacs has seen a variable's `defvar', `let' makes a lexical
;; variable, which other functions cannot see. To `require' the library
;; first also works.
(defun my-export-depth () (bound-and-true-p my-export-max-depth))
(list (let ((my-export-max-depth 3)) (my-export-depth))
      (dlet ((my-export-max-depth 3)) (my-export-depth)))
;; ⇒ (nil 3)

;;;;; Check whether a variable is defined
;; Names: boundp
;; Also: does a variable exist; avoid a void-variable error; symbol's value as variable is void
(list (boundp 'fill-column) (boundp 'my-undefined-option))
;; ⇒ (t nil)

;;;;; Read a variable that may not be defined
;; Names: bound-and-true-p
;; Also: defined and non-nil; value or nil if unbound; use another package's setting if it is loaded
;; Unlike `boundp', it takes the name without a quote, and returns the
;; value.
(defvar my-theme-name "paper")
(list (bound-and-true-p my-theme-name) (bound-and-true-p my-missing-option))
;; ⇒ ("paper" nil)

;;;;; Get or set a variable whose name is in another variable
;; Names: symbol-value set
;; Also: indirect variable access; set versus setq; value of a symbol; toggle a variable by name
;; These do not see lexical variables.
(defvar my-verbose)
(defun my-toggle-option (option)
  (set option (not (symbol-value option))))
(setq my-verbose nil)
(my-toggle-option 'my-verbose)
my-verbose
;; ⇒ t

;;;;; Bind variables that are listed in an alist
;; Names: cl-progv
;; Also: let with computed names; apply a profile of settings temporarily; bindings known only at run time
;; The bindings are dynamic, and end with the body.
(require 'cl-lib)
(let ((settings '((print-length . 2) (float-output-format . "%.1f"))))
  (cl-progv (mapcar #'car settings) (mapcar #'cdr settings)
    (prin1-to-string '(3.14159 2.71828 1.41421))))
;; ⇒ "(3.1 2.7 ...)"

;;;;; Undefine a variable
;; Names: makunbound
;; Also: unset a variable; delete a global; make defvar take effect again
(defvar my-cache '(stale))
(makunbound 'my-cache)
(boundp 'my-cache)
;; ⇒ nil

;;;;; Run code when a variable changes
;; Names: add-variable-watcher remove-variable-watcher
;; Also: watch a variable; observer for a value; log every assignment
;; The watcher runs just before the change. To get a backtrace instead, use
;; M-x debug-on-variable-change.
(defvar my-level 1)
(let* (changes
       (watcher (lambda (_symbol new operation _where)
                  (push (list operation my-level new) changes))))
  (add-variable-watcher 'my-level watcher)
  (setq my-level (1+ my-level))
  (remove-variable-watcher 'my-level watcher)
  changes)
;; ⇒ ((set 1 2))

;;;;; Give a variable a second name
;; Names: defvaralias
;; Also: variable alias; two names for one setting; keep two options in sync
;; Make the alias before you define the variable.
(defvaralias 'my-bg 'my-background)
(defvar my-background "red")
(setq my-bg "blue")
my-background
;; ⇒ "blue"

;;;;; Rename a variable and keep the old name working
;; Names: define-obsolete-variable-alias
;; Also: deprecate an option's name; backward-compatible rename; migrate users' old settings
;; Put it before the `defvar', so that a value set under the old name is
;; kept.
(defvar my-dir "~/org/")                ; From a user's init file.
(define-obsolete-variable-alias 'my-dir 'my-notes-folder "2.0")
(defvar my-notes-folder "~/notes/")
my-notes-folder
;; ⇒ "~/org/"

;;;;; Mark a variable as obsolete
;; Names: make-obsolete-variable
;; Also: deprecate a variable; warn users of an old setting; retire an option
;; The compiler then warns about code that uses it.
(defvar my-use-curl nil)
(make-obsolete-variable 'my-use-curl "set `my-backend' instead." "2.0")

;;;; Buffer-local variables

;;;;; Set a variable in the current buffer only
;; Names: setq-local
;; Also: buffer-local value; per-buffer setting; change an option for this file alone
(list (with-temp-buffer
        (setq-local comment-start "// ")
        comment-start)
      (with-temp-buffer comment-start))
;; ⇒ ("// " nil)

;;;;; Define a variable that each buffer has its own copy of
;; Names: defvar-local
;; Also: per-buffer state; automatically buffer-local; store data with a buffer
(defvar-local my-edit-count 0
  "The number of edits in this buffer.")
(list (with-temp-buffer (setq my-edit-count 5) my-edit-count)
      (with-temp-buffer my-edit-count))
;; ⇒ (5 0)

;;;;; Set a variable's default for all buffers
;; Names: setq-default
;; Also: setq versus setq-default; my setting only affects one buffer; tab-width in the init file has no effect
;; Some variables, such as `tab-width' and `fill-column', become local when
;; set. A plain `setq' of those affects only the current buffer.
(defvar-local my-margin 0)
(setq-default my-margin 4)
(list (with-temp-buffer (setq my-margin 8) my-margin)
      (with-temp-buffer my-margin))
;; ⇒ (8 4)

;;;;; Get the global value of a buffer-local variable
;; Names: default-value
;; Also: default value of a variable; ignore the local binding; what other buffers see
(with-temp-buffer
  (setq fill-column 100)
  (list fill-column (default-value 'fill-column)))
;; ⇒ (100 70)

;;;;; Set the default of a variable whose name is computed
;; Names: set-default
;; Also: set a global value by symbol; set-default versus setq-default; apply one value to several settings
;; Unlike `setq-default', it evaluates the name.
(defvar-local my-left-margin 0)
(defvar-local my-right-margin 0)
(dolist (variable '(my-left-margin my-right-margin))
  (set-default variable 2))
(with-temp-buffer (list my-left-margin my-right-margin))
;; ⇒ (2 2)

;;;;; Read a variable from another buffer
;; Names: buffer-local-value
;; Also: value in a different buffer; major mode of a buffer; look at a setting without switching
;; It takes a buffer, not a buffer's name.
(buffer-local-value 'major-mode (messages-buffer))
;; ⇒ messages-buffer-mode

;;;;; Add to a list in the current buffer only
;; Names: make-local-variable
;; Also: buffer-local add-to-list; local copy of a global variable; extend a setting for one mode
(defvar my-keywords '("TODO"))
(list (with-temp-buffer
        (add-to-list (make-local-variable 'my-keywords) "FIXME"))
      my-keywords)
;; ⇒ (("FIXME" "TODO") ("TODO"))

;;;;; Make a variable local wherever it is set
;; Names: make-variable-buffer-local local-variable-if-set-p
;; Also: always buffer-local; will setq be local; make-local-variable versus make-variable-buffer-local
;; For a variable of your own, `defvar-local' does both steps.
(defvar my-last-search nil)
(make-variable-buffer-local 'my-last-search)
(list (local-variable-p 'my-last-search)
      (local-variable-if-set-p 'my-last-search))
;; ⇒ (nil t)

;;;;; Check whether a variable is local to this buffer
;; Names: local-variable-p
;; Also: has a buffer-local value; is a setting overridden here; local or global
(with-temp-buffer
  (setq-local fill-column 100)
  (list (local-variable-p 'fill-column) (local-variable-p 'tab-width)))
;; ⇒ (t nil)

;;;;; Go back to a variable's global value
;; Names: kill-local-variable
;; Also: remove a buffer-local binding; undo setq-local; reset a setting in this buffer
(with-temp-buffer
  (setq-local tab-width 2)
  (kill-local-variable 'tab-width)
  tab-width)
;; ⇒ 8

;;;;; Keep a local variable when the major mode changes
;; Names: kill-all-local-variables put
;; Also: permanent local; reset all buffer-local variables; my value is lost after switching modes
;; Every major mode starts by calling `kill-all-local-variables'.
(defvar-local my-origin nil)
(put 'my-origin 'permanent-local t)
(with-temp-buffer
  (setq my-origin "inbox" tab-width 2)
  (kill-all-local-variables)
  (list my-origin tab-width))
;; ⇒ ("inbox" 8)

;;;;; Apply the local variables written in a buffer
;; Names: hack-local-variables
;; Also: read file-local variables; process the -*- line; per-file settings in a comment
(with-temp-buffer
  (insert "-*- fill-column: 60 -*-\n")
  (hack-local-variables)
  fill-column)
;; ⇒ 60

;;;;; Apply a project's settings in a buffer that has no file
;; Names: hack-dir-local-variables-non-file-buffer
;; Also: .dir-locals.el; directory-local variables; per-project settings; set variables for all the files in a project
;; Each entry of .dir-locals.el starts with a mode, or with nil for all
;; modes. Visiting a file applies them without this call.
(let ((root (file-name-as-directory (make-temp-file "project" t))))
  (with-temp-file (expand-file-name ".dir-locals.el" root)
    (prin1 '((nil . ((fill-column . 100)))
             (text-mode . ((tab-width . 2))))
           (current-buffer)))
  (with-temp-buffer
    (setq default-directory root)
    (text-mode)
    (hack-dir-local-variables-non-file-buffer)
    (delete-directory root t)
    (list fill-column tab-width)))
;; ⇒ (100 2)

;;;;; Use a buffer-local value in a temporary buffer
;; Names: let with-temp-buffer
;; Also: variable is reset inside with-temp-buffer; let binding lost after switching buffers; carry a setting to another buffer
;; A buffer-local value stays with its buffer, even if `let' binds it. Copy
;; it through a variable of your own.
(with-temp-buffer
  (setq-local fill-column 100)
  (let ((column fill-column))
    (with-temp-buffer
      (list fill-column (setq-local fill-column column)))))
;; ⇒ (70 100)

;;;; Places

;;;;; Update a place by calling a function on it
;; Names: cl-callf
;; Also: modify in place; toggle or transform a stored value; apply and assign
(require 'cl-lib)
(let ((person (list "ada" 36)))
  (cl-callf capitalize (car person))
  person)
;; ⇒ ("Ada" 36)

;;;;; Make your own function work with setf
;; Names: gv-define-setter
;; Also: define a setter; generalized variable; assignable accessor
(defun my-title (book) (aref book 0))
(gv-define-setter my-title (title book) `(aset ,book 0 ,title))
(let ((book (vector "Untitled" 1965)))
  (setf (my-title book) "Dune")
  book)
;; ⇒ ["Dune" 1965]

;;;;; Change several places temporarily
;; Names: cl-letf*
;; Also: let for generalized variables; restore a value afterwards; override a list element for a moment
(require 'cl-lib)
(let ((size (list 80 24)))
  (list (cl-letf* (((car size) 132)
                   ((cadr size) (/ (car size) 2)))
          (copy-sequence size))
        size))
;; ⇒ ((132 66) (80 24))
