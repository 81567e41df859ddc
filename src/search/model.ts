/** The search index: the names, index entries and titles that can be found without the full text. */

import type { DefinitionKind } from "../lisp/definers/defined-name.ts";

/** What search knows of a manual, or of the library. */
export interface ManualInfo {
  /** The manual's folder on the site: `elisp`, `28/elisp`. */
  id: string;
  infoName: string;
  label: string;
  language: string;
  /** Set on an older edition only. */
  edition?: number;
}

export interface EntryKind {
  /** As a row shows it: "Special Form", "Key", "Section". */
  label: string;
  /**
   * Where the entry comes from. A `name` is in one of the manual's indices, but has no definition there. A
   * `term` heads an item of a table.
   */
  source: "section" | "definition" | "name" | "term" | "concept" | "example";
  group: "function" | "variable" | "key" | "topic" | "example" | "other";
  /** Whether its signature reads as a Lisp call. */
  isCall: boolean;
  /** Set on a term that is an index entry too. Its text is then the entry's: "left, a frame parameter". */
  isIndexed?: boolean;
}

export interface IndexedPage {
  manual: ManualInfo;
  file: string;
  parent: IndexedPage | undefined;
  /** The entry that stands for the page itself. */
  section: SearchEntry;
}

export interface SearchEntry {
  kind: EntryKind;
  page: IndexedPage;
  /** A name, an index entry or a title. */
  text: string;
  /** The id to land on, or "" for the top of the page. */
  anchor: string;
  arguments: string;
  summary: string;
  /** The release that added the name and the release that removed it. Either may be "". */
  since: string;
  removed: string;
  /** The release that made it obsolete, or "", and the name to use instead. */
  obsolete: string;
  replacement: string;
  /** How often the manuals mention the name or link to the section, on a scale from 0 to 9. */
  popularity: number;
  /** The words of its text with the highest tf-idf, apart from those in `text` and `summary`. */
  keywords: string[];
  /** Set on the library's files and definitions. */
  library: LibraryPlace | undefined;
  /** Set on an example, whose `text` is its title and whose `summary` is its note. */
  example?: ShownExample;
  /** Set on a table's term. `position` counts the site's terms, and the details are there once they have loaded. */
  term?: { position: number; details: TermDetails | undefined };
}

export type EntryTest = (entry: SearchEntry) => boolean;

export interface ShownExample {
  names: string[];
  also: string[];
  /** The lines that a row shows. */
  code: string;
  /** The comment that gives its result, such as `;; ⇒ 3`, or "". */
  outcome: string;
}

export interface TermDetails {
  /** The whole term, with its arguments. */
  written: string;
  summary: string;
  /** The definition, and then the other term, in whose description its table stands. */
  owners: string[];
}

export interface LibraryPlace {
  position: number;
  part: "package" | "programmers" | "applications";
  /** Its `obsolete` may be empty all the same, since a source need not give the release. */
  isObsolete: boolean;
  /** Whether its arguments, summary and releases have been loaded. */
  hasDetails: boolean;
}

export function blankEntry(kind: EntryKind, page: IndexedPage, text: string): SearchEntry {
  // biome-ignore format: a table
  return {
    kind, page, text, anchor: "", arguments: "", summary: "", since: "", removed: "", obsolete: "", replacement: "",
    popularity: 0, keywords: [], library: undefined,
  };
}

/** A page with its section, whose kind and title these are. */
export function newPage(manual: ManualInfo, file: string, kind: EntryKind, title: string): IndexedPage {
  const page = { manual, file, parent: undefined } as IndexedPage;
  page.section = blankEntry(kind, page, title);
  return page;
}

export interface LibraryInfo {
  info: ManualInfo;
  /** A package is the subject of its site, so it has a full text, and its names rank like a manual's. */
  isPackage: boolean;
  /** How many files and definitions there are. */
  size: number;
}

/** All that is needed to rank a name of the library, and to link to it. */
export interface LibraryName {
  /** The files and definitions are numbered in one sequence, in which each file is followed by its definitions. */
  position: number;
  name: string;
  kind: DefinitionKind | "Library";
  /** A file's page, or a definition's anchor, as far as it differs from the usual one. */
  address: string;
  popularity: number;
  isObsolete: boolean;
  isForProgrammers: boolean;
}

export interface SearchIndex {
  /** The first is the primary manual, whose results rank above those of the others. */
  manuals: ManualInfo[];
  /** The manuals' entries. They are grouped by page, and each group starts with the page's section. */
  entries: SearchEntry[];
  library: LibraryInfo | undefined;
  /** The library's most used names. */
  commonNames: LibraryName[];
  /** Set if the site has examples. */
  examples: ManualInfo | undefined;
}

export const pagesOf = (entries: SearchEntry[]) => [...new Set(entries.map(({ page }) => page))];

/** From the site's root. */
export const pathOfPage = (page: IndexedPage) => `${page.manual.id}/${page.file}`;

export const isDefinition = ({ kind }: SearchEntry) => kind.source === "definition";

export const isLibraryFile = ({ kind, library }: SearchEntry) => library !== undefined && kind.source === "section";

/** Whether it is something to type into a program, and not a subject. */
export const isNamed = ({ kind }: SearchEntry) => ["definition", "name", "term"].includes(kind.source);

export const isUnindexedTerm = ({ kind }: SearchEntry) => kind.source === "term" && !kind.isIndexed;

/** Whether its row is still without its summary. */
export const lacksDetails = ({ library, term }: SearchEntry) =>
  library?.hasDetails === false || (!!term && !term.details);

/** Sections and definitions have text of their own. An index entry only points into such text. */
export const hasText = ({ kind }: SearchEntry) => kind.source === "section" || kind.source === "definition";

/** A key that is equal for the same definition in two editions, or in a manual and the library. */
export const identityOf = ({ kind, text }: SearchEntry) => `${kind.group} ${text}`;

/** The first definition of each identity. */
export function definitionsOf(entries: SearchEntry[]): Map<string, SearchEntry> {
  const lastFirst = entries.filter(isDefinition).reverse();
  return new Map(lastFirst.map((entry) => [identityOf(entry), entry]));
}
