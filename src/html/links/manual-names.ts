/** The names that one manual defines, for each language, as its text and its examples may spell them. */

import { isSingleWord } from "../../analysis/ambiguous-names.ts";
import { pathOf } from "../../manual/address.ts";
import { dialectOf, type LispDialect, usualDialectOf } from "../../manual/code/dialects.ts";
import { oncePer } from "../../manual/once.ts";
import type { ManualOutline, Namespace } from "../../manual/outline.ts";
import type { SymbolTarget } from "./target.ts";

type Targets = Map<string, SymbolTarget>;

const namespaces = (): Record<Namespace, Targets> => ({ function: new Map(), variable: new Map(), other: new Map() });

const PACKAGE_PREFIX = /^[^:\s]+::?(?=.)/;
const STANDARD_PACKAGE = /^(?:cl|common-lisp):/;

/** Common Lisp ignores case, and a name may be written with or without its package. */
function findInCommonLisp(targets: Targets, written: string): SymbolTarget | undefined {
  const name = written.toLowerCase().replace("::", ":");
  const exact = targets.get(name);
  if (exact || STANDARD_PACKAGE.test(name)) return exact;
  const bare = targets.get(name.replace(PACKAGE_PREFIX, ""));
  return bare && !PACKAGE_PREFIX.test(bare.definition.name) ? bare : undefined;
}

function spellingsOf(name: string, language: string | undefined): string[] {
  if (language !== "common-lisp") return [name];
  const lower = name.toLowerCase().replace("::", ":");
  return [lower, lower.replace(PACKAGE_PREFIX, "")];
}

/** The first definition of a name is the one that counts. */
export class ManualNames {
  readonly #lisp = { elisp: namespaces(), scheme: namespaces(), "common-lisp": namespaces() };
  /** What is not a function or a variable of the manual's usual Lisp. */
  readonly #others: Targets = new Map();
  readonly #isCommonLisp: boolean;

  constructor(manual: ManualOutline) {
    this.#isCommonLisp = manual.codeLanguage === "common-lisp";
    const isOwn = manual.role === "own";
    for (const definition of manual.definitions.toReversed()) {
      const { name, namespace, language, imaginary } = definition;
      if (imaginary) continue;
      const target = { path: pathOf(manual, definition.node), id: definition.id, definition, manual };
      const dialect = dialectOf(definition);
      const spellings = spellingsOf(name, language);
      if (dialect) for (const spelling of spellings) this.#lisp[dialect][namespace].set(spelling, target);
      if (dialect ? dialect === usualDialectOf(manual) && namespace !== "other" : !isOwn && language !== "c") continue;
      // Prose writes a C function as `name()` too.
      if (isOwn && !dialect && namespace === "function") spellings.push(`${name}()`);
      for (const spelling of spellings) this.#others.set(spelling, target);
    }
  }

  find(name: string, namespace: Namespace, dialect: LispDialect): SymbolTarget | undefined {
    const targets = this.#lisp[dialect][namespace];
    return dialect === "common-lisp" ? findInCommonLisp(targets, name) : targets.get(name);
  }

  findOther(name: string): SymbolTarget | undefined {
    return this.#others.get(name) ?? (this.#isCommonLisp ? findInCommonLisp(this.#others, name) : undefined);
  }
}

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

/**
 * Whether `name`, in the text of `from`, means the definition that an author's manual `to` has in its language. Manuals
 * that an author builds together may have nothing to do with each other.
 */
export function mayMean(name: string, from: ManualOutline, to: ManualOutline): boolean {
  if (from.cited.has(to.infoName)) return true;
  if (isSingleWord(name)) return false;
  return prefixesOf(to).has(firstWordOf(name)) || (from.role === "own" && to.cited.has(from.infoName));
}
