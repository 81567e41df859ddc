/** Sizes and places, as a browser lays them out. */

import { describe, expect, test } from "vitest";
import { readSiteFile, useSite } from "../support/site.ts";
import { ask, ROWS } from "./search-support.ts";

const site = useSite();
const STRINGS = "elisp/Creating-Strings.html";
const LAPTOP = { viewport: { width: 1280, height: 800 } };
const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true };
const TRANSPARENT = "rgba(0, 0, 0, 0)";
const SCREENS = [
  ["laptop", LAPTOP],
  ["phone", PHONE],
];
const styleOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, property) => getComputedStyle(element)[property], property);

/** Fills the page's first example in a definition with a line of `columns` characters. */
const setCode = (page, columns) =>
  page
    .locator(".definition pre")
    .first()
    .evaluate((pre, columns) => {
      pre.firstElementChild.textContent = " ".repeat(columns);
      return pre.scrollWidth > pre.clientWidth;
    }, columns);

describe("code", () => {
  test.each(SCREENS)("is no smaller than the prose on a %s", async (_, screen) => {
    const page = await site.open(STRINGS, screen);
    const sizeOf = async (selector) => Number.parseFloat(await styleOf(page, selector, "fontSize"));
    const prose = await sizeOf("dd > p");
    for (const code of ["pre code", "dd > p code", ".signature"])
      expect(await sizeOf(code)).toBeGreaterThanOrEqual(prose);
  });

  test.each([
    [1280, 72],
    [1440, 80],
  ])("at %i pixels has %i columns without scrolling", async (width, columns) => {
    const page = await site.open(STRINGS, { viewport: { width, height: 800 } });
    expect(await setCode(page, columns)).toBe(false);
  });

  test("has another colour and ground than its result", async () => {
    const page = await site.open(STRINGS);
    expect(await styleOf(page, "pre .value", "color")).not.toBe(await styleOf(page, "pre code", "color"));
    expect(await styleOf(page, "pre .value", "backgroundColor")).not.toBe(
      await styleOf(page, "pre code", "backgroundColor"),
    );
  });

  test("in a sentence has a ground, unless it is a link", async () => {
    const page = await site.open(STRINGS);
    await page.locator("article").evaluate((article) => {
      article.innerHTML = '<p>The word <code>as</code> and <a class="symbol" href="#"><code>car</code></a></p>';
    });
    expect(await styleOf(page, "article p > code", "backgroundColor")).not.toBe(TRANSPARENT);
    expect(await styleOf(page, "article a > code", "backgroundColor")).toBe(TRANSPARENT);
  });

  test("in a block underlines its links only while it is pointed at, or on a touch screen", async () => {
    const underlineOn = (page) => styleOf(page, "pre a.symbol", "textDecorationColor");
    const page = await site.open("guide/Macros.html");
    await page.locator("article").evaluate((article) => {
      article.innerHTML = '<div class="example"><pre>(<a class="symbol" href="#">+</a> 1)</pre></div>';
    });
    const canHover = await page.evaluate(() => matchMedia("(hover: hover)").matches);
    const atRest = await underlineOn(page);
    expect(atRest === TRANSPARENT).toBe(canHover);
    await page.hover("pre a.symbol");
    expect(await underlineOn(page)).not.toBe(atRest);
  });

  test("shows at its edge that there is more, until it is scrolled to the end", async () => {
    const page = await site.open(STRINGS, PHONE);
    const pre = page.locator(".definition pre").first();
    await pre.scrollIntoViewIfNeeded();
    const edge = async () => {
      const { x, y, width } = await pre.boundingBox();
      return page.screenshot({ clip: { x: x + width - 6, y: y + 20, width: 5, height: 4 } });
    };
    await setCode(page, 10);
    const plain = await edge();
    expect(await setCode(page, 90)).toBe(true);
    expect((await edge()).equals(plain)).toBe(false);
    await pre.evaluate((element) => element.scrollTo(element.scrollWidth, 0));
    expect((await edge()).equals(plain)).toBe(true);
  });
});

test.each([STRINGS, "guide/Macros.html", "library/weave.html"])(
  "on a phone, no button covers text in %s",
  async (path) => {
    const page = await site.open(path, PHONE);
    const { buttons, covered } = await page.evaluate(() => {
      const boxes = [...document.querySelectorAll("button:not(.skip, .masthead *)")]
        .filter((button) => button.checkVisibility())
        .map((button) => button.getBoundingClientRect());
      const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      const texts = document.createTreeWalker(document.querySelector("article"), NodeFilter.SHOW_TEXT);
      const covered = [];
      while (texts.nextNode()) {
        const range = new Range();
        range.selectNodeContents(texts.currentNode);
        const isCovered = [...range.getClientRects()].some((line) => boxes.some((box) => overlap(line, box)));
        if (isCovered && String(range).trim()) covered.push(String(range));
      }
      return { buttons: boxes.length, covered };
    });
    expect(buttons).toBeGreaterThan(0);
    expect(covered).toEqual([]);
  },
);

test.each([
  ["laptop", LAPTOP, 20, true],
  ["phone", PHONE, 4, true],
  ["phone", PHONE, 20, false],
])(
  "a compact table on a %s has its terms beside their descriptions only if there is room",
  async (_, screen, column, isBeside) => {
    const page = await site.open(STRINGS, screen);
    await page.locator("article").evaluate((article, column) => {
      article.innerHTML = `<dl class="table compact" data-term-column="${column}"><dt>a</dt><dt>b</dt><dd><p><b>One</b></p></dd><dt>c</dt><dd><p>Two</p></dd></dl>`;
    }, column);
    const [first, second, third, text] = await Promise.all(
      ["dt >> nth=0", "dt >> nth=1", "dt >> nth=2", "dd b"].map((part) =>
        page.locator(`article ${part}`).boundingBox(),
      ),
    );
    expect([text.x >= first.x + first.width - 1, text.y < second.y]).toEqual([isBeside, isBeside]);
    expect(third.y).toBeGreaterThanOrEqual(second.y + second.height);
  },
);

describe.each([
  [STRINGS, ".landmarks"],
  ["library/weave.html", ".tree"],
])("the outline of %s", (path, pane) => {
  test.each(SCREENS)("is the second stop of the Tab key on a %s", async (_, screen) => {
    const page = await site.open(path, screen);
    for (const key of ["Tab", "Tab"]) await page.keyboard.press(key);
    expect(await page.textContent(":focus")).toBe("On this page");
    await page.keyboard.press("Enter");
    await page.locator(pane).waitFor();
    await page.keyboard.press("Tab");
    expect(await page.locator(`${pane} :focus`).count()).toBe(1);
  });

  test.each(SCREENS)("takes the focus at o on a %s, and the page stays in place", async (_, { viewport }) => {
    const page = await site.open(path, { viewport: { ...viewport, height: 400 } });
    await page
      .locator(".definition")
      .nth(1)
      .evaluate((definition) => definition.scrollIntoView());
    const current = page.locator(`${pane} [aria-current]`);
    await current.waitFor({ state: "attached" });
    const before = await page.evaluate(() => scrollY);
    await page.keyboard.press("o");
    expect(await page.textContent(":focus")).toBe(await current.textContent());
    expect(await page.evaluate(() => scrollY)).toBe(before);
  });
});

describe("the list of symbols", () => {
  const SYMBOLS = "elisp/all_symbols.html";

  test("is narrowed by a word of a name or of a summary, and Enter opens the first", async () => {
    const page = await site.open(SYMBOLS);
    const summary = await page.textContent(".names li:has(a:text-is('md5')) > span");
    expect(summary).toMatch(/\w \w/);
    for (const words of [summary, "MD5"]) {
      await page.fill("main input", words);
      expect(await page.locator(".names a:visible").allTextContents()).toEqual(["md5"]);
    }
    expect(await page.locator("main h2:visible").count()).toBe(1);
    await page.keyboard.press("Enter");
    await page.waitForURL(`${site.url}elisp/Checksum_002fHash.html#index-md5`);
  });

  test("keeps in its outline only the kinds that the filter leaves", async () => {
    const page = await site.open(SYMBOLS);
    const outline = () => page.locator(".landmarks a:visible").allInnerTexts();
    const before = await outline();
    await page.fill("main input", "md5");
    expect(await outline()).toEqual(["Function"]);
    await page.fill("main input", "");
    expect(await outline()).toEqual(before);
  });

  test("is whole without scripts, and has no field", async () => {
    const page = await site.open(SYMBOLS, { javaScriptEnabled: false });
    expect(await page.locator(".names a:visible").count()).toBe(10);
    expect(await page.locator("main input").isVisible()).toBe(false);
  });
});

test("a filter that finds nothing offers to search, and Enter does", async () => {
  const page = await site.open("library/index.html");
  await page.fill("main input", "knit");
  expect(await page.locator(".filter-search").isVisible()).toBe(false);
  await page.fill("main input", "string-trim&");
  expect(await page.innerText(".filter-search")).toContain("“string-trim&”");
  await page.keyboard.press("Enter");
  await page.waitForURL(`${site.url}search.html?q=string-trim%26`);
});

test("a page has no outline of one entry, and the guide has no Info address", () => {
  expect(readSiteFile("elisp/index.html")).not.toContain("page.landmarks");
  expect(readSiteFile("elisp/index.html")).toContain("info-address");
  expect(readSiteFile("guide/Macros.html")).not.toContain("info-address");
});

test("the badge of My Emacs is below the icon of the settings", async () => {
  const page = await site.open(STRINGS);
  const gap = await page.locator("site-settings > button").evaluate((button) => {
    button.dataset.release = "27.1";
    const [icon, badge] = ["::before", "::after"].map((part) => getComputedStyle(button, part));
    return Number.parseFloat(badge.top) - (button.clientHeight + Number.parseFloat(icon.height)) / 2;
  });
  expect(gap).toBeGreaterThanOrEqual(0);
});

test("a definition's facts start at the left when they wrap", async () => {
  const page = await site.open(STRINGS, { viewport: { width: 320, height: 600 } });
  const term = page.locator(".definition > dt:has(.facts)").first();
  await term.locator(".kind").evaluate((kind) => kind.append(" of a very long kind indeed"));
  const [kind, facts] = await Promise.all([".kind", ".facts"].map((part) => term.locator(part).boundingBox()));
  expect([facts.x, facts.y > kind.y]).toEqual([kind.x, true]);
});

test("on a phone, a result shows its whole name and the end of its place", async () => {
  const page = await site.open("search.html", PHONE);
  await ask(page, "split-string");
  const overflows = await page
    .locator(ROWS)
    .first()
    .evaluate((row) => {
      const [name, place] = [".result-name", ".result-place > *"].map((part) => row.querySelector(part));
      name.textContent = "a-name-that-is-".repeat(4);
      place.textContent = "A step › ".repeat(12);
      const rightOf = (element) => element.getBoundingClientRect().right;
      return [name, place].map((part) => rightOf(part) > rightOf(part.parentElement) + 1);
    });
  expect(overflows).toEqual([false, false]);
});

test("without an outline, the edition switcher still follows a page's only definition", async () => {
  const page = await site.open("elisp/Checksum_002fHash.html", { viewport: { width: 1280, height: 250 } });
  expect(await page.locator(".landmarks").count()).toBe(0);
  await page.locator("#index-md5").evaluate((term) => term.scrollIntoView());
  await page.click(".editions > button");
  expect(await page.locator(".editions a").nth(1).getAttribute("href")).toMatch(/#index-md5$/);
});
