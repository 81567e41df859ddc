import { pathToFileURL } from "node:url";
import { expect, inject, test } from "vitest";
import { catalogOf } from "../offline/builds.ts";
import { stored } from "../offline/reader.ts";
import { inEachEngine } from "./engines.ts";

const STRINGS = "elisp/Creating-Strings.html";
const REGEXPS = "elisp/Standard-Regexps.html";

async function save(reader) {
  await reader.click("[data-offline-save]");
  await reader.sees('[data-offline-state="saved"]');
}

async function searchFullText(reader, word: string) {
  await reader.go(`search.html?kind=text&q=${word}`);
  return reader.resultsFor(word);
}

inEachEngine((arrive) => {
  test("a saved copy is read and searched with the host gone", async () => {
    const { reader, host } = await arrive("offline.html");
    await save(reader);
    // An engine that could not read the packs would fetch the pages one by one.
    expect(host.requests).not.toContain(REGEXPS);
    host.isDown = true;

    expect(await reader.read(REGEXPS)).toContain("superfluous");
    expect(await reader.read("library/weave.html")).toContain("weave-pair");
    expect(await reader.read("examples/strings.html")).toContain("string-join");
    expect(await searchFullText(reader, "superfluous")).toEqual([REGEXPS]);
    await reader.go("search.html?q=cl-union");
    await reader.sees("a[data-result][href*='/cl/']", "Not saved");
    expect((await reader.search("mapcar"))[0]).toBe(`${STRINGS}#index-mapcar`);
    await reader.click("a[data-result]");
    await reader.arrivesAt(`${STRINGS}#index-mapcar`);

    expect(await reader.read("cl/Lists-as-Sets.html")).not.toContain("cl-union");
    await reader.sees('main a[href*="elisp/"]');
    await reader.go("offline.html");
    await reader.sees('[data-offline-state="saved"]');
  });

  test("a page that was only visited is read with the host gone", async () => {
    const { reader, host } = await arrive(REGEXPS);
    await expect.poll(() => reader.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
    await expect.poll(() => stored(reader, "visits")).toContain(REGEXPS);
    host.isDown = true;
    await reader.go("index.html");
    expect(await reader.read(REGEXPS)).toContain("superfluous");
  });

  test("after a deploy the copy updates itself, with its styles and its search", async () => {
    const { next } = inject("builds");
    const { reader, host } = await arrive("offline.html");
    await save(reader);
    host.deploy(next);
    await expect.poll(() => reader.read(REGEXPS)).toContain("gratuitous");
    // The saved build's key, "copy", sorts first.
    await expect.poll(async () => (await stored(reader, "builds", "getAll"))[0]).toBe(catalogOf(next).build);
    host.isDown = true;

    expect(await reader.read(STRINGS)).toContain("split-string");
    expect(await reader.evaluate(() => getComputedStyle(document.body).getPropertyValue("--restyled"))).toBe("yes");
    expect(await searchFullText(reader, "gratuitous")).toEqual([REGEXPS]);
    expect(await searchFullText(reader, "superfluous")).toEqual([]);
  });

  test("from a folder, pages are read, and names and examples are found", async () => {
    const folder = `${pathToFileURL(inject("builds").first)}/`;
    const { reader } = await arrive(`${folder}index.html`);
    expect(await reader.read(folder + REGEXPS)).toContain("superfluous");
    await reader.type("/mapcar");
    await reader.resultsFor("mapcar");
    await reader.press("Enter");
    await reader.arrivesAt(`${folder}${STRINGS}#index-mapcar`);
    await reader.go(`${folder}search.html?q=join+strings`);
    expect((await reader.resultsFor("join strings"))[0]).toMatch(/^examples\/strings\.html#join/);
  });
});
