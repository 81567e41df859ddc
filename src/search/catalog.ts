/** All that can be found without the full text. */

/** From the site's root. */
export const CATALOG_FILE = "search/index.js";
export const editionCatalogFile = (manual: string) => `${manual}/search.js`;

export interface Book {
  /** Its folder: `elisp`, `28/elisp`. */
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
  /** A `name` is one that the manual only indexes. */
  source: "section" | "definition" | "name" | "concept";
  group: "function" | "variable" | "key" | "topic" | "other";
  /** Whether its signature reads as a Lisp call. */
  isCall: boolean;
}

export interface Page {
  book: Book;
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
  /** The first release that has it, and the first that has it no more; or "". */
  since: string;
  removed: string;
  /** The release that made it obsolete, or "", and the name to use instead. */
  obsolete: string;
  replacement: string;
  /** From 0 to 9: how often the rest of the manuals mention it. */
  fame: number;
  /** The words that best tell its text from others, beyond those of `text` and `summary`. */
  keywords: string[];
}

export interface Catalog {
  /** The first outranks the others. */
  books: Book[];
  /** Page by page, each page's section first. */
  entries: Entry[];
  /** The releases for which `since` means "or earlier". */
  vagueReleases: string[];
}

/** From the site's root. */
export const pathOfPage = (page: Page) => `${page.book.id}/${page.file}`;

export const isDefinition = ({ kind }: Entry) => kind.source === "definition";

/** Index entries only point into the text. */
export const hasText = ({ kind }: Entry) => kind.source === "section" || kind.source === "definition";

/** What makes the definitions of two editions the same. */
export const identityOf = ({ kind, text }: Entry) => `${kind.group} ${text}`;

/** In an older edition's catalog, stands for the summary of the same definition in the main catalog. */
export const SAME_SUMMARY = "=";

/** The first definition of each identity. */
export function definitionsOf({ entries }: Catalog): Map<string, Entry> {
  return new Map(
    entries
      .filter(isDefinition)
      .toReversed()
      .map((entry) => [identityOf(entry), entry]),
  );
}
