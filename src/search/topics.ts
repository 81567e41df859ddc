/** The second layer: BM25 over titles, index entries, names, first sentences and keywords. Any word may match. */

import { type Book, type Entry, hasText, isDefinition, type Page } from "./catalog.ts";
import { type Notion, type Reading, Vocabulary } from "./vocabulary.ts";
import { isStopWord, wordsOf } from "./words.ts";

export const W = {
  title: 3,
  name: 1.5,
  concept: 1.5,
  indexed: 0.7,
  summary: 0.8,
  intro: 1,
  keyword: 0.4,
  context: 0.6,
  pageK: 2,
  pageB: 0.5,
  entryK: 1,
  entryB: 0.3,
  eLabel: 2,
  eSummary: 1,
  eKeyword: 0.5,
  passage: 0.8,
  label: 0.6,
  labelPower: 1,
  conceptLabel: 1,
  titleLabel: 1,
  pair: 0.3,
  coverage: 1,
  companion: 0.7,
  pageFame: 0.03,
  entryFame: 0.03,
  bestFame: 0.02,
  idfPower: 1,
};

const LEAST_COVERAGE = 0.45;
/** Of the best page's score. */
const LEAST_SCORE = 0.3;
/** What a word that no page has weighs. */
const UNKNOWN_RARITY = 3;

/** What a term weighs in one entry: for the entry itself, for its page, and whether the entry's own text has it. */
interface Posting {
  at: number;
  own: number;
  shared: number;
  inLabel: boolean;
}

interface Tally {
  score: number;
  /** The weight of the query's words that it has. */
  covered: number;
  /** Of an entry: the same for its label alone, and the weight of the label's words that the query has. */
  label: number;
  labelCovered: number;
}

const saturated = (count: number, k: number, b: number, length: number) => count / (count + k * (1 - b + b * length));

function relativeToMean(lengths: number[]): number[] {
  const mean = lengths.reduce((sum, length) => sum + length, 0) / lengths.filter(Boolean).length;
  return lengths.map((length) => length / mean);
}

export class TopicIndex {
  readonly vocabulary = new Vocabulary();
  readonly #entries: Entry[];
  readonly #primary: Book | undefined;
  readonly #postings = new Map<string, Posting[]>();
  readonly #rarities = new Map<string, number>();
  /** By entry: the place of its page's section, its label's terms, and its own and its page's relative length. */
  readonly #sections: number[] = [];
  readonly #labels: string[][] = [];
  readonly #lengths: number[];
  readonly #pageLengths: number[];
  readonly #pageCount: number;

  constructor(entries: Entry[], primary: Book | undefined) {
    this.#entries = entries;
    this.#primary = primary;
    const lengths = entries.map(() => 0);
    const pageLengths = entries.map(() => 0);
    let section = 0;
    for (const [at, entry] of entries.entries()) {
      const { source } = entry.kind;
      if (source === "section") section = at;
      this.#sections.push(section);
      const index = (words: string[], own: number, shared: number, inLabel = false) => {
        const terms = words.filter((word) => !isStopWord(word)).map((word) => this.vocabulary.add(word));
        for (const term of terms) this.#post(term, { at, own, shared, inLabel });
        if (hasText(entry)) lengths[at] = (lengths[at] ?? 0) + own * terms.length;
        pageLengths[section] = (pageLengths[section] ?? 0) + shared * terms.length;
        return terms;
      };
      const labelWeight = { section: W.title, definition: W.name, concept: W.concept, name: W.indexed }[source];
      this.#labels.push(index(wordsOf(entry.text), W.eLabel, labelWeight, true));
      if (!hasText(entry)) continue;
      index(wordsOf(entry.summary), W.eSummary, source === "section" ? W.intro : W.summary);
      index(entry.keywords, W.eKeyword, W.keyword);
      if (source === "section") index(wordsOf(contextOf(entry.page)), 0, W.context);
    }
    this.#lengths = relativeToMean(lengths);
    this.#pageLengths = relativeToMean(pageLengths);
    this.#pageCount = new Set(this.#sections).size;
  }

  #post(term: string, posting: Posting): void {
    const list = this.#postings.get(term);
    const last = list?.at(-1);
    if (!list) this.#postings.set(term, [posting]);
    else if (last?.at !== posting.at) list.push(posting);
    else {
      last.own += posting.own;
      last.shared += posting.shared;
    }
  }

  #rarity(term: string): number {
    let rarity = this.#rarities.get(term);
    if (rarity === undefined) {
      const pages = new Set(this.#postings.get(term)?.map(({ at }) => this.#sections[at]));
      rarity = Math.log(1 + this.#pageCount / (pages.size + 0.5)) ** W.idfPower;
      this.#rarities.set(term, rarity);
    }
    return rarity;
  }

  /** How well each entry and each page has one term, from 0 to 1. */
  #presence(term: string) {
    const entries = new Map<number, number>();
    const labels = new Map<number, number>();
    const pages = new Map<number, number>();
    for (const { at, own, shared, inLabel } of this.#postings.get(term) ?? []) {
      const section = this.#sections[at] ?? 0;
      entries.set(at, saturated(own, W.entryK, W.entryB, this.#lengths[at] || 1));
      if (inLabel) labels.set(at, 1);
      pages.set(section, (pages.get(section) ?? 0) + shared);
    }
    for (const [at, count] of pages) pages.set(at, saturated(count, W.pageK, W.pageB, this.#pageLengths[at] ?? 1));
    return { entries, labels, pages };
  }

  /** The pages that answer best, each by the entry on it that does. */
  match(notions: Notion[], accepts: (entry: Entry) => boolean): Entry[] {
    const pages = new Map<number, Tally>();
    const entries = new Map<number, Tally>();
    const tallyOf = (tallies: Map<number, Tally>, at: number) =>
      tallies.get(at) ?? (tallies.set(at, { score: 0, covered: 0, label: 0, labelCovered: 0 }).get(at) as Tally);
    const asked = new Map<string, number>();
    let total = 0;
    for (const { readings } of notions) {
      const rarityOf = ({ terms }: Reading) => Math.max(...terms.map((term) => this.#rarity(term)));
      const worth = readings[0] ? rarityOf(readings[0]) : UNKNOWN_RARITY;
      total += worth;
      const best = {
        entries: new Map<number, number>(),
        labels: new Map<number, number>(),
        pages: new Map<number, number>(),
      };
      for (const reading of readings) {
        const weight = reading.weight * Math.min(worth * 1.3, (worth + rarityOf(reading)) / 2);
        const [first, ...others] = reading.terms.map((term) => this.#presence(term));
        for (const term of reading.terms) asked.set(term, Math.max(asked.get(term) ?? 0, reading.weight));
        for (const level of ["entries", "labels", "pages"] as const) {
          for (const [at, presence] of first?.[level] ?? []) {
            const joint = others.reduce((least, other) => Math.min(least, other[level].get(at) ?? 0), presence);
            if (weight * joint > (best[level].get(at) ?? 0)) best[level].set(at, weight * joint);
          }
        }
      }
      for (const [tallies, scores] of [
        [pages, best.pages],
        [entries, best.entries],
      ] as const) {
        for (const [at, score] of scores) {
          const tally = tallyOf(tallies, at);
          tally.score += score;
          tally.covered += worth;
        }
      }
      for (const [at, score] of best.labels) tallyOf(entries, at).label += score;
    }

    const leaders = new Map<number, { passage: number; label: number; entry?: Entry; merit: number; fame: number }>();
    for (const [at, tally] of entries) {
      const entry = this.#entries[at] as Entry;
      if (!accepts(entry)) continue;
      const section = this.#sections[at] ?? 0;
      const leader = leaders.get(section) ?? { passage: 0, label: 0, merit: 0, fame: 0 };
      leaders.set(section, leader);
      const fame = isDefinition(entry) ? 1 + W.entryFame * entry.fame : 1;
      const passage = hasText(entry) ? tally.score * (tally.covered / total) * fame : 0;
      const kind = entry.kind.source === "section" ? W.titleLabel : isDefinition(entry) ? 1 : W.conceptLabel;
      const label = tally.label && tally.label * this.#shareAsked(at, asked) ** W.labelPower * fame * kind;
      leader.passage = Math.max(leader.passage, passage);
      leader.label = Math.max(leader.label, label);
      const merit = hasText(entry) ? passage + W.label * label : 1.3 * W.label * label;
      if (merit > leader.merit) Object.assign(leader, { entry, merit, fame: isDefinition(entry) ? entry.fame : 0 });
    }

    const scored = [...leaders].flatMap(([at, { entry, passage, label, fame }]) => {
      const tally = pages.get(at);
      if (!entry || !tally || tally.covered < LEAST_COVERAGE * total) return [];
      const { section, book } = entry.page;
      const prior = (book === this.#primary ? 1 : W.companion) * (1 + W.pageFame * section.fame + W.bestFame * fame);
      const score =
        (tally.score + W.passage * passage + W.label * label) * (tally.covered / total) ** W.coverage * prior;
      return { entry, score };
    });
    scored.sort((a, b) => b.score - a.score);
    return scored.filter(({ score }) => score >= LEAST_SCORE * (scored[0]?.score ?? 0)).map(({ entry }) => entry);
  }

  /** How much of an entry's label the query has, by weight. */
  #shareAsked(at: number, asked: Map<string, number>): number {
    let [found, all] = [0, 0];
    for (const term of this.#labels[at] ?? []) {
      all += this.#rarity(term);
      found += this.#rarity(term) * (asked.get(term) ?? 0);
    }
    return found / all;
  }
}

/** The titles above a page, but for its manual's. */
function contextOf({ parent }: Page): string {
  return parent?.parent ? `${parent.section.text} ${contextOf(parent)}` : "";
}
