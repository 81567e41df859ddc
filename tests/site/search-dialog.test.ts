import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "vitest";
import { useSite } from "../support/site.ts";
import { addresses, ask, holdBack, ROWS, settled } from "./search-support.ts";

const site = useSite();
const PAGE = "elisp/Creating-Strings.html";
const SELECTED = '[role=option][aria-selected="true"]';
const isOpen = (page) => page.locator("dialog[open]").count().then(Boolean);

test("nothing of search loads until it is opened, and then at addresses that never change", async () => {
  const page = await site.open("index.html");
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await page.goto(site.url + PAGE, { waitUntil: "networkidle" });
  expect(requests.filter((url) => /search|pagefind/.test(url))).toEqual([]);
  await page.keyboard.press("/");
  await ask(page, "superfluous");
  expect(requests).toContain(`${site.url}pagefind/pagefind-entry.json`);
  expect(requests.filter((url) => /\?|\d\d\/elisp\/search/.test(url))).toEqual([]);
});

test("what is typed while search loads is kept, Enter included", async () => {
  const page = await site.open(PAGE);
  const release = await holdBack(page, "**/assets/search-*");
  await page.keyboard.type("/md5");
  await page.keyboard.press("Enter");
  release();
  await page.waitForURL(`${site.url}elisp/Checksum_002fHash.html#index-md5`);
});

test("arrows select, Enter opens, and Escape closes and gives the focus back", async () => {
  const page = await site.open(PAGE);
  await page.locator(".search-button").press("Enter");
  const found = await ask(page, "string-");
  await page.keyboard.press("ArrowDown");
  expect(await page.getAttribute(SELECTED, "href")).toBe(site.url + found[1]);
  expect(await page.getByRole("combobox", { expanded: true }).getAttribute("aria-activedescendant")).toBe(
    await page.getAttribute(SELECTED, "id"),
  );
  expect(await page.textContent(".search-status")).toMatch(/^\d+\+? results$/);
  await page.keyboard.press("Escape");
  expect(await isOpen(page)).toBe(false);
  expect(await page.locator(".search-button:focus").count()).toBe(1);

  await page.keyboard.press("Control+k");
  await page.keyboard.type("string-trim");
  await page.keyboard.press("Enter");
  await page.waitForURL(`${site.url}${PAGE}#index-string_002dtrim`);
  expect(await isOpen(page)).toBe(false);
});

test("names come with the keystroke, and later rows leave the selected one in place", async () => {
  const page = await site.open(PAGE);
  const release = await holdBack(page, "**/*.pf_fragment");
  await page.keyboard.press("/");
  await settled(page, "");
  const atOnce = await page.locator("dialog input[type=search]").evaluate((input, rows) => {
    input.value = "split";
    input.dispatchEvent(new InputEvent("input"));
    return document.querySelector(rows)?.textContent;
  }, ROWS);
  expect(atOnce).toContain("split-string");

  await page.keyboard.press("Control+a");
  await page.keyboard.type("defin");
  await page.keyboard.press("ArrowDown");
  const state = async () => [await page.getAttribute(SELECTED, "href"), await page.locator(SELECTED).boundingBox()];
  const before = await state();
  release();
  await settled(page, "defin");
  expect(await page.locator(".excerpt").count()).toBeGreaterThan(0);
  expect(await state()).toEqual(before);
  expect(before[0]).toBe(site.url + (await addresses(page))[1]);
});

test("i looks only in the index, and s everywhere again", async () => {
  const page = await site.open(PAGE);
  await page.keyboard.press("i");
  expect(await ask(page, "superfluous")).toEqual([]);
  await page.keyboard.press("Escape");
  await page.keyboard.press("s");
  await settled(page, "superfluous");
  expect(await addresses(page)).toEqual(["elisp/Standard-Regexps.html"]);
});

test("in an older edition its own definitions come first", async () => {
  const page = await site.open(`26/${PAGE}`);
  await page.keyboard.press("/");
  const anchor = "#index-split_002dstring";
  expect((await ask(page, "split-string")).slice(0, 2)).toEqual([`26/${PAGE}${anchor}`, PAGE + anchor]);
  expect(await page.locator(ROWS).first().textContent()).toContain("omit-nulls) Function This function cuts string");
  await page.getByRole("link", { name: "Open as a page" }).click();
  await page.waitForURL(`${site.url}search.html?q=split-string&edition=26`);
  expect((await ask(page, "string-to-unibyte"))[0]).toMatch(/^26\//);
  expect(await page.locator(ROWS).first().textContent()).not.toContain("Last documented");
});

test("a bundle that fails to load is reported, and tried again", async () => {
  const page = await site.open(PAGE, { expectedErrors: /Failed to load/ });
  await page.route("**/assets/search-*", (route) => route.abort());
  // A route that is added to an open page may miss its very next request.
  await page.reload();
  await page.keyboard.press("/");
  await page.getByRole("alert").getByText("Search could not load").waitFor();
  await page.keyboard.press("Escape");
  await page.unrouteAll();
  await page.keyboard.press("/");
  expect(await ask(page, "md5")).toContain("elisp/Checksum_002fHash.html#index-md5");
});

test.each([
  [1440, "light"],
  [1440, "dark"],
  [390, "light"],
  [320, "dark"],
])("at %i pixels, %s, the dialog and the page are accessible and fit", async (width, colorScheme) => {
  const page = await site.open(PAGE, { viewport: { width, height: 800 }, colorScheme });
  const check = async (query: string) => {
    await ask(page, query);
    const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
    const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  };
  await page.click(".search-button");
  for (const query of ["string", "superflous"]) await check(query);
  await page.goto(`${site.url}search.html`);
  await check("mapcar");
});
