import path from "node:path";
import { describe, expect, test } from "vitest";
import { collector, htmlOf, manualFrom, pagesOf } from "../manual/convert.ts";
import { scratchFolder } from "../support/scratch.ts";
import { readSpecs } from "../texinfo/spec-files.ts";

const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, " ")
    .replace(/\s+/g, " ")
    .trim();

// The expected output may be broken into lines anywhere. A real newline is written ⏎.
describe.each(readSpecs(path.join(import.meta.dirname, "render-spec")))("%s", (_, cases) => {
  for (const { title, files, expected } of cases) {
    test(title, () => {
      const { faults, report } = collector();
      const html = htmlOf(files["main.texi"], { report }).replaceAll("\n", "⏎");
      expect(html + faults.join("")).toBe(expected.replaceAll("\n", ""));
    });
  }
});

test("an index is sorted by letter, with one row for equal entries", () => {
  const source = `@node A\n@chapter First\n@cindex zebra\n@cindex Éclair\n@cindex 1+\n@cindex @sortas{egg} #\n
@node B\n@chapter Second\n@cindex zebra\n@node Index\n@printindex cp\n`;
  const page = pagesOf(manualFrom(source)).get("Index_.html");
  expect(textOf(page)).toBe("Index Signs E Z Signs 1+ First E Éclair First # First Z zebra First, Second");
  expect(page).toContain('<a href="B.html#index-zebra-1">Second</a>');
});

test("the first page lists chapters that no menu does, and has the notice once", () => {
  const source = "@copying\nCopy it.\n@end copying\n@node Top\n@top Book\n@insertcopying\n@node A\n@chapter First\n";
  expect(textOf(pagesOf(manualFrom(source)).get("index.html"))).toBe("Book 1 First Copyright and licence Copy it.");
});

test("a node that has only a free heading shows its name too", () => {
  const page = pagesOf(manualFrom("@node FAQ 1\n@subheading Why?\n")).get("FAQ-1.html");
  expect(page).toBe('<p class="part">FAQ 1</p><h1 id="Why_003f">Why?</h1>');
});

test("an image is a picture with its size, or else the drawing that Info shows", () => {
  const gif = Buffer.from("GIF89a\x03\x00\x02\x00\x00\x00\x00;", "latin1");
  const folders = [scratchFolder({ "dot.gif": gif, "dot.txt": ".", "box.txt": "[<]\n" })];
  expect(htmlOf("@image{dot,,,A dot}", { folders })).toMatch(
    /^<p><img src="images\/dot-\w{8}\.gif" width="3" height="2" alt="A dot"><\/p>$/,
  );
  expect(htmlOf("@image{box}", { folders })).toBe('<p><span class="text-picture" tabindex="0">[&lt;]</span></p>');
});
