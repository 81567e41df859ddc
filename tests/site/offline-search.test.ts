import { expect, test } from "vitest";
import { startHost } from "../offline/host.ts";
import { stored, useReaders } from "../offline/reader.ts";
import { siteFolder } from "../support/site.ts";
import { ask, ROWS } from "./search-support.ts";

const newReader = useReaders();
/** It is found in the reference and the library, which are saved, and in manuals that are not. */
const QUERY = "list";

async function setUp() {
  const host = await startHost(siteFolder(), { base: "/manuals/" });
  const reader = await newReader(host.url);
  await (await reader.save()).close();
  return { host, reader };
}

const isOfSavedPart = (address: string) => /^(elisp\/|library\/(?!garden))/.test(address);
const marks = async (page) => (await page.locator(ROWS).allInnerTexts()).map((text) => text.includes("Not saved"));
const offlineNote = (page) => page.locator(".search-offline", { hasText: "Offline" });

async function openDialog(reader) {
  const page = await reader.open("elisp/Files.html");
  await page.keyboard.press("s");
  return page;
}

test.for([
  ["the search page", (reader) => reader.open("search.html")],
  ["the dialog", openDialog],
])("without the host, %s has saved pages first and marks the rest", async ([, open]) => {
  const { host, reader } = await setUp();
  host.isDown = true;
  const page = await open(reader);
  await offlineNote(page).waitFor();
  for (const query of [QUERY, "returns the list"]) {
    const found = await ask(page, query);
    const expected = found.map((address) => !isOfSavedPart(address));
    expect(await marks(page)).toEqual(expected);
    expect(expected).toEqual(expected.toSorted());
  }
  await ask(page, QUERY);
  expect(new Set(await marks(page))).toEqual(new Set([false, true]));
});

test("online, a copy changes neither the order nor the rows, and the list follows the connection", async () => {
  const { host, reader } = await setUp();
  const stranger = await newReader(host.url, { serviceWorkers: "block" });
  const usual = await ask(await stranger.open("search.html"), QUERY);
  expect(usual.map(isOfSavedPart)).not.toEqual(usual.map(isOfSavedPart).sort().reverse());
  // As beside a server on localhost, with no network.
  await reader.context.addInitScript(() => Object.defineProperty(navigator, "onLine", { value: false }));
  const page = await reader.open("search.html");
  expect(await ask(page, QUERY)).toEqual(usual);
  expect(await marks(page)).not.toContain(true);

  host.isDown = true;
  await page.evaluate(() => dispatchEvent(new Event("offline")));
  await offlineNote(page).waitFor();
  const reordered = await ask(page, QUERY);
  expect(reordered.filter(isOfSavedPart).slice(0, 3)).toEqual(usual.filter(isOfSavedPart).slice(0, 3));
  expect(await marks(page)).toContain(true);

  host.isDown = false;
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await offlineNote(page).waitFor({ state: "detached" });
  expect(await ask(page, QUERY)).toEqual(usual);
  expect(await marks(page)).not.toContain(true);
});

test("a page that is not saved leads to search", async () => {
  const { host, reader } = await setUp();
  host.isDown = true;
  const page = await reader.open("cl/Lists-as-Sets.html");
  await page.getByRole("link", { name: "Search what is saved" }).click();
  await offlineNote(page).waitFor();
  expect((await ask(page, "mapcar"))[0]).toContain("elisp/Creating-Strings.html");
});

test("a page that was only visited counts as saved", async () => {
  const { host, reader } = await setUp();
  const page = await reader.open("cl/Lists-as-Sets.html");
  await expect.poll(() => stored(page, "visits")).toContain("cl/Lists-as-Sets.html");
  host.isDown = true;
  await page.goto(`${host.url}search.html`);
  await offlineNote(page).waitFor();
  expect((await ask(page, "Lists as Sets"))[0]).toContain("cl/Lists-as-Sets.html");
  expect((await marks(page))[0]).toBe(false);
});

test("a best match that has lost its place is named", async () => {
  const { host, reader } = await setUp();
  const page = await reader.open("search.html");
  const [best] = await ask(page, "Lists as Sets");
  expect(best).toContain("cl/Lists-as-Sets.html");
  host.isDown = true;
  await page.evaluate(() => dispatchEvent(new Event("offline")));
  await page.getByText("Best match, not saved: Lists as Sets").waitFor();
});

test("a host that answers without a catalog is not taken for unreachable", async () => {
  const { host, reader } = await setUp();
  host.isDown = true;
  const page = await reader.open("search.html");
  await offlineNote(page).waitFor();
  Object.assign(host, { isDown: false, fault: (path) => (path.endsWith("catalog.json") ? 404 : undefined) });
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await offlineNote(page).waitFor({ state: "detached" });
  await ask(page, QUERY);
  expect(await marks(page)).not.toContain(true);
});

test("a host that is slow to send its catalog does not hold up search", async () => {
  const { host, reader } = await setUp();
  host.hold(/catalog\.json/);
  const page = await reader.open("search.html");
  expect((await ask(page, "mapcar"))[0]).toContain("elisp/Creating-Strings.html");
});
