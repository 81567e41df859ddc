import { expect, test } from "vitest";
import { autoloadedSince } from "../../src/outputs/annotations/dates.ts";
import { FactTable } from "../../src/releases/fact-table.ts";
import { LibraryHistory, libraryParametersOf } from "../../src/releases/library-history.ts";
import { argumentsSince } from "../../src/releases/parameter-dates.ts";

const TABLE = `format\t3

lisp/hoe.el\trequire hoe
dig\t27.1\t1;28.1=1-2;29.1=1-3\trequire hoe;29.1=preloaded
mow\t27.1\t0\t\t28.1 dig\t29.1
rake\t<=28.1\t0;29.1=0-1
sow\t29.1\t0
`;

function datesOf(signature, outline, path = "lisp/hoe.el") {
  const [name, ...parameters] = signature.split(" ");
  const symbol = { name, namespace: "function", arguments: parameters.join(" "), loading: { how: "autoloaded" } };
  const scanned = {
    releases: ["27.1", "28.1", "29.1"].map((version) => ({ version })),
    tableOf: () => new FactTable("functions.tsv", TABLE),
  };
  const facts = new LibraryHistory({ ...outline, files: [{ path, definitions: [symbol] }] }, scanned).factsOf(symbol);
  return facts && [facts.since, argumentsSince(symbol.arguments, libraryParametersOf(symbol, facts))];
}

test.each([
  ["29.1", "dig a &optional b c", ["27.1", { b: "28.1", c: "29.1" }]],
  [undefined, "dig a &optional b c", ["27.1", { b: "28.1", c: "29.1" }]],
  ["29.1", "rake &optional a", [undefined, { a: "29.1" }]],
  ["29.1", "unseen", undefined],
  ["28.1", "dig a &optional b c", ["27.1", { b: "28.1" }]],
  ["28.1", "sow", undefined],
  ["28.1", "mow", ["27.1", undefined]],
  ["30.0.50", "dig a &optional b c d", ["27.1", { b: "28.1", c: "29.1", d: "30.0.50" }]],
  ["30.0.50", "unseen a", ["30.0.50", undefined]],
  ["29.1.50", "unseen a", ["29.1.50", undefined]],
  ["30.1", "mow", ["30.1", undefined]],
  ["30.1", "rake", [undefined, undefined]],
])("in the library of %s, (%s)", (release, signature, expected) => {
  expect(datesOf(signature, { release })).toEqual(expected);
});

test("a name in a file that Emacs's build makes is not new", () => {
  expect(datesOf("unseen", { release: "30.1" }, "lisp/cedet/srecode/srt-wy.el")).toBeUndefined();
});

test("a package's names get no dates of Emacs's", () => {
  expect(datesOf("dig a", { packageName: "spade", release: "29.1" })).toBeUndefined();
  expect(datesOf("unseen", { packageName: "spade", release: "99.1" })).toBeUndefined();
});

test("a table reads the same with CRLF", () => {
  expect(new FactTable("t", TABLE.replaceAll("\n", "\r\n")).get("mow")).toEqual({
    since: "27.1",
    removed: "29.1",
    obsolete: { since: "28.1", use: "dig" },
    source: "lisp/hoe.el",
    loading: [{ from: "27.1", how: "require", feature: "hoe" }],
    arities: [{ from: "27.1", required: 0, positional: 0, hasRest: false, keywords: [] }],
  });
});

test.each([
  ["sow\t29.1\t0\n", "sow\t29", "cut short"],
  ["dig\t27.1", "dig\tlong ago", "row of dig, “long ago” is no release"],
  ["1-3", "three", "“three” is no arity"],
  ["=preloaded", "=require", "“require” is no way of loading"],
])("a damaged table is refused: %j as %j", (sound, damaged, message) => {
  expect(() => [...new FactTable("functions.tsv", TABLE.replace(sound, damaged))]).toThrow(message);
});

test.each([
  ["24.4 require, 29.1 autoloaded", "29.1"],
  ["24.4 autoloaded", undefined],
  ["24.4 preloaded, 29.1 autoloaded", undefined],
  ["21.1 require, 22.1 autoloaded", undefined],
])("a name that was loaded by %s is autoloaded since %s", (periods, expected) => {
  const loading = periods.split(", ").map((period) => ({ from: period.split(" ")[0], how: period.split(" ")[1] }));
  expect(autoloadedSince(loading)).toBe(expected);
});
