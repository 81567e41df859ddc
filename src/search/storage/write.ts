/** Makes search's files. */

import { digestOf } from "../../digest.ts";
import { termIdOf } from "../../manual/term-id.ts";
import { hasText, type IndexedPage, isUnindexedTerm, pagesOf, type SearchEntry, type SearchIndex } from "../model.ts";
import { type PackedRows, packRows, shorten } from "./columns.ts";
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
  TERM_DETAILS,
  TERMS,
  usualEntryAddress,
} from "./tables.ts";

const SHARDS = { most: 250, leastSize: 200 };
const DIGEST_LENGTH = 10;

/** A table as the site has it. */
export interface StoredTable {
  path: string;
  version: TableVersion;
  /** The script of each. */
  shards: string[];
}

/** A classic script, which even a page opened from a folder can load. It leaves the data on its own element. */
function scriptOf(data: StoredIndex | PackedRows): string {
  const json = JSON.stringify({ format: FORMAT, ...data }).replace(/[\\']/g, "\\$&");
  // In ASCII, so that it does not matter which encoding a host declares.
  const ascii = json.replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `document.currentScript.data=JSON.parse('${ascii}')\n`;
}

export function storeTable<Row>({ path, columns, isSplit }: TableSchema<Row>, rows: Row[]): StoredTable {
  const size = isSplit ? Math.max(SHARDS.leastSize, Math.ceil(rows.length / SHARDS.most)) : rows.length;
  const shards: string[] = [];
  for (let start = 0; start < rows.length; start += size) {
    shards.push(scriptOf(packRows(columns, rows.slice(start, start + size))));
  }
  const digest = digestOf(shards.map(digestOf).join()).slice(0, DIGEST_LENGTH);
  return { path, version: { digest, shardSize: isSplit ? size : undefined }, shards };
}

const placesOf = (pages: IndexedPage[]) =>
  new Map<IndexedPage | undefined, number>(pages.map((page, at) => [page, at]));

export function entryRowsOf(entries: SearchEntry[]): EntryRow[] {
  const places = placesOf(pagesOf(entries));
  return entries.map((entry) => {
    const { kind, text, page } = entry;
    const isSection = entry === page.section;
    const place = places.get(page) ?? 0;
    const address = shorten(isSection ? page.file : entry.anchor, usualEntryAddress(kind, text));
    const parent = isSection ? place - (places.get(page.parent) ?? place) : 0;
    return { ...entry, manual: page.manual.id, address, parent };
  });
}

function keywordRowsOf(entries: SearchEntry[]) {
  const byWord = new Map<string, number[]>();
  for (const [at, { keywords }] of entries.filter(hasText).entries()) {
    for (const word of keywords) byWord.get(word)?.push(at) ?? byWord.set(word, [at]);
  }
  return [...byWord.keys()].sort().map((word) => ({ word, entries: byWord.get(word) ?? [] }));
}

function termTablesOf(listed: SearchEntry[], unindexed: SearchEntry[]): StoredTable[] {
  const places = placesOf(pagesOf(listed));
  const rows = unindexed.map(({ kind, text, anchor, popularity, page }) => {
    return { kind, text, anchor: shorten(anchor, termIdOf(text)), popularity, page: places.get(page) ?? 0 };
  });
  const details = [...listed, ...unindexed].flatMap(({ term }) => term?.details ?? []);
  return [storeTable(TERMS, rows), storeTable(TERM_DETAILS, details)];
}

/** The index's file, and the shards of the tables that it lists: those of its own terms, and `others`. */
export function* searchFilesOf({ entries, commonNames, ...site }: SearchIndex, others: StoredTable[]) {
  const listed = entries.filter((entry) => !isUnindexedTerm(entry));
  const terms = termTablesOf(listed, entries.filter(isUnindexedTerm));
  const tables = [...terms, ...others].filter(({ shards }) => shards.length > 0);
  const content = scriptOf({
    ...site,
    tables: Object.fromEntries(tables.map(({ path, version }) => [path, version])),
    entries: packRows(ENTRIES, entryRowsOf(listed)),
    keywords: packRows(KEYWORDS, keywordRowsOf(listed)),
    commonNames: packRows(LIBRARY_NAMES.columns, commonNames),
  });
  yield { path: INDEX_FILE, content };
  for (const { path, version, shards } of tables) {
    for (const [shard, content] of shards.entries()) yield { path: shardFile(path, version, shard), content };
  }
}
