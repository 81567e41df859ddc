;;; Regular expressions
;; Match strings against patterns, take out the parts that matched, replace
;; them, and build patterns with `rx'.

;;;; Matching

;;;;; Check whether a string matches a regexp
;; Names: string-match-p
;; Also: test a string against a pattern; regex test; does the text fit a format; re.search
;; The value is the index of the match, or nil. The match data stays as it
;; was.
(list (string-match-p "[0-9]+" "room 101")
      (string-match-p "[0-9]+" "lobby"))
;; ⇒ (5 nil)

;;;;; Extract part of a string with a regexp
;; Names: string-match match-string
;; Also: get a capture group; pull a substring out by pattern; match-string gives Args out of range
;; Pass the string to `match-string' too, or it reads from the buffer.
(let ((address "ada@example.org"))
  (when (string-match "\\(.+\\)@\\(.+\\)" address)
    (list (match-string 1 address) (match-string 2 address))))
;; ⇒ ("ada" "example.org")

;;;;; Match a whole string rather than a line
;; Names: string-match-p
;; Also: anchor a regex at the start and end; validate that a string is all digits; fullmatch
;; ^ and $ match at every line of the string. The anchors in the second
;; pattern match only at its ends.
(list (string-match-p "^[0-9]+$" "12\nmonkeys")
      (string-match-p "\\`[0-9]+\\'" "12\nmonkeys"))
;; ⇒ (0 nil)

;;;;; Match a regexp with regard to case
;; Names: case-fold-search string-match-p
;; Also: case-sensitive regex; ignore case or not; check for an uppercase letter
;; Matching ignores case by default.
(list (let ((case-fold-search t)) (string-match-p "[A-Z]" "lower"))
      (let ((case-fold-search nil)) (string-match-p "[A-Z]" "lower")))
;; ⇒ (0 nil)

;;;;; Find all matches in a string
;; Names: string-match match-end
;; Also: list every occurrence of a pattern; findall; global regex match
;; The pattern must not match an empty string, or the loop never ends.
(let ((text "3 eggs, 12 figs, 250 g flour")
      (start 0)
      numbers)
  (while (string-match "[0-9]+" text start)
    (push (match-string 0 text) numbers)
    (setq start (match-end 0)))
  (nreverse numbers))
;; ⇒ ("3" "12" "250")

;;;;; Find where a match starts and ends
;; Names: match-beginning match-end
;; Also: index of a regex group; position of the matched text; span or offsets of a capture
(when (string-match "v\\([0-9.]+\\)" "emacs v30.2")
  (list (match-beginning 1) (match-end 1)))
;; ⇒ (7 11)

;;;;; Match digits and whitespace
;; Names: string-match-p
;; Also: backslash d does not work; character classes such as digit, alpha and space; PCRE shorthand in Emacs; regex for a number
;; Emacs has no \d: it matches the letter d. A class needs two pairs of
;; brackets.
(list (string-match-p "\\d" "room 101")
      (string-match-p "[[:space:]][[:digit:]]+" "room 101"))
;; ⇒ (nil 4)

;;;;; Match whitespace, newlines included
;; Names: string-match-p
;; Also: backslash s does not match a line break; regex works in one mode but not another; spaces and tabs and line ends
;; [[:space:]] and \s- follow the current buffer's syntax table, even for a
;; string. In most programming modes a newline is not whitespace, so list
;; the characters.
(with-temp-buffer
  (emacs-lisp-mode)
  (list (string-match-p "[[:space:]]" "one\ntwo")
        (string-match-p "[ \t\r\n]" "one\ntwo")))
;; ⇒ (nil 3)

;;;;; Match an exact number of repetitions
;; Names: string-match-p
;; Also: regex quantifier with braces; between n and m times; exactly four digits
;; The braces take backslashes. Write "\\{2,4\\}" for a range, and
;; "\\{2,\\}" for no upper limit.
(mapcar (lambda (pin) (string-match-p "\\`[0-9]\\{4\\}\\'" pin))
        '("123" "1234" "12345"))
;; ⇒ (nil 0 nil)

;;;;; Match a backslash
;; Names: string-match
;; Also: why four backslashes; error Trailing backslash; regex for a LaTeX command or a Windows path
;; The regexp needs two for a literal backslash, and the string doubles each
;; of them.
(let ((line "see \\ref{intro}"))
  (when (string-match "\\\\\\([a-z]+\\)" line)
    (match-string 1 line)))
;; ⇒ "ref"

;;;;; Match one of several alternatives
;; Names: string-match
;; Also: regex or; escape parentheses and the pipe in a pattern; either this or that; my vertical bar does not work
;; Groups and alternatives take backslashes, doubled in a string. Bare
;; parentheses and bars match themselves.
(let ((file "photo.jpeg"))
  (when (string-match "\\.\\(png\\|jpe?g\\)\\'" file)
    (match-string 1 file)))
;; ⇒ "jpeg"

;;;;; Match square brackets
;; Names: string-match
;; Also: put a closing bracket in a character class; text between brackets; escape [ and ] in a pattern
;; A backslash does not quote inside a set of characters. To have ] in one,
;; put it first.
(let ((line "[server] port=80"))
  (when (string-match "\\[\\([^]]+\\)]" line)
    (match-string 1 line)))
;; ⇒ "server"

;;;;; Match a quoted string that has escapes
;; Names: rx string-match
;; Also: regex for a string literal; text in double quotes; skip backslashed quote marks
;; Since: 27.1
(let ((line "say \"a \\\"big\\\" dog\" twice"))
  (when (string-match (rx ?\"
                          (group (* (or (not (any ?\" ?\\))
                                        (seq ?\\ anychar))))
                          ?\")
                      line)
    (match-string 1 line)))
;; ⇒ "a \\\"big\\\" dog"

;;;;; Match as little as possible
;; Names: string-match
;; Also: non-greedy regex; lazy quantifier; shortest match
(let ((html "<b>bold</b>"))
  (mapcar (lambda (regexp)
            (and (string-match regexp html) (match-string 0 html)))
          '("<.*>" "<.*?>")))
;; ⇒ ("<b>bold</b>" "<b>")

;;;;; Match across several lines
;; Names: rx string-match
;; Also: make the dot match a newline; multiline regex; dotall flag
;; A dot matches anything but a newline. `anychar' matches that too.
(let ((text "/* one\ntwo */ code"))
  (when (string-match (rx "/*" (*? anychar) "*/") text)
    (match-string 0 text)))
;; ⇒ "/* one\ntwo */"

;;;;; Match a whole word only
;; Names: string-match-p
;; Also: word boundary in a regex; do not match inside another word; exact word rather than a substring
;; For a whole identifier, with its hyphens or underscores, use "\\_<" and
;; "\\_>".
(list (string-match-p "\\<cat\\>" "concatenate")
      (string-match-p "\\<cat\\>" "the cat sat"))
;; ⇒ (nil 4)

;;;;; Check whether a string has non-ASCII characters
;; Names: string-match-p
;; Also: find accented or Unicode characters; is the text plain ASCII; detect foreign letters or emoji
(list (string-match-p "[[:nonascii:]]" "cafe")
      (string-match-p "[[:nonascii:]]" "café"))
;; ⇒ (nil 3)

;;;;; Match letters in any language
;; Names: string-match
;; Also: a-z misses accented characters; Unicode letter class; regex for umlauts or Cyrillic
(let ((name "Zoë Müller"))
  (mapcar (lambda (regexp)
            (and (string-match regexp name) (match-string 0 name)))
          '("[a-zA-Z]+" "[[:alpha:]]+")))
;; ⇒ ("Zo" "Zoë")

;;;;; Find a repeated word
;; Names: string-match
;; Also: backreference in a pattern; match the same text twice; detect doubled words
(let ((text "it is is done"))
  (when (string-match "\\<\\(\\w+\\) \\1\\>" text)
    (match-string 0 text)))
;; ⇒ "is is"

;;;;; Handle an optional group
;; Names: match-string
;; Also: group that did not match; non-capturing group; match-string gives nil for a part that may be absent
;; A group that starts with ?: gets no number.
(mapcar (lambda (host)
          (when (string-match "\\`[^:]+\\(?::\\([0-9]+\\)\\)?" host)
            (match-string 1 host)))
        '("localhost:8080" "localhost"))
;; ⇒ ("8080" nil)

;;;; Replacing in strings

;;;;; Replace every match of a regexp in a string
;; Names: replace-regexp-in-string
;; Also: regex substitution; gsub; sed on a string; re.sub
;; Featured: 2
(replace-regexp-in-string "[^a-z0-9]+" "-" "fish & chips to go")
;; ⇒ "fish-chips-to-go"

;;;;; Replace one group of each match in a string
;; Names: replace-regexp-in-string
;; Also: keep the context around the replaced part; substitute for lookbehind; mask a value after a key
;; The last argument is the number of the group to replace.
(replace-regexp-in-string "token=\\([^&]+\\)" "***"
                          "id=7&token=s3cret&page=2" t t 1)
;; ⇒ "id=7&token=***&page=2"

;;;;; Use the matched groups in a replacement
;; Names: replace-regexp-in-string
;; Also: backreferences in the new text; reorder the parts of a date; dollar 1 in a substitution
(replace-regexp-in-string "\\([0-9]+\\)/\\([0-9]+\\)/\\([0-9]+\\)"
                          "\\3-\\1-\\2"
                          "due 12/31/2025")
;; ⇒ "due 2025-12-31"

;;;;; Compute each replacement with a function
;; Names: replace-regexp-in-string
;; Also: regex replace with a callback; fill in a template's placeholders; substitute through a lambda
;; The function must return a string, and must leave the match data as it
;; found it.
(let ((values '(("name" . "Ada") ("city" . "London"))))
  (replace-regexp-in-string
   "{\\([a-z]+\\)}"
   (lambda (match)
     (or (cdr (assoc (match-string 1 match) values)) match))
   "{name} lives in {city}, {country}" t t))
;; ⇒ "Ada lives in London, {country}"

;;;;; Replace with text that contains backslashes
;; Names: replace-regexp-in-string
;; Also: literal replacement; fix Invalid use of backslash in replacement text; substitute a Windows path
;; The last two arguments keep the replacement's case, and take it
;; literally.
(replace-regexp-in-string "HOME" "C:\\Users\\ada" "cd HOME" t t)
;; ⇒ "cd C:\\Users\\ada"

;;;;; Replace only the first match in a string
;; Names: replace-match string-match
;; Also: substitute once; change the first occurrence; sub rather than gsub
(let ((text "one, two, three"))
  (if (string-match ", " text)
      (replace-match ": " t t text)
    text))
;; ⇒ "one: two, three"

;;;;; Replace text in a string without a regexp
;; Names: string-replace subst-char-in-string
;; Introduces: string-replace
;; Also: replace a literal substring; swap one character for another; remove all occurrences of some text; str.replace; turn dots into slashes
;; `string-replace' replaces every occurrence, and case always counts. Both
;; return a new string.
(list (string-replace "..." "…" "wait...")
      (subst-char-in-string ?. ?/ "org.example.app"))
;; ⇒ ("wait…" "org/example/app")

;;;; Building patterns

;;;;; Escape a string for use in a regexp
;; Names: regexp-quote
;; Also: match special characters literally; put user input in a pattern; re.escape
(regexp-quote "price (in $) * 1.5")
;; ⇒ "price (in \\$) \\* 1\\.5"

;;;;; Make a regexp that matches any word in a list
;; Names: regexp-opt
;; Also: pattern from a list of keywords; match any of several strings; union of literal alternatives
;; With `symbols', it matches only whole identifiers.
(let ((regexp (regexp-opt '("if" "else" "while") 'symbols)))
  (list (string-match-p regexp "} else {")
        (string-match-p regexp "elsewhere")))
;; ⇒ (2 nil)

;;;;; Check whether a regexp is valid
;; Names: string-match-p
;; Also: catch invalid-regexp; validate a pattern from the user; error Unmatched [ or [^
(defun my-regexp-valid-p (regexp)
  "Return t if REGEXP is well formed."
  (condition-case nil
      (progn (string-match-p regexp "") t)
    (invalid-regexp nil)))
(mapcar #'my-regexp-valid-p '("[0-9]" "[0-9"))
;; ⇒ (t nil)

;;;;; Write a regexp in a readable form
;; Names: rx
;; Introduces: rx
;; Also: avoid backslashes in a pattern; s-expression regex; verbose pattern syntax
(rx string-start (group (+ digit)) "." (group (+ digit)) string-end)
;; ⇒ "\\`\\([[:digit:]]+\\)\\.\\([[:digit:]]+\\)\\'"

;;;;; Use a variable inside an rx pattern
;; Names: rx
;; Also: interpolate a string into a regex; rx with a run-time value; embed a computed piece in a pattern
;; Since: 27.1
;; `literal' quotes the string. Use `regexp' for a string that is a pattern
;; itself.
(let ((extension ".c++"))
  (string-match-p (rx (literal extension) string-end) "main.c++"))
;; ⇒ 4

;;;;; Build a regexp from a list at run time
;; Names: rx-to-string
;; Also: generate a pattern from data; splice alternatives into rx; rx does not evaluate my variable
(let ((levels '("ERROR" "WARN")))
  (string-match-p (rx-to-string `(seq "[" (or ,@levels) "]"))
                  "12:00 [WARN] Disk is full"))
;; ⇒ 6

;;;;; Name the parts of a long regexp
;; Names: rx-let
;; Also: reuse a subpattern; compose regular expressions; define an abbreviation for rx
(rx-let ((octet (repeat 1 3 digit)))
  (string-match-p (rx octet (= 3 "." octet)) "host 192.0.2.1"))
;; ⇒ 5

;;;;; Give a group a number of your choice
;; Names: string-match match-string
;; Also: named capture groups; same group in either branch; explicit group numbers
;; Emacs has no named groups. With ?N: a group gets the number N wherever it
;; stands, and alternatives can share it.
(mapcar (lambda (price)
          (when (string-match "\\$\\(?1:[0-9]+\\)\\|\\(?1:[0-9]+\\) USD"
                              price)
            (match-string 1 price)))
        '("$25" "40 USD"))
;; ⇒ ("25" "40")

;;;; The match data

;;;;; Keep a helper from overwriting the match data
;; Names: save-match-data
;; Also: match-string returns the wrong text; nested regex searches; captures are lost after calling another function
;; Many functions search, `split-string' among them, and each search
;; replaces the match data.
(let ((line "red,green: colors"))
  (when (string-match "\\(.*\\): \\(.*\\)" line)
    (list (save-match-data (split-string (match-string 1 line) ","))
          (match-string 2 line))))
;; ⇒ (("red" "green") "colors")

;;;;; Replace only the last match in a string
;; Names: match-data set-match-data
;; Also: restore an earlier match; substitute the final occurrence only; rightmost match of a pattern
;; `match-data' saves the positions of a match, so that it can be used after
;; other searches.
(let ((text "red, green, blue")
      (start 0)
      last)
  (while (string-match ", " text start)
    (setq last (match-data)
          start (match-end 0)))
  (if (not last)
      text
    (set-match-data last)
    (replace-match " and " t t text)))
;; ⇒ "red, green and blue"
