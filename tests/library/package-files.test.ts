import { execFileSync } from "node:child_process";
import { existsSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { describeChoice, listPackages } from "../../src/library/package/package.ts";
import { lispref } from "../support/command.ts";
import { contentsOf, scratchFolder } from "../support/scratch.ts";
import { folderWith, load, loadPackage } from "./load-sources.ts";

const git = (cwd, ...words) => execFileSync("git", words, { cwd, stdio: "pipe" });
const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));
const headed = (version, url = "") => `;; Version: ${version}\n${url && `;; URL: ${url}\n`}(provide 'it)`;
const list = (...paths) => listPackages(paths, { report() {}, onLookup() {} });
const takenFrom = (...paths) => list(...paths).flatMap(({ files }) => files.map((file) => file.path));

function checkoutWith(files) {
  const folder = folderWith(files);
  git(folder, "init");
  return folder;
}

test("a package has its main file first, and no tests or metadata", () => {
  const library = loadPackage({
    "a-kiln.el": "(defvar a 1)",
    "kiln.el": ";;; kiln.el --- fire pots\n;; Version: 1.2\n(require 'a-kiln)",
    "kiln-test.el": "(defun kiln-test-run ()) (provide 'kiln-test)",
    "kiln-tests.el": "(defvar no 1)\n(ert-deftest a ())",
    "test/helper.el": "(defvar no 1)",
    "kiln-autoloads.el": "(defvar no 1)",
    ".dir-locals.el": "(defvar no 1)",
  });
  expect(library).toMatchObject({ packageName: "kiln", release: "1.2", names: ["a", "kiln-test-run"] });
  expect(library.files.map(({ name }) => name)).toEqual(["kiln", "a-kiln", "kiln-test"]);
});

test("a folder without Lisp of its own is refused, with what was left out", () => {
  expect(() => loadPackage(empty("kiln.elc", "test/a.el"))).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(/no \.el files/),
      hint: expect.stringMatching(/tests: test/),
    }),
  );
});

test("a package may have its version only in its descriptor", () => {
  expect(loadPackage({ "kiln.el": "", "kiln-pkg.el": '(define-package "kiln" "3.1")' }).release).toBe("3.1");
});

describe("what git ignores is left out", () => {
  const FILES = {
    ...empty("kiln.el", "my token.el", "lisp/glaze.el", "lisp/scratch.el", "lisp/my-keeper.el", "out/a.el"),
    ".gitignore": "my*.el\n!my-keeper.el\n/out/\n",
    "lisp/.gitignore": "scratch.el\n",
  };
  const OWN = ["kiln.el", "lisp/glaze.el", "lisp/my-keeper.el"];

  test.each([
    ["in a checkout", checkoutWith],
    ["in a copy without its repository", folderWith],
  ])("%s", (_, make) => expect(takenFrom(make(FILES))).toEqual(OWN));

  test("by the rules above the folder that is named", () => {
    const folder = checkoutWith({ ...FILES, "lisp/my-token.el": "" });
    expect(takenFrom(path.join(folder, "lisp"))).toEqual(["glaze.el", "my-keeper.el"]);
  });

  test("by the repository's and the user's private rules", () => {
    const folder = checkoutWith(empty("kiln.el", "one.el", "two.el"));
    writeFileSync(path.join(folder, ".git/info/exclude"), "one.el");
    vi.stubEnv("XDG_CONFIG_HOME", scratchFolder({ "git/ignore": "two.el" }));
    expect(takenFrom(folder)).toEqual(["kiln.el"]);
    vi.unstubAllEnvs();
  });

  test("unless git tracks it, or it is named", () => {
    const folder = checkoutWith(FILES);
    git(folder, "add", "--force", "out/a.el");
    const packages = list(folder, path.join(folder, "lisp/scratch.el"));
    expect(packages.flatMap(({ files }) => files.map((file) => file.path))).toEqual([...OWN, "out/a.el", "scratch.el"]);
    expect(packages[0].leftOut).toEqual([{ file: path.join(folder, "my token.el"), reason: "ignored by git" }]);
  });

  test("but a folder that is ignored whole and then named keeps to its own rules", () => {
    const files = {
      ".gitignore": "elpa",
      ...empty("elpa/kiln/kiln.el", "elpa/kiln/key.el"),
      "elpa/kiln/.gitignore": "key.el",
    };
    expect(takenFrom(path.join(checkoutWith(files), "elpa/kiln"))).toEqual(["kiln.el"]);
  });

  test("and the repository's settings run no program", () => {
    const folder = checkoutWith(FILES);
    git(folder, "add", "kiln.el");
    git(folder, "config", "core.fsmonitor", "touch ran #");
    expect(takenFrom(folder)).toEqual(OWN);
    expect(existsSync(path.join(folder, "ran"))).toBe(false);
  });

  test("also in a copy that has lost its repository", () => {
    expect(takenFrom(folderWith({ ...FILES, ".git": "gitdir: nowhere" }))).toEqual(takenFrom(checkoutWith(FILES)));
  });

  test("and where git cannot tell, nothing is taken", () => {
    const folder = checkoutWith(FILES);
    writeFileSync(path.join(folder, ".git/index"), "damaged");
    expect(() => takenFrom(folder)).toThrow(/git cannot tell/);
  });
});

test(".elpaignore has tar's patterns, and counts from the top of the checkout", () => {
  const folder = checkoutWith({
    ...empty("lisp/kiln.el", "lisp/tools/a.el", "lisp/toolset.el", "lisp/a-dev.el", "lisp/b1.el", "lisp/x/y/old.el"),
    ".elpaignore": "# Not shipped.\r\ntools/\r\n*-dev.el\r\nb[0-9].el\r\n./lisp/x*.el\r\n",
  });
  expect(takenFrom(path.join(folder, "lisp"))).toEqual(["kiln.el", "toolset.el"]);
  expect(takenFrom(path.join(folder, "lisp/tools"))).toEqual(["a.el"]);
});

test("no link is followed, but one that is named is", () => {
  const outside = folderWith({ "init.el": "(defvar secret 1)" });
  const folder = folderWith({ "kiln.el": "(defvar own 1)", ".private/key.el": "(defvar hidden 1)" });
  const links = {
    loop: folder,
    out: outside,
    "init.el": `${outside}/init.el`,
    "a.el": ".private/key.el",
    "b.el": "b.el",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, path.join(folder, name));
  expect(load({ kind: "package", paths: [folder] })).toMatchObject({ names: ["own"], faults: [] });
  expect(describeChoice(list(folder)[0])).toContain("as a link: a.el, b.el, init.el, loop/, out/\n");
  expect(load({ kind: "package", paths: [path.join(folder, "init.el")] }).names).toEqual(["secret"]);
});

test("tests that are named are taken", () => {
  const folder = folderWith({ "kiln.el": "(defvar a 1)", "kiln-tests.el": "(defvar b 1)\n(ert-deftest a ())" });
  const paths = ["kiln.el", "kiln-tests.el"].map((name) => path.join(folder, name));
  expect(load({ kind: "package", paths }).names).toEqual(["a", "b"]);
});

test("other packages are left out, and the repository's own are not", () => {
  const home = "https://git.example/kiln";
  const folder = folderWith({
    "kiln.el": headed("1.0", home),
    "glaze.el": headed("1.0", `${home}.git`),
    "extensions/kiln-cone.el": headed("0.2"),
    "lib/helpers.el": "",
    "clay.el": headed("4.0", "https://git.example/clay"),
    "lib/sand.el": headed("9.9"),
    ...empty(
      "lib/sand-fine.el",
      "elpa/ash-1.0/ash.el",
      "mud/.git",
      "mud/mud.el",
      "ink-2.1/ink.el",
      "ink-2.1/ink-pkg.el",
    ),
  });
  expect(takenFrom(folder)).toEqual(["extensions/kiln-cone.el", "glaze.el", "kiln.el", "lib/helpers.el"]);
});

test.each([
  ["emacs-kiln", { "kiln.el": "", "ht.el": headed("9") }],
  ["kiln.el", { "kiln.el": "", "ht.el": headed("9") }],
  ["checkout", { "kiln.el": "", "lib/ht.el": headed("9") }],
  ["checkout", { "kiln.el": headed("1"), "other/ht.el": headed("9") }],
  ["checkout", { "lisp/kiln.el": headed("1"), "do.el": "" }],
  ["checkout", { "kiln.el": headed("1"), "kiln-cone.el": "", "ht.el": headed("9") }],
])("the package in %s is named after its own main file (%#)", (name, files) => {
  expect(list(folderWith(files, name))[0].name).toBe("kiln");
});

test("a build says what it took and left out, and drops a file once git ignores it", async () => {
  const cwd = checkoutWith({ "kiln.el": '(defun kiln-fire () "Fire.")', "mine.el": '(defvar key "k3y" "A key.")' });
  const build = () => lispref(["build", "--from", "."], { cwd, env: { LISPREF_CACHE: path.join(cwd, ".cache") } });
  const isPublished = () => Object.values(contentsOf(path.join(cwd, "dist"))).some((text) => text.includes("k3y"));
  expect((await build()).stdout).toContain("Taking 2 Lisp files");
  expect(isPublished()).toBe(true);
  writeFileSync(path.join(cwd, ".git/info/exclude"), "mine.el");
  expect((await build()).stdout).toMatch(/Taking 1 Lisp file from .*\n {2}Left out, as ignored by git: mine\.el\n/);
  expect(isPublished()).toBe(false);
});
