import { runInNewContext } from "node:vm";
import { indexBatch } from "../../src/outputs/search.ts";
import { Trace } from "../../src/outputs/task.ts";
import { Engine, NO_FILTER } from "../../src/search/engine.ts";
import { parseQuery } from "../../src/search/query.ts";
import { addressOfRow } from "../../src/search/rows.ts";
import { readIndex } from "../../src/search/storage/read.ts";
import { INDEX_FILE } from "../../src/search/storage/tables.ts";

export const byPath = (files) => new Map(Array.from(files, ({ path, content }) => [path, content]));

/** The files that search loads, apart from the full text, by path. */
export const scriptsOf = (site) => byPath(indexBatch(site).run(new Trace()));

/** Reads them as the browser does. `loaded` lists the table of each file that was asked for. */
export function openScripts(scripts) {
  const read = (file) => {
    if (!scripts.has(file)) throw new Error(`Cannot load ${file}`);
    const currentScript = {};
    runInNewContext(scripts.get(file), { document: { currentScript }, JSON });
    return currentScript.data;
  };
  const loaded = [];
  const loader = {
    async load(file) {
      loaded.push(file.replace(/^search\/|\..*/g, ""));
      return read(file);
    },
    async pause() {},
  };
  return { ...readIndex(read(INDEX_FILE), loader), loader, loaded };
}

/** Searches them, loading what an answer lacks. */
export function searcherOf(scripts) {
  const { index, tables, loader, loaded } = openScripts(scripts);
  const engine = new Engine(index, tables);
  async function rows(text, filter = {}) {
    const answer = engine.search(parseQuery(text), { ...NO_FILTER, ...filter });
    if (answer.lacks.length === 0) return answer.rows;
    await Promise.all(answer.lacks.map(engine.load));
    return rows(text, filter);
  }
  const titles = async (text, filter = {}) => (await rows(text, filter)).map(({ entry }) => entry.text);
  const addresses = async (text, filter = {}) => (await rows(text, filter)).map(addressOfRow);
  return { engine, loader, loaded, rows, titles, addresses };
}
