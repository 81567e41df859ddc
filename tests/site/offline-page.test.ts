import { pathToFileURL } from "node:url";
import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "vitest";
import { packOf } from "../offline/builds.ts";
import { startHost } from "../offline/host.ts";
import { reaches, useReaders } from "../offline/reader.ts";
import { USER_AGENTS } from "../offline/user-agents.ts";
import { siteFolder } from "../support/site.ts";

const newReader = useReaders();
const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

async function expectUsable(page, state: string) {
  for (const [width, colorScheme] of [
    [1440, "light"],
    [320, "dark"],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await page.evaluate(() => scrollTo(0, 0));
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(WCAG).analyze();
    expect(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      `${state} at ${width}`,
    ).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), state).toBeLessThanOrEqual(width);
  }
}

test("each state is accessible, light and wide or dark and narrow", async () => {
  const host = await startHost(siteFolder());
  const reader = await newReader(host.url);
  const page = await reader.visit("offline.html");
  const check = async (state) => {
    await reaches(page, state);
    await expectUsable(page, state);
    expect(await page.isVisible("progress"), state).toBe(!["empty", "saved"].includes(state));
  };
  await check("empty");
  const pack = await packOf(siteFolder(), "elisp/Files.html");
  host.hold(pack);
  await page.click("[data-offline-save]");
  await check("saving");
  await page.click("[data-offline-stop]");
  await check("paused");
  host.fault = (path) => (path === pack || path.startsWith("elisp/Files") ? 403 : undefined);
  await page.click("[data-offline-save]");
  await check("failed");
  host.fault = () => undefined;
  await page.click("[data-offline-save]");
  await check("saved");
  host.isDown = true;
  await page.goto(`${host.url}cl/index.html`);
  await page.getByRole("link", { name: "Emacs Lisp Reference" }).waitFor();
  await expectUsable(page, "a page that is not saved");
});

test("Safari's warning, a lost copy, and search without the host are accessible", async () => {
  const host = await startHost(siteFolder());
  const reader = await newReader(host.url, { userAgent: USER_AGENTS.iPhone });
  const page = await reader.visit("offline.html#saved=elisp");
  await reaches(page, "lost");
  await expectUsable(page, "lost");
  await page.click("[data-offline-save]");
  await reaches(page, "saved");
  host.isDown = true;
  await page.goto(`${host.url}search.html?q=list`);
  await page.locator("a[data-unsaved]").first().waitFor();
  await expectUsable(page, "search");
});

test("the button follows the choice, and tells its size", async () => {
  const host = await startHost(siteFolder());
  const page = await (await newReader(host.url)).open("offline.html");
  await reaches(page, "empty");
  const offered = await page.locator(".parts input").evaluateAll((boxes) => boxes.map(({ value }) => value));
  expect(offered).toEqual([
    "elisp",
    "elisp/history",
    "library",
    "library/applications",
    "cl",
    "guide",
    "",
    "29/elisp",
    "26/elisp",
  ]);
  const save = page.locator("[data-offline-save]");
  const alone = await save.innerText();
  expect(alone).toMatch(/^Save [\d.]+\s[kM]B$/);
  await page.getByRole("button", { name: "Choose all" }).first().click();
  expect(await save.innerText()).not.toBe(alone);
  await page.getByRole("button", { name: "Choose none" }).click();
  expect(await save.isDisabled()).toBe(true);
});

test("where it cannot save, it says why and offers no button", async () => {
  const host = await startHost(siteFolder());
  const textAt = async (root, options = {}) => {
    const page = await (await newReader(root, options)).open("offline.html");
    if (options.javaScriptEnabled !== false) await reaches(page, "unavailable");
    expect(await page.isVisible("[data-offline-save]")).toBe(false);
    return page.innerText("main");
  };
  expect(await textAt(host.url, { javaScriptEnabled: false })).toContain("Saving needs JavaScript");
  expect(await textAt(`${pathToFileURL(siteFolder())}/`)).toContain("opened from a folder");
  expect(await textAt(host.url, { serviceWorkers: "block" })).toContain("does not let the site store pages");
  host.fault = (path) => (path.endsWith("catalog.json") ? 404 : undefined);
  expect(await textAt(host.url)).toContain("could not be loaded");
});

test("the site is installable, as an app of its own folder", async () => {
  const host = await startHost(siteFolder());
  const reader = await newReader(host.url);
  const page = await reader.visit("29/elisp/index.html");
  const session = await reader.context.newCDPSession(page);
  const { errors, manifest, data } = await session.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ scope: host.url, startUrl: `${host.url}index.html` });
  for (const { src, sizes } of JSON.parse(data).icons) {
    const png = Buffer.from(await (await fetch(host.url + src)).arrayBuffer());
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
});
