/** Packs the catalog into a compact script for the site, and unpacks it in the browser. */

import { type Catalog, type Entry, hasText, type Kind, type ManualInfo, type Page } from "./catalog.ts";
import { dataScript, readGaps, restore, shorten, texinfoId, writeNumber } from "./encoding.ts";
import { isUnindexedTerm } from "./terms/storage.ts";

const FORMAT = 4;

const TEXT_FIELDS = ["text", "arguments", "summary", "since", "removed", "obsolete", "replacement"] as const;

/** Column by column, which gzips far better than row by row. */
export interface StoredCatalog extends Record<(typeof TEXT_FIELDS)[number] | "anchor", string[]> {
  format: number;
  manuals: ManualInfo[];
  library?: Catalog["library"];
  howTo?: Catalog["howTo"];
  termsFolder?: Catalog["termsFolder"];
  kinds: Kind[];
  kind: number[];
  popularity: number[];
  /** `parent` is how many pages earlier the parent is, or 0 if there is none. */
  pages: { manual: number[]; file: string[]; parent: number[] };
  /** For each keyword, the positions of the entries that have it, delta-encoded with `writeNumber`. */
  keywords: { word: string[]; gaps: string[] };
}

const usualAnchor = (kind: Kind, text: string) => (kind.source === "section" ? "" : `index-${texinfoId(text)}`);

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

export function packCatalog(catalog: Catalog): StoredCatalog {
  const { manuals, library, howTo, termsFolder } = catalog;
  const entries = catalog.entries.filter((entry) => !isUnindexedTerm(entry));
  const kinds = new Map(entries.map(({ kind }) => [JSON.stringify(kind), kind]));
  const kindKeys = [...kinds.keys()];
  const pages = [...new Set(entries.map(({ page }) => page))];
  const places = new Map<Page | undefined, number>(pages.map((page, at) => [page, at]));
  const column = (field: (typeof TEXT_FIELDS)[number]) => [field, entries.map((entry) => entry[field])];
  return {
    format: FORMAT,
    manuals,
    library,
    howTo,
    termsFolder,
    kinds: [...kinds.values()],
    kind: entries.map(({ kind }) => kindKeys.indexOf(JSON.stringify(kind))),
    popularity: entries.map(({ popularity }) => popularity),
    anchor: entries.map(({ anchor, kind, text }) => shorten(anchor, usualAnchor(kind, text))),
    pages: {
      manual: pages.map(({ manual }) => manuals.indexOf(manual)),
      file: pages.map(({ file, section }) => shorten(file, texinfoId(section.text))),
      parent: pages.map(({ parent }, at) => at - (places.get(parent) ?? at)),
    },
    ...(Object.fromEntries(TEXT_FIELDS.map(column)) as Record<(typeof TEXT_FIELDS)[number], string[]>),
    keywords: packKeywords(entries),
  };
}

export function unpackCatalog(stored: StoredCatalog): Catalog {
  if (stored?.format !== FORMAT) throw new Error(`The search index has format ${stored?.format}, not ${FORMAT}`);
  const pages: Page[] = [];
  let terms = 0;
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
      popularity: stored.popularity[at] ?? 0,
      keywords: [],
      library: undefined,
    };
    if (kind.source === "term") entry.term = { position: terms++, details: undefined };
    if (kind.source !== "section") return entry;
    const place = pages.length;
    entry.page = {
      manual: stored.manuals[stored.pages.manual[place] ?? 0] as ManualInfo,
      file: restore(stored.pages.file[place] ?? "", texinfoId(text)),
      parent: pages[place - (stored.pages.parent[place] ?? 0)],
      section: entry,
    };
    pages.push(entry.page);
    return entry;
  });
  const passages = entries.filter(hasText);
  stored.keywords.word.forEach((word, index) => {
    for (const at of readGaps(stored.keywords.gaps[index] ?? "")) passages[at]?.keywords.push(word);
  });
  const { manuals, library, howTo, termsFolder } = stored;
  return { manuals, entries, library, howTo, termsFolder };
}

export const catalogScript = (catalog: Catalog) => dataScript(packCatalog(catalog));
