/**
 * Scores each name by how many nodes use it in code, and each node by how many nodes link to it. What the manuals
 * mention most is also what readers look for most.
 */

import type { Manual } from "../../manual/model.ts";
import { identifierOf, nameOf } from "../../manual/names.ts";
import type { ManualOutline, NodeOutline } from "../../manual/outline.ts";
import { lineText } from "../../texinfo/text.ts";
import { walk } from "../../texinfo/walk.ts";

const SYMBOL = /[^\s()[\]'`,"#;]+/g;
export const HIGHEST_POPULARITY = 9;

/** A count of uses, on a scale from 0 to 9. */
export const popularityLevel = (count: number) =>
  Math.min(HIGHEST_POPULARITY, Math.floor(1.5 * Math.log2(Math.max(1, count))));

/** What one manual mentions and links to. */
export interface Usage {
  /** How many of its nodes have each name in code. */
  mentions: Map<string, number>;
  /** Those of each node. `infoName` is "" within the manual. */
  references: { infoName: string; identifier: string }[][];
  /** The position of each target's node, by the target's identifier. */
  targets: Map<string, number>;
}

export interface Popularity {
  ofName(name: string): number;
  ofNode(node: NodeOutline): number;
}

export function usageIn({ nodes, targets }: Manual): Usage {
  const mentions = new Map<string, number>();
  const references = nodes.map(({ blocks }) => {
    const names = new Set<string>();
    const found: Usage["references"][number] = [];
    walk(blocks, (element) => {
      if (element.type === "preformatted" || (element.type === "style" && element.command === "code")) {
        const code = lineText(element.children, true).replace(/"[^"]*"/g, "");
        for (const name of code.match(SYMBOL) ?? []) names.add(name);
        return false;
      }
      if (element.type === "reference") {
        found.push({ infoName: element.manual, identifier: identifierOf(nameOf(element.node)) });
      }
      return element.type !== "menu";
    });
    for (const name of names) mentions.set(name, (mentions.get(name) ?? 0) + 1);
    return found;
  });
  const positions = new Map(nodes.map((node, at) => [node, at]));
  const placed = Array.from(targets, ([identifier, { node }]) => [identifier, positions.get(node) as number] as const);
  return { mentions, references, targets: new Map(placed) };
}

export function measurePopularity(manuals: { outline: ManualOutline; usage: Usage }[]): Popularity {
  const byInfoName = new Map(manuals.map((manual) => [manual.outline.infoName, manual]));
  const citations = new Map<NodeOutline | undefined, number>();
  for (const manual of manuals) {
    for (const references of manual.usage.references) {
      const cited = references.map(({ infoName, identifier }) => {
        const holder = infoName ? byInfoName.get(infoName) : manual;
        return holder?.outline.nodes[holder.usage.targets.get(identifier) ?? -1];
      });
      for (const node of new Set(cited)) citations.set(node, (citations.get(node) ?? 0) + 1);
    }
  }
  return {
    ofName: (name) => popularityLevel(manuals.reduce((sum, { usage }) => sum + (usage.mentions.get(name) ?? 0), 0)),
    ofNode: (node) => popularityLevel(1 + (citations.get(node) ?? 0)),
  };
}
