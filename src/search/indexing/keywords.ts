/** Gives each entry the words that are frequent in its text and rare elsewhere. */

import type { IndexedPage, SearchEntry } from "../model.ts";
import { isStopWord, stemOf, termsOf, wordsOf } from "../words.ts";
import type { SearchPassage } from "./passages.ts";

/** How many keywords the index holds in all. Each costs a little over a byte, gzipped. */
const BUDGET = 30_000;
/** The weight of a companion manual's words against the primary manual's, and of examples against prose. */
const COMPANION_SHARE = 0.5;
const EXAMPLE_SHARE = 0.4;
/** A word in a heading, or in a menu's description of the section, counts as this many words of the text. */
const DESCRIPTION_WEIGHT = 4;

/** The words of one entry's text. */
export interface StemCounts {
  /** Their positions among the manual's stems. */
  stems: number[];
  /** How often each occurs, by weight. It is 0 for one that the entry shows anyway, which needs no keyword. */
  counts: number[];
  /** The weight of the whole text. */
  length: number;
}

interface EntryText {
  /** Its name or title, and its summary. */
  shown: string;
  description?: string;
  passages?: SearchPassage[] | undefined;
}

const isWorthKeeping = (word: string) => !isStopWord(word) && !/^[a-z]$|^\d|^.{20}/.test(word);

const NOT_KEPT = -1;

/** Counts the words of one manual. */
export class StemCounter {
  /** `word` is the shortest that has the stem. */
  readonly stems: { stem: string; word: string }[] = [];
  /** The position of each stem, and that of each word's stem. */
  readonly #byStem = new Map<string, number>();
  readonly #byWord = new Map<string, number>();

  count({ shown, description = "", passages = [] }: EntryText): StemCounts {
    const weights = new Map<number, number>();
    const add = (text: string, weight: number) => {
      for (const word of wordsOf(text)) {
        const at = this.#byWord.get(word) ?? this.#note(word);
        if (at !== NOT_KEPT) weights.set(at, (weights.get(at) ?? 0) + weight);
      }
    };
    add(description, DESCRIPTION_WEIGHT);
    for (const { title, prose, examples, definitions } of passages) {
      if (definitions.length === 0) add(title, DESCRIPTION_WEIGHT);
      add(prose.join(" "), 1);
      add(examples.join(" "), EXAMPLE_SHARE);
    }
    const length = [...weights.values()].reduce((sum, weight) => sum + weight, 0);
    for (const stem of termsOf(shown)) {
      const at = this.#byStem.get(stem) ?? NOT_KEPT;
      if (weights.has(at)) weights.set(at, 0);
    }
    return { stems: [...weights.keys()], counts: [...weights.values()], length };
  }

  #note(word: string): number {
    let at = NOT_KEPT;
    if (isWorthKeeping(word)) {
      const stem = stemOf(word);
      at = this.#byStem.get(stem) ?? this.stems.length;
      if (word.length < (this.stems[at]?.word.length ?? Infinity)) this.stems[at] = { stem, word };
      this.#byStem.set(stem, at);
    }
    this.#byWord.set(word, at);
    return at;
  }
}

/** One manual's sections and definitions, page by page. */
export interface CountedManual {
  stems: StemCounter["stems"];
  entries: [SearchEntry, StemCounts][];
}

/** A stem, as the whole site has it. */
interface Keyword {
  word: string;
  pages: number;
  lastPage?: IndexedPage;
}

/** Gives each manual the site's keyword for each of its stems. */
function withKeywords(manuals: CountedManual[]): (Pick<CountedManual, "entries"> & { keywords: Keyword[] })[] {
  const byStem = new Map<string, Keyword>();
  return manuals.map(({ stems, entries }) => {
    const keywords = stems.map(({ stem, word }) => {
      const keyword = byStem.get(stem) ?? { word, pages: 0 };
      if (word.length < keyword.word.length) keyword.word = word;
      byStem.set(stem, keyword);
      return keyword;
    });
    for (const [{ page }, counted] of entries) {
      for (const stem of counted.stems) {
        const keyword = keywords[stem] as Keyword;
        if (keyword.lastPage !== page) keyword.pages++;
        keyword.lastPage = page;
      }
    }
    return { entries, keywords };
  });
}

/** The first manual is the primary one. */
export function chooseKeywords(manuals: CountedManual[]): void {
  const merged = withKeywords(manuals);
  const pageCount = new Set(manuals.flatMap(({ entries }) => entries.map(([{ page }]) => page))).size;

  function forEachCandidate(visit: (tfIdf: number, entry: SearchEntry, word: string) => void): void {
    for (const [place, { entries, keywords }] of merged.entries()) {
      const share = place === 0 ? 1 : COMPANION_SHARE;
      for (const [entry, { stems, counts, length }] of entries) {
        const saturation = 2 * (0.6 + 0.4 * (length / 60));
        counts.forEach((count, at) => {
          if (count === 0) return;
          const { word, pages } = keywords[stems[at] as number] as Keyword;
          const idf = Math.min(5, Math.log(1 + pageCount / pages));
          visit(((idf * count) / (count + saturation)) * share, entry, word);
        });
      }
    }
  }

  // There are many times as many candidates as keywords, so only their scores are kept and sorted.
  const scores: number[] = [];
  forEachCandidate((tfIdf) => scores.push(tfIdf));
  const best = new Float64Array(scores).sort().slice(-BUDGET);
  const [least = 0] = best;
  let ties = best.lastIndexOf(least) + 1;
  forEachCandidate((tfIdf, entry, word) => {
    if (tfIdf > least || (tfIdf === least && ties-- > 0)) entry.keywords.push(word);
  });
}
