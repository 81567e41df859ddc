import { expect, test } from "vitest";
import { renderCode } from "../../src/html/code/example.ts";
import { DocstringLinks } from "../../src/html/links/docstring-links.ts";
import { findProseLinks } from "../../src/html/links/prose-links.ts";
import { SymbolTable } from "../../src/html/links/table.ts";
import { definitions, example, firstExample, manualOf, withClass } from "../support/code-examples.ts";

const symbolsOf = (namespace, names, usedBy = 0) =>
  names.split(" ").map((name) => {
    const kind = name.startsWith("with-") ? "Macro" : "Function";
    return { name, namespace, kind, arguments: "(var bed) body", usedBy, page: `${namespace}.html`, id: name };
  });

const DEFINITIONS = [
  ...symbolsOf("function", "sow-seeds dig rake-mode with-each-bed water-bed"),
  ...symbolsOf("function", "prune", 40),
  ...symbolsOf("function", "scythe hand-plough", 40).map((each) => ({ ...each, obsolete: { since: "27.1" } })),
  ...symbolsOf("variable", "sow-depth rake-mode water-bed soil bed-width"),
  ...symbolsOf("face", "ripe-fruit leaf-face"),
];

function page(text, { role = "reference", packageName = undefined } = {}) {
  const manual = manualOf("elisp", { Known: definitions("defun", "water-bed bed"), Trial: text }, { role });
  const symbols = new SymbolTable([manual], { packageName, files: [{ definitions: DEFINITIONS }] });
  return { manual, node: manual.nodes.at(-1), symbols };
}

function proseLinks(text, options = {}) {
  const { manual, node, symbols } = page(text, options);
  return [...findProseLinks(manual, node, symbols).values()].map(({ path, id }) => `${path}#${id}`).join(" ");
}

function codeLinks(code, options = {}) {
  const { manual, node, symbols } = page(example(code), options);
  const { block, text } = firstExample(node.blocks);
  const pre = renderCode(text, block, { manual, node, enclosing: [] }, { symbols });
  return [...withClass(pre, "symbol"), ...withClass(pre, "external")].map(({ properties }) => properties.href);
}

test.each([
  ["Try @code{sow-seeds} first.", "library/function.html#sow-seeds"],
  ["It obeys @code{sow-depth}.", "library/variable.html#sow-depth"],
  ["Turn on @code{rake-mode}.", "library/function.html#rake-mode"],
  ["If @code{rake-mode} is non-@code{nil}, rake.", "library/variable.html#rake-mode"],
  ["Try @code{water-bed} first.", "elisp/Known.html#index-water_002dbed"],
  ["The variable @code{water-bed} is new.", "library/variable.html#water-bed"],
  ["The command @code{dig} makes holes.", "library/function.html#dig"],
  ["The command @code{scythe} is like @code{hand-plough}.", "library/function.html#hand-plough"],
  ["It can be @code{dig} or @code{soil}.", ""],
  ["The @code{sow-depth} property is a number.", ""],
  [
    "It has the face @code{ripe-fruit}, or else @code{leaf-face}.",
    "library/face.html#ripe-fruit library/face.html#leaf-face",
  ],
  ["The @code{ripe-fruit} event comes late.", ""],
  ["@table @code\n@item bed-width\nA.\n@item bed-length\nB.\n@item bed-height\nC.\n@end table", ""],
  [
    "@table @code\n@item bed-width\nA.\n@item sow-depth\nB.\n@end table",
    "library/variable.html#bed-width library/variable.html#sow-depth",
  ],
  ["@defun plant sow-depth\nUses @code{sow-depth}.\n@end defun", ""],
])("in prose, %j links to “%s”", (text, links) => {
  expect(proseLinks(text)).toBe(links);
});

test.each([
  ["(sow-seeds sow-depth)", ["../library/function.html#sow-seeds", "../library/variable.html#sow-depth"]],
  ["(water-bed (dig soil))", ["Known.html#index-water_002dbed"]],
  ["(scythe 1)", []],
  ["(prune 1)", ["../library/function.html#prune"]],
  ["(with-each-bed (sow-depth beds) sow-depth)", ["../library/function.html#with-each-bed"]],
])("in code, %s links to %j", (code, links) => {
  expect(codeLinks(code)).toEqual(links);
});

test("a docstring links an obsolete name of one word only on that name's own page", () => {
  const { symbols } = page("");
  const mention = { name: "scythe", before: "Runs the ", after: " command.", isData: false };
  const from = (path) => new DocstringLinks(symbols, path, false).findInProse(mention)?.id;
  expect([from("library/other.html"), from("library/function.html")]).toEqual([undefined, "scythe"]);
});

test("an older edition does not link to today's library", () => {
  const older = { role: "older-edition" };
  expect([proseLinks("Call @code{sow-seeds}.", older), codeLinks("(sow-seeds)", older)]).toEqual(["", []]);
});

test("a package's site links the reference's names to gnu.org, and leaves Emacs's others alone", () => {
  const code = "(mapcar #'sow-seeds (cl-remove-if-not f sentence-end))";
  expect(codeLinks(code, { role: "own", packageName: "garden" })).toEqual([
    "../library/function.html#sow-seeds",
    "https://www.gnu.org/software/emacs/manual/html_node/elisp/Mapping-Functions.html#index-mapcar",
    "https://www.gnu.org/software/emacs/manual/html_node/elisp/Standard-Regexps.html#index-sentence_002dend-1",
  ]);
  expect(codeLinks(code)).toEqual(["../library/function.html#sow-seeds"]);
});
