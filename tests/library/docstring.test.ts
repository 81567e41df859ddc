import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { renderDocumentation } from "../../src/html/library/blocks.ts";
import { LibraryPage } from "../../src/html/library/page.ts";
import { SymbolTable } from "../../src/html/links/table.ts";
import { serialize } from "../../src/html/serialize.ts";
import { parseCommentary, parseDocstring } from "../../src/library/docstring/parse.ts";
import { summaryOf } from "../../src/library/docstring/summary.ts";
import { definitions, manualOf } from "../support/code-examples.ts";
import { readSpecs } from "../texinfo/spec-files.ts";
import { outlineOf } from "./docstring-outline.ts";

const keymaps = new Map([
  ["global-map", new Map([["undo", "C-/"]])],
  ["bed-map", new Map([["sow", "C-c s"]])],
]);

// A case is a docstring as Emacs holds it, so a directive has one backslash.
describe.each(readSpecs(path.join(import.meta.dirname, "docstring-spec")))("%s", (file, cases) => {
  for (const { title, files, expected } of cases) {
    test(title, () => {
      const text = files["main.texi"];
      const { blocks } =
        file === "commentary.txt" ? parseCommentary(text) : parseDocstring(text, files.parameters ?? "", keymaps);
      expect(outlineOf(blocks)).toBe(expected);
    });
  }
});

test.each([
  ["Sow SEED.  Then wait.", "Sow SEED."],
  ["Call `sow', e.g. in May.\nThen wait.", "Call sow, e.g. in May."],
  ["Sow a row\nIt must be straight.", "Sow a row"],
  ["Sow the seeds that \\[reap] has\nleft over.  Then wait.", "Sow the seeds that M-x reap has left over."],
  ["Match `a. B' or \\='c.", "Match a. B or 'c."],
  ["", ""],
])("the summary of %j is %j", (docstring, summary) => {
  expect(summaryOf(docstring)).toBe(summary);
});

test("a summary is not cut within a character", () => {
  expect(summaryOf(`x${"🌱".repeat(200)}`)).toBe(`x${"🌱".repeat(119)}…`);
});

const symbolsOf = (namespace, names, page, usedBy = 0) =>
  names
    .split(" ")
    .map((name) => ({ name, namespace, kind: "Function", arguments: "", usedBy, page, id: `${namespace}.${name}` }));
const DEFINITIONS = [
  ...symbolsOf("function", "sow-seeds rake-mode", "here.html"),
  ...symbolsOf("variable", "rake-mode", "here.html"),
  ...symbolsOf("function", "water-bed dig", "there.html"),
  ...symbolsOf("function", "prune", "there.html", 40),
  ...symbolsOf("face", "ripe rake-mode", "there.html"),
];
const manual = manualOf("elisp", { Known: definitions("defun", "water-bed bed") }, { role: "reference" });
const library = { files: [{ definitions: DEFINITIONS }], keymaps };
const tools = { library, symbols: new SymbolTable([manual], library), manuals: [manual], fileNamed: () => undefined };

function htmlOf(docstring) {
  const page = new LibraryPage("library/here.html", tools);
  return serialize(renderDocumentation(parseDocstring(docstring, "bed", keymaps), page, DEFINITIONS[0]));
}

test.each([
  ["Turn on `rake-mode'.", "#function.rake-mode"],
  ["See the variable `rake-mode'.", "#variable.rake-mode"],
  ["If `rake-mode' is non-nil, rake.", "#variable.rake-mode"],
  ["Use the face `rake-mode', or the `ripe' face.", "there.html#face.rake-mode there.html#face.ripe"],
  ["Return the symbol `rake-mode'.", ""],
  ["Unlike `sow-seeds' itself.", ""],
  ["Then call `water-bed'.", "../elisp/Known.html#index-water_002dbed"],
  ["Like `prune', or the command `dig'.", "there.html#function.prune there.html#function.dig"],
  ["Try `dig'.", ""],
  ["If it is nil, `prune' is used.", "there.html#function.prune"],
  ["Use `prune' or nil.", ""],
  ["Like `prune' or `graft'.", ""],
  ["Type \\[rake-mode].", "#function.rake-mode"],
  ["Try:\n  (when (prune) (dig rake-mode))", "there.html#function.prune #variable.rake-mode"],
  ["See Info node `(elisp)known'.", "../elisp/Known.html"],
  ["See Info node `(elisp)Gone'.", ""],
  ["See Info node `(org)Tags'.", "https://www.gnu.org/software/emacs/manual/html_node/org/Tags.html#Tags"],
  ["See URL `data:text/html,x' and URL `https://['.", ""],
])("%j links to %j", (docstring, addresses) => {
  expect([...htmlOf(docstring).matchAll(/href="([^"]*)"/g)].map(([, href]) => href).join(" ")).toBe(addresses);
});

const PIECES = [
  ...String.raw`word other BED 12 nil :key (sow BED) ( ) [ ] " ; . : , - -- * | => 1. ---- \= \+ \ ${"`"} ' ‘ ’`.split(
    " ",
  ),
  ...[
    "<script defer>",
    '"><img src=x>',
    "&amp;",
    "https://example.org/",
    "\\[undo]",
    "\\<bed-map>",
    "\\{bed-map}",
    "\ue100",
  ],
  ...[" ", " ", " ", "  ", "     ", "\t", "\n", "\n", "\n\n", "\n  ", "\n    "],
];
const OWN_TAG =
  /<\/?(?:p|a|code|var|kbd|em|br|pre|div|span|[uod]l|li|d[td]|table|t[rhd]|thead|tbody|details|summary)(?: [a-z-]+="[^"]*")*>/g;

test("any docstring stays text, and keeps its words in order", () => {
  const docstrings = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 60, size: "max" })
    .map((pieces) => pieces.join(""));
  const wordsIn = (text) => text.toLowerCase().match(/word|other|12|script|img/g) ?? [];
  const isFaithful = (docstring) => {
    const text = htmlOf(docstring).replace(OWN_TAG, "");
    expect(text).not.toContain("<");
    expect(wordsIn(text)).toEqual(wordsIn(docstring));
  };
  fc.assert(fc.property(docstrings, isFaithful), { seed: 1, numRuns: 3000 });
});

test.each([
  ["brackets", "(".repeat(100_000)],
  ["lines", "- item\n".repeat(50_000)],
  ["nesting", Array.from({ length: 500 }, (_, depth) => `${" ".repeat(depth)}- item`).join("\n")],
  ["quotes", `${"`a ".repeat(600)}\n`.repeat(100)],
  ["directives", Array.from({ length: 7000 }, (_, number) => `\\[item${number}]`).join("\n")],
])("a docstring with very many %s loses nothing", (_, docstring) => {
  const count = (text) => text.match(/item|\(|a /g).length;
  expect(count(htmlOf(docstring).replace(OWN_TAG, " "))).toBe(count(docstring));
});
