/** A manual's table of contents: its nodes, and the sections that have no node of their own. */

import { lineText } from "../texinfo/text.ts";
import type { Heading } from "../texinfo/tree.ts";
import type { Manual, ManualNode } from "./model.ts";
import { headingOf } from "./nodes.ts";
import { isSection, SectionCounter } from "./numbering.ts";
import { oncePer } from "./once.ts";

export interface ContentsItem {
  /** The node whose page it is on. */
  node: ManualNode;
  /** Set for a section without a node. */
  heading?: Heading;
  /** From the manual's folder, with a fragment for a section without a node. */
  file: string;
  title: string;
  number: string;
  parent: ContentsItem | undefined;
  children: ContentsItem[];
}

const tableOf = oncePer((manual: Manual) => {
  const items = new Map<ManualNode, ContentsItem>();
  const sections = new Map<Heading | undefined, ContentsItem>();
  const counter = new SectionCounter();
  const adopt = (parent: ContentsItem | undefined, item: ContentsItem) => {
    item.parent = parent;
    parent?.children.push(item);
  };
  for (const node of manual.nodes) {
    const { file, title, number } = node;
    const own = headingOf(node);
    const item: ContentsItem = { node, file, title, number, parent: undefined, children: [] };
    items.set(node, item);
    const top = items.get(manual.nodes[0] as ManualNode);
    const above = node.parent && items.get(node.parent);
    if (!own || !isSection(own)) adopt(above, item);
    for (const heading of node.blocks) {
      if (heading.type !== "heading" || !isSection(heading)) continue;
      const parent = sections.get(counter.enter(heading).parent);
      if (heading === own) {
        adopt(above && parent?.heading ? parent : above, item);
        sections.set(heading, item);
      } else if (heading.kind !== "top") {
        const section: ContentsItem = {
          ...item,
          heading,
          file: `${file}#${manual.ids.get(heading)}`,
          title: lineText(heading.children),
          number: manual.numbers.get(heading) ?? "",
          children: [],
        };
        adopt(parent ?? top, section);
        sections.set(heading, section);
      }
    }
  }
  return items;
});

/** The item of `node`. That of the top holds all the others. */
export function contentsOf(manual: Manual, node = manual.nodes[0] as ManualNode): ContentsItem {
  return tableOf(manual).get(node) as ContentsItem;
}

/** Whether the item is a section without a node, or holds one. */
export function hasNodelessSection(item: ContentsItem): boolean {
  return item.heading !== undefined || item.children.some(hasNodelessSection);
}
