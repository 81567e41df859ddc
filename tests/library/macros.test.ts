import { describe, expect, test } from "vitest";
import { loadLibrary } from "../../src/library/load.ts";
import { Diagnostics } from "../../src/outputs/diagnostics.ts";
import { folderWith, loadLisp, loadPackage, loadTree } from "./load-sources.ts";

const FIRE = { kind: "Command", arguments: "cone", docstring: "Fire a load." };

describe("a macro that takes its arguments apart", () => {
  const template = "`(defun ,name ,args ,doc (interactive) ,@body)";
  test.each([
    ["a while loop", "(while (keywordp (car body)) (pop body) (pop body)) (setq args (pop body) doc (pop body))"],
    ["dolist", "(dolist (x body) (cond ((stringp x) (setq doc x)) ((and (consp x) (not args)) (setq args x))))"],
    ["pcase", "(pcase body (`(:slow . ,_) nil) (`(:hot ,_ ,a ,(and d (pred stringp)) . ,_) (setq args a doc d)))"],
    ["cl-destructuring-bind", "(cl-destructuring-bind (_ _ a d . rest) body (setq args a doc d))"],
    [
      "cl-loop",
      "(cl-loop while (keywordp (car body)) collect (pop body) collect (pop body)) (setq args (car body) doc (nth 1 body))",
    ],
    ["cl-case", "(cl-case (car body) ((:hot :cold) (setq args (nth 2 body) doc (nth 3 body))) (t (setq doc 1)))"],
    ["when-let", "(when-let ((rest (cddr (memq :hot body)))) (setq args (car rest) doc (cadr rest)))"],
    ["dash's forms", "(-let (((a d) (->> body cdr (nthcdr 1)))) (setq args a doc d))"],
    ["a helper in another file", "(setq body (kiln--skip body) args (car body) doc (cadr body))"],
    ["a local function", "(cl-flet ((at (n) (nth n body))) (setq args (at 2) doc (at 3)))"],
    ["a check", '(if (kiln--valid-p name) (setq args (nth 2 body) doc (nth 3 body)) (error "Bad"))'],
  ])("with %s", (_, code) => {
    const { find, faults } = loadPackage({
      "kiln.el": `(defmacro kiln-command (name &rest body) (let (args doc) ${code} ${template}))
                  (kiln-command kiln-fire :hot t (cone) "Fire a load." (ignore cone))`,
      "kiln-util.el": "(defun kiln--skip (body) (if (keywordp (car body)) (kiln--skip (cddr body)) body))",
    });
    expect(find("kiln-fire")).toMatchObject({ ...FIRE, line: 2 });
    expect(faults).toEqual([]);
  });
});

test.each([
  [
    "a helper builds the form",
    `(defun kiln--build (n a d) (list 'defun n a d '(interactive)))
     (defmacro kiln-m (n a d) (kiln--build n a d)) (kiln-m kiln-fire (cone) "Fire a load.")`,
  ],
  [
    "both paths of an unknown test agree",
    `(defmacro kiln-m (n a d) (let ((i '(interactive))) (when (unknown) (setq i \`(interactive ,(unknown)))) \`(defun ,n ,a ,d ,i)))
     (kiln-m kiln-fire (cone) "Fire a load.")`,
  ],
  [
    "only its declaration tells",
    `(defmacro kiln-m (name args &rest body) (declare (doc-string 3))
       (unknown-let (a d) (unknown body) \`(defun ,name ,a ,d (interactive))))
     (kiln-m kiln-fire (cone) "Fire a load.")`,
  ],
  [
    "its Edebug specification tells",
    `(defmacro kiln-m (group n &rest body) (declare (debug (&define sexp name lambda-list def-body)) (doc-string 4))
       (when (unknown) \`(defun ,n ,(unknown) ,@(unknown) (interactive))))
     (kiln-m hot kiln-fire (cone) "Fire a load.")`,
  ],
  [
    "a regexp makes the name",
    `(defmacro kiln-m (n d) (string-match "^\\\\([^.]+\\\\.\\\\)" d)
       \`(defun ,(intern (replace-regexp-in-string "\\\\\`:\\\\|-x$" "" (symbol-name n))) (cone) ,(match-string 1 d) (interactive)))
     (kiln-m :kiln-fire-x "Fire a load. Not this.")`,
  ],
  [
    "a loop evaluates a template",
    `(defconst kiln--jobs '((fire . "Fire")))
     (pcase-dolist (\`(,n . ,verb) kiln--jobs)
       (eval \`(defun ,(intern (format "kiln-%s" n)) (cone) ,(concat verb " a load.") (interactive))))`,
  ],
  [
    "a function names it",
    `(defun kiln--add (n d) (defalias (intern (concat "kiln-" n)) (lambda (cone) (interactive)) d))
     (kiln--add "fire" "Fire a load.")`,
  ],
  [
    "a loop makes aliases of what is defined",
    `(defun kiln-burn (cone) "Fire a load." (interactive)) (defvar kiln--old '((kiln-fire . kiln-burn)))
     (dolist (pair kiln--old) (when (fboundp (cdr pair)) (defalias (car pair) (cdr pair))))`,
  ],
  [
    "one macro is written with another",
    `(defmacro kiln--pick (a b) \`(if (unknown) ,a ,b))
     (defmacro kiln-m (n) \`(defun ,n (cone) "Fire a load." ,(kiln--pick '(interactive) '(interactive "p"))))
     (kiln-m kiln-fire)`,
  ],
  [
    "a helper makes its closure",
    `(defun kiln--command (f) (lambda (cone) (interactive) (funcall f cone)))
     (defalias 'kiln-fire (kiln--command #'ignore) "Fire a load.")`,
  ],
  ["the macro is local", '(cl-macrolet ((m (n) `(defun ,n (cone) "Fire a load." (interactive)))) (m kiln-fire))'],
  ["the macro is Evil's", '(evil-define-command kiln-fire (cone) "Fire a load." :repeat t (ignore cone))'],
])("a command is read where %s", (_, source) => expect(loadLisp(source).find("kiln-fire")).toMatchObject(FIRE));

test.each([
  [`(concat doc " For " (mapconcat (lambda (c) (format "\`%s'" c)) '(a b) ", ") ".")`, "Heat. For `a', `b'."],
  ['(format "%s Not %S." doc "x")', 'Heat. Not "x".'],
  ['(concat doc " See " (unknown) ".")', "Heat. See …."],
  ['(format "%s Up to %d." doc kiln-limit)', "Heat. Up to …."],
  ['(concat (unknown) "\\n")', ""],
])("the docstring %s is shown as %j", (form, docstring) => {
  const { find } = loadLisp(`(defmacro kiln-m (n doc) \`(defcustom ,n 1 ,${form})) (kiln-m kiln-heat "Heat.")`);
  expect(find("kiln-heat")).toMatchObject({ kind: "User Option", docstring });
});

test("an addition to a docstring does not replace it", () => {
  const source = `(defun f () "Own.") (put 'f 'function-documentation (concat (documentation 'f) " More."))`;
  expect(loadLisp(source).find("f").docstring).toBe("Own.");
});

test("a definition counts where a template uses its value, and an option stays an option", () => {
  const { find } =
    loadLisp(`(defmacro kiln-m (a b) \`(let ((all (list (defvar ,a nil "A.")))) (set (defvar ,b nil "B.") 1)))
    (kiln-m kiln-a kiln-b) (defcustom kiln-b 1 "Option.")`);
  expect([find("kiln-a").docstring, find("kiln-b").kind]).toEqual(["A.", "User Option"]);
});

test("a variable may be made buffer-local where it is defined", () => {
  const { find } = loadLisp('\n(make-variable-buffer-local (defvar kiln-heat 1 "Heat."))');
  expect(find("kiln-heat")).toMatchObject({ docstring: "Heat.", isBufferLocal: true, line: 2 });
});

test("a hydra has a command for its body, and one for each thing that its heads do", () => {
  const source = `(defhydra kiln (:color blue) "Hint" ("f" fire) ("F" fire) ("v" (vent) "vent" :exit nil) ("q" nil))`;
  expect(loadLisp(source).names).toEqual(["kiln/body", "kiln/fire-and-exit", "kiln/lambda-v", "kiln/nil"]);
});

describe("what cannot be read gets a note, and no name", () => {
  test.each([
    ["a name in part", '(defmacro kiln-m (n) `(defun ,(intern (concat "kiln-" (unknown))) ()))\n(kiln-m a)'],
    ["an unknown test", "(defmacro kiln-m (n) (when (unknown) `(defun ,n ())))\n(kiln-m a)"],
    [
      "an unknown kind",
      "(defmacro kiln-m (n) (declare (indent defun)) (if (unknown) `(defun ,n ()) `(defmacro ,n ())))\n(kiln-m a)",
    ],
    ["a computed list", "(defmacro kiln-m ())\n(dolist (n (unknown)) (defalias n #'ignore))"],
    ["another package's macro", '(defmacro kiln-m ())\n(oven-define-dish a "Doc.")'],
    ["an endless loop", "(defmacro kiln-m (n) (while t (setq n (list n))) `(defun ,n ()))\n(kiln-m a)"],
    ["an endless helper", "(defun kiln--f (n) (kiln--f n)) (defmacro kiln-m (n) `(defun ,(kiln--f n) ()))\n(kiln-m a)"],
    ["an early exit", "(defmacro kiln-m (n) (cl-dolist (x '(a b)) (setq n x) (cl-return)) `(defun ,n ()))\n(kiln-m a)"],
    [
      "a regexp that never ends",
      `(defmacro kiln-m (n) (unless (string-match "\\\\(a*\\\\)*b" "${"a".repeat(60)}") \`(defun ,n ())))\n(kiln-m a)`,
    ],
  ])("%s", (_, source) => {
    const { names, faults } = loadLisp(source);
    expect([names, faults]).toEqual([["kiln-m"], ["kiln.el:2 note unread-definition"]]);
  });

  test("which does not fail --strict", () => {
    const lines = [];
    const folder = folderWith({ "kiln.el": "(oven-define-dish a)" });
    const diagnostics = new Diagnostics((line) => lines.push(line.replace(`${folder}/`, "")));
    loadLibrary({ kind: "package", paths: [folder] }, diagnostics.report, () => {});
    expect(lines).toEqual([expect.stringMatching(/^kiln\.el:1: note: “oven-define-dish” seems to define/)]);
    expect(diagnostics.verdict(true)).toBeUndefined();
  });

  test("but not in Emacs's own library", () => {
    expect(loadTree({ "lisp/loadup.el": "", "lisp/a.el": "(oven-define-dish a)" }).faults).toEqual([]);
  });
});

test.each([
  '(defgroup kiln nil "Doc.") (define-key map [a] \'b) (define-error \'a "A") (gv-define-setter a (v))',
  '(defmacro kiln--m () (let ((f (make-symbol "kiln-f"))) `(fset \',f (lambda ())))) (kiln--m)',
  "(defmacro kiln--m (n) (declare (indent defun)) (unless (fboundp n) `(defun ,n ()))) (kiln--m take)",
  "(if (featurep 'oven) (defun kiln-bake ()) (eval-after-load 'oven '(defun kiln-bake ())))",
  "(when (bound-and-true-p kiln-wants-examples) (defun kiln-example ()))",
])("neither a name nor a note comes of %s", (source) => {
  const { names, faults } = loadLisp(source);
  expect([names, faults]).toEqual([[], []]);
});
