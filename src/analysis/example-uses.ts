/** The names that one of Lispref's own examples uses. Unlike a manual's examples, all of its text is code. */

import { type Datum, headOf, itemsOf, type LispSymbol, listsIn } from "../lisp/datum.ts";
import { wordSet } from "../lisp/word-set.ts";
import { isSingleWord } from "./ambiguous-names.ts";
import { type ExampleContext, findUses, type Use } from "./uses.ts";

export interface KnownNames extends Pick<ExampleContext, "findFunction"> {
  isVariable(name: string): boolean;
}

const BINDERS = wordSet("let let* dlet");

/** In the order of the text. */
export function findExampleUses(data: Datum[], { findFunction, isVariable }: KnownNames): Use[] {
  const forms = data.map((datum) => ({ datum, evaluated: true }));
  const found = findUses(forms, { findFunction, isParameter: () => false, isLocalTerm: () => false });
  // To bind one of Emacs's variables is to use it. A name of one word is the example's own.
  const bound = data
    .flatMap(listsIn)
    .filter((list) => BINDERS.has(headOf(list) ?? ""))
    .flatMap((list) => itemsOf(itemsOf(list)[1]).map((binding) => itemsOf(binding)[0] ?? binding))
    .filter((symbol): symbol is LispSymbol => symbol.type === "symbol")
    .filter(({ name }) => !isSingleWord(name) && isVariable(name))
    .map((symbol): Use => ({ symbol, namespace: "variable" }));
  return [...found, ...bound].sort((a, b) => a.symbol.start - b.symbol.start);
}
