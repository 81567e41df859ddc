import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MOST_SITES, withAstroRoot } from "../../src/astro/root.ts";
import { keepNewest } from "../../src/build/cache.ts";
import { Folder, pathsBelow } from "../../src/folder.ts";
import { PACKS_FOLDER } from "../../src/offline/format.ts";
import { CONTENT_FOLDER } from "../../src/outputs/body.ts";
import { lispref } from "../support/command.ts";
import { contentsOf, scratchFolder } from "../support/scratch.ts";
import { CHOICE, RandomMirror, randomEdits } from "./random-mirror.ts";

/** Builds into `folder`, with the cache that the last build there left. */
async function build({ folder: mirror, site }, folder = scratchFolder()) {
  const flags = ["--only", CHOICE.only.join(), "--editions", CHOICE.editions.join(), ...(site ? ["--site", site] : [])];
  const env = { LISPREF_MIRROR: mirror, LISPREF_CACHE: join(folder, "cache") };
  const { stdout, stderr } = await lispref(["build", ...flags], { env, cwd: folder });
  return { site: contentsOf(join(folder, "dist")), stderr, rendered: Number(/Rendering (\d+)/.exec(stdout)?.[1]) };
}

test("after each kind of edit, a warm build equals a cold one, byte for byte", async () => {
  const mirror = new RandomMirror(scratchFolder());
  const folder = scratchFolder();
  await build(mirror, folder);
  const kinds = ["a node renamed", "a definition moved", "a macro changed", "a file removed", "a flag changed"];
  for (const edit of randomEdits(7, kinds)) {
    mirror.apply(edit);
    const [warm, cold] = await Promise.all([build(mirror, folder), build(mirror)]);
    expect(warm.site, JSON.stringify(edit)).toEqual(cold.site);
    expect(warm.stderr).toBe(cold.stderr);
    if (edit.kind !== "a flag changed") expect(warm.rendered, JSON.stringify(edit)).toBeLessThan(cold.rendered);
  }
});

test("a damaged cache or output is made whole again", async () => {
  const mirror = new RandomMirror(scratchFolder());
  const folder = scratchFolder();
  const { site } = await build(mirror, folder);

  rmSync(join(folder, "dist/elisp/Beds.html"));
  rmSync(join(folder, "dist/cl/symbols.json"));
  // Search, the offline page and the 404 page are always rendered.
  expect(await build(mirror, folder)).toMatchObject({ site, rendered: 4 });
  expect(contentsOf(join(folder, "dist"))).toEqual(site);

  for (const name of pathsBelow(join(folder, "cache"))) {
    writeFileSync(join(folder, "cache", name), readFileSync(join(folder, "cache", name)).reverse());
  }
  expect((await build(mirror, folder)).site).toEqual(site);
});

test("a warm build takes over the packs whose files have not changed, and makes one that is missing", async () => {
  const mirror = new RandomMirror(scratchFolder());
  const folder = scratchFolder();
  const { site } = await build(mirror, folder);
  const packs = join(folder, "dist", PACKS_FOLDER);
  const [removed, ...intact] = readdirSync(packs);
  const writtenAt = () => intact.map((name) => statSync(join(packs, name)).mtimeMs);
  const before = writtenAt();
  rmSync(join(packs, removed));
  expect((await build(mirror, folder)).site).toEqual(site);
  expect(before).not.toEqual([]);
  expect(writtenAt()).toEqual(before);
});

test("two builds of one site run side by side, with one cache", async () => {
  const mirror = new RandomMirror(scratchFolder());
  const folder = scratchFolder();
  await build(mirror, folder);
  mirror.apply({ kind: "a macro changed", manual: "newest", a: 0 });
  const env = { LISPREF_MIRROR: mirror.folder, LISPREF_CACHE: join(folder, "cache") };
  const command = ["build", "--only", CHOICE.only.join(), "--editions", CHOICE.editions.join()];
  await Promise.all(["dist", "dist", "other"].map((out) => lispref([...command, "--out", out], { env, cwd: folder })));
  const { site } = await build(mirror);
  expect(contentsOf(join(folder, "dist"))).toEqual(site);
  expect(contentsOf(join(folder, "other"))).toEqual(site);
  expect(readdirSync(join(folder, "cache/work"))).toEqual([]);
});

test("the cache keeps the content of only a few sites", async () => {
  const cache = scratchFolder();
  for (let site = 0; site < MOST_SITES + 2; site++) {
    const plan = { manuals: [{ entry: { id: `manual-${site}` }, root: "/" }] };
    await withAstroRoot(cache, plan, async (root) => new Folder(join(root, CONTENT_FOLDER)).write("name", `${site}`));
  }
  const kept = Object.values(contentsOf(join(cache, "compiled")));
  expect(kept).toHaveLength(MOST_SITES);
  expect(kept).toContain(`${MOST_SITES + 1}`);
});

test("the entries that were used last stay, and of their neighbours only other formats go", () => {
  const folder = scratchFolder({ "v1/record": "", "notes/mine.txt": "" });
  mkdirSync(join(folder, "v2"));
  for (const [name, time] of Object.entries({ a: 30, b: 10, c: 20 })) {
    writeFileSync(join(folder, "v2", name), "");
    utimesSync(join(folder, "v2", name), time, time);
  }
  keepNewest(join(folder, "v2"), 2);
  expect(pathsBelow(folder)).toEqual(["notes/mine.txt", "v2/a", "v2/c"]);
});
