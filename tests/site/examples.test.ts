import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { AxeBuilder } from "@axe-core/playwright";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveFolder } from "../../src/cli/server.ts";
import { guess } from "../../src/client/not-found/guess.ts";
import { EXAMPLES_SOURCE, loadTopics } from "../../src/examples/load.ts";
import { examplesOf } from "../../src/examples/model.ts";
import { startHost } from "../offline/host.ts";
import { useReaders } from "../offline/reader.ts";
import { LIBRARY } from "../support/build-site.ts";
import { lispref } from "../support/command.ts";
import { follow, useSite } from "../support/site.ts";

const STRINGS = "elisp/Creating-Strings.html";
const LESSONS = '[id="examples.index-split_002dstring"]';

const site = useSite();
const newReader = useReaders();
const folder = mkdtempSync(join(tmpdir(), "lispref-examples-"));
const out = join(folder, "site");
const readJson = (name) => JSON.parse(readFileSync(join(out, name), "utf8"));
let server: Awaited<ReturnType<typeof serveFolder>>;
let examples = [];

beforeAll(async () => {
  await lispref(["build", "--only", "elisp,examples", "--editions", "newest", "--library", LIBRARY, "--out", out]);
  server = await serveFolder(out, { port: 0 });
  ({ examples } = readJson("examples.json"));
});
afterAll(async () => {
  await server?.close();
  rmSync(folder, { recursive: true, force: true });
});

const open = (path, options = {}) => site.open(server.url + path, options);
const pageOf = ({ url }) => url.split("#")[0];
const targetTask = (page) => page.locator(".task:has(> :target)");
const chooseEmacs = (page, emacs) =>
  page.evaluate((emacs) => localStorage.setItem("lispref.settings", JSON.stringify({ format: 1, emacs })), emacs);

test("the home page and the sidebars lead to the examples", async () => {
  for (const path of ["index.html", STRINGS, "library/weave.html"]) {
    const page = await open(path);
    await page.click(":is(.cards, .tree-head) a:text-is('Examples')");
    await page.waitForURL(`${server.url}examples/index.html`);
  }
});

test("the home page shows the featured examples in their order, each with its result and a link to its topic", async () => {
  const featured = examplesOf(loadTopics(EXAMPLES_SOURCE, expect.fail))
    .filter((example) => example.featured)
    .sort((a, b) => a.featured - b.featured);
  const page = await open("index.html");
  expect(featured.length).toBeGreaterThan(3);
  expect(await page.locator(".common-tasks h3").allTextContents()).toEqual(featured.map(({ title }) => title));
  expect(await page.locator(".common-tasks pre").allTextContents()).toEqual(
    featured.map(({ code, result }) => `${code}\n⇒ ${result}`),
  );
  await follow(page, ".common-tasks h3 a");
  expect(page.url()).toBe(server.url + featured[0].url);
});

test("the index's filter finds a task, and Enter goes to it", async () => {
  const { title, url } = examples.at(-1);
  const page = await open("examples/index.html");
  await page.fill("main input", title);
  expect(await page.isVisible(".topics")).toBe(false);
  await page.keyboard.press("Enter");
  await page.waitForURL(server.url + url);
  expect(await page.textContent(":target")).toBe(title);
  await expect.poll(() => page.locator(".tree [aria-current]").allTextContents()).toEqual([title]);
});

test.each([
  ["a result", ({ result }) => result && `\n;; ⇒ ${result}`],
  ["an error", ({ error }) => error && `\n;; error→ ${error}`],
  ["neither", ({ result, error }) => (result || error ? undefined : "")],
])("an example with %s is copied ready to evaluate", async (_, endOf) => {
  const example = examples.find((each) => endOf(each) !== undefined);
  const page = await open(example.url, { permissions: ["clipboard-read", "clipboard-write"] });
  await targetTask(page).locator(".copy").click();
  await page.locator("[data-outcome=Copied]").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${example.code}${endOf(example)}\n`);
  expect((await targetTask(page).locator(".facts").textContent()).includes("Not run")).toBe(endOf(example) === "");
});

test("My Emacs marks the examples that are too new for it", async () => {
  const example = examples.find(({ since }) => since === "28.1");
  const page = await open(example.url);
  expect(await targetTask(page).locator(".facts").textContent()).toContain("Since Emacs 28.1");
  for (const [emacs, marks] of [
    ["28.1", []],
    ["27.2", ["Not in Emacs 27.2"]],
  ]) {
    await chooseEmacs(page, emacs);
    await page.reload();
    expect(await targetTask(page).locator(".unavailable").allTextContents()).toEqual(marks);
  }
  await page.goto(`${server.url}examples/index.html`);
  expect(await page.textContent(`li:has(> a[href$="#${example.url.split("#")[1]}"]) .unavailable`)).toBe("since 28.1");
});

test("from a folder and without scripts, a definition leads to its examples and on to their topic", async () => {
  const page = await site.open(pathToFileURL(join(out, STRINGS)).href, { javaScriptEnabled: false });
  await page.click("#index-split_002dstring .examples-link");
  expect(await page.textContent(":target > p")).toContain("written by a model");
  expect(await page.locator(`${LESSONS} pre:visible`).count()).toBe(1);
  await page.click(`${LESSONS} details:nth-of-type(2) summary`);
  expect(await page.locator(`${LESSONS} pre:visible`).count()).toBe(2);
  const title = await page.textContent(`${LESSONS} summary > span`);
  await follow(page, `${LESSONS} .origin`);
  expect(await page.textContent(":target")).toBe(title);
  await follow(page, ".task:has(> :target) pre a:text-is('split-string')");
  expect(await page.textContent(":target .name")).toBe("split-string");
});

test("a wrong address is mended", () => {
  const path = pageOf(examples[0]);
  const guessFor = (asked) => guess(asked, readJson("addresses.json"));
  expect(guessFor("Example")).toMatchObject({ certain: true, paths: ["examples/index.html"] });
  expect(guessFor(path.toUpperCase().replace(".HTML", ".el"))).toMatchObject({ certain: true, paths: [path] });
});

test("the examples are saved for offline reading by default", async () => {
  const host = await startHost(out);
  const reader = await newReader(host.url);
  await reader.save();
  host.isDown = true;
  expect(await reader.read(pageOf(examples[0]))).toContain(examples[0].title);
});

test.each([
  ["light", 1280],
  ["dark", 390],
])("in the %s theme at %i pixels, axe finds no violation and nothing overflows", async (colorScheme, width) => {
  const page = await open("index.html", { colorScheme, viewport: { width, height: 850 } });
  await chooseEmacs(page, "25.1");
  const faults = [];
  for (const [path, act] of [
    ["index.html"],
    // Axe takes minutes over the whole list, whose rows are all alike.
    [
      "examples/index.html",
      () =>
        page.evaluate(() =>
          document.querySelectorAll("section[data-group] ~ section").forEach((each) => void each.remove()),
        ),
    ],
    [examples.find(({ error }) => error).url],
    [
      STRINGS,
      () =>
        page.evaluate(() => document.querySelectorAll("details").forEach((each) => void each.setAttribute("open", ""))),
    ],
  ]) {
    await page.goto(server.url + path);
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) faults.push(`${path} overflows`);
    await act?.();
    // axe takes a link that is scrolled half under the outline's head for one that is too small.
    await page.locator(".tree").evaluateAll((panes) => panes.forEach((pane) => void pane.scrollTo(0, 0)));
    const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
    const { violations } = await new AxeBuilder({ page }).withTags(tags).setLegacyMode().analyze();
    faults.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${path}: ${id} ${html}`)));
  }
  expect(faults).toEqual([]);
});
