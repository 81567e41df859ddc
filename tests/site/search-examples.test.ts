import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { EXAMPLES, siteWithHowTo } from "../search/how-to.ts";
import { useSite } from "../support/site.ts";
import { addresses, ask, deploySearch, holdBack, ROWS, settled } from "./search-support.ts";

const site = useSite();
const QUESTION = "hide the loose ends";
/** The manual has a row for this at once, and an example passes it. */
const PARTLY_ANSWERED = "secure the yarn";
const EXAMPLE = "examples/knitting.html#hide-loose-ends";
const open = async (options = {}) => site.open(`${(await deploySearch(siteWithHowTo())).url}search.html`, options);

test("an example's row shows its code and its result, as text, with its name marked", async () => {
  const page = await open();
  expect((await ask(page, QUESTION))[0]).toBe(EXAMPLE);
  const row = page.locator(ROWS).first();
  expect(await row.locator(".result-code").innerText()).toBe('(weave-in "<b>wool</b>")\n;; ⇒ "done"');
  expect(await row.locator(".result-code mark").allInnerTexts()).toEqual(["weave-in"]);
  expect(await row.locator(".result-place").innerText()).toBe("Examples › Knitting");
});

test("a name does not wait for the examples, and a question does", async () => {
  const page = await open();
  const send = await holdBack(page, "**/search/examples.*.js");
  expect(await ask(page, "weave-in")).toEqual(["main/Finishing.html#index-weave_002din"]);
  await page.fill("main input[type=search]", QUESTION);
  await page.getByText("Searching…").waitFor();
  send();
  await settled(page, QUESTION);
  expect((await addresses(page))[0]).toBe(EXAMPLE);
});

test("the filter lists a name's examples", async () => {
  const page = await open();
  await page.getByRole("radio", { name: "Examples" }).check();
  expect(await ask(page, "weave-in")).toEqual([EXAMPLE]);
  await expect.poll(() => page.url()).toContain("kind=example");
});

test("the reader is told when the examples fail to load, and can try again", async () => {
  const page = await open({ expectedErrors: /Failed to load|ERR_FAILED/ });
  await page.route("**/search/examples.*.js", (route) => route.abort());
  expect((await ask(page, "secures yarn"))[0]).toContain("weave_002din");
  expect(await page.innerText(".search-notice")).toContain("examples could not load");
  await ask(page, QUESTION);
  await page.unroute("**/search/examples.*.js");
  await page.getByRole("button", { name: "Try loading the examples again" }).click();
  await expect.poll(() => addresses(page)).toContain(EXAMPLE);
});

test("examples and phrasings are found from a folder", async () => {
  const { folder } = await deploySearch(siteWithHowTo());
  const page = await site.open(pathToFileURL(join(folder, "search.html")).href);
  expect((await ask(page, QUESTION))[0]).toBe(EXAMPLE);
  expect(await ask(page, "rescue a dropped stitch")).toEqual(["main/Mending.html"]);
});

test.each([
  [
    "pointer",
    (page) =>
      page
        .locator(ROWS)
        .first()
        .hover()
        .then(() => page.locator(`${ROWS} .kind`).first().hover()),
  ],
  ["arrow keys", (page) => page.keyboard.press("ArrowDown")],
])("the first row keeps its place when examples arrive, once the reader has chosen it by %s", async (_, choose) => {
  const examples = EXAMPLES.replace("Hide loose ends", "Secure the yarn");
  const { url } = await deploySearch(siteWithHowTo({ examples }));
  // Pointing at a row prefetches its page, which this site lacks.
  const page = await site.open(`${url}search.html`, { expectedErrors: /404/ });
  const send = await holdBack(page, "**/search/examples.*.js");
  await page.fill("main input[type=search]", PARTLY_ANSWERED);
  await page.locator(ROWS).first().waitFor();
  const [first] = await addresses(page);
  await choose(page);
  send();
  await settled(page, PARTLY_ANSWERED);
  expect((await addresses(page))[0]).toBe(first);

  await ask(page, "");
  expect((await ask(page, PARTLY_ANSWERED))[0]).not.toBe(first);
});

test("rows that may still change say so", async () => {
  const page = await open();
  const send = await holdBack(page, "**/search/examples.*.js");
  await page.fill("main input[type=search]", PARTLY_ANSWERED);
  await page.locator(ROWS).first().waitFor();
  await expect.poll(() => page.textContent(".search-status")).toBe("Searching…");
  send();
  await settled(page, PARTLY_ANSWERED);
  expect(await page.textContent(".search-status")).toMatch(/result/);
});
