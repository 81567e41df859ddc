/** The first layer: names, index entries and titles, as strings. */

import { type Book, type Entry, isDefinition } from "./catalog.ts";
import type { Query } from "./query.ts";
import { isSlipFor, isSlipForStartOf } from "./slips.ts";
import { fold, plain } from "./words.ts";

export interface NameMatches {
  /** What the query spells out in full. */
  exact: Entry[];
  /** What it may be a typo for. */
  slips: Entry[];
  /** Names with just its words, shortened or in another order: `buf name`. */
  abbreviated: Entry[];
  /** What holds it as a part. */
  partial: Entry[];
}

interface Item {
  entry: Entry;
  literal: string;
  key: string;
  /** `key` with a space before each of its words. */
  spaced: string;
  /** Settles the order of those that match alike. */
  standing: number;
}

const SOURCE_STANDING = { definition: 3, section: 1.6, name: 1.2, concept: 1 };
const SEPARATORS = /[-_\s,/:()]+/g;
const SHORTEST_SLIP = 4;
const SHORTEST_DOUBLE_SLIP = 9;

const spacedOf = (key: string) => ` ${key.replace(SEPARATORS, " ").trim()}`;
const isName = ({ entry }: Item) => entry.kind.source !== "section" && entry.kind.source !== "concept";

function ranked(scored: [Item, number][]): Entry[] {
  return scored.sort(([, a], [, b]) => b - a).map(([{ entry }]) => entry);
}

/** Whether each of `starts` begins a word of its own, and how many words are left over. */
function leftOver(spaced: string, starts: string[]): number | undefined {
  if (!starts.every((start) => spaced.includes(start))) return undefined;
  const words = spaced.split(/(?= )/);
  for (const start of starts) {
    const at = words.findIndex((word) => word.startsWith(start));
    if (at < 0) return undefined;
    words.splice(at, 1);
  }
  return words.length;
}

export class NameIndex {
  readonly #items: Item[];
  readonly #primary: Book | undefined;
  readonly #edition: Book | undefined;

  /** `edition` is the older edition that the reader is in. */
  constructor(entries: Entry[], primary: Book | undefined, edition?: Book) {
    this.#primary = primary;
    this.#edition = edition;
    this.#items = entries.map((entry) => {
      const { book } = entry.page;
      const literal = plain(entry.text);
      const key = fold(literal);
      const rank = book === edition ? 3.5 : book === primary ? 2 : book.edition ? -3 : 0;
      const standing = rank + SOURCE_STANDING[entry.kind.source] + 0.25 * entry.fame - (entry.obsolete ? 1 : 0);
      return { entry, literal, key, spaced: spacedOf(key), standing };
    });
  }

  match(query: Query, accepts: (entry: Entry) => boolean): NameMatches {
    const items = this.#items.filter(({ entry }) => accepts(entry));
    const exact = this.#exact(items, query);
    const key = fold(query.name);
    const spaced = spacedOf(key);
    const typedWords = spaced.split(/(?= )/).filter((word) => word !== " " && !query.isLiteral);
    const starts = typedWords.toSorted((a, b) => b.length - a.length);
    const abbreviated: [Item, number][] = [];
    const partial: [Item, number][] = [];
    let isStart = false;
    for (const item of items) {
      const begins = item.key.startsWith(key) || (starts.length > 1 && item.spaced.startsWith(spaced));
      const rest = starts.length > 0 ? leftOver(item.spaced, starts) : undefined;
      const holds = () => (key.length >= 3 || !/\w/.test(key)) && item.key.includes(key);
      if (!begins && rest === undefined && !((isName(item) || query.isLiteral) && holds())) continue;
      isStart ||= begins;
      const isInOrder = item.spaced.startsWith(typedWords[0] ?? "");
      const closeness = begins
        ? 8 + Number(item.literal.startsWith(query.name))
        : rest === undefined
          ? 0
          : 4 + Number(holds());
      const score = closeness + item.standing - 0.12 * (item.key.length - key.length);
      // Hyphens say that the words are in their order.
      const isWhole = rest === 0 && starts.length > 1 && isName(item) && (isInOrder || key.includes(" "));
      if (isWhole) abbreviated.push([item, score + Number(isInOrder)]);
      else partial.push([item, score]);
    }
    const isMatched = abbreviated.length + partial.length > 0;
    const slips = exact.length > 0 ? [] : this.#slips(items.filter(isName), key, isMatched);
    // One who has typed the start of a name has more likely not finished than slipped, unless a slip is all that it takes.
    const likely = isStart ? slips.filter(({ text }) => text.length > key.length) : slips;
    return { exact, slips: likely, abbreviated: ranked(abbreviated), partial: ranked(partial) };
  }

  #exact(items: Item[], { spellings, name }: Query): Entry[] {
    const keys = spellings.map(fold);
    const hyphenated = fold(name).replaceAll(" ", "-");
    const scored = items.flatMap((item): [Item, number][] => {
      const spelling = keys.indexOf(item.key);
      if (spelling < 0 && item.key !== hyphenated) return [];
      const form = spelling < 0 ? "spaced" : spellings.includes(item.literal) ? "literal" : "folded";
      // The text as typed comes before any reading of it: `'` is a name, and so is "(…) in lists".
      const isAsTyped = spelling <= 0;
      return [[item, 1000 * Number(isAsTyped) + 100 * this.#tier(item.entry, form) + item.standing]];
    });
    return ranked(scored);
  }

  /** A definition leads, but "buffer list" is the reference's index entry before it is `buffer-list`. */
  #tier(entry: Entry, form: "literal" | "folded" | "spaced"): number {
    const { book } = entry.page;
    const isRetired = book.edition !== undefined && book !== this.#edition;
    const isLeading = book === this.#primary || book === this.#edition;
    if (isRetired) return 0;
    if (isDefinition(entry)) return { literal: 7, folded: 5, spaced: 3 }[form] + (isLeading ? 0.5 : 0);
    if (isLeading && entry.kind.source !== "section") return { literal: 6, folded: 4, spaced: 1 }[form];
    return form === "literal" ? 2 : 1;
  }

  #slips(names: Item[], typed: string, isMatched: boolean): Entry[] {
    if (typed.length < SHORTEST_SLIP || typed.split(" ").length > 4) return [];
    const key = typed.replaceAll(" ", "-");
    const near = (test: (name: string) => boolean) =>
      ranked(names.filter((item) => test(item.key)).map((item) => [item, item.standing]));
    const single = near((name) => isSlipFor(key, name));
    if (single.length > 0 || isMatched || key !== typed) return single;
    const double = key.length >= SHORTEST_DOUBLE_SLIP ? near((name) => isSlipFor(key, name, 2)) : [];
    return double.length === 0 && /..-./.test(key) && key.length >= SHORTEST_DOUBLE_SLIP
      ? near((name) => isSlipForStartOf(key, name))
      : double;
  }
}
