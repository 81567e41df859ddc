import { describe, expect, test } from "vitest";
import { scanCFile } from "../../src/library/c-file.ts";
import { scanLispFile } from "../../src/library/lisp-file.ts";

const defined = ({ definitions }) =>
  definitions.filter(({ strength }) => strength === "definition").map(({ key }) => key.replace(/^(.)\w+/, "$1"));

describe("one file", () => {
  test.each([
    ["(defun a ()) (defvar b nil) (defvar only-declared)", ["f a", "v b"]],
    ["(defalias 'a #'b) (fset 'c 'd) (defvaralias 'e 'f)", ["f a", "f c", "v e"]],
    ['(defun a () "Says\n(defun b ())" ?\\( ?" ?; (defun c ())) ; (defun d ())\n(defun 1\\+ ())', ["f a", "f 1+"]],
    ["(eval-and-compile (defun a ())) (eval-when-compile (defun b ())) '(defun c ())", ["f a"]],
    ["(unless (fboundp 'a) (defun a ())) (if (featurep 'xemacs) (defun b ())) (when t (defun c ()))", ["f c"]],
    ["(defmacro a () (` (list (, x)))) (defun b ())", ["f a", "f b"]],
    ['(define-minor-mode a "") (define-minor-mode b "" :variable c)', ["f a", "v a", "f b"]],
    ['(define-derived-mode a nil "")', ["f a", "v a-hook", "v a-map", "v a-syntax-table", "v a-abbrev-table"]],
    ['(cl-defstruct a "Doc." b (c 1))', ["f make-a", "f copy-a", "f a-p", "f a-b", "f a-c"]],
    [
      "(cl-defstruct (a (:constructor nil) (:constructor new (b)) (:copier nil) (:conc-name x-)) b)",
      ["f new", "f a-p", "f x-b"],
    ],
    ["(defclass a () ((b :accessor a-of)))", ["f a", "f a-p", "f a-child-p", "f a-list-p", "f a-of"]],
    [`(dolist (name '(a b)) (defalias (intern (format "my-%s" name)) #'ignore))`, ["f my-a", "f my-b"]],
    ["(dolist (name names) (defalias name 'a)) (dolist (name '(b)) (when (ready-p) (fset name 'a)))", []],
    ["(dolist (name '(a)) (defun name ()) (put name 'b t))", []],
    [')) (defun a ()) (defun b () "unclosed', ["f a"]],
  ])("%s", (source, names) => expect(defined(scanLispFile(source))).toEqual(names));

  test.each([
    [`(make-obsolete 'a 'b "25.1")`, { key: "function a", since: "25.1", use: "b" }],
    [
      `(defun a () "Doc." (declare (obsolete b "Emacs 27.1")))`,
      { key: "function a", since: "27.1", use: "b", when: "Emacs 27.1" },
    ],
    [`(make-obsolete-variable 'a "use \`b' instead." "24.4")`, { key: "variable a", since: "24.4", use: "b" }],
    [
      `(make-obsolete 'a "it clashes with \`b'." "Org 9.1")`,
      { key: "function a", when: "Org 9.1", advice: "it clashes with `b'." },
    ],
    [`(make-obsolete-variable 'a 'b "24.1" 'set)`, undefined],
  ])("%s", (source, expected) => expect(scanLispFile(source).obsolescences[0]).toEqual(expected));

  test("a loop over a constant list gives each alias its target and its date", () => {
    const { definitions, obsolescences } = scanLispFile(`(dolist (each '((dig* . hoe-dig) rake))
      (let ((target (if (consp each) (prog1 (cdr each) (setq each (car each))) (intern (format "hoe-%s" each)))))
        (define-obsolete-function-alias each target "27.1")))`);
    expect(definitions.map(({ key, aliasOf }) => `${key} ${aliasOf}`)).toEqual([
      "function dig* hoe-dig",
      "function rake hoe-rake",
    ]);
    expect(obsolescences[1]).toMatchObject({ key: "function rake", since: "27.1", use: "hoe-rake" });
  });

  test.each(["Obsolete-since", "Deprecated-since"])("a library is obsolete by its header %s", (header) => {
    expect(scanLispFile(`;; ${header}: 27.1\n(defun a ())`).obsoleteSince).toBe("27.1");
  });

  test("an alias that C makes as it starts", () => {
    const { definitions } = scanCFile('Fdefalias (intern_c_string ("a"),\n\t intern_c_string ("b"), Qnil);');
    expect(definitions).toMatchObject([{ key: "function a", aliasOf: "b" }]);
  });

  test("C, without comments and disabled code", () => {
    const source = `DEFUN ("a", Fa, 0, "/*")\n/* DEFUN ("b", Fb) */\n#if 0\n#ifdef X\n#endif\nDEFUN ("c", Fc)\n#else
      DEFVAR_PER_BUFFER ("d", &d);\n#endif`;
    expect(defined(scanCFile(source))).toEqual(["f a", "v d"]);
  });
});
