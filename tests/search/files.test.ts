import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { catalogOf } from "../../src/outputs/search.ts";
import { catalogScript, packCatalog, unpackCatalog } from "../../src/search/storage.ts";
import { contentsOf, scratchFolder } from "../support/scratch.ts";
import { defun, siteOf, writeSearch } from "./manuals.ts";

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

test("the script gives back the catalog that was stored", () => {
  const catalog = catalogOf(siteOf(MANUALS));
  const currentScript = {};
  runInNewContext(catalogScript(catalog), { document: { currentScript } });
  const flat = ({ entries }) =>
    entries.map(({ page, keywords, ...rest }) => ({
      ...rest,
      keywords: keywords.toSorted(),
      place: [page.manual.id, page.file, page.parent?.file],
    }));
  expect(flat(unpackCatalog(currentScript.catalog))).toEqual(flat(catalog));
  expect(catalog.entries.filter(({ keywords }) => keywords.includes("seldom"))).toHaveLength(3);
});

test("a catalog of another format is refused", () => {
  const stored = packCatalog(catalogOf(siteOf(MANUALS)));
  expect(() => unpackCatalog({ ...stored, format: 0 })).toThrow(/format 0/);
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
