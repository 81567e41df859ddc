import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ownManuals } from "../../src/plan/own-manuals.ts";
import { FIXTURE_MIRROR, lispref, runLispref } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";

const manual = (body: string, name = "mine") =>
  `@setfilename ${name}.info\n@settitle My Manual\n@node Top\n@top Mine\n${body}\n`;

test("--from builds just those manuals, with -I and -D, from paths with spaces and accents", async () => {
  const cwd = scratchFolder({
    "mön dossier/first.texi": manual("Version @value{VERSION}.\n@include part.texi"),
    "shared parts/part.texi":
      "@node Use\n@chapter Use\n@defun mine-run arg\nRuns.  @xref{Top,,, other}.\n@end defun\n@node symbols\n@chapter Of symbols\n",
    "other.texi": "@node Top\n@top Other\nCalls @code{mine-run}.\n",
  });
  const flags = [
    "--from",
    "mön dossier/first.texi",
    "--from",
    "other.texi",
    "-I",
    "shared parts",
    "-D",
    "VERSION 1.2 beta",
  ];
  await lispref(["build", ...flags, "--strict", "--out", "ma sortie é"], {
    cwd,
    env: { LISPREF_CACHE: join(cwd, "mon cachë") },
  });
  const read = (file) => readFileSync(join(cwd, "ma sortie é", file), "utf8");
  expect(read("mine/index.html")).toContain("Version 1.2 beta.");
  expect(read("mine/Use.html")).toContain('href="../other/index.html"');
  expect(read("other/index.html")).toContain('href="../mine/Use.html#index-mine_002drun"');
  expect(JSON.parse(read("mine/symbols.json")).symbols).toEqual([
    { name: "mine-run", kind: "Function", arguments: "arg", summary: "Runs.", url: "Use.html#index-mine_002drun" },
  ]);
  expect(read("mine/symbols.html")).toContain("Of symbols");
  expect(read("mine/all_symbols.html")).toContain("mine-run");
  const site = readdirSync(join(cwd, "ma sortie é"));
  expect(site).toEqual(expect.arrayContaining(["search.html", "pagefind", "offline.html"]));
  expect(site).not.toContain("guide");
});

test.each([
  ["../../up", "up"],
  ["..", "manual"],
  ["assets", "assets-manual"],
  ["index.html", "index.html-manual"],
  ["Größe <b>", "Grosse-b"],
])("the Info name %s becomes the folder %s", (name, folder) => {
  const file = join(scratchFolder({ "a.texi": manual("", name) }), "a.texi");
  expect(ownManuals([file], { includeFolders: [], flags: {} })[0].id).toBe(folder);
});

test("two manuals of one name are refused", () => {
  const folder = scratchFolder({ "a.texi": manual(""), "b.texi": manual("", "Mine") });
  const files = ["a.texi", "b.texi"].map((file) => join(folder, file));
  expect(() => ownManuals(files, { includeFolders: [], flags: {} })).toThrow(/would both be at mine\//);
});

test("--emacs takes a checkout as the newest edition, and 30 moves to 30/", async () => {
  const reference = readFileSync(join(FIXTURE_MIRROR, "emacs-30.2/doc/lispref/elisp.texi"), "utf8");
  const cwd = scratchFolder({
    "emacs/configure.ac": "dnl Made up.\nAC_INIT([GNU Emacs], [31.0.50], [bugs])\n",
    "emacs/doc/emacs/docstyle.texi": "",
    "emacs/doc/lispref/elisp.texi": reference.replace("the number after", "the successor of"),
  });
  await lispref(["build", "--emacs", "emacs", "--only", "elisp", "--editions", "30"], { cwd });
  const read = (file) => readFileSync(join(cwd, "dist", file), "utf8");
  expect(read("elisp/index.html")).toContain("describes Emacs 31.0.50");
  expect(read("30/elisp/Numbers.html")).toContain("This is an old edition, for Emacs 30.2");
  expect(read("elisp/history/Numbers.html")).toMatch(/data-release="31".*<ins>successor/s);
});

describe("check", () => {
  const check = (text, ...flags) =>
    runLispref(["check", "mine.texi", ...flags], { cwd: scratchFolder({ "mine.texi": text }) });

  test("prints nothing for a sound manual", async () => {
    expect(await check(manual("Text."))).toEqual({ code: 0, stdout: "", stderr: "" });
  });

  test("prints only the diagnostics, and exits 1 on errors", async () => {
    const { code, stdout, stderr } = await check(manual("@cod{x}\n\n@xref{Nowhere}."));
    expect({ code, stderr }).toEqual({ code: 1, stderr: "" });
    expect(stdout).toMatch(
      /^mine\.texi:5: unknown command @cod\. Did you mean @code\?.*\nmine\.texi:7: there is no node “Nowhere”.*\n$/,
    );
  });

  test("a warning fails only with --strict", async () => {
    const text = manual("@image{absent}");
    expect(await check(text)).toMatchObject({ code: 0, stdout: expect.stringMatching(/^mine\.texi:5: warning: /) });
    expect((await check(text, "--strict")).code).toBe(1);
  });

  test("each file is checked, whatever is wrong with another", async () => {
    const cwd = scratchFolder({ "a.texi": "", "b.texi": manual("@cod{x}"), "c.texi": manual("@emp{x}") });
    const { stdout } = await runLispref(["check", "a.texi", "b.texi", "c.texi"], { cwd });
    expect(stdout.match(/^\S+/gm)).toEqual(["a.texi:1:", "b.texi:5:", "c.texi:5:"]);
  });

  test("a fault that stops the reading has the same form", async () => {
    expect(await check(manual("@include mine.texi"))).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^mine\.texi:5: include cycle[^\n]*\n$/),
    });
  });
});

test.each([
  ["@example\nnever closed", [], /mine\.texi:5: @example is never closed/],
  ["@node Top", [], /mine\.texi:5: duplicate node “Top”/],
  ["@cod{x}", ["--strict"], /mine\.texi:5: unknown command.*--strict/s],
])("a build of %j with %j fails, and makes no output", async (body, flags, message) => {
  const cwd = scratchFolder({ "mine.texi": manual(body) });
  const { code, stderr } = await runLispref(["build", "--from", "mine.texi", ...flags], { cwd });
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringMatching(message) });
  expect(existsSync(join(cwd, "dist"))).toBe(false);
});
