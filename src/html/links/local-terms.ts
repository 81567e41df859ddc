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

class LocalTerms {
  readonly #manual: Manual;
  readonly #symbols: SymbolTable;
  readonly #termsByNode = new Map<ManualNode, Set<string>>();
  readonly #termsBySection = new Map<ManualNode, Set<string>>();

  constructor(manual: Manual, symbols: SymbolTable) {
    this.#manual = manual;
    this.#symbols = symbols;
  }

  isLocalTerm(name: string, node: ManualNode): boolean {
    if (isVariableByName(name)) return false;
    if (this.#termsOf(node).has(name)) return true;
    if (!isSingleWord(name)) return false;
    if (SUBLANGUAGE_WORDS.has(name) && SUBLANGUAGE.test(`${node.title} ${node.parent?.title ?? ""}`)) return true;
    // Subsections share their section's topic; the sections of a chapter need not.
    const section = node.parent?.parent?.parent ? node.parent : node;
    const terms =
      this.#termsBySection.get(section) ??
      new Set([section, ...section.children].flatMap((relative) => [...this.#termsOf(relative)]));
    this.#termsBySection.set(section, terms);
    return terms.has(name);
  }

  #termsOf(node: ManualNode): Set<string> {
    const known = this.#termsByNode.get(node);
    if (known) return known;
    const isForeign = (one: Definition) => one.namespace === "other" || dialectOf(one) !== usualDialectOf(this.#manual);
    const foreign = node.definitions.filter(isForeign);
    const terms = new Set(foreign.map(({ name }) => name));
    walk(node.blocks, (element) => {
      if (element.type === "table") for (const name of this.#ownTerms(element)) terms.add(name);
      return element.type !== "paragraph" && element.type !== "example";
    });
    for (const one of node.definitions) if (one.isItem && !isForeign(one)) terms.delete(one.name);
    this.#termsByNode.set(node, terms);
    return terms;
  }

  /** The names that a table introduces: `list` for both "list" and "(list types…)". */
  #ownTerms(table: Table): string[] {
    const names = table.entries
      .flatMap((entry) => entry.terms)
      .flatMap((term) => plainText(term, true).split(/,\s+/))
      .flatMap((term) => /^\s*\(?([^\s()]+)/.exec(term)?.[1] ?? []);
    const defined = names.filter(
      (name) =>
        this.#symbols.isDefined(name, this.#manual) ||
        (!isSingleWord(name) && isInLibrary(name, this.#manual, this.#symbols)),
    );
    return defined.length > 1 && defined.length >= MIN_DEFINED_SHARE * names.length ? [] : names;
  }
}

const termsByTable = oncePer((symbols: SymbolTable) => oncePer((manual: Manual) => new LocalTerms(manual, symbols)));

export const localTermsOf = (manual: Manual, symbols: SymbolTable) => termsByTable(symbols)(manual);
