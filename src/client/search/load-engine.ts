import { Engine } from "../../search/engine.ts";
import { entriesFrom, loadingOnce, readIndex } from "../../search/storage/read.ts";
import { editionTable, INDEX_FILE } from "../../search/storage/tables.ts";
import { make } from "../reading/dom.ts";
import { root } from "../root.ts";

const ENTRIES_PER_TASK = 1500;

/** Loads through a script element, since a page opened from a folder may not fetch. */
function load(file: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const script: HTMLScriptElement & { data?: unknown } = make("script", { src: new URL(file, root).href });
    script.onload = script.onerror = () => {
      script.remove();
      if (script.data) resolve(script.data);
      else reject(new Error(`Cannot load ${file}`));
    };
    document.head.append(script);
  });
}

/** Unlike a timer, this is not slowed down in a background tab. */
function pause(): Promise<unknown> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

const loadIndex = loadingOnce(async (file: string) => readIndex(await load(file), { load, pause }));

/** An engine for a reader of `edition`. It works without the edition if that edition's table cannot be loaded. */
export async function loadEngine(edition: number | undefined): Promise<Engine> {
  const { index, tables } = await loadIndex(INDEX_FILE);
  const manual = edition === undefined ? undefined : index.manuals.find((each) => each.edition === edition);
  const rows = manual && (await tables.load(editionTable(manual)).catch(() => undefined));
  const engine = new Engine(index, tables, rows && { manual, entries: entriesFrom(rows, index.manuals) });
  // The terms are few, so they load before they are asked for. A search that finds them missing tries again.
  engine.load("terms").catch(() => {});
  // Build the index in small tasks, so that the field stays responsive to typing.
  while (!engine.prepare(ENTRIES_PER_TASK)) await pause();
  return engine;
}
