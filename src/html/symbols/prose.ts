import type { Manual, ManualNode } from "../../manual/model.ts";
import type { Style } from "../../texinfo/tree.ts";
import { cueOf } from "./cues.ts";
import { isDataWord } from "./homonyms.ts";
import { findMentions, type Mention } from "./mentions.ts";
import { enclosingParameters } from "./parameters.ts";
import type { SymbolTable, SymbolTarget } from "./table.ts";
import { isLocalTerm } from "./vocabulary.ts";

/** Which `@code{…}` elements of a node's prose become links, and where they lead. */
export function findProseLinks(manual: Manual, node: ManualNode, symbols: SymbolTable): Map<Style, SymbolTarget> {
  const links = new Map<Style, SymbolTarget>();
  for (const mention of findMentions(node.blocks)) {
    const target = resolve(mention, manual, node, symbols);
    if (target && !mention.enclosing.includes(target.definition.block)) links.set(mention.element, target);
  }
  return links;
}

function resolve(mention: Mention, manual: Manual, node: ManualNode, symbols: SymbolTable): SymbolTarget | undefined {
  const { name } = mention;
  const asFunction = symbols.find(name, "function", manual);
  const asVariable = symbols.find(name, "variable", manual);
  if (!asFunction && !asVariable) return name.includes("_") ? symbols.findC(name, manual) : undefined;

  const cue = cueOf(mention);
  if (cue === "function") return asFunction;
  if (cue === "variable") return asVariable;
  if (cue || enclosingParameters(mention.enclosing).includes(name)) return undefined;
  if (isDataWord(name) || isLocalTerm(name, node) || (asFunction && asVariable)) return undefined;
  return asFunction ?? asVariable;
}
