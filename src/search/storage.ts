/** The catalog as the site stores it. */

import { type Book, type Catalog, type Entry, hasText, type Kind, type Page } from "./catalog.ts";

const FORMAT = 1;

const TEXT_FIELDS = ["text", "arguments", "summary", "since", "removed", "obsolete", "replacement"] as const;

/** Column by column, which gzips far better than row by row. */
export interface StoredCatalog extends Record<(typeof TEXT_FIELDS)[number] | "anchor", string[]> {
  format: number;
  books: Book[];
  vagueReleases: string[];
  kinds: Kind[];
  kind: number[];
  fame: number[];
  /** `parent` counts pages backwards; 0 is none. */
  pages: { book: number[]; file: string[]; parent: number[] };
  /** For each keyword, the gaps between the entries that have it. */
  keywords: { word: string[]; gaps: string[] };
}

/** Texinfo's spelling of ASCII text in ids and file names. Only what differs from this is stored. */
const spelled = (text: string) =>
  text.replace(/[^A-Za-z0-9]/g, (sign) =>
    sign === " " ? "-" : `_${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
const usualAnchor = (kind: Kind, text: string) => (kind.source === "section" ? "" : `index-${spelled(text)}`);
const shorten = (value: string, usual: string) => (value.startsWith(usual) ? value.slice(usual.length) : `=${value}`);
const restore = (stored: string, usual: string) => (stored.startsWith("=") ? stored.slice(1) : usual + stored);

/** A number as printable ASCII: digits of `BASE`, of which all but the last come from a second set. */
const BASE = 45;
const ZERO = 35;

function writeNumber(number: number, isLast = true): string {
  const lead = number >= BASE ? writeNumber(Math.floor(number / BASE), false) : "";
  return lead + String.fromCharCode(ZERO + (number % BASE) + (isLast ? 0 : BASE));
}

function* readNumbers(text: string): Generator<number> {
  let number = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    number = number * BASE + (digit % BASE);
    if (digit >= BASE) continue;
    yield number;
    number = 0;
  }
}

function packKeywords(entries: Entry[]): StoredCatalog["keywords"] {
  const lists = new Map<string, { last: number; gaps: string }>();
  for (const [at, entry] of entries.filter(hasText).entries()) {
    for (const keyword of entry.keywords) {
      const { last, gaps } = lists.get(keyword) ?? { last: 0, gaps: "" };
      lists.set(keyword, { last: at, gaps: gaps + writeNumber(at - last) });
    }
  }
  const word = [...lists.keys()].sort();
  return { word, gaps: word.map((keyword) => lists.get(keyword)?.gaps ?? "") };
}

export function packCatalog({ books, entries, vagueReleases }: Catalog): StoredCatalog {
  const kinds = new Map(entries.map(({ kind }) => [JSON.stringify(kind), kind]));
  const kindKeys = [...kinds.keys()];
  const pages = [...new Set(entries.map(({ page }) => page))];
  const places = new Map<Page | undefined, number>(pages.map((page, at) => [page, at]));
  const column = (field: (typeof TEXT_FIELDS)[number]) => [field, entries.map((entry) => entry[field])];
  return {
    format: FORMAT,
    books,
    vagueReleases,
    kinds: [...kinds.values()],
    kind: entries.map(({ kind }) => kindKeys.indexOf(JSON.stringify(kind))),
    fame: entries.map(({ fame }) => fame),
    anchor: entries.map(({ anchor, kind, text }) => shorten(anchor, usualAnchor(kind, text))),
    pages: {
      book: pages.map(({ book }) => books.indexOf(book)),
      file: pages.map(({ file, section }) => shorten(file, spelled(section.text))),
      parent: pages.map(({ parent }, at) => at - (places.get(parent) ?? at)),
    },
    ...(Object.fromEntries(TEXT_FIELDS.map(column)) as Record<(typeof TEXT_FIELDS)[number], string[]>),
    keywords: packKeywords(entries),
  };
}

export function unpackCatalog(stored: StoredCatalog): Catalog {
  if (stored?.format !== FORMAT) throw new Error(`The search index has format ${stored?.format}, not ${FORMAT}`);
  const pages: Page[] = [];
  const entries = stored.text.map((text, at) => {
    const kind = stored.kinds[stored.kind[at] ?? 0] as Kind;
    const entry: Entry = {
      kind,
      page: pages.at(-1) as Page,
      text,
      anchor: restore(stored.anchor[at] ?? "", usualAnchor(kind, text)),
      arguments: stored.arguments[at] ?? "",
      summary: stored.summary[at] ?? "",
      since: stored.since[at] ?? "",
      removed: stored.removed[at] ?? "",
      obsolete: stored.obsolete[at] ?? "",
      replacement: stored.replacement[at] ?? "",
      fame: stored.fame[at] ?? 0,
      keywords: [],
    };
    if (kind.source !== "section") return entry;
    const place = pages.length;
    entry.page = {
      book: stored.books[stored.pages.book[place] ?? 0] as Book,
      file: restore(stored.pages.file[place] ?? "", spelled(text)),
      parent: pages[place - (stored.pages.parent[place] ?? 0)],
      section: entry,
    };
    pages.push(entry.page);
    return entry;
  });
  const passages = entries.filter(hasText);
  stored.keywords.word.forEach((word, index) => {
    let at = 0;
    for (const gap of readNumbers(stored.keywords.gaps[index] ?? "")) {
      at += gap;
      passages[at]?.keywords.push(word);
    }
  });
  return { books: stored.books, entries, vagueReleases: stored.vagueReleases };
}

/** A classic script, which even a page opened from a folder can load. It leaves the data on its own element. */
export function catalogScript(catalog: Catalog): string {
  const json = JSON.stringify(packCatalog(catalog)).replace(/[\\']/g, "\\$&");
  // In ASCII, so that it does not matter which encoding a host declares.
  const ascii = json.replace(/[^ -~]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `document.currentScript.catalog=JSON.parse('${ascii}')\n`;
}
