;;; Sequences and vectors
;; Mapping, filtering, searching and sorting. Most of these functions take a
;; list, a vector or a string.

;;;; Mapping

;;;;; Apply a function to each element of a list
;; Names: mapcar
;; Introduces: mapcar
;; Also: map over a list; transform every item; collect the results
(mapcar (lambda (name) (concat name ".el")) '("init" "early-init"))
;; ⇒ ("init.el" "early-init.el")

;;;;; Map over a vector
;; Names: seq-map seq-into
;; Also: transform an array; map and keep the type; mapcar gives a list back
;; `seq-map' returns a list, whatever it was given.
(require 'seq)
(seq-into (seq-map #'abs [-3 4 -5]) 'vector)
;; ⇒ [3 4 5]

;;;;; Call a function on each element for its effect
;; Names: mapc seq-do
;; Also: for each; map without collecting results; side effects only
(require 'seq)
(with-temp-buffer
  (mapc #'insert '("one " "two "))
  (seq-do #'insert ["three " "four"])
  (buffer-string))
;; ⇒ "one two three four"

;;;;; Map over two lists at once
;; Names: cl-mapcar
;; Also: zip lists; combine element by element; mapcar with several lists
(require 'cl-lib)
(cl-mapcar #'* '(2 1 4) '(10 25 3))
;; ⇒ (20 25 12)

;;;;; Map with the index of each element
;; Names: seq-map-indexed
;; Also: enumerate; number the items of a list; counter while mapping
(require 'seq)
(seq-map-indexed (lambda (step index) (format "%d. %s" (1+ index) step))
                 '("Build" "Test"))
;; ⇒ ("1. Build" "2. Test")

;;;;; Map each element to a list and join the results
;; Names: seq-mapcat
;; Also: flatmap; concat map; one input gives several outputs
(require 'seq)
(seq-mapcat #'split-string '("red green" "blue"))
;; ⇒ ("red" "green" "blue")

;;;;; Map over two lists and splice the results
;; Names: cl-mapcan
;; Also: interleave two lists; alternate elements; plist from separate keys and values
;; The results are joined destructively, so return a fresh list each time.
(require 'cl-lib)
(cl-mapcan #'list '(:width :height) '(80 24))
;; ⇒ (:width 80 :height 24)

;;;;; Map and drop the nil results
;; Names: seq-keep
;; Also: filter map; keep non-nil values; transform and skip failures
(require 'seq)
(seq-keep #'file-name-extension '("init.el" "README" "todo.org"))
;; ⇒ ("el" "org")

;;;;; Transpose a list of lists
;; Names: seq-mapn
;; Also: swap rows and columns; unzip; flip a matrix
(require 'seq)
(apply #'seq-mapn #'list '((1 2 3) (4 5 6)))
;; ⇒ ((1 4) (2 5) (3 6))

;;;;; Make every combination of two lists
;; Names: cl-loop
;; Also: Cartesian product; all pairs; nested list comprehension; cross join
(require 'cl-lib)
(cl-loop for size in '(small large)
         append (cl-loop for color in '(red blue)
                         collect (list size color)))
;; ⇒ ((small red) (small blue) (large red) (large blue))

;;;;; Reduce a list to one value
;; Names: seq-reduce
;; Also: fold left; accumulate; inject
(require 'seq)
(seq-reduce (lambda (total word) (+ total (length word)))
            '("one" "three" "five")
            0)
;; ⇒ 12

;;;;; Add up one field of a list of records
;; Names: cl-reduce
;; Also: fold with a key; sum the values of an alist; total of a column
(require 'cl-lib)
(cl-reduce #'+ '((rent . 900) (food . 320)) :key #'cdr)
;; ⇒ 1220

;;;;; Compute a running total
;; Names: cl-loop
;; Also: cumulative sum; prefix sums or scan; balance after each transaction
(require 'cl-lib)
(cl-loop for amount in '(100 -30 45)
         sum amount into balance
         collect balance)
;; ⇒ (100 70 115)

;;;; Filtering

;;;;; Filter a list
;; Names: seq-filter
;; Also: keep the elements that match a predicate; select items by a condition; grep a list
;; Featured: 3
(require 'seq)
(seq-filter (lambda (file) (string-suffix-p ".el" file))
            '("init.el" "notes.org" "theme.el"))
;; ⇒ ("init.el" "theme.el")

;;;;; Remove the elements that match a condition
;; Names: seq-remove
;; Also: reject items; exclude by predicate; filter out
(require 'seq)
(seq-remove (lambda (file) (string-prefix-p "." file))
            '(".git" "src" ".env" "docs"))
;; ⇒ ("src" "docs")

;;;;; Filter records by one field
;; Names: cl-remove-if-not cl-remove-if
;; Also: filter an alist by value; keep or drop with a key function; select rows where a column matches
(require 'cl-lib)
(let ((stock '((apples . 4) (pears . 0))))
  (list (cl-remove-if-not #'zerop stock :key #'cdr)
        (cl-remove-if #'zerop stock :key #'cdr)))
;; ⇒ (((pears . 0)) ((apples . 4)))

;;;;; Remove only the first occurrence of a value
;; Names: cl-remove
;; Also: delete one matching element; limit how many are removed; take out a single copy of an item
(require 'cl-lib)
(cl-remove 'coin '(key coin map coin) :count 1)
;; ⇒ (key map coin)

;;;;; Filter a list in place
;; Names: cl-delete-if
;; Also: destructive removal; delete matching elements without copying; prune finished entries from a variable
;; Store the result, since the first element may be among those deleted.
(require 'cl-lib)
(let ((jobs (list '(build . 0) '(test . 1) '(lint . 0))))
  (setq jobs (cl-delete-if #'zerop jobs :key #'cdr))
  jobs)
;; ⇒ ((test . 1))

;;;;; Get the distinct elements without changing the list
;; Names: seq-uniq
;; Also: unique values of a sequence; non-destructive deduplication; copy with no repeats
(require 'seq)
(seq-uniq '("el" "org" "el" "md"))
;; ⇒ ("el" "org" "md")

;;;;; Remove duplicates by a key
;; Names: cl-remove-duplicates
;; Also: unique by field; drop shadowed alist entries; uniqBy
;; :from-end keeps the first of each, and not the last.
(require 'cl-lib)
(cl-remove-duplicates '((width . 100) (height . 24) (width . 80))
                      :key #'car :from-end t)
;; ⇒ ((width . 100) (height . 24))

;;;;; Delete strings that differ only in case
;; Names: cl-delete-duplicates
;; Also: case-insensitive deduplication; unique in place; merge spellings regardless of capitals
(require 'cl-lib)
(cl-delete-duplicates (split-string "Emacs lisp emacs LISP")
                      :key #'downcase :test #'equal :from-end t)
;; ⇒ ("Emacs" "lisp")

;;;; Searching

;;;;; Find the first element that matches
;; Names: seq-find
;; Also: search a list with a predicate; detect an item; first item satisfying a condition
(require 'seq)
(seq-find (lambda (size) (> size 100)) '(40 250 90 600))
;; ⇒ 250

;;;;; Find a record by one of its fields
;; Names: cl-find cl-find-if
;; Also: search a list of lists; look up by key function; row with a given id
(require 'cl-lib)
(let ((people '(("Ada" 36) ("Alan" 41))))
  (list (cl-find 36 people :key #'cadr)
        (cl-find-if (lambda (age) (> age 40)) people :key #'cadr)))
;; ⇒ (("Ada" 36) ("Alan" 41))

;;;;; Find the element with the largest key
;; Names: seq-reduce
;; Also: longest string in a list; max by a field; argmax; record with the highest score
;; On a tie the first wins, and an empty list gives nil.
(require 'seq)
(defun my-max-by (key items)
  (seq-reduce (lambda (best item)
                (if (> (funcall key item) (funcall key best)) item best))
              (cdr items)
              (car items)))
(list (my-max-by #'length '("fig" "banana" "kiwi"))
      (my-max-by #'cdr '((ada . 72) (alan . 95))))
;; ⇒ ("banana" (alan . 95))

;;;;; Find the index of an element
;; Names: seq-position
;; Also: position of an item in a list; index of; where does a value occur
(require 'seq)
(seq-position '("mon" "tue" "wed") "wed")
;; ⇒ 2

;;;;; Find the last position of a character or element
;; Names: cl-position
;; Also: last index of; search from the end; rindex
(require 'cl-lib)
(cl-position ?. "archive.tar.gz" :from-end t)
;; ⇒ 11

;;;;; Find the index of the first match for a predicate
;; Names: cl-position-if
;; Also: find index by condition; where is the first negative number; findIndex
(require 'cl-lib)
(cl-position-if (lambda (balance) (< balance 0)) '(120 40 -15 60))
;; ⇒ 2

;;;;; Find a run of elements inside a sequence
;; Names: cl-search
;; Also: sublist search; position of a subsequence; do these items appear consecutively
(require 'cl-lib)
(cl-search '("-o" "app") '("cc" "main.c" "-o" "app") :test #'equal)
;; ⇒ 2

;;;;; Check whether any element matches
;; Names: seq-some
;; Also: any; exists in a list; at least one; string ends with one of several suffixes
(require 'seq)
(defun my-image-p (file)
  (seq-some (lambda (suffix) (string-suffix-p suffix file))
            '(".jpg" ".png")))
(list (my-image-p "photo.png") (my-image-p "notes.org"))
;; ⇒ (t nil)

;;;;; Get the first non-nil result of a function
;; Names: cl-some
;; Also: try candidates in turn; apply or to a list; stop at the earliest success
(require 'cl-lib)
(cl-some #'file-name-extension '("README" "init.el" "todo.org"))
;; ⇒ "el"

;;;;; Check whether all elements match
;; Names: seq-every-p
;; Introduces: seq-every-p
;; Also: all; every item satisfies a predicate; apply and to a list; validate each entry
;; The answer for an empty list is t.
(require 'seq)
(list (seq-every-p #'integerp '(4 12 7))
      (seq-every-p #'integerp '(4 "12" 7)))
;; ⇒ (t nil)

;;;;; Compare two lists element by element
;; Names: cl-every
;; Also: pairwise test; all corresponding items; each value within its limit
;; It stops at the end of the shorter list.
(require 'cl-lib)
(let ((screen '(1920 1080)))
  (list (cl-every #'<= '(640 480) screen)
        (cl-every #'<= '(640 1200) screen)))
;; ⇒ (t nil)

;;;;; Count the occurrences of a value or the matches of a test
;; Names: cl-count seq-count
;; Also: how many times a character appears in a string; count matching elements; number of items that satisfy a condition
(require 'cl-lib)
(require 'seq)
(list (cl-count ?s "mississippi") (seq-count #'stringp '("a" 1 "b")))
;; ⇒ (4 2)

;;;;; Pick a random element
;; Names: seq-random-elt
;; Also: random choice from a list; sample an item; draw one by chance
(require 'seq)
(seq-random-elt '("heads" "tails"))

;;;; Slicing and grouping

;;;;; Take or drop the first n elements
;; Names: seq-take seq-drop
;; Also: first few items of a list; limit a list; split at an index
(require 'seq)
(let ((days '(mon tue wed thu fri)))
  (list (seq-take days 2) (seq-drop days 2)))
;; ⇒ ((mon tue) (wed thu fri))

;;;;; Get a slice of a list or vector
;; Names: seq-subseq cl-subseq
;; Also: sublist by indexes; range of elements; portion from start to end
;; The end is not included, and a negative index counts from the end. An
;; index out of range is an error.
(require 'cl-lib)
(require 'seq)
(list (seq-subseq '(mon tue wed thu) 1 3) (cl-subseq [10 20 30 40] -2))
;; ⇒ ((tue wed) [30 40])

;;;;; Take elements while a condition holds
;; Names: seq-take-while seq-drop-while
;; Also: split at the first non-match; leading items; span; skip the initial options
(require 'seq)
(let ((arguments '("-v" "-n" "main.c"))
      (option-p (lambda (word) (string-prefix-p "-" word))))
  (list (seq-take-while option-p arguments)
        (seq-drop-while option-p arguments)))
;; ⇒ (("-v" "-n") ("main.c"))

;;;;; Split a list into chunks
;; Names: seq-partition
;; Also: batches of n; group in pairs; each_slice; cut a string into pieces of equal length; split every n characters; fixed-size chunks of text; pairs of hex digits
;; A string is cut into strings.
(require 'seq)
(list (seq-partition '(1 2 3 4 5 6 7) 3) (seq-partition "4f2a9c1" 2))
;; ⇒ (((1 2 3) (4 5 6) (7)) ("4f" "2a" "9c" "1"))

;;;;; Group elements by a key
;; Names: seq-group-by
;; Also: classify items; bucket a list; categorize records by a field
;; The value is an alist. Do not rely on the order of its groups.
(require 'seq)
(seq-group-by #'file-name-extension '("a.el" "b.org" "c.el"))
;; ⇒ (("org" "b.org") ("el" "a.el" "c.el"))

;;;;; Split a list in two by a test
;; Names: seq-group-by alist-get
;; Also: partition by predicate; separate matches from the rest; passing and failing items
;; The test must return exactly t or nil, since its value is the key.
(require 'seq)
(let ((groups (seq-group-by (lambda (mark) (>= mark 50)) '(72 31 95 48))))
  (list (alist-get t groups) (alist-get nil groups)))
;; ⇒ ((72 95) (31 48))

;;;; Sorting and reversing

;;;;; Sort a list
;; Names: sort
;; Also: order numbers; sort strings alphabetically; sort loses elements
;; Called this way, `sort' changes the list. Give it a fresh one, and use
;; the value that it returns.
(list (sort (list 30 4 12) #'<)
      (sort (list "pear" "apple") #'string<))
;; ⇒ ((4 12 30) ("apple" "pear"))

;;;;; Sort without changing the original
;; Names: seq-sort
;; Introduces: seq-sort
;; Also: sorted copy; descending order; largest first; keep the input intact
(require 'seq)
(let ((scores '(72 95 88)))
  (list (seq-sort #'> scores) scores))
;; ⇒ ((95 88 72) (72 95 88))

;;;;; Sort by a computed key
;; Names: seq-sort-by
;; Also: order strings by length; sort ignoring case; key function for ordering
(require 'seq)
(seq-sort-by #'downcase #'string< '("banana" "Cherry" "apple"))
;; ⇒ ("apple" "banana" "Cherry")

;;;;; Sort an alist by value
;; Names: cl-sort
;; Also: order pairs by cdr; sort records by a field; rank by score
(require 'cl-lib)
(let ((scores '((ada . 72) (alan . 95) (grace . 88))))
  (cl-sort (copy-sequence scores) #'> :key #'cdr))
;; ⇒ ((alan . 95) (grace . 88) (ada . 72))

;;;;; Sort by several keys
;; Names: sort
;; Also: tie-breaker; order by two fields; sort with keyword arguments
;; Since: 30.1
;; With keywords, `sort' returns a copy. Lists compare element by element.
(sort '("pear" "fig" "kiwi" "apple")
      :key (lambda (word) (list (length word) word)))
;; ⇒ ("fig" "kiwi" "pear" "apple")

;;;;; Sort by one field descending and another ascending
;; Names: sort
;; Also: custom comparator; break ties by name; multi-column order before Emacs 30
;; The function says whether its first argument must come first.
(sort (list '("Grace" . 88) '("Alan" . 95) '("Ada" . 88))
      (lambda (a b)
        (if (= (cdr a) (cdr b))
            (string< (car a) (car b))
          (> (cdr a) (cdr b)))))
;; ⇒ (("Alan" . 95) ("Ada" . 88) ("Grace" . 88))

;;;;; Sort names that contain numbers
;; Names: string-version-lessp
;; Also: natural sort order; file2 before file10; human ordering of digits in strings
(sort (list "img10.png" "img2.png" "img1.png") #'string-version-lessp)
;; ⇒ ("img1.png" "img2.png" "img10.png")

;;;;; Reverse a list or a string
;; Names: reverse
;; Also: backwards; flip the order; last to first
(list (reverse '(1 2 3)) (reverse "stressed"))
;; ⇒ ((3 2 1) "desserts")

;;;;; Shuffle a list
;; Names: cl-rotatef random
;; Also: random order; Fisher-Yates; permute
(require 'cl-lib)
(let ((cards (vconcat '(ace king queen jack))))
  (cl-loop for i from (1- (length cards)) above 0
           do (cl-rotatef (aref cards i) (aref cards (random (1+ i)))))
  (append cards nil))

;;;; Vectors

;;;;; Make a vector from values
;; Names: vector
;; Also: create an array; variables inside square brackets are not evaluated; array literal
(let ((x 3) (y 4))
  (list (vector x y) [x y]))
;; ⇒ ([3 4] [x y])

;;;;; Get and set the elements of a vector
;; Names: aset aref make-vector
;; Also: array indexing; fixed-size array; change an element
(let ((counts (make-vector 4 0)))
  (aset counts 2 15)
  (list counts (aref counts 2)))
;; ⇒ ([0 0 15 0] 15)

;;;;; Get an element of any sequence
;; Names: elt
;; Also: index a list or vector alike; generic nth; subscript access
(list (elt '(mon tue wed) 1) (elt [10 20 30] 1))
;; ⇒ (tue 20)

;;;;; Convert between a list and a vector
;; Names: vconcat append
;; Also: list to array; vector to list; dolist fails on an array
(list (vconcat '(1 2 3)) (append [1 2 3] nil))
;; ⇒ ([1 2 3] (1 2 3))

;;;;; Add elements to a vector
;; Names: vconcat
;; Also: concatenate vectors; grow an array; push onto the end of an array
;; A vector cannot grow, so this makes a new one.
(vconcat [1 2] [3] '(4 5))
;; ⇒ [1 2 3 4 5]

;;;;; Make a two-dimensional array
;; Names: make-vector aref
;; Also: matrix; grid; vector of vectors
;; Make each row separately, or all rows will be the same vector.
(let ((grid (make-vector 2 nil)))
  (dotimes (row 2)
    (aset grid row (make-vector 3 0)))
  (setf (aref (aref grid 1) 2) 7)
  grid)
;; ⇒ [[0 0 0] [0 0 7]]

;;;;; Check whether a value is a vector, an array or a sequence
;; Names: vectorp arrayp sequencep
;; Also: is a string an array; test for a collection; which container type is this
(mapcar (lambda (value)
          (list (vectorp value) (arrayp value) (sequencep value)))
        '([1 2] "ab" (1 2)))
;; ⇒ ((t t t) (nil t t) (nil nil t))
