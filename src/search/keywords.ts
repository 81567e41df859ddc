import type { Entry } from "./catalog.ts";
import type { Passage } from "./passages.ts";
import { isStopWord, stemOf, termsOf, wordsOf } from "./words.ts";

/** How many keywords the catalog holds in all. Each costs a little over a byte, gzipped. */
const BUDGET = 30_000;
const COMPANION_SHARE = 0.5;
const EXAMPLE_SHARE = 0.4;
/** A word that a menu says of a section counts as this many of its text. */
const DESCRIPTION_WEIGHT = 4;

export interface Described {
  entry: Entry;
  passages: Passage[];
  description: string;
  isPrimary: boolean;
}

const isWorthKeeping = (word: string) => !isStopWord(word) && !/^[a-z]$|^\d|^.{20}/.test(word);

/** Gives each entry the words that are frequent in its text and rare elsewhere. */
export function chooseKeywords(described: Described[]): void {
  const spellings = new Map<string, string>();
  const pagesWith = new Map<string, Set<unknown>>();
  const counted = described.map((item) => {
    const counts = new Map<string, number>();
    const count = (text: string, weight: number) => {
      for (const word of wordsOf(text).filter(isWorthKeeping)) {
        const term = stemOf(word);
        counts.set(term, (counts.get(term) ?? 0) + weight);
        if (word.length < (spellings.get(term)?.length ?? Infinity)) spellings.set(term, word);
      }
    };
    count(item.description, DESCRIPTION_WEIGHT);
    for (const { title, prose, examples, definitions } of item.passages) {
      if (definitions.length === 0) count(title, DESCRIPTION_WEIGHT);
      count(prose.join(" "), 1);
      count(examples.join(" "), EXAMPLE_SHARE);
    }
    for (const term of counts.keys()) pagesWith.set(term, (pagesWith.get(term) ?? new Set()).add(item.entry.page));
    return { ...item, counts };
  });

  const pageCount = new Set(described.map(({ entry }) => entry.page)).size;
  const candidates = counted.flatMap(({ entry, counts, isPrimary }) => {
    const known = new Set(termsOf(`${entry.text} ${entry.summary}`));
    const length = [...counts.values()].reduce((sum, count) => sum + count, 0);
    const damping = 2 * (0.6 + 0.4 * (length / 60));
    return [...counts].flatMap(([term, count]) => {
      if (known.has(term)) return [];
      const rarity = Math.min(5, Math.log(1 + pageCount / (pagesWith.get(term)?.size ?? 1)));
      return { entry, term, worth: ((rarity * count) / (count + damping)) * (isPrimary ? 1 : COMPANION_SHARE) };
    });
  });
  for (const { entry, term } of candidates.sort((a, b) => b.worth - a.worth).slice(0, BUDGET)) {
    entry.keywords.push(spellings.get(term) ?? term);
  }
}
