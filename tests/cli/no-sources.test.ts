import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../support/browser.ts";
import { runLispref, startLispref } from "../support/command.ts";
import { findExecutable } from "../support/executables.ts";
import { publishTexts } from "../support/publish.ts";
import { scratchFolder } from "../support/scratch.ts";

/** A search path on which no Emacs is installed. */
function pathWithOnly(program: string): string {
  const folder = scratchFolder();
  symlinkSync(findExecutable(program), join(folder, program));
  return folder;
}

test("with no sources, build fails and says how to get them", async () => {
  const out = join(scratchFolder(), "site");
  const { code, stderr } = await runLispref(["build", "--out", out], { env: { LISPREF_MIRROR: scratchFolder() } });
  expect(code).toBe(1);
  expect(stderr).toMatch(/Cannot download emacs-30\.2.*LISPREF_UPSTREAM.*Or copy these paths/s);
  expect(existsSync(out)).toBe(false);
});

test("with no sources, serve says the same and serves the guide and the examples, with search, sparing an earlier site", async () => {
  const out = scratchFolder();
  publishTexts({ "mine/symbols.json": "{}" }, out);
  const server = startLispref(["serve", "--port", "0", "--out", out], {
    env: { LISPREF_MIRROR: scratchFolder(), PATH: pathWithOnly("git") },
  });
  onTestFinished(async () => {
    server.child.kill();
    await server.finished;
  });
  const [url] = await server.printed(/http:\/\/127\.0\.0\.1:\d+\/(?= )/);
  expect(server.output.stderr).toMatch(/Cannot download emacs-30\.2.*Or copy these paths/s);

  expect(existsSync(join(out, "mine/symbols.json"))).toBe(true);

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  expect(await page.textContent("main")).toContain("could not be downloaded: the reference for Emacs 30.2, 29.4");
  await page.click(".cards a:text('Examples')");
  await page.click(".topics a");
  await page.locator(".task .outcome").first().waitFor();
  await page.goto(`${url}search.html?q=macros`);
  await page.locator("[data-results] a[data-result]").first().click();
  expect(page.url()).toContain(`${url}guide/Macros.html`);
});
