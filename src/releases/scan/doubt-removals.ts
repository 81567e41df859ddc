import { nameInKey, namespaceInKey, type SymbolKey } from "../../lisp/namespace.ts";
import type { ScannedFacts } from "../facts.ts";
import { availabilityIn } from "../release.ts";

/**
 * A loop or a macro can make a name without a trace in the source. So each name that a running Emacs of `release` has,
 * although the scan has it removed by then, is marked as one that may remain. Returns those names.
 */
export function doubtRemovals({ symbols }: ScannedFacts, release: string, bound: Iterable<SymbolKey>): SymbolKey[] {
  return [...bound].filter((key) => {
    const facts = symbols[namespaceInKey(key)].get(nameInKey(key));
    if (!facts || facts.mayRemain || availabilityIn(facts, release) !== "removed") return false;
    facts.mayRemain = true;
    return true;
  });
}
