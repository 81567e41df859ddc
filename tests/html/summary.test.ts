import { expect, test } from "vitest";
import { element } from "../../src/html/hast.ts";
import { serialize } from "../../src/html/serialize.ts";
import { briefSummary, renderSummary } from "../../src/html/summary.ts";
import { manualFrom } from "../manual/convert.ts";

test.each([
  ["This function waters the bed.", "Waters the bed."],
  ["This user option holds a width.", "Holds a width."],
  ["This function is like dig.", "This function is like dig."],
  ["This function always digs.", "This function always digs."],
  ["This variable, if set, digs.", "This variable, if set, digs."],
  ["This macro can dig.", "This macro can dig."],
  ["", ""],
])("%j is listed as %j", (sentence, expected) => {
  expect(briefSummary(sentence)).toBe(expected);
});

test.each([
  ["This function digs the bed @var{bed}.  Then @var{rake}.", "Digs the bed <var>bed</var>."],
  [
    "Digs (@pxref{Top}) with @code{a<b} and @emph{no @var{hoe}}.",
    "Digs with <code>a&lt;b</code> and no <var>hoe</var>.",
  ],
  ["Digs @code{(a . @var{b})}.", "Digs <code>(a . b)</code>."],
])("the summary of %j keeps its parameters and code", (description, expected) => {
  const [definition] = manualFrom(`@node Top\n@top T\n@defun dig bed\n${description}\n@end defun\n`).definitions;
  expect(serialize([element("p", {}, renderSummary(definition))])).toBe(`<p>${expected}</p>`);
  expect(definition.summary).not.toMatch(/<var|[\uE000-\uE002]/);
});
