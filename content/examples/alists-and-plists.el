;;; Association lists and property lists
;; Two ways to keep keys and values in a list: an alist holds pairs, and a
;; plist alternates keys and values.

;;;; Association lists

;;;;; Look up a value in an alist
;; Names: alist-get
;; Also: get the value for a key; dictionary lookup with a default; read a setting from key-value pairs; association list access
;; Featured: 4
(let ((options '((width . 80) (height . 24))))
  (list (alist-get 'width options) (alist-get 'depth options 1)))
;; ⇒ (80 1)

;;;;; Look up a string key in an alist
;; Names: assoc alist-get
;; Also: alist-get returns nil for strings; find an entry by name; assq does not find my key; dictionary indexed by text
;; `alist-get' compares with `eq' unless you pass a test.
(let ((ports '(("http" . 80) ("ssh" . 22))))
  (list (cdr (assoc "ssh" ports))
        (alist-get "ssh" ports nil nil #'equal)))
;; ⇒ (22 22)

;;;;; Check whether an alist has a key
;; Names: assq
;; Also: tell a missing key from a nil value; find the entry for a symbol; does the association list contain an item
(let ((options '((verbose . nil))))
  (list (assq 'verbose options) (assq 'quiet options)))
;; ⇒ ((verbose) nil)

;;;;; Look up an alist key ignoring case
;; Names: assoc-string
;; Also: case-insensitive lookup; find an HTTP header; match a name whatever its capitals
(cdr (assoc-string "content-type" '(("Content-Type" . "text/html")) t))
;; ⇒ "text/html"

;;;;; Find the key for a value in an alist
;; Names: rassoc rassq
;; Also: reverse lookup; search by value; which name maps to this item
(list (car (rassoc "French" '((en . "English") (fr . "French"))))
      (car (rassq 'c-mode '(("el" . lisp-mode) ("h" . c-mode)))))
;; ⇒ (fr "h")

;;;;; Look up a string in an alist of regexps
;; Names: assoc-default
;; Also: match a file name against patterns; as auto-mode-alist does; pick a handler by regular expression
(assoc-default "photo.png"
               '(("\\.txt\\'" . text) ("\\.png\\'" . image))
               #'string-match-p)
;; ⇒ image

;;;;; Set or update a value in an alist
;; Names: setf alist-get
;; Also: change the value for a key; add or replace an entry; upsert; put into a dictionary; overwrite a pair
;; A new key goes in front. For string keys, pass `alist-get' a test too.
(let ((options (list (cons 'width 80))))
  (setf (alist-get 'width options) 100)
  (setf (alist-get 'height options) 24)
  options)
;; ⇒ ((height . 24) (width . 100))

;;;;; Update an alist that has string keys
;; Names: alist-get setf
;; Also: setf adds a duplicate entry; overwrite a pair by its name; replace instead of adding twice
;; Without `equal', the old entry would stay and a second would be added.
(let ((ports (list (cons "http" 80) (cons "ssh" 22))))
  (setf (alist-get "ssh" ports nil nil #'equal) 2222)
  ports)
;; ⇒ (("http" . 80) ("ssh" . 2222))

;;;;; Set a value in a nested alist
;; Names: alist-get setf
;; Also: assoc-in; deep update of a configuration; modify an inner field of parsed JSON
;; A level that is missing is created.
(let ((config (copy-tree '((server (port . 80))))))
  (setf (alist-get 'port (alist-get 'server config)) 8080)
  (setf (alist-get 'level (alist-get 'log config)) 'debug)
  config)
;; ⇒ ((log (level . debug)) (server (port . 8080)))

;;;;; Add an entry with a computed value to an alist
;; Names: push cons
;; Also: use a variable in a dotted pair; build an alist; my pair holds the symbol and not its value
(let ((user "ada") homes)
  (push (cons user (concat "/home/" user)) homes)
  homes)
;; ⇒ (("ada" . "/home/ada"))

;;;;; Remove a key from an alist
;; Names: assq-delete-all assoc-delete-all
;; Also: delete an entry; drop a pair by key; unset a dictionary item; dissoc
;; The first is for symbols, and the second for strings. Both may change
;; the list, and you must store the value that they return.
(let ((options (list '(width . 80) '(height . 24)))
      (ports (list '("http" . 80) '("ssh" . 22))))
  (setq options (assq-delete-all 'width options))
  (setq ports (assoc-delete-all "ssh" ports))
  (list options ports))
;; ⇒ (((height . 24)) (("http" . 80)))

;;;;; Get all the keys or values of an alist
;; Names: mapcar car cdr
;; Also: list the keys; first element of each sublist; names in an association list; extract a column from pairs
(let ((ports '((http . 80) (ssh . 22))))
  (list (mapcar #'car ports) (mapcar #'cdr ports)))
;; ⇒ ((http ssh) (80 22))

;;;;; Tell an entry with a dot from one without
;; Names: alist-get cadr
;; Also: lookup returns a list instead of the value; extra parentheses around my result; dotted pair versus two-element list; cdr or cadr
;; The value of an entry is its `cdr'. With no dot, that is a list.
(let ((options '((width . 80) (height 24))))
  (list (alist-get 'width options)
        (alist-get 'height options)
        (cadr (assq 'height options))))
;; ⇒ (80 (24) 24)

;;;;; Transform every value of an alist
;; Names: mapcar cons
;; Also: map over values and keep the keys; dictionary comprehension; apply a function to each cdr
(mapcar (lambda (entry) (cons (car entry) (* 60 (cdr entry))))
        '((tea . 3) (eggs . 7)))
;; ⇒ ((tea . 180) (eggs . 420))

;;;;; Loop over the keys and values of an alist
;; Names: pcase-dolist
;; Also: iterate over pairs; destructure in dolist; for each entry of a dictionary
;; Since: 25.1
(let (lines)
  (pcase-dolist (`(,name . ,port) '((http . 80) (ssh . 22)))
    (push (format "%s:%d" name port) lines))
  (nreverse lines))
;; ⇒ ("http:80" "ssh:22")

;;;;; Read values from a nested alist
;; Names: let-alist
;; Also: dot notation; access nested fields; drill down into inner objects
(let-alist '((title . "Dune") (author (name . "Herbert") (born . 1920)))
  (format "%s, by %s" .title .author.name))
;; ⇒ "Dune, by Herbert"

;;;;; Make an alist from a list of keys and a list of values
;; Names: cl-pairlis
;; Also: pair up two lists; zip into an alist; dictionary from parallel lists
(require 'cl-lib)
(cl-pairlis '(year month day) '(2024 3 15))
;; ⇒ ((year . 2024) (month . 3) (day . 15))

;;;;; Copy an alist so that its values can change
;; Names: copy-alist
;; Also: clone an association list; keep the defaults intact; editing the duplicate alters the original
(let* ((defaults '((width . 80)))
       (options (copy-alist defaults)))
  (setf (alist-get 'width options) 100)
  (list defaults options))
;; ⇒ (((width . 80)) ((width . 100)))

;;;; Property lists

;;;;; Get a value from a plist
;; Names: plist-get
;; Also: look up a keyword; read a property; access a field of a property list; option after a colon name
(plist-get '(:host "example.org" :port 993) :port)
;; ⇒ 993

;;;;; Set a value in a plist
;; Names: plist-put
;; Also: add or update a property; change a keyword's value; plist-put has no effect on nil
;; Store the result: an empty plist cannot be changed in place.
(let ((server (list :host "example.org" :port 143)))
  (setq server (plist-put server :port 993))
  (setq server (plist-put server :tls t))
  server)
;; ⇒ (:host "example.org" :port 993 :tls t)

;;;;; Check whether a plist has a key
;; Names: plist-member
;; Also: property present but nil; was a keyword given; property list contains an option
(let ((options '(:confirm nil)))
  (list (plist-member options :confirm) (plist-member options :force)))
;; ⇒ ((:confirm nil) nil)

;;;;; Get a plist value with a default
;; Names: cl-getf
;; Also: fallback for a missing property; optional keyword; plist-get or else another value
(require 'cl-lib)
(cl-getf '(:host "example.org") :port 80)
;; ⇒ 80

;;;;; Use strings as the keys of a plist
;; Names: plist-get
;; Also: plist-get returns nil for a string; compare keys with equal; property list indexed by text
;; Since: 29.1
(plist-get '("http" 80 "ssh" 22) "ssh" #'equal)
;; ⇒ 22

;;;;; Remove a key from a plist
;; Names: cl-remf
;; Also: delete a property; plist without a keyword; unset an option; plist-delete
(require 'cl-lib)
(let ((login (list :user "ada" :password "secret" :port 22)))
  (cl-remf login :password)
  login)
;; ⇒ (:user "ada" :port 22)

;;;;; Loop over a plist
;; Names: cl-loop
;; Also: iterate over keys and values two at a time; convert a plist to an alist; for each property; walk keyword arguments
(require 'cl-lib)
(cl-loop for (key value) on '(:width 80 :height 24) by #'cddr
         collect (cons key value))
;; ⇒ ((:width . 80) (:height . 24))

;;;;; Convert an alist to a plist
;; Names: mapcan
;; Also: flatten pairs into keys and values; alist to property list; turn an association list into keyword arguments
(mapcan (lambda (entry) (list (car entry) (cdr entry)))
        '((:width . 80) (:height . 24)))
;; ⇒ (:width 80 :height 24)
