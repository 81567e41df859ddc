import { symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { buildManual } from "../../src/manual/build.ts";
import { parseFile } from "../../src/texinfo/parse.ts";
import { collector, pagesOf } from "../manual/convert.ts";
import { scratchFolder } from "../support/scratch.ts";

function convert(folder, main = "main.texi", options = {}) {
  const { faults, report } = collector(folder);
  const file = path.join(folder, main);
  const manual = buildManual(parseFile(file, { report, ...options }), { id: "x", infoName: "x", report });
  return { pages: Object.fromEntries(pagesOf(manual, { report, folders: [path.dirname(file)] })), faults };
}

describe("files as they really are", () => {
  const CLEAN = "\\input texinfo\n@node Top\n@top Menü\n@node Café\n@chapter Café\n@example\nä\n\n b\n@end example\n";
  const declaring = (encoding) => CLEAN.replace("@node", `@documentencoding ${encoding}\n@node`);
  const read = (content) => convert(scratchFolder({ "main.texi": content }));

  test.each([
    ["a byte-order mark", `\ufeff${CLEAN}`],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["no final newline", CLEAN.trimEnd()],
    ["a DOS end-of-file mark", `${CLEAN}\x1a`],
    ["UTF-16LE", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16()],
    ["declared Latin-1", Buffer.from(declaring("ISO-8859-1"), "latin1")],
    ["a byte-order mark against a declaration", `\ufeff${declaring("ISO-8859-1")}`],
  ])("%s gives the same pages", (_, content) => {
    const clean = read(CLEAN);
    expect(clean.pages["Cafe.html"]).toContain("Café</h1>");
    expect(read(content)).toEqual({ pages: clean.pages, faults: [] });
  });

  test("bytes that do not fit are marked, and their line is told", () => {
    expect(read(Buffer.concat([Buffer.from("Menü \ufffd\ncaf"), Buffer.from([0xe9])]))).toEqual({
      pages: { "index.html": "<h1>x</h1><p>Menü \ufffd caf\ufffd</p>" },
      faults: [expect.stringMatching(/^error \[invalid-utf8\] main.texi:2: this line is not in UTF-8/)],
    });
  });

  test("a declaration is believed, even of bytes that would be UTF-8", () => {
    const pages = { "index.html": "<h1>x</h1><p>Ã©</p>" };
    expect(read("@documentencoding ISO-8859-1\né")).toEqual({ pages, faults: [] });
  });

  test("a declared encoding holds for includes, and paths may have spaces and accents", () => {
    const folder = scratchFolder({
      "mé nu/main.texi": "@include coding.texi\n@include à part.texi\n",
      "mé nu/coding.texi": "@documentencoding KOI8-R\n",
      "mé nu/à part.texi": Buffer.from([0xc4, 0xc1]),
    });
    expect(convert(folder, "mé nu/main.texi")).toEqual({ pages: { "index.html": "<h1>x</h1><p>да</p>" }, faults: [] });
  });

  test.each([
    ["an empty file", "", "empty-file", "main.texi:1: this file is empty"],
    ["a blank file", " \n\n", "empty-file", "main.texi:1: this file is empty"],
    [
      "a binary file",
      Buffer.from("\x89PNG\r\n\x1a\n\0\0\0", "latin1"),
      "binary-file",
      "main.texi:3: this is a binary file",
    ],
    [
      "UTF-32",
      Buffer.from("\xff\xfe\0\0a\0\0\0", "latin1"),
      "unsupported-encoding",
      "main.texi:1: unknown encoding “utf-32”",
    ],
    [
      "an unknown encoding",
      Buffer.from("@documentencoding x-9\né", "latin1"),
      "unsupported-encoding",
      "main.texi:1: unknown encoding “x-9”",
    ],
    ["UTF-16 without a mark", Buffer.from(CLEAN, "utf16le"), "binary-file", "main.texi:1: this is a binary file"],
    ["ASCII that declares UTF-16", declaring("UTF-16"), "unsupported-encoding", "main.texi:2: unknown encoding"],
  ])("%s is refused", (_, content, code, message) => {
    expect(() => read(content)).toThrow(message);
    expect(() => read(content)).toThrow(expect.objectContaining({ diagnostic: expect.objectContaining({ code }) }));
  });

  test("a missing file and a folder are refused", () => {
    const folder = scratchFolder({ "doc/a": "" });
    expect(() => convert(folder)).toThrow("main.texi:1: cannot read this file: there is no such file");
    expect(() => convert(folder, "doc")).toThrow("doc:1: cannot read this file: it is a folder");
  });
});

describe("what a manual may read", () => {
  function tree(line) {
    const folder = scratchFolder({ "doc-private/note.txt": "PRIVATE", "doc/a": "" });
    symlinkSync(path.join(folder, "doc-private/note.txt"), path.join(folder, "doc/link.txt"));
    symlinkSync(path.join(folder, "doc-private"), path.join(folder, "doc/linked"));
    writeFileSync(path.join(folder, "doc/main.texi"), line.replace("ROOT", folder));
    return folder;
  }
  const OUTSIDE = ["../doc-private/note", "ROOT/doc-private/note", "link", "linked/note"];

  test.each(OUTSIDE.flatMap((name) => [`@include ${name}.txt`, `@verbatiminclude ${name}.txt`, `@image{${name}}`]))(
    "not %s",
    (line) => {
      const { pages, faults } = convert(tree(line), "doc/main.texi");
      expect(pages["index.html"]).not.toContain("PRIVATE");
      expect(faults).toEqual([expect.stringMatching(/\[(forbidden-include|missing-image)\] doc.main.texi:1: /)]);
    },
  );

  test("an include folder, and its source tree", () => {
    const folder = tree("@include ../doc-private/note.txt");
    for (const options of [{ root: folder }, { includeFolders: [path.join(folder, "doc-private")] }]) {
      expect(convert(folder, "doc/main.texi", options).pages["index.html"]).toContain("PRIVATE");
    }
  });
});
