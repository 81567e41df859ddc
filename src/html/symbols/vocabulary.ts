/** The words to which a page gives a meaning of its own: the `or` of `rx`, the `list` of customization types. */

import type { ManualNode } from "../../manual/model.ts";
import { plainText } from "../../texinfo/text.ts";
import type { Table } from "../../texinfo/tree.ts";
import { walk } from "../../texinfo/walk.ts";
import { isShort } from "./homonyms.ts";

const vocabularies = new WeakMap<ManualNode, Set<string>>();

/** The names that a table's terms introduce: `list` for both "list" and "(list types…)". */
export function termNames(table: Table): string[] {
  const terms = table.entries.flatMap((entry) => entry.terms);
  return terms.flatMap((term) => /^\s*\(?([^\s()]+)/.exec(plainText(term, true))?.[1] ?? []);
}

function vocabularyOf(node: ManualNode): Set<string> {
  let vocabulary = vocabularies.get(node);
  if (vocabulary) return vocabulary;
  const names = node.definitions.filter(({ namespace }) => namespace === "other").map(({ name }) => name);
  walk(node.blocks, (element) => {
    if (element.type === "table") names.push(...termNames(element));
  });
  vocabulary = new Set(names);
  vocabularies.set(node, vocabulary);
  return vocabulary;
}

export function isLocalTerm(name: string, node: ManualNode): boolean {
  if (vocabularyOf(node).has(name)) return true;
  if (!isShort(name)) return false;
  const section = node.parent?.parent?.parent ? node.parent : node;
  return [section, ...section.children].some((relative) => vocabularyOf(relative).has(name));
}
