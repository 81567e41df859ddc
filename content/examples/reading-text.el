;;; Reading text from a buffer
;; Get a buffer's text as strings: all of it, a line, or the word, number or
;; address at point.

;;;; Stretches of text

;;;;; Get the whole buffer as a string
;; Names: buffer-string
;; Also: buffer contents; read all the text of a buffer; document text into a variable
;; In a narrowed buffer, this gives only the accessible part.
(with-temp-buffer
  (insert "milk\n" "eggs\n")
  (buffer-string))
;; ⇒ "milk\neggs\n"

;;;;; Get the text between two positions
;; Names: buffer-substring
;; Also: extract part of a buffer; slice of the buffer as a string; copy a range into a variable
(with-temp-buffer
  (insert "Hello world")
  (search-backward "world")
  (buffer-substring (point) (point-max)))
;; ⇒ "world"

;;;;; Get buffer text without its properties
;; Names: buffer-substring-no-properties
;; Also: plain text with no faces; why does my string print with a hash sign; copy a range with no formatting
(with-temp-buffer
  (insert (propertize "Hello" 'face 'bold))
  (list (buffer-substring (point-min) (point-max))
        (buffer-substring-no-properties (point-min) (point-max))))
;; ⇒ (#("Hello" 0 5 (face bold)) "Hello")

;;;;; Get the contents of another buffer
;; Names: with-current-buffer buffer-string
;; Also: read a buffer by its name; text of a different buffer as a string; grab the output that a process buffer holds
(with-current-buffer (get-buffer-create "*my-build*")
  (erase-buffer)
  (insert "Build finished"))
(with-current-buffer "*my-build*"
  (buffer-string))
;; ⇒ "Build finished"

;;;;; Get the text between two delimiters
;; Names: search-forward search-backward
;; Also: extract what is inside the brackets around the cursor; text between tags; contents of the enclosing placeholder
(defun my-text-between (open close)
  "Return the text between OPEN and CLOSE around point, or nil."
  (let ((origin (point))
        (case-fold-search nil))
    (save-excursion
      (when (search-backward open nil t)
        (let ((start (goto-char (match-end 0))))
          (when (and (search-forward close nil t) (> (point) origin))
            (buffer-substring-no-properties start
                                            (match-beginning 0))))))))
(with-temp-buffer
  (insert "Dear {{first name}}, hello")
  (list (progn (search-backward "hello") (my-text-between "{{" "}}"))
        (progn (search-backward "name") (my-text-between "{{" "}}"))))
;; ⇒ (nil "first name")

;;;; Lines

;;;;; Get the current line as a string
;; Names: line-beginning-position line-end-position
;; Also: text of the line under the cursor; read the line at point; getline; contents of this row
(with-temp-buffer
  (insert "red\ngreen\nblue")
  (search-backward "green")
  (buffer-substring-no-properties (line-beginning-position)
                                  (line-end-position)))
;; ⇒ "green"

;;;;; Get the previous or next line without moving
;; Names: line-beginning-position line-end-position
;; Also: peek at the line above; text of the line below; look at an adjacent row
;; The argument 1 means this line, so 0 is the line above and 2 the line
;; below. On the first line, 0 gives an empty string.
(with-temp-buffer
  (insert "red\ngreen\nblue")
  (buffer-substring (line-beginning-position 0) (line-end-position 0)))
;; ⇒ "green"

;;;;; Get the first line of a buffer
;; Names: line-end-position
;; Also: read the top line; get the shebang or title line; head -1 of a document
(with-temp-buffer
  (insert "#!/bin/sh\necho hello\n")
  (save-excursion
    (goto-char (point-min))
    (buffer-substring-no-properties (point) (line-end-position))))
;; ⇒ "#!/bin/sh"

;;;;; Get the last lines of a buffer
;; Names: forward-line point-max
;; Also: tail of a log; final row of output; read the bottom N lines
;; This counts on a newline at the end of the text. Without one, it gives a
;; line more.
(with-temp-buffer
  (insert "fetch\nbuild\ntest\ndone\n")
  (save-excursion
    (goto-char (point-max))
    (forward-line -2)
    (buffer-substring-no-properties (point) (point-max))))
;; ⇒ "test\ndone\n"

;;;;; Get the lines of a buffer as a list
;; Names: buffer-string split-string
;; Also: split a buffer into lines; collect all non-empty lines; readlines into an array
;; The t leaves out empty lines.
(with-temp-buffer
  (insert "red\n\ngreen\nblue\n")
  (split-string (buffer-string) "\n" t))
;; ⇒ ("red" "green" "blue")

;;;;; Check whether the current line is blank
;; Names: looking-at-p
;; Also: is the line empty; line holds only whitespace; detect a row with nothing on it
(defun my-blank-line-p ()
  "Return t if the current line holds only whitespace."
  (save-excursion
    (beginning-of-line)
    (looking-at-p "[ \t]*$")))
(with-temp-buffer
  (insert "text\n   ")
  (list (my-blank-line-p) (progn (forward-line -1) (my-blank-line-p))))
;; ⇒ (t nil)

;;;;; Count the lines in a buffer
;; Names: count-lines
;; Also: total number of lines; how many lines are in the region; wc -l
(with-temp-buffer
  (insert "red\ngreen\nblue\n")
  (count-lines (point-min) (point-max)))
;; ⇒ 3

;;;;; Count the words in a buffer
;; Names: count-words
;; Also: word count; how many words are in the selection; length of an essay; wc -w
(with-temp-buffer
  (insert "To be, or not to be")
  (count-words (point-min) (point-max)))
;; ⇒ 6

;;;;; Add up the numbers in a region
;; Names: re-search-forward string-to-number
;; Also: sum a column of figures; total of the selected amounts; extract numbers from text and add them
(defun my-sum-region (beg end)
  "Show the sum of the numbers from BEG to END."
  (interactive "r")
  (save-excursion
    (goto-char beg)
    (let ((sum 0))
      (while (re-search-forward "-?[0-9]*\\.?[0-9]+" end t)
        (setq sum (+ sum (string-to-number (match-string 0)))))
      (message "Sum: %s" sum))))
(with-temp-buffer
  (insert "Tea 2.50\nCake 4\nVoucher -1.25\n")
  (my-sum-region (point-min) (point-max)))
;; ⇒ "Sum: 5.25"

;;;; Characters

;;;;; Get the character at the cursor
;; Names: char-after
;; Also: next character; character at a position; peek at the letter under the caret
;; The value is a character, which is a number, or nil at the end of the
;; buffer.
(with-temp-buffer
  (insert "#title")
  (goto-char (point-min))
  (list (char-after) (eq (char-after) ?#) (string (char-after))))
;; ⇒ (35 t "#")

;;;;; Check the character before the cursor
;; Names: char-before
;; Also: previous character; what was just typed; letter to the left of the caret
;; At the start of the buffer the value is nil, so compare with `eq' rather
;; than `='.
(with-temp-buffer
  (insert "total = 3;")
  (list (eq (char-before) ?\;) (eq (char-before) ?,)))
;; ⇒ (t nil)

;;;;; Look at the characters around point without getting nil
;; Names: following-char preceding-char
;; Also: neighbouring characters; character at the edge of the buffer; wrong-type-argument nil at the end of the file
;; At an end of the buffer these give 0, where `char-after' and
;; `char-before' give nil.
(with-temp-buffer
  (insert "A")
  (list (preceding-char) (following-char) (char-after)))
;; ⇒ (65 0 nil)

;;;; The thing at point

;;;;; Get the word under the cursor
;; Names: thing-at-point
;; Also: current word as a string; word at point; cword of Vim
;; The second argument leaves out text properties.
(with-temp-buffer
  (insert "the quick fox")
  (search-backward "ick")
  (thing-at-point 'word t))
;; ⇒ "quick"

;;;;; Get the identifier under the cursor
;; Names: symbol-at-point thing-at-point
;; Also: variable or function name at point; current symbol; whole token including hyphens
(with-temp-buffer
  (insert "(setq fill-column 72)")
  (search-backward "column")
  (list (symbol-at-point) (thing-at-point 'symbol t)))
;; ⇒ (fill-column "fill-column")

;;;;; Get the word at or near the cursor
;; Names: current-word
;; Also: nearest word on the line; default word for a prompt; thing-at-point gives nil on whitespace
(with-temp-buffer
  (insert "see fill-column   ")
  (list (current-word) (thing-at-point 'word)))
;; ⇒ ("fill-column" nil)

;;;;; Get the URL under the cursor
;; Names: thing-at-point
;; Also: link at point; web address in the text; extract the hyperlink that I am on
(with-temp-buffer
  (insert "See https://example.org/docs, then ask.")
  (search-backward "example")
  (thing-at-point 'url t))
;; ⇒ "https://example.org/docs"

;;;;; Get the sentence under the cursor
;; Names: thing-at-point
;; Also: current sentence as a string; sentence at point; grab the text from one full stop to the next
(with-temp-buffer
  (insert "It works. Ship it now. Then rest.")
  (search-backward "now")
  (let ((sentence-end-double-space nil))
    (thing-at-point 'sentence t)))
;; ⇒ "Ship it now."

;;;;; Get the number under the cursor
;; Names: number-at-point
;; Also: integer at point; read a number from the buffer; parse the digits that I am on
(with-temp-buffer
  (insert "width: 640")
  (number-at-point))
;; ⇒ 640

;;;;; Find where the word at point starts and ends
;; Names: bounds-of-thing-at-point
;; Introduces: bounds-of-thing-at-point
;; Also: word boundaries; positions of the symbol under the cursor; range of the current token
;; The value is nil if there is no word at point.
(with-temp-buffer
  (insert "the quick fox")
  (search-backward "ick")
  (bounds-of-thing-at-point 'word))
;; ⇒ (5 . 10)

;;;;; Get the Lisp list around the cursor
;; Names: list-at-point
;; Also: enclosing form as data; s-expression at point; parse the surrounding parentheses
(with-temp-buffer
  (emacs-lisp-mode)
  (insert "(setq fill-column 72)")
  (search-backward "72")
  (list-at-point))
;; ⇒ (setq fill-column 72)

;;;;; Get the text at the cursor that matches a regexp
;; Names: thing-at-point-looking-at
;; Also: custom thing at point; ticket number under the cursor; pattern around the caret
;; The second argument limits how far from point it looks.
(require 'thingatpt)
(with-temp-buffer
  (insert "Fixed in BUG-1234 today")
  (search-backward "234")
  (when (thing-at-point-looking-at "\\<BUG-[0-9]+" 20)
    (match-string 0)))
;; ⇒ "BUG-1234"

;;;;; Define a new kind of thing at point
;; Names: thing-at-point put
;; Also: teach thing-at-point my own type; custom text object; IP address under the cursor
(defun my-address-bounds ()
  "Return the bounds of the digits and dots around point, or nil."
  (save-excursion
    (skip-chars-backward "0-9.")
    (when (looking-at "[0-9]+\\(?:\\.[0-9]+\\)\\{3\\}")
      (cons (point) (match-end 0)))))
(put 'my-address 'bounds-of-thing-at-point #'my-address-bounds)
(with-temp-buffer
  (insert "Reply from 192.0.2.17.")
  (search-backward "17")
  (thing-at-point 'my-address t))
;; ⇒ "192.0.2.17"
