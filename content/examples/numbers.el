;;; Numbers
;; Arithmetic, rounding and conversion. Integers grow as needed, and a float
;; among the arguments makes the result a float.

;;;; Arithmetic

;;;;; Add, subtract and multiply
;; Names: + - *
;; Also: basic arithmetic; calculate an expression; math operators
(let ((price 12) (quantity 3) (shipping 5) (discount 4))
  (- (+ (* price quantity) shipping) discount))
;; ⇒ 37

;;;;; Divide without losing the fraction
;; Names: / float
;; Also: integer division returns zero; floating-point division; convert an integer to a float
;; Dividing integers gives an integer, rounded toward zero.
(let ((done 3) (total 4))
  (list (/ done total) (/ (float done) total)))
;; ⇒ (0 0.75)

;;;;; Get the remainder of a division
;; Names: % mod
;; Also: modulo; remainder of a negative number; divisible by
;; `%' takes the sign of the dividend, and `mod' that of the divisor.
(list (% 17 5) (% -1 5) (mod -1 5))
;; ⇒ (2 -1 4)

;;;;; Get the next or previous integer
;; Names: 1+ 1-
;; Also: plus one; minus one; last index
;; These return a new number. To change a variable, use `cl-incf'.
(let ((page 5))
  (list (1- page) page (1+ page)))
;; ⇒ (4 5 6)

;;;;; Increment or decrement a variable
;; Names: cl-incf cl-decf
;; Also: add to a counter; += and ++; increase a number in place
(require 'cl-lib)
(let ((score 0) (lives 3))
  (cl-incf score 10)
  (cl-decf lives)
  (list score lives))
;; ⇒ (10 2)

;;;;; Sum a list of numbers
;; Names: apply +
;; Also: total of a list; add up all elements; wrong-type-argument number-or-marker-p with a list
(apply #'+ '(12 30 8))
;; ⇒ 50

;;;;; Average a list of numbers
;; Names: / length
;; Also: arithmetic mean; compute the average; sum divided by count
(let ((marks '(7 8 10 4)))
  (/ (apply #'+ marks) (float (length marks))))
;; ⇒ 7.25

;;;;; Find the median of a list of numbers
;; Names: seq-sort nth
;; Also: middle value; 50th percentile; basic statistics
(require 'seq)
(defun my-median (numbers)
  (let ((sorted (seq-sort #'< numbers))
        (count (length numbers)))
    (/ (+ (nth (/ (1- count) 2) sorted) (nth (/ count 2) sorted)) 2.0)))
(list (my-median '(7 1 3)) (my-median '(7 1 3 4)))
;; ⇒ (3.0 3.5)

;;;;; Find the largest or smallest number
;; Names: max min
;; Also: maximum of a list; minimum value; greater of two numbers
(let ((temperatures '(18 24 11 21)))
  (list (apply #'max temperatures) (apply #'min temperatures)))
;; ⇒ (24 11)

;;;;; Keep a number within a range
;; Names: min max
;; Also: clamp a value; limit to bounds; cap at a ceiling and a floor
(let ((volume 130))
  (max 0 (min volume 100)))
;; ⇒ 100

;;;;; Get the absolute value of a number
;; Names: abs
;; Also: distance between two numbers; drop the sign; make a negative positive
(let ((start 120) (end 85))
  (abs (- end start)))
;; ⇒ 35

;;;;; Raise a number to a power
;; Names: expt
;; Also: exponent; pow; big integers
(list (expt 2 10) (expt 2 70) (expt 2 -1))
;; ⇒ (1024 1180591620717411303424 0.5)

;;;;; Take a square root
;; Names: sqrt
;; Also: hypotenuse; distance between points; sqrt and Pythagoras
(let ((dx 3) (dy 4))
  (sqrt (+ (* dx dx) (* dy dy))))
;; ⇒ 5.0

;;;;; Take a logarithm
;; Names: log
;; Also: log base 10 or base 2; natural logarithm; ln, log10 and log2
(list (log 1000 10) (log 256 2) (log 1))
;; ⇒ (3.0 8.0 0.0)

;;;;; Take the sine of an angle in degrees
;; Names: sin degrees-to-radians
;; Also: trigonometry; convert degrees to radians; sin gives the wrong answer for 30
(format "%.3f" (sin (degrees-to-radians 30)))
;; ⇒ "0.500"

;;;;; Pick a random number in a range
;; Names: random
;; Also: roll a die; random integer between two values; randint
;; (random 6) is an integer from 0 to 5.
(1+ (random 6))

;;;;; Pick a random float
;; Names: cl-random
;; Also: random fraction between 0 and 1; Math.random; do something with a given probability
;; `random' gives only integers.
(require 'cl-lib)
(cl-random 1.0)

;;;;; Evaluate an infix formula
;; Names: calc-eval
;; Also: calculate a math expression in a string; use Calc from Lisp; arithmetic typed by the user; calculator gives the wrong answer
;; In Calc, * binds tighter than / unless you turn that off, as the second
;; call does. Bad input gives a position and a message, not an error.
(list (calc-eval "6 / 2 * 3")
      (calc-eval '("6 / 2 * 3" calc-multiplication-has-precedence nil))
      (calc-eval "2 +"))
;; ⇒ ("1" "9" (3 "Expected a number"))

;;;; Rounding

;;;;; Round to the nearest integer
;; Names: round
;; Also: convert a float to an integer; banker's rounding; why 2.5 rounds to 2
;; A value halfway between two integers normally goes to the even one.
(mapcar #'round '(2.4 2.6 2.5 3.5))
;; ⇒ (2 3 2 4)

;;;;; Round down, up or toward zero
;; Names: floor ceiling truncate
;; Also: drop the decimals; integer part of a float; cast to int
(list (floor -2.7) (ceiling -2.7) (truncate -2.7))
;; ⇒ (-3 -2 -2)

;;;;; Divide and round up
;; Names: ceiling
;; Also: number of pages needed; ceiling division; how many batches
(let ((items 45) (per-page 20))
  (ceiling items per-page))
;; ⇒ 3

;;;;; Round a float to two decimals
;; Names: round
;; Also: keep n digits after the point; round to cents; limit the precision of a number
(/ (round (* 19.987 100)) 100.0)
;; ⇒ 19.99

;;;;; Round to a multiple of a number
;; Names: round floor ceiling
;; Also: nearest five or ten; snap to a grid; quarter-hour steps
;; These functions divide by their second argument before they round.
(let ((minutes 52))
  (list (* 15 (round minutes 15))
        (* 15 (ceiling minutes 15))
        (* 10 (floor minutes 10))))
;; ⇒ (45 60 50)

;;;; Comparing

;;;;; Check whether numbers are equal
;; Names: = /=
;; Also: numeric equality; not equal; compare an integer and a float
(list (= 1 1.0) (equal 1 1.0) (/= 1 2))
;; ⇒ (t nil t)

;;;;; Check whether a number is greater or less than another
;; Names: > < >=
;; Also: compare numbers; at least; exceeds a limit
(let ((width 80) (limit 80))
  (list (> width limit) (< width limit) (>= width limit)))
;; ⇒ (nil nil t)

;;;;; Check whether a number is between two others
;; Names: <=
;; Also: in range; chained comparison; within lower and upper bounds
(mapcar (lambda (status) (<= 200 status 299)) '(204 404))
;; ⇒ (t nil)

;;;;; Compare floats with a tolerance
;; Names: abs
;; Also: approximately equal; floating-point rounding error; 0.1 plus 0.2 is not 0.3; epsilon
(let ((sum (+ 0.1 0.2)))
  (list (= sum 0.3) (< (abs (- sum 0.3)) 1e-9)))
;; ⇒ (nil t)

;;;;; Check whether a number is zero or positive
;; Names: zerop cl-plusp natnump
;; Also: test the sign; non-negative integer; is it greater than 0
(require 'cl-lib)
(let ((unread 0))
  (list (zerop unread) (cl-plusp unread) (natnump unread)))
;; ⇒ (t nil t)

;;;;; Check whether a number is even or odd
;; Names: cl-evenp cl-oddp
;; Also: parity; divisible by two; every second one
(require 'cl-lib)
(list (cl-evenp 10) (cl-oddp 10))
;; ⇒ (t nil)

;;;;; Check whether a value is a number
;; Names: numberp integerp floatp
;; Also: is it an integer; test for a float; numeric type
(let ((ratio 2.0))
  (list (numberp ratio) (integerp ratio) (floatp ratio)))
;; ⇒ (t nil t)

;;;; Converting

;;;;; Convert a string to a number
;; Names: string-to-number
;; Also: parse an integer; atoi; text to float
;; Text after the number is ignored, and text with no number gives 0.
(mapcar #'string-to-number '("42" "-1.5" "12px" "none"))
;; ⇒ (42 -1.5 12 0)

;;;;; Convert a number to a string
;; Names: number-to-string
;; Also: integer to text; itoa; concatenate a number; wrong-type-argument sequencep in concat
;; `concat' does not convert numbers by itself.
(let ((page 7))
  (concat "page-" (number-to-string page) ".html"))
;; ⇒ "page-7.html"

;;;;; Parse a hexadecimal or binary string
;; Names: string-to-number
;; Also: hex to decimal; number in another base; radix
(list (string-to-number "ff" 16) (string-to-number "1010" 2))
;; ⇒ (255 10)

;;;;; Check whether a string is a valid integer
;; Names: cl-parse-integer
;; Also: strict number parsing; is this text numeric; tell zero from a failed conversion
(require 'cl-lib)
(mapcar (lambda (text) (ignore-errors (cl-parse-integer text)))
        '("42" "0" "12px" ""))
;; ⇒ (42 0 nil nil)

;;;;; Get the digits of a number
;; Names: number-to-string mapcar
;; Also: split an integer into a list; digit sum; each decimal place separately
(let ((year 1815))
  (mapcar (lambda (char) (- char ?0)) (number-to-string (abs year))))
;; ⇒ (1 8 1 5)

;;;; Bits

;;;;; Set and test bit flags
;; Names: logior logand
;; Introduces: logand
;; Also: bitwise or; bitwise and; bit mask
(let ((mode (logior #o644 #o100)))
  (list (format "%o" mode) (/= 0 (logand mode #o111))))
;; ⇒ ("744" t)

;;;;; Shift bits left or right
;; Names: ash
;; Introduces: ash
;; Also: bit shift; extract a byte; << and >>
(list (ash 1 4) (logand (ash #x336699 -8) #xff))
;; ⇒ (16 102)

;;;;; Toggle or clear a bit
;; Names: logxor lognot
;; Also: exclusive or; bitwise not; binary literal
(let ((flags #b0110))
  (list (logxor flags #b0001) (logand flags (lognot #b0010))))
;; ⇒ (7 4)
