import { describe, expect, test } from "vitest";
import { findProseLinks } from "../../src/html/links/prose-links.ts";
import { SymbolTable } from "../../src/html/links/table.ts";
import { definitions, example, manualOf, render, textOf, trial, withClass } from "../support/code-examples.ts";

const linksIn = (texinfo) => withClass(render(texinfo), "symbol");
const linkedNames = (texinfo) => linksIn(texinfo).map(textOf).join(" ");

/** Variables are marked with `$`. */
function proseLinks(text, title = undefined) {
  const { manual, node, symbols } = trial(text, title);
  const targets = [...findProseLinks(manual, node, symbols).values()];
  return targets.map(({ definition }) => (definition.namespace === "variable" ? "$" : "") + definition.name).join(" ");
}

describe("the symbol table", () => {
  const withFunctions = (id, names, options = {}) => manualOf(id, { Names: definitions("defun", names) }, options);
  const manuals = {
    cl: withFunctions("cl", "shared; companion", { role: "companion" }),
    elisp: withFunctions("elisp", "shared; core", { role: "reference" }),
    dash: withFunctions("dash", "unreal", { imaginaryNodes: ["Names"] }),
    guide: withFunctions("guide", "tour-start", { role: "guide" }),
    old: withFunctions("28/elisp", "shared; retired", { role: "older-edition" }),
    c: manualOf("modules", { Names: definitions("deftypefn", "Function int c_only (void)") }),
  };
  const symbols = new SymbolTable(Object.values(manuals));

  test.each([
    ["shared", "cl", "cl"],
    ["shared", "dash", "elisp"],
    ["companion", "elisp", "cl"],
    ["shared", "old", "28/elisp"],
    ["core", "old", undefined],
    ["retired", "elisp", undefined],
    ["tour-start", "guide", "guide"],
    ["tour-start", "elisp", undefined],
    ["unreal", "dash", undefined],
    ["c_only", "c", undefined],
  ])("finds %s, from %s, in %s", (name, from, id) => {
    expect(symbols.find(name, "function", manuals[from])?.manual.id).toBe(id);
  });
});

describe("links in examples", () => {
  test.each([
    ["(car (cdr fill-column))", "car cdr fill-column"],
    ['(message "car (cdr x)") ; (car x)', "message"],
    ["(car '(cdr (list fill-column) #'car))", "car"],
    ["(car [cdr (length x)])", "car"],
    ["`(car ,(cdr x) ,@@(length y) `(a ,(not z)))", "cdr length"],
    ["(defun f (list fill-column) (length list) fill-column)", "length"],
    ["(lambda (string) (length string))", "length"],
    ["(progn (let ((fill-column (point)) (car 1)) fill-column) fill-column)", "let point fill-column"],
    ["(dolist (car (cdr x)) car)", "cdr"],
    ["(when-let* ((length (car x)) ((cdr x))) length)", "car cdr"],
    ["(when-let (length (car x)) length)", "car"],
    ["(cl-flet ((car (list) (cdr list))) (car x) #'car)", "cdr"],
    ["(cl-loop for fill-column in (cdr x) append fill-column)", "cdr"],
    ["(cl-defmethod size :around ((list string)) (length list))", "length"],
    ["(cond (fill-column 1) ((car x) (cdr x)))", "fill-column car cdr"],
    ["(cl-case x ((car cdr) 1) (list (point)))", "point"],
    ["(condition-case nil (car x) (error (cdr x)))", "car cdr"],
    ['(rx (or "a" (not (any "b"))) (+ point) (eval (car x)))', "rx car"],
    ["(pcase x ((or 1 (and (pred stringp) fill-column)) fill-column))", "pcase stringp"],
    ["(pcase x (`(car ,(pred (not stringp))) (or a b)))", "pcase stringp or"],
    ["(defcustom a nil \"\" :type '(list string) :set 'car)", "car"],
    ["(defun f () (declare (length 1)) (interactive (list 1)))", "list"],
    ["(use-package a :hook (car . cdr) :after (list) :config (point))", "point"],
    ["(with-each-line (length x) (car length))", "with-each-line car"],
    ["(my-own-let ((length 1)) (car x))", "car"],
    ["(mapcar 'car (funcall #'cdr 'length))", "mapcar car funcall cdr"],
    ["(seq-filter 'stringp 'car)", "seq-filter stringp"],
    ["(add-hook 'text-mode-hook 'forward-line)", "add-hook text-mode-hook forward-line"],
    ["(put 'a 'syntax-table 'string)", "put"],
    ["(defun car (x) x)\n(car 1)", ""],
    ["(fset 'length 'car)\n(length x)", "fset car"],
    ["(car x)\n  @result{} (cdr fill-column)\n  @print{} (cdr x)\n  @error{} (cdr x)", "car"],
    ["(f x) @expansion{} (car x)", "car"],
    ["(car@var{n} x @r{(cdr x)})", ""],
    ["(car . fill-column)", ""],
    ['(list :tag "Pair" (string))', ""],
    ['(choice (string :tag "Name") (list integer))', ""],
    ["(string 65) @result{} 1", "string"],
    ["(car x)\n--- Buffer: a ---\n(cdr x)\n--- Buffer: a ---", "car"],
  ])("%s links %j", (code, names) => {
    expect(linkedNames(example(code))).toBe(names);
  });

  test("tell a function from a variable by position", () => {
    const code = "(buffer-file-name buffer-file-name #'buffer-file-name (symbol-value 'buffer-file-name))";
    const ids = linksIn(example(code)).map(({ properties }) => properties.href.split("#index-")[1]);
    const [asFunction, asVariable] = ["buffer_002dfile_002dname", "buffer_002dfile_002dname-1"];
    expect(ids).toEqual([asFunction, asVariable, asFunction, "symbol_002dvalue", asVariable]);
  });

  test("leave out the enclosing definition and its parameters", () => {
    expect(linkedNames(`@defun wrap fill-column\n${example("(wrap (car fill-column))")}\n@end defun`)).toBe("car");
  });

  test("leave out a form of the page's own notation", () => {
    const table = "@table @code\n@item (or @var{rule})\nEither.\n@item (seq @var{rule})\nAll.\n@end table";
    expect(linkedNames(`${table}\n${example("(or a b)")}`)).toBe("");
  });

  test("lead from C to C only", () => {
    const api = definitions("deftypefn", "Function int make_thing (void)");
    expect(linkedNames(`${api}\n${example("int n = env->make_thing (car (x)); /* make_thing */")}`)).toBe("make_thing");
  });
});

describe("links in prose", () => {
  test.each([
    ["Try @code{mapcar} or @code{fill-column}, not @code{unheard-of}.", "mapcar $fill-column"],
    [
      "The function @code{buffer-file-name} reads the variable @code{buffer-file-name}.",
      "buffer-file-name $buffer-file-name",
    ],
    ["The variables @code{fill-column} and @code{buffer-file-name}.", "$fill-column $buffer-file-name"],
    [
      "It calls @code{buffer-file-name} if\n@code{buffer-file-name}\nis non-@code{nil}.",
      "buffer-file-name $buffer-file-name",
    ],
    ["Consider @code{buffer-file-name}.", ""],
    ["The variable @code{mapcar} is yours.", ""],
    ["The return value of @code{mapcar}, as @code{mapcar} signals nothing.", "mapcar mapcar"],
    ["The @code{syntax-table} text property, unlike the function @code{syntax-table}.", "syntax-table"],
    ["The @code{fill-column} and @code{other} parameters; @code{fill-column} wins.", ""],
    ["Write @code{string} there.", ""],
    ["Read up on the C library function @code{append}, or the shell command @code{point}.", ""],
    ["Each @code{mapcar}--@code{endmap} statement is one block.", ""],
    ["Make one with @code{string} (@pxref{Library}).", "string"],
    ["Type @kbd{C-c p} (@code{point}).", "point"],
    ["If @var{how} is @code{append}, it goes last.", ""],
    ["Join them with @code{append} if they are @code{equal}.", "append equal"],
    ["Things include @code{word}, @code{car} and @code{line}.", ""],
    ["The @code{eval} keyword is special: @code{eval} runs code.", ""],
    ["The symbol @code{forward-line}.", ""],
    ["@defun wrap fill-column\n@code{wrap} hands @code{fill-column} to @code{car}.\n@end defun", "car"],
    ["A note.@footnote{On @code{car}.}\n@display\nOn @code{cdr}.\n@end display", "car cdr"],
    [
      "@heading On @code{car}\n@xref{Library,, @code{car}}, @url{a.html, @code{car}}.\n@example\n@code{car}\n@end example",
      "",
    ],
    ["@table @code\n@item car\nFirst.\n@item list\nMany.\n@end table", "car list"],
    [
      "@table @code\n@item delete-window\nOne.\n@item no-focus\nTwo.\n@item text-mode-hook\n@item dim\n@end table",
      "$text-mode-hook",
    ],
    ["Join by @code{or}.\n@table @code\n@item (or @var{a})\nEither.\n@item (seq @var{a})\nAll.\n@end table", ""],
  ])("%j links %j", (text, names) => {
    expect(proseLinks(text)).toBe(names);
  });

  test("leave out the words that a little language borrows", () => {
    const text = "Combine @code{or} with @code{mapcar}.";
    expect([proseLinks(text), proseLinks(text, "Writing Patterns")]).toEqual(["or mapcar", "mapcar"]);
  });
});
