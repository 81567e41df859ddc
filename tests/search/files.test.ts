import { describe, expect, test } from "vitest";
import { isSearchChunk } from "../../src/offline/format.ts";
import { searchBatches, searchIndexOf } from "../../src/outputs/search.ts";
import {
  ascending,
  listsOf,
  numbers,
  packRows,
  plain,
  repeated,
  restore,
  shorten,
  sorted,
  unpackRows,
} from "../../src/search/storage/columns.ts";
import { readIndex } from "../../src/search/storage/read.ts";
import { searchFilesOf, storeTable } from "../../src/search/storage/write.ts";
import { contentsOf, scratchFolder } from "../support/scratch.ts";
import { defun, siteOf, writeSearch } from "./manuals.ts";
import { byPath, openScripts, scriptsOf } from "./scripts.ts";

const many = Array.from({ length: 120 }, (_, at) =>
  defun(`name-${at}`, `First.  Then ${at % 59 ? "common" : "seldom"} words.`),
);
const MANUALS = {
  main: {
    "Odd/Names": `@cindex café\n@cindex café\n${defun("=", 'It\'s "quoted" \\ </script> ✓.')}${defun("=")}`,
    Many: many.join(""),
  },
  other: { Index: "@findex =\nSome text." },
};

async function written(site) {
  const folder = scratchFolder();
  await writeSearch(site, folder);
  return contentsOf(folder);
}

test("the script gives back the index that was stored", () => {
  const site = siteOf(MANUALS);
  const index = searchIndexOf(site);
  const flat = ({ entries }) =>
    entries.map(({ page, keywords, ...rest }) => ({
      ...rest,
      keywords: keywords.toSorted(),
      place: [page.manual.id, page.file, page.parent?.file],
    }));
  expect(flat(openScripts(scriptsOf(site)).index)).toEqual(flat(index));
  expect(index.entries.filter(({ keywords }) => keywords.includes("seldom"))).toHaveLength(3);
});

test("an index of another format is refused", () => {
  expect(() => readIndex({ format: 4 }, {})).toThrow("search/index.js has format 4");
});

test.each([
  ["plain", plain(), ["", { a: [1] }, "é"]],
  ["numbers", numbers, [0, 44, 45, 2025, 3, 2 ** 40]],
  ["ascending", ascending, [0, 0, 7, 5000]],
  ["repeated", repeated(), [{ a: 1 }, "1", 1, false, { a: 1 }, "1"]],
  ["sorted", sorted, ["", `${"long".repeat(30)}é`, `${"long".repeat(30)}𝄞 =`, `${"long".repeat(30)}𝄢`, "l", "a"]],
  ["lists", listsOf(ascending), [[], [3, 90], [0]]],
])("a column of the kind “%s” gives back its values", (_, value, values) => {
  const rows = values.map((value) => ({ value }));
  expect([...unpackRows({ value }, JSON.parse(JSON.stringify(packRows({ value }, rows))))]).toEqual(rows);
});

test.each(["index-x", "index-x-1", "index-x=", "=", "", "other"])("the address “%s” can be shortened", (address) => {
  expect(restore(shorten(address, "index-x"), "index-x")).toBe(address);
});

describe("a table", () => {
  const TABLE = { path: "search/stitches", columns: { name: plain() }, isSplit: true };
  const stitches = (prefix: string) => Array.from({ length: 450 }, (_, at) => ({ name: prefix + at }));
  const EMPTY = { manuals: [], entries: [], commonNames: [] };
  const filesWith = (table, rows) => byPath(searchFilesOf(EMPTY, [storeTable(table, rows)]));

  test("that is split loads only the shard of a row, once", async () => {
    const { tables, loaded } = openScripts(filesWith(TABLE, stitches("knit")));
    await Promise.all([tables.loadAt(TABLE, 449), tables.loadAt(TABLE, 400)]);
    expect([399, 400, 449].map((at) => tables.rowAt(TABLE, at)?.name)).toEqual([undefined, "knit400", "knit449"]);
    expect(loaded).toEqual(["stitches"]);
  });

  test("of another build is never taken for this one's", async () => {
    const host = filesWith(TABLE, stitches("knit"));
    const { tables } = openScripts(host);
    host.clear();
    for (const [path, script] of filesWith(TABLE, stitches("purl"))) host.set(path, script);
    await expect(tables.loadAt(TABLE, 0)).rejects.toThrow("Cannot load");
  });

  test("without rows has no file, and loads as empty", async () => {
    const files = filesWith(TABLE, []);
    expect([...files.keys()]).toEqual(["search/index.js"]);
    expect(await openScripts(files).tables.load(TABLE)).toEqual([]);
  });

  test("is in the offline catalog's shell unless it is split", () => {
    const chunks = (isSplit) => [...filesWith({ ...TABLE, isSplit }, stitches("knit")).keys()].map(isSearchChunk);
    expect(chunks(true)).toEqual([false, true, true, true]);
    expect(chunks(false)).toEqual([false, false]);
  });
});

test("a manual's extract does not depend on the other manuals, and only extracts need a parsed manual", () => {
  const site = siteOf(MANUALS);
  const batches = searchBatches(site);
  expect(batches.map(({ group }) => group)).toEqual([undefined, undefined]);
  const extracts = batches[0].needs.map(site.resultOf);
  expect(searchBatches(siteOf({ main: MANUALS.main }))[0].needs[0].compute()).toEqual(extracts[0]);
  for (const manual of site.manuals) Object.defineProperty(manual, "model", { get: () => expect.unreachable() });
  expect(scriptsOf(site)).toEqual(scriptsOf(siteOf(MANUALS)));
});

test("the same manuals give the same bytes, and only files that search uses", async () => {
  const files = await written(siteOf(MANUALS));
  expect(await written(siteOf(MANUALS))).toEqual(files);
  expect(Object.keys(files).filter((name) => /ui|highlight|opensearch/.test(name))).toEqual([]);
});

test("a site with an address describes itself to browsers", async () => {
  const files = await written(siteOf(MANUALS, "en", "https://example.org/a&b/"));
  expect(files["opensearch.xml"]).toContain(
    'template="https://example.org/a&amp;b/search.html?q={searchTerms}&amp;go"',
  );
});
