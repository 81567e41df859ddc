import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { libraryName } from "../../src/library/loading.ts";
import { changesOf } from "../../src/outputs/annotations/dates.ts";
import { loadFacts } from "../../src/releases/facts.ts";
import { dateParameters } from "../../src/releases/parameter-dates.ts";
import { parseParameters } from "../../src/releases/parameters.ts";
import {
  availabilityIn,
  compareReleases,
  loadingIn,
  requireFormIn,
  sourceAddress,
} from "../../src/releases/release.ts";
import { catalog } from "../../src/sources/catalog.ts";
import { describeWithTool } from "../support/tools.ts";

const { factsFor, releases, tableOf } = loadFacts(join(import.meta.dirname, "../../content/releases"));

test("releases compare by number", () => {
  expect(["19.34", "9.1", "19.7", "20", "20.1"].sort(compareReleases)).toEqual(["9.1", "19.7", "19.34", "20", "20.1"]);
});

test("every edition's release has been scanned", () => {
  const editions = catalog().filter(({ edition }) => edition);
  expect(releases.map(({ version }) => version)).toEqual(
    expect.arrayContaining(editions.map(({ release }) => release)),
  );
});

test.each([
  ["car", "18.59"],
  ["emacs-version", "18.59"],
  ["make-frame", "19.34"],
  ["japanese-hankaku", "20.1"],
  ["dolist", "21.1"],
  ["string-prefix-p", "23.2"],
  ["cl-member", "24.3"],
  ["string-trim", "24.4"],
  ["when-let*", "26.1"],
  ["caddr", "26.1"],
  ["assoc-delete-all", "26.2"],
  ["xor", "27.1"],
  ["handler-bind", "30.1"],
])("%s is there since %s", (name, since) => {
  expect(factsFor(name, "function").since).toBe(since);
});

test.each([
  ["string-trim", "string &optional left right", "left added 26.1, right added 26.1"],
  ["mapconcat", "function sequence &optional separator", "separator optional 29.1"],
  ["sort", "seq &key key lessp", ":key added 30.1, :lessp added 30.1"],
  ["<", "number &rest numbers", "numbers repeated 24.4"],
  ["derived-mode-p", "modes", ""],
  ["make-obsolete", "old new when", "when added 21.1, when required 28.1"],
])("the parameters of %s are dated", (name, written, expected) => {
  const changes = changesOf(dateParameters(parseParameters(written), factsFor(name, "function").arities));
  expect(changes.map((change) => change.join(" ")).join(", ")).toBe(expected);
});

test.each(["function", "variable", "face"])(
  "every row of the %s table reads, and has scanned releases",
  (namespace) => {
    const rows = [...tableOf(namespace)];
    const named = rows.flatMap(([, { since, removed = since, loading, arities }]) => [
      since,
      removed,
      ...[...loading, ...arities].map(({ from }) => from),
    ]);
    expect(rows.length).toBeGreaterThan(1000);
    expect(new Set(named).difference(new Set(releases.map(({ version }) => version)))).toEqual(new Set());
  },
);

test.each([
  ["loop", { removed: undefined, obsolete: { since: "27.1", use: "cl-loop" } }],
  ["defun*", { removed: undefined, obsolete: { since: "27.1", use: "cl-defun" } }],
  ["thread-alive-p", { removed: "28.1" }],
])("the end of %s", (name, expected) => {
  expect(factsFor(name, "function")).toMatchObject(expected);
});

test("what to require follows the release", () => {
  const { loading } = factsFor("string-trim", "function");
  const forms = ["24.3", "27.1", "28.1", undefined].map((release) => requireFormIn(loading, release));
  expect(forms).toEqual([undefined, "(require 'subr-x)", undefined, undefined]);
  expect(requireFormIn(factsFor("cl-reduce", "function").loading)).toBe("(require 'cl-lib)");
});

test("namespaces are apart, and inherited properties are no names", () => {
  expect([tableOf("variable").get("car"), factsFor("car", "other"), factsFor("toString", "function")]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("a removed name leads to the last source that had it", () => {
  const facts = factsFor("assoc-ignore-case", "function");
  expect(["19.34", "26.3", "27.1"].map((release) => availabilityIn(facts, release))).toEqual([
    "too-new",
    "available",
    "removed",
  ]);
  expect(sourceAddress(facts, releases)).toMatch(/blob\/96dd0196\w+\/lisp\/subr\.el$/);
  expect(libraryName(facts.source)).toBe("subr");
});

/** Twice the share of these functions that moved between 28.2 and 29.1, the most of any release since 24. */
const MAX_SHARE_MOVED = 0.15;

const PROGRAMMERS_LIBRARY = /\/(subr|subr-x|seq|map|ring|cl-lib|cl-seq|cl-extra|cl-macs|json|thunk|svg|dom|xml)\.el$/;

describeWithTool("emacs", "the installed Emacs", (emacs) => {
  const evaluate = (form) => execFileSync(emacs, ["-Q", "--batch", "--eval", form], { stdio: "pipe" }).toString();

  /** The functions that the scan says need a `require` in `release`, each with its feature. Applications act when loaded. */
  const needsIn = (release) =>
    [...tableOf("function")].flatMap(([name, facts]) => {
      if (!PROGRAMMERS_LIBRARY.test(facts.source) || facts.mayBeOlder) return [];
      const period = availabilityIn(facts, release) === "available" && loadingIn(facts.loading, release);
      return period && period.how === "require" ? [[name, period.feature]] : [];
    });

  /** The names that this Emacs has at startup, or still lacks after their `require`. */
  function wrongAmong(needs) {
    const list = needs.map(([name, feature]) => `("${name}" . ${feature})`).join(" ");
    const printed = evaluate(`(let ((needs '(${list})))
      (dolist (need needs) (when (fboundp (intern (car need))) (print (car need))))
      (dolist (need needs)
        (require (cdr need) nil t)
        (unless (fboundp (intern (car need))) (print (car need)))))`);
    return printed.split("\n").filter(Boolean).map(JSON.parse);
  }

  test("has the functions that need a require only after it", () => {
    const version = evaluate("(princ emacs-version)");
    const nearest = releases.findLast((release) => compareReleases(release.version, version) <= 0).version;
    const needs = needsIn(nearest);
    expect(needs.length).toBeGreaterThan(100);
    // An Emacs that was not scanned is compared with the release before it. Some functions have moved since.
    const allowed = nearest === version ? 0 : needs.length * MAX_SHARE_MOVED;
    const wrong = wrongAmong(needs);
    expect(wrong.length, `${version} differs from ${nearest} in ${wrong.join(" ")}`).toBeLessThanOrEqual(allowed);
  });

  test("shows a wrong claim that a function needs a require", () => {
    const claims = { car: "ring", "no-such-function": "ring", "ert-pass": "no-such-feature", "ring-ref": "ring" };
    expect(wrongAmong(Object.entries(claims))).toEqual(["car", "no-such-function", "ert-pass"]);
  });
});
