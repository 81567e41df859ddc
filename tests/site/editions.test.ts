import { describe, expect, test } from "vitest";
import { SITE_URL } from "../support/build-site.ts";
import { follow, readSiteFile, useSite } from "../support/site.ts";

const site = useSite();
const STRINGS = "elisp/Creating-Strings.html";

async function switchTo(page, release) {
  const from = page.url();
  await page.click(".editions > button");
  await page.click(`.editions a:has-text("${release}")`);
  await page.waitForURL((url) => url.href !== from);
}

describe("the edition switcher", () => {
  test("follows a rename both ways", async () => {
    const page = await site.open("elisp/Checksum_002fHash.html");
    await switchTo(page, "26.3");
    expect(page.url()).toBe(`${site.url}26/elisp/MD5-Checksum.html`);
    expect(await page.locator(".banner:visible").allInnerTexts()).toEqual([
      "This is an old edition, for Emacs 26.3. Read this page for Emacs 30.2.",
    ]);
    await follow(page, ".banner a");
    expect(page.url()).toBe(`${site.url}elisp/Checksum_002fHash.html`);
  });

  test("stays on the definition being read", async () => {
    const page = await site.open(`${STRINGS}#index-string_002dtrim`, { viewport: { width: 1440, height: 400 } });
    await switchTo(page, "26.3");
    expect(page.url()).toBe(`${site.url}26/${STRINGS}#index-string_002dtrim`);
  });

  test("goes to the nearest ancestor of a node that the edition lacks, and says so", async () => {
    const page = await site.open("elisp/Watching-Files.html");
    await switchTo(page, "29.4");
    expect(await page.textContent("h1")).toBe("2 Files");
    expect(await page.locator(".banner.nearest:visible").innerText()).toContain("does not have the section");
  });
});

test("an old edition's names link to its own definitions, and search engines go to the current page", async () => {
  const page = await site.open("26/elisp/MD5-Checksum.html");
  expect(await page.getAttribute("link[rel=canonical]", "href")).toBe(`${SITE_URL}elisp/Checksum_002fHash.html`);
  await page.goto(`${site.url}26/elisp/Standard-Regexps.html`);
  expect(await page.getAttribute("td a.symbol", "href")).toBe("Creating-Strings.html#index-split_002dstring");
  const sitemap = readSiteFile("sitemap.xml");
  expect(sitemap).toContain(`<loc>${SITE_URL}elisp/Checksum_002fHash.html</loc>`);
  expect(sitemap).not.toContain("/26/elisp/");
});

test("a definition shows its release, its library and the dates of its parameters", async () => {
  const page = await site.open(STRINGS);
  expect(await page.textContent("#index-string_002dtrim .since")).toBe("Since Emacs 24.4");
  expect(await page.getAttribute("#index-string_002dtrim .facts a", "href")).toMatch(/\/blob\/\w{40}\/lisp\/subr\.el$/);
  expect(await page.locator(".parameter-dates").allTextContents()).toEqual(["Takes trim since 24.4."]);
  const { symbols } = JSON.parse(readSiteFile("elisp/symbols.json"));
  expect(symbols.find(({ name }) => name === "string-search")).toMatchObject({ since: "28.1", library: "fns.c" });
  expect(symbols.find(({ name }) => name === "split-string").argumentsSince).toEqual({
    "omit-nulls": "22.1",
    trim: "24.4",
  });
});

test("“My Emacs” marks what is too new, and the require follows it", async () => {
  const page = await site.open(STRINGS);
  const marks = () => page.locator("dt :is(.unavailable, .require, .later)").allTextContents();
  const choose = (release) => page.selectOption("[name=emacs]", release);
  expect(await marks()).toEqual([]);
  await page.click("site-settings > button");
  await choose("27.1");
  const in27 = ["(require 'subr-x)", "Not in Emacs 27.1"];
  expect(await marks()).toEqual(in27);
  await page.reload();
  expect(await marks()).toEqual(in27);
  await page.click("site-settings > button");
  await choose("24.3");
  expect(await marks()).toEqual(["Emacs 24.3 lacks trim", "Not in Emacs 24.3", "Not in Emacs 24.3"]);
  await choose("");
  expect(await marks()).toEqual([]);
});

test("an old edition shows the require of its own release", async () => {
  const page = await site.open(`26/${STRINGS}`);
  expect(await page.textContent("#index-string_002dtrim .require")).toBe("(require 'subr-x)");
});

test("a page leads to its history, and each edition has its news", async () => {
  const page = await site.open(`26/${STRINGS}`);
  await follow(page, ".sheet-head >> text=History");
  expect(page.url()).toBe(`${site.url}elisp/history/Creating-Strings.html`);
  expect((await page.locator('[data-release="29"] ins').allTextContents()).join(" ")).toContain("loses its margins");
  await follow(page, ".tree >> text=What’s new");
  await follow(page, "text=What’s new in 30");
  expect(await page.textContent("main")).toContain("file-notify-add-watch");
});
