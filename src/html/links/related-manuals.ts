/** Manuals that an author builds together may have nothing to do with each other. */

import { isSingleWord } from "../../analysis/ambiguous-names.ts";
import type { Manual } from "../../manual/model.ts";
import { walk } from "../../texinfo/walk.ts";

/** A word that starts this share of a manual's names, and at least two, is its package's prefix. */
const MIN_PREFIX_SHARE = 0.5;
const COMMON_VERB = /^(?:make|get|set|with|define|string|list|is|add|open|read|write)$/;

const firstWordOf = (name: string) => /[a-z\d]+/.exec(name.toLowerCase())?.[0] ?? "";

const citations = new WeakMap<Manual, Set<string>>();

/** The Info names of the manuals that `manual` refers to. */
export function manualsCitedBy(manual: Manual): Set<string> {
  const known = citations.get(manual);
  if (known) return known;
  const cited = new Set<string>();
  for (const { blocks } of manual.nodes) {
    walk(blocks, (element) => {
      if ((element.type === "reference" || element.type === "menuEntry") && element.manual)
        cited.add(element.manual.replace(/\.info$/, ""));
    });
  }
  citations.set(manual, cited);
  return cited;
}

const prefixes = new WeakMap<Manual, Set<string>>();

function prefixesOf(manual: Manual): Set<string> {
  const known = prefixes.get(manual);
  if (known) return known;
  const { definitions, infoName } = manual;
  const common = [...Map.groupBy(definitions, ({ name }) => firstWordOf(name))]
    .filter(
      ([word, { length }]) => length >= Math.max(2, MIN_PREFIX_SHARE * definitions.length) && !COMMON_VERB.test(word),
    )
    .map(([word]) => word);
  const found = new Set([firstWordOf(infoName), ...common]);
  prefixes.set(manual, found);
  return found;
}

/** Whether `name`, in the text of `from`, means the definition that an author's manual `to` has in its language. */
export function mayMean(name: string, from: Manual, to: Manual): boolean {
  if (manualsCitedBy(from).has(to.infoName)) return true;
  if (isSingleWord(name)) return false;
  return prefixesOf(to).has(firstWordOf(name)) || (from.role === "own" && manualsCitedBy(to).has(from.infoName));
}
