import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { holdsMoreThan } from "../../src/build/output/folder.ts";
import { planSite } from "../../src/plan/plan.ts";
import { storeDownload } from "../../src/sources/cache.ts";
import { PINNED_LIBRARY } from "../../src/sources/catalog.ts";
import { sourceSettings } from "../../src/sources/settings.ts";
import { startGitServer } from "../sources/git-server.ts";
import { FIXTURE_MIRROR, PROJECT, startLispref } from "../support/command.ts";
import { publishTexts } from "../support/publish.ts";
import { scratchFolder } from "../support/scratch.ts";

beforeEach(() => vi.stubEnv("no_proxy", "127.0.0.1"));
afterEach(() => vi.unstubAllEnvs());

/** The fixture mirror, less these paths. */
function mirrorWithout(...paths) {
  const mirror = scratchFolder();
  cpSync(FIXTURE_MIRROR, mirror, { recursive: true });
  for (const path of paths) rmSync(join(mirror, path), { recursive: true });
  return mirror;
}

async function plan(options, env, fallsBack = true) {
  const settings = sourceSettings({ ...process.env, LISPREF_CACHE: scratchFolder(), ...env }, PROJECT);
  const [stages, warnings] = [[], []];
  const progress = { stage: (name) => stages.push(name), warn: (line) => warnings.push(line) };
  const planned = await planSite(options, { settings, progress, fallsBack });
  return { ...planned, stages, warnings, ids: planned.manuals.map(({ entry }) => `${entry.id} ${entry.release}`) };
}

const CHOSEN = { only: ["elisp", "cl", "dash"], editions: ["26", "28", "29"] };

test("serve keeps all that is at hand, and names the rest once", async () => {
  const { ids, missing, warnings } = await plan(CHOSEN, { LISPREF_MIRROR: FIXTURE_MIRROR });
  expect(ids).toEqual(["elisp 30.2", "cl 30.2", "29/elisp 29.4", "26/elisp 26.3"]);
  expect(missing).toEqual({ editions: ["28.2"], manuals: ["dash"], library: false, substitutes: {} });
  expect(warnings).toEqual([
    expect.stringMatching(/^Cannot download dash/),
    expect.stringMatching(/^These could not be downloaded: the reference for Emacs 28\.2; the manual dash\.\n/),
  ]);
});

test("build fails for the want of one older edition", async () => {
  const options = { only: ["elisp"], editions: ["28", "29"] };
  await expect(plan(options, { LISPREF_MIRROR: FIXTURE_MIRROR }, false)).rejects.toThrow("Cannot download emacs-28.2");
});

test("a missing companion does not cost the reference of its release", async () => {
  const LISPREF_MIRROR = mirrorWithout("emacs-30.2/doc/misc/cl.texi");
  const { ids, missing } = await plan({ only: ["elisp", "cl"], editions: ["newest"] }, { LISPREF_MIRROR });
  expect(ids).toEqual(["elisp 30.2"]);
  expect(missing.manuals).toEqual(["cl-lib"]);
});

test("the library is built when only manuals are missing", async () => {
  const LISPREF_CACHE = scratchFolder();
  const lisp = scratchFolder({ "lisp/subr.el": "", "src/fns.c": "" });
  await storeDownload(LISPREF_CACHE, PINNED_LIBRARY.source, ["lisp", "src"], lisp);
  const { library, missing } = await plan({}, { LISPREF_CACHE, LISPREF_MIRROR: scratchFolder() });
  expect(library).toMatchObject({ kind: "tree", release: "30.2" });
  expect(missing).toMatchObject({ library: false, editions: expect.arrayContaining(["30.2", "19.34"]) });
});

test("the newest reference is asked for first, and the library before the older editions", async () => {
  const server = await startGitServer(scratchFolder());
  onTestFinished(server.close);
  const env = { LISPREF_UPSTREAM: server.url, LISPREF_MIRROR: scratchFolder() };
  const { stages } = await plan({ editions: ["19", "29"] }, env);
  expect(stages.flatMap((line) => /^Downloading (.*) from .*(, .*)/.exec(line)?.slice(1).join("") ?? [])).toEqual([
    "emacs-30.2, 1 of 5",
    "dash-2.20.0, 2 of 5",
    "emacs-30.2 (the library), 3 of 5",
    "emacs-29.4, 4 of 5",
    "emacs-19.34, 5 of 5",
  ]);
});

describe("the site in the output folder holds more than one that lacks sources", () => {
  const partial = (ids, substitutes = {}) => ({
    manuals: ids.map((id) => ({ entry: { id } })),
    library: ids.includes("library") ? {} : undefined,
    missing: { substitutes },
  });
  const FILES = { "index.html": "", "assets/a.js": "", "elisp/symbols.json": "", "29/elisp/symbols.json": "" };

  test.each([
    [false, "the same volumes", FILES, partial(["elisp", "29/elisp"])],
    [false, "fewer", FILES, partial(["elisp", "cl", "29/elisp"])],
    [true, "another edition", FILES, partial(["elisp", "28/elisp"])],
    [true, "an author's manual", { "loom/symbols.json": "" }, partial(["elisp"])],
    [true, "the library", { "library/symbols.json": "" }, partial(["elisp"])],
    [true, "the examples", { "examples/index.html": "" }, partial(["elisp"])],
    [true, "what is now only stood in for", { "elisp/symbols.json": "" }, partial(["elisp"], { elisp: "29.4" })],
  ])("%s, if it has %s", (expected, _, files, planned) => {
    const out = scratchFolder();
    publishTexts(files, out);
    mkdirSync(join(out, "mine"));
    writeFileSync(join(out, "mine/symbols.json"), "The user's own, which stays in any case.");
    expect(holdsMoreThan(out, planned)).toBe(expected);
  });

  test("if its substitute is newer", () => {
    const out = scratchFolder();
    publishTexts({ "elisp/symbols.json": "" }, out, { substitutes: { elisp: "28.2" } });
    const holdsMore = (release) => holdsMoreThan(out, partial(["elisp"], release ? { elisp: release } : {}));
    expect(["26.3", "28.2", "29.4", undefined].map(holdsMore)).toEqual([true, false, false, false]);
  });
});

test("serve puts an older edition in a missing reference's place, adds what comes later, and never takes it away", async () => {
  const [out, LISPREF_CACHE] = [scratchFolder(), scratchFolder()];
  async function serve(LISPREF_MIRROR) {
    const words = ["serve", "--port", "0", "--out", out, "--only", "elisp", "--editions", "26,28,29"];
    const server = startLispref(words, { env: { LISPREF_MIRROR, LISPREF_CACHE } });
    try {
      const [url] = await server.printed(/(?<=Serving at )\S+/);
      const statusOf = async (path) => (await fetch(url + path)).status;
      const statuses = await Promise.all(["elisp", "29/elisp", "26/elisp"].map((id) => statusOf(`${id}/index.html`)));
      return { statuses, home: await (await fetch(url)).text(), stderr: server.output.stderr };
    } finally {
      server.child.kill();
      await server.finished;
    }
  }
  const homeInOut = () => readFileSync(join(out, "index.html"), "utf8");

  const withoutNewest = mirrorWithout("emacs-30.2");
  const first = await serve(withoutNewest);
  expect(first.statuses).toEqual([200, 404, 200]);
  for (const said of [first.home, first.stderr]) {
    expect(said).toContain("could not be downloaded: the reference for Emacs 30.2 and 28.2.");
    expect(said).toContain("The reference here is that of Emacs 29.4.");
  }

  const second = await serve(FIXTURE_MIRROR);
  expect(second.statuses).toEqual([200, 200, 200]);
  expect(homeInOut()).toContain("could not be downloaded: the reference for Emacs 28.2.");

  const third = await serve(withoutNewest);
  expect(third).toMatchObject({ home: first.home, stderr: expect.stringContaining("is left as it is") });
  expect(homeInOut()).toBe(second.home);
});
