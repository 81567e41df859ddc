import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { checkClaims } from "../../scripts/history-claims.ts";
import { defun } from "../editions/editions.ts";
import { launchBrowser } from "../support/browser.ts";
import { FIXTURE_MIRROR, lispref } from "../support/command.ts";
import { follow } from "../support/site.ts";

const EXAMPLE = '@example\n(cl-first (split-string (string-trim " a b ")))\n     @result{} "a"\n@end example\n';
const SORT = defun("sort sequence predicate");
const ALWAYS = defun("derived-mode-p &rest modes") + defun("char-before &optional position") + defun("* &rest numbers");

/** What each edition has in "Numbers" and in "Reading from Files", besides the fixture's own text. */
const ADDITIONS = {
  26.3: [defun("toggle-read-only") + ALWAYS, SORT],
  29.4: [defun("when-let spec &rest body") + ALWAYS, SORT],
  30.2: [
    defun("when-let* bindings &rest body") + defun("handler-bind handlers &rest body") + ALWAYS + SORT + EXAMPLE,
    "",
  ],
};

const folder = mkdtempSync(join(tmpdir(), "lispref-past-"));
const [mirror, out] = [join(folder, "mirror"), join(folder, "site")];
let browser: Awaited<ReturnType<typeof launchBrowser>>;

beforeAll(async () => {
  cpSync(FIXTURE_MIRROR, mirror, { recursive: true });
  for (const [release, [inNumbers, inFiles]] of Object.entries(ADDITIONS)) {
    const file = join(mirror, `emacs-${release}/doc/lispref/elisp.texi`);
    const text = readFileSync(file, "utf8")
      .replace("@defun 1+", `${inNumbers}@defun 1+`)
      .replace("@defun insert-file-contents", `${inFiles}@defun insert-file-contents`);
    writeFileSync(file, text);
  }
  await lispref(["build", "--only", "elisp", "--editions", "26,29", "--out", out], { env: { LISPREF_MIRROR: mirror } });
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true, force: true });
});

const addressOf = (path) => `${pathToFileURL(out).href}/${path}`;

async function open(path, emacs = undefined) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 400 } });
  onTestFinished(() => page.close());
  await page.addInitScript((emacs) => {
    localStorage["lispref.settings"] = JSON.stringify({ format: 1, emacs });
    navigator.clipboard.writeText = async (text) => Object.assign(window, { copied: text });
  }, emacs);
  await page.goto(addressOf(path));
  return page;
}

/** The items under a label of a summary, within `scope`. */
const under = (page, scope, label) =>
  page.locator(`${scope} dt:text-is("${label}") + dd :is(li, dt)`).allTextContents();

describe("the history pages", () => {
  test("“What's new” leads with Emacs, and calls no name removed that only left the manual", async () => {
    const page = await open("elisp/whats-new/30.html");
    const headings = await page.locator("main h2").allTextContents();
    expect(headings.slice(1, -2)).toEqual([
      "New in Emacs",
      "Changed behaviour",
      "Changed arguments",
      "Made obsolete",
      "Removed from Emacs",
    ]);
    expect(headings.at(-1)).toBe("In the manual");
    const [added, removed] = await Promise.all(
      ["added", "removed"].map((kind) =>
        page.locator(`[id="emacs.${kind}"] ~ * [data-change=${kind}]`).allTextContents(),
      ),
    );
    expect(added).toContain("handler-bind");
    expect(added).not.toContain("when-let*");
    expect(removed).toContain("get-file-char");
    expect(await page.locator("[data-change=removed]").allTextContents()).not.toContain("when-let");
    expect(await under(page, "#in-Numbers", "No longer in the manual")).toEqual(["when-let still in Emacs 30.2"]);
  });

  test("a library is new only in the release that brought both its file and its first names", async () => {
    const page = await open("elisp/whats-new/29.html");
    const libraries = await page.locator('[id="emacs.libraries"] + * code').allTextContents();
    expect(libraries).toEqual(expect.arrayContaining(["comp", "treesit"]));
    // It was split from comp.el in 30.1.
    expect(libraries).not.toContain("comp-run");
  });

  test("the old cl is obsolete and not removed, and a function is told from its variable", async () => {
    const page = await open("elisp/whats-new/29.html");
    // Playwright's own selectors, which `:text-is` needs, take a long time over a page of this size.
    const items = (kind, name) =>
      page.evaluate(
        ([kind, name]) =>
          [...document.querySelectorAll(`[id="emacs.${kind}"] ~ * :is(dt, li) > [data-change] code`)]
            .filter((code) => code.textContent === name)
            .map((code) => code.closest("dt, li").textContent),
        [kind, name],
      );
    expect(await items("obsolete", "remove-if")).toEqual(["remove-if in 27.1"]);
    expect(await items("added", "exec-path")).toEqual(["exec-path function, in 27.1"]);
  });

  test("a section's history has each change in the edition of its release", async () => {
    const page = await open("elisp/history/Numbers.html");
    expect(await under(page, "#emacs-30", "New in Emacs")).toEqual(["handler-bind"]);
    expect(await under(page, "#emacs-30", "Newly documented")).toEqual([
      "when-let* in Emacs since 26.1",
      "handler-bind in Emacs since 30.1",
    ]);
    expect(await under(page, "#emacs-29", "Removed from Emacs")).toEqual(["toggle-read-only"]);
    const atAGlance = (edition) => page.locator(`.history-overview [data-edition="${edition}"] div`).allTextContents();
    expect(await atAGlance(30)).toEqual([
      "New in Emacs handler-bind",
      "Changed behaviour sort derived-mode-p",
      "Changed arguments sort",
    ]);
    expect(await atAGlance(29)).toContain("Removed from Emacs toggle-read-only");
    expect(await atAGlance(26)).toEqual([]);
  });

  test("on a phone, a listed name of one sign is large enough to tap", async () => {
    const page = await open("elisp/history/Numbers.html");
    await page.setViewportSize({ width: 390, height: 800 });
    const { width, height } = await page.locator('.history-rows dt a:has(code:text-is("*"))').first().boundingBox();
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(24);
  });

  test("every claim is the scan's", () => {
    const { claims, faults } = checkClaims(out);
    expect(faults).toEqual([]);
    expect(claims).toBeGreaterThan(1000);
  });

  test.each([
    ["history/Numbers.html", 'data-change="remains"', 'data-change="removed"', "when-let is not removed in 30.2"],
    ["history/Numbers.html", 'data-in="26.1"', 'data-in="30.1"', "when-let* is not added in 30.1"],
    ["history/Numbers.html", "Newly documented", "New in Emacs", "when-let* is of 26.1, not 30"],
    ["history/Numbers.html", "No longer in the manual", "Removed", "when-let is remains, but stands under “Removed”"],
    ["whats-new/30.html", 'data-change="removed"', "", "is removed, and not listed"],
  ])("the check of claims notices in %s if %s becomes %s", (page, before, after, expected) => {
    const file = join(out, "elisp", page);
    const html = readFileSync(file, "utf8");
    onTestFinished(() => writeFileSync(file, html));
    writeFileSync(file, html.replace(before, after));
    expect(checkClaims(out).faults.join("\n")).toContain(expected);
  });
});

describe("the edition switcher", () => {
  async function switchTo(page, release) {
    await page.click(".editions > button");
    const link = `.editions a:has-text("${release}")`;
    const note = await page.textContent(`${link} small`);
    await follow(page, link);
    return note;
  }

  test("follows a definition to the section that had it then, and back", async () => {
    const page = await open("elisp/Numbers.html#index-sort");
    expect(await switchTo(page, "26.3")).toBe("sort is in Reading from Files");
    expect(page.url()).toBe(addressOf("26/elisp/Reading-from-Files.html#index-sort"));
    await follow(page, ".old-edition a");
    expect(page.url()).toBe(addressOf("elisp/Numbers.html#index-sort"));
  });

  test("says so where an edition lacks the definition", async () => {
    const page = await open("elisp/Numbers.html#index-handler_002dbind");
    expect(await switchTo(page, "29.4")).toBe("Does not describe handler-bind");
    expect(await page.textContent("h1")).toContain("Numbers");
    expect(await page.locator(".banner.nearest:visible").innerText()).toContain("does not describe the name");
  });

  test("leads to the section again once the reader is back at its top", async () => {
    const page = await open("elisp/Numbers.html#index-sort");
    await page.evaluate(() => scrollTo(0, 0));
    await expect.poll(() => page.locator(".landmarks [aria-current]").count()).toBe(0);
    await switchTo(page, "26.3");
    expect(page.url()).toBe(addressOf("26/elisp/Numbers.html"));
  });
});

describe("a definition", () => {
  const MODE_P = "#index-derived_002dmode_002dp";

  test("tells of its latest change in behaviour, and of none after its edition", async () => {
    const notes = async (path, id) => (await open(path)).locator(`${id} .behaviour:visible`).allTextContents();
    expect(await notes("elisp/Numbers.html", MODE_P)).toEqual(["Since 30.1, it takes a list of modes."]);
    expect(await notes("elisp/Numbers.html", "#index-sort")).toEqual([expect.stringMatching(/^Since 30\.1, it /)]);
    expect(await notes("29/elisp/Numbers.html", MODE_P)).toEqual([]);
  });

  test("says what it does in “My Emacs”", async () => {
    const page = await open("elisp/Numbers.html", "27.1");
    expect(await page.locator(`${MODE_P} .behaviour:visible`).allTextContents()).toEqual([
      "In Emacs 27.1, it takes each mode as its own argument, and no list. That changed in 30.1.",
    ]);
    expect(await page.locator("#index-sort .behaviour.my-emacs").count()).toBe(1);
  });

  test("shows an old date only to a reader who points at it, and its history page has all", async () => {
    const page = await open("elisp/Numbers.html");
    const term = page.locator("#index-char_002dbefore");
    const date = () => term.locator(".facts").evaluate((facts) => getComputedStyle(facts, "::before").content);
    expect([await term.locator(".since").count(), await date()]).toEqual([0, "none"]);
    await term.locator(".name").focus();
    expect(await date()).toContain("20.1");
    await follow(page, ".sheet-head >> text=History");
    expect(await page.textContent('[id="history.dates"] + dl')).toContain("1+Since 18.59 or earlier.");
  });
});

test.each([
  [undefined, ["(require 'cl-lib)"]],
  ["27.1", ["(require 'cl-lib)", "(require 'subr-x)"]],
])("with “My Emacs” at %s, a copied example starts with %j", async (release, forms) => {
  const page = await open("elisp/Numbers.html", release);
  await page.click(".example .copy");
  await page.locator("[data-outcome=Copied]").waitFor();
  const lines = (await page.evaluate(() => window.copied)).split("\n");
  expect(lines.slice(0, forms.length + 1)).toEqual([...forms, '(cl-first (split-string (string-trim " a b ")))']);
});
