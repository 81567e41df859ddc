import { describe, expect, test } from "vitest";
import { createHighlighter } from "../../src/html/code/highlighter.ts";
import { manualFrom, pagesOf } from "../manual/convert.ts";
import { definitions, example } from "../support/code-examples.ts";

const manualOf = (id, title, defined, text = "") =>
  manualFrom(
    `@settitle ${title}\n@node Top\n@top\n@node Names\n@chapter Names\n${defined}\n@node Use\n@chapter Use\n${text}\n`,
    { id },
  );

/** The linked names of the page "Use". One that leaves the manual says where it leads. */
function linksOf(manual, others = []) {
  const links = pagesOf(manual, { others })
    .get("Use.html")
    .matchAll(/<a class="\w+" href="([^"]*#index[^"]*)">(.*?)<\/a>/g);
  const placeOf = (href) =>
    href.startsWith("https://www.gnu.org/") ? "emacs/" : (/^\.\.\/(\w+\/)/.exec(href)?.[1] ?? "");
  return [...links].map(([, href, label]) => placeOf(href) + label.replace(/<[^>]*>/g, "")).join(" ");
}

describe("in a manual about Emacs Lisp", () => {
  test.each([
    [example("(add-hook 'kiln-hook #'kiln-fire)"), "emacs/add-hook kiln-fire"],
    ["Set @code{load-path} with @code{setq}.", "emacs/load-path emacs/setq"],
    ["Call @code{string-trim}.", "string-trim"],
    ["Use the function @code{reverse}.", "emacs/reverse"],
    ["Then @code{push} it, with the @code{sort} command.", ""],
    [example("(define (f) (string-trim (car (kiln-fire))))"), ""],
  ])("%j links %j", (text, expected) => {
    expect(linksOf(manualOf("kiln", "Kiln for Emacs", definitions("defun", "kiln-fire; string-trim s"), text))).toBe(
      expected,
    );
  });
});

describe("in a manual about Scheme", () => {
  const defined = definitions("deffn", "procedure fire pot; procedure glaze! pot; Variable top-heat");
  test.each([
    [example("(map fire (list (glaze! top-heat) (car (string-trim x))))"), "glaze! top-heat"],
    [example("(for-each glaze! (fire '(fire 1)))"), "glaze! fire"],
    [example("(let fire ([top-heat (glaze! 1)]) (fire top-heat))"), "glaze!"],
    [example("(define (f fire) (fire 1))\n(define (glaze! x) x)\n(glaze! 2)"), ""],
    ["The procedure @code{fire} is unlike the function @code{string-trim}.", "fire"],
    [example("(add-hook 'scheme-mode-hook #'fire)"), "emacs/add-hook"],
  ])("%j links %j", (text, expected) => {
    expect(linksOf(manualOf("kiln", "Guile Kiln", defined, text))).toBe(expected);
  });

  test("no example requires a feature of Emacs", () => {
    const manual = manualOf("kiln", "Guile Kiln", defined, example("(fire 1)"));
    expect(pagesOf(manual, { requirements: () => ({ dataRequires: "x" }) }).get("Use.html")).not.toContain(
      "data-requires",
    );
  });
});

describe("in a manual about Common Lisp", () => {
  const defined = definitions("defun", "fire pot; kiln:load-pot pot") + definitions("defvar", "*heat*");
  test.each([
    [example("(let ((fire 1)) (kiln:fire fire *HEAT*) (mapcar #'load-pot x))"), "kiln:fire *HEAT* load-pot"],
    [example("(flet ((fire (x) x)) (fire (cl:fire (other:load-pot 1))))"), ""],
    ["Call @code{KILN::LOAD-POT}, and not @code{make-hash-table}.", "KILN::LOAD-POT"],
  ])("%j links %j", (text, expected) => {
    expect(linksOf(manualOf("kiln", "Kiln for Common Lisp", defined, text))).toBe(expected);
  });
});

describe("in a manual about C", () => {
  const defined =
    definitions("deftypefun", "int fire (int n); int kiln_open (void)") +
    definitions("defvr", "Macro HOT") +
    definitions("deftp", "Type {struct pot}");
  test.each([
    [example("struct pot p;\nn = fire (HOT); /* fire (1) */"), "struct pot fire HOT"],
    ["Call @code{fire} after @code{kiln_open()}, on a @code{struct pot}.", "fire kiln_open() struct pot"],
    ["See the function @code{read}.", ""],
  ])("%j links %j", (text, expected) => {
    expect(linksOf(manualOf("kiln", "Kiln", defined, text))).toBe(expected);
  });
});

describe("between two authors' manuals", () => {
  const defined = definitions("defun", "clay-mix; open-bag; knead; add-hook");
  const text = example("(knead (open-bag (clay-mix (add-hook))))");
  const citing = (name) => `\n@xref{Top,,,${name}}.`;
  const links = (title, own, other = "") =>
    linksOf(manualOf("kiln", "Kiln", "", text + own), [manualOf("clay", title, defined, other)]);

  test("a name links if it has the other's prefix", () => {
    expect(links("Clay", "")).toBe("clay/clay-mix emacs/add-hook");
  });
  test("any name but Emacs's links into a manual that this one refers to", () => {
    expect(links("Clay", citing("clay"))).toBe("clay/knead clay/open-bag clay/clay-mix emacs/add-hook");
  });
  test("a long name links into a manual that refers to this one", () => {
    expect(links("Clay", "", citing("kiln"))).toBe("clay/open-bag clay/clay-mix emacs/add-hook");
  });
  test("no name links into another language", () => {
    expect(links("Clay for Scheme", citing("clay"))).toBe("emacs/add-hook");
  });
});

test.each([
  ["scheme", "(define (hot? x) (if #t #\\( x)) #| a |#", "k:define f:hot? k:if n:#t #\\( c:#| a |#"],
  ["common-lisp", "(DEFPARAMETER *x* (loop for i :in y))", "k:DEFPARAMETER v:*x* k:loop b::in"],
])("%s has colours of its own", async (language, code, expected) => {
  const tokens = (await createHighlighter()).tokenize(code, language);
  expect(tokens.map(({ className, start, end }) => `${className}:${code.slice(start, end)}`).join(" ")).toBe(expected);
});
