import { isLispJargon, isOftenData, isSingleWord, isVariableByName } from "../../analysis/ambiguous-names.ts";
import { isMacro, isParameterOf } from "../../analysis/known-names.ts";
import { itemDefinitionsOf } from "../../manual/item-definitions.ts";
import type { Manual, ManualNode } from "../../manual/model.ts";
import type { Style } from "../../texinfo/tree.ts";
import { EQUALITY_PREDICATES, type Hint, hintFrom } from "./hints.ts";
import { findInProse, isInLibrary } from "./library-links.ts";
import { isLocalTerm } from "./local-terms.ts";
import { findMentions, type Mention } from "./mentions.ts";
import type { SymbolTable } from "./table.ts";
import type { SymbolTarget } from "./target.ts";

/** The node whose links are being found. */
interface LinkedNode {
  manual: Manual;
  node: ManualNode;
  symbols: SymbolTable;
  /** The names that the page uses somewhere for a property, a keyword or the like. */
  otherKindNames: Set<string>;
  /** For each enumeration that was looked at, whether it has a word that is not defined. */
  dataEnumerations: Map<string[], boolean>;
}

/** Which `@code{…}` elements of a node's prose become links, and where they lead. */
export function findProseLinks(manual: Manual, node: ManualNode, symbols: SymbolTable): Map<Style, SymbolTarget> {
  const isKnown = (name: string) =>
    symbols.isDefined(name, manual) ||
    symbols.findOwn(name, manual) !== undefined ||
    findC(name, manual, symbols) !== undefined ||
    isInLibrary(name, manual, symbols);
  const items = itemDefinitionsOf(node);
  const mentions = findMentions(node.blocks, isKnown, (description) => items.get(description)?.[0]?.block).map(
    (mention) => ({ mention, hint: hintFrom(mention) }),
  );
  const isOtherKind = (name: string, hint: Hint | undefined) => {
    if (hint === "otherKind") return true;
    const asFunction = symbols.find(name, "function", manual);
    if (!asFunction || isMacro(asFunction.definition) || !isSingleWord(name) || EQUALITY_PREDICATES.has(name))
      return false;
    return hint === "value" || hint === "notation" || hint === "variable";
  };
  const otherKindNames = new Set<string>();
  for (const { mention, hint } of mentions) if (isOtherKind(mention.name, hint)) otherKindNames.add(mention.name);

  const links = new Map<Style, SymbolTarget>();
  const page: LinkedNode = { manual, node, symbols, otherKindNames, dataEnumerations: new Map() };
  for (const { mention, hint } of mentions) {
    const target = resolve(mention, hint, page) ?? resolveInLibrary(mention, hint, page);
    if (!target || (manual.role === "own" && target.manual !== manual && isAuthorsWord(mention, hint, target)))
      continue;
    if (!mention.enclosing.some((block) => block === target.definition.block)) links.set(mention.element, target);
  }
  return links;
}

const findC = (name: string, manual: Manual, symbols: SymbolTable) =>
  manual.codeLanguage === "c" ? symbols.findInC(name, manual) : undefined;

/** In a package's manual, `push` is likelier to be Git's command or a value than Emacs's macro. */
function isAuthorsWord({ name, before, after }: Mention, hint: Hint | undefined, target: SymbolTarget): boolean {
  const isEmacs = target.manual ? target.manual.role !== "own" : target.path.includes("://");
  if (!isEmacs || !isSingleWord(name) || isLispJargon(name)) return false;
  if (hint === "function") return /\bcommands? $/i.test(before) || /^ commands?\b/.test(after);
  return hint !== "variable" && !(hint === "called" && /\b[Cc]all\w* (?:to |of )?$/.test(before));
}

function resolveInLibrary(mention: Mention, hint: Hint | undefined, page: LinkedNode): SymbolTarget | undefined {
  const { name } = mention;
  const { manual, node, symbols } = page;
  const isOwn = isParameterOf(mention.enclosing, name) || symbols.findOwn(name, manual);
  if (isOwn || !isInLibrary(name, manual, symbols)) return undefined;
  const hasLocalMeaning = page.otherKindNames.has(name) || isLocalTerm(name, node, manual, symbols);
  return findInProse(mention, hint, hasLocalMeaning, manual, symbols);
}

function resolve(mention: Mention, hint: Hint | undefined, page: LinkedNode): SymbolTarget | undefined {
  const { name } = mention;
  const asFunction = page.symbols.find(name, "function", page.manual);
  const asVariable = page.symbols.find(name, "variable", page.manual);
  const isParameter = isParameterOf(mention.enclosing, name);

  if (hint === "function" && asFunction) return asFunction;
  if (isParameter) return undefined;
  // A C function, a class, a face, a widget.
  const other = page.symbols.findOwn(name, page.manual) ?? findC(name, page.manual, page.symbols);
  const isForeign = page.manual.role === "own" && other?.definition.language !== undefined;
  const isMeant = isForeign && (hint === "function" || hint === "called" || /.[A-Z( ]/.test(name));
  const asOther = isSingleWord(name) && !isMeant ? undefined : other;
  if (asOther && !asFunction && !asVariable) return hint === "variable" && !isForeign ? undefined : asOther;
  if (isVariableByName(name) && !asFunction) return asVariable;
  if (hint === "variable") return asVariable;
  if (hint === "function") return name.endsWith("-function") ? asVariable : undefined;
  if (hint === "otherKind" || hint === "symbol" || asOther) return undefined;

  const candidates = [asFunction, asVariable].filter((target) => target !== undefined);
  const favoured = hint === "called" ? asFunction : hint === "hasValue" ? asVariable : undefined;
  const cited = candidates.filter(({ definition }) => mention.seeNode && definition.node?.name === mention.seeNode);
  const [target, otherCandidate] = favoured ? [favoured] : cited.length > 0 ? cited : candidates;
  if (!target || otherCandidate) return undefined;

  if (isLocalTerm(name, page.node, page.manual, page.symbols)) {
    // The page has its own meaning for the name, as rx has for `or`, so a link needs strong evidence.
    return (favoured || cited.length > 0) && !isSingleWord(name) && !mention.isTerm ? target : undefined;
  }
  if (favoured && !(isSingleWord(name) && page.otherKindNames.has(name))) return target;
  if (isSingleWord(name) && looksLikeData(mention, hint, target, page)) return undefined;
  if (cited.length > 0) return target;
  if (page.otherKindNames.has(name)) return undefined;
  const hasEvidence = hint === "recommended" || mention.isTerm || target.definition.node === page.node;
  return isOftenData(name) && !hasEvidence ? undefined : target;
}

function looksLikeData(mention: Mention, hint: Hint | undefined, target: SymbolTarget, page: LinkedNode): boolean {
  if (EQUALITY_PREDICATES.has(mention.name)) return false;
  if (hint === "value") return true;
  if (hint === "notation" && !(isMacro(target.definition) && mention.before.trim())) return true;
  const isAlone = !mention.isTerm && `${mention.before}${mention.after}`.trim() === "";
  const { enumeration } = mention;
  const isData =
    page.dataEnumerations.get(enumeration) ??
    enumeration.some((name) => isSingleWord(name) && !page.symbols.isDefined(name, page.manual));
  page.dataEnumerations.set(enumeration, isData);
  return isAlone || isData;
}
