/** Collects the `@code{name}`s of a page's prose, with the text around each. */

import { lineText } from "../../texinfo/text.ts";
import type { Block, DefinitionBlock, Element, Inline, Style } from "../../texinfo/tree.ts";
import { childrenOf } from "../../texinfo/walk.ts";
import { KEYS, NAME, REFERENCE } from "./hints.ts";

export interface Mention {
  element: Style;
  name: string;
  before: string;
  after: string;
  /** The names of the enumeration that it is part of, itself included. */
  enumeration: string[];
  /** The node named by a cross-reference that directly follows it. */
  seeNode: string | undefined;
  /** Whether it is in the term of a table's entry. */
  isTerm: boolean;
  enclosing: DefinitionBlock[];
}

/** Characters kept on each side of a name: enough for any hint, and few enough to match quickly. */
const CONTEXT_LENGTH = 60;
/** Styles whose content is read as ordinary prose. */
const TRANSPARENT = new Set<Style["command"]>(["asis", "b", "dfn", "emph", "i", "r", "slanted", "strong", "w"]);
/** White space that is not one space already. */
const SPACING = /\s{2,}|[^\S ]/g;
const ENUMERATION_SEPARATOR = /^(?:,|,?\s+(?:and|or))\s+$/;
const REFERENCE_NEXT = new RegExp(`^(?: \\(|,? in |[,.] )${REFERENCE}`);

interface Search {
  isWanted(name: string): boolean;
  /** The definition that a table's item makes, if any. */
  itemWith(description: Block[]): DefinitionBlock | undefined;
  mentions: Mention[];
}

export function findMentions(
  elements: readonly Element[],
  isWanted: Search["isWanted"],
  itemWith: Search["itemWith"],
): Mention[] {
  const search: Search = { isWanted, itemWith, mentions: [] };
  searchBlocks(elements, [], search);
  return search.mentions;
}

function searchBlocks(elements: readonly Element[], enclosing: DefinitionBlock[], search: Search): void {
  for (const element of elements) {
    switch (element.type) {
      case "paragraph":
      case "preformatted":
      case "line":
        searchInlines(element.children, enclosing, false, search);
        break;
      case "example":
        if (element.command === "display" || element.command === "format")
          searchBlocks(element.blocks, enclosing, search);
        break;
      case "definition":
        searchBlocks(element.blocks, [...enclosing, element], search);
        break;
      case "table":
        searchBlocks(element.preamble, enclosing, search);
        for (const { terms, blocks } of element.entries) {
          const item = search.itemWith(blocks);
          const around = item ? [...enclosing, item] : enclosing;
          for (const term of terms) searchInlines(term, around, true, search);
          searchBlocks(blocks, around, search);
        }
        break;
      case "container":
      case "list":
      case "multitable":
      case "float":
        searchBlocks(childrenOf(element), enclosing, search);
    }
  }
}

/** A quick test that saves time, since most paragraphs mention no wanted name. */
function mayMention(content: Inline[], search: Search): boolean {
  return content.some((inline) => {
    if (inline.type !== "style") return inline.type === "footnote";
    if (inline.command === "code") return search.isWanted(nameIn(inline) ?? "");
    return TRANSPARENT.has(inline.command) && mayMention(inline.children, search);
  });
}

function searchInlines(content: Inline[], enclosing: DefinitionBlock[], isTerm: boolean, search: Search): void {
  if (!mayMention(content, search)) return;
  /** The text so far is `head + gap`: `head` ends with the latest name, and `gap` is what has followed it. */
  let head = "";
  let gap = "";
  const found: { element: Style; name: string; at: number; enumeration: string[] }[] = [];
  const references = new Map<number, Inline[]>();

  function readCode(element: Style): void {
    const name = nameIn(element);
    if (name === undefined || name === "nil" || name === "t") {
      gap += name ?? NAME;
      return;
    }
    const last = found.at(-1);
    const enumeration = last && ENUMERATION_SEPARATOR.test(gap) ? last.enumeration : [];
    enumeration.push(name);
    found.push({ element, name, at: head.length + gap.length, enumeration });
    head += gap + NAME;
    gap = "";
  }

  function read(inline: Inline): void {
    if (inline.type === "text") gap += inline.value;
    else if (inline.type === "footnote") searchBlocks(inline.blocks, enclosing, search);
    else if (inline.type === "reference") {
      references.set(head.length + gap.length, inline.node);
      gap += REFERENCE;
    } else if (inline.type === "style") {
      if (TRANSPARENT.has(inline.command)) inline.children.forEach(read);
      else if (inline.command === "code") readCode(inline);
      else gap += inline.command === "kbd" || inline.command === "key" ? KEYS : "…";
    } else if (inline.type !== "anchor" && inline.type !== "indexTerm") gap += "…";
  }

  content.forEach(read);
  const text = head + gap;
  for (const { element, name, at, enumeration } of found) {
    if (!search.isWanted(name)) continue;
    const before = text.slice(Math.max(0, at - CONTEXT_LENGTH), at).replace(SPACING, " ");
    const after = text.slice(at + 1, at + 1 + CONTEXT_LENGTH).replace(SPACING, " ");
    const see = REFERENCE_NEXT.test(after) ? references.get(text.indexOf(REFERENCE, at)) : undefined;
    const seeNode = see && lineText(see);
    search.mentions.push({ element, name, before, after, enumeration, seeNode, isTerm, enclosing });
  }
}

function nameIn({ children }: Style): string | undefined {
  let name = "";
  for (const child of children) {
    if (child.type === "text") name += child.value;
    else if (child.type === "style" && (child.command === "w" || child.command === "code"))
      name += nameIn(child) ?? "()";
    else if (child.type !== "anchor" && child.type !== "indexTerm") return undefined;
  }
  name = name.trim();
  if (/^[^\s()]+$/.test(name)) return name;
  return /^(?:\w+ ?\(\)|(?:struct|union|enum) \w+)$/.test(name) ? name.replace(" (", "(") : undefined;
}
