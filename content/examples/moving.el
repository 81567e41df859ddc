;;; Moving around
;; Point is the position of the cursor: a number that counts characters from
;; 1. These examples move it by characters, lines, words and expressions,
;; and limit it by narrowing.

;;;; Positions

;;;;; Get the position of the cursor
;; Names: point
;; Also: current offset in the buffer; where is the caret; index of the insertion point
;; Positions start at 1, and lie between characters.
(with-temp-buffer
  (insert "Hello")
  (point))
;; ⇒ 6

;;;;; Move the cursor to a position
;; Names: goto-char
;; Also: set point; jump to a character offset; seek to a saved place
;; A position outside the accessible text takes point to its nearest end.
(with-temp-buffer
  (insert "Hello")
  (let ((place (point)))
    (insert " world")
    (goto-char place))
  (insert ",")
  (buffer-string))
;; ⇒ "Hello, world"

;;;;; Go to the beginning or end of the buffer
;; Names: point-min point-max goto-char
;; Also: jump to the top of the file; move to the bottom; prepend or append text
;; `beginning-of-buffer' and `end-of-buffer' are for interactive use: they
;; also set the mark.
(with-temp-buffer
  (insert "body")
  (goto-char (point-min))
  (insert "<p>")
  (goto-char (point-max))
  (insert "</p>")
  (buffer-string))
;; ⇒ "<p>body</p>"

;;;;; Bind keys that jump to the top and bottom
;; Names: beginning-of-buffer end-of-buffer
;; Also: make Home and End go to the ends of the buffer; keys for first and last line; Mac-style navigation keys
;; By default, these keys run `move-beginning-of-line' and
;; `move-end-of-line'.
(keymap-global-set "<home>" #'beginning-of-buffer)
(keymap-global-set "<end>" #'end-of-buffer)

;;;;; Do something elsewhere and put the cursor back
;; Names: save-excursion
;; Also: save and restore point; keep the cursor position; my function makes the caret jump
(with-temp-buffer
  (insert "Dear Ada")
  (save-excursion
    (goto-char (point-min))
    (insert "> "))
  (insert ",")
  (buffer-string))
;; ⇒ "> Dear Ada,"

;;;;; Move forward or back by characters
;; Names: forward-char backward-char
;; Also: move the cursor left or right; put the cursor between inserted brackets; step one letter
;; Moving past either end of the buffer signals an error.
(with-temp-buffer
  (insert "print()")
  (backward-char)
  (insert "total")
  (forward-char)
  (insert ";")
  (buffer-string))
;; ⇒ "print(total);"

;;;;; Check whether the cursor is at the start or end of the buffer
;; Names: bobp eobp
;; Also: test for end of file; am I at the top; detect EOF
(with-temp-buffer
  (insert "Hello")
  (list (bobp) (eobp)))
;; ⇒ (nil t)

;;;;; Convert a position to a byte offset
;; Names: position-bytes
;; Also: byte position of the cursor; bytes rather than characters; location for an external tool that counts bytes
;; This counts from 1, in the encoding that Emacs uses inside, which extends
;; UTF-8. `byte-to-position' goes the other way.
(with-temp-buffer
  (insert "café")
  (list (point) (position-bytes (point))))
;; ⇒ (5 6)

;;;;; Skip over whitespace
;; Names: skip-chars-forward
;; Also: move to the next non-blank character; advance past certain characters; consume spaces and tabs in a parser
;; The argument is like the inside of brackets in a regexp. The value is the
;; distance moved.
(with-temp-buffer
  (insert "   total = 3")
  (goto-char (point-min))
  (skip-chars-forward " \t"))
;; ⇒ 3

;;;;; Move back to the start of a number
;; Names: skip-chars-backward
;; Introduces: skip-chars-backward
;; Also: skip digits backward; get the characters typed before the cursor; scan left while the characters are in a set
(with-temp-buffer
  (insert "port=8080")
  (let ((end (point)))
    (skip-chars-backward "0-9")
    (buffer-substring (point) end)))
;; ⇒ "8080"

;;;; Lines and columns

;;;;; Go to a line by its number
;; Names: forward-line
;; Also: jump to line N; goto-line in Lisp code; get the text of the nth row; warning that goto-line is for interactive use only
;; Line 1 is where point starts, so line 3 is two lines on. In a narrowed
;; buffer, call `widen' first.
(with-temp-buffer
  (insert "red\ngreen\nblue\n")
  (goto-char (point-min))
  (forward-line (1- 3))
  (buffer-substring (point) (line-end-position)))
;; ⇒ "blue"

;;;;; Convert a line and column to a position
;; Names: forward-line move-to-column
;; Also: offset from row and col; go to a location in a compiler message; line:column to point
;; Columns count from 0, and a tab is several wide. For a tool that counts
;; characters, use `forward-char' instead.
(defun my-position-at (line column)
  "Return the position of COLUMN on LINE, ignoring any narrowing."
  (save-excursion
    (save-restriction
      (widen)
      (goto-char (point-min))
      (forward-line (1- line))
      (move-to-column column)
      (point))))
(with-temp-buffer
  (insert "x = 1\ny = oops\n")
  (buffer-substring (my-position-at 2 4) (point-max)))
;; ⇒ "oops\n"

;;;;; Loop over the lines of a buffer
;; Names: eobp forward-line
;; Also: iterate line by line; do something for each line; foreach row until the end of the file
(with-temp-buffer
  (insert "milk\neggs\n")
  (goto-char (point-min))
  (while (not (eobp))
    (insert "- ")
    (forward-line))
  (buffer-string))
;; ⇒ "- milk\n- eggs\n"

;;;;; Move to the start or end of the line
;; Names: beginning-of-line end-of-line
;; Also: add text at the end of the line; go to column zero; Home and End from Lisp
(with-temp-buffer
  (insert "Warning")
  (beginning-of-line)
  (insert "** ")
  (end-of-line)
  (insert " **")
  (buffer-string))
;; ⇒ "** Warning **"

;;;;; Find the real start of a line that has a prompt
;; Names: pos-bol line-beginning-position
;; Also: beginning-of-line stops after the prompt; ignore fields; line start in a shell or the minibuffer
;; `line-beginning-position' stops at the edge of a field, such as a prompt.
;; `pos-bol' and `pos-eol' do not.
(with-temp-buffer
  (insert (propertize "$ " 'field 'prompt 'rear-nonsticky t) "make")
  (list (buffer-substring-no-properties (line-beginning-position) (point))
        (buffer-substring-no-properties (pos-bol) (point))))
;; ⇒ ("make" "$ make")

;;;;; Move up a line, and tell whether there was one
;; Names: forward-line
;; Also: go to the previous line; am I on the first line; step one row back
;; The value is the number of lines that it could not move.
(with-temp-buffer
  (insert "first\nsecond")
  (list (forward-line -1) (forward-line -1)))
;; ⇒ (0 -1)

;;;;; Move to another line and keep the column
;; Names: move-to-column forward-line
;; Also: go straight down; next-line in a program; forward-line jumps to the left margin
;; The commands `next-line' and `previous-line' depend on the window and on
;; the user's settings, so they do not suit a program.
(with-temp-buffer
  (insert "Tea   2.50\nCocoa 3.20\n")
  (search-backward "2.50")
  (let ((column (current-column)))
    (forward-line 1)
    (move-to-column column))
  (buffer-substring (point) (line-end-position)))
;; ⇒ "3.20"

;;;;; Check whether the cursor is at the start or end of a line
;; Names: bolp eolp
;; Introduces: bolp
;; Also: is the line empty; am I in the first column; is there nothing after the caret on this row
(with-temp-buffer
  (insert "first\nsecond")
  (list (bolp) (eolp)))
;; ⇒ (nil t)

;;;;; Move to the first non-blank character of the line
;; Names: back-to-indentation
;; Also: skip leading whitespace; go to the start of the code on a line; the ^ command of Vim
(with-temp-buffer
  (insert "    return total")
  (back-to-indentation)
  (current-column))
;; ⇒ 4

;;;;; Toggle between the indentation and the start of the line
;; Names: move-beginning-of-line back-to-indentation
;; Also: smart home key; make C-a go to the first non-blank; alternate between the margin and the code
(defun my-smart-home ()
  "Move to the indentation, or from there to the start of the line."
  (interactive "^")
  (let ((start (point)))
    (back-to-indentation)
    (when (= (point) start)
      (move-beginning-of-line 1))))
(with-temp-buffer
  (insert "    return total")
  (list (progn (my-smart-home) (current-column))
        (progn (my-smart-home) (current-column))))
;; ⇒ (4 0)

;;;;; Move to the end of an indented block
;; Names: current-indentation forward-line
;; Also: next line with the same or less indentation; skip a Python or YAML body; jump over nested lines
(with-temp-buffer
  (insert "server:\n  port: 80\n\n  host: local\nclient:\n")
  (goto-char (point-min))
  (let ((level (current-indentation)))
    (forward-line)
    (while (and (not (eobp))
                (or (looking-at-p "[ \t]*$")
                    (> (current-indentation) level)))
      (forward-line)))
  (buffer-substring (point) (line-end-position)))
;; ⇒ "client:"

;;;;; Get the current line number
;; Names: line-number-at-pos
;; Also: which line is the cursor on; convert a position to a row; lineno of an offset
;; In a narrowed buffer it counts from the start of the narrowing, unless
;; its second argument is non-nil.
(with-temp-buffer
  (insert "red\ngreen\nblue")
  (list (line-number-at-pos)
        (line-number-at-pos (search-backward "green"))))
;; ⇒ (3 2)

;;;;; Get the current column
;; Names: current-column
;; Also: horizontal position of the cursor; column number with tabs; x coordinate of the caret in characters
;; Columns count from 0, and a tab reaches to the next tab stop.
(with-temp-buffer
  (setq tab-width 8)
  (insert "\tok")
  (current-column))
;; ⇒ 10

;;;;; Move to a column, padding a short line
;; Names: move-to-column
;; Introduces: move-to-column
;; Also: go to column N; jump to a horizontal position; extend a row with spaces to a given width
(with-temp-buffer
  (setq indent-tabs-mode nil)
  (insert "Tea")
  (move-to-column 10 t)
  (insert "2.50")
  (buffer-string))
;; ⇒ "Tea       2.50"

;;;;; Move to the next line that is not hidden
;; Names: forward-visible-line
;; Also: skip folded text; step over invisible lines; ignore collapsed sections when going down
(with-temp-buffer
  (insert "one\n" (propertize "two\n" 'invisible t) "three\n")
  (goto-char (point-min))
  (forward-visible-line 1)
  (current-word))
;; ⇒ "three"

;;;; Lines on the screen

;;;;; Get the text of the screen line in a wrapped paragraph
;; Names: beginning-of-visual-line end-of-visual-line
;; Also: bounds of a visual line; start and end of a soft-wrapped line; what is on this display row
;; The width of the selected window decides where lines wrap, even if that
;; window shows another buffer.
(defun my-screen-line ()
  "Return the text of the screen line that point is on."
  (buffer-substring-no-properties
   (save-excursion (beginning-of-visual-line) (point))
   (save-excursion (end-of-visual-line) (point))))

;;;;; Move down by screen lines
;; Names: vertical-motion
;; Also: step through wrapped lines; move by display rows; gj of Vim
;; The value is the number of screen lines moved, which is less at the end
;; of the buffer. The result is for a window of 80 columns.
(with-temp-buffer
  (insert (make-string 200 ?x))
  (goto-char (point-min))
  (list (vertical-motion 1) (current-column)))
;; ⇒ (1 79)

;;;;; Count lines as they are wrapped on screen
;; Names: count-screen-lines
;; Also: number of visual lines; height of the text in rows; how much vertical room does a long paragraph need
;; The result is for a window of 80 columns.
(with-temp-buffer
  (insert (make-string 200 ?x))
  (list (count-lines (point-min) (point-max))
        (count-screen-lines (point-min) (point-max))))
;; ⇒ (1 3)

;;;;; Move the cursor to the top line of the window
;; Names: move-to-window-line
;; Also: go to the first visible line; H and L of Vim; jump to the middle or bottom of the screen
;; A negative number counts from the bottom, and nil means the middle.
(move-to-window-line 0)

;;;; Words, sentences and paragraphs

;;;;; Move by words
;; Names: forward-word backward-word
;; Introduces: backward-word
;; Also: jump to the next or previous word; skip a word; ctrl-left and ctrl-right from Lisp
;; Moving forward stops at the end of a word, and moving backward at its
;; start.
(with-temp-buffer
  (insert "the quick fox")
  (backward-word 2)
  (insert "[")
  (forward-word)
  (insert "]")
  (buffer-string))
;; ⇒ "the [quick] fox"

;;;;; Move to the start of the next word
;; Names: forward-to-word
;; Also: the w command of Vim; forward-word stops at the end instead; land on the first letter
(require 'misc)
(with-temp-buffer
  (insert "ready, steady, go")
  (goto-char (point-min))
  (forward-to-word 1)
  (buffer-substring (point) (point-max)))
;; ⇒ "steady, go"

;;;;; Move by the parts of a camelCase name
;; Names: subword-mode forward-word
;; Also: stop at capital letters; subword motion; treat humps as separate words
(with-temp-buffer
  (subword-mode 1)
  (insert "maxLineLength")
  (goto-char (point-min))
  (forward-word 2)
  (buffer-substring (point-min) (point)))
;; ⇒ "maxLine"

;;;;; Move over a whole identifier
;; Names: forward-symbol
;; Also: skip a name with hyphens or underscores; next symbol rather than next word; jump past a snake_case variable
(require 'thingatpt)
(with-temp-buffer
  (insert "max_line_length = 80")
  (goto-char (point-min))
  (forward-symbol 1)
  (buffer-substring (point-min) (point)))
;; ⇒ "max_line_length"

;;;;; Move over any kind of thing
;; Names: forward-thing
;; Also: step by a unit chosen at run time; generic motion by word or line; text objects for movement
(require 'thingatpt)
(with-temp-buffer
  (insert "tab-width is 8\nby default")
  (mapcar (lambda (thing)
            (goto-char (point-min))
            (forward-thing thing)
            (buffer-substring (point-min) (point)))
          '(word symbol line)))
;; ⇒ ("tab" "tab-width" "tab-width is 8\n")

;;;;; Move to the end of the sentence
;; Names: forward-sentence
;; Also: get the first sentence; sentences with a single space after the period; M-e skips too far
(with-temp-buffer
  (insert "It works. Ship it.")
  (goto-char (point-min))
  (let ((sentence-end-double-space nil))
    (forward-sentence))
  (buffer-substring (point-min) (point)))
;; ⇒ "It works."

;;;;; Move by paragraphs
;; Names: forward-paragraph backward-paragraph
;; Also: jump to the next blank line; find the bounds of a block of text; the { and } commands of Vim
(with-temp-buffer
  (insert "Dear Ada,\n\nThank you.\nIt works.\n\nBob\n")
  (search-backward "you")
  (buffer-substring (progn (backward-paragraph) (point))
                    (progn (forward-paragraph) (point))))
;; ⇒ "\nThank you.\nIt works.\n"

;;;; Balanced expressions

;;;;; Move forward to the matching parenthesis
;; Names: forward-sexp
;; Also: move over a balanced expression; find the closing bracket; skip a block in braces
(with-temp-buffer
  (insert "(* (+ 1 2) 3) and more")
  (goto-char (point-min))
  (forward-sexp)
  (buffer-substring (point-min) (point)))
;; ⇒ "(* (+ 1 2) 3)"

;;;;; Jump between a bracket and its partner
;; Names: forward-sexp backward-sexp
;; Also: the % command of Vim; go to the matching paren in either direction; bounce between braces
(defun my-jump-to-partner ()
  "Jump over the brackets that start or end at point."
  (interactive "^")
  (cond ((looking-at-p "\\s(") (forward-sexp))
        ((looking-back "\\s)" (line-beginning-position)) (backward-sexp))
        (t (user-error "No bracket here"))))
(with-temp-buffer
  (insert "max(a, (b + c))")
  (list (progn (my-jump-to-partner) (current-column))
        (progn (my-jump-to-partner) (current-column))))
;; ⇒ (3 15)

;;;;; Get the expression before the cursor
;; Names: backward-sexp
;; Also: find the opening bracket; move back over an s-expression; grab the preceding parenthesized group
(with-temp-buffer
  (insert "total = sum(a, (b + c))")
  (let ((end (point)))
    (backward-sexp)
    (buffer-substring (point) end)))
;; ⇒ "(a, (b + c))"

;;;;; Move over the next group in parentheses
;; Names: forward-list backward-list
;; Also: skip to the end of an argument list; next bracketed block; find the parameters after a function's name
;; Unlike `forward-sexp', these pass over any words on the way.
(with-temp-buffer
  (insert "def area(width, height):")
  (goto-char (point-min))
  (forward-list)
  (let ((end (point)))
    (backward-list)
    (buffer-substring (point) end)))
;; ⇒ "(width, height)"

;;;;; Move out of the enclosing parentheses
;; Names: backward-up-list up-list
;; Also: go to the parent expression; get the surrounding brackets; escape from a nested block
;; Outside any brackets, both signal an error.
(with-temp-buffer
  (insert "(* (+ 10 20) 3)")
  (search-backward "20")
  (buffer-substring (save-excursion (backward-up-list) (point))
                    (save-excursion (up-list) (point))))
;; ⇒ "(+ 10 20)"

;;;;; Get the function definition around the cursor
;; Names: beginning-of-defun end-of-defun
;; Also: go to the start or end of a function; bounds of the top-level form; source code of the enclosing method
;; From the very start of a definition, `beginning-of-defun' goes to the one
;; before. (thing-at-point 'defun) gives the right text there too.
(with-temp-buffer
  (emacs-lisp-mode)
  (insert "(defun my-one () 1)\n(defun my-two () 2)\n")
  (search-backward "two")
  (buffer-substring-no-properties
   (progn (beginning-of-defun) (point))
   (progn (end-of-defun) (point))))
;; ⇒ "(defun my-two () 2)\n"

;;;;; Get the name of the function around the cursor
;; Names: add-log-current-defun
;; Also: which method am I in; current defun as a string; enclosing definition's identifier
;; This works in most programming modes. `which-function-mode' shows the
;; name in the mode line.
(require 'add-log)
(with-temp-buffer
  (emacs-lisp-mode)
  (insert "(defun my-area (side)\n  (* side side))\n")
  (search-backward "*")
  (add-log-current-defun))
;; ⇒ "my-area"

;;;; Narrowing

;;;;; Limit an operation to part of the buffer
;; Names: narrow-to-region save-restriction
;; Also: narrow temporarily; restrict editing to a range; confine a replacement to one line
;; From Emacs 29.1, `with-restriction' is short for this pair.
(with-temp-buffer
  (insert "a-b\nc-d\ne-f")
  (search-backward "c")
  (save-restriction
    (narrow-to-region (line-beginning-position) (line-end-position))
    (goto-char (point-min))
    (while (search-forward "-" nil t)
      (replace-match " to ")))
  (buffer-string))
;; ⇒ "a-b\nc to d\ne-f"

;;;;; Look at the whole of a narrowed buffer
;; Names: widen save-restriction
;; Also: ignore narrowing temporarily; undo narrow-to-region; part of my file seems to be missing; Args out of range in a restricted buffer
;; From Emacs 29.1, `without-restriction' is short for this pair.
(with-temp-buffer
  (insert "Title\nBody")
  (narrow-to-region (point-min) (search-backward "\n"))
  (list (save-restriction
          (widen)
          (buffer-string))
        (buffer-string)))
;; ⇒ ("Title\nBody" "Title")

;;;;; Narrow to the current function, or widen again
;; Names: buffer-narrowed-p narrow-to-defun
;; Also: toggle narrowing; check whether the buffer is narrowed; focus on one definition and hide the rest
(defun my-toggle-narrowing ()
  "Narrow to the definition at point, or widen if narrowed."
  (interactive)
  (if (buffer-narrowed-p) (widen) (narrow-to-defun)))
(with-temp-buffer
  (emacs-lisp-mode)
  (insert "(defun my-one () 1)\n(defun my-two () 2)\n")
  (search-backward "two")
  (my-toggle-narrowing)
  (buffer-string))
;; ⇒ "(defun my-two () 2)\n"
