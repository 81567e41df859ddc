import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { follow, siteFolder, useSite } from "../support/site.ts";

const site = useSite();
const STRINGS = "elisp/Creating-Strings.html";
const PHONE = { viewport: { width: 390, height: 700 } };
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

describe("keys", () => {
  test.each([
    ["n", "elisp/Strings.html", "elisp/Files.html"],
    ["n", "elisp/Checksum_002fHash.html", "elisp/Files.html"],
    ["n", "elisp/index.html", "elisp/Strings.html"],
    ["p", "elisp/Files.html", "elisp/Strings.html"],
    ["p", STRINGS, "elisp/Strings.html"],
    ["]", "elisp/Strings.html", STRINGS],
    ["[", "elisp/Files.html", "elisp/Checksum_002fHash.html"],
    ["u", "elisp/Standard-Regexps.html", "elisp/Strings.html"],
    ["u", "elisp/history/Creating-Strings.html", STRINGS],
    ["t", `26/${STRINGS}`, "26/elisp/index.html"],
  ])("%s goes from %s to %s, and l comes back", async (key, from, to) => {
    const page = await site.open(from);
    await page.keyboard.press(key);
    await page.waitForURL(site.url + to);
    await page.keyboard.press("l");
    await page.waitForURL(site.url + from);
    expect(page.url()).toBe(site.url + from);
  });

  test("? lists every key", async () => {
    const page = await site.open(STRINGS);
    await page.keyboard.press("?");
    expect(await page.locator("dialog kbd").allTextContents()).toEqual([..."s/i][nputol?", "Ctrl K"]);
    await page.keyboard.press("Escape");
    await expect.poll(() => page.locator("dialog").count()).toBe(0);
  });

  test("they never fire in a text field", async () => {
    const page = await site.open("404.html");
    await page.locator("main input").pressSequentially("nput?[]sil/");
    expect(await page.inputValue("main input")).toBe("nput?[]sil/");
  });

  test("they can be switched off, which is remembered", async () => {
    const page = await site.open(STRINGS);
    await page.click("site-settings > button");
    await page.uncheck("[name=keys]");
    await page.reload();
    await page.keyboard.press("?");
    expect(await page.locator("dialog").count()).toBe(0);
  });
});

describe("previews", () => {
  test("hovering a symbol of another page shows its signature, file and first two sentences", async () => {
    const page = await site.open("cl/Lists-as-Sets.html");
    await page.hover("a.symbol");
    const preview = page.locator("[role=tooltip]:visible");
    expect(await preview.locator(".signature").textContent()).toBe("(mapcar function sequence)");
    expect(await preview.locator(".source-link").textContent()).toBe("fns.c");
    expect(await preview.locator("dd").textContent()).toMatch(/^This function calls .* in a list\.$/);
    await page.mouse.move(5, 500);
    await preview.waitFor({ state: "detached" });
  });

  test("focus shows one too, and Escape dismisses it", async () => {
    const page = await site.open(STRINGS);
    await page.keyboard.press("Tab");
    await page.locator("dd a.symbol").first().focus();
    await page.locator("a.symbol[aria-describedby]").waitFor();
    await page.keyboard.press("Escape");
    expect(await page.locator("[role=tooltip]").isVisible()).toBe(false);
  });

  test("a footnote opens in place, and closes again", async () => {
    const page = await site.open(STRINGS, PHONE);
    await page.click(".footnote-mark a");
    expect(await page.textContent("p + .inline-note")).toContain("An empty result may be shared");
    expect(new URL(page.url()).hash).toBe("");
    await page.click(".footnote-mark a");
    expect(await page.locator(".inline-note").count()).toBe(0);
  });
});

describe("copying", () => {
  test("an example's results and output become comments", async () => {
    const page = await site.open(STRINGS, CLIPBOARD);
    await page.click(".example .copy");
    await page.locator("[data-outcome=Copied]").waitFor();
    const lines = (await clipboardOf(page)).split("\n").map((line) => line.trim().replace(/ {2}; A line.*/, ""));
    expect(lines).toEqual([
      '(split-string "salt and pepper")',
      ';; ⇒ ("salt" "and" "pepper")',
      "(print (mapcar #'1+ '(1 2)))",
      ";; ⊣ (2 3)",
      ";; ⇒ (2 3)",
      "",
    ]);
  });

  test("a page offers its Info address and its source", async () => {
    const page = await site.open("elisp/Standard-Regexps.html", CLIPBOARD);
    await page.click(".info-address .copy");
    await page.locator("[data-outcome=Copied]").waitFor();
    expect(await clipboardOf(page)).toBe('(info "(elisp) Standard Regexps")');
    expect(await page.getAttribute("text=Texinfo source", "href")).toMatch(
      /^https:\/\/github\.com\/emacs-mirror\/emacs\/blob\/636f166\w+\/doc\/lispref\/elisp\.texi#L\d+$/,
    );
  });
});

describe("theme", () => {
  test("it follows the system, until one is chosen", async () => {
    const page = await site.open(STRINGS, { colorScheme: "dark" });
    expect(await background(page)).toBe("rgb(18, 19, 24)");
    await page.click("site-settings > button");
    await page.check("[value=light]");
    expect(await background(page)).toBe("rgb(255, 255, 255)");
  });

  test("settings of format 1 apply before the body exists, and unknown fields are kept", async () => {
    const page = await site.open(STRINGS);
    await page.evaluate(() => localStorage.setItem("lispref.settings", '{"format":1,"theme":"dark","later":7}'));
    await page.addInitScript(() => {
      new MutationObserver(() => {
        if (document.body) window.firstTheme ??= document.documentElement.dataset.theme ?? "none";
      }).observe(document, { childList: true, subtree: true });
    });
    await page.reload();
    expect(await page.evaluate(() => window.firstTheme)).toBe("dark");
    await page.click("site-settings > button");
    await page.uncheck("[name=keys]");
    const stored = await page.evaluate(() => JSON.parse(localStorage.getItem("lispref.settings")));
    expect(stored).toEqual({ format: 1, theme: "dark", later: 7, keys: false });
  });

  test("damaged settings count as none", async () => {
    const page = await site.open(STRINGS);
    await page.evaluate(() => localStorage.setItem("lispref.settings", "{not json"));
    await page.reload();
    expect(await page.getAttribute("html", "data-theme")).toBe("system");
  });

  test("print is light, and has only the text", async () => {
    const page = await site.open(STRINGS, { colorScheme: "dark" });
    await page.emulateMedia({ media: "print" });
    expect(await background(page)).toBe("rgb(255, 255, 255)");
    expect(await page.locator(":is(.masthead, .tree, .landmarks, .pager, .copy):visible").count()).toBe(0);
  });
});

describe("finding one's place", () => {
  test("a link's target is marked, clear of the header, and current in “On this page”", async () => {
    const page = await site.open(`${STRINGS}#index-string_002dtrim`, { viewport: { width: 1440, height: 400 } });
    const [target, header] = await Promise.all([":target", ".masthead"].map((it) => page.locator(it).boundingBox()));
    expect(target.y).toBeGreaterThan(header.height);
    expect(await page.locator(":target").evaluate((it) => getComputedStyle(it).backgroundColor)).toBe(
      "rgb(255, 244, 199)",
    );
    const current = () => page.locator(".landmarks [aria-current]").allInnerTexts();
    await expect.poll(current).toEqual(["string-trim"]);
    await page.locator("#index-split_002dstring").evaluate((it) => it.scrollIntoView());
    await expect.poll(current).toEqual(["split-string"]);
  });

  test.each([1440, 390])("at %i pixels, Previous, Up and Next each take their own click", async (width) => {
    const page = await site.open(STRINGS, { viewport: { width, height: 800 } });
    const boxes = await Promise.all(["prev", "up", "next"].map((rel) => page.locator(`a[rel=${rel}]`).boundingBox()));
    expect(new Set(boxes.map(({ x, y }) => `${x} ${y}`)).size).toBe(3);
  });

  test("moving the focus in the masthead does not scroll the page", async () => {
    const page = await site.open(`${STRINGS}#index-string_002dtrim`, { viewport: { width: 1440, height: 400 } });
    const before = await page.evaluate(() => scrollY);
    await page.focus(".brand");
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => scrollY)).toBe(before);
  });

  test("on a phone, “On this page” is within reach anywhere, and closes on a choice", async () => {
    const page = await site.open(`${STRINGS}#index-mapcar`, PHONE);
    await page.click(".landmarks-button");
    await page.click(".landmarks >> text=string-trim");
    expect(await page.locator(":target .name").textContent()).toBe("string-trim");
    expect(await page.locator(".landmarks").isVisible()).toBe(false);
  });

  test("the tree keeps its place within a chapter", async () => {
    const page = await site.open("guide/Functions.html", { viewport: { width: 1440, height: 340 } });
    await page.locator(".tree").evaluate((tree) => tree.scrollTo(0, 45));
    await page.click(".tree .open a[href='Macros.html']");
    await page.waitForURL(/Macros/);
    expect(await page.locator(".tree").evaluate((tree) => tree.scrollTop)).toBe(45);
  });

  test("the list of symbols has each kind, and leads to the definitions", async () => {
    const page = await site.open("elisp/Numbers.html");
    await follow(page, ".tree >> text=Symbols");
    expect(await page.locator("main h2").allTextContents()).toEqual(["Function 9", "User Option 1"]);
    await follow(page, "main >> text=md5");
    expect(page.url()).toBe(`${site.url}elisp/Checksum_002fHash.html#index-md5`);
  });
});

test("without scripts, from a folder, the drawer and the switcher work and the other controls are hidden", async () => {
  const folder = `${pathToFileURL(siteFolder())}/`;
  const page = await site.open(folder + STRINGS, { ...PHONE, javaScriptEnabled: false });
  expect(await page.locator(":is(.search-button, site-settings, .copy, .tree):visible").count()).toBe(0);
  await page.click(".masthead .drawer-button");
  await follow(page, ".tree >> text=Standard Regexps");
  await page.click(".editions > button");
  await follow(page, "text=Emacs 26.3");
  expect(page.url()).toBe(`${folder}26/elisp/Standard-Regexps.html`);
});
