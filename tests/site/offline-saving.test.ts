import { expect, test } from "vitest";
import { filesOf, isPack, packOf } from "../offline/builds.ts";
import { startHost } from "../offline/host.ts";
import { reaches, search, smallDisk, stored, useReaders } from "../offline/reader.ts";
import { siteFolder } from "../support/site.ts";
import { editionTableIn } from "./search-support.ts";

const newReader = useReaders();
const NOT_SAVED = "This page is not saved";

async function setUp(options = {}) {
  const host = await startHost(siteFolder(), options);
  return { host, reader: await newReader(host.url) };
}

const hashesOf = (...folders) => new Set(filesOf(siteFolder(), folders).map(([, hash]) => hash));
const isStored = async (page, path) => {
  const [, hash] = filesOf(siteFolder(), ["elisp", "cl"]).find(([name]) => name === path);
  return (await stored(page, "files")).includes(hash);
};

test("the reference is saved by default, with search and the programmer's library, and nothing else is", async () => {
  const { host, reader } = await setUp();
  const page = await reader.save();
  expect(new Set(await stored(page, "files"))).toEqual(hashesOf("elisp"));
  host.isDown = true;

  expect(await reader.read("elisp/Watching-Files.html")).toContain("Watching Files");
  expect(await reader.read("elisp/")).toContain("Pocket Lisp");
  expect(await reader.read("elisp")).toContain("Pocket Lisp");
  expect(await reader.read("")).toContain("Emacs Lisp Reference");
  for (const path of ["cl/index.html", "29/elisp/index.html"]) expect(await reader.read(path)).toContain(NOT_SAVED);

  const results = await reader.open("search.html?q=superfluous");
  expect(await results.locator("a[data-result]").first().getAttribute("href")).toContain("Standard-Regexps.html");
  expect(await search(results, "mapcar")).toContain("elisp/Creating-Strings.html");
  const anchor = await reader.open("elisp/end-of-a-sentence.html");
  await anchor.waitForURL(/Standard-Regexps\.html#end-of-a-sentence/);
  expect(await anchor.evaluate(() => fetch("Files.html").then((response) => response.text()))).toContain("Files");
  expect(await reaches(await reader.open("offline.html"), "saved")).toContain("Emacs Lisp Reference");
});

test("an older edition is saved with its own index of names", async () => {
  const { host, reader } = await setUp();
  await reader.save("26/elisp");
  host.isDown = true;
  const page = await reader.open("26/elisp/index.html");
  expect(await page.evaluate(async (file) => (await fetch(file)).status, editionTableIn("26/elisp"))).toBe(200);
});

test("a saved page keeps its host's policy, and costs the host only the catalog", async () => {
  const { host, reader } = await setUp();
  const page = await reader.save();
  // The offline page asks for the catalog once more after saving, and that must not be counted.
  await page.reload({ waitUntil: "networkidle" });
  host.requests = [];
  const response = await page.goto(`${host.url}elisp/Files.html`);
  expect(response.headers()["content-security-policy"]).toContain("default-src 'self'");
  // The page does not wait for a slow catalog.
  const asked = () => host.requests.filter((path) => path !== "service-worker.js");
  await expect.poll(asked).toEqual(["offline-data/catalog.json"]);
});

test("a host that redirects X.html to X can be saved, and read under both names", async () => {
  const { host, reader } = await setUp({ cleanUrls: true, base: "/" });
  await reader.visit("guide/index.html");
  await reader.read("cl/Lists-as-Sets.html");
  await reader.save();
  host.isDown = true;
  for (const path of ["elisp/Numbers.html", "elisp/Numbers"]) expect(await reader.read(path)).toContain("3 Numbers");
  for (const path of ["cl/Lists-as-Sets.html", "cl/Lists-as-Sets", "library/fns.c", "guide/", "guide/index.html"]) {
    expect(await reader.read(path)).not.toContain(NOT_SAVED);
  }
  expect(await search(await reader.open("search?q=x"), "superfluous")).toContain("elisp/Standard-Regexps.html");
});

test("saving has only a few requests under way, even when it must fetch each file", async () => {
  const { host, reader } = await setUp();
  host.fault = (path) => (isPack(path) ? 404 : undefined);
  const page = await reader.visit("offline.html");
  // The browser's own limit on connections would hide a flood from the host.
  await page.evaluate(() => {
    const [realFetch, counts] = [fetch, { now: 0, most: 0 }];
    const counted = (...args) => {
      counts.most = Math.max(counts.most, ++counts.now);
      return realFetch(...args).finally(() => counts.now--);
    };
    Object.assign(window, { fetch: counted, counts });
  });
  await page.click("[data-offline-save]");
  await reaches(page, "saved");
  expect(host.requests.length).toBeGreaterThan(40);
  expect(await page.evaluate(() => counts.most)).toBe(8);
});

test("saving asks the browser to keep the copy", async () => {
  const { reader } = await setUp();
  await reader.context.addInitScript(() => {
    let isGranted = false;
    Object.assign(navigator.storage ?? {}, {
      persist: async () => (isGranted = true),
      persisted: async () => isGranted,
    });
  });
  await (await reader.save()).getByText("has agreed not to clear").waitFor();
});

test.for([
  ["is missing, as in WebKitGTK", () => delete Navigator.prototype.storage],
  ["cannot persist", () => delete StorageManager.prototype.persist && delete StorageManager.prototype.persisted],
  ["refuses", () => (StorageManager.prototype.persist = StorageManager.prototype.persisted = () => Promise.reject())],
])("saving works where navigator.storage %s", async ([, cripple]) => {
  const { host, reader } = await setUp();
  await reader.context.addInitScript(`if (isSecureContext && navigator.storage) (${cripple})()`);
  await (await reader.save()).getByText("may clear your copy").waitFor();
  host.isDown = true;
  expect(await reader.read("elisp/Files.html")).toContain("2 Files");
});

test("a request that fails once is tried again", async () => {
  const { host, reader } = await setUp();
  const faults = [503, "drop"];
  const pack = await packOf(siteFolder(), "elisp/Files.html");
  host.fault = (path) => (path === pack ? faults.shift() : undefined);
  await reader.save();
  expect(faults).toEqual([]);
  expect(host.requests).not.toContain("elisp/Files.html");
});

test.for([
  ["missing", 404, "elisp/Files.html (error 404)"],
  ["altered", Buffer.from("<p>Sign in to this network"), "elisp/Files.html is not as it was published"],
  ["cut off", "drop", "The connection was lost"],
])("a file that is %s, as its pack is, is reported, and resuming gets it alone", async ([, fault, message]) => {
  const { host, reader } = await setUp();
  const faulty = ["elisp/Files.html", await packOf(siteFolder(), "elisp/Files.html")];
  host.fault = (path) => (faulty.includes(path) ? fault : undefined);
  const page = await reader.startSaving();
  expect(await reaches(page, "failed")).toContain(message);
  await page.reload();
  expect(await reaches(page, "failed")).toContain(message);

  host.fault = () => undefined;
  host.requests = [];
  await page.getByRole("button", { name: "Resume" }).click();
  await reaches(page, "saved");
  expect(host.requests.filter((path) => /^(elisp|pagefind)\//.test(path) || faulty.includes(path))).toEqual([
    "elisp/Files.html",
  ]);
});

test("saving can be stopped and resumed, and what has arrived can be read meanwhile", async () => {
  const { host, reader } = await setUp();
  const [arrived, awaited] = await Promise.all(["elisp/Files.html", "index.html"].map((f) => packOf(siteFolder(), f)));
  const held = host.hold(awaited);
  const page = await reader.startSaving();
  const release = await held;
  await expect.poll(() => isStored(page, "elisp/Files.html")).toBe(true);
  expect(await reaches(page, "saving")).toMatch(/ of \d/);
  // The keyboard's place has gone from Save to Stop.
  await page.keyboard.press("Enter");
  expect(await reaches(page, "paused")).toContain("stopped");
  release();

  host.isDown = true;
  expect(await reader.read("elisp/Files.html")).toContain("2 Files");
  host.isDown = false;
  host.requests = [];
  await page.keyboard.press("Enter");
  await reaches(page, "saved");
  expect(host.requests).toContain(awaited);
  expect(host.requests.filter((path) => path === arrived || path.startsWith("elisp/"))).toEqual([]);
});

test("a second tab follows the first, notices when it is closed, and takes over", async () => {
  const { host, reader } = await setUp();
  const held = host.hold(await packOf(siteFolder(), "cl/index.html"));
  const first = await reader.startSaving("cl");
  const release = await held;
  const second = await reader.open("offline.html");
  await reaches(second, "saving");
  await first.close();
  expect(await reaches(second, "paused")).toContain("interrupted");
  expect(await second.innerText("li:has([value=elisp])")).toContain("Saved");
  release();
  host.requests = [];
  await second.getByRole("button", { name: "Resume" }).click();
  await reaches(second, "saved");
  expect(host.requests.filter((path) => path.startsWith("elisp/"))).toEqual([]);
  expect(host.requests.filter(isPack)).toEqual([await packOf(siteFolder(), "cl/index.html")]);
});

test("two tabs that save at once fetch each pack once, and either can stop the other", async () => {
  const { host, reader } = await setUp();
  const tabs = [await reader.visit("offline.html"), await reader.visit("offline.html")];
  await tabs[1].check("[value=cl]");
  await Promise.all(tabs.map((tab) => tab.$eval("[data-offline-save]", (button) => button.click())));
  for (const tab of tabs) await tab.locator("li[data-saved]:has([value=cl])").waitFor();
  for (const tab of tabs) await reaches(tab, "saved");
  const packs = host.requests.filter(isPack);
  expect(packs).toContain(await packOf(siteFolder(), "elisp/Files.html"));
  expect(packs).toEqual([...new Set(packs)]);

  const held = host.hold(await packOf(siteFolder(), "guide/index.html"));
  await tabs[0].check("[value=guide]");
  await tabs[0].click("[data-offline-save]");
  await held;
  await tabs[1].click("[data-offline-stop]");
  for (const tab of tabs) await reaches(tab, "paused");
});

test("a full disk is reported, loses nothing, and can be mended by removing or by making room", async () => {
  const { host, reader } = await setUp();
  const disk = await smallDisk(reader.context, host.url);
  const page = await reader.save("cl");
  await disk.fill(page);
  await page.getByRole("button", { name: "Choose all" }).first().click();
  await page.click("[data-offline-save]");
  expect(await reaches(page, "failed")).toContain("There is no room left");
  expect(await reader.read("29/elisp/Files.html")).toContain("Files");
  host.isDown = true;
  expect(await reader.read("elisp/Numbers.html")).toContain("3 Numbers");
  host.isDown = false;

  await page.getByRole("button", { name: "Remove cl-lib" }).click();
  await expect.poll(() => isStored(page, "cl/index.html")).toBe(false);
  await disk.enlarge();
  await page.click("[data-offline-save]");
  await reaches(page, "saved");
  expect(await page.innerText("li:has([value=guide])")).toContain("Saved");
});

test("removing a manual frees its files alone, and removing everything leaves only the offline page's", async () => {
  const { host, reader } = await setUp();
  const page = await reader.save("cl");
  await page.getByRole("button", { name: "Remove cl-lib" }).click();
  await expect.poll(async () => new Set(await stored(page, "files"))).toEqual(hashesOf("elisp"));

  await reader.read("guide/index.html");
  await expect.poll(() => stored(page, "visits")).toContain("guide/index.html");
  await page.getByRole("button", { name: "Remove everything" }).click();
  await reaches(page, "empty");
  const left = await stored(page, "files");
  const paths = filesOf(siteFolder(), ["elisp", "guide"]).flatMap(([path, hash]) => (left.includes(hash) ? path : []));
  expect(paths.filter((path) => path.includes("/") && !path.startsWith("assets/"))).toEqual([]);
  host.isDown = true;
  for (const path of ["elisp/Files.html", "guide/index.html"]) expect(await reader.read(path)).toContain(NOT_SAVED);
});

test("removing while offline asks first", async () => {
  const { host, reader } = await setUp();
  await reader.save();
  host.isDown = true;
  const page = await reader.open("offline.html");
  const answers = ["dismiss", "accept"];
  page.on("dialog", (dialog) => dialog[answers.shift()]());
  const remove = page.getByRole("button", { name: "Remove Emacs Lisp Reference" });
  await Promise.all([page.waitForEvent("dialog"), remove.click()]);
  expect(await reader.read("elisp/Files.html")).toContain("2 Files");
  await remove.click();
  await remove.waitFor({ state: "hidden" });
  expect(await reader.read("elisp/Files.html")).toContain(NOT_SAVED);
});

test("whether removing asks first depends on the connection now, not on that when the page was opened", async () => {
  const { host, reader } = await setUp();
  await reader.save("cl");
  host.isDown = true;
  const page = await reader.open("offline.html");
  await reaches(page, "saved");
  const questions = [];
  page.on("dialog", (dialog) => {
    questions.push(dialog.message());
    return dialog.accept();
  });
  const remove = async (label) => {
    const button = page.getByRole("button", { name: `Remove ${label}` });
    await button.click();
    await button.waitFor({ state: "hidden" });
  };

  host.isDown = false;
  await remove("cl-lib");
  expect(questions).toEqual([]);

  await page.reload({ waitUntil: "networkidle" });
  host.isDown = true;
  await remove("Emacs Lisp Reference");
  expect(questions).toEqual([expect.stringContaining("until you are online")]);
});

test("data that is cleared during saving is not taken for a copy", async () => {
  const { host, reader } = await setUp();
  const held = host.hold(await packOf(siteFolder(), "elisp/Strings.html"));
  const page = await reader.startSaving();
  const release = await held;
  const session = await reader.context.newCDPSession(page);
  await session.send("Storage.clearDataForOrigin", { origin: new URL(host.url).origin, storageTypes: "indexeddb" });
  release();
  expect(await reaches(page, "failed")).toContain("would not store");
  // Reads that the clearing cut short.
  reader.errors.length = 0;
  await page.click("[data-offline-save]");
  await reaches(page, "saved");
});

test("two sites on one origin, even one inside the other, keep their own copies", async () => {
  const { host, reader } = await setUp({ base: "/" });
  host.sites["/inner/"] = siteFolder();
  const outer = await reader.save("cl");
  const inner = await reader.open("inner/offline.html");
  await reaches(inner, "empty");
  await inner.click("[data-offline-save]");
  await reaches(inner, "saved");
  await outer.getByRole("button", { name: "Remove Emacs Lisp Reference" }).click();
  await expect.poll(() => isStored(outer, "elisp/Files.html")).toBe(false);
  host.isDown = true;
  expect(await reader.read("inner/elisp/Files.html")).toContain("2 Files");
  expect(await reader.read("inner/cl/index.html")).toContain(NOT_SAVED);
  expect(await reader.read("elisp/Files.html")).toContain(NOT_SAVED);
  expect(await reader.read("cl/index.html")).not.toContain(NOT_SAVED);
});
