import { join, posix } from "node:path";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import { describe, expect, it } from "vitest";
import { isDownload } from "../../src/offline/format.ts";
import { markdown } from "../../src/outputs/formats/markdown/index.ts";
import { Trace } from "../../src/outputs/task.ts";
import { ownManual } from "../../src/plan/own-manuals.ts";
import { siteOfPlan } from "../support/compile.ts";
import { scratchFolder } from "../support/scratch.ts";

const COPYING = `@copying
Copyright @copyright{} 2031 A. Baker.

Share it under the terms of the GNU Free Documentation License.
@end copying
`;

const manualOf = (name, body, head = COPYING) =>
  `\\input texinfo\n@setfilename ${name}.info\n@settitle The ${name} book\n${head}@node Top\n@top The ${name} book\n\n${body}\n@bye\n`;

function siteOf(sources) {
  const root = scratchFolder(sources);
  const named = (pattern) =>
    Object.keys(sources)
      .filter((name) => pattern.test(name))
      .map((name) => join(root, name));
  const manuals = named(/\.texi$/).map((file) => ({ entry: ownManual(file, { includeFolders: [], flags: {} }), root }));
  const paths = named(/^[^/]*\.el$/);
  const library = paths.length > 0 ? { kind: "package", paths } : undefined;
  const examples = named(/^examples\//).length > 0 ? join(root, "examples") : undefined;
  const plan = { manuals, library, examples, url: undefined, brand: { isOwn: true }, formats: [], strict: false };
  return siteOfPlan(plan);
}

async function outputsOf(sources) {
  const outputs = [];
  for (const batch of markdown(siteOf(sources))) for await (const file of batch.run(new Trace())) outputs.push(file);
  return outputs;
}

const filesOf = async (sources) =>
  Object.fromEntries((await outputsOf(sources)).map((file) => [file.path, file.content]));

/** What is between the heading and the colophon of a chapter that holds `body`. */
async function converted(body, others = {}) {
  const files = await filesOf({ "oven.texi": manualOf("oven", `@node One\n@chapter One\n\n${body}`), ...others });
  return files["oven/One.md"].replace(/^# 1 One\n\n/, "").replace(/\n\n---\n\n[^\n]*\n$/, "");
}

const parse = (text) => fromMarkdown(text, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const textOf = (node) => node.value ?? node.children?.map(textOf).join("") ?? "";

const OVEN = manualOf(
  "oven",
  `@menu
* Heat::  How to get it.
* Trays::
* GNU Free Documentation License::
* Index::
@end menu

@node Heat
@chapter Heat

@xref{Fans}, @ref{Rim} and @ref{Sieves,,, mill}.@footnote{Mind the door.}

@node Fans
@section Fans

@cindex draught
Air moves.@footnote{Loudly.

Very loudly.}

@defun oven-spin speed
Spins.
@end defun

@subheading Cleaning

Wipe it.

@node Trays
@chapter Trays

@anchor{Rim}Call @code{oven-spin} or @code{oven-cool}, and see @ref{Heat}.

@section Without a node

Flat.

@node GNU Free Documentation License
@appendix GNU Free Documentation License

The terms.

@node Index
@unnumbered Index

@printindex cp`,
);

const MILL = manualOf("mill", "@node Stones\n@chapter Stones\n\nRound.\n\n@node Sieves\n@section Sieves\n\nFine.", "");

const PACKAGE = `;;; oven.el --- keep an oven warm -*- lexical-binding: t -*-
;; Copyright (C) 2031 A. Baker
;; Version: 1.0
;;; Code:
(defun oven-spin (speed) "Turn the fan at SPEED.  See \`oven-cool'." speed)
(defun oven-cool () "Let it cool." nil)
(defun oven-chill () "Let it chill." nil)
(make-obsolete 'oven-chill 'oven-cool "0.9")
(provide 'oven)
`;

const WHOLE = { "oven.texi": OVEN, "mill.texi": MILL, "oven.el": PACKAGE };

describe("the files", () => {
  it("are one for each chapter, top node and Lisp file, and are all downloads", async () => {
    const paths = Object.keys(await filesOf(WHOLE));
    expect(paths.toSorted()).toEqual([
      "library/oven.md",
      "llms.txt",
      "mill/Stones.md",
      "mill/index.md",
      "oven/GNU-Free-Documentation-License.md",
      "oven/Heat.md",
      "oven/Index_.md",
      "oven/Trays.md",
      "oven/index.md",
    ]);
    expect(paths.every(isDownload)).toBe(true);
  });

  it("are offered by each manual's index, with the size of all its files", async () => {
    const outputs = await outputsOf(WHOLE);
    const sizeOf = (start) =>
      outputs.reduce((sum, { path, content }) => sum + (path.startsWith(start) ? Buffer.byteLength(content) : 0), 0);
    expect(outputs.filter(({ link }) => link).map(({ path, link }) => [path, link])).toEqual([
      ["oven/index.md", { label: "Markdown", manual: "oven", bytes: sizeOf("oven/") }],
      ["mill/index.md", { label: "Markdown", manual: "mill", bytes: sizeOf("mill/") }],
      ["llms.txt", { label: "llms.txt", bytes: sizeOf("llms.txt") }],
    ]);
  });

  it("are the same from any folder", async () => {
    expect(await filesOf(WHOLE)).toEqual(await filesOf(WHOLE));
  });

  it("end with the copyright, and links to the licence", async () => {
    const files = await filesOf(WHOLE);
    expect(files["oven/Heat.md"].split("\n").at(-2)).toBe(
      "[The oven book](index.md). Copyright © 2031 A. Baker. [Copyright and licence](index.md#manual.licence) · [GNU Free Documentation License](GNU-Free-Documentation-License.md)",
    );
    expect(files["oven/index.md"]).toContain("Share it under the terms");
    expect(files["library/oven.md"]).toMatch(/Copyright \(C\) 2031 A\. Baker\n$/);
    expect(files["mill/index.md"]).not.toContain("licence");
  });

  it("nest a chapter's headings as its sections are", async () => {
    const files = await filesOf(WHOLE);
    expect(files["oven/Heat.md"].match(/^#.*/gm)).toEqual([
      "# 1 Heat",
      "## 1.1 Fans",
      "### Function: `(oven-spin speed)`",
      "### Cleaning",
    ]);
    expect(files["oven/Trays.md"].match(/^#.*/gm)).toEqual(["# 2 Trays", "## 2.1 Without a node"]);
  });

  it("number the footnotes through a chapter", async () => {
    const chapter = (await filesOf(WHOLE))["oven/Heat.md"];
    expect(chapter).toContain("Air moves.[^2]");
    expect(chapter).toContain("[^1]: Mind the door.\n\n[^2]: Loudly.\n\n    Very loudly.\n");
  });

  it("hold a manual without nodes in its index", async () => {
    const files = await filesOf({ "a.texi": manualOf("pan", "@chapter First\n\nOne.\n\n@section Inner\n\nTwo.", "") });
    expect(Object.keys(files)).toEqual(["pan/index.md", "llms.txt"]);
    expect(files["pan/index.md"].match(/^#.*/gm)).toEqual(["# The pan book", "## 1 First", "### 1.1 Inner"]);
    expect(files["llms.txt"]).toContain("(pan/index.md): The whole manual.");
  });

  it("are made for a package alone, with what to require and what is obsolete", async () => {
    const files = await filesOf({ "oven.el": PACKAGE });
    expect(Object.keys(files)).toEqual(["library/oven.md", "llms.txt"]);
    expect(files["library/oven.md"]).toContain(
      "### Function: `(oven-chill)`\n\n`(require 'oven)` · Obsolete since 0.9; use [`oven-cool`](#index-oven_002dcool)\n",
    );
  });

  it("give the examples their own files, with results as comments", async () => {
    const topic = ";;; Fans\n;; Moving air.\n\n;;;;; Spin a fan\n;; Names: oven-spin\n(oven-spin 3)\n;; ⇒ 3\n";
    const files = await filesOf({ ...WHOLE, "examples/fans.el": topic });
    expect(files["examples/fans.md"]).toContain("```elisp\n(oven-spin 3)\n;; ⇒ 3\n```");
    expect(files["oven/Heat.md"]).not.toContain("(oven-spin 3)");
    expect(files["llms.txt"]).toContain("## Examples\n\n- [Fans](examples/fans.md): ");
  });

  it("are made again when a section that they link to moves to another chapter", () => {
    const inputsWith = (mill) =>
      markdown(siteOf({ "oven.texi": OVEN, "mill.texi": mill })).find(({ name }) => name === "Markdown of oven").inputs;
    const moved = MILL.replace("@section Sieves", "@chapter Sieves");
    expect(inputsWith(moved).at(-1)).not.toEqual(inputsWith(MILL).at(-1));
  });
});

describe("links", () => {
  it("lead to the chapter's file, with a fragment for what is inside it", async () => {
    const files = await filesOf(WHOLE);
    expect(files["oven/Heat.md"]).toContain(
      "[Fans](#Fans), [Rim](Trays.md#Rim) and [Sieves](../mill/Stones.md#Sieves)",
    );
    expect(files["oven/Trays.md"]).toContain(
      "[`oven-spin`](Heat.md#index-oven_002dspin) or [`oven-cool`](../library/oven.md#index-oven_002dcool), and see [Heat](Heat.md).",
    );
  });

  it("lead from the index to the entry's section, which spares the text an anchor", async () => {
    const files = await filesOf(WHOLE);
    expect(files["oven/Index_.md"]).toContain("- [draught](Heat.md#Fans): Fans");
    expect(files["oven/Heat.md"]).not.toContain("draught");
  });

  it("all resolve", async () => {
    const files = await filesOf(WHOLE);
    const links = Object.entries(files).flatMap(([path, content]) =>
      nodesOf(parse(content)).flatMap(({ url }) => (url ? [[path, url]] : [])),
    );
    expect(links.length).toBeGreaterThan(30);
    for (const [path, url] of links) {
      const [file, id] = url.split("#");
      const target = files[file ? posix.join(posix.dirname(path), file) : path];
      expect(target, `${url} in ${path}`).toContain(id ? `<a id="${id}"></a>` : "#");
    }
  });

  it("have no space or parenthesis in their address", async () => {
    expect(await converted("@uref{https://example.org/a_(b) c, Rye}")).toBe("[Rye](https://example.org/a_%28b%29%20c)");
  });
});

describe("the text", () => {
  it.each([
    ["styles", "@emph{a }@var{b} @strong{c} @samp{d}, @kbd{C-@key{e}}", "*a* *b* **c** `d`, `C-e`"],
    ["placeholders in code", "@code{(bake @var{loaf})}", "`(bake LOAF)`"],
    ["code beside code", "@code{a}@code{b} @code{`c}", "`ab` `` `c ``"],
    ["superscripts", "x@sup{2}", "x<sup>2</sup>"],
    ["a result", "@lisp\n(+ 1 @var{n})\n     @result{} 3\n@end lisp", "```elisp\n(+ 1 N)\n     ⇒ 3\n```"],
    ["a fence in code", "@verbatim\n```\n@end verbatim", "````\n```\n````"],
    [
      "a footnote in code",
      "@example\n$ ls@footnote{Or dir.}\n@end example",
      /\n\$ ls\n```\n\n\[\^1\]\n\n\[\^1\]: Or dir\.$/,
    ],
    ["lines of prose", "@display\nOne @emph{line}\nand another\n@end display", "One *line*\\\nand another"],
    ["columns of prose", "@display\nrye      1\nwheat    2\n@end display", "```\nrye      1\nwheat    2\n```"],
    ["numbers", "@enumerate 3\n@item\nMix.\n@item\nBake.\n@end enumerate", "3. Mix.\n4. Bake."],
    ["letters", "@enumerate b\n@item\nMix.\n@item\nBake.\n@end enumerate", "- b. Mix.\n- c. Bake."],
    ["short terms", "@table @code\n@item a\n@itemx b\nBoth.\n@end table", "- `a`, `b` — Both."],
    ["long terms", "@table @code\n@item a\n@itemx b\nOne.\n\nTwo.\n@end table", "- `a`\\\n  `b`\n\n  One.\n\n  Two."],
    [
      "a table",
      "@multitable {a} {b}\n@headitem Key @tab Use\n@item @code{a|b} @tab Either\n@end multitable",
      "| Key | Use |\n| - | - |\n| `a\\|b` | Either |",
    ],
    ["a table without a head", "@multitable {a} {b}\n@item x @tab y\n@end multitable", "| | |\n| - | - |\n| x | y |"],
    [
      "a table whose cells hold blocks",
      "@multitable {a} {b}\n@headitem Key @tab Use\n@item x @tab One.\n\nTwo.\n@end multitable",
      "- **Key**: x\n  - **Use**: One.\n\n    Two.",
    ],
    [
      "cells that span",
      "@html\n<table><tr><th colspan=2>a<tr><td rowspan=2>b<td>c<tr><td>d</table>\n@end html",
      "| a | |\n| - | - |\n| b | c |\n| | d |",
    ],
    ["a formula", "So @math{x^2 + \\pi} and @math{n + 1}.", "So $`x^2 + \\pi`$ and n + 1."],
    ["a displayed formula", "@displaymath\n\\sqrt{2}\n@end displaymath", "```math\n\\sqrt{2}\n```"],
    ["a matrix", "@displaymath\n\\pmatrix{1\\cr 2}\n@end displaymath", /^```math\n\{\\begin\{pmatrix\} 1\\\\ 2/],
    ["a quotation", "@quotation Note\nHot.\n@end quotation", "> **Note:** Hot."],
    [
      "the end of a definition",
      "@defvar heat\nHow hot.\n@end defvar\n\nMore.",
      /## Variable: `heat`\n\nHow hot\.\n\n---\n\nMore\.$/,
    ],
  ])("keeps %s", async (_, texinfo, expected) => {
    const written = await converted(texinfo);
    if (typeof expected === "string") expect(written).toBe(expected);
    else expect(written).toMatch(expected);
  });

  it("shows pictures, and drawings in characters", async () => {
    const others = {
      "dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>',
      "box.txt": "+-+\n| |",
    };
    expect(await converted("@image{dot,,,A [dot]}\n\n@image{box}", others)).toMatch(
      /^!\[A \\\[dot\\?\]\]\(data:image\/svg\+xml;base64,[^)]+\)\n\n```\n\+-\+\n\| \|\n```$/,
    );
  });

  it("stays text, whatever signs it has", async () => {
    const pieces = "* _ # > < [ ] ( ) ! \\ | ~ & $ + = : . 1 1. - a <b> &lt; [^1] ~~ ** [a](b)".split(" ");
    let seed = 7;
    const pick = (choices) => {
      seed = (seed * 48271) % 2147483647;
      return choices[seed % choices.length];
    };
    const word = () => `${pick(pieces)}${pick(["", " ", ""])}${pick(pieces)}`.replace("--", "-");
    const samples = Array.from({ length: 1500 }, () =>
      Array.from({ length: pick([1, 2, 3]) }, () => [pick(["asis", "asis", "code", "emph", "strong"]), word()]),
    );
    const texinfo = samples.map((parts) => parts.map(([command, words]) => `@${command}{${words}}`).join(""));
    const { children } = parse(await converted(texinfo.join("\n\n")));
    expect(children.map(textOf)).toEqual(samples.map((parts) => parts.map(([, words]) => words).join("")));
    const types = new Set(children.flatMap(nodesOf).map(({ type }) => type));
    expect(types).toEqual(new Set(["paragraph", "text", "inlineCode", "emphasis", "strong"]));
  });
});

describe("llms.txt", () => {
  it("has a title, a summary, and lists of files under headings", async () => {
    const files = await filesOf(WHOLE);
    const { children } = parse(files["llms.txt"]);
    expect(children.slice(0, 2)).toMatchObject([{ type: "heading", depth: 1 }, { type: "blockquote" }]);
    const sections = files["llms.txt"].split(/^## /m).slice(1);
    expect(sections.map((section) => section.split("\n")[0])).toEqual([
      "The oven book",
      "Library of oven 1.0",
      "The mill book",
      "Optional",
    ]);
    const lines = sections.flatMap((section) => section.trim().split("\n").slice(2));
    const listed = lines.map((line) => /^- \[[^\]]+\]\(([^)]+)\)(?:: .+)?$/.exec(line)?.[1]);
    expect([...listed, "llms.txt"].toSorted()).toEqual(Object.keys(files).toSorted());
    expect(lines).toContain("- [Heat](oven/Heat.md): How to get it.");
    expect(listed.slice(-2)).toEqual(["oven/GNU-Free-Documentation-License.md", "oven/Index_.md"]);
  });
});
