import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { ask } from "../site/search-support.ts";
import { launchBrowser } from "../support/browser.ts";
import { FIXTURE_MIRROR, runLispref, startLispref } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";

let browser: Awaited<ReturnType<typeof launchBrowser>>;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function watch(flags: string[], cwd: string) {
  const server = startLispref(["serve", "--watch", "--port", "0", ...flags], {
    cwd,
    env: { LISPREF_CACHE: join(cwd, "cache") },
  });
  onTestFinished(async () => {
    server.child.kill();
    await server.finished;
  });
  const [url] = await server.printed(/http:\/\/127\.0\.0\.1:\d+\/(?= )/);
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  /** Returns once the page listens for reloads. */
  const open = (path: string) =>
    Promise.all([
      page.waitForEvent("console", (message) => message.text() === "[vite] connected."),
      page.goto(url + path),
    ]);
  return { server, url, page, open };
}

/** As most editors save: a new file takes the old one's place. */
function save(file: string, text: string): void {
  writeFileSync(`${file}~`, text);
  renameSync(`${file}~`, file);
}

const MAIN = "@setfilename mine\n@node Top\n@top Mine\n@include beds.texi\n";
const beds = (text: string) => `@node Beds\n@chapter Beds\n\n${text}\n`;

test("the open page follows each edit, and so does search", async () => {
  const cwd = scratchFolder({ "mine.texi": MAIN, "beds.texi": beds("Turn the soil.") });
  const { url, page, open } = await watch(["--from", "mine.texi"], cwd);
  await open("mine/Beds.html");
  expect(await page.textContent("main")).toContain("Turn the soil.");

  save(
    join(cwd, "beds.texi"),
    `${beds("Rake it.  Then add compost.")}@node Ponds\n@chapter Ponds\n@defun dredge pond\nClears it.\n@end defun\n`,
  );
  await page.getByText("Rake it.").waitFor();
  expect(await page.locator("chapter-tree a").allTextContents()).toContain("2 Ponds");

  await page.goto(`${url}search.html`);
  expect((await ask(page, "dredge"))[0]).toBe(`${url}mine/Ponds.html#index-dredge`);
  await page.goto(`${url}search.html?kind=text`);
  expect(await ask(page, "compost")).toEqual([`${url}mine/Beds.html`]);

  await open("mine/Beds.html");
  save(join(cwd, "beds.texi"), beds("Leave it fallow."));
  await page.getByText("Leave it fallow.").waitFor();
  expect((await fetch(`${url}mine/Ponds.html`)).status).toBe(404);
  expect(await (await fetch(`${url}mine/symbols.json`)).json()).toEqual({ format: 1, symbols: [] });
});

test("a mistake shows its file and line over the last good site, until it is mended", async () => {
  const cwd = scratchFolder({ "mine.texi": MAIN, "beds.texi": beds("Turn the soil.") });
  const { server, page, open } = await watch(["--from", "mine.texi"], cwd);
  await open("mine/Beds.html");

  save(join(cwd, "beds.texi"), beds("Rake it.\n@include later/<b>.texi"));
  await page.getByText("This is the last good site").waitFor();
  expect(await page.textContent("[data-faults] pre")).toContain("beds.texi:5: @include: cannot find “later/<b>.texi”");
  expect(await page.textContent("main")).toContain("Turn the soil.");
  expect(server.output.stderr).toContain("beds.texi:5: ");

  // The missing file mends it, though neither it nor its folder was there to be watched.
  await open("mine/Beds.html");
  mkdirSync(join(cwd, "later"));
  save(join(cwd, "later/<b>.texi"), "Then water it.\n");
  await page.getByText("Then water it.").waitFor();
  expect(await page.locator("[data-faults]").count()).toBe(0);

  await open("mine/Beds.html");
  save(join(cwd, "beds.texi"), beds("Hoe it. @unheardof"));
  await page.getByText("The source has 1 fault.").waitFor();
  expect(await page.textContent("main")).toContain("Hoe it.");

  server.child.kill("SIGINT");
  expect((await server.finished).code).toBe(0);
  expect(readdirSync(join(cwd, "cache/work"))).toEqual([]);
  expect(readdirSync(cwd).sort()).toEqual(["beds.texi", "cache", "later", "mine.texi"]);
});

test("a checkout of Emacs is followed too, with its history", async () => {
  const cwd = scratchFolder({ "emacs/configure.ac": "AC_INIT([GNU Emacs], [31.0.50])\n" });
  cpSync(join(FIXTURE_MIRROR, "emacs-30.2"), join(cwd, "emacs"), { recursive: true });
  const { page, open } = await watch(["--emacs", "emacs", "--only", "elisp", "--editions", "30"], cwd);
  await open("elisp/history/Standard-Regexps.html");
  const file = join(cwd, "emacs/doc/lispref/elisp.texi");
  save(file, readFileSync(file, "utf8").replace("superfluous", "gratuitous"));
  await page.locator('[data-release="31"] ins', { hasText: "gratuitous" }).waitFor();
});

test("with no good site to start from, watching fails as a build does", async () => {
  const cwd = scratchFolder({ "mine.texi": MAIN });
  const { code, stderr } = await runLispref(["serve", "--watch", "--port", "0", "--from", "mine.texi"], { cwd });
  expect({ code, stderr }).toEqual({
    code: 1,
    stderr: expect.stringMatching(/^mine\.texi:4: @include.*\n.*no page can be made/),
  });
});
