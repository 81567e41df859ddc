import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { siteWithLibrary } from "../search/library.ts";
import { siteOf } from "../search/manuals.ts";
import { scratchFolder } from "../support/scratch.ts";
import { useSite } from "../support/site.ts";
import { addresses, ask, deploySearch, holdBack, ROWS, settled } from "./search-support.ts";

const site = useSite();
const RARE = "mill-spindle-speed";
const RARE_ADDRESS = "library/mill.html#index-mill_002dspindle_002dspeed";
const expectedErrors = /Failed to load|ERR_FAILED/;
const firstRow = (page) => page.locator(ROWS).first().textContent();

const deploy = (searched = siteWithLibrary()) => deploySearch(searched);

test("a row shows signature, kind, summary, library and obsolescence, as text", async () => {
  const page = await site.open(`${(await deploy()).url}search.html`);
  await ask(page, "yarn-fray");
  expect(await firstRow(page)).toBe(
    "(yarn-fray end) Function Loosen END. Library › yarn-x Obsolete since 27.1; use yarn-join",
  );
  await ask(page, RARE);
  expect(await firstRow(page)).toContain("Say how <b>fast</b> SPINDLE turns.");
});

test("a common name is answered without the rare ones, which come with more results", async () => {
  const page = await site.open(`${(await deploy()).url}search.html`);
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .join(),
    );
  await ask(page, "yarn-join");
  expect(await loaded()).not.toMatch(/library-(names|summaries)/);
  await page.click(".search-more");
  await expect.poll(loaded).toMatch(/library-names/);
});

test("results are not final until the names and the details have arrived", async () => {
  const page = await site.open(`${(await deploy()).url}search.html`);
  const [sendNames, sendDetails] = [
    await holdBack(page, "**/library-names.*.js"),
    await holdBack(page, "**/library-details.*/*"),
  ];
  await page.fill("main input[type=search]", RARE);
  await page.getByText("Searching…").waitFor();
  sendNames();
  await page.locator(ROWS).waitFor();
  expect(await addresses(page)).toEqual([RARE_ADDRESS]);
  expect(await page.getAttribute("[data-results]", "data-query")).toBeNull();
  sendDetails();
  await settled(page, RARE);
  expect(await firstRow(page)).toContain("SPINDLE turns");
});

test.each(["**/library-names.*.js", "**/library-details.*/*"])(
  "the reader is told when %s fails, and can try again",
  async (files) => {
    const page = await site.open(`${(await deploy()).url}search.html`, { expectedErrors });
    await page.route(files, (route) => route.abort());
    await ask(page, RARE);
    expect(await page.innerText(".search-notice")).toContain("library’s index could not load");
    expect((await ask(page, "sew-seam"))[0]).toContain("main/Sewing.html");
    await ask(page, RARE);
    await page.unroute(files);
    await page.getByRole("button", { name: "Try loading the library again" }).click();
    await settled(page, RARE);
    expect(await firstRow(page)).toContain("SPINDLE turns");
    expect(await page.innerText(".search-notice")).toBe("");
  },
);

test("a term of the manual's text comes before a name that ends in it", async () => {
  const page = await site.open(`${(await deploy()).url}search.html`);
  expect(await ask(page, "warp-tension")).toEqual(["main/Sewing.html", expect.stringContaining("library/mill.html")]);
});

test("`go`, and Enter in the dialog, wait for a rare name", async () => {
  const { url } = await deploy();
  const page = await site.open(`${url}search.html?q=${RARE}&go`, { expectedErrors });
  await page.waitForURL(url + RARE_ADDRESS);

  await page.goto(`${url}elisp/Numbers.html`);
  const sendNames = await holdBack(page, "**/library-names.*.js");
  await page.keyboard.press("/");
  await page.keyboard.type("sew-button");
  await page.locator(ROWS).first().waitFor();
  await page.keyboard.press("Enter");
  sendNames();
  await page.waitForURL(`${url}library/mill.html#index-sew_002dbutton`);
});

test("rare names and summaries load from a folder too, on a site with no manual", async () => {
  const { folder } = await deploy(siteWithLibrary({}));
  const page = await site.open(pathToFileURL(join(folder, "search.html")).href);
  expect(await ask(page, RARE)).toEqual([RARE_ADDRESS]);
  expect((await ask(page, "coil loose end"))[0]).toContain("yarn_002dwind");
  expect(await page.innerText(".search-notice")).toBe("");
});

test("a package's docstrings and Commentary have a full text", async () => {
  const source = `;;; darn.el --- Mend socks\n;;; Commentary:\n;; Needs a mushroom.\n;;; Code:
(defun darn-heel (sock) "Mend SOCK.\nUse a \`tapestry' needle." sock)\n(defun darn-toe (sock) "Mend it." sock)\n`;
  const paths = [join(scratchFolder({ "darn.el": source }), "darn.el")];
  const page = await site.open(
    `${(await deploy(siteOf({}, "en", undefined, { kind: "package", paths }))).url}search.html`,
  );
  expect(await ask(page, "tapestry needle")).toEqual(["library/darn.html#index-darn_002dheel"]);
  expect(await firstRow(page)).toMatch(/^\(darn-heel sock\) Function .*Use a tapestry needle/);
  expect(await ask(page, "mushroom")).toEqual(["library/darn.html"]);
});
