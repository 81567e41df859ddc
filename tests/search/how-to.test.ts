import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { indexBatch } from "../../src/outputs/search.ts";
import { fuse } from "../../src/search/fusion.ts";
import { linesToShow } from "../../src/search/indexing/how-to.ts";
import { loadPhrasings, PHRASINGS_SOURCE, parsePhrasings } from "../../src/search/indexing/phrasings.ts";
import { parseQuery } from "../../src/search/query.ts";
import { termsOf } from "../../src/search/words.ts";
import { siteOfPlan } from "../support/compile.ts";
import { scratchFolder } from "../support/scratch.ts";
import { EXAMPLES, siteWithHowTo } from "./how-to.ts";
import { scriptsOf, searcherOf } from "./scripts.ts";

const searcher = (sources = {}) => searcherOf(scriptsOf(siteWithHowTo(sources)));

describe("phrasings", () => {
  test("lead to a section whose text has none of their words", async () => {
    expect(await searcher({ examples: "" }).addresses("how do I rescue dropped stitches")).toEqual([
      "main/Mending.html",
    ]);
    expect(await searcher({ phrasings: "" }).addresses("how do I rescue dropped stitches")).toEqual([]);
  });

  test("are left out for a node that is gone, and for a manual that is not the reference", async () => {
    expect([...scriptsOf(siteWithHowTo()).values()].join()).not.toContain("llama");
    expect([...scriptsOf(siteWithHowTo({ examples: "", role: "own" })).keys()]).toEqual(["search/index.js"]);
  });

  test("are read with any line ending, and a stray one is an error", () => {
    expect(parsePhrasings("\ufeffA b\r\n  one\r\n\r\n\ttwo\r\nC\r\n", "a.txt")).toEqual([
      { node: "A b", phrasings: ["one", "two"] },
      { node: "C", phrasings: [] },
    ]);
    expect(() => parsePhrasings("\n  one\n", "a.txt")).toThrow("a.txt:2: this phrasing belongs to no node");
  });

  test("have their folder and each of their files looked up, and an editor's files ignored", () => {
    const folder = scratchFolder({ "a.txt": "A\n  one", ".#a.txt": "  lock", "a.txt~": "  backup" });
    const lookedUp = [];
    expect(loadPhrasings(folder, (file) => lookedUp.push(file))).toHaveLength(1);
    expect(lookedUp).toEqual([folder, join(folder, "a.txt")]);
  });

  test("of the project name each node once, and leave none empty", () => {
    const nodes = loadPhrasings(join(PHRASINGS_SOURCE, "elisp"));
    expect(nodes.length).toBeGreaterThan(900);
    expect(nodes.filter(({ phrasings }) => phrasings.length === 0)).toEqual([]);
    expect(new Set(nodes.map(({ node }) => node)).size).toBe(nodes.length);
  });
});

describe("examples", () => {
  test.each([
    ["its title", "start a scarf"],
    ["its other words", "begin muffler"],
    ["its note", "generous tail"],
  ])("one is found by %s", async (_, query) => {
    expect((await searcher().addresses(query))[0]).toBe("examples/knitting.html#start-a-scarf");
  });

  test("one whose title is the query comes before a section that scores more", async () => {
    const [{ entry: example }, { entry: section }] = await searcher().rows("hide loose ends");
    const firstFor = (query: string) => {
      const pages = [{ entry: section, score: 1.4, coverage: 1 }];
      const examples = [{ entry: example, score: 1, coverage: 1 }];
      const evidence = { pages, examples, summaries: [], mentioned: [], asksForExample: false, terms: termsOf(query) };
      return fuse(evidence, { twinOf() {}, definitionOf() {}, accepts: () => true })[0].entry;
    };
    expect(firstFor("how to hide a loose end")).toBe(example);
    expect(firstFor("loose ends that hide")).toBe(section);
  });

  test("the direction of a conversion counts", async () => {
    const search = searcher();
    expect((await search.titles("skein to ball"))[0]).toBe("Turn a skein into a ball");
    expect((await search.titles("ball to skein"))[0]).toBe("Turn a ball into a skein");
  });

  test("one leads to its name's definition too, even when examples are filtered out", async () => {
    const search = searcher();
    expect(await search.titles("hide loose ends")).toEqual(["Hide loose ends", "weave-in"]);
    expect(await search.titles("hide loose ends", { kind: "function" })).toEqual(["weave-in"]);
    expect(await search.titles("hide loose ends", { manual: "main" })).toEqual(["weave-in"]);
  });

  test("those of one name leave room for another answer", async () => {
    expect((await searcher().titles("start a scarf")).slice(0, 2)).toEqual([
      "Start a scarf",
      "Start a scarf on a loom",
    ]);
  });

  test("a name leads to its definition, and then to two of its examples", async () => {
    const search = searcher();
    expect(await search.titles("cast-on")).toEqual(["cast-on", "Start a scarf", "Start a scarf with a border"]);
    expect(await search.titles("cast-on", { kind: "index" })).toEqual(["cast-on"]);
  });

  test.each([
    ["cast-on", 4],
    ["cast-o", 4],
    ["csat-on", 4],
    ["(loom-peg", 1],
    ["scarf", 5],
  ])("under their filter, “%s” finds %i", async (query, count) => {
    const rows = await searcher().rows(query, { kind: "example" });
    expect(rows.map(({ entry }) => entry.kind.label)).toEqual(Array(count).fill("Example"));
  });

  test("long code is cut around the main name", () => {
    const lines = (at: number) => Array.from({ length: 12 }, (_, line) => (line === at ? "(knit)" : `(knit-${line})`));
    const shown = (at: number) => linesToShow({ code: lines(at).join("\n"), names: ["knit"] }).split("\n");
    expect(shown(1)).toEqual([...lines(1).slice(0, 5), "…"]);
    expect(shown(6)).toEqual(["…", ...lines(6).slice(5, 9), "…"]);
    expect(shown(11)).toEqual(["…", ...lines(11).slice(7)]);
  });
});

test("a name that stands in a question ranks higher than its words would", async () => {
  const search = searcher();
  const placeFor = async (name: string) =>
    (await search.titles(`start a scarf with a border and ${name}`)).indexOf("press-flat");
  const asName = await placeFor("press-flat");
  expect(asName).toBeGreaterThanOrEqual(0);
  expect(await placeFor("press flat")).toBeGreaterThan(asName);
});

test("the tables load once, and again only after a failure", async () => {
  const { engine, loader, loaded, titles } = searcher();
  expect(engine.search(parseQuery("cast-o")).lacks).toEqual([]);
  const { load } = loader;
  loader.load = async (file) => (file.includes("examples") ? { format: 0 } : load(file));
  await expect(titles("hide loose ends")).rejects.toThrow("has format 0");
  loader.load = load;
  await Promise.all([titles("hide loose ends"), titles("start a scarf")]);
  expect(loaded).toEqual(["phrasings", "examples"]);
});

test("the full text can wait if a row has the whole question, or for a typo", async () => {
  const { engine } = searcher();
  await engine.load("howTo");
  const queries = ["rescue a dropped stitch", "darn-hloe", "rescue a dropped thimble"];
  expect(queries.map((query) => engine.search(parseQuery(query)).isConfident)).toEqual([true, true, false]);
});

test("an edit to either source changes the index's inputs", () => {
  const { plan } = siteWithHowTo();
  const inputs = () => JSON.stringify(indexBatch(siteOfPlan(plan)).inputs);
  const states = [inputs(), inputs()];
  appendFileSync(join(plan.phrasings, "main/all.txt"), "Holes\n  moths\n");
  states.push(inputs());
  writeFileSync(join(plan.examples, "knitting.el"), EXAMPLES.replace("muffler", "shawl"));
  states.push(inputs());
  expect(states.map((state) => states.indexOf(state))).toEqual([0, 0, 2, 3]);
});
