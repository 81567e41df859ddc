import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, readdirSync, rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { withOutputLock } from "../../src/build/output/lock.ts";
import { writeMarker } from "../../src/build/output/marker.ts";
import { Folder } from "../../src/folder.ts";
import { hashOf } from "../../src/offline/files.ts";
import { ownerName } from "../../src/sources/workspace.ts";
import { lispref, runLispref, startLispref } from "../support/command.ts";
import { publishTexts } from "../support/publish.ts";
import { contentsOf, scratchFolder } from "../support/scratch.ts";

const manual = (text) => `@setfilename mine\n@node Top\n@top Mine\n${text} @unheardof\n`;

function filesIn(out) {
  const { ".lispref.json": _, ...files } = contentsOf(out);
  return files;
}

/** A folder in which `site` was published, and the user then wrote `mine`. */
function siteWith(site, mine = {}) {
  const out = scratchFolder();
  publishTexts(site, out);
  for (const [name, text] of Object.entries(mine)) new Folder(out).write(name, text);
  return out;
}

describe("publishing", () => {
  test("replaces the old site, and keeps the user's files at any depth", () => {
    const mine = { CNAME: "example.org", "kept/book.pdf": "p", "old/deep/kiln.tar": "t" };
    const old = { "gone/a/b.html": "a", "old/deep/a.html": "a", "kept/a.html": "a", "index.html": "1" };
    const out = siteWith(old, mine);
    const site = { "new/b.html": "b", "kept/b.html": "b", "index.html": "2" };
    publishTexts(site, out);
    expect(filesIn(out)).toEqual({ ...mine, ...site });
    expect(readdirSync(out)).not.toContain("gone");
  });

  test("lets a file and a folder of Lispref's take each other's place", () => {
    const out = siteWith({ a: "1", "b/c": "1" });
    publishTexts({ "a/c": "2", b: "2" }, out);
    expect(filesIn(out)).toEqual({ "a/c": "2", b: "2" });
  });

  test.each([
    ["an added file", { "kiln/notes.html": "mine" }, { "kiln/notes.html": "" }],
    ["an edited page", { "kiln/index.html": "mine" }, { "kiln/index.html": "2" }],
    ["a file where a folder is due", { "kiln/images": "mine" }, { "kiln/images/a.png": "" }],
  ])("changes nothing, and names %s in the way", (_, mine, site) => {
    const out = siteWith({ "kiln/index.html": "1", "index.html": "1" }, mine);
    const before = contentsOf(out);
    expect(() => publishTexts({ ...site, "index.html": "2" }, out)).toThrow(join(out, Object.keys(mine)[0]));
    expect(contentsOf(out)).toEqual(before);
  });

  test("writes through no link", () => {
    const [out, elsewhere] = [siteWith({ "index.html": "1" }), scratchFolder({ "a.html": "mine" })];
    symlinkSync(elsewhere, join(out, "kiln"));
    expect(() => publishTexts({ "kiln/a.html": "1" }, out)).toThrow(join(out, "kiln"));
    expect(contentsOf(elsewhere)).toEqual({ "a.html": "mine" });
  });

  test("keeps the user's version of a file for the host, and an edited page that is no longer made", () => {
    const mine = { _headers: "mine", "404.html": "mine", "old.html": "mine" };
    const out = siteWith({ _headers: "1", "old.html": "1" }, mine);
    const site = { _headers: "2", "404.html": "2", "index.html": "2" };
    expect(publishTexts(site, out).spared.toSorted()).toEqual(["404.html", "_headers", "old.html"]);
    publishTexts({ "index.html": "3" }, out);
    expect(filesIn(out)).toEqual({ ...mine, "index.html": "3" });
  });

  test("does not claim a file of the user's that equals its own", () => {
    const out = siteWith({ "index.html": "1" }, { "logo.svg": "same" });
    publishTexts({ "logo.svg": "same" }, out);
    publishTexts({ "index.html": "2" }, out);
    expect(filesIn(out)).toEqual({ "logo.svg": "same", "index.html": "2" });
  });

  test("keeps an input that an earlier build made, by whatever path it is named", () => {
    const out = siteWith({ "a.svg": "1", "b.svg": "1" });
    const link = join(scratchFolder(), "link");
    symlinkSync(out, link);
    const inputs = [join(link, "a.svg"), join(link, "b.svg"), join(link, "absent")];
    expect(() => publishTexts({ "b.svg": "2" }, out, { inputs })).toThrow("b.svg");
    publishTexts({ "index.html": "2" }, out, { inputs });
    expect(filesIn(out)).toEqual({ "a.svg": "1", "b.svg": "1", "index.html": "2" });
  });

  test("leaves unchanged files in place, unless another build has replaced them meanwhile", () => {
    const out = siteWith({ "kiln/a.html": "1", "kiln/b.html": "1" });
    const keeping = (text) => ({ files: { "kiln/a.html": hashOf(text) }, unchanged: ["kiln/a.html"] });
    expect(() => publishTexts({}, out, keeping("0"))).toThrow("Another build has changed");
    writeMarker(out, { files: { "kiln/a.html": hashOf("never arrived") }, replacing: { "kiln/b.html": hashOf("1") } });
    publishTexts({}, out, keeping("1"));
    expect(filesIn(out)).toEqual({ "kiln/a.html": "1" });
  });

  test("recovers from a crash between two sites", () => {
    const out = scratchFolder({ "a.html": "old", "b.html": "new", ".lispref-incoming/a.html": "new" });
    const both = (text) => ({ "a.html": hashOf(text), "b.html": hashOf(text) });
    writeMarker(out, { files: both("new"), replacing: both("old") });
    publishTexts({ "c.html": "3" }, out);
    expect(filesIn(out)).toEqual({ "c.html": "3" });
  });
});

describe("an output folder of format 1", () => {
  const listed = { "kiln/index.html": "1", "kiln/Old.html": "1", "kiln/symbols.json": "1" };
  const unlisted = [
    "kiln/index.md",
    "kiln/single_page.html",
    "downloads/kiln.epub",
    "llms.txt",
    "offline-data/packs/a",
  ];
  const hashedFile = ([name, text]) => [name, hashOf(text), text.length];

  function oldSite(mine) {
    const list = JSON.stringify({
      files: Object.entries(listed).map(hashedFile),
      packs: [["offline-data/packs/a", 0, 3]],
    });
    const parts = [{ list: hashedFile(["offline-data/lists/a.json", list]) }];
    const site = {
      ...listed,
      ...Object.fromEntries(unlisted.map((name) => [name, "1"])),
      "offline-data/lists/a.json": list,
      "offline-data/catalog.json": JSON.stringify({ shell: [hashedFile(["index.html", "1"])], parts }),
      "index.html": "1",
      "robots.txt": "User-agent: *\nAllow: /\nSitemap: https://kiln.example/sitemap.xml\n",
    };
    const entries = [...new Set(Object.keys(site).map((name) => name.split("/")[0]))];
    return scratchFolder({ ...site, ".lispref.json": JSON.stringify({ format: 1, entries, roles: ["own"] }), ...mine });
  }
  const site = { "index.html": "2", "kiln/index.html": "2" };

  test("loses its stale files, and none of the user's, also in a copy", () => {
    const mine = { "kiln/notes.md": "m", "downloads/other.epub": "m", "downloads/a.xml": "m", "kiln/Old.html": "m" };
    const out = scratchFolder();
    cpSync(oldSite(mine), out, { recursive: true });
    publishTexts(site, out);
    expect(filesIn(out)).toEqual({ ...site, ...mine });
  });

  test("keeps an unlisted file that was edited", () => {
    const mine = { "robots.txt": "User-agent: *\nDisallow: /\n", "llms.txt": "m" };
    const out = oldSite(mine);
    const later = new Date(Date.now() + 3_600_000);
    utimesSync(join(out, "llms.txt"), later, later);
    publishTexts(site, out);
    expect(filesIn(out)).toEqual({ ...site, ...mine });
  });
});

describe("the lock", () => {
  const { signal } = new AbortController();

  test("makes builds take turns, says so, and is taken from a killed build", async () => {
    const out = scratchFolder({ ".lispref-lock": ownerName() });
    const turns = [];
    const waiting = withOutputLock(out, { signal, progress: { stage: (line) => turns.push(line) } }, () =>
      turns.push("second"),
    );
    turns.push("first");
    writeFileSync(join(out, ".lispref-lock"), ownerName().replace(/^\d+/, spawnSync(process.execPath, ["-v"]).pid));
    await waiting;
    expect(turns).toEqual([expect.stringContaining("Waiting for another build"), "first", "second"]);
    expect(readdirSync(out)).toEqual([]);
  });

  test.each([
    ["empty", "", 2],
    ["cut short", "12", 2],
    ["another machine's, and old", "12@elsewhere", 3600],
  ])("holds nobody up if it is %s", async (_, text, seconds) => {
    const out = scratchFolder({ ".lispref-lock": text });
    const then = new Date(Date.now() - seconds * 1000);
    utimesSync(join(out, ".lispref-lock"), then, then);
    const said = [];
    await withOutputLock(out, { signal, progress: { stage: (line) => said.push(line) } }, () => said.push("done"));
    expect(said).toEqual(["done"]);
  });
});

test("a rebuild keeps its source, its logo and an edited _headers inside the site", async () => {
  const cwd = scratchFolder({ "mine.texi": manual("First.") });
  const options = { cwd, env: { LISPREF_CACHE: join(cwd, "cache") } };
  await lispref(["build", "--from", "mine.texi"], options);
  const logo = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
  const mine = { "mine/mine.texi": manual("Second."), "assets/mine.svg": logo };
  for (const [name, text] of Object.entries(mine)) writeFileSync(join(cwd, "dist", name), text);
  appendFileSync(join(cwd, "dist/_headers"), "/mine/*\n");
  symlinkSync("dist", join(cwd, "link"));

  const command = ["build", "--from", "dist/mine/mine.texi", "--logo", "dist/assets/mine.svg", "--out", "link"];
  expect((await lispref(command, options)).stdout).toMatch(/Keeping your own .*_headers/);
  expect(contentsOf(join(cwd, "dist"))).toMatchObject({
    ...mine,
    _headers: expect.stringContaining("/mine/*"),
    "mine/index.html": expect.stringContaining("Second."),
  });
  expect((await lispref(command, options)).stdout).toContain("is up to date");
});

test("--out never empties a folder that Lispref did not make", async () => {
  const out = scratchFolder({ "thesis.txt": "years of work" });
  const { code, stderr } = await runLispref(["build", "--only", "guide", "--out", out]);
  expect({ code, stderr }).toEqual({
    code: 1,
    stderr: expect.stringContaining("holds files that Lispref did not make"),
  });
  expect(contentsOf(out)).toEqual({ "thesis.txt": "years of work" });
});

test("a build is skipped only while nothing changed, and one that fails or is stopped leaves the output whole", async () => {
  const cwd = scratchFolder({ "source/mine.texi": manual("First.") });
  const options = { cwd, env: { LISPREF_CACHE: join(cwd, "cache") } };
  const command = ["build", "--from", "source/mine.texi"];
  const edit = (text) => writeFileSync(join(cwd, "source/mine.texi"), manual(text));
  await lispref(command, options);
  const first = contentsOf(join(cwd, "dist"));

  expect(await lispref(command, options)).toMatchObject({
    stdout: expect.stringContaining("is up to date"),
    stderr: expect.stringContaining("unknown command @unheardof"),
  });
  expect((await runLispref([...command, "--strict"], options)).code).toBe(1);

  edit("@code{unclosed");
  expect((await runLispref(command, options)).code).toBe(1);
  edit("Second.");
  for (const [signal, stage] of [
    ["SIGINT", /Rendering/],
    ["SIGKILL", /Reading/],
  ]) {
    const build = startLispref(command, options);
    await build.printed(stage);
    build.child.kill(signal);
    expect((await build.finished).code).not.toBe(0);
  }
  expect(contentsOf(join(cwd, "dist"))).toEqual(first);

  edit("First.");
  rmSync(join(cwd, "dist/mine/index.html"));
  expect((await lispref(command, options)).stdout).toContain("Built");
  // The same input gives the same bytes, which is what lets a reader download only what changed.
  expect(contentsOf(join(cwd, "dist"))).toEqual(first);
  expect(readdirSync(join(cwd, "cache/work"))).toEqual([]);
});
