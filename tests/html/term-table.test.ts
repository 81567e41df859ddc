import { expect, test } from "vitest";
import { htmlOf } from "../manual/convert.ts";

const entry = (term, description = "Does a thing.") => `@item ${term}\n${description}\n`;
const table = (...entries) => htmlOf(`@table @samp\n${entries.join("")}@end table\n`);
const columnOf = (html) => Number(/^<dl class="table compact" data-term-column="(\d+)"/.exec(html)?.[1]) || undefined;
const shortEntries = (count) => Array.from({ length: count }, (_, index) => entry(`%${index}`));
const ESSAY = "It goes on. ".repeat(60);
const PARAGRAPHS = "One.\n\nTwo.";
const WITH_CODE = "Text.\n@example\n(x)\n@end example";
const WIDE_TERM = "x".repeat(20);

test.each([
  ["short codes", 4, [entry("%a"), entry("%abc")]],
  ["keywords", 12, [entry(":size"), entry(":thickness")]],
  ["one term that is a little longer", 8, [...shortEntries(9), entry("%longer")]],
  ["one term that is much longer", 4, [...shortEntries(9), entry("%a-very-long-code")]],
  ["a long term among few", 4, [...shortEntries(3), entry("x".repeat(40))]],
  ["phrases, which may wrap", 20, [entry("Opening bracket characters: ("), entry("Closing bracket characters: )")]],
  ["one essay among short entries", 4, [...shortEntries(2), entry("%x", ESSAY)]],
  ["essays", undefined, [entry("%a", ESSAY), entry("%b", ESSAY)]],
  ["entries that often hold code", undefined, [...shortEntries(3), entry("%x", WITH_CODE)]],
  ["entries that seldom hold code", 4, [...shortEntries(4), entry("%x", WITH_CODE)]],
  ["several paragraphs beside wide terms", undefined, [entry(WIDE_TERM), entry(WIDE_TERM, PARAGRAPHS)]],
  ["several paragraphs beside short codes", 4, [entry("%a"), entry("%b", PARAGRAPHS)]],
  ["long terms", undefined, [entry("x".repeat(30)), entry("y".repeat(30))]],
  ["one entry", undefined, [entry("%a")]],
])("a table of %s has a terms' column of %s", (_, column, entries) => {
  expect(columnOf(table(...entries))).toBe(column);
});

test("only a term that does not fit its column is marked", () => {
  const html = table(...shortEntries(9), entry("%a-very-long-code"));
  expect(html.match(/<dt[^>]*class="long".*?<\/dt>/g)).toEqual([expect.stringContaining("%a-very-long-code")]);
});

test("code that would scroll beside the terms is marked to take the table's width", () => {
  const code = (width) => `Text.\n@example\n${"x".repeat(width)}\n@end example`;
  const html = table(...shortEntries(7), entry("%a", code(60)), entry("%b", code(70)));
  expect(html.match(/<dd[^>]*>(?=<p>Text)/g)).toEqual(["<dd>", '<dd class="wide">']);
});

test("so is an inner table, if the two columns of terms would leave little room", () => {
  const inner = (term) => `Text.\n@table @code\n${entry(term)}${entry("b")}@end table`;
  const html = table(entry("x".repeat(16), inner("a")), entry("y".repeat(16), inner("z".repeat(20))));
  expect(html.match(/<dd[^>]*>(?=<p>Text)/g)).toEqual(["<dd>", '<dd class="wide">']);
});
