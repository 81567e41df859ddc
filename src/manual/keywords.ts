/** Manuals write `&rest keywords` in a signature, and name the keywords only in the text. */

import { lineText } from "../texinfo/text.ts";
import type { Block, DefinitionBlock } from "../texinfo/tree.ts";
import { walk } from "../texinfo/walk.ts";
import type { Definition, ManualNode } from "./model.ts";
import { oncePer } from "./once.ts";

const TAKES_ANY_NUMBER = /&rest|&body|\.\.\.|…|body-forms/;
const NONE = { listed: [], mentioned: [] };

function keywordsIn(blocks: Block[]): string[] {
  const found = new Set<string>();
  walk(blocks, (element) => {
    if (element.type === "text" && element.value.includes(":")) {
      for (const keyword of element.value.match(/:[\w-]+/g) ?? []) found.add(keyword);
    }
    return element.type !== "menu";
  });
  return [...found];
}

const keywordsOfNode = oncePer((node: ManualNode) => keywordsIn(node.blocks));
const keywordsOfBlock = oncePer((block: DefinitionBlock) => keywordsIn([block]));
const listedIn = oncePer((block: DefinitionBlock) => {
  const tables = block.blocks.filter((each) => each.type === "table");
  const terms = tables.flatMap(({ entries }) => entries.flatMap((entry) => entry.terms));
  return terms.flatMap((term) => /^:[\w-]+/.exec(lineText(term, true)) ?? []);
});

/** `listed` keywords head the entries of a table in the description, and `mentioned` ones stand anywhere in it. */
export function describeKeywords(arguments_: string, block: DefinitionBlock, node: ManualNode): Definition["keywords"] {
  const listed = listedIn(block);
  if (!TAKES_ANY_NUMBER.test(arguments_)) return listed.length > 0 ? { listed, mentioned: [] } : NONE;
  // Without a table of its own, a definition relies on the text around it.
  return { listed, mentioned: listed.length > 0 ? keywordsOfBlock(block) : keywordsOfNode(node) };
}
