import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { singlePage } from "../../src/outputs/formats/single-page.ts";
import { ownManuals } from "../../src/plan/own-manuals.ts";
import { uncachedSite, writeBatches } from "../support/compile.ts";
import { scratchFolder } from "../support/scratch.ts";
import { describeWithTool } from "../support/tools.ts";

const OVEN = `@setfilename oven.info
@settitle Oven
@copying
Copyright 2026 The Bakers.  Share it freely.
@end copying
@contents
@node Top
@top Oven
A book of heat.
@menu
* Heat::
* Index::
@end menu
@node Heat
@chapter Heat
@cindex warmth
Turn it on.@footnote{Mind your hands.}  @xref{Cooling}, and @ref{Rising,,,dough}.
@table @code
@item :fan
Blows.
@end table
@menu
* Cooling::
@end menu
@node Cooling
@section Cooling
@anchor{Door}
@defun oven-cool minutes
Opens the door.@footnote{Slowly.}
@end defun
@table @code
@item :fan
Still blows.
@end table
@subsection Racks
See @ref{Door}.
@node Index
@unnumbered Index
@printindex cp
`;
const DOUGH = "@setfilename dough.info\n@node Top\n@top Dough\n@node Rising\n@chapter Rising\nWait.\n";

async function pageOf(text) {
  const root = scratchFolder({ "oven.texi": text, "dough.texi": DOUGH });
  const files = ["oven.texi", "dough.texi"].map((name) => join(root, name));
  const entries = ownManuals(files, { includeFolders: [], flags: {} });
  await writeBatches(singlePage(uncachedSite(entries.map((entry) => ({ entry, root })))), root);
  return { root, html: readFileSync(join(root, "oven/single_page.html"), "utf8") };
}

const valuesOf = (name, html) => [...html.matchAll(new RegExp(`\\s${name}="([^"]*)"`, "g"))].map(([, value]) => value);

test("the page has the whole manual in reading order, with its headings nested", async () => {
  const { html } = await pageOf(OVEN);
  const headings = [...html.matchAll(/<h(\d)[^>]*>(.*?)<\/h/g)].map(
    ([, level, title]) => `${level} ${title.replace(/<[^>]*>/g, "")}`,
  );
  expect(headings).toEqual([
    "1 Oven",
    "2 Contents",
    "2 Copyright and licence",
    "2 1 Heat",
    "3 1.1 Cooling",
    "4 1.1.1 Racks",
    "2 Index",
    "3 W",
  ]);
  expect(html).toMatch(/A book of heat.*Share it freely.*Turn it on.*Mind your hands.*Opens the door.*Slowly.*warmth/s);
  expect(/<nav class="contents".*?<\/nav>/s.exec(html)[0]).toMatch(/"#Heat".*<ul>.*"#Cooling".*<ul>.*"#Racks"/s);
});

test("no id repeats, and only a link to another manual leaves the page", async () => {
  const { html } = await pageOf(OVEN);
  const ids = valuesOf("id", html);
  expect(ids.filter((id) => id.startsWith("term.:fan"))).toHaveLength(2);
  expect(ids).toEqual([...new Set(ids)]);
  const links = valuesOf("href", /<main.*<\/main>/s.exec(html)[0]);
  expect(links.filter((href) => !ids.includes(href.slice(1)))).toEqual(["../dough/Rising.html"]);
});

test("a manual without nodes has its contents before its chapters", async () => {
  const { html } = await pageOf(
    "@setfilename oven.info\n@top Oven\n@chapter Heat\nTurn it on.\n@section Fan\nBlows.\n",
  );
  expect(html).toMatch(/class="contents".*href="#Fan".*Turn it on/s);
});

describeWithTool("texi2any", "beside texi2any", (texi2any) => {
  test("the page has every anchor of --no-split", async () => {
    const { root, html } = await pageOf(OVEN);
    const theirs = execFileSync(texi2any, ["--html", "--no-split", "--no-warn", "-o", "-", join(root, "oven.texi")]);
    const ids = valuesOf("id", String(theirs));
    expect(ids).toContain("index-oven_002dcool");
    expect(valuesOf("id", html)).toEqual(expect.arrayContaining(ids));
  });
});
