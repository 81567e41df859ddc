;;; Processes and shell commands
;; Run other programs, either waiting for them or in the background, and
;; talk to them.

;;;; Running a program and waiting

;;;;; Get the output of a shell command as a string
;; Names: shell-command-to-string
;; Also: capture stdout; run a bash command and use the result; backticks; check_output
;; The output keeps its final newline, and includes what went to standard
;; error.
(require 'subr-x)
(string-trim (shell-command-to-string "echo hello | tr a-z A-Z"))
;; ⇒ "HELLO"

;;;;; Quote an argument for the shell
;; Names: shell-quote-argument
;; Also: escape spaces in a file name for a command; avoid shell injection; shlex.quote
(concat "wc -l " (shell-quote-argument "Q1 sales & costs.csv"))
;; ⇒ "wc -l Q1\\ sales\\ \\&\\ costs.csv"

;;;;; Run a program and get its exit code and output
;; Names: call-process
;; Also: execute an external command without a shell; subprocess.run; return status of a command; spawnSync
;; Each argument is a string of its own. No shell is involved, so nothing
;; needs quoting, and a wildcard, ~ or pipe is passed as it is. The
;; arguments before them mean no input, output to this buffer, and no
;; redisplay.
(with-temp-buffer
  (let ((status (call-process "expr" nil t nil "6" "*" "7")))
    (list status (buffer-string))))
;; ⇒ (0 "42\n")

;;;;; Signal an error when a program fails
;; Names: call-process
;; Also: raise an exception on a nonzero exit code; check=True; report a command's failure with its message
;; The status is a string if a signal killed the program, so do not test it
;; with `zerop'.
(require 'subr-x)
(defun my-run (program &rest arguments)
  "Return the output of PROGRAM with ARGUMENTS, or signal an error."
  (with-temp-buffer
    (let ((status (apply #'call-process program nil t nil arguments)))
      (unless (eql status 0)
        (error "%s failed (%s): %s"
               program status (string-trim (buffer-string))))
      (buffer-string))))
(condition-case failure
    (my-run "sh" "-c" "echo disk full >&2; exit 2")
  (error (error-message-string failure)))
;; ⇒ "sh failed (2): disk full"

;;;;; Handle a program that is not installed
;; Names: call-process
;; Also: Searching for program: No such file or directory; command not found; Emacs cannot find an executable
;; Emacs looks in `exec-path', not in your shell's PATH. You get the same
;; error if the arguments are in one string with the program's name.
(condition-case nil
    (call-process "no-such-program")
  (file-missing 'not-found))
;; ⇒ not-found

;;;;; Pass a list of arguments to a program
;; Names: call-process apply
;; Also: call a command with arguments from a variable; variable number of process arguments; spread or splat argv
(let ((arguments '("%s-%s" "report" "2024")))
  (with-temp-buffer
    (apply #'call-process "printf" nil t nil arguments)
    (buffer-string)))
;; ⇒ "report-2024"

;;;;; Check whether a shell command succeeded
;; Names: call-process-shell-command
;; Also: run a command silently and ignore its output; exit status of a pipeline; os.system; test the return code
(mapcar (lambda (command) (eql 0 (call-process-shell-command command)))
        '("echo apple | grep -q app" "echo apple | grep -q pear"))
;; ⇒ (t nil)

;;;;; Get the output of a program as a list of lines
;; Names: process-lines
;; Also: split command output by line; read lines from a subprocess; stdout as an array of strings
;; It signals an error if the program exits with a status other than 0.
(process-lines "printf" "%s\\n" "main" "develop")
;; ⇒ ("main" "develop")

;;;;; Get the name of the current Git branch
;; Names: process-lines
;; Also: run a git command from Lisp; capture the output of git; which branch is checked out
;; The value is nil on a detached head. Outside a repository, Git fails and
;; this signals an error.
(defun my-git-branch ()
  "Return the branch that is checked out in `default-directory'."
  (car (process-lines "git" "branch" "--show-current")))
(let* ((dir (make-temp-file "repo" t))
       (default-directory (file-name-as-directory dir)))
  (process-lines "git" "init" "--initial-branch=trunk")
  (prog1 (my-git-branch)
    (delete-directory dir t)))
;; ⇒ "trunk"

;;;;; Discard the error output of a program
;; Names: call-process
;; Also: separate stderr from stdout; redirect stderr to /dev/null; ignore a command's warnings
;; In place of the nil in the list, a file name would collect the errors.
(with-temp-buffer
  (call-process "sh" nil '(t nil) nil "-c" "echo result; echo warning >&2")
  (buffer-string))
;; ⇒ "result\n"

;;;;; Capture standard output and standard error separately
;; Names: call-process
;; Also: get stderr as a string; two streams of a subprocess; keep error messages apart from the result
;; `call-process' can send standard error only to a file, not to a buffer.
(let ((errors (make-temp-file "stderr")))
  (unwind-protect
      (list (with-temp-buffer
              (call-process "sh" nil (list t errors) nil
                            "-c" "echo result; echo warning >&2")
              (buffer-string))
            (with-temp-buffer
              (insert-file-contents errors)
              (buffer-string)))
    (delete-file errors)))
;; ⇒ ("result\n" "warning\n")

;;;;; Filter the buffer through an external program
;; Names: call-process-region replace-buffer-contents
;; Also: pipe text to a command and replace it; run a code formatter on the buffer; keep my text when the tool fails
;; The output goes to another buffer first, so that a failure costs no text.
;; `replace-buffer-contents' keeps point and markers where it can.
(defun my-filter-buffer (program &rest arguments)
  "Replace the text by what PROGRAM makes of it, if PROGRAM succeeds."
  (let ((output (generate-new-buffer " *filter*")))
    (unwind-protect
        (if (eql 0 (apply #'call-process-region (point-min) (point-max)
                          program nil (list output nil) nil arguments))
            (replace-buffer-contents output)
          (message "%s failed" program))
      (kill-buffer output))))
(with-temp-buffer
  (insert "pear\napple\nfig\n")
  (my-filter-buffer "sort")
  (my-filter-buffer "sort" "--no-such-option")
  (buffer-string))
;; ⇒ "apple\nfig\npear\n"

;;;;; Pass a string to a program's standard input
;; Names: call-process-region
;; Introduces: call-process-region
;; Also: feed text to stdin and get the output; pipe a string into a command; like a here-string; communicate with input
;; A string can stand in place of the region's start. The t sends the output
;; to this buffer.
(with-temp-buffer
  (call-process-region "quiet please" nil "tr" nil t nil "a-z" "A-Z")
  (buffer-string))
;; ⇒ "QUIET PLEASE"

;;;;; Run a command in another directory
;; Names: shell-command-to-string
;; Also: set the working directory of a subprocess; cwd for a shell command; cd before executing
(let ((default-directory "/"))
  (shell-command-to-string "pwd"))
;; ⇒ "/\n"

;;;;; Run a program on the machine that the file is on
;; Names: process-file
;; Also: execute a command remotely over Tramp; call-process for remote directories; run over ssh
;; If `default-directory' is remote, the program runs on that host.
;; `call-process' always runs it locally.
(defun my-count-lines (file)
  "Run wc on FILE, an absolute name such as /ssh:example.org:/etc/hosts."
  (with-temp-buffer
    (let ((default-directory (file-name-directory file)))
      (process-file "wc" nil t nil "-l" (file-local-name file)))
    (string-to-number (buffer-string))))
(let ((file (make-temp-file "list" nil nil "milk\neggs\n")))
  (prog1 (my-count-lines file)
    (delete-file file)))
;; ⇒ 2

;;;;; Check whether a program is installed
;; Names: executable-find
;; Also: which; find an executable in PATH; does a command exist; command -v
;; `executable-find' returns the program's absolute file name, or nil. It
;; searches `exec-path'.
(mapcar (lambda (program) (and (executable-find program) t))
        '("sh" "no-such-shell"))
;; ⇒ (t nil)

;;;;; Split a command line into arguments
;; Names: split-string-shell-command split-string-and-unquote
;; Also: parse a command string with quotes; shlex; tokenize a string into argv
;; The first follows the shell's rules. The second is older, and knows only
;; double quotes.
(list (split-string-shell-command "grep 'to do' my\\ notes")
      (split-string-and-unquote "grep \"to do\" notes"))
;; ⇒ (("grep" "to do" "my notes") ("grep" "to do" "notes"))

;;;; Running a program in the background

;;;;; Start a program in the background
;; Names: start-process process-status
;; Also: run a command asynchronously; launch a process without blocking Emacs; spawn; Popen
;; The first string only names the process, and the nil is in place of a
;; buffer for its output.
(let ((process (start-process "nap" nil "sleep" "10")))
  (prog1 (process-status process)
    (delete-process process)))
;; ⇒ run

;;;;; Start a program that outlives Emacs
;; Names: call-process
;; Also: fire and forget; detach like nohup; launch an external application and do not wait
;; With 0 as the destination, Emacs does not wait, discards the output, and
;; does not kill the program on exit. There is no status, so the value is
;; nil.
(call-process "sleep" nil 0 nil "1")
;; ⇒ nil

;;;;; Run a callback when a process finishes
;; Names: make-process
;; Also: asynchronous command with a completion handler; get the output when a subprocess exits; on exit handler; do something after a job is done
;; The loop is here only to show the result. A real command would return at
;; once.
(let (output)
  (make-process
   :name "greet"
   :buffer (generate-new-buffer " *greet*")
   :command '("echo" "hello")
   :sentinel (lambda (process _event)
               (unless (process-live-p process)
                 (with-current-buffer (process-buffer process)
                   (setq output (buffer-string))
                   (kill-buffer)))))
  (while (not output)
    (accept-process-output nil 0.1))
  output)
;; ⇒ "hello\n"

;;;;; Get the exit code of a background process
;; Names: set-process-sentinel process-exit-status
;; Also: be notified when a process ends; check whether an async command failed; returncode of a job
(let ((process (start-process "job" nil "sh" "-c" "exit 3"))
      (status nil))
  (set-process-sentinel process
                        (lambda (process _event)
                          (unless (process-live-p process)
                            (setq status (process-exit-status process)))))
  (while (not status)
    (accept-process-output nil 0.1))
  status)
;; ⇒ 3

;;;;; Run background commands one after another
;; Names: make-process process-exit-status
;; Also: chain asynchronous processes; queue of jobs; start the next step when the previous succeeds
;; Each sentinel starts the next command. The loop is here only to show the
;; result.
(defun my-run-all (commands done)
  "Run COMMANDS in turn.  Call DONE with the one that failed, or nil."
  (if (null commands)
      (funcall done nil)
    (make-process
     :name "step" :command (car commands)
     :sentinel (lambda (process _event)
                 (cond ((process-live-p process))
                       ((zerop (process-exit-status process))
                        (my-run-all (cdr commands) done))
                       (t (funcall done (car commands))))))))
(let ((outcome 'running))
  (my-run-all '(("true") ("test" "1" "=" "2") ("echo" "never"))
              (lambda (failed) (setq outcome failed)))
  (while (eq outcome 'running)
    (accept-process-output nil 0.1))
  outcome)
;; ⇒ ("test" "1" "=" "2")

;;;;; Handle the output of a process as it arrives
;; Names: set-process-filter
;; Also: stream output to a function; collect subprocess output in a string; on data callback
;; Output comes in chunks of any size. A chunk may end in the middle of a
;; line.
(let ((process (start-process "count" nil "printf" "one two"))
      (chunks nil))
  (set-process-filter process (lambda (_process text) (push text chunks)))
  (while (accept-process-output process))
  (apply #'concat (nreverse chunks)))
;; ⇒ "one two"

;;;;; Handle the output of a process line by line
;; Names: make-process
;; Also: filter gets partial lines; buffer chunks until a newline; parse streaming output such as JSON lines
;; Keep the unfinished end of each chunk for the next call. Here "two"
;; arrives in halves.
(defun my-line-filter (function)
  "Return a process filter that calls FUNCTION on each whole line."
  (let ((pending ""))
    (lambda (_process text)
      (let ((lines (split-string (concat pending text) "\n")))
        (setq pending (car (last lines)))
        (mapc function (butlast lines))))))
(let* ((lines nil)
       (process
        (make-process
         :name "count"
         :command '("sh" "-c" "printf 'one\\ntw'; sleep 0.1; echo o")
         :filter (my-line-filter (lambda (line) (push line lines))))))
  (while (accept-process-output process))
  (nreverse lines))
;; ⇒ ("one" "two")

;;;;; Wait for a process to finish
;; Names: accept-process-output start-process-shell-command
;; Also: block until an async command is done; join a subprocess; waitpid; get rid of the Process finished line
;; The default sentinel would add a line about the exit to the buffer.
(with-temp-buffer
  (let ((process (start-process-shell-command
                  "shout" (current-buffer) "echo done | tr a-z A-Z")))
    (set-process-sentinel process #'ignore)
    (while (accept-process-output process))
    (buffer-string)))
;; ⇒ "DONE\n"

;;;;; Send input to a running process
;; Names: process-send-string process-send-eof
;; Also: write to the stdin of a subprocess; close a process's input; feed data through a pipe
(with-temp-buffer
  (let ((process (make-process :name "sort" :command '("sort")
                               :buffer (current-buffer)
                               :connection-type 'pipe
                               :sentinel #'ignore)))
    (process-send-string process "pear\napple\n")
    (process-send-eof process)
    (while (accept-process-output process))
    (buffer-string)))
;; ⇒ "apple\npear\n"

;;;;; Send the region to a running process
;; Names: process-send-region
;; Also: pass the selection to a shell or REPL; pipe buffer text to a subprocess; evaluate highlighted code in an interpreter
(with-temp-buffer
  (insert "echo $((6 * 7))\n")
  (let* ((output "")
         (shell (make-process
                 :name "sh" :command '("sh") :connection-type 'pipe
                 :filter (lambda (_process text)
                           (setq output (concat output text))))))
    (process-send-region shell (point-min) (point-max))
    (process-send-eof shell)
    (while (accept-process-output shell))
    output))
;; ⇒ "42\n"

;;;;; Insert process output in its buffer from a filter
;; Names: process-mark process-buffer
;; Also: write a process filter that appends; keep point while output arrives; transform output before it is shown; buffer of a subprocess
(defun my-upcase-filter (process text)
  "Add TEXT, in upper case, to the output in the buffer of PROCESS."
  (when (buffer-live-p (process-buffer process))
    (with-current-buffer (process-buffer process)
      (save-excursion
        (goto-char (process-mark process))
        (insert (upcase text))
        (set-marker (process-mark process) (point))))))
(with-temp-buffer
  (let ((process (make-process :name "say" :command '("echo" "ready")
                               :buffer (current-buffer)
                               :filter #'my-upcase-filter
                               :sentinel #'ignore)))
    (while (accept-process-output process))
    (buffer-string)))
;; ⇒ "READY\n"

;;;;; Start a background process on a remote host
;; Names: start-file-process
;; Also: asynchronous command over Tramp; spawn a job on a server; start-process for remote directories
;; It runs on the host of `default-directory'. `start-process' always runs
;; locally.
(let ((default-directory "/ssh:example.org:/var/log/"))
  (start-file-process "log" "*server log*" "tail" "-f" "syslog"))

;;;;; Run a shell command without freezing Emacs
;; Names: async-shell-command
;; Introduces: async-shell-command
;; Also: show the output of a long command as it runs; shell command with an ampersand; non-blocking terminal command
;; It returns at once, and shows the output in the named buffer as it comes.
;; Here the command is still running.
(save-window-excursion
  (async-shell-command "sleep 1; echo finished" "*my-job*")
  (process-status (get-buffer-process "*my-job*")))
;; ⇒ run

;;;; Managing processes

;;;;; Stop a process and check that it is gone
;; Names: delete-process process-live-p
;; Also: is a subprocess still running; terminate a background job; abort a running command
(let* ((process (start-process "nap" nil "sleep" "10"))
       (before (and (process-live-p process) t)))
  (delete-process process)
  (list before (process-live-p process)))
;; ⇒ (t nil)

;;;;; Send a signal to a process
;; Names: signal-process
;; Also: SIGTERM or SIGINT; like the kill command; ask a job to shut down gracefully
;; It also takes the PID of any process. After a signal, the exit status is
;; the signal's number.
(let ((process (start-process "nap" nil "sleep" "10")))
  (signal-process process 'SIGTERM)
  (while (process-live-p process)
    (accept-process-output process 0.1))
  (list (process-status process) (process-exit-status process)))
;; ⇒ (signal 15)

;;;;; Kill a process that takes too long
;; Names: kill-process
;; Also: timeout for a subprocess; send SIGKILL; deadline for a hanging command
(let ((process (start-process "slow" nil "sleep" "10")))
  (with-timeout (0.2 (kill-process process))
    (while (accept-process-output process)))
  (while (process-live-p process)
    (accept-process-output process 0.1))
  (process-status process))
;; ⇒ signal

;;;;; Find a process by its name
;; Names: get-process processp process-command
;; Also: start a server only if it is not running; see the command line of a process; is my helper already started
(let ((process (start-process "my-worker" nil "sleep" "10")))
  (prog1 (let ((found (get-process "my-worker")))
           (and (processp found) (process-command found)))
    (delete-process process)))
;; ⇒ ("sleep" "10")

;;;;; List the subprocesses of Emacs
;; Names: process-list process-name
;; Also: all running processes; names of background jobs; like jobs in a shell
;; A name that is taken gets a number.
(require 'seq)
(let ((workers (list (start-process "my-job" nil "sleep" "10")
                     (start-process "my-job" nil "sleep" "10"))))
  (prog1 (seq-filter (lambda (name) (string-prefix-p "my-job" name))
                     (sort (mapcar #'process-name (process-list))
                           #'string<))
    (mapc #'delete-process workers)))
;; ⇒ ("my-job" "my-job<1>")

;;;;; Find the process that belongs to a buffer
;; Names: get-buffer-process
;; Also: does this buffer have a running process; get the shell or REPL behind a buffer
(with-temp-buffer
  (let ((process (start-process "nap" (current-buffer) "sleep" "10")))
    (prog1 (process-name (get-buffer-process (current-buffer)))
      (delete-process process))))
;; ⇒ "nap"

;;;;; Attach data to a process
;; Names: process-put process-get
;; Also: pass state to a sentinel or filter; process properties; store context on a job
(let ((process (start-process "convert" nil "sleep" "10")))
  (process-put process 'output-file "talk.pdf")
  (prog1 (process-get process 'output-file)
    (delete-process process)))
;; ⇒ "talk.pdf"

;;;;; Exit without being asked about a running process
;; Names: set-process-query-on-exit-flag
;; Also: disable the "active processes exist" prompt; kill a process buffer without confirmation; Buffer has a running process; noquery
;; With `make-process', pass :noquery t instead.
(let ((process (start-process "helper" nil "sleep" "10")))
  (set-process-query-on-exit-flag process nil)
  (prog1 (process-query-on-exit-flag process)
    (delete-process process)))
;; ⇒ nil

;;;;; Set the encoding of a process
;; Names: set-process-coding-system
;; Also: fix garbled subprocess output; decode output as UTF-8 or Latin-1; octal escapes instead of accents in command output
;; To cover the very first output too, pass :coding to `make-process'.
(with-temp-buffer
  (let ((process (start-process "old" (current-buffer)
                                "printf" "caf\\351")))
    (set-process-coding-system process 'latin-1 'latin-1)
    (set-process-sentinel process #'ignore)
    (while (accept-process-output process))
    (buffer-substring-no-properties (point-min) (point-max))))
;; ⇒ "café"

;;;;; See how much memory a system process uses
;; Names: process-attributes emacs-pid
;; Also: information about a PID like ps; memory usage of Emacs; RSS or RAM of a program
(let ((kilobytes (alist-get 'rss (process-attributes (emacs-pid)))))
  (message "Emacs uses %s" (file-size-human-readable (* 1024 kilobytes))))

;;;; Compiling and shells

;;;;; Run make in the directory of the Makefile
;; Names: compile
;; Also: build the project with one key; run a compile command from Lisp; launch the tests from any subfolder
(defun my-run-tests ()
  "Run \"make test\" where the nearest Makefile is."
  (interactive)
  (let ((default-directory
         (or (locate-dominating-file default-directory "Makefile")
             (user-error "No Makefile found"))))
    (compile "make test")))

;;;;; Run a compilation in a buffer of its own
;; Names: compilation-start
;; Also: name the compilation buffer; run several compiles at once; lint with clickable errors
;; Unlike `compile', this leaves `compile-command' as it is. The function
;; gives the buffer's name.
(require 'compile)
(save-window-excursion
  (buffer-name
   (compilation-start "echo checked" nil (lambda (_mode) "*lint*"))))
;; ⇒ "*lint*"

;;;;; Run code when a compilation ends
;; Names: compilation-finish-functions
;; Also: notify me when the build is done; close the window if make succeeded; react to a failed compile
;; The hook gets the buffer and a message. Here it is for one compilation,
;; and the loop waits only to show the result.
(require 'compile)
(let (outcome)
  (save-window-excursion
    (with-current-buffer (compilation-start "exit 2")
      (add-hook 'compilation-finish-functions
                (lambda (_buffer message) (setq outcome message))
                nil t)))
  (while (not outcome)
    (accept-process-output nil 0.1))
  outcome)
;; ⇒ "exited abnormally with code 2\n"

;;;;; Show colors in the compilation buffer
;; Names: ansi-color-compilation-filter
;; Also: interpret ANSI escape codes in a buffer; fix escape sequences in build output; garbage like ^[[31m in make output
;; Before Emacs 28, call `ansi-color-apply-on-region' from this hook, on the
;; text from `compilation-filter-start' to point.
(require 'ansi-color)
(add-hook 'compilation-filter-hook #'ansi-color-compilation-filter)

;;;;; Show the colors of a log file
;; Names: ansi-color-apply-on-region
;; Also: render escape codes in a buffer; view saved terminal output; make a CI log readable
;; It deletes the codes, so do not save the buffer afterwards. The colors
;; are overlays.
(require 'ansi-color)
(with-temp-buffer
  (insert "\e[31mFAIL\e[0m 2 tests")
  (ansi-color-apply-on-region (point-min) (point-max))
  (list (buffer-string) (length (overlays-at (point-min)))))
;; ⇒ ("FAIL 2 tests" 1)

;;;;; Turn terminal escape codes in a string into faces
;; Names: ansi-color-apply
;; Also: render ANSI colors; colored command output as propertized text; convert SGR escapes to text properties
;; Since: 28.1
;; The faces are in `font-lock-face', so they show only where Font Lock is
;; on. The temporary buffer keeps an unclosed code from affecting the next
;; call.
(require 'ansi-color)
(let ((text (with-temp-buffer (ansi-color-apply "\e[1mPASS\e[0m 12"))))
  (list (substring-no-properties text)
        (get-text-property 0 'font-lock-face text)))
;; ⇒ ("PASS 12" ansi-color-bold)

;;;;; Open a new shell with a name
;; Names: shell
;; Also: start several shell buffers; shell in a given directory; another terminal tab
(let ((default-directory "~/"))
  (shell (generate-new-buffer-name "*home shell*")))

;;;;; Open another Eshell
;; Names: eshell
;; Also: start a fresh Eshell session; multiple Eshell buffers; second Emacs shell
;; Without the t, it switches to the session that exists.
(save-window-excursion
  (eshell)
  (eshell t)
  (buffer-name))
;; ⇒ "*eshell*<2>"

;;;;; Run an interactive program in a buffer
;; Names: make-comint
;; Also: make a REPL with comint; wrap a command-line interpreter; inferior process with input history
;; The buffer has input history and editing. It is named after the first
;; argument, and is reused while its process runs.
(require 'comint)
(defun my-run-sh ()
  "Run the program sh, and talk to it in a buffer."
  (interactive)
  (pop-to-buffer (make-comint "my-sh" "sh" nil "-i")))
(save-window-excursion
  (my-run-sh)
  (list (buffer-name) major-mode))
;; ⇒ ("*my-sh*" comint-mode)
