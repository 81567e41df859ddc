import { FILLERS, GENERIC_WORDS, SYNONYMS, type Synonym } from "./synonyms.ts";
import { isTypoOf } from "./typos.ts";
import { WEIGHTS } from "./weights.ts";
import { isStopWord, stemOf } from "./words.ts";

/** One meaning of a query's word: itself, a synonym or a correction. A page must have all of `terms` to match. */
export interface Expansion {
  terms: string[];
  weight: number;
}

/** A word of the query, and all that it may stand for. */
export interface QueryWord {
  word: string;
  expansions: Expansion[];
  /** Less than 1 for a word that says little of the subject. */
  boost: number;
  /** Whether the manuals or the table of synonyms have the word itself. */
  isKnown: boolean;
  /** The word that it is likely a typo for. */
  correction?: string;
  /** Whether it stands after "to" or "into", as `string` does in "list to string". */
  isTarget: boolean;
}

const MOST_COMPLETIONS = 8;
/** A word is split in two only if the index has each half this many times. */
const MIN_USES_TO_SPLIT = 10;

function boostOf(word: string): number {
  if (FILLERS.has(word) || /^\d+$/.test(word)) return WEIGHTS.expansion.filler;
  return GENERIC_WORDS.has(word) ? WEIGHTS.expansion.generic : 1;
}

/** The place of the word that parts a source from its target, as in "list to string", or -1. */
export function pivotOf(words: string[]): number {
  const first = words.findIndex((word) => !isStopWord(word));
  return words.findIndex((word, at) => at > first && (word === "to" || word === "into"));
}

/** The words of the index. It expands a query's words into the terms to look up. */
export class IndexVocabulary {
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

  interpret(words: string[]): QueryWord[] {
    const stems = words.map(stemOf);
    const expansions = stems.map((term): Expansion[] => (this.#terms.has(term) ? [{ terms: [term], weight: 1 }] : []));
    const add = (from: number, count: number, terms: string[], relation: Synonym["relation"] | "compound") => {
      if (!terms.every((term) => this.#terms.has(term))) return;
      for (const list of expansions.slice(from, from + count)) {
        if (!list.some((known) => known.terms.join() === terms.join()))
          list.push({ terms, weight: WEIGHTS.expansion[relation] });
      }
    };
    for (const [at, word] of words.entries()) {
      for (const { from, to, relation } of SYNONYMS.get(stems[at] ?? "") ?? []) {
        if (!from.every((term, offset) => stems[at + offset] === term)) continue;
        for (const terms of to) add(at, from.length, terms, relation);
      }
      const next = words[at + 1];
      if (next && !isStopWord(word)) add(at, 2, [stemOf(word + next)], "compound");
    }
    const seen = new Set<string | undefined>();
    const pivot = pivotOf(words);
    return words.flatMap((word, at) => {
      if (isStopWord(word) || seen.has(stems[at])) return [];
      seen.add(stems[at]);
      const known = expansions[at] ?? [];
      const boost = boostOf(word);
      const isTarget = pivot >= 0 && at > pivot;
      if (known.length > 0 || boost < 1) return { word, boost, isTarget, expansions: known, isKnown: true };
      return { word, boost, isTarget, isKnown: false, ...this.#guess(word, at === words.length - 1) };
    });
  }

  /** An unknown word may be unfinished, mistyped, or two words run together. */
  #guess(word: string, isLast: boolean): Pick<QueryWord, "expansions" | "correction"> {
    const guessed = (...words: string[]) => ({ terms: words.map(stemOf), weight: WEIGHTS.expansion.guess });
    const completions = isLast && word.length >= 2 ? this.#commonest((known) => known.startsWith(word)) : [];
    if (completions.length > 0) {
      return { expansions: completions.slice(0, MOST_COMPLETIONS).map((one) => guessed(one)) };
    }
    const [near] = word.length >= 4 ? this.#commonest((known) => isTypoOf(word, known)) : [];
    const correction = near ?? this.#split(word);
    return { correction, expansions: correction ? [guessed(...correction.split(" "))] : [] };
  }

  #split(word: string): string | undefined {
    for (let cut = 3; cut <= word.length - 3; cut++) {
      const parts = [word.slice(0, cut), word.slice(cut)];
      if (parts.every((part) => (this.#words.get(part)?.uses ?? 0) >= MIN_USES_TO_SPLIT)) return parts.join(" ");
    }
    return undefined;
  }

  #commonest(test: (word: string) => boolean): string[] {
    const found: [string, number][] = [];
    for (const [word, { uses }] of this.#words) if (test(word)) found.push([word, uses]);
    return found.sort(([, a], [, b]) => b - a).map(([word]) => word);
  }
}
