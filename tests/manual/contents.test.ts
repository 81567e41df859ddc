import { expect, test } from "vitest";
import { describeManual } from "../../src/outputs/describe.ts";
import { chapterWithSections } from "../../src/outputs/pages/navigation.ts";
import { manualFrom, pagesOf } from "./convert.ts";

const linksOn = (html) =>
  Array.from(html.matchAll(/"number">([^<]*)<\/span> <a href="([^"]*)"/g), ([, number, href]) => `${number} ${href}`);

const MIXED = `@node Top\n@top Loom\n@unnumbered Preface\n@menu\n* Warp::\n* Care::\n@end menu
@node Warp\n@chapter Warp\n@section Threads\n@node Knots\n@subsection Knots\n@subsubsection Loose
@chapter Weft\n@section Shuttles\n@node Care\n@appendix Care\n`;

test("a manual without nodes has its contents before its first chapter", () => {
  const page = pagesOf(
    manualFrom("@settitle Loom\n@chapter Warp\n@section Threads\n@subsection Knots\n@chapter Weft\n"),
  );
  const html = page.get("index.html");
  expect(html).toMatch(/^<h1>Loom<\/h1><div class="menu">/);
  expect(linksOn(html)).toEqual(["1 #Warp", "1.1 #Threads", "1.1.1 #Knots", "2 #Weft"]);
});

test("sections without a node take their places in the top node's menu", () => {
  expect(linksOn(pagesOf(manualFrom(MIXED)).get("index.html"))).toEqual([
    " #Preface",
    "1 Warp.html",
    "1.1 Warp.html#Threads",
    "1.1.1 Knots.html",
    "1.1.1.1 Knots.html#Loose",
    "2 Knots.html#Weft",
    "2.1 Knots.html#Shuttles",
    "A Care.html",
  ]);
});

test("the sidebar's tree leads through them", () => {
  const manual = manualFrom(MIXED);
  expect(chapterWithSections(manual, manual.nodes[2]).chapter).toMatchObject({
    file: "Warp.html",
    children: [{ file: "Warp.html#Threads", children: [{ file: "Knots.html", children: [{ title: "Loose" }] }] }],
  });
});

test("the chapters and the index of a manual without nodes are places on its page", () => {
  const manual = manualFrom("@top Loom\n@chapter Warp\n@cindex knot\n@unnumbered Words\n@printindex cp\n");
  expect(describeManual({}, manual)).toMatchObject({
    chapters: [{ file: "index.html#Warp", number: "1" }, { file: "index.html#Words" }],
    indices: [{ file: "index.html#Words" }],
  });
});
