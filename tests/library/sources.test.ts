import path from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { fuzzLisp } from "../../scripts/fuzz-lisp.ts";
import { LARGEST_FILE } from "../../src/library/source-text.ts";
import { MAX_DEPTH } from "../../src/lisp/reader.ts";
import { load, loadLisp, loadPackage, loadTree } from "./load-sources.ts";

const latin1 = (text) => Buffer.from(text, "latin1");

describe("a source tree", () => {
  const root = path.join(import.meta.dirname, "../fixtures/emacs-tree");
  const library = load({ kind: "tree", root, release: "30.2", commit: "abc" });
  const fileNamed = (name) => library.files.find((file) => file.name === name);

  test("is grouped by subject, with the programmer's part first", () => {
    expect(library.faults).toEqual([]);
    expect(library.files.map(({ page, subject, isForProgrammers }) => [page, subject, isForProgrammers])).toEqual([
      ["subr.html", "The language", true],
      ["fns.c.html", "The language", true],
      ["simple.html", "Buffers and text", true],
      ["weave.html", "More tools for Lisp", true],
      ["garden.html", "Games", false],
      ["garden/simple.html", "Games", false],
      ["knit.html", "Obsolete", false],
    ]);
  });

  test("says how each name is loaded", () => {
    const names = ["twice", "string-tidy", "string-weave", "weave-lists", "garden-simple-plant"];
    expect(names.map((name) => Object.values(library.find(name).loading).join(" "))).toEqual([
      "built-in",
      "preloaded",
      "autoloaded",
      "require weave",
      "require garden/simple",
    ]);
  });

  test("has what each file's header says", () => {
    expect(fileNamed("weave")).toMatchObject({
      summary: "join and interleave sequences",
      keywords: ["lisp", "extensions"],
      commentary: expect.stringMatching(/^Weaving takes.*\n\n {2}\(string-weave .*\)$/s),
      notice: {
        copyright: ["Copyright (C) 2020-2026 The Lispref authors"],
        licence: ["This made-up file is free software, under the GNU General Public License, version 3 or later."],
      },
    });
    expect(fileNamed("fns.c")).toMatchObject({
      summary: "Made-up primitives for sequences",
      notice: fileNamed("weave").notice,
    });
    expect(library.find("knit").obsolete).toEqual({ since: "28.1" });
  });

  test("tells of every file and folder that it looks at", () => {
    const expected = ["lisp", "src", "lisp/garden", "lisp/loadup.el", "lisp/garden/simple.el", "src/fns.c"];
    expect([...library.lookups]).toEqual(expect.arrayContaining(expected.map((name) => path.join(root, name))));
  });
});

test("generated files, and files with nothing public, get no page", () => {
  const files = { "lisp/a.el": "(defun a ())", "lisp/loaddefs.el": "(defvar b 1)", "lisp/data.el": "(defvar c--d 1)" };
  expect(loadTree(files).files.map(({ name }) => name)).toEqual(["a"]);
});

test("pages fit any disk, and leave the index its name", () => {
  const paths = ["index.el", "Kiln.el", "sub/kiln.el", "sub/sub/Kiln.el", "a b+.el", "con.el"];
  const { files } = loadPackage(Object.fromEntries(paths.map((name, index) => [name, `(defvar v${index} 1)`])));
  expect(Object.fromEntries(files.map((file) => [file.path, file.page]))).toEqual({
    "index.el": "index_2.html",
    "Kiln.el": "Kiln.html",
    "sub/kiln.el": "sub/kiln.html",
    "sub/sub/Kiln.el": "sub/sub/Kiln.html",
    "a b+.el": "a-b_002b.html",
    "con.el": "con_.html",
  });
});

test("a version that is defined among the header's comments hides neither licence nor Commentary", () => {
  const [file] = loadLisp(
    `(defconst v "1")\n\n;; It is free software.\n\n;;; Commentary:\n;; Hot.\n(defun f ())\n;; No.`,
  ).files;
  expect(file).toMatchObject({ commentary: "Hot.", notice: { licence: ["It is free software."] } });
});

test("an installed Emacs has compressed Lisp, and its primitives in DOC", () => {
  const { find, names, files } = loadTree(
    {
      "lisp/a.el.gz": gzipSync("(defalias 'a 'f)"),
      "lisp/subr.el": ";; It is free software.",
      "etc/DOC":
        "\x1fSfns.o\n\x1fFf\nDoc.\n\n(fn X &optional Y)\x1fFif\nIf.\n\n(fn A B...)\x1fVv\nValue.\x1fSa.elc\n\x1fFstale\nOld.",
    },
    "installed",
  );
  expect(names).toEqual(["f", "if", "v", "a"]);
  expect(files[0].notice).toEqual({ copyright: [], licence: ["It is free software."] });
  expect(find("f")).toMatchObject({ page: "fns.c.html", docstring: "Doc.", line: undefined });
  expect([find("a").arguments, find("if").kind]).toEqual(["x &optional y", "Special Form"]);
});

test.each([
  ["in its first line", latin1(';; -*- mode: lisp; coding: latin-9-unix; -*-\n(defvar v 1 "\xa4")'), "€"],
  [
    "in its Local Variables",
    latin1('(defvar v 1 "\xa4\xa2")\n;; Local Variables:\n;; coding: euc-japan\n;; End:\n'),
    "あ",
  ],
  ["by a byte-order mark", Buffer.from('\ufeff(defvar v 1 "é")', "utf16le"), "é"],
  ["as Emacs's own UTF-8, undeclared", latin1('(defvar v 1 "\xf6\xa0\x80\x80")'), "\ufffd"],
  ["as Emacs's own UTF-8", latin1(';; -*- coding: utf-8-emacs -*-\n(defvar v 1 "\xf8\x88\x80\x80\x80")'), "\ufffd"],
  ["with DOS line ends", '\ufeff(defvar v 1 "a\r\nb")\r\n', "a\nb"],
])("a file's coding is honoured %s", (_, bytes, docstring) => {
  expect(loadLisp(bytes)).toMatchObject({ faults: [], definitions: [{ docstring }] });
});

test.each([
  ["a.el:2 error unbalanced-lisp", "(defvar a 1)\n(defun b ()\n(defvar c 1)", ["a"]],
  ["a.el:2 error unbalanced-lisp", "(defvar a 1)\n)) (defvar b 1)", ["a", "b"]],
  ["a.el:2 error unbalanced-lisp", '(defvar a 1)\n"', ["a"]],
  ["a.el:2 error nesting-too-deep", `\n${"(".repeat(MAX_DEPTH + 9)}${")".repeat(MAX_DEPTH + 9)} (defvar a 1)`, ["a"]],
  ["a.el:3 error binary-file", "(defvar a 1)\n\n\0", []],
  ["a.el:2 error invalid-utf8", latin1("\n(defvar caf\xe9 1)"), ["caf\ufffd"]],
  ["a.el:1 error unsupported-encoding", ";; -*- coding: runic -*-\n(defvar a 1)", []],
  ["a.el:3 error unsupported-encoding", latin1("(defvar \xe9 1)\n;; Local Variables:\n;; coding: runic\n;; End:"), []],
  ["a.el:2 error unsupported-encoding", latin1(";; -*- coding: euc-jp -*-\n(defvar a 1) ; \xa4 "), ["a"]],
  ["a.el.gz:1 error unreadable-file", gzipSync("(defvar a 1)").subarray(0, 15), []],
  ["a.el.gz:1 error file-too-large", gzipSync(Buffer.alloc(LARGEST_FILE + 1, " ")), []],
])("%s is reported, and the rest is read (%#)", (fault, content, read) => {
  const { faults, names } = loadPackage({ [fault.split(":")[0]]: content, "kiln.el": "(defvar kiln 1)" });
  expect(faults).toEqual([fault]);
  expect(names).toEqual(["kiln", ...read]);
});

test("mutated Lisp gives definitions or diagnostics, and never an exception", () => {
  const { definitions, faults } = fuzzLisp({ seed: 1, runs: 400 });
  expect(definitions).toBeGreaterThan(1000);
  expect(faults).toBeGreaterThan(20);
}, 120_000);
