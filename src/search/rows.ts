/** One list from the layers' several. */

import { type Entry, isDefinition, pathOfPage } from "./catalog.ts";
import type { MarkedText } from "./excerpt.ts";

export interface Row {
  entry: Entry;
  /** Set on what the full text found. `heading` is the one above it, where that is not the page's own. */
  found?: { anchor: string; heading: string; excerpt: MarkedText };
}

/** From the site's root. */
export function addressOfRow({ entry, found }: Row): string {
  const anchor = found?.anchor ?? entry.anchor;
  return pathOfPage(entry.page) + (anchor && `#${anchor}`);
}

/** Merges ranked lists: the nth of a list stands at n times its stride. */
export function interleave<Item>(...lists: [items: Item[], stride: number][]): Item[] {
  const placed = lists.flatMap(([items, stride]) => items.map((item, at) => ({ item, place: (at + 1) * stride })));
  return placed.sort((a, b) => a.place - b.place).map(({ item }) => item);
}

/** Each name has a row of its own. A page has one for all else, and none if a name on it has come before. */
export function withoutRepeats(entries: Entry[]): Entry[] {
  const seen = new Set<unknown>();
  return entries.filter((entry) => {
    const isName = entry.kind.source === "definition" || entry.kind.source === "name";
    const key = isName ? `${pathOfPage(entry.page)}#${entry.anchor}` : entry.page;
    if (seen.has(key)) return false;
    seen.add(key).add(entry.page);
    return true;
  });
}

/** The full text's first rows come after this many others, and then one in every so many. */
const TEXT_STRIDE = 4;

/**
 * Adds the full text's rows. The first `settled` rows keep their places. A page that is listed already gets no second
 * row: where `isVague` says that its row does not show why it matches, the excerpt takes that row's place.
 */
export function withFullText(rows: Row[], found: Row[], settled: number, isVague: (row: Row) => boolean): Row[] {
  const unplaced = new Map(found.map((row) => [row.entry.page, row]));
  const kept = rows.map((row) => {
    const hit = unplaced.get(row.entry.page);
    unplaced.delete(row.entry.page);
    // A definition's row stays that definition's.
    const fits =
      hit &&
      (isDefinition(row.entry)
        ? hit.entry === row.entry
        : !rows.some((other) => other !== row && other.entry === hit.entry));
    return fits && isVague(row) ? hit : row;
  });
  return [...kept.slice(0, settled), ...interleave([kept.slice(settled), 1], [[...unplaced.values()], TEXT_STRIDE])];
}
