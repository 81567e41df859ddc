import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { planSite } from "../../src/plan/plan.ts";
import { storeDownload } from "../../src/sources/cache.ts";
import { PINNED_LIBRARY } from "../../src/sources/catalog.ts";
import { FIXTURE_MIRROR } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";

afterEach(() => vi.unstubAllEnvs());

const LISP = { "lisp/subr.el": "", "src/fns.c": "" };
const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

/** `lispref serve` falls back, and `lispref build` does not. Nothing can be downloaded. */
async function plan(options, { mirror = FIXTURE_MIRROR, cache = scratchFolder(), fallsBack = false } = {}) {
  const warnings = [];
  const stages = [];
  const settings = {
    mirror,
    cache,
    upstream: process.env.LISPREF_UPSTREAM,
    stallMilliseconds: 15_000,
    retryMilliseconds: 1,
  };
  const progress = { stage: (name) => stages.push(name), warn: (line) => warnings.push(line) };
  const { library, manuals } = await planSite(options, { settings, progress, fallsBack });
  return { library, warnings, stages, ids: manuals.map(({ entry }) => entry.id) };
}

/** Puts an Emacs on the search path that is installed as on Debian, by way of a link. Returns its root. */
function installEmacs(lisp = ["subr.el.gz", "subr.elc"]): string {
  const prefix = scratchFolder({
    "usr/bin/emacs-nox": "",
    "usr/share/emacs/28.2/etc/DOC": "",
    ...Object.fromEntries(lisp.map((name) => [`usr/share/emacs/28.2/lisp/${name}`, ""])),
    "usr/share/emacs/site-lisp/other.el": "",
  });
  mkdirSync(join(prefix, "bin"));
  symlinkSync(join(prefix, "usr/bin/emacs-nox"), join(prefix, "bin/emacs"));
  vi.stubEnv("PATH", `${join(prefix, "bin")}:${process.env.PATH}`);
  return join(prefix, "usr/share/emacs/28.2");
}

const WITH_CL = { only: ["cl", "library"] };

test("the pinned release's Lisp is taken from the mirror, with its commit", async () => {
  const mirror = scratchFolder(within("emacs-30.2", LISP));
  expect(await plan({ only: ["library"] }, { mirror })).toMatchObject({
    library: { kind: "tree", root: join(mirror, "emacs-30.2"), release: "30.2", commit: PINNED_LIBRARY.source.commit },
    ids: [],
    warnings: [],
  });
});

test.each([{ only: ["cl"] }, { ...WITH_CL, library: "none" }])(
  "%j leaves the library out, and says nothing",
  async (options) => {
    expect(await plan(options)).toMatchObject({ library: undefined, ids: ["cl"], warnings: [] });
  },
);

test("a mirror without lisp/ costs a build one line, and no download", async () => {
  installEmacs();
  const { library, warnings, stages } = await plan({ ...WITH_CL, strict: true });
  expect(library).toBeUndefined();
  expect(warnings).toEqual([expect.stringMatching(/^Leaving out the library: .*has no lisp\/.*--library DIR\.$/)]);
  expect(stages).toEqual(["Getting the sources"]);
  await expect(plan({ only: ["library"] })).rejects.toThrow(/no library to build: .*has no lisp/);
});

test("Lisp that was downloaded earlier makes up for such a mirror", async () => {
  const cache = scratchFolder();
  await storeDownload(cache, PINNED_LIBRARY.source, ["lisp", "src"], scratchFolder(LISP));
  expect((await plan(WITH_CL, { cache })).library.root).toContain(join(cache, "sources"));
});

test("without the release in a mirror, a failed download fails a build", async () => {
  await expect(plan({ only: ["guide", "library"] }, { mirror: scratchFolder() })).rejects.toMatchObject({
    message: expect.stringContaining("Cannot download emacs-30.2"),
    hint: expect.stringContaining("--library none"),
  });
});

test.each([
  ["a mirror without lisp/", () => FIXTURE_MIRROR, WITH_CL],
  ["a failed download of the library", scratchFolder, { only: ["guide", "library"] }],
  ["a failed download of the manuals", scratchFolder, {}],
])("after %s, serve takes the installed Emacs", async (_, mirror, options) => {
  const root = installEmacs();
  const { library, warnings } = await plan(options, { mirror: mirror(), fallsBack: true });
  expect(library).toEqual({ kind: "installed", root, release: "28.2" });
  expect(warnings).toContainEqual(expect.stringContaining(`Taking the library from ${root}`));
});

test("with no Emacs installed, serve goes on without the library", async () => {
  vi.stubEnv("PATH", scratchFolder());
  expect(await plan(WITH_CL, { fallsBack: true })).toMatchObject({ library: undefined, ids: ["cl"] });
});

test("--emacs takes that tree's Lisp, which upstream may not have", async () => {
  const emacs = scratchFolder({ ...LISP, "configure.ac": "AC_INIT([GNU Emacs], [31.0.50])" });
  cpSync(join(FIXTURE_MIRROR, "emacs-30.2"), emacs, { recursive: true });
  expect((await plan({ ...WITH_CL, emacs })).library).toEqual({ kind: "tree", root: emacs, release: "31.0.50" });
});

test.each(["", "/lisp", "/.."])("--library finds an installed Emacs from its folder%s", async (suffix) => {
  const root = installEmacs();
  const { library } = await plan({ only: ["guide"], library: root + suffix });
  expect(library).toEqual({ kind: "installed", root, release: "28.2" });
});

test.each([
  [{ "configure.ac": "AC_INIT(GNU Emacs, 29.4)" }, "29.4"],
  [{ "etc/NEWS": "* Installation Changes in Emacs 27.2\n* Changes in Emacs 27.1\n" }, "27.2"],
  [{}, undefined],
])("--library reads a tree's release from %j", async (files, release) => {
  const root = scratchFolder({ ...LISP, ...files });
  expect((await plan({ only: ["guide"], library: root })).library).toEqual({ kind: "tree", root, release });
});

test("--from tells a package's Lisp from its manual", async () => {
  const folder = scratchFolder({ "a.el": "", "lisp/b.el": "", "garden.texi": "@node Top\n@top Garden\n" });
  const from = ["a.el", "garden.texi", "lisp"].map((name) => join(folder, name));
  expect(await plan({ from })).toMatchObject({
    library: { kind: "package", paths: [from[0], from[2]] },
    ids: ["garden"],
  });
  expect((await plan({ from: [from[1]] })).library).toBeUndefined();
});

test("a library that cannot be had as named says why", async () => {
  const folder = scratchFolder({ "a.el": "", "library.texi": "@node Top\n@top Shelves\n" });
  const at = (name) => join(folder, name);
  for (const [options, message] of [
    [{ library: at("absent") }, "there is no folder"],
    [{ library: folder }, "has no lisp/ with .el files"],
    [{ library: installEmacs(["subr.elc", "simple.elc", "files.elc", "loaddefs.el"]) }, "has only compiled Lisp"],
    [{ from: [at("absent.el")] }, "there is no file"],
    [{ from: [at("a.el")], library: "none" }, "does not go with a package"],
    [{ from: [at("a.el"), at("library.texi")] }, "where the library is"],
  ]) {
    await expect(plan(options)).rejects.toThrow(message);
  }
});
