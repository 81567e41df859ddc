;;; Keys and menus
;; Bind keys, build keymaps and menus, and find out what a key does.

;;;; Binding keys

;;;;; Bind a key globally
;; Names: keymap-global-set keymap-lookup
;; Also: set a keyboard shortcut; assign a hotkey to a command; create a key binding; map a key combination to a function
;; Featured: 5
;; C-c followed by a letter, and F5 to F9, are reserved for users.
(keymap-global-set "C-c w" #'whitespace-mode)
(keymap-lookup nil "C-c w")
;; ⇒ whitespace-mode

;;;;; Bind a key globally in Emacs 28 or older
;; Names: global-set-key kbd
;; Also: void-function keymap-global-set; legacy way to set a shortcut; hotkey that works in every release
;; This still works, but since Emacs 29 `keymap-global-set' is preferred.
(global-set-key (kbd "C-c w") #'whitespace-mode)
(key-binding (kbd "C-c w"))
;; ⇒ whitespace-mode

;;;;; Bind a key in a keymap
;; Names: keymap-set keymap-lookup
;; Also: add a binding to a map; today's define-key; assign a shortcut within a keymap
(defvar-keymap my-list-mode-map)
(keymap-set my-list-mode-map "C-c C-s" #'sort-lines)
(keymap-lookup my-list-mode-map "C-c C-s")
;; ⇒ sort-lines

;;;;; Bind a key in a keymap in Emacs 28 or older
;; Names: define-key make-sparse-keymap kbd
;; Also: create a keymap the legacy way; void-function keymap-set or defvar-keymap; mode map that works in every release
;; Since Emacs 29, `defvar-keymap' and `keymap-set' are preferred.
(defvar my-list-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map (kbd "C-c C-s") #'sort-lines)
    map))
(lookup-key my-list-mode-map (kbd "C-c C-s"))
;; ⇒ sort-lines

;;;;; Bind a key in one major mode only
;; Names: keymap-set with-eval-after-load
;; Also: mode-specific shortcut; fix a void mode map variable in the init file; shortcut only for Dired, Org or Python
;; The keymap does not exist until its library has been loaded.
(with-eval-after-load 'dired
  (keymap-set dired-mode-map "C-c e" #'wdired-change-to-wdired-mode))
(require 'dired)                        ; Opening Dired does this.
(keymap-lookup dired-mode-map "C-c e")
;; ⇒ wdired-change-to-wdired-mode

;;;;; Bind a key from a mode hook
;; Names: keymap-local-set
;; Also: set a local shortcut; key for the current major mode; bind without knowing the name of the mode's map
;; This changes the major mode's keymap, which all buffers in that mode
;; share. The key stays even if you remove the function from the hook.
;; Before Emacs 29, use `local-set-key' with `kbd'.
(define-derived-mode my-notes-mode text-mode "Notes")
(defun my-notes-keys ()
  "Set up my keys for notes."
  (keymap-local-set "C-c f" #'fill-region))
(add-hook 'my-notes-mode-hook #'my-notes-keys)
(with-temp-buffer
  (my-notes-mode)
  (keymap-lookup nil "C-c f"))
;; ⇒ fill-region

;;;;; Bind a key in the current buffer only
;; Names: use-local-map current-local-map make-composed-keymap
;; Also: buffer-local key binding; shortcut that does not affect other buffers; local-set-key leaks into every buffer of the mode
;; The buffer gets a map of its own, which inherits from the mode's.
(with-temp-buffer
  (text-mode)
  (use-local-map (make-composed-keymap nil (current-local-map)))
  (keymap-local-set "C-c q" #'bury-buffer)
  (list (keymap-lookup nil "C-c q")
        (commandp (keymap-lookup text-mode-map "C-c q"))))
;; ⇒ (bury-buffer nil)

;;;;; Bind a key to a function with arguments
;; Names: keymap-global-set interactive
;; Also: use a lambda in a key binding; run several commands with one key; pass a parameter in a shortcut
;; A key needs a command, so wrap the call in a function that is
;; interactive. A lambda works too, but has no name to show in help.
(defun my-down-five ()
  "Move down five lines."
  (interactive)
  (forward-line 5))
(keymap-global-set "C-c n" #'my-down-five)
(keymap-lookup nil "C-c n")
;; ⇒ my-down-five

;;;;; Make a key insert some text
;; Names: keymap-set
;; Also: shortcut that types a character or snippet; hotkey for an arrow or other symbol; bind a key to a string
;; A string as the binding would be read as keys, so use a command.
(defvar-keymap my-math-mode-map)
(keymap-set my-math-mode-map "C-c a"
            (lambda () (interactive) (insert "→")))
(with-temp-buffer
  (call-interactively (keymap-lookup my-math-mode-map "C-c a"))
  (buffer-string))
;; ⇒ "→"

;;;;; Bind several keys in a loop
;; Names: keymap-set pcase-dolist
;; Also: set many shortcuts from a list; table of keys and commands; bindings from an alist
(defvar-keymap my-pager-mode-map)
(pcase-dolist (`(,key . ,command) '(("j" . next-line)
                                    ("k" . previous-line)))
  (keymap-set my-pager-mode-map key command))
(keymap-lookup my-pager-mode-map "k")
;; ⇒ previous-line

;;;;; Bind function keys, arrows and mouse buttons
;; Names: define-keymap
;; Also: how to write F5, Tab or Shift in a binding; key syntax for special keys; notation for Home, PageUp, Super or the wheel
;; A key with a name goes in angle brackets, after its modifiers. Shift with
;; Tab is <backtab>, Page Up is <prior>, and s- is Super. To learn how to
;; write any key, press it after C-h k.
(let ((map (define-keymap
             "<f5>" #'revert-buffer
             "M-<up>" #'backward-paragraph
             "<backtab>" #'backward-button
             "s-<prior>" #'previous-buffer
             "C-<wheel-up>" #'text-scale-increase
             "S-<mouse-3>" #'ffap-at-mouse)))
  (keymap-lookup map "M-<up>"))
;; ⇒ backward-paragraph

;;;;; Check how a key must be written
;; Names: key-valid-p
;; Also: fix is not a valid key definition; order of modifiers in a shortcut; keymap-set rejects my key string
;; Keys are separated by one space, names go in angle brackets, and the
;; modifiers come in the order A-C-H-M-S-s. Do not wrap the string in `kbd'.
(mapcar #'key-valid-p '("C-M-x" "M-C-x" "<f5>" "F5" "C-c a" "C-ca"))
;; ⇒ (t nil t nil t nil)

;;;;; Use a key that has a command as a prefix
;; Names: keymap-set keymap-unset
;; Also: fix Key sequence starts with non-prefix key; turn C-z into a leader; two-key shortcut on a taken key
;; In one map, a key is either a command or a prefix. Unbind it first, or
;; the last `keymap-set' signals an error. For the global map, use
;; `keymap-global-unset'.
(let ((map (define-keymap "C-z" #'undo)))
  (keymap-unset map "C-z")
  (keymap-set map "C-z w" #'whitespace-mode)
  (keymap-lookup map "C-z w"))
;; ⇒ whitespace-mode

;;;;; Remove a binding from a keymap
;; Names: keymap-unset
;; Also: unbind a key; stop a mode from taking over a shortcut; delete a mode's hotkey so that the global one works
;; The t removes the entry. Without it the key is bound to nil, which hides
;; the parent map's binding too.
(let ((map (define-keymap :parent special-mode-map
             "q" #'kill-current-buffer
             "g" #'goto-line)))
  (keymap-unset map "q" t)
  (keymap-unset map "g")
  (list (keymap-lookup map "q") (keymap-lookup map "g")))
;; ⇒ (quit-window nil)

;;;;; Disable a global key
;; Names: keymap-global-unset
;; Also: turn off C-z; unset a default shortcut; stop suspending Emacs by accident
;; To get it back, bind it to `suspend-frame' again.
(keymap-global-unset "C-z")
(keymap-lookup nil "C-z")
;; ⇒ nil

;;;;; Replace a command on all of its keys
;; Names: command-remapping keymap-set
;; Also: remap a command; substitute my function for a built-in one; take over whatever shortcut another function has
(let ((map (make-sparse-keymap)))
  (keymap-set map "<remap> <kill-line>" #'kill-whole-line)
  (command-remapping #'kill-line nil map))
;; ⇒ kill-whole-line

;;;;; Use Ibuffer in place of the buffer list
;; Names: ibuffer
;; Also: rebind C-x C-b; better list of buffers; replace list-buffers
(keymap-global-set "<remap> <list-buffers>" #'ibuffer)
(keymap-lookup nil "C-x C-b")
;; ⇒ ibuffer

;;;;; Make my keys win over those of major modes
;; Names: define-minor-mode
;; Also: override a key everywhere; global binding is shadowed by a mode; my shortcut does not work in some buffers
;; A minor mode's keymap is consulted before the major mode's. Add :global
;; t to have the keys in every buffer.
(define-minor-mode my-keys-mode
  "Keys that take precedence over the major mode."
  :keymap (define-keymap "C-M-x" #'other-window))
(with-temp-buffer
  (emacs-lisp-mode)
  (list (keymap-lookup nil "C-M-x")
        (progn (my-keys-mode 1) (keymap-lookup nil "C-M-x"))))
;; ⇒ (eval-defun other-window)

;;;;; Turn off a minor mode's keys in one buffer
;; Names: minor-mode-overriding-map-alist
;; Also: a minor mode steals my shortcut here; override a minor mode map locally; resolve a key conflict for one major mode
;; The map in the entry stands in for the minor mode's own. Do this in a
;; major mode's hook to cover all of its buffers.
(define-minor-mode my-jump-mode
  "Jump between windows."
  :keymap (define-keymap "M-f" #'other-window))
(with-temp-buffer
  (my-jump-mode 1)
  (list (keymap-lookup nil "M-f")
        (progn (push (cons 'my-jump-mode (make-sparse-keymap))
                     minor-mode-overriding-map-alist)
               (keymap-lookup nil "M-f"))))
;; ⇒ (other-window forward-word)

;;;;; Bind a key only when a condition holds
;; Names: keymap-set key-binding
;; Also: context-sensitive key; conditional binding that falls through; shortcut that depends on where the cursor is
;; When the filter returns nil, the key does what it would have done
;; otherwise.
(defvar-keymap my-console-mode-map)
(keymap-set my-console-mode-map "C-d"
            `(menu-item "" bury-buffer
                        :filter ,(lambda (command) (and (eobp) command))))
(with-temp-buffer
  (use-local-map my-console-mode-map)
  (insert "text")
  (list (key-binding (kbd "C-d"))
        (progn (backward-char) (key-binding (kbd "C-d")))))
;; ⇒ (bury-buffer delete-char)

;;;;; Make one key act as another
;; Names: key-translation-map
;; Also: translate a key in every mode; alias for a keystroke; make F9 send C-x
;; It applies in every mode, and anywhere in a key sequence. To undo it,
;; call `keymap-unset' with the same map and key.
(keymap-set key-translation-map "<f9>" "C-x")
(let ((unread-command-events (listify-key-sequence (kbd "<f9> C-s"))))
  (key-description (read-key-sequence nil)))
;; ⇒ "C-x C-s"

;;;;; Keep a few keys active for a moment
;; Names: set-transient-map
;; Also: temporary keymap; repeat a command with its last key; simple hydra; modal keys until something else is pressed
;; With t, the map stays active until a key outside it is pressed.
(defun my-resize-window ()
  "Resize the window with + and -."
  (interactive)
  (set-transient-map (define-keymap "+" #'enlarge-window
                                    "-" #'shrink-window)
                     t))
(my-resize-window)
(keymap-lookup nil "+")
;; ⇒ enlarge-window

;;;; Building keymaps

;;;;; Define a keymap with all its keys at once
;; Names: defvar-keymap keymap-lookup
;; Also: declare the keymap of a mode; keymap variable with bindings; create a keymap
;; Like `defvar', it leaves alone a variable that has a value. After an
;; edit, evaluate it with C-M-x.
(defvar-keymap my-log-mode-map
  :doc "Keys for reading logs."
  :parent special-mode-map
  "n" #'next-line
  "C-c C-f" #'flush-lines)
(keymap-lookup my-log-mode-map "C-c C-f")
;; ⇒ flush-lines

;;;;; Define a prefix key of my own
;; Names: defvar-keymap keymap-global-set
;; Also: leader key; group commands under one prefix; nested keymap; two-step shortcuts
;; Bind the key to the map itself, so do not quote its name.
(defvar-keymap my-toggle-map
  :doc "Keys that turn things on and off."
  "w" #'whitespace-mode
  "l" #'display-line-numbers-mode)
(keymap-global-set "C-c t" my-toggle-map)
(keymap-lookup nil "C-c t w")
;; ⇒ whitespace-mode

;;;;; Repeat my commands without their prefix key
;; Names: defvar-keymap
;; Also: repeat-mode map; press the last letter again to go on; sticky prefix
;; With `repeat-mode' on, running one of these commands leaves the map
;; active, so that a plain n goes on. It finds the map through a
;; property of the command.
(defun my-next-page ()
  "Go to the next page."
  (interactive)
  (forward-page))
(defvar-keymap my-page-repeat-map
  :repeat t
  "n" #'my-next-page)
(get 'my-next-page 'repeat-map)
;; ⇒ my-page-repeat-map

;;;;; Inherit the bindings of another keymap
;; Names: set-keymap-parent
;; Also: extend a keymap; base my mode's keys on an existing map; fall back on a parent map
;; For a new map, `defvar-keymap' takes :parent.
(let ((map (define-keymap "n" #'next-line)))
  (set-keymap-parent map special-mode-map)
  (keymap-lookup map "q"))
;; ⇒ quit-window

;;;;; Give a keymap a second parent
;; Names: keymap-parent make-composed-keymap
;; Also: set-keymap-parent loses the inherited keys; multiple inheritance of key bindings
;; Setting the parent replaces the old one, so combine the two.
(let ((map (define-keymap :parent special-mode-map)))
  (set-keymap-parent
   map (make-composed-keymap (list button-map (keymap-parent map))))
  (list (keymap-lookup map "RET") (keymap-lookup map "q")))
;; ⇒ (push-button quit-window)

;;;;; Combine several keymaps
;; Names: make-composed-keymap
;; Also: merge two keymaps; inherit from more than one map; union of key bindings
;; Where they disagree, the earlier map wins.
(let* ((mine (define-keymap "q" #'kill-current-buffer))
       (map (make-composed-keymap (list mine special-mode-map))))
  (list (keymap-lookup map "q") (keymap-lookup map "g")))
;; ⇒ (kill-current-buffer revert-buffer)

;;;;; Change a copy of a keymap
;; Names: copy-keymap
;; Also: clone a keymap; modify keys without touching the original; duplicate a mode's bindings
;; Unlike a child keymap, a copy does not see later changes to the
;; original.
(let ((map (copy-keymap special-mode-map)))
  (keymap-set map "q" #'kill-current-buffer)
  (list (keymap-lookup map "q") (keymap-lookup special-mode-map "q")))
;; ⇒ (kill-current-buffer quit-window)

;;;;; Stop letters from inserting themselves
;; Names: suppress-keymap make-keymap
;; Also: keymap for a read-only mode; disable typing in a buffer; single-letter commands as in Dired
;; `defvar-keymap' does the same with :suppress t.
(with-temp-buffer
  (let ((map (make-keymap)))
    (suppress-keymap map)
    (keymap-set map "n" #'next-line)
    (use-local-map map))
  (list (key-binding "n") (key-binding "x")))
;; ⇒ (next-line undefined)

;;;; Looking keys up

;;;;; Find the command that a key runs
;; Names: keymap-lookup key-binding
;; Introduces: key-binding
;; Also: what is this key bound to; describe-key from Lisp; which function is behind a shortcut
;; Both consult all the keymaps that are active in the current buffer.
;; `key-binding' takes the keys as Emacs reads them, and works before Emacs
;; 29 too.
(list (keymap-lookup nil "C-x C-f") (key-binding (kbd "C-x C-f")))
;; ⇒ (find-file find-file)

;;;;; Find out which minor mode binds a key
;; Names: minor-mode-key-binding
;; Also: who is shadowing my shortcut; which keymap does a binding come from; debug a key conflict
;; If the value is nil, the key usually comes from the major mode's map or
;; the global one. The text at point can have a keymap too, which wins.
(with-temp-buffer
  (view-mode 1)
  (minor-mode-key-binding (kbd "q")))
;; ⇒ ((view-mode . View-quit))

;;;;; Look up a key in one keymap
;; Names: lookup-key current-global-map
;; Also: get the global binding of a key; check whether a key is already taken; is this shortcut free
;; A number means that the sequence is too long: that many keys already make
;; a complete one. Since Emacs 29, `keymap-lookup' does this without `kbd'.
(list (lookup-key (current-global-map) (kbd "C-x C-s"))
      (lookup-key (current-global-map) (kbd "C-f C-f")))
;; ⇒ (save-buffer 1)

;;;;; Check whether a key is a prefix
;; Names: keymapp
;; Also: is this object a keymap; does a shortcut wait for more keys; tell a submap from a command
(list (keymapp (key-binding (kbd "C-x")))
      (keymapp (key-binding (kbd "C-f"))))
;; ⇒ (t nil)

;;;;; Find the key that runs a command
;; Names: where-is-internal key-description
;; Also: get the shortcut for a function; reverse lookup of a binding; where-is from Lisp
;; The t asks for one key rather than a list. If there is none, the text is
;; empty.
(key-description (where-is-internal #'save-buffer nil t))
;; ⇒ "C-x C-s"

;;;;; List all the bindings in a keymap
;; Names: map-keymap single-key-description
;; Also: loop over a keymap; print the keys of a mode; dump a map's shortcuts
;; A prefix key comes as one entry, whose binding is another keymap.
(let ((map (define-keymap "n" #'next-line "C-k" #'kill-line))
      (bindings nil))
  (map-keymap (lambda (event command)
                (push (cons (single-key-description event) command)
                      bindings))
              map)
  bindings)
;; ⇒ (("n" . next-line) ("C-k" . kill-line))

;;;;; Turn a key sequence into readable text
;; Names: key-description
;; Also: opposite of kbd; print a key vector; display a shortcut as a string
(key-description [?\C-x ?\M-f f5])
;; ⇒ "C-x M-f <f5>"

;;;;; See which keys are the same character
;; Names: kbd
;; Also: TAB versus C-i; RET versus <return>; binding C-m also changes Enter
;; A graphical frame sends <tab>, which becomes TAB only if nothing binds
;; <tab>.
(list (equal (kbd "TAB") (kbd "C-i"))
      (equal (kbd "TAB") (kbd "<tab>")))
;; ⇒ (t nil)

;;;;; Convert a keyboard macro to text and back
;; Names: format-kbd-macro read-kbd-macro
;; Also: show a recorded macro; write a macro in the init file; print recorded keystrokes
(require 'edmacro)
(format-kbd-macro (read-kbd-macro "C-a C-k C-k C-y C-y"))
;; ⇒ "C-a 2*C-k 2*C-y"

;;;; Menus

;;;;; Add a menu to the menu bar
;; Names: easy-menu-define
;; Also: define a menu for a mode; menu items that can be disabled; dropdown with my commands
;; The menu appears in the buffers that use the map. The last form looks up
;; one of its items.
(require 'easymenu)
(defvar-keymap my-list-mode-map)
(easy-menu-define my-lines-menu my-list-mode-map
  "Menu of commands on lines."
  '("Lines"
    ["Sort" sort-lines :active (use-region-p)]
    ["Delete Matching..." flush-lines]))
(lookup-key my-list-mode-map [menu-bar lines Sort])
;; ⇒ sort-lines

;;;;; Add an item to the right-click menu
;; Names: context-menu-functions
;; Also: extend context-menu-mode; custom entry for the mouse's popup; my command on the right button
;; The menu appears once `context-menu-mode' is on. Here the item is for one
;; buffer, and the last form finds it in the menu.
(defun my-context-menu (menu _click)
  "Add an item that counts words to MENU, and return MENU."
  (keymap-set-after menu "<my-count>" '(menu-item "Count" count-words))
  menu)
(with-temp-buffer
  (add-hook 'context-menu-functions #'my-context-menu nil t)
  (keymap-lookup (context-menu-map) "<my-count>"))
;; ⇒ count-words

;;;;; Pop up a menu of commands
;; Names: easy-menu-create-menu popup-menu
;; Also: build a menu on the fly; context menu at the mouse; show actions at the pointer
(require 'easymenu)
(popup-menu (easy-menu-create-menu
             "Case" '(["Upper" upcase-dwim] ["Lower" downcase-dwim])))

;;;;; Let the user pick a value from a popup menu
;; Names: x-popup-menu
;; Also: choose an item with the mouse; graphical selection list; GUI chooser at the pointer
;; The t puts it at the mouse. The value is the cdr of the chosen item.
(x-popup-menu t '("Priority" ("" ("High" . 1) ("Normal" . 2) ("Low" . 3))))
