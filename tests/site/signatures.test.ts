import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../support/browser.ts";
import { FIXTURE_MIRROR, lispref } from "../support/command.ts";
import { follow } from "../support/site.ts";

const SUBR = `(defun split-string (text &optional separators omit-empty trim) "Cut TEXT up.")
(defun string-trim (string &optional trim-left trim-right) "Tidy the ends of STRING.")
(defun mapconcat (function sequence &optional separator) "Join what FUNCTION makes.")
(defun string-join (strings &optional separator) "Join STRINGS.")
`;

const folder = mkdtempSync(join(tmpdir(), "lispref-signatures-"));
const [tree, out] = [join(folder, "emacs"), join(folder, "site")];
let browser: Awaited<ReturnType<typeof launchBrowser>>;

/** Builds from a tree of `release`. Every build has the same cache, so it also shows that nothing stale is kept. */
async function build(release, subr) {
  writeFileSync(join(tree, "configure.ac"), `AC_INIT([GNU Emacs], [${release}])`);
  writeFileSync(join(tree, "lisp/subr.el"), subr);
  const flags = ["--emacs", tree, "--only", "elisp,library", "--editions", "26", "--out", out];
  await lispref(["build", ...flags], { env: { LISPREF_CACHE: join(folder, "cache") } });
}

async function open(path, emacs = undefined) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(pathToFileURL(join(out, path)).href);
  if (emacs) {
    await page.click("site-settings > button");
    await page.selectOption("[name=emacs]", emacs);
  }
  return page;
}

const symbolIn = (part, name) =>
  JSON.parse(readFileSync(join(out, part, "symbols.json"), "utf8")).symbols.find((symbol) => symbol.name === name);

beforeAll(async () => {
  cpSync(join(FIXTURE_MIRROR, "emacs-30.2"), tree, { recursive: true });
  mkdirSync(join(tree, "lisp"), { recursive: true });
  writeFileSync(join(tree, "lisp/loadup.el"), '(load "subr")');
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true, force: true });
});

const STRINGS = "elisp/Creating-Strings.html";
const TRIM = "#index-string_002dtrim";

describe("a scanned release", () => {
  beforeAll(() => build("30.2", SUBR), 300_000);

  test("the manual keeps its signature, and gains the real one only where it differs", async () => {
    const page = await open(STRINGS);
    expect(await page.textContent(`${TRIM} .signature`)).toBe("(string-trim string)");
    expect(await page.locator("[data-added] .real-signature").allTextContents()).toEqual([
      "In the source of 30.2: (string-trim string &optional trim-left trim-right)",
    ]);
    expect(await page.textContent(`${TRIM} .parameter-dates`)).toBe("Takes trim-left and trim-right since 26.1.");
    await follow(page, `${TRIM} >> text=Docstring`);
    expect(page.url()).toMatch(/library\/subr\.html#index-string_002dtrim$/);
  });

  test("an older edition takes nothing from the library", async () => {
    const page = await open(`26/${STRINGS}`);
    expect(await page.locator(".real-signature, .docstring-link").count()).toBe(0);
  });

  test("each symbols.json spells the parameters its own way", () => {
    expect(symbolIn("elisp", "split-string").argumentsSince).toEqual({ "omit-nulls": "22.1", trim: "24.4" });
    expect(symbolIn("library", "split-string").argumentsSince).toEqual({ "omit-empty": "22.1", trim: "24.4" });
    expect(symbolIn("library", "string-join")).toMatchObject({ since: "24.4" });
    expect(symbolIn("library", "string-join")).not.toHaveProperty("argumentsSince");
  });

  test("a library page dates parameters, and does not date what every Emacs has", async () => {
    const page = await open("library/subr.html");
    expect(await page.textContent("#index-mapconcat .parameter-dates")).toBe("separator is optional since 29.1.");
    expect(await page.locator("#index-mapconcat .since").count()).toBe(0);
    expect(await page.textContent(`${TRIM} .since`)).toBe("Since Emacs 24.4");
  });

  test("“My Emacs” marks the names and parameters of a library page, and takes its marks back", async () => {
    const page = await open("library/subr.html", "25.3");
    const marks = (selector) => page.locator(`dt :is(${selector})`).allTextContents();
    expect(await marks(".later")).toEqual(["Emacs 25.3 lacks trim-left, trim-right", "Emacs 25.3 needs separator"]);
    expect([await marks(".lacked"), await marks(".needed")]).toEqual([["trim-left", "trim-right"], ["separator"]]);
    expect(await marks(".require")).toEqual(["(require 'subr-x)", "(require 'subr-x)"]);
    await page.selectOption("[name=emacs]", "24.3");
    expect(await marks(".unavailable")).toEqual(["Not in Emacs 24.3", "Not in Emacs 24.3"]);
    await page.selectOption("[name=emacs]", "30.2");
    expect(await marks(".later, .lacked, .needed, .require, .unavailable")).toEqual([]);
    expect(await page.textContent(`${TRIM} .signature`)).toBe("(string-trim string &optional trim-left trim-right)");
  });
});

describe("a newer release", () => {
  beforeAll(async () => {
    const manual = join(tree, "doc/lispref/elisp.texi");
    const added = "@defun string-fray string\nThis function frays it.\n@end defun\n\n@defun string-trim";
    writeFileSync(manual, readFileSync(manual, "utf8").replace("@defun string-trim", added));
    await build("99.0.50", SUBR);
    await build("99.0.50", `${SUBR.replace("trim-right", "trim-right keep")}(defun string-fray (string) "Fray it.")`);
  }, 300_000);

  test("dates its new names and parameters", async () => {
    expect(symbolIn("library", "string-fray").since).toBe("99.0.50");
    expect(symbolIn("elisp", "string-fray").since).toBe("99.0.50");
    const page = await open(STRINGS);
    expect(await page.textContent(`${TRIM} .parameter-dates`)).toBe(
      "Takes trim-left and trim-right since 26.1; keep since 99.0.50.",
    );
    expect(await page.textContent(`${TRIM} .since`)).toBe("Since Emacs 24.4");
  });

  test("its news has its new names, and says that removals are unknown", async () => {
    const page = await open("elisp/whats-new/99.html");
    expect(await page.locator('[data-change=added][data-in="99.0.50"]').allTextContents()).toContain("string-fray");
    expect(await page.textContent("main")).toContain("After 30.2, only the new and the obsolete names");
  });
});
