/** The words to which a page gives a meaning of its own: the `or` of `rx`, the `list` of customization types. */

import { isSingleWord, isVariableByName } from "../../analysis/ambiguous-names.ts";
import { wordSet } from "../../lisp/word-set.ts";
import { dialectOf, usualDialectOf } from "../../manual/code/dialects.ts";
import type { Definition, Manual, ManualNode } from "../../manual/model.ts";
import { oncePer } from "../../manual/once.ts";
import { plainText } from "../../texinfo/text.ts";
import type { Table } from "../../texinfo/tree.ts";
import { walk } from "../../texinfo/walk.ts";
import { isInLibrary } from "./library-links.ts";
import type { SymbolTable } from "./table.ts";

/** The titles of pages about languages embedded in Lisp, and the Lisp names that those languages reuse. */
const SUBLANGUAGE = /\b(?:rx|pcase|patterns?|pegs?|smie|clauses|loop facility|type specifiers|customization types)\b/i;
const SUBLANGUAGE_WORDS = wordSet(
  "and or not if when unless while let eval quote cons set member append nconc concat 1+",
);

/** A table lists functions or variables if this share of its terms are defined. Otherwise it defines its own terms. */
const MIN_DEFINED_SHARE = 0.6;

/** The names that a table introduces: `list` for both "list" and "(list types…)". */
function termsOfTable(table: Table, manual: Manual, symbols: SymbolTable): string[] {
  const names = table.entries
    .flatMap((entry) => entry.terms)
    .flatMap((term) => plainText(term, true).split(/,\s+/))
    .flatMap((term) => /^\s*\(?([^\s()]+)/.exec(term)?.[1] ?? []);
  const defined = names.filter(
    (name) => symbols.isDefined(name, manual) || (!isSingleWord(name) && isInLibrary(name, manual, symbols)),
  );
  return defined.length > 1 && defined.length >= MIN_DEFINED_SHARE * names.length ? [] : names;
}

function termsOfNode(node: ManualNode, manual: Manual, symbols: SymbolTable): Set<string> {
  const isForeign = (one: Definition) => one.namespace === "other" || dialectOf(one) !== usualDialectOf(manual);
  const terms = new Set(node.definitions.filter(isForeign).map(({ name }) => name));
  walk(node.blocks, (element) => {
    if (element.type === "table") for (const name of termsOfTable(element, manual, symbols)) terms.add(name);
    return element.type !== "paragraph" && element.type !== "example";
  });
  for (const one of node.definitions) if (one.isItem && !isForeign(one)) terms.delete(one.name);
  return terms;
}

const termsIn = oncePer((symbols: SymbolTable) =>
  oncePer((manual: Manual) => {
    const ofNode = oncePer((node: ManualNode) => termsOfNode(node, manual, symbols));
    const ofSection = oncePer(
      (node: ManualNode) => new Set([node, ...node.children].flatMap((one) => [...ofNode(one)])),
    );
    return { ofNode, ofSection };
  }),
);

export function isLocalTerm(name: string, node: ManualNode, manual: Manual, symbols: SymbolTable): boolean {
  if (isVariableByName(name)) return false;
  const { ofNode, ofSection } = termsIn(symbols)(manual);
  if (ofNode(node).has(name)) return true;
  if (!isSingleWord(name)) return false;
  if (SUBLANGUAGE_WORDS.has(name) && SUBLANGUAGE.test(`${node.title} ${node.parent?.title ?? ""}`)) return true;
  // Subsections share their section's topic; the sections of a chapter need not.
  return ofSection(node.parent?.parent?.parent ? node.parent : node).has(name);
}
