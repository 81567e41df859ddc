import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { LONGEST_WHOLE_LIST, listAround } from "../../src/outputs/pages/tree-items.ts";
import { ROUNDS } from "../../src/outputs/rounds.ts";
import { indexBatch } from "../../src/outputs/search.ts";
import { Trace } from "../../src/outputs/task.ts";
import { ownManual } from "../../src/plan/own-manuals.ts";
import { lispref, runLispref } from "../support/command.ts";
import { uncachedSite } from "../support/compile.ts";
import { contentsOf, scratchFolder } from "../support/scratch.ts";

const times = (count, part) => Array.from({ length: count }, (_, n) => part(n)).join("");
const manual = (body) => `@node Top\n@top Kiln\n${body}`;
const CHAPTER = "@node Firing\n@chapter Firing\n";

const SHAPES = {
  chapters: (count) => times(count, (n) => `@node N${n}\n@chapter N${n}\nText.\n`),
  sections: (count) => CHAPTER + times(count, (n) => `@node N${n}\n@section N${n}\nText.\n`),
  "sections without nodes": (count) => CHAPTER + times(count, (n) => `@section S${n}\nText.\n`),
  "menu items among chapters without nodes": (count) =>
    `@menu\n${times(count, (n) => `* N${n}::\n`)}@end menu\n${times(count, (n) => `@node N${n}\n@chapter N${n}\n@chapter C${n}\n`)}`,
  definitions: (count) => CHAPTER + times(count, (n) => `@defun fire-${n} pot\nAs @code{fire-0}.\n@end defun\n`),
  "definitions of one name": (count) => CHAPTER + times(count, () => "@defun fire pot\nFires.\n@end defun\n"),
  "signatures of one name": (count) =>
    `${CHAPTER}@defun fire\n${times(count, (n) => `@defunx fire pot${n}\n`)}Fires.\n@end defun\n`,
  "items that define": (count) =>
    `${CHAPTER}@ftable @code\n${times(count, (n) => `@item fire-${n}\nFires.\n`)}@end ftable\n`,
  "items of a name that is often indexed": (count) =>
    `${CHAPTER}${"@findex fire-it\nText.\n\n".repeat(count)}@table @code\n${"@item fire-it\nFires.\n".repeat(count)}@end table\n`,
  "signatures and keywords of one definition": (count) =>
    `${CHAPTER}@defun fire\n${times(count, (n) => `@defunx fire-${n} &rest keys\n`)}@table @code\n${times(count, (n) => `@item :k${n}\n`)}@end table\n@end defun\n`,
  "signatures and words of one sentence": (count) =>
    `${CHAPTER}@defun fire\n${times(count, (n) => `@defunx fire-${n}\n`)}${"the @var{pot} ".repeat(count)}\n@end defun\n`,
  "index entries": (count) => `${CHAPTER}${times(count, (n) => `@cindex cone ${n}\n@cindex ash\n`)}@printindex cp\n`,
  anchors: (count) => CHAPTER + times(count, (n) => `@anchor{a${n}}See @ref{a${n}}.\n\n`),
  footnotes: (count) => CHAPTER + times(count, (n) => `Text.@footnote{Note ${n}.}\n\n`),
};

/** Counts the items that the array methods look at, which is where a search for each item would show. */
async function countingVisits(work) {
  const originals = { ...Object.getOwnPropertyDescriptors(Array.prototype) };
  let visits = 0;
  for (const name of ["filter", "find", "findIndex", "some", "every", "map", "flatMap", "reduce"]) {
    Array.prototype[name] = function (visit, ...rest) {
      const counted = (...item) => {
        visits++;
        return visit(...item);
      };
      return originals[name].value.call(this, counted, ...rest);
    };
  }
  for (const name of ["indexOf", "includes"]) {
    Array.prototype[name] = function (...sought) {
      visits += originals.indexOf.value.apply(this, sought) + 1 || this.length;
      return originals[name].value.apply(this, sought);
    };
  }
  try {
    await work();
  } finally {
    Object.defineProperties(Array.prototype, originals);
  }
  return visits;
}

async function costOf(body) {
  const root = scratchFolder({ "kiln.texi": manual(body) });
  let bytes = 0;
  const visits = await countingVisits(async () => {
    const entry = ownManual(join(root, "kiln.texi"), { includeFolders: [], flags: {} });
    const site = uncachedSite([{ entry, root }]);
    for (const batch of [...ROUNDS.pages(site), indexBatch(site)]) {
      for await (const output of batch.run(new Trace())) bytes += JSON.stringify(output).length;
    }
  });
  return { bytes, visits };
}

test.each(Object.entries(SHAPES))("four times the %s cost at most five times the bytes and work", async (_, shape) => {
  const few = await costOf(shape(250));
  const many = await costOf(shape(1000));
  expect(many.bytes / few.bytes).toBeLessThan(5);
  expect(many.visits / few.visits).toBeLessThan(5);
});

test.each([
  [
    "a heading's markup",
    `@node A\n@chapter ${"@b{a}b".repeat(300)}\n${"@ref{A}".repeat(6000)}`,
    "kiln.texi:3: the page of this node has more than 3,000,000 pieces",
  ],
  [
    "a long title in references",
    `@node A\n@chapter ${"a".repeat(1900)}\n${"@ref{A}".repeat(60_000)}`,
    "kiln.texi:3: the page of this node has more than 100,000,000 characters",
  ],
  [
    "long titles in the sidebar",
    times(100, (n) => `@node C${n}\n@chapter ${"a".repeat(1900)}\n`) + times(6000, (n) => `@node N${n}\n@section N\n`),
    "this manual has more than 1,000,000,000 characters in its pages",
  ],
])("a small manual that repeats %s without measure is refused", async (_, body, message) => {
  await expect(costOf(body)).rejects.toThrow(message);
});

test("a compiler that runs out of memory says so, with advice that suits --from", async () => {
  const cwd = scratchFolder({ "kiln.texi": manual(`@math{a^2${"+x".repeat(4000)}}\n\n`.repeat(300)) });
  const env = { NODE_OPTIONS: "--max-old-space-size=200" };
  const { code, stderr } = await runLispref(["build", "--from", "kiln.texi"], { cwd, env });
  expect(code).toBe(1);
  expect(stderr).toContain("The compiler ran out of memory");
  expect(stderr).not.toMatch(/--only|--editions|GCs|FATAL/);
});

describe("the sidebar", () => {
  const titlesAround = (length, index) =>
    listAround([...Array(length).keys()], index, "all.html", (n) => ({ title: `${n}` })).map(({ title }) => title);

  test("has all of a list of ordinary length", () => {
    expect(titlesAround(LONGEST_WHOLE_LIST, 0)).toHaveLength(LONGEST_WHOLE_LIST);
  });

  test.each([
    [0, "0", "484 more…"],
    [200, "185 more…", "284 more…"],
    [499, "484 more…", "499"],
  ])("has the neighbours of item %i of a long one, and counts the rest", (index, first, last) => {
    const titles = titlesAround(500, index);
    expect([titles[0], titles.at(-1)]).toEqual([first, last]);
    expect(titles).toContain(`${index}`);
  });

  test("of a manual with many chapters leads to those nearby, and to the contents for the others", async () => {
    const cwd = scratchFolder({ "kiln.texi": manual(SHAPES.chapters(150)) });
    await lispref(["build", "--from", "kiln.texi", "--out", "site"], { cwd });
    const pages = contentsOf(join(cwd, "site/kiln"));
    const linksOf = (file) => /<chapter-tree>.*<\/chapter-tree>/s.exec(pages[file])[0].match(/(?<=href=")[^"]*/g);
    expect(linksOf("N40.html")).toEqual(expect.arrayContaining(["N39.html", "N41.html", "index.html"]));
    expect(linksOf("N40.html")).not.toContain("N120.html");
    expect(linksOf("N121.html")).toContain("N120.html");
    expect(new Set(/<main.*<\/main>/s.exec(pages["index.html"])[0].match(/href="N\d+/g)).size).toBe(150);
  });
});
