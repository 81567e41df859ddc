/** A set, written as a list of words. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** A map, written with a list of words for each value. */
export function wordMap<Value>(rows: [words: string, value: Value][]): ReadonlyMap<string, Value> {
  return new Map(rows.flatMap(([words, value]) => [...wordSet(words)].map((word) => [word, value])));
}
