import { randomBytes } from "node:crypto";
import { appendFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { chosenFormats } from "../../src/plan/formats.ts";
import { sizeText } from "../../src/size-text.ts";
import { lispref, runLispref } from "../support/command.ts";
import { contentsOf, scratchFolder } from "../support/scratch.ts";

const SOURCES = {
  "mill.texi": `@setfilename mill.info
@settitle Mill
@node Top
@top Mill
@node Grinding
@chapter Grinding
@defun mill-grind grain
Makes flour.
@end defun
`,
  "mill.el": ';;; mill.el --- Grind\n\n(defun mill-grind (grain) "Make flour of GRAIN." grain)\n',
};
const FLAGS = ["build", "--from", "mill.texi", "--from", "mill.el", "--site", "https://example.org/"];
const ALL = [...FLAGS, "--formats", "all"];
const inFolder = (cwd, env = {}) => ({ cwd, env: { LISPREF_CACHE: join(cwd, "cache"), ...env } });

/** The size that the page gives for each download, by its path. */
function offersOn(page, site) {
  const lists = site[page].match(/<ul class="download-links">.*?<\/ul>/gs)?.join() ?? "";
  const links = Buffer.from(lists, "latin1")
    .toString()
    .matchAll(/href="([^"]+)".*?<small>(.*?)<\/small>/gs);
  return Object.fromEntries(links.map(([, href, size]) => [posix.join(posix.dirname(page), href), size]));
}

test.each([
  [undefined, []],
  [
    ["epub", "page", "epub"],
    ["page", "epub"],
  ],
  [["all"], ["page", "markdown", "epub", "docset"]],
])("--formats %j chooses %j", (names, expected) => expect(chosenFormats(names)).toEqual(expected));

test("an unknown format is refused, with the choices", () => {
  expect(() => chosenFormats(["epbu"])).toThrow(
    expect.objectContaining({
      message: expect.stringContaining("“epbu”"),
      hint: expect.stringMatching(/mean epub.*docset/),
    }),
  );
});

test("the formats are linked with their sizes, kept out of the offline copy, and gone when no longer asked for", async () => {
  const cwd = scratchFolder(SOURCES);
  await lispref(ALL, inFolder(cwd));
  const site = contentsOf(join(cwd, "dist"));
  for (const page of ["mill/index.html", "offline.html"]) {
    const offers = offersOn(page, site);
    expect(Object.keys(offers)).toEqual(expect.arrayContaining(["mill/index.md", "llms.txt"]));
    expect(Object.keys(offers).join(" ")).toMatch(/llms\.txt.*mill\.epub/);
    for (const file of ["mill/single_page.html", "downloads/mill.epub", "downloads/docset.tgz"]) {
      expect(offers[file], `${file} on ${page}`).toBe(sizeText(site[file].length));
    }
  }

  await lispref(FLAGS, inFolder(cwd));
  const plain = contentsOf(join(cwd, "dist"));
  expect(offersOn("offline.html", plain)).toEqual({});
  const isOfflineData = (file) => file.startsWith("offline-data/");
  const downloads = Object.keys(site).filter((file) => !(file in plain) && !isOfflineData(file));
  expect(downloads).toEqual(expect.arrayContaining(["mill/Grinding.md", "library/mill.md", "downloads/mill.epub"]));
  const lists = Object.keys(site).flatMap((file) => (isOfflineData(file) && file.endsWith(".json") ? site[file] : []));
  expect(lists.join()).toContain('"mill/Grinding.html"');
  expect(downloads.filter((file) => lists.join().includes(`"${file}"`))).toEqual([]);
});

test("a build after an edit gives the bytes of a cold one in another folder, time zone and locale", async () => {
  const [warm, cold] = [scratchFolder(SOURCES), scratchFolder(SOURCES)];
  await lispref(ALL, inFolder(warm, { TZ: "Pacific/Kiritimati" }));
  for (const folder of [warm, cold]) {
    appendFileSync(join(folder, "mill.texi"), "Sift it, and sift it again.\n".repeat(200));
    appendFileSync(join(folder, "mill.el"), '(defvar mill-stone nil "The stone.")\n');
  }
  await lispref(ALL, inFolder(warm, { TZ: "Pacific/Kiritimati" }));
  await lispref(ALL, inFolder(cold, { TZ: "America/Los_Angeles", LANG: "sv_SE.UTF-8" }));
  const [first, second] = [warm, cold].map((folder) => contentsOf(join(folder, "dist")));
  expect(first["mill/single_page.html"]).toContain("Sift it");
  expect(Object.keys({ ...first, ...second }).filter((file) => first[file] !== second[file])).toEqual([]);
});

test("a format that fails is named, and the last site stays whole", async () => {
  const cwd = scratchFolder(SOURCES);
  const flags = [...FLAGS, "--formats", "page,epub"];
  await lispref(flags, inFolder(cwd));
  const before = contentsOf(join(cwd, "dist"));
  // Each picture is small enough for the site, but a book holds them both.
  for (const name of ["rye", "oats"]) {
    const noise = sharp(randomBytes(2200 * 2200 * 3), { raw: { width: 2200, height: 2200, channels: 3 } });
    writeFileSync(join(cwd, `${name}.png`), await noise.png({ compressionLevel: 0 }).toBuffer());
    appendFileSync(join(cwd, "mill.texi"), `\n@image{${name}}\n`);
  }
  const { code, stderr } = await runLispref(flags, inFolder(cwd));
  expect(code).toBe(1);
  expect(stderr).toMatch(/^The format epub failed, .*downloads\/mill\.epub would have 2\d\.\d MiB/);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(contentsOf(join(cwd, "dist"))).toEqual(before);
});

test("a new SOURCE_DATE_EPOCH makes a new book", async () => {
  const cwd = scratchFolder(SOURCES);
  const books = [];
  for (const SOURCE_DATE_EPOCH of ["1000000000", "1100000000"]) {
    await lispref([...FLAGS, "--formats", "epub"], inFolder(cwd, { SOURCE_DATE_EPOCH }));
    books.push(contentsOf(join(cwd, "dist/downloads"))["mill.epub"]);
  }
  expect(new Set(books).size).toBe(2);
});

test("a package alone has no book, and is told so", async () => {
  const { stderr } = await lispref(
    ["build", "--from", "mill.el", "--formats", "all"],
    inFolder(scratchFolder(SOURCES)),
  );
  expect(stderr).toBe("There is no manual, so --formats makes no page and no epub\n");
});
