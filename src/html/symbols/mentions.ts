/** Collects the `@code{name}`s of a page's prose, with what stands around each. */

import { lineText } from "../../texinfo/text.ts";
import type { DefinitionBlock, Element, Inline, Style } from "../../texinfo/tree.ts";
import { childrenOf } from "../../texinfo/walk.ts";
import { KEYS, NAME, REFERENCE } from "./cues.ts";

export interface Mention {
  element: Style;
  name: string;
  before: string;
  after: string;
  /** The names of the enumeration that it is part of, itself included. */
  series: string[];
  /** The node named by a cross-reference that directly follows it. */
  seeNode: string | undefined;
  isTerm: boolean;
  enclosing: DefinitionBlock[];
}

/** More than any cue needs, and little enough to match quickly. */
const REACH = 60;
const TRANSPARENT = new Set<Style["command"]>(["asis", "b", "dfn", "emph", "i", "r", "slanted", "strong", "w"]);
const SERIES_GAP = /^(?:,|,?\s+(?:and|or))\s+$/;
const REFERENCE_NEXT = new RegExp(`^(?: \\(|,? in |[,.] )${REFERENCE}`);

export function findMentions(elements: readonly Element[], enclosing: DefinitionBlock[] = []): Mention[] {
  return elements.flatMap((element) => {
    switch (element.type) {
      case "paragraph":
      case "preformatted":
      case "line":
        return mentionsInRun(element.children, enclosing, false);
      case "example":
        return element.command === "display" || element.command === "format"
          ? findMentions(element.blocks, enclosing)
          : [];
      case "definition":
        return findMentions(element.blocks, [...enclosing, element]);
      case "table":
        return [
          ...findMentions(element.preamble, enclosing),
          ...element.entries.flatMap(({ terms, blocks }) => [
            ...terms.flatMap((term) => mentionsInRun(term, enclosing, true)),
            ...findMentions(blocks, enclosing),
          ]),
        ];
      case "container":
      case "list":
      case "multitable":
      case "float":
        return findMentions(childrenOf(element), enclosing);
      default:
        return [];
    }
  });
}

function mentionsInRun(content: Inline[], enclosing: DefinitionBlock[], isTerm: boolean): Mention[] {
  let text = "";
  const found: { element: Style; name: string; at: number; series: string[] }[] = [];
  const references = new Map<number, Inline[]>();
  const inFootnotes: Mention[] = [];

  function readCode(element: Style): void {
    const name = nameIn(element);
    if (name === "nil" || name === "t") {
      text += name;
      return;
    }
    const last = found.at(-1);
    const series = last && SERIES_GAP.test(text.slice(last.at + 1)) ? last.series : [];
    if (name) {
      series.push(name);
      found.push({ element, name, at: text.length, series });
    }
    text += NAME;
  }

  function read(inline: Inline): void {
    if (inline.type === "text") text += inline.value;
    else if (inline.type === "footnote") inFootnotes.push(...findMentions(inline.blocks, enclosing));
    else if (inline.type === "reference") {
      references.set(text.length, inline.node);
      text += REFERENCE;
    } else if (inline.type === "style") {
      if (TRANSPARENT.has(inline.command)) inline.children.forEach(read);
      else if (inline.command === "code") readCode(inline);
      else text += inline.command === "kbd" || inline.command === "key" ? KEYS : "…";
    } else if (inline.type !== "anchor" && inline.type !== "indexTerm") text += "…";
  }

  content.forEach(read);
  const mentions = found.map(({ element, name, at, series }) => {
    const before = text.slice(Math.max(0, at - REACH), at).replace(/\s+/g, " ");
    const after = text.slice(at + 1, at + 1 + REACH).replace(/\s+/g, " ");
    const see = REFERENCE_NEXT.test(after) ? references.get(text.indexOf(REFERENCE, at)) : undefined;
    return { element, name, before, after, series, seeNode: see && lineText(see), isTerm, enclosing };
  });
  return [...mentions, ...inFootnotes];
}

function nameIn({ children }: Style): string | undefined {
  let name = "";
  for (const child of children) {
    if (child.type === "text") name += child.value;
    else if (child.type === "style" && (child.command === "w" || child.command === "code"))
      name += nameIn(child) ?? "()";
    else if (child.type !== "anchor" && child.type !== "indexTerm") return undefined;
  }
  return /^[^\s()]+$/.test(name.trim()) ? name.trim() : undefined;
}
