/**
 * The second layer of search: BM25 over titles, index entries, names, first sentences, keywords and phrasings. A page
 * or an example need not have every word of the query.
 */

import { hasText, type IndexedPage, isDefinition, type ManualInfo, type SearchEntry } from "./model.ts";
import type { Counts, Doc, EntryDoc, InvertedIndex, PageDoc, Postings } from "./postings.ts";
import type { QueryWord } from "./vocabulary.ts";
import { WEIGHTS } from "./weights.ts";
import { termsOf } from "./words.ts";

/** A page must have this share of the query, by weight. */
const MIN_COVERAGE = 0.3;
/** The idf given to a word that no page has. */
const UNKNOWN_WORD_IDF = 3;
/**
 * In choosing a page's row, the share of its score that counts. An index entry makes a less useful row than a
 * definition, and so does the bare section that a phrasing leads to.
 */
const ROW_SHARES = { indexEntry: 0.7, phrasing: 0.4 };

/** A word of the query, with its weights. Its `importance` is its idf times its boost. */
interface WeightedWord {
  importance: number;
  expansions: { postings: Postings[]; weight: number }[];
  /** The weight of each term that stands for it. */
  terms: Map<string, number>;
  isTarget: boolean;
}

/** The running score of one document. */
interface Accumulator {
  score: number;
  /** The total importance of the query's words that the document has. */
  covered: number;
  /** The first and the latest of the query's words that matched, and how much the latest added to `score`. */
  first: WeightedWord;
  last: WeightedWord;
  lastScore: number;
}

/** A page's best entry, and the highest score of each kind that any of its entries has. */
interface BestOfPage {
  entry: SearchEntry;
  entryScore: number;
  passage: number;
  label: number;
  pair: number;
  phrasing: number;
}

function weigh(index: InvertedIndex, { expansions, boost, isTarget }: QueryWord): WeightedWord {
  const idfs = expansions.map(({ terms }) => Math.max(...terms.map((term) => index.idf(term))));
  const [own = UNKNOWN_WORD_IDF, ...others] = idfs;
  // A word may be rare only because the manuals use a synonym for it, so its idf is lowered towards the synonym's.
  const importance = boost * (others.length > 0 ? (own + Math.min(own, Math.max(...others))) / 2 : own);
  const terms = new Map<string, number>();
  for (const expansion of expansions.toReversed())
    for (const term of expansion.terms) terms.set(term, expansion.weight);
  return {
    importance,
    terms,
    isTarget,
    expansions: expansions.map(({ terms, weight }, at) => ({
      postings: terms.flatMap((term) => index.postings.get(term) ?? []),
      weight: weight * Math.min(importance, boost * (idfs[at] ?? 0)),
    })),
  };
}

function intersection<Scored>(first: Counts<Scored>, second: Counts<Scored>): Counts<Scored> {
  const inFirst = new Map(first.docs.map((doc, at) => [doc, first.counts[at] ?? 0]));
  const least = second.docs.map((doc, at) => Math.min(inFirst.get(doc) ?? 0, second.counts[at] ?? 0));
  return { docs: second.docs.filter((_, at) => least[at]), counts: least.filter(Boolean) };
}

/** Scores each document by summing over the query's words. Of a word's expansions, only the best one counts. */
function accumulate<Scored extends Doc>(
  index: InvertedIndex,
  words: WeightedWord[],
  level: "page" | "passage",
  countsOf: (postings: Postings) => Counts<Scored>,
): Map<Scored, Accumulator> {
  const accumulators = new Map<Scored, Accumulator>();
  for (const word of words) {
    for (const { postings, weight } of word.expansions) {
      const { docs, counts } = postings.map(countsOf).reduce(intersection);
      for (const [at, doc] of docs.entries()) {
        const score = weight * index.saturate(level, counts[at] ?? 0, doc);
        const sum = accumulators.get(doc);
        if (!sum) accumulators.set(doc, { score, covered: word.importance, first: word, last: word, lastScore: score });
        else if (sum.last !== word) {
          sum.score += score;
          sum.covered += word.importance;
          sum.last = word;
          sum.lastScore = score;
        } else if (score > sum.lastScore) {
          sum.score += score - sum.lastScore;
          sum.lastScore = score;
        }
      }
    }
  }
  return accumulators;
}

/** Scores a name, title, index entry or phrasing. It is high if the label has most of the query and few other words. */
function labelScore(
  index: InvertedIndex,
  label: string[],
  words: WeightedWord[],
  total: number,
  power: { label: number; precision: number },
): number {
  let found = 0;
  for (const { importance, terms } of words) {
    let best = 0;
    for (const term of label) best = Math.max(best, terms.get(term) ?? 0);
    found += importance * best;
  }
  if (found === 0) return 0;
  let [asked, all] = [0, 0];
  for (const term of label) {
    const idf = index.idf(term);
    all += idf;
    if (words.some(({ terms }) => terms.has(term))) asked += idf;
  }
  return found * (found / total) ** power.label * (asked / all) ** power.precision;
}

/** Scores the pairs of words that are adjacent both in the query and in the entry's label or summary. */
function pairScore({ label, summary }: EntryDoc, words: WeightedWord[]): number {
  let score = 0;
  for (const [at, second] of words.entries()) {
    const first = words[at - 1];
    const hasPair = (terms: string[]) =>
      terms.some((term, place) => first?.terms.has(term) && second.terms.has(terms[place + 1] ?? ""));
    if (first && (hasPair(label) || hasPair(summary))) score += Math.min(first.importance, second.importance);
  }
  return score;
}

/** Whether the label starts from what the query wants to get, and leads to something else. */
function isReversed({ label, sourceLength }: EntryDoc, words: WeightedWord[]): boolean {
  const hasTarget = (side: string[]) =>
    words.some(({ isTarget, terms }) => isTarget && side.some((term) => terms.has(term)));
  return sourceLength > 0 && hasTarget(label.slice(0, sourceLength)) && !hasTarget(label.slice(sourceLength));
}

/** The share of a name's words that the query has, smoothed so that a match in the summary alone still counts. */
function askedShare({ text }: SearchEntry, words: WeightedWord[]): number {
  const label = termsOf(text);
  return (1 + label.filter((term) => words.some(({ terms }) => terms.has(term))).length) / (1 + label.length);
}

export interface TopicOptions {
  primary: ManualInfo | undefined;
  accepts(entry: SearchEntry): boolean;
  /** Whether an entry must have every word. Half of a guessed name, such as `string-contains`, is no answer. */
  needsAll: boolean;
}

export interface ScoredEntry {
  entry: SearchEntry;
  score: number;
  /** The share of the query, by weight, that its page or example has. */
  coverage: number;
}

function priorOf({ page, popularity }: PageDoc, { library, example }: SearchEntry, primary: ManualInfo | undefined) {
  const { prior } = WEIGHTS;
  if (library) return WEIGHTS.part[library.part] * (1 + WEIGHTS.library.popularity * popularity);
  if (example) return 1 + WEIGHTS.example.popularity * popularity;
  const ofManual = page.manual === primary ? 1 : prior.companion;
  return ofManual * (1 + prior.citations * page.section.popularity + prior.pagePopularity * popularity);
}

/** The matching examples, and the best entry of each matching page with that page's score. */
export function scoreTopics(
  index: InvertedIndex,
  queryWords: QueryWord[],
  { primary, accepts, needsAll }: TopicOptions,
): ScoredEntry[] {
  const { best, power, prior } = WEIGHTS;
  const words = queryWords.map((queryWord) => weigh(index, queryWord));
  const total = words.reduce((sum, { importance }) => sum + importance, 0);
  const pages = accumulate(index, words, "page", ({ pages }) => pages);
  const entries = accumulate(index, words, "passage", ({ entries }) => entries);

  const bestByPage = new Map<PageDoc, BestOfPage>();
  for (const [doc, { score, covered, first, last }] of entries) {
    const { entry, pageDoc } = doc;
    if ((needsAll ? covered < total : (pages.get(pageDoc)?.covered ?? 0) < MIN_COVERAGE * total) || !accepts(entry))
      continue;
    let page = bestByPage.get(pageDoc);
    if (!page) {
      page = { entry, entryScore: 0, passage: 0, label: 0, pair: 0, phrasing: 0 };
      bestByPage.set(pageDoc, page);
    }
    const pairs = last === first ? 0 : pairScore(doc, words);
    const direction = last !== first && isReversed(doc, words) ? WEIGHTS.reversed : 1;
    let entryScore: number;
    if (doc.isPhrasing) {
      const { phrasing } = WEIGHTS;
      const own =
        direction * (phrasing.weight * labelScore(index, doc.label, words, total, phrasing) + phrasing.pair * pairs);
      page.phrasing = Math.max(page.phrasing, own);
      entryScore = ROW_SHARES.phrasing * own;
    } else {
      const boost =
        direction *
        (isDefinition(entry) ? 1 + prior.popularity * entry.popularity : 1) *
        (entry.kind.group === "variable" ? prior.variable : 1);
      const isPassage = hasText(entry) || entry.example !== undefined;
      const passage = isPassage ? best.passage * boost * score * (covered / total) ** power.passage : 0;
      const label = best.label * boost * labelScore(index, doc.label, words, total, power);
      page.passage = Math.max(page.passage, passage);
      page.label = Math.max(page.label, label);
      page.pair = Math.max(page.pair, best.pair * pairs);
      entryScore = (passage + label + best.pair * pairs) * (isPassage ? 1 : ROW_SHARES.indexEntry);
    }
    if (entryScore > page.entryScore) Object.assign(page, { entry, entryScore });
  }

  const scored = Array.from(bestByPage, ([pageDoc, { entry, passage, label, pair, phrasing }]) => {
    const { score = 0, covered = 0 } = pages.get(pageDoc) ?? {};
    const boost = priorOf(pageDoc, entry, primary);
    const coverage = entry.library
      ? (covered / total) ** WEIGHTS.library.coverage * askedShare(entry, words) ** WEIGHTS.library.precision
      : (covered / total) ** power.page;
    return { entry, score: (score + passage + label + pair + phrasing) * coverage * boost, coverage: covered / total };
  });
  const ownScores = new Map<IndexedPage | undefined, number>(scored.map(({ entry, score }) => [entry.page, score]));
  for (const page of scored)
    page.score += best.parent * Math.min(page.score, ownScores.get(page.entry.page.parent) ?? 0);
  return scored;
}
