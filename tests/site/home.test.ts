import { expect, test } from "vitest";
import { follow, useSite } from "../support/site.ts";
import { addresses, holdBack, ROWS, settled } from "./search-support.ts";

const site = useSite();
const FIELD = "main input[type=search]";
const hrefs = (page, selector) => page.locator(selector).evaluateAll((all) => all.map((a) => a.getAttribute("href")));

test("it leads to the reference's chapters, to what is new, and to every manual and edition", async () => {
  const page = await site.open("index.html");
  expect((await hrefs(page, ".chapters ol a")).slice(0, 2)).toEqual(["elisp/Strings.html", "elisp/Files.html"]);
  expect(await hrefs(page, ".cards a")).toEqual(["elisp", "library", "cl", "guide"].map((id) => `${id}/index.html`));
  expect(await hrefs(page, ".letters a")).toEqual(["29/elisp/index.html", "26/elisp/index.html"]);
  expect(await page.textContent(".newest h2")).toBe("New in Emacs 30");
  await follow(page, ".newest header a");
  expect(page.url()).toBe(`${site.url}elisp/whats-new/30.html`);
});

test("search loads when the field is used, keeps what is typed meanwhile, and moves nothing", async () => {
  const page = await site.open("index.html");
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect(loaded.filter((name) => /search|pagefind/.test(name))).toEqual([]);
  const boxes = () => Promise.all([FIELD, ".chapters", ".colophon"].map((part) => page.locator(part).boundingBox()));
  const before = await boxes();

  const release = await holdBack(page, "**/assets/search-*");
  await page.click(FIELD);
  await page.keyboard.type("superfluous");
  release();
  await settled(page, "superfluous");
  expect(await boxes()).toEqual(before);
  expect(await page.locator("dialog").count()).toBe(0);
  await follow(page, `${ROWS} >> nth=0`);
  expect(await page.textContent("h1")).toBe("1.2 Standard Regexps");
});

test("/ goes to the field, arrows select and Enter opens", async () => {
  const page = await site.open("index.html");
  await page.keyboard.type("/string-");
  await settled(page, "string-");
  const [, second] = await addresses(page);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForURL(site.url + second);
});

test.each([
  ["Escape", (page) => page.keyboard.press("Escape")],
  ["a click elsewhere", (page) => page.click("h1")],
])("%s closes the results, and the field opens them again", async (_, leave) => {
  const page = await site.open("index.html");
  const state = async () => [
    await page.locator(ROWS).first().isVisible(),
    await page.getAttribute(FIELD, "aria-expanded"),
  ];
  await page.keyboard.type("/md5");
  await settled(page, "md5");
  await leave(page);
  expect(await state()).toEqual([false, "false"]);
  await page.click(FIELD);
  expect(await state()).toEqual([true, "true"]);
  expect(await page.inputValue(FIELD)).toBe("md5");
});

test.each([
  ["scripts", false],
  ["the search bundle", true],
])("without %s the field is a plain form", async (_, javaScriptEnabled) => {
  const page = await site.open("index.html", { javaScriptEnabled, expectedErrors: /Failed to load/ });
  await page.route("**/assets/search-*", (route) => route.abort());
  await page.fill(FIELD, "md5");
  await page.keyboard.press("Enter");
  await page.waitForURL(`${site.url}search.html?q=md5`);
  expect(await page.textContent("h1")).toBe("Search");
});

test("the appendices are run in below the chapters", async () => {
  const page = await site.open("index.html");
  expect(await page.textContent(".appendices")).toContain("License");
  expect(await page.textContent(".chapters ol")).not.toContain("License");
});
