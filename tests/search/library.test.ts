import { beforeEach, expect, test } from "vitest";
import { NO_FILTER } from "../../src/search/engine.ts";
import { parseQuery } from "../../src/search/query.ts";
import { INDEX_FILE } from "../../src/search/storage/tables.ts";
import { siteWithLibrary } from "./library.ts";
import { defun } from "./manuals.ts";
import { scriptsOf, searcherOf } from "./scripts.ts";

let scripts: ReturnType<typeof scriptsOf>;
let search: ReturnType<typeof searcherOf>;
beforeEach(() => {
  scripts ??= scriptsOf(siteWithLibrary());
  search = searcherOf(scripts);
});

test.each([
  ["yarn-join", "yarn-join"],
  ["yarn-knot", "yarn-knot"],
  ["(yarn/2+ 3)", "yarn/2+"],
  ["mill-spindle-speed", "mill-spindle-speed"],
  ["MILL-SPINDLE-SPEED", "mill-spindle-speed"],
  ["mill spindle speed", "mill-spindle-speed"],
  ["mill-spin", "mill-spindle-speed"],
  ["spindle-speed", "mill-spindle-speed"],
  ["imll-spindle-speed", "mill-spindle-speed"],
  ["mill-spndle-sped", "mill-spindle-speed"],
  ["yarn-x", "yarn-x"],
  ["mill.el", "mill"],
  ["join the strands into a thread", "yarn-join"],
])("“%s” finds %s first", async (typed, name) => {
  expect((await search.titles(typed))[0]).toBe(name);
});

test("a name that a manual defines has one row, which leads to the manual", async () => {
  const inManual = "main/Winding.html#index-yarn_002dwind";
  expect(await search.addresses("yarn-wind", { kind: "function" })).toEqual([inManual]);
  expect((await search.rows("yarn-wind")).map(({ entry }) => entry.kind.label)).toEqual(["Function", "Variable"]);
  expect((await search.addresses("coil loose end"))[0]).toBe(inManual);
  expect(await search.addresses("yarn-wind", { manual: "library", kind: "function" })).toEqual([
    expect.stringMatching(/^library\/yarn-x\.html#/),
  ]);
});

test("a definition comes before a manual's mention, and the programmer's part before the applications", async () => {
  for (const typed of ["sew-button", "sew-butt", "sew-butotn"]) {
    const folders = (await search.addresses(typed)).map((address) => address.split("/")[0]);
    expect(folders, typed).toEqual(["library", "main"]);
  }
  expect(await search.titles("-join")).toEqual(["yarn-join", "mill-thread-join"]);
});

test("a minor mode is one row, unless variables are asked for", async () => {
  const kinds = async (filter) =>
    (await search.rows("yarn-dye-mode", filter)).flatMap(({ entry }) =>
      entry.text === "yarn-dye-mode" ? entry.kind.group : [],
    );
  expect(await kinds({})).toEqual(["function"]);
  expect(await kinds({ kind: "variable" })).toEqual(["variable"]);
});

test("only a rare name costs the list of names, and only words cost the summaries", async () => {
  expect((await search.engine.exactName(parseQuery("yarn-join")))?.text).toBe("yarn-join");
  expect(search.loaded).toEqual([]);
  expect((await search.engine.exactName(parseQuery("mill-spindle-speed")))?.text).toBe("mill-spindle-speed");
  await search.rows("mill-spin");
  expect(search.loaded).toEqual(["library-names"]);
  await search.rows("join strands");
  expect(search.loaded).toEqual(["library-names", "library-summaries"]);
});

test("details come from one shard, and a shard that failed is asked for again", async () => {
  const [{ entry }] = await search.rows("yarn-fray");
  const { load } = search.loader;
  search.loader.load = async () => ({ format: 0 });
  expect(await search.engine.loadDetails([entry])).toBe(false);
  search.loader.load = load;
  expect(await search.engine.loadDetails([entry])).toBe(true);
  expect(entry).toMatchObject({ arguments: "end", summary: "Loosen END.", obsolete: "27.1", replacement: "yarn-join" });
  expect(search.loaded.filter((file) => file === "library-details")).toHaveLength(1);
});

test("a site with no manual answers names and questions", async () => {
  const alone = searcherOf(scriptsOf(siteWithLibrary({})));
  expect((await alone.titles("yarn-wnid"))[0]).toBe("yarn-wind");
  expect((await alone.titles("coil loose end"))[0]).toBe("yarn-wind");
  expect(alone.engine.hasFullText(NO_FILTER)).toBe(false);
});

test("the library's files do not depend on the manuals", () => {
  const other = scriptsOf(siteWithLibrary({ main: { Joining: defun("yarn-join") } }));
  expect([...other.keys()].filter((path) => other.get(path) !== scripts.get(path))).toEqual([INDEX_FILE]);
});
