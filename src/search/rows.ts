/** One list from the layers' several. */

import { type Entry, isDefinition, pathOfPage } from "./catalog.ts";
import type { Excerpt } from "./excerpt.ts";

export interface Row {
  entry: Entry;
  /** Set on what the full text found. `heading` is the one above it, where that is not the page's own. */
  found?: { anchor: string; heading: string; excerpt: Excerpt };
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

/** How many rows of the other layers come before each row of the full text. */
const STRIDES = { tight: 1.5, loose: 5 };

export interface Merging {
  /** So many rows keep their places. */
  settled: number;
  /** Whether a row fails to show why it matches, so that an excerpt may take its place. */
  isVague(row: Row): boolean;
  /** Whether words that stand together in the text are rare enough a find to lead. */
  favoursTight: boolean;
}

/** Adds the full text's rows. A page that is listed already gets no second row. */
export function withFullText(rows: Row[], found: Row[], { settled, isVague, favoursTight }: Merging): Row[] {
  const isTight = (hit: Row) => favoursTight && hit.found?.excerpt.isTight;
  const unplaced = new Map(found.map((hit) => [hit.entry.page, hit]));
  const kept = rows.flatMap((row, at) => {
    const hit = unplaced.get(row.entry.page);
    if (!hit) return row;
    const hasOwnRow = rows.some((other) => other !== row && isDefinition(other.entry) && other.entry === hit.entry);
    const isBuried = at >= settled + STRIDES[isTight(hit) ? "tight" : "loose"] * (found.indexOf(hit) + 1);
    if (isBuried && !hasOwnRow && row.entry.kind.source !== "name" && isVague(row)) return [];
    unplaced.delete(row.entry.page);
    // A name's row stays that name's.
    if (row.entry.kind.source === "name") {
      return hit.found && isVague(row)
        ? { ...row, found: { ...hit.found, anchor: row.entry.anchor, heading: "" } }
        : row;
    }
    const fits = isDefinition(row.entry) ? hit.entry === row.entry : !hasOwnRow;
    return fits && isVague(row) ? hit : row;
  });
  const hits = [...unplaced.values()];
  const tight = hits.filter(isTight);
  const loose = hits.filter((hit) => !isTight(hit));
  const rest = interleave([kept.slice(settled), 1], [tight, STRIDES.tight], [loose, STRIDES.loose]);
  return [...kept.slice(0, settled), ...rest];
}
