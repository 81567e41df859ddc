import type { Range } from "../lisp/range.ts";
import type { ExampleAnalysis } from "../manual/code/analysis.ts";
import type { Place } from "../manual/place.ts";
import { findInCode } from "./library-links.ts";
import { localTermsOf } from "./local-terms.ts";
import { isParameterOf } from "./parameters.ts";
import type { SymbolTable } from "./table.ts";
import type { SymbolTarget } from "./target.ts";
import { findUses, type ResolvedUse } from "./uses.ts";

export interface CodeLink extends Range, SymbolTarget {}

/** The links of an example, in order, and the Lisp names that it uses. `text` is its flattened text. */
export function findCodeLinks(text: string, analysis: ExampleAnalysis, place: Place, symbols: SymbolTable) {
  const uses = usesInLisp(analysis, place, symbols);
  const all: CodeLink[] =
    analysis.language === "c"
      ? linksInC(text, place, symbols)
      : uses.flatMap(({ symbol: { start, end }, target }) => (target ? { ...target, start, end } : []));
  // A link to the definition that contains the example would be of no use.
  return { uses, links: all.filter(({ definition }) => !place.enclosing.some((block) => block === definition.block)) };
}

function usesInLisp(
  { forms }: ExampleAnalysis,
  { manual, node, enclosing }: Place,
  symbols: SymbolTable,
): ResolvedUse[] {
  if (forms.length === 0) return [];
  const uses = findUses(forms, {
    isParameter: (name) => isParameterOf(enclosing, name),
    findFunction: (name) => findInCode(name, "function", manual, symbols)?.definition,
    isLocalTerm: (name) => localTermsOf(manual, symbols).isLocalTerm(name, node),
  });
  return uses.map((use) => ({ ...use, target: findInCode(use.symbol.name, use.namespace, manual, symbols) }));
}

/** Captures a called member or a name with an underscore. It matches comments and strings only to skip them. */
const C_TOKEN = /\/\*[\s\S]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"|((?<=->)\w+(?= ?\()|\b[A-Za-z]+_\w+)/g;

function linksInC(text: string, { manual }: Place, symbols: SymbolTable): CodeLink[] {
  return [...text.matchAll(C_TOKEN)].flatMap(({ 1: name, index }) => {
    const target = name && symbols.findOwn(name, manual);
    return target && target.definition.language === "c" ? { ...target, start: index, end: index + name.length } : [];
  });
}
