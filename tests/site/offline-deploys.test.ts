import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { IMMUTABLE_FOLDERS } from "../../deploy/headers.ts";
import { buildRevised, catalogOf, filesOf, isPack, packOf, restyle, withoutPacks } from "../offline/builds.ts";
import { startHost } from "../offline/host.ts";
import { reaches, search, smallDisk, stopWorkers, stored, useReaders } from "../offline/reader.ts";
import { scratchFolder } from "../support/scratch.ts";
import { siteFolder } from "../support/site.ts";
import { editionTableIn } from "./search-support.ts";

const newReader = useReaders();
const PAGE = "elisp/Standard-Regexps.html";

/** The second build, and the second with another style sheet. */
let revised: string;
let restyled: string;
beforeAll(async () => {
  const scratch = mkdtempSync(join(tmpdir(), "lispref-deploys-"));
  revised = await buildRevised(scratch);
  restyled = await restyle(revised, join(scratch, "restyled"));
  return () => rmSync(scratch, { recursive: true, force: true });
});

async function setUp(options = {}) {
  const host = await startHost(siteFolder(), options);
  return { host, reader: await newReader(host.url) };
}

/** "copy" sorts first. */
const copyBecomes = (page, site: string) =>
  expect
    .poll(async () => [(await stored(page, "builds", "getAll"))[0], await stored(page, "jobs")])
    .toEqual([catalogOf(site).build, []]);

const isRestyled = (page) => page.evaluate(() => !!getComputedStyle(document.body).getPropertyValue("--restyled"));

/** Saved files, by path, whose content is new in the revised build. */
function changedFiles(): string[] {
  const old = new Set(filesOf(siteFolder(), ["elisp"]).map(([, hash]) => hash));
  return filesOf(revised, ["elisp"]).flatMap(([path, hash]) => (old.has(hash) ? [] : path));
}

/** A saved page is shown at once if the news of a deploy is slow to come. The next page is then the new one. */
const becomes = (reader, path: string, text: string) => expect.poll(() => reader.read(path)).toContain(text);

/** A saved copy, and a deploy of which one file never arrives. */
async function setUpUnfinishedUpdate() {
  const { host, reader } = await setUp();
  const page = await reader.save();
  host.deploy(restyled);
  const lost = ["elisp/symbols.json", await packOf(restyled, "elisp/symbols.json")];
  host.fault = (path) => (lost.includes(path) ? "drop" : undefined);
  await becomes(reader, PAGE, "gratuitous");
  return { host, reader, page };
}

async function expectWhole(reader, word: string, other: string) {
  expect(await reader.read(PAGE)).toContain(word);
  const page = await reader.go("search.html");
  expect(await search(page, word)).toContain(PAGE);
  expect(await search(page, other)).not.toContain(PAGE);
}

test("what hosts may cache for ever does not change under its name", () => {
  const before = new Map(filesOf(siteFolder(), ["elisp"]));
  const lasting = filesOf(revised, ["elisp"]).filter(([path]) => IMMUTABLE_FOLDERS.some((f) => path.startsWith(f)));
  expect(lasting.filter(([path]) => !before.has(path))).not.toEqual([]);
  expect(lasting.filter(([path, hash]) => before.has(path) && before.get(path) !== hash)).toEqual([]);
});

test("reading any page brings the copy up to date, with only what changed", async () => {
  const { host, reader } = await setUp();
  await (await reader.save()).close();
  host.deploy(revised);
  const page = await reader.open("elisp/Numbers.html");
  await copyBecomes(page, revised);
  const asked = host.requests.filter(
    (path) => !/^(service-worker\.js|offline-data\/catalog|elisp\/Numbers)/.test(path),
  );
  expect(asked.sort()).toEqual(changedFiles().sort());
  expect(asked).toContain(PAGE);
  expect(asked).not.toContain("elisp/Watching-Files.html");
  host.isDown = true;
  await expectWhole(reader, "gratuitous", "superfluous");
});

test("a new style sheet changes every page, and they come in their pack", async () => {
  const { host, reader } = await setUp();
  await (await reader.save()).close();
  host.deploy(restyled);
  await copyBecomes(await reader.open("index.html"), restyled);
  expect(host.requests).toContain(await packOf(restyled, PAGE));
  expect(host.requests).not.toContain("elisp/Watching-Files.html");
  host.isDown = true;
  expect(await isRestyled(await reader.go("elisp/Watching-Files.html"))).toBe(true);
});

test("until an update is complete, the reader has the new site online and the whole old copy offline", async () => {
  const { host, reader, page } = await setUpUnfinishedUpdate();
  await expectWhole(reader, "gratuitous", "superfluous");
  expect(await reaches(page, "failed")).toContain("What you had saved still works");

  host.isDown = true;
  await stopWorkers(page);
  await expectWhole(reader, "superfluous", "gratuitous");
  expect(await isRestyled(await reader.go(PAGE))).toBe(false);

  Object.assign(host, { isDown: false, fault: () => undefined });
  await expect
    .poll(() => reader.read("index.html").then(() => page.locator("[data-offline-state=saved]").count()))
    .toBe(1);
  host.isDown = true;
  await expectWhole(reader, "gratuitous", "superfluous");
});

test("a host that hangs gives the whole old copy too, not the part of the update that has arrived", async () => {
  const { host, reader, page } = await setUpUnfinishedUpdate();
  await reaches(page, "failed");

  host.hold(/./);
  await expectWhole(reader, "superfluous", "gratuitous");
});

test("a disk too full for the update holds back neither the new site nor the old copy", async () => {
  const { host, reader } = await setUp();
  const disk = await smallDisk(reader.context, host.url);
  const page = await reader.save();
  await disk.fill(page);
  host.deploy(restyled);
  await becomes(reader, PAGE, "gratuitous");
  await expectWhole(reader, "gratuitous", "superfluous");
  expect(await reaches(page, "failed")).toContain("There is no room left");
  host.isDown = true;
  await expectWhole(reader, "superfluous", "gratuitous");
});

test("an update that the reader stops waits for the reader", async () => {
  const { host, reader } = await setUp();
  const page = await reader.save();
  host.deploy(revised);
  const held = host.hold(/^elisp\/symbols\.json/);
  await page.reload();
  const release = await held;
  expect(await reaches(page, "saving")).toContain("Updating");
  await page.click("[data-offline-stop]");
  await reaches(page, "outdated");
  release();
  host.requests = [];
  await becomes(reader, PAGE, "gratuitous");
  await page.reload();
  await reaches(page, "outdated");
  expect(host.requests).not.toContain("elisp/symbols.json");
  await page.getByRole("button", { name: "Update" }).click();
  await reaches(page, "saved");
});

test("a deploy in the middle of saving gives a copy of the new build alone", async () => {
  const { host, reader } = await setUp();
  const held = host.hold(await packOf(siteFolder(), PAGE));
  const page = await reader.startSaving();
  const release = await held;
  host.deploy(restyled);
  release();
  await reaches(page, "saved");
  await copyBecomes(page, restyled);
  expect(host.requests).toContain(await packOf(restyled, PAGE));
  expect(host.requests).not.toContain("elisp/Watching-Files.html");
  host.isDown = true;
  await expectWhole(reader, "gratuitous", "superfluous");
});

test("a copy saved from a site without packs is updated, and packs add to it", async () => {
  const { host, reader } = await setUp();
  host.deploy(withoutPacks(siteFolder(), scratchFolder({})));
  await (await reader.save()).close();
  expect(host.requests).toContain("elisp/Watching-Files.html");
  host.deploy(revised);
  await copyBecomes(await reader.open("index.html"), revised);
  const page = await reader.startSaving("cl");
  await page.locator("li[data-saved]:has([value=cl])").waitFor();
  expect(host.requests.filter(isPack)).toEqual([await packOf(revised, "cl/index.html")]);
  host.isDown = true;
  await expectWhole(reader, "gratuitous", "superfluous");
});

test("a host that rewrites pages and scripts can be saved and updated, from its packs", async () => {
  const { host, reader } = await setUp();
  host.fault = (path, content) => (/\.(js|html)$/.test(path) && content ? Buffer.from(`${content}\n`) : undefined);
  const page = await reader.save();
  host.deploy(revised);
  await page.reload();
  await copyBecomes(page, revised);
  host.isDown = true;
  await expectWhole(reader, "gratuitous", "superfluous");
});

test("a tab left open keeps its own build's search, whose files go once the tab has", async () => {
  const { host, reader } = await setUp();
  await (await reader.save()).close();
  const old = await reader.open("elisp/Numbers.html");
  const oldSearch = await reader.open("search.html");
  host.deploy(restyled);
  await becomes(reader, PAGE, "gratuitous");
  await copyBecomes(old, restyled);
  await stopWorkers(old);

  const entry = "pagefind/pagefind-entry.json";
  const given = await old.evaluate((path) => fetch(`../${path}?ts=1`).then((response) => response.text()), entry);
  expect(given).toBe(readFileSync(join(siteFolder(), entry), "utf8"));
  expect(await search(oldSearch, "superfluous")).toContain(PAGE);
  expect(await search(oldSearch, "zebra-stripes")).not.toContain(PAGE);
  await expectWhole(reader, "gratuitous", "superfluous");

  for (const tab of reader.context.pages()) await tab.close();
  const page = await reader.open("index.html");
  await stopWorkers(page);
  await page.reload();
  const wanted = new Set(filesOf(restyled, ["elisp"]).map(([, hash]) => hash));
  const ofOldPages = filesOf(siteFolder(), ["elisp"]).filter(
    ([path, hash]) => /^elisp\//.test(path) && !wanted.has(hash),
  );
  expect(ofOldPages).not.toEqual([]);
  const leftOver = async () => {
    const hashes = await stored(page, "files");
    return ofOldPages.filter(([, hash]) => hashes.includes(hash));
  };
  await expect.poll(leftOver).toEqual([]);
});

test.for(["first", "later"])(
  "with nothing saved, an open %s tab is refused the new index, and offers to reload",
  async (which) => {
    const { host, reader } = await setUp();
    if (which === "later") await reader.visit("index.html");
    const page = await reader.visit("elisp/Numbers.html");
    await expect.poll(() => stored(page, "visits")).toContain("elisp/Numbers.html");
    host.deploy(revised);
    await stopWorkers(page);
    const statusOfIndex = () => page.evaluate(async () => (await fetch("../pagefind/pagefind-entry.json")).status);
    expect(await statusOfIndex()).toBe(410);
    expect(await page.evaluate(async () => (await fetch("../search/index.js")).status)).toBe(410);
    await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Reload" }).click()]);
    expect(await statusOfIndex()).toBe(200);
  },
);

test("an outdated tab offers to reload from within the search dialog, and is refused an edition's new index", async () => {
  const { host, reader } = await setUp();
  const page = await reader.visit("29/elisp/Strings.html");
  host.deploy(revised);
  const table = editionTableIn("29/elisp");
  host.fault = (path, content) => (path === `29/elisp/${table}` ? Buffer.from(`${content};`) : undefined);
  await page.keyboard.press("s");
  await page.locator("dialog[open]").getByRole("button", { name: "Reload" }).click({ trial: true });
  expect(await page.evaluate(async (file) => (await fetch(file)).status, table)).toBe(410);
});

test("visited pages are new at once, even where browsers may cache them, and old ones keep their styles", async () => {
  const { host, reader } = await setUp({ caching: "max-age=600" });
  const page = await reader.visit("elisp/Numbers.html");
  await expectWhole(reader, "superfluous", "gratuitous");
  host.deploy(restyled);
  await expectWhole(reader, "gratuitous", "superfluous");
  await expect.poll(() => stored(page, "builds", "getAll")).toEqual([catalogOf(restyled).build]);
  host.isDown = true;
  await (await reader.context.newCDPSession(page)).send("Network.clearBrowserCache");
  expect(await reader.read("elisp/Numbers.html")).toContain("3 Numbers");
  expect(await isRestyled(await reader.go("elisp/Numbers.html"))).toBe(false);
});

test.for([
  ["something else", {}],
  ["a format from the future", { "offline-data/catalog.json": '{"format":2,"shell":[],"parts":[]}' }],
])("when %s takes the site's place, the old worker steps aside", async ([, files]) => {
  const { host, reader } = await setUp();
  const page = await reader.save();
  host.deploy(scratchFolder({ "index.html": "<h1>Another site</h1>", ...files }));
  await expect.poll(() => page.goto(host.url).then(() => page.innerText("h1"))).toBe("Another site");
  expect((await page.goto(host.url + PAGE)).status()).toBe(404);
});

test("a new worker takes over with tabs still open, and keeps the copy", async () => {
  const { host, reader } = await setUp();
  const page = await reader.save();
  host.fault = (path, content) => (path === "service-worker.js" ? Buffer.from(`${content};`) : undefined);
  await page.evaluate(async () => {
    const changed = new Promise((resolve) => navigator.serviceWorker.addEventListener("controllerchange", resolve));
    await (await navigator.serviceWorker.ready).update();
    await changed;
  });
  host.isDown = true;
  await expectWhole(reader, "superfluous", "gratuitous");
});

test("a new worker does not take over while the copy is behind, even if its update has failed", async () => {
  const { host, reader, page } = await setUpUnfinishedUpdate();
  await reaches(page, "failed");
  await page.close();
  const tab = await reader.go(PAGE);
  const dropsOneFile = host.fault;
  host.fault = (path, content) => (path === "service-worker.js" ? Buffer.from(`${content};`) : dropsOneFile(path));
  await tab.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  const isWaiting = () => tab.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null);
  await expect.poll(isWaiting).toBe(true);
  host.isDown = true;
  // With the old worker stopped, one that wanted to take over would do so at the next navigation.
  await stopWorkers(tab);
  await expectWhole(reader, "superfluous", "gratuitous");
  expect(await isWaiting()).toBe(true);
});

test("a new worker that had to wait for an update takes over before the offline page asks the host again", async () => {
  const { host, reader } = await setUp();
  const page = await reader.save();
  host.deploy(revised);
  const held = host.hold(/^elisp\/symbols\.json/);
  await page.reload();
  const release = await held;
  await reaches(page, "saving");
  host.fault = (path, content) => (path === "service-worker.js" ? Buffer.from(`${content};`) : undefined);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  const isWaiting = () => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null);
  await expect.poll(isWaiting).toBe(true);
  await page.evaluate(() => {
    const [oldWorker, realFetch] = [navigator.serviceWorker.controller, fetch];
    globalThis.askedOldWorker = [];
    globalThis.fetch = (...args) => {
      globalThis.askedOldWorker.push(navigator.serviceWorker.controller === oldWorker);
      return realFetch(...args);
    };
  });
  release();
  await expect.poll(() => page.evaluate(() => globalThis.askedOldWorker)).toEqual([false]);
  await reaches(page, "saved");
  host.isDown = true;
  await expectWhole(reader, "gratuitous", "superfluous");
});
