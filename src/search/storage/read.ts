/** Reads search's files in the browser. */

import { termIdOf } from "../../manual/term-id.ts";
import {
  blankEntry,
  hasText,
  type IndexedPage,
  type ManualInfo,
  pagesOf,
  type SearchEntry,
  type SearchIndex,
} from "../model.ts";
import { type PackedRows, restore, unpackRows } from "./columns.ts";
import {
  ENTRIES,
  type EntryRow,
  FORMAT,
  INDEX_FILE,
  KEYWORDS,
  LIBRARY_NAMES,
  type StoredIndex,
  shardFile,
  type TableSchema,
  type TableVersion,
  type TermRow,
  usualEntryAddress,
} from "./tables.ts";

/** What the surroundings supply. */
export interface ScriptLoader {
  /** The data of one of search's files. Its path is from the site's root. */
  load(file: string): Promise<unknown>;
  /** Lets the page respond in the middle of long work. */
  pause(): Promise<unknown>;
}

/** Has `load` run once for each key, and again only after it has failed. */
export function loadingOnce<Key, Result>(load: (key: Key) => Promise<Result>): (key: Key) => Promise<Result> {
  const loads = new Map<Key, Promise<Result>>();
  return (key) => {
    const loading = loads.get(key) ?? load(key);
    loads.set(key, loading);
    loading.catch(() => loads.delete(key));
    return loading;
  };
}

function checked<Stored>(file: string, data: unknown): Stored {
  const format = (data as { format?: number } | undefined)?.format;
  if (format !== FORMAT) throw new Error(`${file} has format ${format}, not ${FORMAT}`);
  return data as Stored;
}

/** The tables that one index lists. A load rejects if its file cannot be had, and the next one tries again. */
export class Tables {
  readonly #versions: Record<string, TableVersion>;
  readonly #loader: ScriptLoader;
  /** The rows of the shards that have been looked into, by file. */
  readonly #shards = new Map<string, unknown[]>();

  constructor(versions: Record<string, TableVersion>, loader: ScriptLoader) {
    this.#versions = versions;
    this.#loader = loader;
  }

  has({ path }: { path: string }): boolean {
    return path in this.#versions;
  }

  /** All the rows of a table that is not split. There are none if the site lacks it. */
  async load<Row>(table: TableSchema<Row>): Promise<Iterable<Row>> {
    return this.has(table) ? unpackRows(table.columns, await this.#loadShard(this.#locate(table, 0).file)) : [];
  }

  /** Loads the shard of a split table that has this row. */
  async loadAt<Row>(table: TableSchema<Row>, position: number): Promise<void> {
    const { file } = this.#locate(table, position);
    const packed = await this.#loadShard(file);
    if (!this.#shards.has(file)) this.#shards.set(file, [...unpackRows(table.columns, packed)]);
  }

  /** Undefined until its shard has loaded. */
  rowAt<Row>(table: TableSchema<Row>, position: number): Row | undefined {
    const { file, at } = this.#locate(table, position);
    return this.#shards.get(file)?.[at] as Row | undefined;
  }

  /** Hands the rows to `use`, and lets the page respond after every `rowsPerTask`. */
  async inTasks<Row>(rows: Iterable<Row>, rowsPerTask: number, use: (row: Row) => void): Promise<void> {
    let count = 0;
    for (const row of rows) {
      use(row);
      if (++count % rowsPerTask === 0) await this.#loader.pause();
    }
  }

  #locate({ path }: { path: string }, position: number): { file: string; at: number } {
    const version = this.#versions[path] as TableVersion;
    const size = version.shardSize ?? Infinity;
    return { file: shardFile(path, version, Math.floor(position / size)), at: position % size };
  }

  readonly #loadShard = loadingOnce(async (file: string) => checked<PackedRows>(file, await this.#loader.load(file)));
}

export function entriesFrom(rows: Iterable<EntryRow>, manuals: ManualInfo[]): SearchEntry[] {
  const pages: IndexedPage[] = [];
  let terms = 0;
  return Array.from(rows, (row) => {
    const { kind, text, popularity, summary, since, removed, obsolete, replacement } = row;
    const address = restore(row.address, usualEntryAddress(kind, text));
    const entry = blankEntry(kind, pages.at(-1) as IndexedPage, text);
    Object.assign(entry, { popularity, arguments: row.arguments, summary, since, removed, obsolete, replacement });
    if (kind.source === "term") entry.term = { position: terms++, details: undefined };
    if (kind.source === "section") {
      const manual = manuals.find(({ id }) => id === row.manual) as ManualInfo;
      entry.page = { manual, file: address, parent: pages[pages.length - row.parent], section: entry };
      pages.push(entry.page);
    } else entry.anchor = address;
    return entry;
  });
}

/** The terms that the index lacks. */
export function termsFrom(rows: Iterable<TermRow>, { entries }: SearchIndex): SearchEntry[] {
  const pages = pagesOf(entries);
  const first = entries.filter(({ term }) => term).length;
  return Array.from(rows, ({ kind, page, text, anchor, popularity }, at) => ({
    ...blankEntry(kind, pages[page] as IndexedPage, text),
    anchor: restore(anchor, termIdOf(text)),
    popularity,
    term: { position: first + at, details: undefined },
  }));
}

/** `data` is that of the index's file. */
export function readIndex(data: unknown, loader: ScriptLoader): { index: SearchIndex; tables: Tables } {
  const { manuals, library, examples, ...stored } = checked<StoredIndex>(INDEX_FILE, data);
  const entries = entriesFrom(unpackRows(ENTRIES, stored.entries), manuals);
  const described = entries.filter(hasText);
  for (const { word, entries: positions } of unpackRows(KEYWORDS, stored.keywords)) {
    for (const position of positions) described[position]?.keywords.push(word);
  }
  const commonNames = [...unpackRows(LIBRARY_NAMES.columns, stored.commonNames)];
  return { index: { manuals, entries, library, commonNames, examples }, tables: new Tables(stored.tables, loader) };
}
