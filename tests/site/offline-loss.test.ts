import { expect, test } from "vitest";
import { isPack } from "../offline/builds.ts";
import { startHost } from "../offline/host.ts";
import { reaches, useReaders } from "../offline/reader.ts";
import { USER_AGENTS } from "../offline/user-agents.ts";
import { siteFolder } from "../support/site.ts";

const newReader = useReaders();
const NOTICE = "The browser has deleted your offline copy";

async function setUp(options = {}) {
  const host = await startHost(siteFolder());
  return { host, reader: await newReader(host.url, options) };
}

/** Closes the reader's tabs, and deletes these kinds of the site's storage as a browser would. */
async function evict({ context }, host, storageTypes: string) {
  for (const tab of context.pages()) await tab.close();
  const session = await context.newCDPSession(await context.newPage());
  await session.send("Storage.clearDataForOrigin", { origin: new URL(host.url).origin, storageTypes });
}

const ticked = (page) => page.locator(".parts input:checked").evaluateAll((boxes) => boxes.map(({ value }) => value));
const notes = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("lispref-offline")));

async function afterLoss() {
  const { host, reader } = await setUp();
  await (await reader.save("cl")).waitForURL(/#saved=cl,elisp,library$/);
  await evict(reader, host, "indexeddb,service_workers");
  return { host, reader };
}

test("any page tells of a lost copy, and one click saves the same parts again", async () => {
  const { host, reader } = await afterLoss();
  const page = await reader.open("elisp/Files.html");
  await page.getByRole("alert").filter({ hasText: NOTICE }).getByRole("button", { name: "Save it again" }).click();
  expect(await reaches(page, "saved")).toContain("2 manuals");
  host.isDown = true;
  expect(await reader.read("cl/Lists-as-Sets.html")).toContain("Lists as Sets");
});

test("the offline page tells of a lost copy, with its parts chosen, until the notice is dismissed", async () => {
  const { reader } = await afterLoss();
  const page = await reader.open("offline.html");
  expect(await reaches(page, "lost")).toMatch(/Your saved copy is gone.*Save .* again/s);
  expect(await ticked(page)).toEqual(["elisp", "library", "cl", ""]);

  const other = await reader.open("elisp/Files.html");
  await other.getByRole("button", { name: "Dismiss" }).click();
  expect(await other.getByText(NOTICE).count()).toBe(0);
  await page.reload();
  await reaches(page, "empty");
});

test("when all storage is deleted, as in Safari, a bookmark of the offline page still knows the choice", async () => {
  const { host, reader } = await setUp();
  const saving = await reader.save("29/elisp");
  await saving.waitForURL(/#saved=29\/elisp,elisp,library$/);
  const bookmark = saving.url();
  await evict(reader, host, "all");
  await reaches(await reader.open("offline.html"), "empty");

  const page = await reader.open(bookmark);
  expect(await reaches(page, "lost")).toContain("The saved copy is not here");
  await page.click("[data-offline-save]");
  await reaches(page, "saved");
  host.isDown = true;
  expect(await reader.read("29/elisp/Strings.html")).toContain("1 Strings");
});

test("a copy that the reader removes is not called lost, in any tab or by its bookmark", async () => {
  const { reader } = await setUp();
  const page = await reader.save();
  await page.waitForURL(/#saved=/);
  const bookmark = page.url();
  const second = await reader.open("offline.html");
  await reaches(second, "saved");
  expect(await notes(page)).toHaveLength(1);
  await page.getByRole("button", { name: "Remove everything" }).click();
  for (const tab of [page, second, await reader.open(bookmark)]) {
    await reaches(tab, "empty");
    expect(tab.url()).not.toContain("#");
  }
  await expect.poll(() => notes(page)).toEqual([]);
});

test("a copy with no note, as earlier releases saved it, gets one on any page", async () => {
  const { host, reader } = await setUp();
  await reader.save();
  await evict(reader, host, "local_storage");
  const page = await reader.open("elisp/Files.html");
  await expect.poll(() => notes(page)).toHaveLength(1);
});

test("an address or a note that makes no sense is ignored, and a link alone starts no download", async () => {
  const { host, reader } = await setUp();
  for (const hash of ["#saved=", "#saved=%E0", "#saved=nothing,,", "#save-again"]) {
    const page = await reader.visit(`offline.html${hash}`);
    await page.waitForURL(/offline\.html$/);
    await reaches(page, "empty");
  }
  const page = await reader.open("offline.html");
  for (const note of ["{", "null", '{"format":2,"folders":["elisp"]}']) {
    await page.evaluate(
      ([key, text]) => localStorage.setItem(key, text),
      [`lispref-offline:${new URL(host.url).pathname}`, note],
    );
    await page.reload();
    await reaches(page, "empty");
  }
  expect(host.requests.filter(isPack)).toEqual([]);
});

test.for([
  ["safari", "Add to Dock", "Home Screen"],
  ["iPhone", "Add to Home Screen", "Dock"],
])("%s is told of the seven days, and how to install", async ([name, steps, otherSteps]) => {
  const { reader } = await setUp({ userAgent: USER_AGENTS[name] });
  const page = await reader.visit("offline.html");
  await reaches(page, "empty");
  const before = await page.innerText("main");
  for (const words of ["seven days", steps, "why it is gone"]) expect(before).toContain(words);
  expect(before).not.toContain(otherSteps);
  await page.click("[data-offline-save]");
  await reaches(page, "saved");
  expect(await page.innerText("main")).toContain("seven days");
  expect(await page.innerText("main")).not.toContain("why it is gone");
});

test("other browsers, and the installed app, are not", async () => {
  const [chrome, app] = [
    await setUp({ userAgent: USER_AGENTS.chromeOnMac }),
    await setUp({ userAgent: USER_AGENTS.iPhone }),
  ];
  await app.reader.context.addInitScript(() => Object.assign(navigator, { standalone: true }));
  for (const { reader } of [chrome, app]) {
    const page = await reader.open("offline.html");
    await reaches(page, "empty");
    expect(await page.innerText("main")).not.toContain("seven days");
  }
});
