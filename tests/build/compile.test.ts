import { readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { codeDigests } from "../../src/build/code-digest.ts";
import { compile as compileSite } from "../../src/build/compile.ts";
import { Pool } from "../../src/build/pool.ts";
import { Worker } from "../../src/build/worker.ts";
import { pathsBelow } from "../../src/folder.ts";
import { loadManual } from "../../src/manual/load.ts";
import { CONTENT_FOLDER, parseBody } from "../../src/outputs/body.ts";
import { planSite } from "../../src/plan/plan.ts";
import { contentsOf, scratchFolder } from "../support/scratch.ts";
import { CHOICE, RandomMirror, randomEdits } from "./random-mirror.ts";

vi.mock("../../src/build/code-digest.ts");
vi.mock("../../src/manual/load.ts", { spy: true });

function workerInThisProcess(onStart) {
  const worker = new Worker(onStart);
  return { call: (method, argument) => worker[method](argument), close: async () => {} };
}

const quiet = { stage() {}, warn() {} };

async function planOf(options, mirror = undefined) {
  const settings = { mirror, cache: scratchFolder(), upstream: process.env.LISPREF_UPSTREAM };
  return planSite(options, { settings, progress: quiet, fallsBack: false });
}

async function planOfMirror({ folder, site, flags }) {
  const plan = await planOf({ ...CHOICE, site }, folder);
  return { ...plan, manuals: plan.manuals.map(({ entry, root }) => ({ root, entry: { ...entry, flags } })) };
}

/** All that a run gives to Astro, and the stages that it had to go through. */
async function compile(plan, root = scratchFolder(), code = "one", workers = 2) {
  vi.mocked(codeDigests).mockReturnValue({ compiler: code });
  const stages = [];
  const pool = new Pool({ size: workers, startWorker: workerInThisProcess });
  const progress = { stage: (stage) => stages.push(stage), warn() {} };
  const compiling = compileSite(plan, root, pool, progress);
  const { pages, manuals, warnings, finished } = await compiling;
  await finished;
  const stored = Object.entries(contentsOf(join(root, CONTENT_FOLDER))).filter(([name]) => !name.startsWith("units/"));
  return { result: { pages, manuals, warnings, stored: Object.fromEntries(stored) }, stages };
}

test("one worker gives the bytes that several give, and no manual is parsed twice", async () => {
  const plan = await planOfMirror(new RandomMirror(scratchFolder()));
  const results = [];
  for (const workers of [1, 2, 5]) {
    vi.mocked(loadManual).mockClear();
    results.push((await compile({ ...plan, formats: ["page", "markdown"] }, scratchFolder(), "one", workers)).result);
    const parsed = vi.mocked(loadManual).mock.calls.map(([{ id }]) => id);
    expect(parsed.sort()).toEqual(plan.manuals.map(({ entry }) => entry.id).sort());
  }
  expect(results[1]).toEqual(results[0]);
  expect(results[2]).toEqual(results[0]);
});

test.each([1, 2, 3, 4, 5, 6])("after each random edit of seed %i, a warm run equals a cold one", async (seed) => {
  const mirror = new RandomMirror(scratchFolder());
  const root = scratchFolder();
  let { result: last } = await compile(await planOfMirror(mirror), root);
  for (const edit of randomEdits(seed)) {
    mirror.apply(edit);
    const plan = await planOfMirror(mirror);
    const { result: warm } = await compile(plan, root);
    expect(warm, JSON.stringify(edit)).toEqual((await compile(plan)).result);
    expect(warm, JSON.stringify(edit)).not.toEqual(last);
    last = warm;
  }
});

/** The files of the content folder that `change` and a second run write. */
async function rewrittenAfter(change) {
  const mirror = new RandomMirror(scratchFolder());
  const root = scratchFolder();
  const content = join(root, CONTENT_FOLDER);
  const times = () => new Map(pathsBelow(content).map((name) => [name, statSync(join(content, name)).mtimeMs]));
  await compile(await planOfMirror(mirror), root);
  const before = times();
  change(mirror);
  await compile(await planOfMirror(mirror), root);
  return [...times()].flatMap(([name, time]) => (before.get(name) === time ? [] : decodeURIComponent(name)));
}

test("with nothing changed, nothing is written", async () => {
  expect(await rewrittenAfter(() => {})).toEqual([]);
});

test("an edit to a node's text writes the pages that show it, and converts no other manual", async () => {
  const written = await rewrittenAfter(({ folder }) => {
    const file = join(folder, "emacs-30.2/doc/lispref/Ponds.texi");
    writeFileSync(file, readFileSync(file, "utf8").replace("Bring a", "Borrow a"));
  });
  expect(written.filter((name) => name.startsWith("pages/"))).toEqual([
    "pages/elisp/Ponds-1.html",
    "pages/elisp/history/Ponds-1.html",
    "pages/elisp/whats-new/30.html",
  ]);
  expect(written.filter((name) => /^units\/(nodes|changes|history|what|news)/.test(name)).sort()).toEqual([
    "units/changes-in-elisp",
    "units/history-of-Ponds.html",
    "units/nodes-of-elisp",
    "units/what-is-new-in-elisp",
  ]);
});

test("each entry names a body that holds its props and its HTML", async () => {
  const root = scratchFolder();
  const { result } = await compile(await planOfMirror(new RandomMirror(scratchFolder())), root);
  const entry = result.pages.find(({ id }) => id === "29/elisp/Beds-2.html");
  expect(entry.data).toEqual({
    layout: "ManualPage",
    title: "Beds, Part 2",
    manual: "29/elisp",
    isListed: false,
    body: "content/compiled/pages/29/elisp/Beds-2.html",
  });
  const { props, html } = parseBody(readFileSync(join(root, entry.data.body), "utf8"));
  expect(props.node.previous).toEqual({ file: "Beds-1.html", title: "Beds, Part 1" });
  expect(html).toMatch(/^<h1.*Bring a spade\./s);
});

test.each([
  ["emptied", (file) => truncateSync(file)],
  ["cut short", (file) => truncateSync(file, statSync(file).size >> 1)],
  [
    "changed in its last byte",
    (file) =>
      writeFileSync(
        file,
        readFileSync(file).map((byte, at, all) => (at === all.length - 1 ? byte ^ 1 : byte)),
      ),
  ],
  ["removed", (file) => rmSync(file)],
])("whatever part of the content is %s is made again", async (_, damage) => {
  const plan = await planOfMirror(new RandomMirror(scratchFolder()));
  const root = scratchFolder();
  const { result: whole } = await compile(plan, root);
  for (const part of ["units", "pages", "files"]) {
    const folder = join(root, CONTENT_FOLDER, part);
    for (const name of pathsBelow(folder)) damage(join(folder, name));
    expect((await compile(plan, root)).result).toEqual(whole);
  }
});

test("what another version of the code compiled is not used", async () => {
  const plan = await planOfMirror(new RandomMirror(scratchFolder()));
  const root = scratchFolder();
  await compile(plan, root);
  expect((await compile(plan, root)).stages).not.toContain("Converting the nodes");
  expect((await compile(plan, root, "two")).stages).toContain("Converting the nodes");
});

test("a new file that hides an included one is read in its place", async () => {
  const source = scratchFolder({
    "own/mine.texi": "@node Top\n@top Mine\n@include sub/part.texi\n",
    "own/sub/other": "",
    "far/sub/part.texi": "From afar.\n",
  });
  const plan = await planOf({ from: [join(source, "own/mine.texi")], includeFolders: [join(source, "far")] });
  const root = scratchFolder();
  const top = async () => (await compile(plan, root)).result.stored["pages/mine/index.html"];
  expect(await top()).toContain("From afar.");
  writeFileSync(join(source, "own/sub/part.texi"), "From nearby.\n");
  expect(await top()).toContain("From nearby.");
});

test("the library's pages are made again for a new definition in a manual, but not for new text", async () => {
  const manualWith = (text) => `@node Top\n@top Beds\n${text}\n`;
  const folder = scratchFolder({
    "beds.texi": manualWith("Old text."),
    "beds.el": '(defun beds-dig ()\n  "Dig.")\n(provide \'beds)\n',
  });
  const root = scratchFolder();
  const after = async (text) => {
    writeFileSync(join(folder, "beds.texi"), manualWith(text));
    return compile(await planOf({ from: [join(folder, "beds.texi"), join(folder, "beds.el")] }), root);
  };
  await after("Old text.");
  expect((await after("New text.")).stages).not.toContain("Converting the docstrings");
  const { result } = await after("@defun beds-dig\nDig.\n@end defun");
  expect(result.stored["pages/library/beds.html"]).toContain('href="../beds/index.html#index-beds_002ddig"');
});
