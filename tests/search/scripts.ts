import { runInNewContext } from "node:vm";
import { catalogBatches } from "../../src/outputs/search.ts";
import { Trace } from "../../src/outputs/task.ts";
import { CATALOG_FILE } from "../../src/search/catalog.ts";
import { Engine, NO_FILTER } from "../../src/search/engine.ts";
import { parseQuery } from "../../src/search/query.ts";
import { addressOfRow } from "../../src/search/rows.ts";
import { unpackCatalog } from "../../src/search/storage.ts";

/** The files that search loads, apart from the full text, by path. */
export const scriptsOf = (site) =>
  new Map(catalogBatches(site).flatMap((batch) => [...batch.run(new Trace())].map((one) => [one.path, one.content])));

/** Searches them as the browser does, loading what an answer lacks. */
export function searcherOf(scripts) {
  const read = (file) => {
    const currentScript = {};
    runInNewContext(scripts.get(file), { document: { currentScript } });
    return currentScript.catalog;
  };
  const loaded = [];
  const loader = {
    async load(file) {
      loaded.push(file.replace(/^search\/(library\/\w+\/)?/, ""));
      return read(file);
    },
    async pause() {},
  };
  const engine = new Engine(unpackCatalog(read(CATALOG_FILE)), loader);
  async function rows(text, filter = {}) {
    const answer = engine.search(parseQuery(text), { ...NO_FILTER, ...filter });
    if (answer.lacks.length === 0) return answer.rows;
    await Promise.all(answer.lacks.map((part) => engine.load(part)));
    return rows(text, filter);
  }
  const titles = async (text, filter = {}) => (await rows(text, filter)).map(({ entry }) => entry.text);
  const addresses = async (text, filter = {}) => (await rows(text, filter)).map(addressOfRow);
  return { engine, loader, loaded, rows, titles, addresses };
}
