import { isSlipFor } from "./slips.ts";
import { SYNONYMS } from "./synonyms.ts";
import { isStopWord, stemOf } from "./words.ts";

/** One way to read a word of the query: a page needs all of `terms`. */
export interface Reading {
  terms: string[];
  weight: number;
}

/** A word of the query, and all that it may stand for. */
export interface Notion {
  word: string;
  readings: Reading[];
  /** Whether the manuals or the table of synonyms have the word itself. */
  isKnown: boolean;
  /** The word that it is likely a typo for. */
  correction?: string;
}

export const V = { synonym: 0.7, compound: 0.9, guess: 0.6 };
const MOST_COMPLETIONS = 8;

/** The words of the catalog, and what a reader's words may mean among them. */
export class Vocabulary {
  readonly #counts = new Map<string, number>();
  readonly #terms = new Set<string>();

  /** Notes a use of a word, and returns its term. */
  add(word: string): string {
    const count = this.#counts.get(word) ?? 0;
    const term = stemOf(word);
    this.#counts.set(word, count + 1);
    if (count === 0) this.#terms.add(term);
    return term;
  }

  knows(word: string): boolean {
    return this.#terms.has(stemOf(word));
  }

  interpret(words: string[]): Notion[] {
    const stems = words.map(stemOf);
    const readings = stems.map((term): Reading[] => (this.#terms.has(term) ? [{ terms: [term], weight: 1 }] : []));
    const add = (from: number, count: number, terms: string[], weight: number) => {
      if (!terms.every((term) => this.#terms.has(term))) return;
      for (const list of readings.slice(from, from + count)) list.push({ terms, weight });
    };
    for (const [at, word] of words.entries()) {
      for (const { from, to } of SYNONYMS) {
        if (!from.every((term, offset) => stems[at + offset] === term)) continue;
        for (const terms of to) add(at, from.length, terms, V.synonym);
      }
      const next = words[at + 1];
      if (next && !isStopWord(word)) add(at, 2, [stemOf(word + next)], V.compound);
    }
    const seen = new Set<string | undefined>();
    return words.flatMap((word, at) => {
      if (isStopWord(word) || seen.has(stems[at])) return [];
      seen.add(stems[at]);
      const known = readings[at] ?? [];
      return known.length > 0 ? { word, readings: known, isKnown: true } : this.#guess(word, at === words.length - 1);
    });
  }

  /** An unknown word may be unfinished, mistyped, or two words run together. */
  #guess(word: string, isLast: boolean): Notion {
    const guessed = (...words: string[]) => ({ terms: words.map(stemOf), weight: V.guess });
    const completions = isLast && word.length >= 2 ? this.#commonest((known) => known.startsWith(word)) : [];
    if (completions.length > 0) {
      return { word, isKnown: false, readings: completions.slice(0, MOST_COMPLETIONS).map((one) => guessed(one)) };
    }
    const [near] = word.length >= 4 ? this.#commonest((known) => isSlipFor(word, known)) : [];
    const correction = near ?? this.#split(word);
    return { word, isKnown: false, correction, readings: correction ? [guessed(...correction.split(" "))] : [] };
  }

  #split(word: string): string | undefined {
    for (let cut = 3; cut <= word.length - 3; cut++) {
      const parts = [word.slice(0, cut), word.slice(cut)];
      if (parts.every((part) => (this.#counts.get(part) ?? 0) >= 10)) return parts.join(" ");
    }
    return undefined;
  }

  #commonest(test: (word: string) => boolean): string[] {
    const found: [string, number][] = [];
    for (const [word, count] of this.#counts) if (test(word)) found.push([word, count]);
    return found.sort(([, a], [, b]) => b - a).map(([word]) => word);
  }
}
