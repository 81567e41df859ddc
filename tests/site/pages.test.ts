import { expect, test } from "vitest";
import { follow, readSiteFile, useSite } from "../support/site.ts";

const site = useSite();

test("following Next reads every page of a manual, in order", async () => {
  const page = await site.open("elisp/index.html", { javaScriptEnabled: false });
  const titles = [await page.textContent("h1")];
  while (await page.locator("a[rel=next]").count()) {
    await follow(page, "a[rel=next]");
    titles.push(await page.textContent("h1"));
  }
  expect(titles).toEqual([
    "Pocket Lisp",
    "1 Strings",
    "1.1 Creating Strings",
    "1.2 Standard Regexps",
    "1.3 Checksum/Hash",
    "2 Files",
    "2.1 Reading from Files",
    "2.2 Watching Files",
    "3 Numbers",
    "Appendix A GNU Free Documentation License",
    "Index",
  ]);
  expect(page.url()).toBe(`${site.url}elisp/Index_.html`);
});

test("a page shows where it is", async () => {
  const page = await site.open("elisp/Standard-Regexps.html");
  expect(await page.locator(".breadcrumbs a").allTextContents()).toEqual(["Emacs Lisp Reference", "Strings"]);
  expect(await page.textContent(".tree [aria-current=page]")).toBe("1.2 Standard Regexps");
  expect(await page.getAttribute("a[rel=up]", "href")).toBe("Strings.html");
  expect(await page.getAttribute("a[rel=prev]", "href")).toBe("Creating-Strings.html");
});

test("a function and an option of one name keep their own anchors", async () => {
  const page = await site.open("elisp/Standard-Regexps.html");
  expect(await page.textContent("#index-sentence_002dend .kind")).toBe("Function");
  expect(await page.textContent("#index-sentence_002dend-1 .kind")).toBe("User Option");
  expect(await page.getAttribute("dd a.symbol", "href")).toBe("#index-sentence_002dend-1");
});

test("an anchor's own file leads to its place", async () => {
  const page = await site.open("elisp/end-of-a-sentence.html");
  await page.waitForURL(`${site.url}elisp/Standard-Regexps.html#end-of-a-sentence`);
  expect(await page.locator(":target").count()).toBe(1);
});

test("names and references lead across manuals, and off the site only when they must", async () => {
  const page = await site.open("cl/Lists-as-Sets.html");
  const hrefs = () =>
    page.locator("main dd a, main > article > p a").evaluateAll((all) => all.map((a) => a.getAttribute("href")));
  expect(await hrefs()).toEqual(["../elisp/Creating-Strings.html#index-mapcar", "../elisp/Creating-Strings.html"]);
  await page.goto(`${site.url}elisp/Standard-Regexps.html`);
  expect(await hrefs()).toContain("https://www.gnu.org/software/emacs/manual/html_node/emacs/Regexps.html#Regexps");
});

test("every page leads to its manual's own notice and licence", async () => {
  const page = await site.open("elisp/Numbers.html");
  expect(await page.textContent("footer")).toContain("unofficial");
  expect(await page.getAttribute("a[rel=license]", "href")).toBe("GNU-Free-Documentation-License.html");
  await follow(page, "text=Copyright and licence");
  expect(await page.textContent(".notice")).toContain("This pocket reference describes Emacs 30.2.");
});

test("examples are coloured differently in the two themes", async () => {
  const colours = [];
  for (const colorScheme of ["light", "dark"]) {
    const page = await site.open("elisp/Creating-Strings.html", { colorScheme });
    colours.push(
      await page
        .locator("pre .s")
        .first()
        .evaluate((string) => getComputedStyle(string).color),
    );
  }
  expect(colours).toEqual(["rgb(53, 72, 207)", "rgb(121, 168, 255)"]);
});

test("symbols.json lists each definition, with an address that exists", () => {
  const { format, symbols } = JSON.parse(readSiteFile("elisp/symbols.json"));
  expect(format).toBe(1);
  expect(symbols).toHaveLength(10);
  expect(symbols[1]).toMatchObject({
    name: "string-trim",
    kind: "Function",
    arguments: "string",
    summary: "This function drops the white space at both ends of string.",
    url: "Creating-Strings.html#index-string_002dtrim",
  });
  for (const { url } of symbols) {
    const [file, id] = url.split("#");
    expect(readSiteFile(`elisp/${file}`)).toContain(` id="${id}"`);
  }
});

test("pointing at a download does not fetch it, as pointing at a page does", async () => {
  const page = await site.open("elisp/index.html");
  await page.clock.install();
  for (const link of [".download-links a[href$='.epub']", "main .entries a[href='Strings.html']"]) {
    await page.hover(link);
    await page.clock.runFor(1000);
  }
  const prefetched = await page.locator("link[rel=prefetch]").evaluateAll((all) => all.map(({ href }) => href));
  expect(prefetched).toEqual([`${site.url}elisp/Strings.html`]);
});
