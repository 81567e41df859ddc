import { expect, test } from "vitest";
import { inEachEngine } from "./engines.ts";
import { PHONE } from "./reader.ts";

const STRINGS = "elisp/Creating-Strings.html";
const REGEXPS = "elisp/Standard-Regexps.html";
const MAPCAR = `${STRINGS}#index-mapcar`;
const PHRASE = '"gathers the answers"';
const MD5 = "elisp/Checksum_002fHash.html#index-md5";

inEachEngine((arrive) => {
  test("the dialog is worked by keys alone", async () => {
    const { reader } = await arrive(REGEXPS);
    await reader.type("/md5");
    expect((await reader.resultsFor("md5"))[0]).toBe(MD5);
    await reader.press("Escape");
    await reader.seesNo("dialog");

    await reader.press("Control", "k");
    await reader.type("string-tr");
    const [first] = await reader.resultsFor("string-tr");
    expect(first).toBe(`${STRINGS}#index-string_002dtrim`);
    await reader.press("ArrowDown");
    await reader.press("ArrowUp");
    await reader.press("Enter");
    await reader.arrivesAt(first);
  });

  test("a click outside the dialog closes it", async () => {
    const { reader } = await arrive(REGEXPS);
    await reader.click(".search-button");
    await reader.resultsFor("");
    await reader.clickCorner();
    await reader.seesNo("dialog");
  });

  test("on a phone, a result from the full text opens with its words marked", async () => {
    const { reader } = await arrive(REGEXPS, PHONE);
    await reader.click(".search-button");
    await reader.type(PHRASE);
    expect(await reader.resultsFor(PHRASE)).toEqual([MAPCAR]);
    await reader.click("a[data-result]");
    await reader.arrivesAt(MAPCAR);
    await reader.sees("main mark", "gathers");
  });

  test("the page finds names, typos, the library and examples", async () => {
    const { reader } = await arrive("search.html?q=md5");
    expect((await reader.resultsFor("md5"))[0]).toBe(MD5);
    for (const [query, address] of [
      ["mapcra", MAPCAR],
      ["weave-pair", "library/weave.html#index-weave_002dpair"],
      ["join strings with a separator", "examples/strings.html#join-strings-with-a-separator"],
    ]) {
      expect((await reader.search(query))[0], query).toBe(address);
    }
  });

  test("the home page's field lists results as they are typed", async () => {
    const { reader } = await arrive("index.html");
    expect((await reader.search("md5"))[0]).toBe(MD5);
    await reader.press("Enter");
    await reader.arrivesAt(MD5);
  });

  test("Back returns from a result to the search", async () => {
    const { reader } = await arrive("search.html");
    await reader.search("md5");
    await reader.click("a[data-result]");
    await reader.arrivesAt(MD5);
    await reader.goBackTo("search.html?q=md5");
    expect((await reader.resultsFor("md5"))[0]).toBe(MD5);
    expect(await reader.typedIn("main input[type=search]")).toBe("md5");
  });
});
