import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "vitest";
import { useSite } from "../support/site.ts";
import { settled } from "./search-support.ts";

const site = useSite();
const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

const showPreview = async (page) => {
  await page.hover("dd a.symbol");
  await page.locator("[role=tooltip]").waitFor();
};

const searchFor = (query) => async (page) => {
  await page.fill("main input[type=search]", query);
  await settled(page, query);
};

const openOutline = (page) => page.keyboard.press("o");

/** Each kind of page, and each thing that opens on one. The examples, which this site lacks, are in their own test. */
const VIEWS = [
  ["index.html"],
  ["index.html", searchFor("string")],
  ["search.html", searchFor("string")],
  ["offline.html"],
  ["404.html"],
  ["elisp/index.html"],
  ["elisp/Standard-Regexps.html#index-sentence_002dend"],
  ["elisp/Index_.html"],
  ["elisp/all_symbols.html"],
  ["elisp/all_symbols.html", (page) => page.fill("main input", "string")],
  ["elisp/Creating-Strings.html?mark=string", openOutline],
  ["cl/index.html"],
  ["elisp/single_page.html"],
  ["elisp/history/Creating-Strings.html"],
  ["elisp/whats-new/index.html"],
  ["elisp/whats-new/29.html"],
  ["26/elisp/Files.html#edition.nearest"],
  ["guide/Example-Notation.html"],
  ["library/index.html"],
  ["library/index.html", (page) => page.fill("main input", "garden")],
  ["library/weave.html#index-weave_002dpair"],
  ["library/garden.html", (page) => page.locator(".keymap summary").evaluate((summary) => summary.click())],
  ["library/subr.html", (page) => page.locator(".masthead .drawer-button").evaluate((button) => button.click())],
  ["elisp/Creating-Strings.html", showPreview],
  ["elisp/Creating-Strings.html", (page) => page.click("site-settings > button")],
  ["elisp/Watching-Files.html", (page) => page.click(".editions > button")],
  ["elisp/Numbers.html", (page) => page.keyboard.press("?")],
  ["elisp/Numbers.html", (page) => page.locator(".masthead .drawer-button").evaluate((button) => button.click())],
];

async function visitEach(options, inspect) {
  const page = await site.open("index.html", options);
  await page.evaluate(() => localStorage.setItem("lispref.settings", '{"format":1,"emacs":"27.1"}'));
  const faults = [];
  for (const [path, act] of VIEWS) {
    await page.goto(site.url + path);
    await act?.(page);
    faults.push(...(await inspect(page)).map((fault) => `${path}: ${fault}`));
  }
  return faults;
}

test.each([
  ["light", 1440],
  ["dark", 1440],
  ["light", 390],
  ["dark", 390],
])("axe finds no violation in the %s theme at %i pixels", async (colorScheme, width) => {
  const faults = await visitEach({ colorScheme, viewport: { width, height: 850 } }, async (page) => {
    const { violations } = await new AxeBuilder({ page }).withTags(WCAG_22_AA).setLegacyMode().analyze();
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} ${html}`));
  });
  expect(faults).toEqual([]);
});

test("nothing scrolls sideways at 320 pixels", async () => {
  const faults = await visitEach({ viewport: { width: 320, height: 600 } }, async (page) => {
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    return width > 320 ? [`${width} pixels wide`] : [];
  });
  expect(faults).toEqual([]);
});
