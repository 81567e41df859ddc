/** The second layer's inverted index, which the browser builds from the catalog. */

import { type Entry, hasText, isDefinition, type Page } from "./catalog.ts";
import { Vocabulary } from "./vocabulary.ts";
import { WEIGHTS } from "./weights.ts";
import { isStopWord, wordsOf } from "./words.ts";

/** An entry, or a page, as something to be scored. */
export interface Unit {
  length: number;
}

export interface PageUnit extends Unit {
  page: Page;
  /** The fame of its best-known definition. */
  fame: number;
}

export interface EntryUnit extends Unit {
  entry: Entry;
  home: PageUnit;
  /** The terms of its name, title or index entry, and of its first sentence. */
  label: string[];
  summary: string[];
}

/** How often one term occurs, each occurrence weighed by where it stands. */
export interface Postings {
  entries: Counts<EntryUnit>;
  pages: Counts<PageUnit>;
}

/** Two lists build several times faster than a map. */
export interface Counts<Counted> {
  units: Counted[];
  counts: number[];
}

function count<Counted>({ units, counts }: Counts<Counted>, unit: Counted, weight: number): void {
  const last = units.length - 1;
  if (last >= 0 && units[last] === unit) counts[last] = (counts[last] ?? 0) + weight;
  else {
    units.push(unit);
    counts.push(weight);
  }
}

const PREDICATE = /^\S+ (?:\S+ )?returns? (?:t|non-nil) (?:if|when)\b/i;

/** The titles above a page, but for its manual's. */
function ancestryOf({ parent }: Page): string {
  return parent?.parent ? `${parent.section.text} ${ancestryOf(parent)}` : "";
}

export class InvertedIndex {
  readonly vocabulary = new Vocabulary();
  readonly postings = new Map<string, Postings>();
  readonly #totals = { pages: 0, pageLength: 0, passages: 0, passageLength: 0 };
  #home: PageUnit | undefined;

  /** Entries must come page by page. */
  add(entry: Entry): void {
    const { page, kind, summary } = entry;
    if (this.#home?.page !== page) {
      this.#home = { page, fame: 0, length: 0 };
      this.#totals.pages++;
    }
    const home = this.#home;
    const unit: EntryUnit = { entry, home, label: [], summary: [], length: 0 };
    const { page: forPage, passage: own } = WEIGHTS;
    unit.label = this.#post(unit, wordsOf(entry.text), own.label, forPage[kind.source]);
    if (!hasText(entry)) return;
    unit.summary = this.#post(
      unit,
      wordsOf(summary),
      own.summary,
      isDefinition(entry) ? forPage.summary : forPage.opening,
    );
    this.#post(unit, entry.keywords, own.keyword, forPage.keyword);
    if (isDefinition(entry)) {
      home.fame = Math.max(home.fame, entry.fame);
      // "Check whether…" asks for a predicate, which the manual seldom calls one.
      if (PREDICATE.test(summary) || entry.text.endsWith("-p"))
        this.#post(unit, ["predicate"], own.label, forPage.summary);
    } else this.#post(unit, wordsOf(ancestryOf(page)), 0, forPage.ancestor);
    this.#totals.passages++;
    this.#totals.passageLength += unit.length;
  }

  #post(unit: EntryUnit, words: string[], own: number, forPage: number): string[] {
    const terms: string[] = [];
    for (const word of words) {
      if (isStopWord(word)) continue;
      const term = this.vocabulary.add(word);
      let postings = this.postings.get(term);
      if (!postings) {
        postings = { entries: { units: [], counts: [] }, pages: { units: [], counts: [] } };
        this.postings.set(term, postings);
      }
      if (own > 0) count(postings.entries, unit, own);
      count(postings.pages, unit.home, forPage);
      terms.push(term);
    }
    unit.length += own * terms.length;
    unit.home.length += forPage * terms.length;
    this.#totals.pageLength += forPage * terms.length;
    return terms;
  }

  /** Inverse document frequency. */
  rarity(term: string): number {
    const pages = this.postings.get(term)?.pages.units.length ?? 0;
    return Math.log(1 + this.#totals.pages / (pages + 0.5)) ** WEIGHTS.power.rarity;
  }

  /** BM25's measure, from 0 to 1, of `count` occurrences in a unit. */
  saturate(level: "page" | "passage", count: number, { length }: Unit): number {
    const { pages, pageLength, passages, passageLength } = this.#totals;
    const mean = level === "page" ? pageLength / pages : passageLength / passages;
    const b = WEIGHTS.length[level];
    return count / (count + WEIGHTS.saturation[level] * (1 - b + (b * length) / mean));
  }
}
