;;; Dates, times and timers
;; Format, parse and calculate with times, and run code later. Most
;; examples pass t as the time zone, for UTC: leave it out to get local
;; time.

;;;; Formatting

;;;;; Insert today's date
;; Names: format-time-string
;; Also: get the current date and time as a string; insert a timestamp; strftime for now; command that types the day's date
(defun my-insert-date ()
  "Insert today's date, as in 2024-03-15."
  (interactive)
  (insert (format-time-string "%Y-%m-%d")))

;;;;; Format a Unix timestamp as a date
;; Names: format-time-string
;; Introduces: format-time-string
;; Also: strftime; convert epoch seconds to a readable time; year-month-day with hours and minutes
;; Featured: 6
(format-time-string "%Y-%m-%d %H:%M:%S" 1710505800 t)
;; ⇒ "2024-03-15 12:30:00"

;;;;; Show a time with AM and PM
;; Names: format-time-string
;; Also: 12-hour clock; hour without a leading zero; afternoon time in American style
;; %I is the hour from 01 to 12, and the - drops its zero. %p is empty in
;; some locales.
(let ((system-time-locale "C"))
  (format-time-string "%-I:%M %p" 1710516600 t))
;; ⇒ "3:30 PM"

;;;;; Format a timestamp that is in milliseconds
;; Names: format-time-string
;; Also: JavaScript or Java epoch time; fractions of a second; year comes out far in the future
;; A time can be a pair of ticks and ticks per second. %3N is the first
;; three digits of the fraction.
(format-time-string "%F %T.%3N" (cons 1710505800123 1000) t)
;; ⇒ "2024-03-15 12:30:00.123"

;;;;; Format a time as ISO 8601
;; Names: format-time-string
;; Also: RFC 3339 timestamp; date and time with the UTC offset; toISOString
;; %F is the date, %T the time of day, and %:z the offset from UTC.
(format-time-string "%FT%T%:z" 1710505800 t)
;; ⇒ "2024-03-15T12:30:00+00:00"

;;;;; Write a date with English day and month names
;; Names: format-time-string
;; Also: weekday name of a date; day without a leading zero; ignore the locale
;; The - in %-d drops the leading zero. The "C" locale gives English names.
(let ((system-time-locale "C"))
  (format-time-string "%A, %B %-d, %Y" 1709640000 t))
;; ⇒ "Tuesday, March 5, 2024"

;;;;; Show a time in another time zone
;; Names: format-time-string
;; Also: convert between time zones; UTC to local time; what time is it in another city; world clock
;; A zone is seconds east of UTC or, on most systems, a name. Only a name
;; follows daylight saving time.
(list (format-time-string "%H:%M" 1710505800 (* 9 3600))
      (format-time-string "%H:%M %Z" 1710505800 "America/New_York"))
;; ⇒ ("21:30" "08:30 EDT")

;;;;; Get the week number of a date
;; Names: format-time-string
;; Also: ISO calendar week; day of the year; which week is it
;; %V is the ISO week. Its year is %G, which can differ from %Y around New
;; Year.
(format-time-string "week %V of %G, day %j" 1710505800 t)
;; ⇒ "week 11 of 2024, day 075"

;;;;; Get a readable time without a format string
;; Names: current-time-string
;; Also: ctime; quick date string for a log; asctime
;; Without arguments it gives the present local time.
(current-time-string 1710505800 t)
;; ⇒ "Fri Mar 15 12:30:00 2024"

;;;;; Format a duration in hours and minutes
;; Names: format-seconds
;; Also: convert seconds to hh:mm:ss; human-readable elapsed time; show a length of time with its units
;; A capital letter adds the unit's name, and .2 pads to two digits. With
;; %z, the leading units that are zero are left out.
(list (format-seconds "%h:%.2m:%.2s" 3725)
      (format-seconds "%D, %H, %M%z" 3725))
;; ⇒ ("1:02:05" "1 hour, 2 minutes")

;;;; Parsing and converting

;;;;; Parse a date string into a time
;; Names: date-to-time float-time
;; Also: convert a date to a Unix timestamp; text to epoch seconds; Date.parse
(float-time (date-to-time "2024-03-15 12:30:00 +0000"))
;; ⇒ 1710505800.0

;;;;; Get the year, month and day from a date string
;; Names: parse-time-string
;; Also: split a date into its fields; parse a date without a time of day; read a written date with a month name
;; The fields that the string does not give are nil.
(let ((date (parse-time-string "15 March 2024")))
  (list (decoded-time-year date) (decoded-time-month date)
        (decoded-time-day date) (decoded-time-hour date)))
;; ⇒ (2024 3 15 nil)

;;;;; Parse a date in day/month/year order
;; Names: encode-time split-string
;; Also: strptime with a custom format; dd/mm/yyyy; reformat a European date; parse-time-string misreads slashes
;; Emacs has no `strptime', so take the fields apart yourself.
(pcase-let ((`(,day ,month ,year)
             (mapcar #'string-to-number (split-string "5/3/2024" "/"))))
  (format-time-string
   "%F" (encode-time (list 0 0 12 day month year nil -1 nil))))
;; ⇒ "2024-03-05"

;;;;; Parse an ISO 8601 timestamp
;; Names: iso8601-parse encode-time
;; Also: read a date from JSON; convert a timestamp with an offset to UTC; RFC 3339 string to a time value
;; `encode-time' needs a time of day. For a date alone, fill that in with
;; `decoded-time-set-defaults'.
(require 'iso8601)
(let ((time (encode-time (iso8601-parse "2024-03-15T14:30:00+02:00"))))
  (format-time-string "%F %R" time t))
;; ⇒ "2024-03-15 12:30"

;;;;; Make a time from a year, month and day
;; Names: encode-time
;; Introduces: encode-time
;; Also: mktime; construct a date from numbers; build a timestamp from its components
;; The list is second, minute, hour, day, month, year, an ignored element,
;; daylight saving (-1 to guess) and zone.
(format-time-string "%F %R" (encode-time '(0 30 12 15 3 2024 nil -1 t)) t)
;; ⇒ "2024-03-15 12:30"

;;;;; Get the hour or the weekday of a time
;; Names: decode-time decoded-time-weekday decoded-time-hour
;; Also: day of the week as a number; current hour, month or year; is it the weekend; localtime
;; Sunday is 0. Without arguments, `decode-time' decodes the present local
;; time.
(let ((time (decode-time 1710505800 t)))
  (list (decoded-time-hour time) (decoded-time-weekday time)))
;; ⇒ (12 5)

;;;;; Get the current Unix time
;; Names: time-convert
;; Also: seconds since the epoch; timestamp in milliseconds; Date.now
(list (time-convert nil 'integer)       ; Seconds.
      (car (time-convert nil 1000)))    ; Milliseconds.

;;;;; Convert a list of four numbers to a time in seconds
;; Names: time-convert float-time
;; Also: what the value of current-time means; high low microseconds picoseconds; Lisp timestamp to epoch
;; `current-time' and `file-attributes' give such lists. Leave their parts
;; to the time functions.
(let ((time '(26100 16200 500000 0)))
  (list (time-convert time 'integer) (float-time time)))
;; ⇒ (1710505800 1710505800.5)

;;;; Calculating

;;;;; Add hours to a time
;; Names: time-add
;; Also: time in the future; add seconds or minutes to a timestamp; timedelta; an hour from now
(let ((start (date-to-time "2024-03-15 22:30:00 UTC")))
  (format-time-string "%F %R" (time-add start (* 3 3600)) t))
;; ⇒ "2024-03-16 01:30"

;;;;; Add days to a date
;; Names: decode-time encode-time decoded-time-day
;; Also: date of tomorrow or yesterday; a week ago; subtract days; calendar arithmetic
;; `encode-time' carries a day that is out of range into another month.
;; With no zone, the clock time is kept across a change of daylight saving.
(require 'cl-lib)
(defun my-add-days (time days)
  (let ((date (decode-time time)))
    (cl-incf (decoded-time-day date) days)
    (setf (decoded-time-dst date) -1
          (decoded-time-zone date) nil)
    (encode-time date)))
(let ((time (date-to-time "2024-01-03 12:00")))
  (list (format-time-string "%F" (my-add-days time 1))
        (format-time-string "%F" (my-add-days time -7))))
;; ⇒ ("2024-01-04" "2023-12-27")

;;;;; Add months to a date
;; Names: decoded-time-add make-decoded-time
;; Also: same day next month; due date in a quarter; monthly recurrence
;; A day that the month lacks becomes its last. Beware of a negative :month:
;; in Emacs 30.2, going back past January leaves the year unchanged.
(require 'time-date)
(let* ((date (parse-time-string "2024-01-31 12:00:00 UTC"))
       (later (decoded-time-add date (make-decoded-time :month 1))))
  (format-time-string "%F" (encode-time later) t))
;; ⇒ "2024-02-29"

;;;;; Find the Monday of a date's week
;; Names: decoded-time-weekday decode-time
;; Also: start of the week; most recent Monday; first day for a weekly report
(require 'cl-lib)
(let ((date (decode-time 1710505800 t))) ; Friday, March 15.
  (cl-decf (decoded-time-day date)
           (mod (1- (decoded-time-weekday date)) 7))
  (format-time-string "%F" (encode-time date) t))
;; ⇒ "2024-03-11"

;;;;; Get the difference between two times
;; Names: time-subtract float-time
;; Also: seconds between two timestamps; length of an interval in minutes; how long from start to end
(let ((start (date-to-time "2024-03-15 09:15:00 UTC"))
      (end (date-to-time "2024-03-15 10:45:00 UTC")))
  (/ (float-time (time-subtract end start)) 60))
;; ⇒ 90.0

;;;;; Count the days between two dates
;; Names: time-to-days
;; Also: days until a deadline; date difference in days; subtract calendar dates
(- (time-to-days (date-to-time "2024-12-24 12:00"))
   (time-to-days (date-to-time "2024-03-15 12:00")))
;; ⇒ 284

;;;;; Check whether a date is in the past
;; Names: time-less-p current-time
;; Also: compare two times; is one date before another; has a deadline expired; earlier or later than now
(defun my-past-p (date)
  (time-less-p (date-to-time date) (current-time)))
(list (my-past-p "2020-01-01 00:00 UTC") (my-past-p "2999-01-01 00:00 UTC"))
;; ⇒ (t nil)

;;;;; Get the number of days in a month
;; Names: date-days-in-month date-leap-year-p
;; Also: last day of the month; check for a leap year; how long is February
(require 'time-date)
(list (date-days-in-month 2024 2) (date-leap-year-p 2100))
;; ⇒ (29 nil)

;;;;; Check whether enough time has passed
;; Names: time-since current-time
;; Also: elapsed time; throttle a function; rate limit; at most once a minute
(defvar my-last-refresh nil)
(defun my-refresh ()
  (when (or (null my-last-refresh)
            (> (float-time (time-since my-last-refresh)) 60))
    (setq my-last-refresh (current-time))
    'refreshed))
(list (my-refresh) (my-refresh))
;; ⇒ (refreshed nil)

;;;; Timers and waiting

;;;;; Run a function after a delay
;; Names: run-at-time
;; Also: setTimeout; do something in a few seconds; defer a call
;; Timers run only while Emacs waits. The loop is here to show the result.
(let (reminder)
  (run-at-time 0.1 nil (lambda (text) (setq reminder text)) "Tea is ready")
  (while (not reminder)
    (sleep-for 0.05))
  reminder)
;; ⇒ "Tea is ready"

;;;;; Run a function every few minutes
;; Names: run-with-timer
;; Also: setInterval; periodic task; repeat on a schedule
;; The arguments are the first delay and the interval, in seconds. Stop it
;; with (cancel-timer my-stretch-timer).
(defvar my-stretch-timer
  (run-with-timer 1800 1800 #'message "Time to stretch"))

;;;;; Stop a timer
;; Names: cancel-timer timerp
;; Also: clearTimeout; cancel a scheduled or repeating function; toggle a periodic task; avoid starting a timer twice
(defvar my-reminder-timer nil)
(defun my-toggle-reminder ()
  "Start the reminder, or stop it if it is running."
  (interactive)
  (if (timerp my-reminder-timer)
      (progn (cancel-timer my-reminder-timer)
             (setq my-reminder-timer nil)
             (message "Stopped"))
    (setq my-reminder-timer (run-with-timer 60 60 #'message "Drink water"))
    (message "Started")))
(list (my-toggle-reminder) (my-toggle-reminder))
;; ⇒ ("Started" "Stopped")

;;;;; Cancel timers that were not kept in a variable
;; Names: cancel-function-timers
;; Also: stop a runaway timer; lost the timer object; my periodic function fires twice
;; For a timer that runs a lambda, use M-x list-timers and type c on it.
(defun my-poll () (message "Polling"))
(run-with-timer 60 60 #'my-poll)
(run-with-timer 60 60 #'my-poll)
(let ((before (length timer-list)))
  (cancel-function-timers #'my-poll)
  (- before (length timer-list)))
;; ⇒ 2

;;;;; Make a timer act on the buffer that started it
;; Names: run-at-time buffer-live-p
;; Also: timer runs in the wrong buffer; pass an argument to a delayed function; Error running timer: Selecting deleted buffer
;; A timer runs in whichever buffer is current when it is due.
(defun my-append (buffer text)
  (when (buffer-live-p buffer)
    (with-current-buffer buffer
      (goto-char (point-max))
      (insert text))))
(with-temp-buffer
  (run-at-time 0.1 nil #'my-append (current-buffer) "Done")
  (with-temp-buffer                     ; The user has gone elsewhere.
    (sleep-for 0.3))
  (buffer-string))
;; ⇒ "Done"

;;;;; Run a function when Emacs is idle
;; Names: run-with-idle-timer
;; Also: do work after the user stops typing; act on inactivity; background task when no key is pressed
;; With t it runs once in each spell of idleness, not every 30 seconds.
;; Stop it with (cancel-timer my-idle-timer).
(defvar my-idle-timer
  (run-with-idle-timer 30 t #'message "Idle for half a minute"))

;;;;; Debounce a function
;; Names: run-with-timer cancel-timer
;; Also: run only once after a burst of calls; restart a timer on each change; wait until input settles
(defvar my-search-timer nil)
(defun my-search-soon (search input)
  "Call SEARCH on INPUT, unless another call follows at once."
  (when my-search-timer
    (cancel-timer my-search-timer))
  (setq my-search-timer (run-with-timer 0.1 nil search input)))
(let (searches)
  (dolist (input '("e" "em" "ema"))
    (my-search-soon (lambda (text) (push text searches)) input))
  (sleep-for 0.3)
  searches)
;; ⇒ ("ema")

;;;;; Run a function at a time of day
;; Names: run-at-time
;; Also: set an alarm; schedule a reminder for a clock time; daily job like cron
;; The time means today. If it has already passed, the function runs at
;; once. The second argument repeats it every 24 hours; nil would not.
;; Stop it with (cancel-timer my-alarm).
(defvar my-alarm
  (run-at-time "17:30" (* 24 60 60) #'message "Time to go home"))

;;;;; Pause for a moment
;; Names: sleep-for
;; Also: sleep; wait some seconds or milliseconds; delay execution
;; The screen is not updated meanwhile. For that, use `sit-for'.
(let ((start (float-time)))
  (sleep-for 0.25)
  (> (- (float-time) start) 0.2))
;; ⇒ t

;;;;; Show something briefly, until a key is pressed
;; Names: sit-for
;; Also: wait and redisplay; pause that the user can interrupt; sleep but keep the screen updated
(defun my-show-mark ()
  "Move the cursor to the mark for a second."
  (interactive)
  (save-excursion
    (goto-char (or (mark t) (point)))
    (sit-for 1)))

;;;;; Give up waiting after a timeout
;; Names: with-timeout
;; Also: limit how long to wait; abort after some seconds; deadline for a slow operation
;; It can interrupt only code that waits, not a busy loop.
(with-timeout (0.1 'too-slow)
  (sleep-for 5)
  'finished)
;; ⇒ too-slow
