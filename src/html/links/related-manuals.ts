/** Manuals that an author builds together may have nothing to do with each other. */

import { isSingleWord } from "../../analysis/ambiguous-names.ts";
import { oncePer } from "../../manual/once.ts";
import type { ManualOutline } from "../../manual/outline.ts";

/** A word that starts this share of a manual's names, and at least two, is its package's prefix. */
const MIN_PREFIX_SHARE = 0.5;
const COMMON_VERB = /^(?:make|get|set|with|define|string|list|is|add|open|read|write)$/;

const firstWordOf = (name: string) => /[a-z\d]+/.exec(name.toLowerCase())?.[0] ?? "";

const prefixesOf = oncePer(({ definitions, infoName }: ManualOutline) => {
  const least = Math.max(2, MIN_PREFIX_SHARE * definitions.length);
  const common = [...Map.groupBy(definitions, ({ name }) => firstWordOf(name))]
    .filter(([word, { length }]) => length >= least && !COMMON_VERB.test(word))
    .map(([word]) => word);
  return new Set([firstWordOf(infoName), ...common]);
});

/** Whether `name`, in the text of `from`, means the definition that an author's manual `to` has in its language. */
export function mayMean(name: string, from: ManualOutline, to: ManualOutline): boolean {
  if (from.cited.has(to.infoName)) return true;
  if (isSingleWord(name)) return false;
  return prefixesOf(to).has(firstWordOf(name)) || (from.role === "own" && to.cited.has(from.infoName));
}
