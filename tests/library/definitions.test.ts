import path from "node:path";
import { describe, expect, test } from "vitest";
import { load, loadLisp, loadPackage, loadTree } from "./load-sources.ts";

describe("a function", () => {
  test.each([
    ['(defun f (A _b &optional c) "Doc.")', { kind: "Function", arguments: "a b &optional c", docstring: "Doc." }],
    ["(defun f nil (interactive))", { kind: "Command", arguments: "", docstring: "" }],
    ['(defun f () (g) "A value.")', { docstring: "" }],
    [
      '(defmacro f (&rest x) "Doc.\n\n\\(fn [KEY VAL]...)")',
      { kind: "Macro", arguments: "[key val]...", docstring: "Doc." },
    ],
    ['(defun f (a b) (declare (advertised-calling-convention (a) "1")))', { arguments: "a" }],
    [`(defun f (a b)) (set-advertised-calling-convention 'f '(b) "1")`, { arguments: "b" }],
    ['(cl-defun f (a &key (B "Up") &aux c))', { arguments: 'a &key (b "Up")' }],
    [
      '(cl-defmethod f ((a list)) "One.") (cl-defgeneric f (x) (:documentation "All."))',
      { arguments: "x", docstring: "All." },
    ],
    [`(defun f ()) (put 'f 'function-documentation (concat "Do" "c."))`, { docstring: "Doc." }],
    [`(defalias 'f (lambda (x) "Doc." (interactive)))`, { kind: "Command", arguments: "x", docstring: "Doc." }],
    [`(defalias 'f (apply-partially #'g 1) "Doc.")`, { arguments: "…", aliasOf: undefined }],
    [
      `(defalias 'f 'g) (defalias 'g 'h) (defmacro h (x) "Doc.")`,
      { aliasOf: "g", kind: "Macro", arguments: "x", docstring: "Doc." },
    ],
    [`(defalias 'f 'g "Own.") (defun g (x) "Doc.")`, { arguments: "x", docstring: "Own." }],
    [`(defalias 'f 'g) (defalias 'g 'f)`, { aliasOf: "g", aliases: ["g"] }],
    [`(defalias 'f (if (fboundp 'g) #'g (lambda (x) "Doc.")))`, { aliasOf: undefined, arguments: "x" }],
    [`(defun f ()) (defalias 'g 'f) (defalias 'h--private 'f)`, { aliases: ["g"] }],
    [`(define-obsolete-function-alias 'f 'g "Kiln 2")`, { obsolete: { since: "Kiln 2", use: "g" } }],
    [`(defun f () (declare (obsolete "it leaks." "29.1")))`, { obsolete: { since: "29.1", advice: "it leaks." } }],
    ["\n(eval-and-compile\n  (when t\n    (defun f ())))", { line: 4 }],
    [";;;###autoload\n(defun f ())", { loading: { how: "autoloaded" } }],
    [';;;###autoload (defun f (stub))\n(defun f (x) "Doc.")', { loading: { how: "autoloaded" }, arguments: "x" }],
    ["(defun f ()) (provide 'kiln)", { loading: { how: "require", feature: "kiln" } }],
    ["(defun f ())", { loading: { how: "load", feature: "kiln" } }],
    ['(define-derived-mode f nil "F" "Doc." :interactive nil)', { kind: "Function", docstring: "Doc." }],
  ])("%s", (source, expected) => expect(loadLisp(source).find("f", "function")).toMatchObject(expected));
});

test("a file's shorthands hold in that file alone, and in its macros wherever they are called", () => {
  const { names } = loadPackage({
    "kiln.el": `(defun k-fire ()) (defmacro k-define () \`(defun k-cool ()))
;; Local Variables:\r\n;; read-symbol-shorthands: (("k-" . "kiln-"))\r\n;; End:\r\n`,
    "kiln-extra.el": "(defun k-stack ()) (kiln-define)",
  });
  expect(names.toSorted()).toEqual(["k-stack", "kiln-cool", "kiln-define", "kiln-fire"]);
});

describe("a variable", () => {
  test.each([
    [`(defvar v '(a ; first\n  "b") "*Doc.")`, { kind: "Variable", defaultValue: `'(a "b")`, docstring: "Doc." }],
    ["(defconst v #s(stem 3))", { defaultValue: "#s(stem 3)" }],
    ["(defconst v #1=[a #1#])", { defaultValue: "#1=[a #1#]" }],
    ["(defmacro m (x) `(defconst v '(#1=(,x) #1# #s(a)))) (m 1)", { defaultValue: "'(#1=(1) #1# #s(a))" }],
    [String.raw`(defvar v 1 "Not \ud800\N{EM DASH}ever.")`, { summary: "Not \\ud800—ever." }],
    ["(defconst v ?\\C-a)", { kind: "Constant", defaultValue: "?\\C-a" }],
    ['(defcustom v (g) "Doc." :local t)', { kind: "User Option", defaultValue: undefined, isBufferLocal: true }],
    [`(defvar v "${"long ".repeat(40)}")`, { defaultValue: undefined }],
    ["(defvar v nil) (setq v (g))", { defaultValue: undefined }],
    ["(defvar v nil) (make-variable-buffer-local 'v)", { defaultValue: "nil", isBufferLocal: true }],
    [`(defvaralias 'v 'w) (defcustom w 1 "Doc.")`, { aliasOf: "w", kind: "User Option", docstring: "Doc." }],
    ['(defvar v nil) (defcustom v 2 "Doc.")', { kind: "User Option", defaultValue: "2" }],
    ['(define-minor-mode v "Doc.")', { kind: "Variable", isBufferLocal: true, defaultValue: "nil" }],
    [
      '(define-minor-mode v "Doc." :global t :init-value t)',
      { kind: "User Option", isBufferLocal: false, defaultValue: "t" },
    ],
  ])("%s", (source, expected) => expect(loadLisp(source).find("v", "variable")).toMatchObject(expected));
});

test.each([
  ["(defun a--b ()) (defmacro --map ()) (defun a ())", ["--map", "a"]],
  ["(defvar declared) (setq set 1) (eval-when-compile (defun compiling ())) (defun a () (defun inner ()))", ["a"]],
  ["(unless (fboundp 'take) (defun take ())) (unless (fboundp 'kiln-a) (defun kiln-a ()))", ["kiln-a"]],
  ["(cl-defmethod cl-print-object ((a list))) (cl-defmethod kiln-a ((a list)))", ["kiln-a"]],
  ['(define-minor-mode m "" :keymap other-map :variable x)', ["m", "m-hook"]],
  ['(define-derived-mode m nil "" :syntax-table nil :abbrev-table nil)', ["m", "m-hook", "m-map"]],
  ["(if (< emacs-major-version 28) (defun kiln-old ()) (defun kiln-new ()))", ["kiln-new"]],
  ['(define-ibuffer-filter hot "Doc." ()) (defvoo server 1)', ["ibuffer-filter-by-hot", "server"]],
  ["(cl-defstruct (s (:type list) (:copier nil)) a)", ["make-s", "s-a"]],
  ["(defclass c () ((reader :initarg :reader :initform nil)))", ["c", "c-p", "c-child-p", "c-list-p"]],
])("%s lists %j", (source, names) => expect(loadLisp(source).names).toEqual(names));

test("a structure has the slots that it includes, even from a later file", () => {
  const { find } = loadPackage({
    "a.el": "(cl-defstruct (jug (:include pot)) spout)",
    "b.el": "(cl-defstruct pot clay)",
  });
  expect(find("make-jug").arguments).toBe("&key clay spout");
  expect(find("jug-clay").arguments).toBe("cl-x");
});

test("a mode's own keymap variable outranks the one that the mode implies", () => {
  const { find } = loadLisp('(define-derived-mode m nil "M")\n(defvar m-map (make-keymap) "Mine.")');
  expect(find("m-map")).toMatchObject({ docstring: "Mine.", line: 2 });
});

test("anchors are spelled as the manuals' are, and a function has the plain one", () => {
  const { definitions } = loadLisp("(defface a-b nil) (defvar a-b 1) (defun a-b ()) (defun 1+ ())");
  expect(definitions.map(({ id }) => id)).toEqual([
    "index-a_002db-2",
    "index-a_002db-1",
    "index-a_002db",
    "index-1_002b",
  ]);
});

test("usedBy counts the other files that use a name, and not bindings or comments", () => {
  const { find } = loadPackage({
    "a.el": "(defun life () (life)) (defvar a-b 1)",
    "b.el": "(life) (life a-b)",
    "c.el": "(mapc #'life nil)",
    "d.el": '(defun d (life) "(life)" (let ((life 1)) life)) ; (life)',
  });
  expect([find("life").usedBy, find("a-b").usedBy]).toEqual([2, 1]);
});

describe("a package's own defining macros", () => {
  test("have their templates filled in", () => {
    const { find, faults } = load({ kind: "package", paths: [path.join(import.meta.dirname, "samples/kiln.el")] });
    expect(faults).toEqual([]);
    expect(find("kiln-glaze-ash", "function")).toMatchObject({
      kind: "Command",
      arguments: "&optional coats",
      docstring: "Apply ash.\nIt is glossy.",
      line: 16,
    });
    expect(find("kiln-glaze-salt", "function").docstring).toBe("Apply a glaze.\nIt is matt.");
    expect(["ash", "salt"].map((name) => find(`kiln-glaze-${name}`, "variable").kind)).toEqual([
      "Variable",
      "Constant",
    ]);
  });

  test.each([
    ["(defmacro m (n) `(defun ,(compute n) ())) (m a)", ["m"]],
    ["(defmacro m (n) (if (compute) `(defun ,n ()))) (m a)", ["m"]],
    ["(defmacro m (n) (while (compute) (setq n 'b)) `(defun ,n ())) (m a)", ["m"]],
    ["(eval-when-compile (defmacro m (n) (` (defun (, n) ())))) (m a)", ["a"]],
  ])("define only what is certain: %s", (source, names) => expect(loadLisp(source).names).toEqual(names));

  test.each([
    ["calls itself", "(defmacro m (n) `(progn (defvar ,n) (m ,n) (m ,n)))"],
    ["doubles a list", `(defmacro m (n) (let* (${"(n (list 'progn n n))".repeat(60)}) \`(progn ,n (defvar x))))`],
    [
      "doubles a string",
      `(defmacro m (n) (let* ((s "a") ${"(s (concat s s))".repeat(15)}) \`(progn ${"(defvar v ,s)".repeat(900)})))`,
    ],
  ])("are bounded when one %s", (_, macro) => {
    const { faults, names } = loadLisp(`${macro}\n(m a)\n(defun after ())`);
    expect(faults).toEqual(["kiln.el:2 warning expansion-too-large"]);
    expect(names).toEqual(["m", "after"]);
  });
});

describe("C", () => {
  const inC = (text, more = {}) => loadTree({ "lisp/loadup.el": "", "src/a.c": text, ...more });

  test("has its parameters from the C function, or from a usage line", () => {
    const { find } = inC(`/* A comment
of two lines.  */
DEFUN ("f", Ff, Sf, 1, 2, "(list (g), 1)",
       doc: /* Say "hi", with \\\\[f].  */
       attributes: const)
  (register Lisp_Object from_end, Lisp_Object defalt)
DEFUN ("g", Fg, Sg, 0, UNEVALLED, 0, doc: /* Doc.
usage: (g (VAR FORM) BODY...)  */) (Lisp_Object args)
DEFUN ("h", Fh, Sh, 0, 0, NULL, doc: /* Doc.  */) (void)`);
    expect(find("f")).toMatchObject({ kind: "Command", arguments: "from-end &optional default", line: 3 });
    expect(find("f").docstring).toBe('Say "hi", with \\[f].');
    expect(find("g")).toMatchObject({ kind: "Special Form", arguments: "(var form) body...", docstring: "Doc." });
    expect(find("h")).toMatchObject({ kind: "Function", arguments: "", loading: { how: "built-in" } });
  });

  test("lists a name once, from the platform that documents it", () => {
    const defun = (doc) => `DEFUN ("f", Ff, Sf, 0, 0, 0, doc: /* ${doc} */) (void)`;
    const { definitions } = inC(defun("SKIP: see xfns.c."), {
      "src/w32fns.c": defun("Windows."),
      "src/xfns.c": defun("X."),
    });
    expect(definitions).toMatchObject([{ page: "xfns.c.html", docstring: "X." }]);
  });

  test("knows its options, constants and buffer-local variables", () => {
    const options = Array.from({ length: 60 }, (_, index) => `(option-${index} editing integer)`).join("");
    const { find } = inC(
      `DEFVAR_INT ("option-7", a, doc: /* A. */); DEFVAR_LISP ("b-c", b, doc: /* B. */); DEFSYM (Qb, "b-c");
       Fmake_variable_buffer_local (Qb); DEFVAR_LISP ("d", d, doc: /* D. */); make_symbol_constant (intern_c_string ("d"));`,
      { "lisp/loadup.el": '(load "cus-start")', "lisp/cus-start.el": `(dolist (each '(${options})))` },
    );
    expect([find("option-7").kind, find("b-c").isBufferLocal, find("d").kind]).toEqual([
      "User Option",
      true,
      "Constant",
    ]);
  });
});
