import { isSlipFor } from "./slips.ts";
import { FILLERS, GENERIC_WORDS, SYNONYMS } from "./synonyms.ts";
import { WEIGHTS } from "./weights.ts";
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
  /** Less than 1 for a word that says little of the subject. */
  emphasis: number;
  /** Whether the manuals or the table of synonyms have the word itself. */
  isKnown: boolean;
  /** The word that it is likely a typo for. */
  correction?: string;
}

const MOST_COMPLETIONS = 8;
/** In uses. */
const COMMON = 10;

function emphasisOf(word: string): number {
  if (FILLERS.has(word) || /^\d+$/.test(word)) return WEIGHTS.reading.filler;
  return GENERIC_WORDS.has(word) ? WEIGHTS.reading.generic : 1;
}

/** The words of the catalog, and what a reader's words may mean among them. */
export class Vocabulary {
  readonly #words = new Map<string, { term: string; uses: number }>();
  readonly #terms = new Set<string>();

  /** Notes a use of a word, and returns its term. */
  add(word: string): string {
    let known = this.#words.get(word);
    if (!known) {
      known = { term: stemOf(word), uses: 0 };
      this.#words.set(word, known);
      this.#terms.add(known.term);
    }
    known.uses++;
    return known.term;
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
        for (const terms of to) add(at, from.length, terms, WEIGHTS.reading.synonym);
      }
      const next = words[at + 1];
      if (next && !isStopWord(word)) add(at, 2, [stemOf(word + next)], WEIGHTS.reading.compound);
    }
    const seen = new Set<string | undefined>();
    return words.flatMap((word, at) => {
      if (isStopWord(word) || seen.has(stems[at])) return [];
      seen.add(stems[at]);
      const known = readings[at] ?? [];
      const emphasis = emphasisOf(word);
      if (known.length > 0 || emphasis < 1) return { word, emphasis, readings: known, isKnown: true };
      return { word, emphasis, isKnown: false, ...this.#guess(word, at === words.length - 1) };
    });
  }

  /** An unknown word may be unfinished, mistyped, or two words run together. */
  #guess(word: string, isLast: boolean): Pick<Notion, "readings" | "correction"> {
    const guessed = (...words: string[]) => ({ terms: words.map(stemOf), weight: WEIGHTS.reading.guess });
    const completions = isLast && word.length >= 2 ? this.#commonest((known) => known.startsWith(word)) : [];
    if (completions.length > 0) {
      return { readings: completions.slice(0, MOST_COMPLETIONS).map((one) => guessed(one)) };
    }
    const [near] = word.length >= 4 ? this.#commonest((known) => isSlipFor(word, known)) : [];
    const correction = near ?? this.#split(word);
    return { correction, readings: correction ? [guessed(...correction.split(" "))] : [] };
  }

  #split(word: string): string | undefined {
    for (let cut = 3; cut <= word.length - 3; cut++) {
      const parts = [word.slice(0, cut), word.slice(cut)];
      if (parts.every((part) => (this.#words.get(part)?.uses ?? 0) >= COMMON)) return parts.join(" ");
    }
    return undefined;
  }

  #commonest(test: (word: string) => boolean): string[] {
    const found: [string, number][] = [];
    for (const [word, { uses }] of this.#words) if (test(word)) found.push([word, uses]);
    return found.sort(([, a], [, b]) => b - a).map(([word]) => word);
  }
}
