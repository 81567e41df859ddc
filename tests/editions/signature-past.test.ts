import { expect, test } from "vitest";
import { signaturePast } from "../../src/editions/signature-past.ts";
import { defun, edition } from "./editions.ts";

function pastOf(...texts) {
  const editions = texts.map((text, index) => edition(`${20 + index}.1`, { A: text }));
  return signaturePast(editions, editions.at(-1).manual.definitions[0]);
}

const brief = ({ changes }) =>
  changes
    .flatMap(({ gained, lost, madeOptional }) => [
      ...gained.map(({ name }) => `+${name}`),
      ...lost.map(({ name }) => `-${name}`),
      ...madeOptional.map(({ name }) => `?${name}`),
    ])
    .join(" ");

test.each([
  ["a b", "x y", ""],
  ["a b", "b a", ""],
  ["a &rest forms", "a body@dots{}", ""],
  ["a body-forms", "a body@dots{}", ""],
  ["(var list) body@dots{}", "(var list [result]) body@dots{}", ""],
  ["f a", "a", ""],
  ["a b", "a b &optional c", "+c"],
  ["a b", "x &optional y z", "+z ?y"],
  ["a &optional c", "a &optional b c", "+b"],
  ["a &optional b c", "a &optional c", "-b"],
  ["a [b [c]]", "a b [c]", ""],
  ["a b", "a &rest more", "+more"],
  ["a &rest more", "a", "-more"],
  ["a &rest props", "a &optional b &rest props", "+b"],
  ["a &key b", "a &key c b", "+:c"],
  ["a &key :b :c", "a &key :b", "-:c"],
])("(%s) to (%s) is “%s”", (before, after, expected) => {
  expect(brief(pastOf(defun(`f ${before}`), defun(`f ${after}`)))).toBe(expected);
});

test("a parameter keeps its first edition through a rename and a gap", () => {
  const past = pastOf("", defun("f a"), defun("f a &optional b"), "", defun("f a &optional renamed c"));
  expect(past.firstEdition.release).toBe("21.1");
  expect(past.parameters.map(({ name, firstEdition }) => `${name} ${firstEdition.release}`)).toEqual([
    "a 21.1",
    "renamed 22.1",
    "c 24.1",
  ]);
});

test("keywords in a table count, but not for moving there from the text", () => {
  const table = (...keywords) =>
    `@table @code\n${keywords.map((each) => `@item ${each} x\nSets it.\n`).join("")}@end table`;
  const past = pastOf(defun("f &rest args", "Give @code{:size}."), defun("f &rest args", table(":size", ":depth")));
  expect(brief(past)).toBe("+:depth");
});

test("an old definition knows nothing of later editions, and a variable has no signature", () => {
  const editions = [edition("20.1", { A: defun("f a") }), edition("21.1", { A: defun("f a b") })];
  expect(signaturePast(editions, editions[0].manual.definitions[0]).changes).toEqual([]);
  expect(pastOf("@defvar v\nText.\n@end defvar")).toBeUndefined();
});
