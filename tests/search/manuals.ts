import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { openSearch } from "../../src/outputs/files/opensearch.ts";
import { searchBatches } from "../../src/outputs/search.ts";
import { Engine, NO_FILTER } from "../../src/search/engine.ts";
import { parseQuery } from "../../src/search/query.ts";
import { addressOfRow } from "../../src/search/rows.ts";
import { uncachedSite, writeBatches } from "../support/compile.ts";
import { scratchFolder } from "../support/scratch.ts";
import { openScripts, scriptsOf } from "./scripts.ts";

/** A site of manuals written for one test: each manual's sections by its id, and each section's text by its title. */
export function siteOf(written, language = "en", url = undefined, library = undefined) {
  const root = scratchFolder();
  const located = Object.entries(written).map(([id, sections]) => {
    const nodes = Object.entries(sections).map(([title, text]) => `@node ${title}\n@chapter ${title}\n${text}\n`);
    const source = `@settitle ${id}\n@documentlanguage ${language}\n@node Top\n@top ${id}\n${nodes.join("\n")}\n@bye\n`;
    writeFileSync(join(root, `${id}.texi`), source);
    return { root, entry: { id, role: "own", infoName: id, source: { local: root }, main: `${id}.texi` } };
  });
  return uncachedSite(located, url, library);
}

/** Searches such a site's index, and loads no table. */
export function searcherOf(written, language = "en") {
  const { index, tables } = openScripts(scriptsOf(siteOf(written, language)));
  const engine = new Engine(index, tables);
  const answer = (text: string, filter = {}) => engine.search(parseQuery(text), { ...NO_FILTER, ...filter });
  return {
    engine,
    answer,
    titles: (text: string, filter = {}) => answer(text, filter).rows.map(({ entry }) => entry.text),
    addresses: (text: string, filter = {}) => answer(text, filter).rows.map(addressOfRow),
  };
}

export const defun = (name: string, text = "It does its job.") => `@defun ${name} thing\n${text}\n@end defun\n`;

/** Writes all that search loads. */
export const writeSearch = (site, folder: string) =>
  writeBatches([...searchBatches(site), ...openSearch(site, [])], folder);
