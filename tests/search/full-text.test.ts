import { expect, test } from "vitest";
import { excerptOf } from "../../src/search/excerpt.ts";
import { fullTextRequest, rowFromFragment } from "../../src/search/fragments.ts";
import { parseQuery } from "../../src/search/query.ts";
import { withFullText } from "../../src/search/rows.ts";
import { spacedOut, wordsOf } from "../../src/search/words.ts";
import { defun, searcherOf } from "./manuals.ts";

const TEXT = `${"Padding goes first. ".repeat(9)}A string holds text. Trim it with string-pad, whose margins vanish. ${"More. ".repeat(50)}`;

function marksOf(typed: string, text = TEXT, isEnglish = true) {
  const excerpt = excerptOf(text, parseQuery(typed).patterns, isEnglish);
  return excerpt?.marks.map(({ start, end }) => excerpt.text.slice(start, end));
}

test("an excerpt marks every form of the words", () => {
  expect(marksOf("vanishing margin")).toEqual(["margins", "vanish"]);
  expect(marksOf("Häusern", "Die Häuser stehen.", false)).toEqual(["Häuser"]);
});

test("a text that lacks a word, a phrase or a name has no excerpt", () => {
  expect(marksOf('"holds text"')).toEqual(["holds text"]);
  expect(marksOf("string-pad")).toEqual(["string-pad"]);
  for (const typed of ["marginsxq", "margins zebra", '"text holds"', '"hold text"', "text-trim"]) {
    expect(marksOf(typed), typed).toBeUndefined();
  }
});

test("a name's signs and a sequence of keys count as written", () => {
  const text = "Use let or let* with C-x C-f, not C-f C-x.";
  expect(["let*", "Ctrl+x Ctrl+f", "use*", "C-f C-f"].map((typed) => marksOf(typed, text))).toEqual([
    ["let*"],
    ["C-x C-f"],
    undefined,
    undefined,
  ]);
});

test("full text adds a row for a page only once, and moves no fixed row", () => {
  const names = ["a", "b", "c", "d", "e", "f", "g", "h", "i"];
  const { engine } = searcherOf({ main: Object.fromEntries(names.map((name) => [name, defun(name)])) });
  const row = (name) => ({ entry: engine.entryAt(`main/${name}.html`, "") });
  const hit = (name) => ({ ...row(name), found: { anchor: "", heading: "", excerpt: { isNearPhrase: true } } });
  const merged = (fixedCount) =>
    withFullText(names.slice(0, 8).map(row), [hit("i"), hit("a"), hit("h")], {
      fixedCount,
      lacksQueryWords: () => true,
      boostsNearPhrases: true,
    })
      .map(({ entry, found }) => (found ? entry.text.toUpperCase() : entry.text))
      .join("");
  expect(merged(1)).toBe("AbIcdHefg");
  expect(merged(8)).toBe("AbcdefgHI");
});

test("a run of Chinese or Japanese is asked for as a phrase of its characters", () => {
  expect(spacedOut("窓をopen-window、close 開く", "|")).toBe("窓|を|open-window、|close 開|く");
  expect(fullTextRequest(parseQuery("窓枠 雨戸 glass"))).toEqual({
    words: "窓 枠 雨 戸 glass",
    phrases: ["窓 枠", "雨 戸"],
  });
  expect(wordsOf("網戸を open")).toEqual(["網戸", "戸を", "open"]);
});

test("a row shows such text as it was written, under the right heading", () => {
  const { engine } = searcherOf({ main: { a: defun("a") } });
  const anchors = [
    { id: "one", text: spacedOut("雨戸"), location: 3 },
    { id: "two", text: "Glass", location: 9 },
  ];
  const fragment = { raw_url: "/main/a.html", content: spacedOut("窓の話 雨戸 木の板。 glass. Glass"), anchors };
  const { found } = rowFromFragment(fragment, parseQuery("木の板"), engine);
  expect(found).toMatchObject({
    anchor: "one",
    heading: "雨戸",
    excerpt: { text: "窓の話 雨戸 木の板。 glass. Glass" },
  });
});

test("a section without a node is found by its title", () => {
  const { addresses } = searcherOf({ main: { Loom: "@section Bobbin tension\nKeep it even.", Spindle: "A bobbin." } });
  expect(addresses("bobbin tension")[0]).toBe("main/Loom.html#Bobbin-tension");
});
