import { beforeEach, expect, test } from "vitest";
import { searchIndexOf } from "../../src/outputs/search.ts";
import type { Engine } from "../../src/search/engine.ts";
import { parseQuery } from "../../src/search/query.ts";
import { addressOfRow } from "../../src/search/rows.ts";
import { defun, siteOf } from "./manuals.ts";
import { scriptsOf, searcherOf } from "./scripts.ts";

const table = (style: string, items: Record<string, string>) =>
  `@table @${style}\n${Object.entries(items)
    .map(([term, text]) => `@item ${term}\n${text}\n`)
    .join("")}@end table\n`;

const MANUALS = {
  main: {
    Gadgets: `@defun make-gadget\n${table("code", { ":hue @var{hue}": "A gadget's paint.", "%d": "Its dial." })}@end defun`,
    Printing: `${defun("print-out")}${table("samp", { "%d": "A whole number.  It may be long.", "%D": "A date." })}`,
    Uses: "Call @code{print-out}.  @xref{Printing}.\n@kindex out-of-yarn\nIt may fail.",
    Faults: table("code", { "out-of-yarn": "The ball is used up.", marker: "A lost place.", "print-out": "Jam." }),
    Markers: "They keep places.",
    Frames: `@table @code\n@vindex tilt@r{, a frame parameter}\n@item tilt\nHow far it leans.\n@end table`,
    Splicing: "@findex ,@@ @r{(with backquote)}\n@findex , @r{(with backquote)}\nA macro builds lists.",
    Quoting: "@cindex @samp{'} for quoting\n@cindex @samp{#'} syntax\n@cindex #$\n@cindex ` (list building)\nText.",
    Controls: "Write @samp{?\\C-q} or @samp{?\\C-z}.",
    Later: "@example\n(bind ?\\C-a)\n@end example",
    Stepping: table("kbd", { "C-x C-e": "Evaluate outside the stepper." }),
    "Letter Codes": table("samp", { r: "The region.", R: "A ring." }),
    Binding: "@cindex unbinding keys\nHow to unbind a key.",
    Kinds: `@findex with-loom\n@findex :late\n@vindex loom-rest @r{(face)}\n@findex weave@r{, and speed}\n@findex spin\nText.`,
    Comments: table("samp", { ";;; Yarn:": "A header.", ";;;": "A heading." }),
    Signals: "@cindex @kbd{C-x C-q}\n@cindex (@dots{}) in lists\nWhat that key does to a program.",
    Macros: "@defmac with-loom body\nIt runs.\n@end defmac",
  },
  user: {
    Evaluating: table("kbd", { "C-x C-k C-e": "Edit.", "C-x C-e": "Evaluate.", "C-z": "Suspend.", "M-.": "Go." }),
    Locking: table("kbd", { "C-x C-q": "Lock." }),
  },
};

let engine: Engine;
beforeEach(async () => {
  engine = searcherOf(scriptsOf(siteOf(MANUALS))).engine;
  await engine.load("terms");
});
const rows = (text: string) => engine.search(parseQuery(text)).rows;
const addresses = (text: string) => rows(text).map(addressOfRow);

test.each([
  [":hue", "main/Gadgets.html#term.:hue.make-gadget"],
  [":hue hue", "main/Gadgets.html#term.:hue.make-gadget"],
  [":hu", "main/Gadgets.html#term.:hue.make-gadget"],
  ["%D", "main/Printing.html#term._0025D"],
  ["%-8d", "main/Printing.html#term._0025d"],
  ["out-of-yarn", "main/Faults.html#term.out-of-yarn"],
  ["print-out", "main/Printing.html#index-print_002dout"],
  ["marker", "main/Markers.html"],
  ["letter code R", "main/Letter-Codes.html#term.R"],
  ["%d in make-gadget", "main/Gadgets.html#term._0025d.make-gadget"],
  ["C-x C-e", "user/Evaluating.html#term.C-x-C-e"],
  ["what does C-x C-e do?", "user/Evaluating.html#term.C-x-C-e"],
  ["what is Ctrl+X Ctrl+E bound to", "user/Evaluating.html#term.C-x-C-e"],
  ["what is M-.", "user/Evaluating.html#term.M-_002e"],
  ["C-x C-e when stepping", "main/Stepping.html#term.C-x-C-e"],
  ["C-x C-q", "main/Signals.html#index-C_002dx-C_002dq"],
  [";;;", "main/Comments.html#term._003b_003b_003b"],
  ["(…) in lists", "main/Signals.html#index-_0028_2026_0029-in-lists"],
  ["?\\C-", "main/Controls.html"],
  ["?\\C-x", "main/Controls.html"],
])("%s leads to %s", (query, address) => {
  expect(addresses(query)[0]).toBe(address);
});

test.each([
  ["#'", "#’ syntax"],
  ["'", "’ for quoting"],
  ["`", "‘ (list building)"],
  [",@", ",@ (with backquote)"],
  [",", ", (with backquote)"],
  ["what does #' mean?", "#’ syntax"],
  ["what does 'foo mean", "’ for quoting"],
  ["what is ,@ in a macro", ",@ (with backquote)"],
])("%s gives that sign first", (query, text) => {
  expect(rows(query)[0].entry.text.replaceAll("'", "’")).toBe(text);
});

test("a term of several tables has a row for each, the most used first, and each says what it belongs to", async () => {
  const entries = rows("%d").map(({ entry }) => entry);
  await engine.loadDetails(entries);
  expect(entries.map(({ term }) => term.details)).toEqual([
    { written: "%d", summary: "A whole number.", owners: [] },
    { written: "%d", summary: "Its dial.", owners: ["make-gadget"] },
    { written: "%D", summary: "A date.", owners: [] },
  ]);
});

test("a term and its index entry make one row", () => {
  expect(addresses("tilt")).toEqual(["main/Frames.html#index-tilt_002c-a-frame-parameter"]);
  expect(addresses("tilt, a frame parameter")[0]).toBe(addresses("tilt")[0]);
});

test("a key that a question only mentions comes after the answer", () => {
  expect(rows("unbind C-z").map(({ entry }) => entry.text)).toEqual(["unbinding keys", "C-z"]);
});

test.each([
  [",@ (with backquote)", "Syntax"],
  ["tilt, a frame parameter", "Frame Parameter"],
  ["loom-rest (face)", "Face"],
  ["with-loom", "Macro"],
  [":late", "Keyword"],
  ["weave, and speed", "Concept"],
  ["out-of-yarn", "Symbol"],
  ["spin", "Function"],
])("the index entry %s is a %s", (text, label) => {
  const entry = engine.index.entries.find((each) => each.text === text && each.kind.source !== "definition");
  expect(entry.kind.label).toBe(label);
});

test("an answer says that it lacks the terms, and a failed load can be tried again", async () => {
  const { engine: fresh, loader } = searcherOf(scriptsOf(siteOf(MANUALS)));
  const { load } = loader;
  loader.load = (file) => Promise.reject(new Error(file));
  await expect(fresh.load("terms")).rejects.toThrow("search/terms.");
  expect(fresh.search(parseQuery(":hue"))).toMatchObject({ rows: [], lacks: ["terms"] });
  loader.load = load;
  await fresh.load("terms");
  expect(fresh.search(parseQuery(":hue"))).toMatchObject({ exact: 1, lacks: [] });
});

test.each([
  ["reference", []],
  ["own", ["tour-knot"]],
])("beside a manual whose role is %s, the guide's own names are %j", (role, names) => {
  const site = siteOf({ main: { Knots: "Text." }, guide: { Tour: defun("tour-knot") } });
  site.manuals[0].entry.role = role;
  site.manuals[1].entry.role = "guide";
  expect(searchIndexOf(site).entries.flatMap(({ text }) => (text.startsWith("tour-") ? text : []))).toEqual(names);
});
