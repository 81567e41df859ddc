;;; Strings
;; Building, cutting, searching and comparing strings. Positions in a string
;; count from 0.

;;;; Building

;;;;; Concatenate strings
;; Names: concat
;; Also: append one string to another; combine two strings; add a prefix or suffix to a string
(let ((name "notes"))
  (concat name "." "org"))
;; ⇒ "notes.org"

;;;;; Include part of a string only when a condition holds
;; Names: concat
;; Also: optional piece of a string; build a string conditionally; skip nil parts when joining
;; `concat' treats nil as the empty string.
(let ((modified t) (read-only nil))
  (concat "init.el" (and modified " *") (and read-only " %")))
;; ⇒ "init.el *"

;;;;; Join strings with a separator
;; Names: string-join
;; Also: implode a list with commas; concatenate with a delimiter; turn a list of strings into one string
;; Featured: 1
(require 'subr-x)
(string-join '("red" "green" "blue") ", ")
;; ⇒ "red, green, blue"

;;;;; Join a list of numbers or symbols into a string
;; Names: mapconcat
;; Also: map and join; convert each element to text and concatenate; comma-separated values from a list
(mapconcat #'number-to-string '(192 168 0 1) ".")
;; ⇒ "192.168.0.1"

;;;;; Repeat a character
;; Names: make-string
;; Also: line of dashes; string of n spaces; fill a string with one character
(make-string 12 ?-)
;; ⇒ "------------"

;;;;; Repeat a string several times
;; Names: make-list apply
;; Also: multiply a string; n copies of a string; concatenate a list of strings
(apply #'concat (make-list 3 "na "))
;; ⇒ "na na na "

;;;;; Put quotes, backslashes and newlines in a string
;; Names: length
;; Also: escape a double quote; string escape sequences; literal backslash or tab
;; Each escape stands for a single character.
(mapcar #'length '("\"hi\"" "C:\\" "a\tb\n"))
;; ⇒ (4 3 4)

;;;;; Write a long string on several lines
;; Names: concat
;; Also: multi-line string literal; continue a string on the next line; heredoc
;; `concat' lets you indent the pieces.
;; A line break in a string is kept, unless a backslash precedes it.
(list (concat "Usage:\n"
              "sync FILE HOST")
      "Usage:
sync FILE \
HOST")
;; ⇒ ("Usage:\nsync FILE HOST" "Usage:\nsync FILE HOST")

;;;;; Pad a string to a fixed width
;; Names: string-pad
;; Also: left pad; right-align text with spaces; fill out a column
(require 'subr-x)
(list (string-pad "Name" 8) (string-pad "42" 5 ?0 t))
;; ⇒ ("Name    " "00042")

;;;;; Make a random string
;; Names: random aref
;; Also: generate an identifier; alphanumeric token; arbitrary letters and digits for a name
;; `random' is not fit for passwords or keys.
(let ((alphabet "abcdefghijklmnopqrstuvwxyz0123456789")
      chars)
  (dotimes (_ 8)
    (push (aref alphabet (random (length alphabet))) chars))
  (concat chars))

;;;;; Insert text at a position in a string
;; Names: substring concat
;; Also: splice into the middle of a string; add a character at an index; strings cannot grow in place
(let ((time "0930") (at 2))
  (concat (substring time 0 at) ":" (substring time at)))
;; ⇒ "09:30"

;;;; Taking apart

;;;;; Get part of a string
;; Names: substring
;; Introduces: substring
;; Also: slice a string; first n characters; extract a substring by index
(let ((date "2024-03-15"))
  (list (substring date 0 4) (substring date 5)))
;; ⇒ ("2024" "03-15")

;;;;; Get or remove the last characters of a string
;; Names: substring
;; Also: drop the final character; end of a string; negative index
;; A negative position counts from the end.
(let ((file "backup.tar~"))
  (list (substring file -1) (substring file 0 -1)))
;; ⇒ ("~" "backup.tar")

;;;;; Take the first characters of a string that may be shorter
;; Names: string-limit
;; Also: substring signals args-out-of-range; truncate to at most n characters; safe left or right part
;; With t, it takes them from the end.
(require 'subr-x)
(list (string-limit "4f2a9c1e77" 7)
      (string-limit "4f2" 7)
      (string-limit "4f2a9c1e77" 4 t))
;; ⇒ ("4f2a9c1" "4f2" "1e77")

;;;;; Get the character at a position in a string
;; Names: aref
;; Also: first character of a string; index into a string; char at
;; The value is a character, which prints as its code.
(aref "Emacs" 0)
;; ⇒ 69

;;;;; Split a string into words
;; Names: split-string
;; Also: tokenize on whitespace; break a sentence at spaces; string to list of words
(split-string "  git commit   --amend\n")
;; ⇒ ("git" "commit" "--amend")

;;;;; Split a string at a delimiter
;; Names: split-string
;; Also: explode by comma; parse comma-separated fields; split and trim
;; The separator is a regexp. The last two arguments drop empty fields and
;; trim the rest.
(split-string "red, green,,blue " "," t " +")
;; ⇒ ("red" "green" "blue")

;;;;; Split a string at a dot or other special character
;; Names: split-string regexp-quote
;; Also: literal separator; split on a period; splitting gives only empty strings
(split-string "www.gnu.org" (regexp-quote "."))
;; ⇒ ("www" "gnu" "org")

;;;;; Split a string into lines
;; Names: string-lines
;; Also: break text at newlines; list of lines from a string; loop over the lines of a string
;; The t leaves out the empty lines.
(require 'subr-x)
(string-lines "milk\n\neggs\n" t)
;; ⇒ ("milk" "eggs")

;;;;; Split a string at the first separator only
;; Names: string-search substring
;; Also: partition a string; text before and after a character; parse key=value; maxsplit
(require 'subr-x)
(defun my-split-setting (setting)
  (if-let* ((at (string-search "=" setting)))
      (cons (substring setting 0 at) (substring setting (1+ at)))
    (list setting)))
(mapcar #'my-split-setting '("filter=size=large" "verbose"))
;; ⇒ (("filter" . "size=large") ("verbose"))

;;;;; Split a string into single characters
;; Names: string-to-list char-to-string
;; Also: iterate over the characters of a string; list of one-letter strings; explode text into letters
;; The first gives characters, which print as their codes, and the second
;; gives strings.
(list (string-to-list "thé") (mapcar #'char-to-string "thé"))
;; ⇒ ((116 104 233) ("t" "h" "é"))

;;;; Trimming and replacing

;;;;; Trim whitespace from a string
;; Names: string-trim
;; Also: strip leading and trailing spaces; remove surrounding blanks; clean up padding around user input
(require 'subr-x)
(string-trim "  \tAda Lovelace\n")
;; ⇒ "Ada Lovelace"

;;;;; Remove a trailing newline
;; Names: string-trim-right
;; Also: chomp; rstrip; strip the line ending from command output
(require 'subr-x)
(string-trim-right "  main\n" "\n")
;; ⇒ "  main"

;;;;; Remove leading zeros or other characters
;; Names: string-trim-left
;; Also: lstrip; strip characters from the start of a string; trim the left side only
;; The second argument is a regexp. A string of zeros alone becomes empty.
(require 'subr-x)
(string-trim-left "000420" "0+")
;; ⇒ "420"

;;;;; Remove a prefix or a suffix from a string
;; Names: string-remove-prefix string-remove-suffix
;; Also: strip a known beginning; chop off an ending if present; removeprefix and removesuffix
(require 'subr-x)
(list (string-remove-prefix "origin/" "origin/main")
      (string-remove-suffix "-mode" "python-mode"))
;; ⇒ ("main" "python")

;;;;; Remove the quotes around a string
;; Names: string-trim
;; Also: strip given characters from both ends; unwrap brackets; unquote a value
;; The arguments are regexps for the left end and the right end.
(require 'subr-x)
(list (string-trim "\"a \"big\" dog\"" "\"" "\"")
      (string-trim "[draft]" "\\[" "]"))
;; ⇒ ("a \"big\" dog" "draft")

;;;;; Collapse runs of whitespace in a string
;; Names: string-clean-whitespace
;; Also: squeeze multiple spaces into one; normalize spacing; put text on a single line
(require 'subr-x)
(string-clean-whitespace "  too   many\n spaces ")
;; ⇒ "too many spaces"

;;;;; Remove unwanted characters from a string
;; Names: replace-regexp-in-string
;; Also: keep only the digits; delete all whitespace; strip punctuation; sanitize text
(let ((phone "+1 (555) 010-9999"))
  (list (replace-regexp-in-string "[^0-9]" "" phone)
        (replace-regexp-in-string "[ \t\n]" "" phone)))
;; ⇒ ("15550109999" "+1(555)010-9999")

;;;;; Turn a title into a slug
;; Names: split-string downcase
;; Also: slugify; file name or URL from a heading; kebab-case; hyphens in place of spaces and punctuation
(require 'subr-x)
(string-join (split-string (downcase "Hello, World! (Part 2)")
                           "[^[:alnum:]]+" t)
             "-")
;; ⇒ "hello-world-part-2"

;;;;; Indent every line of a string
;; Names: replace-regexp-in-string
;; Also: prefix each line of text; quote a reply; shift a multi-line string right
;; The "." leaves empty lines alone, and \\& puts back what it matched.
(replace-regexp-in-string "^." "  \\&" "milk\n\neggs\n" t)
;; ⇒ "  milk\n\n  eggs\n"

;;;;; Shorten a string from the left
;; Names: string-truncate-left
;; Also: keep the end of a long path; ellipsis at the start; cut off the beginning of text
;; Since: 29.1
;; To cut the end instead, use `truncate-string-to-width'.
(require 'subr-x)
(string-truncate-left "/home/ada/src/engine/notes.org" 19)
;; ⇒ "...engine/notes.org"

;;;;; Wrap a string to a line width
;; Names: string-fill
;; Also: word wrap text; break a long string into lines; reflow a paragraph at n columns
(require 'subr-x)
(string-fill "The quick brown fox jumps over the dog" 16)
;; ⇒ "The quick brown\nfox jumps over\nthe dog"

;;;;; Get a string without its text properties
;; Names: substring-no-properties
;; Also: strip faces from a string; plain text of a propertized string; why my string prints with #( and numbers
(substring-no-properties (propertize "Warning" 'face 'bold))
;; ⇒ "Warning"

;;;; Letter case

;;;;; Convert a string to lower or upper case
;; Names: downcase upcase
;; Also: lowercase text; uppercase text; all caps
(list (downcase "README.Md") (upcase "todo"))
;; ⇒ ("readme.md" "TODO")

;;;;; Capitalize each word of a string
;; Names: capitalize upcase-initials
;; Also: title case; make first letters uppercase; proper case for names
;; `capitalize' also puts the rest of each word in lower case.
(list (capitalize "the GNU project") (upcase-initials "the GNU project"))
;; ⇒ ("The Gnu Project" "The GNU Project")

;;;;; Capitalize only the first letter of a string
;; Names: upcase substring
;; Also: sentence case; ucfirst; uppercase the initial and leave the rest
(defun my-upcase-first (text)
  (if (equal text "")
      text
    (concat (upcase (substring text 0 1)) (substring text 1))))
(my-upcase-first "the GNU project")
;; ⇒ "The GNU project"

;;;;; Convert snake_case to CamelCase
;; Names: mapconcat capitalize
;; Also: camelize an identifier; change naming style; PascalCase from underscores
(mapconcat #'capitalize (split-string "http_status_code" "_") "")
;; ⇒ "HttpStatusCode"

;;;;; Convert CamelCase to snake_case
;; Names: replace-regexp-in-string downcase
;; Also: underscore an identifier; split a name at its capitals; decamelize
;; Without the binding, [:upper:] would match small letters too.
(let ((case-fold-search nil))
  (downcase (replace-regexp-in-string
             "\\([[:lower:][:digit:]]\\)\\([[:upper:]]\\)" "\\1_\\2"
             "httpStatusCode" t)))
;; ⇒ "http_status_code"

;;;;; Check whether a string is all uppercase
;; Names: upcase string=
;; Also: isupper; written in capitals; contains no lowercase letters
;; A string with no letters at all passes too.
(mapcar (lambda (word) (string= word (upcase word))) '("TODO" "Todo"))
;; ⇒ (t nil)

;;;; Testing and comparing

;;;;; Check whether two strings are equal
;; Names: string=
;; Also: compare strings; same text; string equality; eq and = do not work on strings
;; `equal' works too. `eq' compares identity, and `=' is only for numbers.
(list (string= "main" "main") (string= "main" "Main"))
;; ⇒ (t nil)

;;;;; Compare a string with a symbol's name
;; Names: string-equal
;; Also: symbol equals string; string= versus equal; match a name given as either type
;; Unlike `equal', this takes a symbol for its name. Even nil is "nil".
(list (string-equal 'draft "draft") (equal 'draft "draft"))
;; ⇒ (t nil)

;;;;; Compare strings ignoring case
;; Names: string-equal-ignore-case
;; Also: case-insensitive string equality; equal regardless of capitals; strcasecmp; equalsIgnoreCase
(list (string-equal-ignore-case "Content-Type" "content-type")
      (string= "Content-Type" "content-type"))
;; ⇒ (t nil)

;;;;; Find where two strings first differ
;; Names: compare-strings
;; Also: first mismatch; three-way string comparison; strcmp
;; The value is t for equal strings. Otherwise it is one more than the
;; number of characters that match, negated if the first string is less.
(compare-strings "format" nil nil "forward" nil nil)
;; ⇒ -4

;;;;; Check which string comes first alphabetically
;; Names: string< string-lessp
;; Also: lexicographic order; string less than; order two strings
;; These are one function. It compares character codes, so capitals come
;; first.
(list (string< "apple" "banana") (string-lessp "apple" "Banana"))
;; ⇒ (t nil)

;;;;; Check whether a string starts or ends with another
;; Names: string-prefix-p string-suffix-p
;; Also: startswith; endswith; string begins with a prefix; has a given ending
;; The prefix or suffix comes first. A third argument of t ignores case.
(list (string-prefix-p "https://" "https://www.gnu.org")
      (string-suffix-p ".jpg" "PHOTO.JPG")
      (string-suffix-p ".jpg" "PHOTO.JPG" t))
;; ⇒ (t nil t)

;;;;; Check whether a string contains a substring
;; Names: string-search
;; Introduces: string-search
;; Also: index of a substring; find text in a string; string includes
;; The value is the position of the match, or nil. Case matters.
(list (string-search "lisp" "emacs-lisp-mode")
      (string-search "python" "emacs-lisp-mode"))
;; ⇒ (6 nil)

;;;;; Count how often a substring occurs in a string
;; Names: string-search
;; Also: number of occurrences of a word in text; substr_count; search again from an offset
(let ((text "to be or not to be") (part "be") (start 0) (count 0))
  (while (setq start (string-search part text start))
    (setq count (1+ count)
          start (+ start (length part))))
  count)
;; ⇒ 2

;;;;; Check whether a string is empty or blank
;; Names: string-empty-p string-blank-p
;; Also: only whitespace; zero-length string; test for an empty string
;; `string-blank-p' returns 0 for a blank string, which counts as true.
(require 'subr-x)
(list (string-empty-p "") (string-empty-p " ") (string-blank-p " \t"))
;; ⇒ (t nil 0)

;;;;; Use a default for a string that is nil or empty
;; Names: string-empty-p
;; Also: empty string counts as true; null or empty check; fallback for missing input
;; "" is not nil, so `or' alone would keep it.
(require 'subr-x)
(defun my-title (text)
  (if (or (null text) (string-empty-p text)) "Untitled" text))
(mapcar #'my-title '(nil "" "Notes"))
;; ⇒ ("Untitled" "Untitled" "Notes")

;;;;; Check whether a value is a string
;; Names: stringp
;; Also: is it text; test for string type; avoid wrong-type-argument stringp nil
(mapcar #'stringp '("name" name ?n nil))
;; ⇒ (t nil nil nil)

;;;;; Get the length of a string
;; Names: length string-width string-bytes
;; Also: count characters in a string; display width in columns; size in bytes; measure how many columns a string takes; display width of wide characters; width rather than length; wcwidth; align CJK or emoji text
(let ((word "日本語"))
  (list (length word) (string-width word) (string-bytes word)))
;; ⇒ (3 6 9)

;;;;; Edit a string with buffer commands
;; Names: search-forward-regexp
;; Also: process a string in a temporary buffer; alias of re-search-forward; use cursor motion on text in a variable
;; `search-forward-regexp' is another name for `re-search-forward'.
(defun my-remove-signature (mail)
  (with-temp-buffer
    (insert mail)
    (goto-char (point-min))
    (when (search-forward-regexp "^-- $" nil t)
      (delete-region (line-beginning-position) (point-max)))
    (buffer-string)))
(my-remove-signature "See you at six.\n-- \nAda")
;; ⇒ "See you at six.\n"

;;;;; Measure how similar two strings are
;; Names: string-distance
;; Also: Levenshtein edit distance; fuzzy comparison; detect a typo
(string-distance "recieve" "receive")
;; ⇒ 2
