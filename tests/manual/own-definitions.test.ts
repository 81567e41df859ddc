import { describe, expect, test } from "vitest";
import { passagesOf } from "../../src/search/indexing/passages.ts";
import { manualFrom, pagesOf } from "./convert.ts";

const source = (body, head = "") => `${head}\n@node Top\n@top Kiln\n@node Page\n@chapter Page\n${body}\n`;
const manualWith = (body, head = "", options = {}) => manualFrom(source(body, head), options);
const table = (items, opening = "table @asis") => `@${opening}\n${items}\n@end ${opening.split(" ")[0]}`;
const define = (line) => `@${line}\nIt works.\n@end ${line.split(" ")[0]}\n`;
const listed = ({ definitions }) =>
  definitions.map(({ kind, name, arguments: written }) => `${kind}: ${name} ${written}`.trim()).join("; ");

describe("a table's item", () => {
  test.each([
    ["@item @kbd{f} (@code{kiln-fire})\n@kindex f\n@findex kiln-fire\nHeat.", "Command: kiln-fire"],
    ["@findex kiln-fire\n@item @kbd{f} @tie{}(@code{kiln-fire})\nHeat.", "Command: kiln-fire"],
    ["@kindex f\n@cindex kiln-fire\n@item @kbd{f} (@code{kiln-fire})\nHeat.", "Command: kiln-fire"],
    ["@item @kbd{M-x kiln-fire}\n@findex kiln-fire\nHeat.", "Command: kiln-fire"],
    ["@item @kbd{C-c f}\n@findex kiln-fire\nHeat.", "Command: kiln-fire"],
    [
      "@item @kbd{u} (@code{kiln-up})\n@itemx @kbd{d} (@code{kiln-down})\n@findex kiln-up\n@findex kiln-down\nMove.",
      "Command: kiln-up; Command: kiln-down",
    ],
    ["@item @code{kiln-heat}\n@vindex kiln-heat\nDegrees.", "Variable: kiln-heat"],
    ["@item @code{kiln-heat}\nDegrees.\n@vindex kiln-heat\n@item other\nText.", "Variable: kiln-heat"],
    ["@item User Option: kiln-heat\n@vindex kiln-heat\nDegrees.", "User Option: kiln-heat"],
    ["@item @code{(kiln-load @var{pot} @var{shelf})}\n@findex kiln-load\nLoad.", "Function: kiln-load pot shelf"],
    ["@item @kbd{f} (@code{kiln-fire})\n@findex kiln-fire\n@vindex kiln-heat\nHeat.", "Command: kiln-fire"],
    ["@item @code{(kiln-load 'vase)}\n@findex kiln-load\nLoad.", "Function: kiln-load"],
    ["@item @kbd{n} (@code{next-line})\nMove.", ""],
    ["@item @code{:glaze}\n@vindex kiln-default-glaze\nA coat.", ""],
    ["@item @code{--hot}\n@findex --hot\nA flag.", ""],
    ["@item @code{raw-clay}\n@cindex raw-clay\nA state.", ""],
  ])("%j defines %j", (items, expected) => {
    expect(listed(manualWith(table(items)))).toBe(expected);
  });

  test("of an @ftable or a @vtable defines its name, in reading order", () => {
    const body = [
      table("@item kiln-load @var{pot}\nLoad.", "ftable @code"),
      define("defun kiln-open"),
      table("@item kiln-heat\nDegrees.", "vtable @code"),
    ];
    expect(listed(manualWith(body.join("\n")))).toBe(
      "Function: kiln-load pot; Function: kiln-open; Variable: kiln-heat",
    );
  });

  const item = table("@item @kbd{f} (@code{kiln-fire})\n@findex kiln-fire\nHeat it.  Repeat @code{kiln-fire}.");

  test("gives way to a @deffn, and to an earlier item", () => {
    expect(listed(manualWith(`${item}\n${define("defun kiln-fire hours")}`))).toBe("Function: kiln-fire hours");
    expect(manualWith(`${item}\n${item}`).definitions.map(({ id }) => id)).toEqual(["index-kiln_002dfire"]);
  });

  test("defines nothing in Emacs's own manuals, and has the same anchors there", () => {
    const [own, companion] = [manualWith(item), manualWith(item, "", { role: "companion" })];
    const ids = (manual) =>
      pagesOf(manual)
        .get("Page.html")
        .match(/ id="[^"]*"/g);
    expect(companion.definitions).toEqual([]);
    expect(ids(own)).toEqual(ids(companion));
  });

  test("has a summary and a passage, and only mentions outside it link to it", () => {
    const manual = manualWith(`${item}\nThen see @code{kiln-fire}.`);
    expect(manual.definitions[0].summary).toBe("Heat it.");
    expect(passagesOf(manual, manual.nodes[1])[1]).toMatchObject({ anchor: "index-kiln_002dfire", title: "kiln-fire" });
    const links = pagesOf(manual)
      .get("Page.html")
      .match(/\w* ?<a class="symbol" href="[^"]*"/g);
    expect(links).toEqual(['see <a class="symbol" href="#index-kiln_002dfire"']);
  });
});

describe("a signature", () => {
  test.each([
    ["deffn Function (kiln@w{-}load  POT (SHELF 1))", "Function: kiln-load POT (SHELF 1)", "(kiln-load POT (SHELF 1))"],
    ["deffn Autofunction (kiln-open)", "Autofunction: kiln-open", "(kiln-open)"],
    ["deffn Recipe {(kiln-load pot)}", "Recipe: kiln-load pot", "(kiln-load pot)"],
    ["deffn Function load(pot, shelf)", "Function: load (pot, shelf)", "load (pot, shelf)"],
    ["deffn Writer {(setf heat)} value kiln", "Writer: (setf heat) value kiln", "((setf heat) value kiln)"],
    ["deffn Command M@w{-}x kiln-fire", "Command: kiln-fire", "M-x kiln-fire"],
    ["deffn Command C-c ! f", "Command: C-c ! f", "C-c ! f"],
    ["deftypefun char *kiln_name (void)", "Function: kiln_name (void)", "char *kiln_name (void)"],
    ["deffn {C Function} const char *label(int@w{ }n)", "C Function: label (int n)", "const char * label (int n)"],
    ["deffn {C Variable} unsigned int kiln_count", "C Variable: kiln_count", "unsigned int kiln_count"],
    ["defun int kiln_heat (int zone)", "Function: kiln_heat (int zone)", "int kiln_heat (int zone)"],
  ])("@%s is %j, shown as %j", (line, expected, shown) => {
    const manual = manualWith(define(line));
    const html = /<code class="signature">(.*?)<\/code>/.exec(pagesOf(manual).get("Page.html"))[1];
    expect([listed(manual), html.replace(/<[^>]*>/g, "").replace(/\s|&#xA0;|&nbsp;/g, " ")]).toEqual([expected, shown]);
  });

  test("in parentheses keeps the id that texi2any gives it, and is indexed by its name", () => {
    const { indexEntries } = manualWith(define("deffn Function (kiln-load pot)"));
    expect(indexEntries).toMatchObject([{ text: "kiln-load", id: "index-_0028kiln_002dload" }]);
  });
});

describe("the language", () => {
  const lisp = (code, opening = "lisp") => `@${opening}\n${code}\n@end ${opening.split(" ")[0]}\n`;

  test.each([
    ["", lisp("(fire 1)"), "elisp"],
    ["@settitle A Colour Scheme", lisp("(fire 1)"), "elisp"],
    ["@settitle Kilns for Guile", lisp("(fire 1)"), "scheme"],
    ["@dircategory Common Lisp", lisp("(fire 1)"), "common-lisp"],
    ["@settitle Scheme Tools\n@dircategory Emacs", lisp("(define x 1)"), "elisp"],
    ["", define("deffn procedure fire pot"), "scheme"],
    ["", define("defvar *heat*"), "common-lisp"],
    ["", lisp("(in-package :kiln)") + lisp("(defun f ())"), "common-lisp"],
    ["", lisp("(setq heat 1)") + lisp("(define x 1)", "example scheme"), "elisp"],
    ["", lisp('(message "(define x #t)")'), "elisp"],
    ["", define("deftypefun int kiln_heat (void)"), "c"],
    ["@settitle Kiln, a Python library", define("defun fire pot"), "other"],
    ["", "Kiln is written in Rust.", "other"],
    ["@settitle Kiln, a mode for Python", define("defun fire pot"), "elisp"],
    ["", `Kiln finds a Python module.\n${define("defun kiln-find module")}`, "elisp"],
    ["", define("deffn {Scheme Procedure} fire") + define("deffn {C Function} scm_fire ()").repeat(6), "scheme"],
  ])("of a manual with %j and %j is %s", (head, body, expected) => {
    expect(manualWith(body, head).codeLanguage).toBe(expected);
  });

  test.each([
    ["@dircategory Emacs", lisp("(define (f) #t)"), "scheme"],
    ["@dircategory Emacs", lisp("(f)", "example common-lisp"), "common-lisp"],
    ["@dircategory Common Lisp", lisp("(defun f ())", "example lisp"), "common-lisp"],
    ["@dircategory Scheme", lisp("(f 1)", "example"), "scheme"],
    ["@dircategory Scheme", lisp("(add-hook 'scheme-mode-hook #'f)"), "elisp"],
    ["", define("deftypefun int kiln_heat (void)") + lisp("(key (size 2))", "example"), undefined],
  ])("of an example, with %j, in %j is %s", (head, body, expected) => {
    expect(/data-language="(.*?)"/.exec(pagesOf(manualWith(body, head)).get("Page.html"))?.[1]).toBe(expected);
  });

  test("of a definition is its category's, or else its manual's", () => {
    const lines = ["deffn {Scheme Procedure} fire", "deffn {C Function} fire (pot)", "defvar heat"];
    const manual = manualWith(
      [...lines, "deffn {Emacs Command} kiln-run"].map(define).join(""),
      "@settitle Guile Kiln",
    );
    expect(manual.definitions.map(({ language }) => language)).toEqual(["scheme", "c", "scheme", undefined]);
  });
});
