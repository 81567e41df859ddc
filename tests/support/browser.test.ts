import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { serveFolder } from "../../src/cli/server.ts";
import { launchBrowser } from "./browser.ts";

// npm's Chromium is what a fresh machine gets, so it is tried even where another is installed.
const choices = process.platform === "linux" && process.arch === "x64" ? [undefined, "bundled"] : [undefined];

test.each(choices)("the browser (choice: %s) draws text and runs service workers in two contexts", async (choice) => {
  const site = mkdtempSync(join(tmpdir(), "lispref-browser-"));
  onTestFinished(() => rmSync(site, { recursive: true }));
  writeFileSync(join(site, "index.html"), "<span>Text</span><script>navigator.serviceWorker.register('w.js')</script>");
  writeFileSync(join(site, "w.js"), "onfetch = (event) => event.respondWith(new Response('From the worker'))");
  const server = await serveFolder(site, { port: 0 });
  onTestFinished(() => server.close());
  const browser = await launchBrowser(choice);
  onTestFinished(() => browser.close());

  for (const context of [await browser.newContext(), await browser.newContext()]) {
    const page = await context.newPage();
    await page.goto(server.url);
    expect((await page.locator("span").boundingBox())?.width).toBeGreaterThan(10);
    await page.evaluate(() => navigator.serviceWorker.ready);
    await page.reload();
    expect(await page.textContent("body")).toBe("From the worker");
    await context.close();
  }
});

test("a chosen browser that is not there fails, and says what to do", async () => {
  await expect(launchBrowser("/no/such/chromium")).rejects.toThrow(/LISPREF_CHROMIUM.*\n\/no\/such\/chromium/);
});
