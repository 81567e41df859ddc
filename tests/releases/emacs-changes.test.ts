import { expect, test } from "vitest";
import { readArity } from "../../src/releases/arity.ts";
import { changesTo } from "../../src/releases/emacs-changes.ts";
import { arityPeriods } from "../../src/releases/scan/timeline.ts";

/** The changes to the function `sow`, beside which there may be a variable so named. */
function changes(facts, variable = undefined) {
  const sow = { since: "22.1", arities: [], ...facts };
  const tables = { function: new Map([["sow", sow]]), variable: new Map([["sow", variable]]), face: new Map() };
  const scanned = { tableOf: (namespace) => tables[namespace], behaviourOf: () => [] };
  return changesTo({ name: "sow", namespace: "function" }, sow, scanned).map(
    ({ kind, release }) => `${kind} ${release}`,
  );
}

const arities = (...written) => written.map((text, at) => ({ from: `${22 + at}.1`, ...readArity(text) }));

test("a whole life", () => {
  expect(changes({ arities: arities("1", "1-2"), obsolete: { since: "24.1" }, removed: "27.1" })).toEqual([
    "added 22.1",
    "arguments 23.1",
    "obsolete 24.1",
    "removed 27.1",
  ]);
});

test("nothing is claimed that the scan doubts", () => {
  expect(changes({ mayBeOlder: true, removed: "27.1", mayRemain: true })).toEqual([]);
});

test.each([
  [{ since: "22.1" }, false],
  [{ since: "22.1", removed: "28.1", mayRemain: true }, false],
  [{ since: "22.1", removed: "28.1" }, true],
])("beside the variable %j, the name counts as removed: %s", (variable, expected) => {
  expect(changes({ removed: "27.1" }, variable).includes("removed 27.1")).toBe(expected);
});

test("naming the parts of a rest changes no call, unless fewer arguments now do", () => {
  expect(changes({ arities: arities("0+", "2+", "1+") })).toEqual(["added 22.1", "arguments 24.1"]);
});

test("a keyword that is still accepted, and an obsolete stub, are no change of arguments", () => {
  const periods = (...lists) => arityPeriods(lists.map((list, at) => [`${22 + at}.1`, list]));
  expect(changes({ arities: periods("&key a b", "&key a") })).toContain("arguments 23.1");
  expect(changes({ arities: periods("&key a b", "&key a &allow-other-keys") })).toEqual(["added 22.1"]);
  expect(changes({ arities: periods("a", "&rest ignored"), obsolete: { since: "23.1" } })).toEqual([
    "added 22.1",
    "obsolete 23.1",
  ]);
});
