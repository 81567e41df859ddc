import { expect, test } from "vitest";
import { briefSummary } from "../../src/html/summary.ts";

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
