import { expect, test } from "vitest";
import { SiteHistory } from "../../src/editions/site-history.ts";
import { changesOf } from "../../src/outputs/annotations/dates.ts";
import { defun, edition } from "./editions.ts";

function siteOf(release, text, { entry = { product: "Emacs", role: "companion" }, library = undefined } = {}) {
  const { manual } = edition(release, { A: text });
  const history = new SiteHistory([{ entry: { id: manual.id, release, ...entry }, outline: manual }], library);
  const [definition] = manual.definitions;
  return {
    changes: changesOf(history.parametersOf(manual, definition)).map((change) => change.join(" ")),
    inLibrary: history.libraryEntryOf(manual, definition)?.file.path,
  };
}

test("a manual's parameters are dated up to its own release", () => {
  const text = defun("mapconcat function sequence &optional separator");
  expect(siteOf("30.2", text).changes).toEqual(["separator optional 29.1"]);
  expect(siteOf("28.2", text).changes).toEqual([]);
});

test("a rest that stands for keywords came with them", () => {
  const text = defun("sort sequence &rest options", "@table @code\n@item :key f\nIt picks.\n@end table");
  expect(siteOf("30.2", text).changes).toEqual(["options added 30.1"]);
});

test.each([
  [{ product: "Emacs", role: "companion" }, undefined, "tools.el"],
  [{ product: "Emacs", role: "older-edition" }, undefined, undefined],
  [{ product: "Dash", role: "companion" }, undefined, undefined],
  [{ role: "own" }, undefined, undefined],
  [{ role: "own" }, "tools", "tools.el"],
])("the manual %j and the library of the package %s", (entry, packageName, expected) => {
  const library = {
    packageName,
    files: [{ path: "tools.el", definitions: [{ name: "take", namespace: "function" }] }],
  };
  expect(siteOf("30.2", defun("take n list"), { entry, library }).inLibrary).toBe(expected);
});
