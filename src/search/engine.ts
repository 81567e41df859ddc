/** Answers a query from the catalog: the first two layers, which need no network. */

import {
  type Book,
  type Catalog,
  definitionsOf,
  type Entry,
  identityOf,
  isDefinition,
  type Page,
  pathOfPage,
  SAME_SUMMARY,
} from "./catalog.ts";
import { NameIndex } from "./names.ts";
import { InvertedIndex } from "./postings.ts";
import type { Query } from "./query.ts";
import { interleave, type Row, withoutRepeats } from "./rows.ts";
import { matchTopics } from "./topics.ts";
import type { Notion } from "./vocabulary.ts";

/** `index` is the first layer alone, and `text` the third. */
export const KINDS = ["all", "index", "function", "variable", "key", "topic", "text"] as const;

export interface Filter {
  /** An Info name, or "" for all manuals. */
  manual: string;
  kind: (typeof KINDS)[number];
}

export const NO_FILTER: Filter = { manual: "", kind: "all" };

export interface Answer {
  rows: Row[];
  /** How many of the first rows are what the query spells out. */
  exact: number;
  /** A likelier query, where this one has a word that no manual has. */
  suggestion?: string;
}

const MOST_ROWS = 300;
/** Rows of each kind that may come before the second layer's. */
const MOST_LEADING = 3;

export class Engine {
  readonly catalog: Catalog;
  /** The older edition whose definitions come first. */
  readonly edition: Book | undefined;
  readonly #names: NameIndex;
  readonly #own: Map<string, Entry>;
  readonly #byPath: Map<string, Entry[]>;
  readonly #topics = new InvertedIndex();
  readonly #unindexed: Entry[];

  constructor(catalog: Catalog, edition?: Catalog) {
    this.catalog = catalog;
    this.edition = edition?.books[0];
    const own = edition?.entries.filter(isDefinition) ?? [];
    const current = edition && definitionsOf(catalog);
    for (const entry of own) {
      const later = current?.get(identityOf(entry));
      entry.fame = later?.fame ?? 0;
      if (entry.summary === SAME_SUMMARY) entry.summary = later?.summary ?? "";
    }
    this.#own = edition ? definitionsOf(edition) : new Map();
    const isListed = (entry: Entry) => !isOld(entry) || (isDefinition(entry) && !this.#own.has(identityOf(entry)));
    this.#names = new NameIndex([...own, ...catalog.entries.filter(isListed)], catalog.books[0], this.edition);
    this.#unindexed = catalog.entries.filter((entry) => !isOld(entry));
    const byPage = Map.groupBy(catalog.entries, ({ page }): Page => page);
    this.#byPath = new Map([...byPage].map(([page, entries]) => [pathOfPage(page), entries]));
  }

  /** Builds more of the second layer, and tells whether it is whole. A search finishes it, but that may stall a page. */
  prepare(count = Infinity): boolean {
    for (const entry of this.#unindexed.splice(0, count)) this.#topics.add(entry);
    return this.#unindexed.length === 0;
  }

  /** The definition at `anchor` of the page at `path`, else the page's section. */
  entryAt(path: string, anchor: string): Entry | undefined {
    const entries = this.#byPath.get(path);
    return entries?.find((entry) => isDefinition(entry) && entry.anchor === anchor) ?? entries?.[0];
  }

  /** What `&go` jumps to. */
  exactName(query: Query, filter = NO_FILTER): Entry | undefined {
    const { exact } = this.#names.match(query, acceptance(filter));
    return exact.find(({ kind }) => kind.source === "definition" || kind.source === "name");
  }

  search(query: Query, filter = NO_FILTER): Answer {
    if (!query.text || filter.kind === "text") return { rows: [], exact: 0 };
    this.prepare();
    const accepts = acceptance(filter);
    const names = this.#names.match(query, accepts);
    const exact = withoutRepeats(names.exact);
    if (query.hasPhrase) return { rows: exact.map((entry) => ({ entry })), exact: exact.length };

    const isProse = query.name.includes(" ");
    const isWord = query.words.length === 1 && /^[\p{L}\p{N}]+$/u.test(query.name);
    const isNamed = exact.length + names.slips.length + names.abbreviated.length + names.partial.length > 0;
    const wantsTopics = !query.isLiteral && (isProse || isWord || !isNamed);
    const notions = wantsTopics ? this.#topics.vocabulary.interpret(query.words) : [];
    const known = notions.filter(({ isKnown }) => isKnown).length;
    const understood = notions.filter(({ isKnown, readings }) => isKnown || readings.length > 0).length;
    const makesSense = filter.kind !== "index" && known > 0 && understood > notions.length / 2;
    const topics = makesSense
      ? matchTopics(this.#topics, notions, { primary: this.catalog.books[0], accepts, needsAll: !isProse })
      : [];

    // Real words are no typos, though a name may be near them.
    const areWords = (isProse || isWord) && known === notions.length;
    const close = [...(areWords || (isProse && query.isLiteral) ? [] : names.slips), ...names.abbreviated];
    const leading = close.slice(0, MOST_LEADING);
    const partial = [...close.slice(MOST_LEADING), ...names.partial];
    const isQuestion = isProse && areWords;
    const rest = interleave([partial.slice(0, MOST_ROWS), isQuestion ? 3.5 : 1], [topics, isQuestion ? 1 : 4]);
    const others = [...leading, ...rest].map((entry) => this.#inEdition(entry));
    return {
      rows: withoutRepeats([...exact, ...others])
        .slice(0, MOST_ROWS)
        .map((entry) => ({ entry })),
      exact: exact.length,
      suggestion: isNamed ? undefined : suggestionFrom(query, notions),
    };
  }

  #inEdition(entry: Entry): Entry {
    const isLaterSelf = isDefinition(entry) && entry.page.book.infoName === this.edition?.infoName;
    return (isLaterSelf && entry.page.book !== this.edition && this.#own.get(identityOf(entry))) || entry;
  }
}

const isOld = ({ page }: Entry) => page.book.edition !== undefined;

export function acceptance({ manual, kind }: Filter): (entry: Entry) => boolean {
  const takesAll = kind === "all" || kind === "index" || kind === "text";
  return (entry) => (!manual || entry.page.book.infoName === manual) && (takesAll || entry.kind.group === kind);
}

/** The query with its typos corrected, and without the words that mean nothing here. */
function suggestionFrom({ words }: Query, notions: Notion[]): string | undefined {
  const faulty = notions.filter(
    ({ isKnown, correction, readings }) => !isKnown && (correction || readings.length === 0),
  );
  const lost = faulty.filter(({ correction }) => !correction);
  if (faulty.length === 0 || lost.length > notions.length / 2) return undefined;
  const corrections = new Map(faulty.map(({ word, correction }) => [word, correction ?? []]));
  return words.flatMap((word) => corrections.get(word) ?? word).join(" ");
}
