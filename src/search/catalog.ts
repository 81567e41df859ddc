/** The search catalog: the names, index entries and titles that can be found without the full text. */

import type { StoredExample } from "./how-to/format.ts";
import type { StoredNames } from "./library/format.ts";

/** From the site's root. */
export const CATALOG_FILE = "search/index.js";
export const editionCatalogFile = (manual: string) => `${manual}/search.js`;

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

export interface Kind {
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

export interface Page {
  manual: ManualInfo;
  file: string;
  parent: Page | undefined;
  /** The entry that stands for the page itself. */
  section: Entry;
}

export interface Entry {
  kind: Kind;
  page: Page;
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
  example?: Pick<StoredExample, "names" | "also" | "code" | "outcome">;
  /** Set on a table's term. `position` counts the site's terms, and the details are there once they have loaded. */
  term?: { position: number; details: TermDetails | undefined };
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

export function blankEntry(kind: Kind, page: Page, text: string): Entry {
  // biome-ignore format: a table
  return {
    kind, page, text, anchor: "", arguments: "", summary: "", since: "", removed: "", obsolete: "", replacement: "",
    popularity: 0, keywords: [], library: undefined,
  };
}

/** What the catalog holds of the library. */
export interface LibraryCatalog {
  info: ManualInfo;
  /** A package is the subject of its site, so it has a full text, and its names rank like a manual's. */
  isPackage: boolean;
  /** Where the other files are, from the site's root. Its name changes whenever a position does. */
  folder: string;
  /** How many files and definitions there are, and how many of them share a shard of details. */
  size: number;
  shardSize: number;
  /** The most used names. */
  common: StoredNames;
}

/** What the catalog holds of the examples and phrasings, which are in a file of their own. */
export interface HowToCatalog {
  /** Set if the site has examples. */
  examples?: ManualInfo | undefined;
}

export interface Catalog {
  /** The first is the primary manual, whose results rank above those of the others. */
  manuals: ManualInfo[];
  /** The entries are grouped by page, and each group starts with the page's section. */
  entries: Entry[];
  /** Its names are not among `entries`. */
  library?: LibraryCatalog | undefined;
  howTo?: HowToCatalog | undefined;
  /** Where the files of its terms are, if it has any, from the site's root. Its name changes whenever they do. */
  termsFolder?: string | undefined;
}

/** From the site's root. */
export const pathOfPage = (page: Page) => `${page.manual.id}/${page.file}`;

export const isDefinition = ({ kind }: Entry) => kind.source === "definition";

export const isLibraryFile = ({ kind, library }: Entry) => library !== undefined && kind.source === "section";

/** Whether it is something to type into a program, and not a subject. */
export const isNamed = ({ kind }: Entry) => ["definition", "name", "term"].includes(kind.source);

/** Whether its row is still without its summary. */
export const lacksDetails = ({ library, term }: Entry) => library?.hasDetails === false || (!!term && !term.details);

/** Sections and definitions have text of their own. An index entry only points into such text. */
export const hasText = ({ kind }: Entry) => kind.source === "section" || kind.source === "definition";

/** A key that is equal for the same definition in two editions, or in a manual and the library. */
export const identityOf = ({ kind, text }: Entry) => `${kind.group} ${text}`;

/** In an older edition's catalog, stands for the summary of the same definition in the main catalog. */
export const SAME_SUMMARY = "=";

/** The first definition of each identity. */
export function definitionsOf({ entries }: Pick<Catalog, "entries">): Map<string, Entry> {
  return new Map(
    entries
      .filter(isDefinition)
      .toReversed()
      .map((entry) => [identityOf(entry), entry]),
  );
}
