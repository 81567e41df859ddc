import { describe, expect, test } from "vitest";
import { describeFiles, savableLibrary } from "../../src/offline/catalog.ts";
import { hashOf } from "../../src/offline/files.ts";
import { CATALOG_PATH, partsFor } from "../../src/offline/format.ts";
import { scratchFolder } from "../support/scratch.ts";
import { listFiles } from "./list-files.ts";

const REFERENCE = { id: "elisp", label: "Reference", version: "Emacs 30.2", role: "reference" };
const OLD = { id: "28/elisp", label: "Reference", version: "Emacs 28.2", role: "older-edition" };
const CL = { id: "cl", label: "cl-lib", version: "Emacs 30.2", role: "companion" };
const GUIDE = { id: "guide", label: "Tour", role: "guide" };
const own = (id) => ({ id, label: id, role: "own" });

function describeSite(files, manuals, library = undefined) {
  const { texts: written, packs } = describeFiles(listFiles(scratchFolder(files)), manuals, library);
  const catalog = JSON.parse(written.get(CATALOG_PATH));
  const listed = ({ folder, list }) => [folder, JSON.parse(written.get(list[0])).files.map(([path]) => path)];
  return { written, packs, catalog, lists: Object.fromEntries(catalog.parts.map(listed)) };
}

const FILES = {
  ".nojekyll": "",
  "404.html": "lost",
  _headers: "rules",
  "sitemap.xml": "<urlset/>",
  "index.html": "home",
  "assets/site-AAAAAAAA.js": "script",
  "search/names.js": "names",
  "pagefind/pagefind.js": "pagefind",
  "pagefind/pagefind-ui.js": "unused",
  "pagefind/fragment/en_1.pf_fragment": "fragment",
  "elisp/_0025_002dConstructs.html": "é",
  "elisp/history.html": "a node",
  "elisp/history/Lists.html": "changes",
  "elisp-notes/index.html": "of no manual",
  "28/elisp/index.html": "old",
  "28/elisp/search.js": "its names",
};

test("each file that a reader needs is in exactly one place", () => {
  const { catalog, lists } = describeSite(FILES, [REFERENCE, OLD]);
  expect(catalog.shell.map(([path]) => path)).toEqual([
    "28/elisp/search.js",
    "assets/site-AAAAAAAA.js",
    "index.html",
    "pagefind/pagefind.js",
    "search/names.js",
  ]);
  expect(lists).toEqual({
    "": ["elisp-notes/index.html", "pagefind/fragment/en_1.pf_fragment"],
    elisp: ["elisp/_0025_002dConstructs.html", "elisp/history.html"],
    "elisp/history": ["elisp/history/Lists.html"],
    "28/elisp": ["28/elisp/index.html"],
  });
  expect(catalog.parts.map(({ bytes }) => bytes)).toEqual([43, 8, 7, 12]);
});

test("a part's packs hold its files in the shell, and then those in its list", () => {
  const { packs } = describeSite(FILES, [REFERENCE, OLD]);
  expect(packs.get("28/elisp")[0].files.map(([path]) => path)).toEqual(["28/elisp/search.js", "28/elisp/index.html"]);
  expect(
    [...packs.values()]
      .flat()
      .flatMap(({ files }) => files)
      .sort(),
  ).toEqual(listFiles(scratchFolder(FILES)));
});

test("a hash is the start of the SHA-256", () => {
  expect(hashOf("abc")).toBe("ba7816bf8f01cfea4141");
});

test("equal sites are one build, and a change renames only its own part's list", () => {
  const [first, again] = [1, 2].map(() => describeSite(FILES, [REFERENCE, OLD]));
  expect(again.written).toEqual(first.written);
  const changed = describeSite({ ...FILES, "28/elisp/index.html": "odd" }, [REFERENCE, OLD]);
  expect(changed.catalog.build).not.toBe(first.catalog.build);
  const renamed = changed.catalog.parts.filter(({ list }) => !first.written.has(list[0]));
  expect(renamed.map(({ folder }) => folder)).toEqual(["28/elisp"]);
});

describe("the default choice", () => {
  test.for([
    ["the reference", [REFERENCE, CL, GUIDE, OLD], ["elisp"]],
    ["the guide, when it is alone", [GUIDE], ["guide"]],
    ["the user's own manuals", [own("one"), own("two"), REFERENCE, GUIDE], ["one", "two"]],
    ["all, without the reference", [CL, GUIDE], ["cl", "guide"]],
  ])("is %s", ([, manuals, expected]) => {
    const files = Object.fromEntries(manuals.map(({ id }) => [`${id}/index.html`, id]));
    const { parts } = describeSite(files, manuals).catalog;
    expect(parts.filter(({ isDefault }) => isDefault).map(({ folder }) => folder)).toEqual(expected);
  });
});

describe("the library", () => {
  const files = {
    "library/index.html": "subjects",
    "library/symbols.json": "for programs",
    "library/seq.html": "sequences",
    "library/gnus.html": "news",
    "library/applications/odd.html": "a folder of that name",
    "search/library-names.0a.js": "names",
    "search/library-details.0a/0.js": "details",
  };
  const outline = {
    files: [
      { page: "seq.html", isForProgrammers: true },
      { page: "gnus.html", isForProgrammers: false },
    ],
  };

  test("has its applications in a part of their own, which is not saved by default", () => {
    const { catalog, lists } = describeSite(files, [], savableLibrary(outline));
    expect(lists).toEqual({
      "": ["search/library-details.0a/0.js"],
      library: ["library/applications/odd.html", "library/index.html", "library/seq.html"],
      "library/applications": ["library/gnus.html"],
    });
    expect(catalog.parts.map(({ bytes, isDefault }) => [bytes, isDefault])).toEqual([
      [12, false],
      [38, true],
      [4, false],
    ]);
    expect(partsFor(catalog.parts, "library/gnus.html").map(({ folder }) => folder)).toEqual([
      "library",
      "library/applications",
    ]);
  });

  test("of a package is one part", () => {
    const { catalog } = describeSite(files, [], savableLibrary({ ...outline, packageName: "darn" }));
    expect(catalog.parts.map(({ label }) => label)).toEqual(["Search", "darn API"]);
  });
});
