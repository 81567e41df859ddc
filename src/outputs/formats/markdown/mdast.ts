/** Makers of mdast nodes. */

import type { BlockContent, Heading, Html, Link, List, Paragraph, PhrasingContent, Text } from "mdast";
import { escapeAttribute } from "../../../html/escape.ts";

const DEEPEST_HEADING = 6;

export const text = (value: string): Text => ({ type: "text", value });

/** Never pass it a manual's own text. */
export const html = (value: string): Html => ({ type: "html", value });

export const anchor = (id: string): Html => html(`<a id="${escapeAttribute(id)}"></a>`);

export const isAnchor = (node: PhrasingContent) => node.type === "html" && node.value.startsWith("<a ");

export const paragraph = (children: PhrasingContent[]): Paragraph => ({ type: "paragraph", children });

const percentEncoded = (character: string) =>
  encodeURIComponent(character).replace(/[()]/, (sign) => (sign === "(" ? "%28" : "%29"));

/** Many programs find links with a pattern, which ends at a space or a parenthesis. */
export const destination = (address: string) => address.replace(/[\s()<>|\\]/g, percentEncoded);

export function link(address: string, children: PhrasingContent[]): Link {
  return { type: "link", url: destination(address), children };
}

export const onOneLine = (content: PhrasingContent[]): PhrasingContent[] =>
  content.map((node) => {
    if (node.type === "break") return text(" ");
    return "children" in node ? { ...node, children: onOneLine(node.children) } : node;
  });

/** The anchors stand on a line of their own before it, so that a search for headings finds clean lines. */
export function heading(level: number, content: PhrasingContent[]): BlockContent[] {
  const anchors = content.filter(isAnchor);
  const depth = Math.max(1, Math.min(level, DEEPEST_HEADING)) as Heading["depth"];
  const children = onOneLine(content.filter((node) => !isAnchor(node)));
  return [...(anchors.length > 0 ? [paragraph(anchors)] : []), { type: "heading", depth, children }];
}

/** It is numbered if it has a `start`. Its items have blank lines between them only if one of them needs that inside. */
export function list(items: BlockContent[][], start?: number): List {
  const isTight = ([first, second, ...rest]: BlockContent[]) =>
    !second || (first?.type === "paragraph" && second.type === "list" && !second.ordered && rest.length === 0);
  const spread = !items.every(isTight);
  const children = items.map((blocks) => ({ type: "listItem" as const, spread, children: blocks }));
  return { type: "list", ordered: start !== undefined, start, spread, children };
}

/** `blocks`, with `label` at the start of their first paragraph, or before them if they start with something else. */
export function labelled(label: PhrasingContent[], separator: string, blocks: BlockContent[]): BlockContent[] {
  if (label.length === 0) return blocks;
  const [first, ...rest] = blocks;
  if (first?.type !== "paragraph") return [paragraph(label), ...blocks];
  return [paragraph([...label, text(separator), ...first.children]), ...rest];
}

export function joined(parts: PhrasingContent[][], separator: PhrasingContent): PhrasingContent[] {
  return parts.filter((part) => part.length > 0).flatMap((part, index) => (index > 0 ? [separator, ...part] : part));
}
