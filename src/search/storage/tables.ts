/** All that search stores, apart from the full text: `search/index.js`, and the tables that it lists. */

import type {
  EntryKind,
  LibraryInfo,
  LibraryName,
  ManualInfo,
  SearchEntry,
  ShownExample,
  TermDetails,
} from "../model.ts";
import { ascending, type Columns, listsOf, numbers, type PackedRows, plain, repeated, sorted } from "./columns.ts";

/** Every file has it. Raise it when a column changes, so that the script of an open tab refuses the new files. */
export const FORMAT = 5;

/** From the site's root. */
export const INDEX_FILE = "search/index.js";

export interface StoredIndex {
  manuals: ManualInfo[];
  library?: LibraryInfo | undefined;
  examples?: ManualInfo | undefined;
  /** By the table's path. A table without rows is not there. */
  tables: Record<string, TableVersion>;
  /** The rows that the first answer needs. */
  entries: PackedRows;
  keywords: PackedRows;
  commonNames: PackedRows;
}

export interface TableSchema<Row> {
  /** From the site's root. The names of its files start with this. */
  path: string;
  columns: Columns<Row>;
  /** Set if its rows are looked up by position, a few at a time. Otherwise it has one shard. */
  isSplit?: boolean;
}

export interface TableVersion {
  /** Of all its rows. Its files have it in their names, so a tab that outlives a deploy never gets another build's. */
  digest: string;
  /** Set if it is split: how many rows a shard has. */
  shardSize?: number | undefined;
}

export const shardFile = (path: string, { digest, shardSize }: TableVersion, shard: number) =>
  shardSize ? `${path}.${digest}/${shard}.js` : `${path}.${digest}.js`;

/** Texinfo's spelling of ASCII text in ids and file names. */
const texinfoId = (text: string) =>
  text.replace(/[^A-Za-z0-9]/g, (character) =>
    character === " " ? "-" : `_${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

type Details = Pick<SearchEntry, "arguments" | "summary" | "since" | "obsolete" | "replacement">;

const DETAILS: Columns<Details> = {
  arguments: plain(),
  summary: plain(),
  since: repeated(),
  obsolete: repeated(),
  replacement: plain(),
};

/** A section starts a page, and the rows after it are on that page. */
export interface EntryRow extends Details, Pick<SearchEntry, "kind" | "text" | "removed" | "popularity"> {
  /** Its manual's id. */
  manual: string;
  /** A section's file, or another entry's anchor. Shortened. */
  address: string;
  /** For a section, how many pages earlier its parent is. Otherwise 0. */
  parent: number;
}

export const ENTRIES: Columns<EntryRow> = {
  manual: repeated(),
  kind: repeated(),
  text: plain(),
  address: plain(),
  parent: numbers,
  popularity: numbers,
  removed: repeated(),
  ...DETAILS,
};

export const usualEntryAddress = ({ source }: EntryKind, text: string) =>
  source === "section" ? `${texinfoId(text)}.html` : `index-${texinfoId(text)}`;

/** `entries` are positions among the sections and definitions. */
export const KEYWORDS: Columns<{ word: string; entries: number[] }> = { word: sorted, entries: listsOf(ascending) };

/** An older edition's definitions. They are in its folder, so that they are saved with it. */
export const editionTable = ({ id }: ManualInfo): TableSchema<EntryRow> => ({ path: `${id}/search`, columns: ENTRIES });

/** In an edition's table, stands for the summary of the same definition in the index. */
export const SAME_SUMMARY = "=";

export interface TermRow extends Pick<SearchEntry, "kind" | "text" | "popularity"> {
  /** Shortened. */
  anchor: string;
  /** Its position among the index's pages. */
  page: number;
}

/** The terms of the manuals' tables. The index has room only for those that are index entries too. */
export const TERMS: TableSchema<TermRow> = {
  path: "search/terms",
  columns: { kind: repeated(), text: plain(), anchor: plain(), popularity: numbers, page: ascending },
};

/** For the index's terms, and then for those of `TERMS`. */
export const TERM_DETAILS: TableSchema<TermDetails> = {
  path: "search/term-details",
  columns: { written: plain(), summary: plain(), owners: plain() },
  isSplit: true,
};

export const LIBRARY_NAMES: TableSchema<LibraryName> = {
  path: "search/library-names",
  columns: {
    position: ascending,
    name: sorted,
    kind: repeated(),
    address: repeated(),
    popularity: numbers,
    isObsolete: repeated(),
    isForProgrammers: repeated(),
  },
};

export const usualLibraryAddress = (kind: LibraryName["kind"], name: string) =>
  kind === "Library" ? `${name}.html` : `index-${texinfoId(name)}`;

/** The first sentences that questions are matched against. */
export const LIBRARY_SUMMARIES: TableSchema<{ position: number; summary: string }> = {
  path: "search/library-summaries",
  columns: { position: ascending, summary: plain() },
};

/** What a result shows besides the name. */
export const LIBRARY_DETAILS: TableSchema<Details> = {
  path: "search/library-details",
  columns: DETAILS,
  isSplit: true,
};

/** The tasks that a section answers, in a reader's words. `page` is from the site's root. */
export const PHRASINGS: TableSchema<{ page: string; phrasings: string[] }> = {
  path: "search/phrasings",
  columns: { page: plain(), phrasings: plain() },
};

export interface ExampleRow extends ShownExample {
  /** `file` is in the examples' folder. */
  topic: { title: string; file: string };
  title: string;
  /** Shortened. */
  anchor: string;
  note: string;
  since: string;
}

export const EXAMPLES: TableSchema<ExampleRow> = {
  path: "search/examples",
  columns: {
    topic: repeated(),
    title: plain(),
    anchor: plain(),
    names: plain(),
    also: plain(),
    note: plain(),
    code: plain(),
    outcome: plain(),
    since: repeated(),
  },
};

export const usualExampleAnchor = (title: string) => title.toLowerCase().replaceAll(" ", "-");
