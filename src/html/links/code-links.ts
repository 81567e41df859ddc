import { isSingleWord } from "../../analysis/ambiguous-names.ts";
import type { NameLookup } from "../../analysis/known-names.ts";
import { isParameterOf } from "../../analysis/known-names.ts";
import { type CodeUses, findUses, type Use } from "../../analysis/uses.ts";
import type { Range } from "../../lisp/range.ts";
import { dialectOf, isDialect, type LispDialect } from "../../manual/code/dialects.ts";
import type { ExampleAnalysis } from "../../manual/code/read-example.ts";
import type { Manual, PlaceInManual } from "../../manual/model.ts";
import { findInCode } from "./library-links.ts";
import { isLocalTerm } from "./local-terms.ts";
import type { SymbolTable } from "./table.ts";
import { type ResolvedUse, type SymbolTarget, withTargets } from "./target.ts";

interface CodeLink extends Range {
  target: SymbolTarget;
}

/** The links of an example, in order, and the Lisp names that it uses. `text` is its flattened text. */
export function findCodeLinks(text: string, analysis: ExampleAnalysis, place: PlaceInManual, symbols: SymbolTable) {
  const uses = usesInLisp(analysis, place, symbols);
  const all: CodeLink[] =
    analysis.language === "c"
      ? linksInC(text, place, symbols)
      : (uses?.uses ?? []).flatMap(({ symbol: { start, end }, target }) => (target ? { target, start, end } : []));
  // A link to the definition that contains the example would be of no use.
  return {
    uses,
    links: all.filter(({ target }) => !place.enclosing.some((block) => block === target.definition.block)),
  };
}

function findInDialect({ symbol: { name }, namespace }: Use, dialect: LispDialect, from: Manual, symbols: SymbolTable) {
  const target = symbols.find(name, namespace, from, dialect);
  if (target || dialect !== "scheme") return target;
  // Scheme has one namespace for procedures and variables.
  return symbols.find(name, namespace === "function" ? "variable" : "function", from, dialect);
}

/** An author's category may not say whether it is a function or a variable, but a long name leaves no doubt. */
function findUncategorized({ symbol: { name } }: Use, dialect: LispDialect, from: Manual, symbols: SymbolTable) {
  const target = from.role === "own" && !isSingleWord(name) ? symbols.findOwn(name, from) : undefined;
  return target && dialectOf(target.definition) === dialect ? target : undefined;
}

function usesInLisp(
  { forms, language }: ExampleAnalysis,
  { manual, node, enclosing }: PlaceInManual,
  symbols: SymbolTable,
): CodeUses<ResolvedUse> | undefined {
  if (forms.length === 0 || !isDialect(language)) return undefined;
  const known: NameLookup = {
    isParameter: (name) => isParameterOf(enclosing, name),
    findFunction: (name) => findInCode(name, "function", manual, symbols)?.definition,
    isLocalTerm: (name) => isLocalTerm(name, node, manual, symbols),
  };
  const find = (use: Use) =>
    language === "elisp"
      ? findInCode(use.symbol.name, use.namespace, manual, symbols)
      : findInDialect(use, language, manual, symbols);
  return withTargets(
    findUses(forms, known, language),
    (use) => find(use) ?? findUncategorized(use, language, manual, symbols),
  );
}

/** Captures a called member or a name with an underscore. It matches comments and strings only to skip them. */
const C_TOKEN = /\/\*[\s\S]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"|((?<=->)\w+(?= ?\()|\b[A-Za-z]+_\w+)/g;

/** As that, with any called name, a struct's tag, and a name with a capital letter. */
const OWN_C_TOKEN =
  /\/\*[\s\S]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"|\b((?:struct|union|enum) \w+|\w+(?= ?\()|(?=\w*[A-Z_])\w+)/g;

function linksInC(text: string, { manual }: PlaceInManual, symbols: SymbolTable): CodeLink[] {
  return [...text.matchAll(manual.role === "own" ? OWN_C_TOKEN : C_TOKEN)].flatMap(({ 1: name, index }) => {
    const target = name && (symbols.findInC(name, manual) ?? symbols.findInC(name.replace(/^\w+ /, ""), manual));
    return target ? { target, start: index, end: index + name.length } : [];
  });
}
