;;; Lists
;; A list is a chain of cons cells, and nil is the empty list. Change only
;; lists that you built, never a quoted constant.

;;;; Making lists

;;;;; Make a list from values
;; Names: list
;; Also: create a list of variables; quote versus list; variables in a quoted list are not evaluated
;; `list' evaluates its arguments. A quote evaluates nothing.
(let ((width 80))
  (list (list 'width width) '(width width)))
;; ⇒ ((width 80) (width width))

;;;;; Evaluate some parts of a quoted list
;; Names: list
;; Also: backquote and comma; quasiquote; use a variable inside a list; splice with ,@
;; After a backquote, a comma inserts a value and ,@ splices in a list.
(let ((pattern "TODO") (flags '("-r" "-n")))
  (list `("grep" ,flags ,pattern)
        `("grep" ,@flags ,pattern)))
;; ⇒ (("grep" ("-r" "-n") "TODO") ("grep" "-r" "-n" "TODO"))

;;;;; Include an element only when a condition holds
;; Names: append
;; Also: optional items in a list; build command-line arguments conditionally; leave out a flag without getting nil
;; `append' skips nil, which is the empty list.
(let ((ignore-case t) (recursive nil))
  (append '("grep")
          (and ignore-case '("-i"))
          (and recursive '("-r"))
          '("TODO")))
;; ⇒ ("grep" "-i" "TODO")

;;;;; Start from a fresh list on each call
;; Names: list
;; Also: function remembers values from the last call; quoted literal gets modified; local variable keeps its old contents
;; With '(0 0) in place of the call to `list', each call would change the
;; same constant, and the counts could carry over.
(require 'cl-lib)
(defun my-count-signs (numbers)
  (let ((counts (list 0 0)))
    (dolist (n numbers counts)
      (cl-incf (nth (if (< n 0) 0 1) counts)))))
(list (my-count-signs '(-1 2 3)) (my-count-signs '(-1 2 3)))
;; ⇒ ((1 2) (1 2))

;;;;; Make a pair
;; Names: cons
;; Also: dotted pair; cons cell; tuple of two values
(let ((size (cons 80 24)))
  (list size (car size) (cdr size)))
;; ⇒ ((80 . 24) 80 24)

;;;;; Make a range of numbers
;; Names: number-sequence
;; Introduces: number-sequence
;; Also: list of integers from 1 to n; iota; range with a step
(list (number-sequence 1 5) (number-sequence 10 0 -5))
;; ⇒ ((1 2 3 4 5) (10 5 0))

;;;;; Make a list of one repeated value
;; Names: make-list
;; Also: n copies of an element; initialize a list with zeros; fill with the same item
(make-list 4 0)
;; ⇒ (0 0 0 0)

;;;;; Accept either one item or a list
;; Names: ensure-list
;; Also: wrap a value in a list unless it is one; coerce to a list; scalar or array argument
(list (ensure-list 'text-mode) (ensure-list '(c-mode java-mode)))
;; ⇒ ((text-mode) (c-mode java-mode))

;;;;; Copy a list before changing it
;; Names: copy-sequence
;; Also: clone a list; shallow copy; changing one variable alters another; duplicate an array
(let* ((original '(80 24))
       (copy (copy-sequence original)))
  (setcar copy 132)
  (list original copy))
;; ⇒ ((80 24) (132 24))

;;;;; Copy a nested list
;; Names: copy-tree
;; Also: deep copy; clone an alist with its entries; sublists are still shared after copying
(let* ((defaults '((width . 80) (height . 24)))
       (mine (copy-tree defaults)))
  (setcdr (assq 'width mine) 100)
  (list defaults mine))
;; ⇒ (((width . 80) (height . 24)) ((width . 100) (height . 24)))

;;;; Getting elements

;;;;; Get the first element and the rest of a list
;; Names: car cdr
;; Introduces: cdr
;; Also: head and tail; first item; all but the first
(let ((command '("git" "log" "-5")))
  (list (car command) (cdr command)))
;; ⇒ ("git" ("log" "-5"))

;;;;; Get an element of a list by index
;; Names: nth
;; Also: nth item; list element at a position; index out of range
;; Indexes start at 0, and an index past the end gives nil.
(let ((days '(mon tue wed)))
  (list (nth 1 days) (nth 7 days)))
;; ⇒ (tue nil)

;;;;; Get the second or third element of a list
;; Names: cadr caddr cl-caddr
;; Also: second item; what cadr means; car of the cdr
;; `cl-caddr' is an older name for `caddr'. Prefer the short one.
(require 'cl-lib)
(let ((date '(2024 3 15)))
  (list (cadr date) (caddr date) (cl-caddr date)))
;; ⇒ (3 15 15)

;;;;; Get list elements by ordinal name
;; Names: cl-first cl-second cl-rest
;; Also: first, second and rest as in Common Lisp; readable car and cdr; friendlier names for head and tail
(require 'cl-lib)
(let ((podium '("Ada" "Grace" "Alan")))
  (list (cl-first podium) (cl-second podium) (cl-rest podium)))
;; ⇒ ("Ada" "Grace" ("Grace" "Alan"))

;;;;; Get the key and value of an alist's first entry
;; Names: caar cdar
;; Also: first element of a nested list; car of the car; what caar and cdar mean
(let ((scores '(("Ada" . 97) ("Alan" . 88))))
  (list (caar scores) (cdar scores)))
;; ⇒ ("Ada" 97)

;;;;; Skip the first elements of a list
;; Names: nthcdr cddr
;; Also: drop n items; tail from an index; everything after the second item
(let ((form '(defun greet (name) (message name))))
  (list (cddr form) (nthcdr 3 form)))
;; ⇒ (((name) (message name)) ((message name)))

;;;;; Get the last element of a list
;; Names: last
;; Also: final item; end of a list; last n elements
;; `last' returns a list, so take its `car'.
(let ((path '("usr" "share" "emacs")))
  (list (car (last path)) (last path 2)))
;; ⇒ ("emacs" ("share" "emacs"))

;;;;; Get all but the last element of a list
;; Names: butlast
;; Also: remove the last item; drop from the end; pop from the back
;; It makes a copy, and leaves the list as it is.
(let ((path '("usr" "share" "emacs")))
  (list (butlast path) (butlast path 2)))
;; ⇒ (("usr" "share") ("usr"))

;;;;; Take the car of a value that may not be a list
;; Names: car-safe cdr-safe
;; Also: avoid wrong-type-argument listp; safe head of a form; entries that are either symbols or pairs
(let ((columns '((name . 20) size (date . 10))))
  (list (mapcar #'car-safe columns) (mapcar #'cdr-safe columns)))
;; ⇒ ((name nil date) (20 nil 10))

;;;;; Count the elements of a list
;; Names: length
;; Introduces: length
;; Also: size of a list; how many items; len of an array
;; A nested list counts as one element.
(length '(red green (light blue)))
;; ⇒ 3

;;;; Adding and removing

;;;;; Add an element to the front of a list
;; Names: push cons
;; Also: prepend an item; insert at the beginning; unshift
;; `push' changes the variable. `cons' only returns the longer list.
(let ((tasks '("test")))
  (push "build" tasks)
  (list tasks (cons "plan" tasks)))
;; ⇒ (("build" "test") ("plan" "build" "test"))

;;;;; Change a caller's list from a function
;; Names: cons setq
;; Also: push inside a function has no effect; pass by reference; argument is not modified
;; `push' on a parameter sets only that local variable. Return the new list,
;; and let the caller store it.
(defun my-add-task (task tasks)
  (cons task tasks))
(let ((tasks '("test")))
  (my-add-task "lost" tasks)
  (setq tasks (my-add-task "build" tasks))
  tasks)
;; ⇒ ("build" "test")

;;;;; Add an element to the end of a list
;; Names: append
;; Also: append an item; push to the back; append leaves my variable unchanged; snoc
;; This copies the list. In a loop, use `push' and then `nreverse'.
(let ((tasks '("build" "test")))
  (setq tasks (append tasks (list "ship")))
  tasks)
;; ⇒ ("build" "test" "ship")

;;;;; Concatenate lists
;; Names: append
;; Introduces: append
;; Also: merge two lists; join lists together; extend a list
(append '(mon tue) '(wed) nil '(thu fri))
;; ⇒ (mon tue wed thu fri)

;;;;; Join lists without copying them
;; Names: nconc
;; Also: destructive append; concatenate in place; extend without allocating
;; Every list but the last is changed, so those must be fresh.
(nconc (list "ls" "-l") (split-string "src docs"))
;; ⇒ ("ls" "-l" "src" "docs")

;;;;; Put several elements in front of a list
;; Names: cl-list*
;; Also: cons many items; prepend arguments; list with a given tail
(require 'cl-lib)
(let ((files '("a.el" "b.el")))
  (cl-list* "git" "add" files))
;; ⇒ ("git" "add" "a.el" "b.el")

;;;;; Add to a list variable unless already present
;; Names: add-to-list
;; Also: add an entry to a setting; append without duplicates; put an item in a configuration list
;; This is for global variables. For a local one, use `cl-pushnew'.
(defvar my-ignored-directories '(".git"))
(add-to-list 'my-ignored-directories ".git")
(add-to-list 'my-ignored-directories "build" t)
;; ⇒ (".git" "build")

;;;;; Add several elements to a list variable
;; Names: add-to-list dolist
;; Also: add-to-list with multiple items; extend a setting with many entries; append in bulk without repeats
;; The t adds each at the end.
(defvar my-source-extensions '("el" "c"))
(dolist (extension '("h" "c" "py"))
  (add-to-list 'my-source-extensions extension t))
my-source-extensions
;; ⇒ ("el" "c" "h" "py")

;;;;; Add to a local list only if the element is new
;; Names: cl-pushnew
;; Also: push if missing; add to a set; adjoin
(require 'cl-lib)
(let ((tags (list "work")))
  (cl-pushnew "work" tags :test #'equal)
  (cl-pushnew "urgent" tags :test #'equal)
  tags)
;; ⇒ ("urgent" "work")

;;;;; Insert an element in the middle of a list
;; Names: push nthcdr
;; Also: insert at an index; splice in an item at a position; put a value between two others
(let ((days (list 'mon 'tue 'thu)))
  (push 'wed (nthcdr 2 days))
  days)
;; ⇒ (mon tue wed thu)

;;;;; Insert an element after another
;; Names: member push
;; Also: add next to a given item; place behind a known value; splice into an ordered setting
(require 'subr-x)
(let ((steps (list "build" "ship")))
  (when-let* ((tail (member "build" steps)))
    (push "test" (cdr tail)))
  steps)
;; ⇒ ("build" "test" "ship")

;;;;; Use a list as a stack
;; Names: pop push
;; Also: remove and return the first element; last in, first out; shift
(let (history)
  (push "index.html" history)
  (push "about.html" history)
  (list (pop history) history))
;; ⇒ ("about.html" ("index.html"))

;;;;; Remove an element from a list
;; Names: remove remq
;; Also: list without an item; drop all occurrences of a value; exclude a string from a copy
;; Neither changes the original. `remq' compares with `eq', for symbols.
(list (remove "tmp" '("src" "tmp" "docs"))
      (remq 'tabs '(tabs trailing tabs)))
;; ⇒ (("src" "docs") (trailing))

;;;;; Delete an element from a list variable
;; Names: delete
;; Also: remove from a list in place; opposite of add-to-list; delete does not remove the first element
;; Always store the result: the first element cannot be deleted in place.
(let ((directories (list "tmp" "src" "docs")))
  (setq directories (delete "tmp" directories))
  directories)
;; ⇒ ("src" "docs")

;;;;; Remove nil values from a list
;; Names: delq
;; Also: compact a list; drop empty results; filter out nils
(delq nil (mapcar #'file-name-extension '("a.el" "README" "b.org")))
;; ⇒ ("el" "org")

;;;;; Remove the element at an index
;; Names: pop nthcdr
;; Also: delete the nth item; remove by position; splice out one entry
(let ((days (list 'mon 'tue 'wed)))
  (pop (nthcdr 1 days))
  days)
;; ⇒ (mon wed)

;;;;; Remove duplicates from a list
;; Names: delete-dups
;; Also: unique elements; deduplicate; distinct values
;; This changes the list. `seq-uniq' leaves it alone.
(delete-dups (split-string "to be or not to be"))
;; ⇒ ("to" "be" "or" "not")

;;;;; Collapse adjacent repeats in a list
;; Names: delete-consecutive-dups
;; Also: uniq; remove consecutive duplicates; squeeze runs of equal items
(delete-consecutive-dups (list "ls" "ls" "make" "make" "ls"))
;; ⇒ ("ls" "make" "ls")

;;;; Changing

;;;;; Replace an element of a list by index
;; Names: setf nth
;; Also: set the nth item; modify a list element; update by position
(let ((row (list "Ada" 36 "London")))
  (setf (nth 1 row) 37)
  row)
;; ⇒ ("Ada" 37 "London")

;;;;; Change either half of a pair
;; Names: setcar setcdr
;; Also: modify a cons cell; mutate the head or tail; rplaca and rplacd
(let ((size (cons 80 24)))
  (setcar size 132)
  (setcdr size 50)
  size)
;; ⇒ (132 . 50)

;;;;; Swap two elements of a list
;; Names: cl-rotatef nth
;; Also: exchange items by index; switch two positions; reorder a pair of entries
(require 'cl-lib)
(let ((steps (list 'ship 'test 'build)))
  (cl-rotatef (nth 0 steps) (nth 2 steps))
  steps)
;; ⇒ (build test ship)

;;;;; Replace every occurrence of a value in a list
;; Names: cl-substitute
;; Also: swap one item for another; rename an entry; search and replace among elements
;; The new value comes first. The original list is not changed.
(require 'cl-lib)
(cl-substitute "main" "master" '("master" "dev" "master") :test #'equal)
;; ⇒ ("main" "dev" "main")

;;;;; Move an element to the front of a list
;; Names: remove cons
;; Also: most recently used order; promote an item; put the default choice first
(let ((recent '("a.el" "b.el" "c.el"))
      (file "c.el"))
  (cons file (remove file recent)))
;; ⇒ ("c.el" "a.el" "b.el")

;;;;; Flatten a nested list
;; Names: flatten-tree
;; Also: list of lists to one list; all leaves of a tree; remove inner parentheses
(flatten-tree '("cc" ("-O2" ("-Wall")) nil "main.c"))
;; ⇒ ("cc" "-O2" "-Wall" "main.c")

;;;;; Flatten a list by one level only
;; Names: append apply
;; Also: concatenate a list of lists; chain sublists; merge groups and keep their pairs
;; `flatten-tree' would take the pairs apart too.
(apply #'append '(((width . 80) (height . 24)) nil ((depth . 8))))
;; ⇒ ((width . 80) (height . 24) (depth . 8))

;;;;; Replace a value throughout a nested list
;; Names: cl-subst
;; Also: substitute in a tree; recursive replace; rename a symbol in an expression
;; The new value comes first. For strings, add :test #'equal.
(require 'cl-lib)
(cl-subst 'width 'x '(+ x (* 2 x)))
;; ⇒ (+ width (* 2 width))

;;;;; Rotate a list
;; Names: append
;; Also: move the first element to the end; cycle through values; round robin
(let ((themes '(light dark sepia)))
  (append (cdr themes) (list (car themes))))
;; ⇒ (dark sepia light)

;;;;; Get the next element of a list, wrapping around
;; Names: member cadr
;; Also: item that follows a given one; successor in a cycle; switch to the next option each time
(defun my-next (item items)
  (or (cadr (member item items)) (car items)))
(let ((themes '(light dark sepia)))
  (list (my-next 'light themes) (my-next 'sepia themes)))
;; ⇒ (dark light)

;;;; Testing, and lists as sets

;;;;; Check whether a list contains a value
;; Names: member
;; Introduces: member
;; Also: is a string in a list; list includes an element; membership test; in operator
;; The value is the tail that starts with the match, or nil.
(let ((extensions '("el" "org" "md")))
  (list (member "org" extensions) (member "txt" extensions)))
;; ⇒ (("org" "md") nil)

;;;;; Check whether a symbol is in a list
;; Names: memq
;; Also: one of several symbols; memq versus member; is the state any of these
;; `memq' compares with `eq', so use `member' for strings.
(let ((state 'waiting))
  (if (memq state '(todo waiting)) "open" "closed"))
;; ⇒ "open"

;;;;; Look for a string in a list, ignoring case
;; Names: member-ignore-case
;; Also: case-insensitive membership; contains regardless of capitals; match upper or lower case entries
(member-ignore-case "readme" '("LICENSE" "README"))
;; ⇒ ("README")

;;;;; Test membership with your own comparison
;; Names: cl-member
;; Also: member with a test function; find a tail by key; contains by a custom predicate
(require 'cl-lib)
(cl-member "src/main.c" '("docs/" "src/")
           :test (lambda (file dir) (string-prefix-p dir file)))
;; ⇒ ("src/")

;;;;; Check whether a list is empty
;; Names: null
;; Also: test for nil; is the list non-empty; has no elements
(list (null '()) (null '(nil)))
;; ⇒ (t nil)

;;;;; Check whether a value is a list
;; Names: listp consp atom
;; Also: is it a cons cell; non-empty list; is nil a list
;; nil is both a list and an atom, but not a cons.
(mapcar (lambda (value) (list (listp value) (consp value) (atom value)))
        '((1 2) nil "text"))
;; ⇒ ((t t nil) (t nil t) (nil nil t))

;;;;; Tell a proper list from a dotted pair
;; Names: proper-list-p
;; Also: improper list; true list; is it safe to take the length
;; The value is the length of the list, or nil.
(list (proper-list-p '(80 24)) (proper-list-p '(80 . 24)))
;; ⇒ (2 nil)

;;;;; Find the elements of one list that are not in another
;; Names: seq-difference
;; Also: subtract lists; set difference; remove several items; which ones are missing
(require 'seq)
(let ((wanted '("magit" "org" "vertico")) (installed '("org")))
  (seq-difference wanted installed))
;; ⇒ ("magit" "vertico")

;;;;; Use the Common Lisp set functions on strings
;; Names: cl-set-difference
;; Also: cl function does not find my string; default test is eql; nothing gets subtracted
;; Most `cl-' functions compare with `eql' unless you pass a :test.
(require 'cl-lib)
(let ((wanted (split-string "magit org")))
  (list (cl-set-difference wanted '("org"))
        (cl-set-difference wanted '("org") :test #'equal)))
;; ⇒ (("magit" "org") ("magit"))

;;;;; Find what two lists have in common
;; Names: seq-intersection
;; Also: set intersection; shared elements; overlap
(require 'seq)
(seq-intersection '("mon" "wed" "fri") '("wed" "thu" "fri"))
;; ⇒ ("wed" "fri")

;;;;; Merge two lists without duplicates
;; Names: seq-union
;; Also: set union; combine unique elements; items that are in either
(require 'seq)
(seq-union '("work" "home") '("home" "urgent"))
;; ⇒ ("work" "home" "urgent")

;;;;; Compare two lists regardless of order
;; Names: seq-set-equal-p
;; Also: same elements; set equality; unordered comparison
;; Repeated elements make no difference either.
(require 'seq)
(list (seq-set-equal-p '("read" "write") '("write" "read"))
      (seq-set-equal-p '("read" "write") '("read")))
;; ⇒ (t nil)

;;;;; Check whether a list contains all the elements of another
;; Names: cl-subsetp
;; Also: subset test; are all required items present; containsAll
(require 'cl-lib)
(let ((granted '("read" "write")))
  (list (cl-subsetp '("read") granted :test #'equal)
        (cl-subsetp '("read" "delete") granted :test #'equal)))
;; ⇒ (t nil)

;;;; Rings

;;;;; Keep only the most recent items
;; Names: make-ring ring-insert ring-elements
;; Also: ring buffer; fixed-size history; circular buffer
(require 'ring)
(let ((history (make-ring 2)))
  (dolist (command '("ls" "make" "git status"))
    (ring-insert history command))
  (ring-elements history))
;; ⇒ ("git status" "make")

;;;;; Get the newest or oldest item of a ring
;; Names: ring-ref ring-length
;; Also: index into a history; size of a ring; latest entry of a circular buffer
(require 'ring)
(let ((history (make-ring 10)))
  (dolist (command '("ls" "make" "git status"))
    (ring-insert history command))
  (list (ring-ref history 0)
        (ring-ref history (1- (ring-length history)))))
;; ⇒ ("git status" "ls")

;;;;; Use a ring as a queue
;; Names: ring-remove ring-empty-p
;; Also: first in, first out; dequeue the oldest item; FIFO
;; A full ring drops its oldest item to make room for a new one.
(require 'ring)
(let ((jobs (make-ring 10)))
  (ring-insert jobs 'build)
  (ring-insert jobs 'test)
  (unless (ring-empty-p jobs)
    (ring-remove jobs)))
;; ⇒ build
