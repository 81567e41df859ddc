/** Collects the `@code{name}`s of a page's prose, with what stands around each. */

import type { Block, DefinitionBlock, Element, Inline, Style, Table } from "../../texinfo/tree.ts";
import { childrenOf } from "../../texinfo/walk.ts";
import { NAME } from "./cues.ts";

export interface Mention {
  element: Style;
  name: string;
  before: string;
  after: string;
  enclosing: DefinitionBlock[];
  /** The table of which it is a term. */
  termOf: Table | undefined;
}

/** More than any cue needs, and little enough to match quickly. */
const REACH = 60;

export function findMentions(blocks: Block[]): Mention[] {
  const mentions: Mention[] = [];

  function visit(element: Element, enclosing: DefinitionBlock[]): void {
    const visitAll = (elements: readonly Element[], within = enclosing) => {
      for (const child of elements) visit(child, within);
    };
    switch (element.type) {
      case "heading":
      case "menu":
      case "node":
        break;
      case "paragraph":
      case "preformatted":
      case "line":
        readRun(element.children, enclosing);
        break;
      case "example":
        if (element.command === "display" || element.command === "format") visitAll(element.blocks);
        break;
      case "definition":
        visitAll(element.blocks, [...enclosing, element]);
        break;
      case "table":
        visitAll(element.preamble);
        for (const entry of element.entries) {
          for (const term of entry.terms) readRun(term, enclosing, element);
          visitAll(entry.blocks);
        }
        break;
      case "container":
      case "list":
      case "multitable":
      case "float":
        visitAll(childrenOf(element));
    }
  }

  function readRun(content: Inline[], enclosing: DefinitionBlock[], termOf?: Table): void {
    let text = "";
    const found: { element: Style; name: string; at: number }[] = [];
    const read = (inline: Inline): void => {
      if (inline.type === "text") text += inline.value;
      else if (inline.type === "footnote") for (const block of inline.blocks) visit(block, enclosing);
      else if (inline.type === "style" && TRANSPARENT.has(inline.command)) inline.children.forEach(read);
      else if (inline.type === "style" && inline.command === "code") {
        const name = nameIn(inline);
        if (name) found.push({ element: inline, name, at: text.length });
        text += name === "nil" || name === "t" ? name : NAME;
      } else if (inline.type !== "anchor" && inline.type !== "indexTerm") text += "…";
    };
    content.forEach(read);
    for (const { element, name, at } of found) {
      const before = text.slice(Math.max(0, at - REACH), at).replace(/\s+/g, " ");
      const after = text.slice(at + 1, at + 1 + REACH).replace(/\s+/g, " ");
      mentions.push({ element, name, before, after, enclosing, termOf });
    }
  }

  for (const block of blocks) visit(block, []);
  return mentions;
}

const TRANSPARENT = new Set<Style["command"]>(["asis", "b", "dfn", "emph", "i", "r", "slanted", "strong", "w"]);

function nameIn({ children }: Style): string | undefined {
  let name = "";
  for (const child of children) {
    if (child.type === "text") name += child.value;
    else if (child.type === "style" && (child.command === "w" || child.command === "code"))
      name += nameIn(child) ?? " ";
    else if (child.type !== "anchor" && child.type !== "indexTerm") return undefined;
  }
  return /^\S+$/.test(name.trim()) ? name.trim() : undefined;
}
