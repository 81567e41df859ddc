/** The second layer: BM25 over titles, index entries, names, first sentences and keywords. Any word may match. */

import { type Book, type Entry, hasText, isDefinition, type Page } from "./catalog.ts";
import type { Counts, EntryUnit, InvertedIndex, PageUnit, Postings, Unit } from "./postings.ts";
import type { Notion } from "./vocabulary.ts";
import { WEIGHTS } from "./weights.ts";

/** A page must have this share of the query, by weight, and reach this share of the best page's score. */
const LEAST_COVERAGE = 0.3;
const LEAST_SCORE = 0.25;
/** The rarity of a word that no page has. */
const UNKNOWN_RARITY = 3;

/** A word of the query, weighed. */
interface Wanted {
  worth: number;
  readings: { postings: Postings[]; weight: number }[];
  /** The weight of each term that stands for it. */
  terms: Map<string, number>;
}

interface Tally {
  score: number;
  /** The worth of the query's words that it has. */
  covered: number;
  /** The first and the latest word that it has, and the latter's part of `score`. */
  first: Wanted;
  last: Wanted;
  lastScore: number;
}

function weigh(index: InvertedIndex, { readings, emphasis }: Notion): Wanted {
  const rarities = readings.map(({ terms }) => Math.max(...terms.map((term) => index.rarity(term))));
  const [own = UNKNOWN_RARITY, ...others] = rarities;
  // A word that the manuals seldom use, since they have another for it, is no more telling than that other.
  const worth = emphasis * (others.length > 0 ? (own + Math.min(own, Math.max(...others))) / 2 : own);
  const terms = new Map<string, number>();
  for (const reading of readings.toReversed()) for (const term of reading.terms) terms.set(term, reading.weight);
  return {
    worth,
    terms,
    readings: readings.map(({ terms, weight }, at) => ({
      postings: terms.flatMap((term) => index.postings.get(term) ?? []),
      weight: weight * Math.min(worth, emphasis * (rarities[at] ?? 0)),
    })),
  };
}

function intersection<Scored>(first: Counts<Scored>, second: Counts<Scored>): Counts<Scored> {
  const inFirst = new Map(first.units.map((unit, at) => [unit, first.counts[at] ?? 0]));
  const least = second.units.map((unit, at) => Math.min(inFirst.get(unit) ?? 0, second.counts[at] ?? 0));
  return { units: second.units.filter((_, at) => least[at]), counts: least.filter(Boolean) };
}

/** Sums over the query's words, each counted by its best reading. */
function tally<Scored extends Unit>(
  wanted: Wanted[],
  countsOf: (postings: Postings) => Counts<Scored>,
  saturate: (count: number, unit: Scored) => number,
): Map<Scored, Tally> {
  const tallies = new Map<Scored, Tally>();
  for (const word of wanted) {
    for (const { postings, weight } of word.readings) {
      const { units, counts } = postings.map(countsOf).reduce(intersection);
      for (const [at, unit] of units.entries()) {
        const score = weight * saturate(counts[at] ?? 0, unit);
        const sum = tallies.get(unit);
        if (!sum) tallies.set(unit, { score, covered: word.worth, first: word, last: word, lastScore: score });
        else if (sum.last !== word) {
          sum.score += score;
          sum.covered += word.worth;
          sum.last = word;
          sum.lastScore = score;
        } else if (score > sum.lastScore) {
          sum.score += score - sum.lastScore;
          sum.lastScore = score;
        }
      }
    }
  }
  return tallies;
}

/** High where a label has much of the query, and little else. */
function labelScore(index: InvertedIndex, label: string[], wanted: Wanted[], total: number): number {
  let found = 0;
  for (const { worth, terms } of wanted) {
    let best = 0;
    for (const term of label) best = Math.max(best, terms.get(term) ?? 0);
    found += worth * best;
  }
  if (found === 0) return 0;
  let [asked, all] = [0, 0];
  for (const term of label) {
    const rarity = index.rarity(term);
    all += rarity;
    if (wanted.some(({ terms }) => terms.has(term))) asked += rarity;
  }
  return found * (found / total) ** WEIGHTS.power.label * (asked / all) ** WEIGHTS.power.precision;
}

/** The worth of the query's neighbouring words that are neighbours here too. */
function pairScore({ label, summary }: EntryUnit, wanted: Wanted[]): number {
  let score = 0;
  for (const [at, second] of wanted.entries()) {
    const first = wanted[at - 1];
    const hasPair = (terms: string[]) =>
      terms.some((term, place) => first?.terms.has(term) && second.terms.has(terms[place + 1] ?? ""));
    if (first && (hasPair(label) || hasPair(summary))) score += Math.min(first.worth, second.worth);
  }
  return score;
}

export interface Scope {
  primary: Book | undefined;
  accepts(entry: Entry): boolean;
  /** For a guessed name, such as `string-contains`, half of which is no answer. */
  needsAll: boolean;
}

/** The pages that answer best, each by the entry on it that does. */
export function matchTopics(index: InvertedIndex, notions: Notion[], { primary, accepts, needsAll }: Scope): Entry[] {
  const { best, power, prior } = WEIGHTS;
  const wanted = notions.map((notion) => weigh(index, notion));
  const total = wanted.reduce((sum, { worth }) => sum + worth, 0);
  const pages = tally(
    wanted,
    ({ pages }) => pages,
    (count, unit) => index.saturate("page", count, unit),
  );
  const entries = tally(
    wanted,
    ({ entries }) => entries,
    (count, unit) => index.saturate("passage", count, unit),
  );

  const leaders = new Map<PageUnit, { entry: Entry; merit: number; passage: number; label: number; pair: number }>();
  for (const [unit, { score, covered, first, last }] of entries) {
    const { entry, home } = unit;
    if ((needsAll ? covered < total : (pages.get(home)?.covered ?? 0) < LEAST_COVERAGE * total) || !accepts(entry))
      continue;
    const standing =
      (isDefinition(entry) ? 1 + prior.fame * entry.fame : 1) * (entry.kind.group === "variable" ? prior.variable : 1);
    const passage = hasText(entry) ? best.passage * standing * score * (covered / total) ** power.passage : 0;
    const label = best.label * standing * labelScore(index, unit.label, wanted, total);
    const pair = last === first ? 0 : best.pair * pairScore(unit, wanted);
    // An index entry shows less than a definition or a section, so it stands for its page only if it is much better.
    const merit = (passage + label + pair) * (hasText(entry) ? 1 : 0.7);
    const leader = leaders.get(home);
    leaders.set(home, {
      entry: leader && leader.merit >= merit ? leader.entry : entry,
      merit: Math.max(leader?.merit ?? 0, merit),
      passage: Math.max(leader?.passage ?? 0, passage),
      label: Math.max(leader?.label ?? 0, label),
      pair: Math.max(leader?.pair ?? 0, pair),
    });
  }

  const scored = Array.from(leaders, ([home, { entry, passage, label, pair }]) => {
    const { score = 0, covered = 0 } = pages.get(home) ?? {};
    const { section, book } = home.page;
    const standing =
      (book === primary ? 1 : prior.companion) * (1 + prior.citations * section.fame + prior.pageFame * home.fame);
    return { entry, score: (score + passage + label + pair) * (covered / total) ** power.page * standing };
  });
  const alone = new Map<Page | undefined, number>(scored.map(({ entry, score }) => [entry.page, score]));
  for (const page of scored) page.score += best.parent * Math.min(page.score, alone.get(page.entry.page.parent) ?? 0);
  scored.sort((a, b) => b.score - a.score);
  return scored.filter(({ score }) => score >= LEAST_SCORE * (scored[0]?.score ?? 0)).map(({ entry }) => entry);
}
