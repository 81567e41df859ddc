import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { ownManual } from "../../src/plan/own-manuals.ts";
import { scratchFolder } from "../support/scratch.ts";

const INFO =
  "This is oven.info, produced by makeinfo version 7.1 from\nbaking.texi.\n\n\x1f\nFile: oven.info,  Node: Top\n";

function refusalOf(name, content, others = {}) {
  const folder = scratchFolder({ [name]: content, ...others });
  try {
    ownManual(path.join(folder, name), { includeFolders: [], flags: {} });
    return undefined;
  } catch ({ diagnostic }) {
    return `${diagnostic.message}. ${diagnostic.hint}`.replaceAll(folder + path.sep, "");
  }
}

test.each([
  ["oven.org", "* Heat\n", /is Org, not.*emacs --batch -l ox-texinfo oven.org .*org-texinfo-export-to-texinfo/],
  ["README", "#+TITLE: Oven\r\n#+begin_export texinfo\r\n@node Heat\r\n#+end_export\r\n", /is Org/],
  ["oven.MD", "Heat it.\n", /is Markdown.*pandoc --standalone --from gfm --to texinfo --output oven.texi oven.MD/],
  ["oven.texi", "# Oven\n\n```\n@node Top\n```\n", /is Markdown.*--output oven.texi.texi oven.texi/],
  ["my oven.rst", "Oven\n====\n", /is reStructuredText.*--from rst.* 'my oven.rst'/],
  ["oven.txt", "Oven\n====\n\n.. note:: Hot\n", /is reStructuredText/],
  ["oven", "<!DOCTYPE html>\n<pre>\n@node Top\n</pre>", /is HTML.*--from html/],
  ["oven", INFO, /is Info.*baking\.texi/],
  ["oven.info.gz", gzipSync(INFO), /is Info.*baking\.texi/],
  ["oven.info-1", "Heat it.\n", /is Info.*oven\.texi/],
])("%s is refused by the name of its format", (name, content, message) => {
  expect(refusalOf(name, content)).toMatch(message);
});

test("the Texinfo file beside it is offered", () => {
  expect(refusalOf("oven.info", INFO, { "baking.texi": "@top" })).toMatch(/Use baking\.texi/);
  expect(refusalOf("oven.md", "# Oven", { "oven.texinfo": "@top" })).toMatch(/Use oven\.texinfo/);
  expect(refusalOf("README.org", "#+texinfo_filename: oven.info", { "oven.texi": "@top" })).toMatch(/Use oven\.texi/);
});

test.each([
  ["oven.org", "\\input texinfo\n@top Oven\n"],
  ["oven.md", "A note.\n@node Top\n@example\n# heat\n@end example\n"],
  ["oven.info", "@settitle Oven\n@top\n"],
  ["oven.txt", "@chapter Oven\n@verbatim\n#+title: Oven\n```\n@end verbatim\n"],
  ["oven.texi", "Only words.\n"],
])("%s is Texinfo all the same", (name, content) => expect(refusalOf(name, content)).toBeUndefined());
