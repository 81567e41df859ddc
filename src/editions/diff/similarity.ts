import { contentKeys, type Span } from "./words.ts";

/** More than any text has distinct words. */
const BIGRAM_BASE = 2 ** 20;

export const isBigram = (term: number) => term > BIGRAM_BASE;

/** Numbers the words of the texts that are to be compared, since sets of numbers are much quicker than sets of phrases. */
export class WordNumbers {
  readonly #numbers = new Map<string, number>();

  /** A text's words and bigrams (pairs of adjacent words). Bigrams tell an edited copy from another text on the same subject. */
  termsOf(spans: Span[]): Set<number> {
    const terms = new Set<number>();
    let previous = 0;
    for (const key of contentKeys(spans)) {
      const word = this.#numbers.get(key) ?? this.#numbers.size + 1;
      if (word > this.#numbers.size) this.#numbers.set(key, word);
      terms.add(word);
      if (previous) terms.add(previous * BIGRAM_BASE + word);
      previous = word;
    }
    return terms;
  }
}

export function countShared<T>(a: Set<T>, b: Set<T>): number {
  if (a.size > b.size) return countShared(b, a);
  let shared = 0;
  for (const each of a) if (b.has(each)) shared++;
  return shared;
}

/** From 0 to 1. The cosine is used because it stays high when one set only adds to the other. */
export function cosineSimilarity<T>(a: Set<T>, b: Set<T>): number {
  return countShared(a, b) / Math.sqrt(a.size * b.size) || 0;
}

/** Pairs each item with at most one other, best score first. */
export function bestPairs<T>(candidates: { before: T; after: T; score: number }[]): [before: T, after: T][] {
  const taken = new Set<T>();
  return candidates
    .toSorted((a, b) => b.score - a.score)
    .flatMap(({ before, after }): [T, T][] => {
      if (taken.has(before) || taken.has(after)) return [];
      taken.add(before).add(after);
      return [[before, after]];
    });
}
