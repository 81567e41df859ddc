import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { writeArity } from "../../src/releases/arity.ts";
import { loadFacts, loadLibraryDates, saveFacts } from "../../src/releases/facts.ts";
import { findReleases } from "../../src/releases/scan/find-releases.ts";
import { dateLibraries, doubtRemovals, scanReleases } from "../../src/releases/scan/scan.ts";
import { defun, edition } from "../editions/editions.ts";

describe("a clone", () => {
  const clone = mkdtempSync(join(tmpdir(), "lispref-scan-"));
  afterAll(() => rmSync(clone, { recursive: true }));
  const git = (...args) =>
    execFileSync("git", ["-C", clone, "-c", "user.name=Test", "-c", "user.email=test@example.org", ...args], {
      env: { PATH: process.env.PATH },
      stdio: "pipe",
    }).toString();
  const commit = (files) => {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(clone, path)), { recursive: true });
      writeFileSync(join(clone, path), text);
    }
    git("add", ".");
    git("commit", "-m", "Release");
    return git("rev-parse", "HEAD").trim();
  };

  const rain = (least, most, parameters) =>
    `DEFUN ("rain", Frain, Srain, ${least}, ${most}, 0, "Rain.") (${parameters})`;
  const functions = "trim either sow gone twice reap pots-fill pots-sort backfilled w32-only unheard-of".split(" ");
  const text = `${functions.map((name) => defun(name)).join("")}@defvar dusk-hook\nRun at dusk.\n@end defvar`;
  let scanned: ReturnType<typeof scanReleases>;
  let untagged: string;
  beforeAll(() => {
    git("init");
    commit({
      "lisp/loadup.el": `(load "subr") (if (eq system-type 'ms-dos) (load "hoe"))`,
      "lisp/subr.el": "(defun gone ()) (defun twice ())",
      "lisp/subr-x.el": "(defun trim ()) (provide 'subr-x)",
      "lisp/grid.el": "(defun grid-a ()) (defun grid-b ()) (defun either ()) (provide 'grid)",
      "lisp/mail.el": "(unless (fboundp 'backfilled) (defun backfilled ()))",
      "lisp/hoe.el": "(defun sow ()) (provide 'hoe)",
      "src/sky.c": `Qdusk = intern ("dusk-hook");\n${rain(2, 2, "drops, wind")}
        Qdrizzle = intern ("drizzle"); XSYMBOL (Qdrizzle)->function = XSYMBOL (Qrain)->function;`,
      "lisp/shed.el": `(defun shed-open (door &optional key)) (defalias 'shed-enter 'shed-open) (defun shed-old ())
        (defun shed-lock (&rest args) "Lock.\\n\\n(fn DOOR)") (defun shed--secret ()) (defun lamp-lit-p ())
        (define-shed-tool spade) (mapc (lambda (name) (fset name 'ignore)) (shed-tools 'shed-rake)) (defvar shed-size 1)
        (define-shed-words english hello) (defun shed-use-axe ()) (defun shed-init () (add-hook 'lamp-hook 'ignore)) (define-shed-door front)`,
      "lisp/barn.el": "(define-stall cow) (provide 'barn)",
      "lisp/stalls.el": "(defmacro define-stall (name) `(defun ,name (hay)))",
      "leim/quail/runes.el": "(defun runes-type ())",
      "lisp/well.el": `(defvar well-signs '(?\x1b,B"\x1b(B)) (defun well-draw ()) (defun well-cover ())`,
    });
    git("tag", "emacs-20.2");
    commit({
      "lisp/subr.el": "(defun gone ()) (make-obsolete 'gone 'reap)",
      "lisp/hoe.el": ";;;###autoload\n(defun sow ()) (provide 'hoe)",
      "lisp/barn/pots.el": "(provide 'barn/pots)",
      "lisp/pots.el": `(load "pots-loaddefs") (provide 'pots)`,
      "lisp/pots-seq.el": `;;;###autoload\n(defun pots-sort ())\n;; generated-autoload-file: "pots-loaddefs.el"`,
      "lisp/pots-old.el": "(defun pots-fill ())",
      "lisp/well.el": "(defun well-draw ())",
    });
    git("tag", "emacs-21.1");
    git("tag", "emacs-21.0.90");
    untagged = commit({
      "lisp/subr.el": "(defun trim ()) (defun either ()) (defun twice ()) (defun backfilled ()) (defvar dusk-hook nil)",
      "src/w32fns.c": 'DEFUN ("w32-only", F) DEFUN ("reap", F)',
      "src/sky.c": `${rain(1, 3, "amount, wind, cold")}
        DEFSYM (Qdrizzle, "drizzle"); set_symbol_function (Qdrizzle, XSYMBOL (Qrain)->u.s.function);`,
      "lisp/shed.el": `(defun shed-open (door &optional key quietly)) (defalias 'shed-enter 'shed-open)
        (defun shed-lock (&rest args) "Lock.\\n\\n(fn DOOR &optional KEY)") (defun shed-use-spade ()) (defun shed-rake ())
        (define-shed-tool axe) (define-shed-door front) (defun shed-front-step ())
        (define-shed-words english hello) (defun shed-english-hello ()) (defun shed-new ()) (defun shed-size ()) (defface shed-wall nil "Walls.")`,
      "lisp/stalls.el": "(defmacro define-stall (name) `(defun ,name (hay water)))",
      "lisp/well.el": "(defun well-draw ()) (defun well-cover ())",
      "lisp/lamp.el": "(defun lamp-lit-p ()) (defvar lamp-hook nil)",
      "src/xfns.c": 'DEFUN ("reap", F)',
      "etc/HISTORY": ["20.1", "20.2", "21.1", "21.2"].map((each) => `GNU Emacs ${each} (2001-02-03)\n`).join(""),
    });
    scanned = scanReleases(findReleases([clone], new Map([["21.2", untagged]])), [edition("21.2", { A: text })]);
  });

  test("has tagged and pinned releases, and no pretests", () => {
    expect(scanned.releases.map(({ version, orEarlier }) => [version, orEarlier])).toEqual([
      ["20.2", true],
      ["21.1", undefined],
      ["21.2", undefined],
    ]);
  });

  test.each([
    ["trim", "keeps its age when it leaves a general library", "20.2 require subr-x, 21.2 preloaded"],
    ["either", "starts anew when it leaves a stranger's library", "21.2 preloaded"],
    ["backfilled", "is not dated by a fallback", "21.2 preloaded"],
    ["twice", "starts anew after a gap", "21.2 preloaded"],
    ["sow", "is not preloaded for being so on MS-DOS", "20.2 require hoe, 21.1 autoloaded"],
    ["pots-sort", "needs the library that loads its autoloads", "21.1 require pots"],
    ["pots-fill", "has no feature to require", "21.1 load pots-old"],
    ["w32-only", "counts on one platform", "21.2 built-in"],
  ])("%s %s", (name, _, expected) => {
    const { since, loading } = scanned.symbols.function.get(name);
    expect(loading.map((period) => Object.values(period).join(" ")).join(", ")).toBe(expected);
    expect(since).toBe(loading[0].from);
  });

  test("a file is read past a character in ISO 2022", () => {
    expect(scanned.symbols.function.get("well-draw").since).toBe("20.2");
  });

  test("a name that returns in the series that dropped it has no date", () => {
    expect(scanned.symbols.function.get("well-cover")).toMatchObject({ since: "21.2", mayBeOlder: true });
  });

  test("obsolescence, removal, home, hooks and the unknown", () => {
    const { function: found, variable } = scanned.symbols;
    expect(found.get("gone")).toMatchObject({ obsolete: { since: "21.1", use: "reap" }, removed: "21.2" });
    expect(found.get("reap").source).toBe("src/xfns.c");
    expect(variable.get("dusk-hook")).toMatchObject({ since: "20.2", source: "lisp/subr.el" });
    expect(found.get("shed-old")).toMatchObject({ since: "20.2", removed: "21.2", mayRemain: undefined });
    expect(found.get("shed-use-axe").mayRemain).toBe(true);
    expect(found.has("unheard-of") || found.has("shed--secret")).toBe(false);
  });

  test.each([
    ["shed-new", "is new", "21.2"],
    ["shed-size", "is new beside an older variable", "21.2"],
    ["shed-front-step", "is new beside a macro that stays", "21.2"],
    ["drizzle", "is an alias in C", "20.2"],
    ["lamp-lit-p", "keeps its date when it moves", "20.2"],
    ["runes-type", "counts in leim/", "20.2"],
    ["shed-use-spade", "may have been made by a macro", undefined],
    ["shed-english-hello", "may have been put together from two operands", undefined],
    ["shed-rake", "may have been made by a loop", undefined],
  ])("%s, which no manual defines, %s", (name, _, expected) => {
    const { since, mayBeOlder } = scanned.symbols.function.get(name);
    expect(mayBeOlder ? undefined : since).toBe(expected);
  });

  test("a hook to which another library added may be older than its defvar", () => {
    expect(scanned.symbols.variable.get("lamp-hook").mayBeOlder).toBe(true);
  });

  test("a name that a running Emacs still has may remain", () => {
    const facts = structuredClone(scanned);
    const bound = ["function shed-old", "function shed-open", "variable shed-old", "function unheard-of"];
    expect(doubtRemovals(facts, "21.1", bound)).toEqual([]);
    expect(doubtRemovals(facts, "21.2", bound)).toEqual(["function shed-old"]);
    expect(facts.symbols.function.get("shed-old").mayRemain).toBe(true);
  });

  test("faces are a namespace of their own", () => {
    expect([...scanned.symbols.face].map(([name, { since }]) => [name, since])).toEqual([["shed-wall", "21.2"]]);
  });

  test.each([
    ["shed-open", "20.2 1-2, 21.2 1-3"],
    ["shed-enter", "20.2 1-2, 21.2 1-3"],
    ["cow", "20.2 1, 21.2 2"],
    ["shed-lock", "20.2 0+"],
    ["rain", "20.2 2, 21.2 1-3"],
  ])("%s accepts %s", (name, expected) => {
    const { arities } = scanned.symbols.function.get(name);
    expect(arities.map((period) => `${period.from} ${writeArity(period)}`).join(", ")).toBe(expected);
  });

  test("what is saved loads again, unless its format is another", () => {
    const folder = join(clone, "facts");
    saveFacts(folder, scanned);
    for (const [namespace, symbols] of Object.entries(scanned.symbols)) {
      expect(new Map(loadFacts(folder).tableOf(namespace))).toEqual(symbols);
    }
    expect(loadLibraryDates(folder)).toEqual(scanned.libraries);
    expect(scanned.libraries.get("lisp/pots.el")).toBe("21.1");
    const file = join(folder, "variables.tsv");
    writeFileSync(file, readFileSync(file, "utf8").replace("format\t3", "format\t4"));
    expect(() => loadFacts(folder).tableOf("variable")).toThrow(/variables\.tsv.*format/s);
  });

  test("a missing release, an unknown one and a folder that is no clone are refused", () => {
    expect(() => findReleases([clone], new Map([["21.3", "f".repeat(40)]]))).toThrow("No clone has Emacs 21.3");
    expect(() => findReleases([clone], new Map([["21.9", untagged]]))).toThrow("does not date 21.9");
    expect(() => findReleases([join(clone, "absent")], new Map())).toThrow("Cannot read");
  });
});

test("a library keeps its date when it moves, and lends it to no namesake", () => {
  const dates = dateLibraries([
    { release: "22.1", paths: ["lisp/hoe.el", "lisp/rake.el", "src/sky.c"] },
    { release: "23.1", paths: ["lisp/obsolete/hoe.el", "lisp/rake.el", "lisp/barn/rake.el"] },
  ]);
  expect(Object.fromEntries(dates)).toEqual({
    "lisp/hoe.el": "22.1",
    "lisp/obsolete/hoe.el": "22.1",
    "lisp/rake.el": "22.1",
    "lisp/barn/rake.el": "23.1",
  });
});
