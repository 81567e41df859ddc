;;; Major and minor modes
;; Ask which modes are on, choose the mode for a file, and define your own.

;;;; Which mode is on

;;;;; Get the major mode of a buffer
;; Names: major-mode emacs-lisp-mode
;; Also: current mode name; set the mode from Lisp; file type of a buffer
(with-temp-buffer
  (emacs-lisp-mode)
  major-mode)
;; ⇒ emacs-lisp-mode

;;;;; Check whether a buffer is in a certain mode
;; Names: derived-mode-p
;; Introduces: derived-mode-p
;; Also: is this a programming mode; run code only in some major modes; test the file's language
;; Unlike a comparison with `major-mode', this also accepts modes that
;; derive from the one named.
(with-temp-buffer
  (emacs-lisp-mode)
  (list (derived-mode-p 'prog-mode) (derived-mode-p 'text-mode)))
;; ⇒ (prog-mode nil)

;;;;; Check whether one major mode derives from another
;; Names: provided-mode-derived-p
;; Also: does one mode inherit from another; test a mode symbol without a buffer; parent of a mode
(list (provided-mode-derived-p 'lisp-interaction-mode 'prog-mode)
      (provided-mode-derived-p 'text-mode 'prog-mode))
;; ⇒ (prog-mode nil)

;;;;; Check whether a minor mode is on
;; Names: bound-and-true-p
;; Also: is a mode enabled; avoid a void mode variable; test a mode that may not be loaded yet
;; A mode has a variable of the same name, which may be void until its
;; library is loaded. Calling the function would turn the mode on.
(with-temp-buffer
  (visual-line-mode 1)
  (list (bound-and-true-p visual-line-mode)
        (bound-and-true-p flyspell-mode)))
;; ⇒ (t nil)

;;;;; List the minor modes that are on
;; Names: local-minor-modes
;; Also: which modes are active in this buffer; show enabled features; all current minor modes
;; The global ones are in `global-minor-modes'.
(with-temp-buffer
  (abbrev-mode 1)
  (visual-line-mode 1)
  local-minor-modes)
;; ⇒ (visual-line-mode abbrev-mode)

;;;;; Turn a minor mode on or off from Lisp
;; Names: abbrev-mode
;; Also: enable, disable or toggle a mode; why does nil not turn a mode off; mode argument 1 versus -1
;; A negative number turns a mode off. Both nil and no argument turn it on.
(with-temp-buffer
  (mapcar (lambda (argument)
            (abbrev-mode argument)
            abbrev-mode)
          '(1 -1 nil toggle)))
;; ⇒ (t nil t nil)

;;;;; Choose the major mode by file extension
;; Names: auto-mode-alist set-auto-mode
;; Also: associate a file type with a mode; open certain files in a mode; syntax highlighting for a new suffix
;; An init file needs only the first line. The regexp is matched against the
;; whole path, so anchor it at the end.
(add-to-list 'auto-mode-alist '("\\.notes\\'" . outline-mode))
(with-temp-buffer
  (let ((buffer-file-name "/tmp/monday.notes"))
    (set-auto-mode))
  major-mode)
;; ⇒ outline-mode

;;;;; Choose the major mode by a file's first line
;; Names: magic-mode-alist
;; Also: detect the file type from its contents; mode for files without an extension; recognize a header
;; The regexp must match at the start of the buffer, and it wins over the
;; file's name. For a #! line, use `interpreter-mode-alist'.
(add-to-list 'magic-mode-alist '("%OUTLINE" . outline-mode))
(with-temp-buffer
  (insert "%OUTLINE\n* Plans\n")
  (set-auto-mode)
  major-mode)
;; ⇒ outline-mode

;;;;; Use one major mode in place of another
;; Names: major-mode-remap-alist
;; Also: prefer the tree-sitter mode; replace the default mode for a language; switch to python-ts-mode or cperl-mode
;; This applies whenever Emacs picks the mode for a file. In an init file,
;; add the pair with `add-to-list'.
(let ((major-mode-remap-alist '((perl-mode . cperl-mode))))
  (with-temp-buffer
    (insert "#!/usr/bin/perl\n")
    (set-auto-mode)
    major-mode))
;; ⇒ cperl-mode

;;;;; Detect the major mode again from the text
;; Names: normal-mode
;; Also: reset a buffer's mode; reread the -*- line at the top of a file; guess the language after adding a shebang
(with-temp-buffer
  (insert "-*- mode: outline -*-\n")
  (normal-mode)
  major-mode)
;; ⇒ outline-mode

;;;; Defining major modes

;;;;; Define a major mode
;; Names: define-derived-mode
;; Also: write a mode for a new language; inherit from prog-mode or text-mode; support a custom file format
;; This also makes `my-config-mode-map', `my-config-mode-hook' and a syntax
;; table.
(define-derived-mode my-config-mode prog-mode "Config"
  "Major mode for editing configuration files."
  (setq-local comment-start "# "))
(with-temp-buffer
  (my-config-mode)
  (list major-mode mode-name comment-start))
;; ⇒ (my-config-mode "Config" "# ")

;;;;; Give a major mode syntax highlighting
;; Names: font-lock-defaults define-derived-mode
;; Also: color the keywords of a language; simple mode with font lock; highlight reserved words
(defvar my-query-keywords
  `((,(regexp-opt '("select" "from" "where") 'symbols)
     . 'font-lock-keyword-face)))
(define-derived-mode my-query-mode prog-mode "Query"
  "Major mode for editing queries."
  (setq font-lock-defaults '(my-query-keywords)))
(with-temp-buffer
  (my-query-mode)
  (insert "select name from users")
  (font-lock-ensure)
  (get-text-property (point-min) 'face))
;; ⇒ font-lock-keyword-face

;;;;; Define a mode for a read-only buffer with its own keys
;; Names: special-mode define-derived-mode
;; Also: keymap of a major mode; viewer mode where q quits; results buffer with single-letter commands
;; Define the keymap first, and the mode finds it by its name.
(defvar-keymap my-log-mode-map
  "n" #'next-line
  "p" #'previous-line)
(define-derived-mode my-log-mode special-mode "Log"
  "Major mode for reading logs.")
(with-temp-buffer
  (my-log-mode)
  (list buffer-read-only (key-binding "n") (key-binding "q")))
;; ⇒ (t next-line quit-window)

;;;;; Make g refresh my mode's buffer
;; Names: revert-buffer-function revert-buffer
;; Also: reload a buffer that has no file; redraw generated contents; refresh a generated buffer with the g key; reload my own report; redraw a buffer that has no file; custom revert action
;; `special-mode' binds g to `revert-buffer', which calls this function.
(defun my-status-refresh (&rest _)
  "Fill the buffer with the current status."
  (let ((inhibit-read-only t))
    (erase-buffer)
    (insert "All systems go")))
(define-derived-mode my-status-mode special-mode "Status"
  "Major mode for showing the status."
  (setq-local revert-buffer-function #'my-status-refresh))
(with-temp-buffer
  (my-status-mode)
  (revert-buffer)
  (buffer-string))
;; ⇒ "All systems go"

;;;;; Write a major mode without the macro
;; Names: run-mode-hooks kill-all-local-variables
;; Also: what define-derived-mode does; major mode by hand; steps that a mode function must take
;; Older packages do this. `define-derived-mode' takes the same steps, and
;; adds a keymap and a syntax table.
(defun my-plain-mode ()
  "Major mode for plain notes."
  (interactive)
  (kill-all-local-variables)
  (setq major-mode 'my-plain-mode
        mode-name "Plain")
  (run-mode-hooks 'my-plain-mode-hook))
(with-temp-buffer
  (my-plain-mode)
  mode-name)
;; ⇒ "Plain"

;;;; Defining minor modes

;;;;; Define a minor mode
;; Names: define-minor-mode
;; Also: make a feature that can be toggled; mode with a mode line indicator; on/off switch for my code
;; The body runs both when the mode is turned on and when it is turned off.
(define-minor-mode my-wide-mode
  "Fill text to 100 columns."
  :lighter " Wide"
  (if my-wide-mode
      (setq fill-column 100)
    (kill-local-variable 'fill-column)))
(with-temp-buffer
  (my-wide-mode 1)
  (list my-wide-mode fill-column))
;; ⇒ (t 100)

;;;;; Define a global minor mode
;; Names: define-minor-mode
;; Also: one switch for all of Emacs; mode that is not buffer-local; toggle a global hook
;; Undo in the body whatever turning the mode on did.
(defun my-announce-save ()
  "Say how large the saved buffer is."
  (message "Saved %d characters" (buffer-size)))
(define-minor-mode my-announce-mode
  "Report the size of each buffer that is saved."
  :global t
  :group 'files
  (if my-announce-mode
      (add-hook 'after-save-hook #'my-announce-save)
    (remove-hook 'after-save-hook #'my-announce-save)))
(my-announce-mode 1)
(prog1 (with-temp-buffer my-announce-mode)
  (my-announce-mode -1))
;; ⇒ t

;;;;; Give a minor mode its own keys
;; Names: define-minor-mode
;; Also: minor mode keymap; bindings that override the major mode; shortcuts that can be switched off
;; Define the keymap first, and the mode finds it by its name.
(defvar-keymap my-sorting-mode-map
  "C-c C-s" #'sort-lines)
(define-minor-mode my-sorting-mode
  "Provide a key that sorts lines."
  :lighter " Sort")
(with-temp-buffer
  (my-sorting-mode 1)
  (key-binding (kbd "C-c C-s")))
;; ⇒ sort-lines

;;;;; Hide a minor mode's name in the mode line
;; Names: minor-mode-alist
;; Also: remove or shorten a lighter; mode line is cluttered; like diminish or delight; declutter the status bar
;; The mode stays on. The entry exists only once its library is loaded, so
;; in an init file use `with-eval-after-load'. For a shorter name, use a
;; string such as " C".
(define-minor-mode my-chatty-mode
  "Take up room in the mode line."
  :lighter " Chatty")
(setf (alist-get 'my-chatty-mode minor-mode-alist) (list ""))
(assq 'my-chatty-mode minor-mode-alist)
;; ⇒ (my-chatty-mode "")

;;;;; Make a global version of a buffer-local mode
;; Names: define-globalized-minor-mode
;; Also: turn a minor mode on in all buffers; enable a mode everywhere; global mode with exceptions
;; The function runs in each buffer, and decides whether the mode belongs
;; there.
(define-minor-mode my-prose-mode
  "Minor mode for writing prose."
  :lighter " Prose")
(defun my-prose-mode-maybe ()
  "Turn on `my-prose-mode' in a buffer of text."
  (when (derived-mode-p 'text-mode)
    (my-prose-mode 1)))
(define-globalized-minor-mode my-global-prose-mode
  my-prose-mode my-prose-mode-maybe
  :group 'text)
(my-global-prose-mode 1)
(prog1 (list (with-temp-buffer (text-mode) my-prose-mode)
             (with-temp-buffer (prog-mode) my-prose-mode))
  (my-global-prose-mode -1))
;; ⇒ (t nil)

;;;; Indexes, outlines and tables

;;;;; List a buffer's definitions for Imenu
;; Names: imenu-generic-expression imenu-create-index-function
;; Also: jump to a section by name; outline of symbols for a mode; table of contents from a regexp
(require 'imenu)
(with-temp-buffer
  (setq imenu-generic-expression '((nil "^\\[\\(.+\\)\\]" 1)))
  (insert "[server]\nport=80\n[client]\n")
  (mapcar #'car (funcall imenu-create-index-function)))
;; ⇒ ("server" "client")

;;;;; Add a menu of definitions to the menu bar
;; Names: imenu-add-to-menubar
;; Also: function list menu; index menu for a mode; browse a file's functions with the mouse
(defun my-add-index-menu ()
  "Add a menu of this buffer's definitions."
  (imenu-add-to-menubar "Index"))
(add-hook 'emacs-lisp-mode-hook #'my-add-index-menu)

;;;;; Fold and unfold a section of an outline
;; Names: outline-hide-subtree outline-show-subtree
;; Also: collapse a heading; expand a subtree; hide the text under a title
(require 'outline)
(with-temp-buffer
  (outline-mode)
  (insert "* Plans\nTravel\n")
  (let ((body (search-backward "Travel")))
    (goto-char (point-min))
    (list (progn (outline-hide-subtree) (outline-invisible-p body))
          (progn (outline-show-subtree) (outline-invisible-p body)))))
;; ⇒ (t nil)

;;;;; Show data as a table with sortable columns
;; Names: tabulated-list-print tabulated-list-init-header tabulated-list-mode
;; Also: list view like the package menu; display rows and columns; grid of records
;; A column is (NAME WIDTH SORTABLE), and a row is (ID [CELLS]). The cells
;; are strings, and sort as text.
(require 'tabulated-list)
(define-derived-mode my-stock-mode tabulated-list-mode "Stock"
  "Major mode for listing what is in stock."
  (setq tabulated-list-format [("Item" 8 t) ("Count" 5 nil)]
        tabulated-list-sort-key '("Item"))
  (tabulated-list-init-header))
(with-temp-buffer
  (my-stock-mode)
  (setq tabulated-list-entries '((1 ["pears" "12"]) (2 ["figs" "3"])))
  (tabulated-list-print)
  (buffer-substring-no-properties (point-min) (point-max)))
;; ⇒ "figs     3\npears    12\n"

;;;;; Get the table row under the cursor
;; Names: tabulated-list-get-id tabulated-list-get-entry
;; Also: selected item of a list buffer; act on the current row; which record is at point
(with-temp-buffer
  (tabulated-list-mode)
  (setq tabulated-list-format [("Item" 8 t)]
        tabulated-list-entries '((17 ["pears"]) (23 ["figs"])))
  (tabulated-list-print)
  (forward-line)
  (list (tabulated-list-get-id) (tabulated-list-get-entry)))
;; ⇒ (23 ["figs"])
