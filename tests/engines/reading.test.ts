import { expect, test } from "vitest";
import { inEachEngine } from "./engines.ts";
import { DESKTOP, PHONE } from "./reader.ts";

const STRINGS = "elisp/Creating-Strings.html";
const KINDS_OF_PAGE = [
  "index.html",
  "404.html",
  "search.html?q=string",
  "offline.html",
  "elisp/index.html",
  STRINGS,
  "elisp/Standard-Regexps.html",
  "elisp/Index_.html",
  "elisp/all_symbols.html",
  "elisp/history/Creating-Strings.html",
  "elisp/whats-new/index.html",
  "elisp/whats-new/29.html",
  `26/${STRINGS}`,
  "guide/Example-Notation.html",
  "library/index.html",
  "library/weave.html",
  "examples/index.html",
  "examples/strings.html",
];

const sidewaysOverflow = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
const background = () => getComputedStyle(document.body).backgroundColor;

inEachEngine((arrive) => {
  test("a page's errors are noticed, even after the reader has left it", async () => {
    const { reader } = await arrive(STRINGS);
    await reader.evaluate(async () => {
      const violation = new Promise((resolve) => addEventListener("securitypolicyviolation", resolve));
      document.head.append(Object.assign(document.createElement("script"), { text: "// Inline" }));
      await violation;
      reportError(new Error("Broken"));
    });
    await reader.go("index.html");
    expect(await reader.takeErrors()).toEqual([
      expect.stringContaining("script-src"),
      expect.stringContaining(STRINGS),
    ]);
  });

  test.for([PHONE, DESKTOP])("each kind of page has its styles and scripts, and fits $width pixels", async (size) => {
    const { reader } = await arrive(STRINGS, size);
    for (const path of KINDS_OF_PAGE) {
      expect(await reader.read(path), path).toMatch(/\w/);
      expect.soft(await reader.evaluate(sidewaysOverflow), path).toBe(0);
    }
  });

  test("keys move through the manual, and ? lists them", async () => {
    const { reader } = await arrive("elisp/Strings.html");
    for (const [key, path] of [
      ["]", STRINGS],
      ["n", "elisp/Standard-Regexps.html"],
      ["u", "elisp/Strings.html"],
      ["l", "elisp/Standard-Regexps.html"],
      ["t", "elisp/index.html"],
    ]) {
      await reader.press(key);
      await reader.arrivesAt(path);
    }
    for (const dismiss of [() => reader.press("Escape"), () => reader.clickCorner()]) {
      await reader.press("?");
      await reader.click("dialog kbd", "]");
      await reader.sees("dialog");
      await dismiss();
      await reader.seesNo("dialog");
    }
  });

  test("on a phone, the drawer, “On this page” and a footnote open", async () => {
    const { reader } = await arrive("elisp/Standard-Regexps.html", PHONE);
    await reader.seesNo(".tree");
    await reader.click(".masthead .drawer-button");
    await reader.click(".tree a", "Creating Strings");
    await reader.arrivesAt(STRINGS);

    await reader.click(".footnote-mark a");
    await reader.sees(".inline-note", "An empty result may be shared");
    await reader.click(".footnote-mark a");
    await reader.seesNo(".inline-note");

    await reader.click(".landmarks-button");
    await reader.click(".landmarks a", "string-trim");
    await reader.sees(":target", "string-trim");
    await reader.seesNo(".landmarks");
  });

  test("a name on another page has a preview, until Escape", async () => {
    const { reader } = await arrive("cl/Lists-as-Sets.html");
    await reader.hover("a.symbol", "mapcar");
    await reader.sees("[role=tooltip]", "(mapcar function sequence)");
    await reader.press("Escape");
    await reader.seesNo("[role=tooltip]");
  });

  test("an example is copied, with its result as a comment", async () => {
    const { reader } = await arrive(STRINGS);
    await reader.click(".example .copy");
    expect(await reader.paste()).toMatch(/\(split-string "salt and pepper"\)\s+;; ⇒ \("salt" "and" "pepper"\)/);
  });

  test("the theme and “My Emacs” apply at once, and on the next page", async () => {
    const { reader } = await arrive(STRINGS);
    const light = await reader.evaluate(background);
    await reader.seesNo(".unavailable");
    await reader.click("site-settings > button");
    await reader.click("site-settings label", "Dark");
    await expect.poll(() => reader.evaluate(background)).not.toBe(light);
    await reader.choose("[name=emacs]", "27.1");
    await reader.sees(".unavailable", "27.1");

    await reader.go("index.html");
    expect(await reader.evaluate(background)).not.toBe(light);
    await reader.go(STRINGS);
    await reader.sees(".unavailable", "27.1");
  });

  test("the edition switcher follows a rename, and stays on the definition being read", async () => {
    const { reader } = await arrive("elisp/Checksum_002fHash.html#index-md5");
    await reader.click(".editions > button");
    await reader.click(".editions a", "26.3");
    await reader.arrivesAt("26/elisp/MD5-Checksum.html#index-md5");
  });

  test("the library's filters lead to a file, and to a name in it", async () => {
    const { reader } = await arrive("library/index.html");
    await reader.fill("main input", "interleave");
    await expect.poll(() => reader.shown(".files a")).toEqual(["weave"]);
    await reader.click(".files a");
    await reader.arrivesAt("library/weave.html");
    await reader.fill(".tree input", "pair");
    await reader.press("Enter");
    await reader.arrivesAt("library/weave.html#index-weave_002dpair");
  });

  test("after Back, a filter's field and its list agree", async () => {
    const { reader } = await arrive("library/index.html");
    const all = await reader.shown(".files a");
    await reader.fill("main input", "interleave");
    await reader.click(".files a", "weave");
    await reader.arrivesAt("library/weave.html");
    await reader.goBackTo("library/index.html");
    // A browser may keep the page as it was, or load it afresh.
    await expect
      .poll(async () => [await reader.typedIn("main input"), await reader.shown(".files a")])
      .toBeOneOf([
        ["interleave", ["weave"]],
        ["", all],
      ]);
  });
});
