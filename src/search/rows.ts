/** Merges the results of the layers of search into one list of rows. */

import type { Excerpt } from "./excerpt.ts";
import { isDefinition, isNamed, pathOfPage, type SearchEntry } from "./model.ts";
import type { NameMatches } from "./names.ts";

export interface ResultRow {
  entry: SearchEntry;
  /** Set on a row from the full text. `heading` is the heading above the match, unless that is the page's title. */
  found?: { anchor: string; heading: string; excerpt: Excerpt };
}

/** From the site's root. */
export function addressOfRow({ entry, found }: ResultRow): string {
  const anchor = found?.anchor ?? entry.anchor;
  return pathOfPage(entry.page) + (anchor && `#${anchor}`);
}

/** Merges ranked lists. The nth item of a list sorts at n times the list's stride, so a small stride favours a list. */
export function interleave<Item>(...lists: [items: Item[], stride: number][]): Item[] {
  const placed = lists.flatMap(([items, stride]) => items.map((item, at) => ({ item, place: (at + 1) * stride })));
  return placed.sort((a, b) => a.place - b.place).map(({ item }) => item);
}

/**
 * Keeps one row for each name or example. Sections and concepts are kept only if no earlier row is on the same page. A minor
 * mode's variable in the library gives way to its command, whose text describes the mode.
 */
export function withoutRepeats(entries: SearchEntry[]): SearchEntry[] {
  const seen = new Set<unknown>();
  const modes = new Set<string>();
  return entries.filter((entry) => {
    if (isDefinition(entry) && entry.text.endsWith("-mode")) {
      if (entry.library && entry.kind.group === "variable" && modes.has(entry.text)) return false;
      modes.add(entry.text);
    }
    const isName = isNamed(entry) || entry.library || entry.example;
    const key = isName ? `${pathOfPage(entry.page)}#${entry.anchor}` : entry.page;
    if (seen.has(key)) return false;
    seen.add(key).add(entry.page);
    return true;
  });
}

export const MOST_ROWS = 300;
/** How many typo and abbreviation matches may come before the topic matches. */
const MOST_LEADING = 3;
/** A sign or a key that a question only mentions comes after the best answers to the question. */
const ROWS_BEFORE_ASIDES = 2;
/** In the answer to a question, how many topics come before each name that merely has the question's words. */
const QUESTION_STRIDES = { manuals: 3.5, library: 7.5 };

/** Whether an entry is among the tens of thousands in Emacs's library, where almost any text is part of some name. */
export const isInEmacsLibrary = ({ library }: SearchEntry) => library !== undefined && library.part !== "package";

/** Orders all but the exact matches. */
export function mergeInexact(
  { asides, typos, abbreviated, partial }: NameMatches,
  topics: SearchEntry[],
  isQuestion: boolean,
): SearchEntry[] {
  // Among the library's many names, some have the words of any question.
  const isByChance = (entry: SearchEntry) => isQuestion && isInEmacsLibrary(entry);
  const close = [...typos, ...abbreviated];
  const leading = close.filter((entry) => !isByChance(entry) || topics.length === 0).slice(0, MOST_LEADING);
  const names = [...close.filter((entry) => !leading.includes(entry)), ...partial];
  const rest = interleave(
    [names.filter((entry) => !isByChance(entry)).slice(0, MOST_ROWS), isQuestion ? QUESTION_STRIDES.manuals : 1],
    [names.filter(isByChance).slice(0, MOST_ROWS), QUESTION_STRIDES.library],
    [topics.slice(0, MOST_ROWS), isQuestion ? 1 : 4],
  );
  return [...leading, ...rest].toSpliced(ROWS_BEFORE_ASIDES, 0, ...asides);
}

/** How many rows of the other layers come before each row of the full text. */
const STRIDES = { nearPhrase: 1.5, scattered: 5 };

export interface MergeOptions {
  /** This many rows at the top keep their places. */
  fixedCount: number;
  /** Whether a row fails to show why it matches, so that an excerpt may take its place. */
  lacksQueryWords(row: ResultRow): boolean;
  /** Whether a match whose words are close together ranks higher. That is only telling in a longer query. */
  boostsNearPhrases: boolean;
}

/** Adds the full text's rows for a term that a manual uses. They lead, with the library's like names between them. */
export function withTermsText(rows: ResultRow[], found: ResultRow[], options: MergeOptions): ResultRow[] {
  const manuals = rows.filter(({ entry }) => !isInEmacsLibrary(entry));
  const library = rows.filter(({ entry }) => isInEmacsLibrary(entry));
  return interleave([withFullText(manuals, found, options), 1], [library, 1.5]);
}

/** Adds the full text's rows. A page that is listed already gets no second row. */
export function withFullText(
  rows: ResultRow[],
  found: ResultRow[],
  { fixedCount, lacksQueryWords, boostsNearPhrases }: MergeOptions,
): ResultRow[] {
  const isNearPhrase = (hit: ResultRow) => boostsNearPhrases && hit.found?.excerpt.isNearPhrase;
  const unplaced = new Map(found.map((hit) => [hit.entry.page, hit]));
  const kept = rows.flatMap((row, at) => {
    const hit = unplaced.get(row.entry.page);
    // A library's page holds unrelated definitions, so a row of one does not stand for a match in another.
    if (!hit || (row.entry.library && row.entry !== hit.entry)) return row;
    if (row.entry.term) {
      unplaced.delete(row.entry.page);
      return row;
    }
    const hasOwnRow = rows.some((other) => other !== row && isDefinition(other.entry) && other.entry === hit.entry);
    const ranksBelowHit =
      at >= fixedCount + STRIDES[isNearPhrase(hit) ? "nearPhrase" : "scattered"] * (found.indexOf(hit) + 1);
    if (ranksBelowHit && !hasOwnRow && row.entry.kind.source !== "name" && lacksQueryWords(row)) return [];
    unplaced.delete(row.entry.page);
    // The row of an indexed name may take the excerpt, but keeps its own title and anchor.
    if (row.entry.kind.source === "name") {
      return hit.found && lacksQueryWords(row)
        ? { ...row, found: { ...hit.found, anchor: row.entry.anchor, heading: "" } }
        : row;
    }
    const fits = isDefinition(row.entry) ? hit.entry === row.entry : !hasOwnRow;
    return fits && lacksQueryWords(row) ? hit : row;
  });
  const hits = [...unplaced.values()];
  const nearPhrase = hits.filter(isNearPhrase);
  const scattered = hits.filter((hit) => !isNearPhrase(hit));
  const rest = interleave(
    [kept.slice(fixedCount), 1],
    [nearPhrase, STRIDES.nearPhrase],
    [scattered, STRIDES.scattered],
  );
  return [...kept.slice(0, fixedCount), ...rest];
}
