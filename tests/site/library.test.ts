import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { lispref } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";
import { follow, useSite } from "../support/site.ts";

const site = useSite();
const definition = (page, name) =>
  page.locator(".definitions > .definition", { has: page.locator(`.name:text-is("${name}")`) });
const shown = (page, selector) => page.locator(`${selector}:visible`).allTextContents();

test("the home page and a manual's sidebar lead to the library", async () => {
  for (const [path, link] of [
    ["index.html", ".cards a:text('The library')"],
    ["elisp/Numbers.html", ".tree-head a:text('Library')"],
  ]) {
    const page = await site.open(path);
    await page.click(link);
    await page.waitForURL(`${site.url}library/index.html`);
  }
});

test("a file's page says what it is, how to load it, and under which terms", async () => {
  const page = await site.open("library/weave.html", { javaScriptEnabled: false });
  expect(await page.textContent(".subtitle")).toBe("Join and interleave sequences");
  expect(await page.textContent(".file-facts")).toMatch(
    /^Load it with \(require 'weave\)\. lisp\/emacs-lisp\/weave\.el in Emacs \d/,
  );
  expect(await page.textContent(".commentary pre a.symbol")).toBe("string-weave");
  expect(await page.textContent(".notice")).toContain("GNU General Public License");
  expect(await page.isVisible(".tree input")).toBe(false);
  await page.click(".tree a:text-is('weave-pair')");
  expect(await page.textContent(":target .signature")).toBe("(weave-pair a b)");
});

test("a definition has the facts of its source", async () => {
  const page = await site.open("library/weave.html");
  expect(await definition(page, "string-weave").locator("dt").textContent()).toContain("Autoloaded");
  expect(await definition(page, "weave-lists").locator(".require").textContent()).toBe("(require 'weave)");
  expect(await definition(page, "weave-lists").locator(".see-also").textContent()).toBe("Alias: weave-zip");
  expect(await definition(page, "weave-zip").locator("dd").textContent()).toContain("An alias of weave-lists.");
  expect(await definition(page, "weave-pair").locator(".obsolete").textContent()).toBe(
    "Obsolete since 29.1; use weave-lists",
  );
  await page.click(".obsolete a");
  expect(await page.textContent(":target .name")).toBe("weave-lists");

  await page.goto(`${site.url}library/subr.html`);
  expect(await definition(page, "string-tidy").locator(".see-also").textContent()).toContain("tidy-string (obsolete)");

  await page.goto(`${site.url}library/simple.html`);
  expect(await definition(page, "hop-count").locator(".notes").textContent()).toBe("Default: 0 Buffer-local when set");
  expect(await definition(page, "hop-forward").locator(".notes").textContent()).toBe("Global key: C-x j");
  expect(await definition(page, "hop-distance").locator("kbd").textContent()).toBe("C-x j");
});

test("a name on another page has a preview", async () => {
  const page = await site.open("library/weave.html");
  await page.hover("a.symbol:has-text('string-tidy')");
  expect(await page.textContent("[role=tooltip] .signature")).toBe("(string-tidy string &optional left right)");
  expect(await page.textContent("[role=tooltip] dd")).toBe("Return string without the clutter at its ends.");
});

test("on a phone, the outline is a drawer in which Enter goes to the first name that is left", async () => {
  const page = await site.open("library/weave.html", { viewport: { width: 390, height: 700 } });
  await page.click(".masthead .drawer-button");
  await page.fill(".tree input", "qqq");
  expect(await shown(page, ".tree [data-group]")).toEqual([]);
  await page.fill(".tree input", "pai WEAVE");
  expect(await shown(page, ".tree li")).toEqual(["weave-pair"]);
  expect(await page.textContent(".tree [role=status]")).toMatch(/^1 of \d+$/);
  await page.keyboard.press("Enter");
  expect(await page.textContent(":target .name")).toBe("weave-pair");
  expect(await page.isVisible(".tree")).toBe(false);
});

test("the index folds the applications, until the filter or a breadcrumb asks for one", async () => {
  const page = await site.open("library/index.html");
  const before = await shown(page, ".files a");
  expect(before).toContain("subr");
  expect(before).not.toContain("knit");
  await page.fill("main input", "knit");
  expect(await shown(page, ".files a")).toEqual(["knit"]);
  await page.fill("main input", "");
  expect(await shown(page, ".files a")).toEqual(before);

  await page.goto(`${site.url}library/knit.html`);
  await follow(page, ".breadcrumbs li:last-child a");
  await page.locator(".files a:text-is('knit')").waitFor();
});

test("a package alone is a site, and an anchor lands exactly on its long page", async () => {
  const functions = Array.from(
    { length: 400 },
    (_, number) => `(defun rows-${number} ()\n  "Row ${number}.${"\n\nMore text.".repeat((number * 7) % 9)}")`,
  );
  const head =
    ";;; rows.el --- many rows\n;; Version: 1.2\n;;; Commentary:\n;; Start with `rows-7' and `car'.\n;;; Code:";
  const folder = scratchFolder({ "source/rows.el": [head, ...functions, "(provide 'rows)\n"].join("\n") });
  await lispref(["build", "--from", join(folder, "source/rows.el"), "--out", join(folder, "site")]);

  const page = await site.open(pathToFileURL(join(folder, "site/index.html")).href);
  expect(await page.textContent("h1")).toBe("rows");
  expect(await page.textContent(".most-used li")).toBe("rows-0 Row 0.");
  await follow(page, ".cards a");
  expect(await page.textContent("h1")).toBe("rows 1.2");
  expect(await page.getAttribute(".commentary a.external", "href")).toMatch(/^https:\/\/www\.gnu\.org\/.*#index-car$/);

  const offset = () =>
    page.evaluate(async () => {
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      const padding = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop);
      return Math.abs(document.querySelector(":target").getBoundingClientRect().top - padding);
    });
  await page.goto(`${pathToFileURL(join(folder, "site/library/rows.html"))}#index-rows_002d300`);
  expect(await offset()).toBeLessThan(1.5);
  await page.click(".tree a:text-is('rows-150')");
  expect(await offset()).toBeLessThan(1.5);
  expect(await page.textContent(".tree [aria-current]")).toBe("rows-150");
  const isLaidOut = (id) => document.getElementById(id).checkVisibility({ contentVisibilityAuto: true });
  expect(await page.evaluate(isLaidOut, "index-rows_002d20")).toBe(false);
});
