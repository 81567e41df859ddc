import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, inject, onTestFinished } from "vitest";
import { serveFolder } from "../../src/cli/server.ts";
import { launchBrowser } from "./browser.ts";

/** The folder of the site that build-site.ts made. */
export const siteFolder = (): string => inject("site");
export const readSiteFile = (path: string) => readFileSync(join(siteFolder(), path), "utf8");

/** Serves the built site below a sub-path, and starts a browser, for one test file. */
export function useSite() {
  const site = {
    url: "",
    browser: undefined,
    /** Opens `path` in a fresh context. The test fails if the page logs an error that `expectedErrors` does not match. */
    async open(path: string, { expectedErrors = /^\b$/, ...options } = {}) {
      const context = await site.browser.newContext({
        viewport: { width: 1440, height: 900 },
        serviceWorkers: "block",
        ...options,
      });
      // The first route turns interception on, which reaches an open page too late for its next request.
      await context.route("**/no-such-address", (route) => route.abort());
      const page = await context.newPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      onTestFinished(async () => {
        await context.close();
        expect(errors.filter((error) => !expectedErrors.test(error))).toEqual([]);
      });
      await page.goto(new URL(path, site.url).href);
      return page;
    },
  };
  let server: Awaited<ReturnType<typeof serveFolder>>;
  beforeAll(async () => {
    server = await serveFolder(dirname(siteFolder()), { port: 0 });
    site.url = `${server.url}manuals/`;
    site.browser = await launchBrowser();
  });
  afterAll(async () => {
    await site.browser?.close();
    await server?.close();
  });
  return site;
}

/** Clicks a link to another page, and waits for all of that page. A click alone may return before it is parsed. */
export async function follow(page, link: string): Promise<void> {
  await Promise.all([page.waitForEvent("load"), page.click(link)]);
}
