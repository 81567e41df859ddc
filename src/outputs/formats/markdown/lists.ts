/** Lists, menus and tables of terms. */

import type { Element, ElementContent } from "hast";
import type { BlockContent, PhrasingContent } from "mdast";
import { hasClass, textOf } from "../common/rewrite.ts";
import type { Flow, MarkdownContext } from "./context.ts";
import { isAnchor, joined, labelled, list, paragraph, text } from "./mdast.ts";
import { phrasing } from "./phrasing.ts";

const BULLET = /^[-−–*o•+]?$/;
const LETTERS = 26;

export const childrenOf = ({ children }: Element, tags: RegExp) =>
  children.filter((child): child is Element => child.type === "element" && tags.test(child.tagName));

/** An item's own mark, and the item without it. The mark may be inside its first paragraph. */
function splitMark(item: Element): { mark: string; content: ElementContent[] } {
  let mark = "";
  const without = (content: ElementContent[]): ElementContent[] =>
    content.flatMap((node) => {
      if (node.type === "element" && node.tagName === "p") return { ...node, children: without(node.children) };
      if (!hasClass(node, "mark")) return node;
      mark = textOf(node).trim();
      return [];
    });
  const content = without(item.children);
  return { mark, content };
}

/** Markdown has only bullets and numbers. Any other mark, which the text may refer to, starts its item. */
export function itemList(element: Element, context: MarkdownContext, flow: Flow): BlockContent[] {
  const { start: written = 1, type } = element.properties;
  const start = Math.max(0, Number(written) || 0);
  const letterOf = (index: number) =>
    (type === "a" || type === "A") && start + index <= LETTERS
      ? `${String.fromCharCode(type.charCodeAt(0) + start + index - 1)}.`
      : "";
  const items = childrenOf(element, /^li$/).map((item, index) => {
    const { mark, content } = splitMark(item);
    return { mark: mark || letterOf(index), blocks: flow(content, context) };
  });
  if (items.length === 0) return [];
  const isNumbered =
    element.tagName === "ol" && items.every(({ mark }, index) => !mark || mark === `${start + index}.`);
  const marked = items.map(({ mark, blocks }) =>
    isNumbered || BULLET.test(mark) ? blocks : labelled([text(mark)], " ", blocks),
  );
  return [list(marked, isNumbered ? start : undefined)];
}

/** The entries of a menu or an index. Each is a link, with a description or its places after it. */
export function entryList(element: Element, context: MarkdownContext): BlockContent[] {
  const items = childrenOf(element, /^li$/).map(({ children }) => {
    const isDescription = (node: ElementContent) =>
      hasClass(node, "description") ||
      (node.type === "element" && node.tagName === "span" && !node.properties.className);
    const sections = children.find((node): node is Element => hasClass(node, "sections"));
    const label = children.filter((node) => node !== sections && !isDescription(node));
    const line = joined([phrasing(label, context), phrasing(children.filter(isDescription), context)], text(": "));
    // A number such as 4.3 reads better inside the link, and cannot be taken there for the start of a list.
    const [number, target] = line;
    if (number?.type === "text" && target?.type === "link") target.children.unshift(line.shift() as PhrasingContent);
    if (!sections) return [paragraph(line)];
    if (sections.tagName === "ul") return [paragraph(line), ...entryList(sections, context)];
    const links = childrenOf(sections, /^a$/).map((each) => [paragraph(phrasing([each], context))]);
    return [paragraph(line), list(links)];
  });
  return items.length > 0 ? [list(items)] : [];
}

/** Each entry is an item. Where every description is one paragraph, it follows its terms on their line. */
export function termList(element: Element, context: MarkdownContext, flow: Flow): BlockContent[] {
  const entries: { terms: PhrasingContent[][]; blocks: BlockContent[] }[] = [];
  let isDescribed = true;
  const rows = childrenOf(element, /^(?:dt|dd|div)$/).flatMap((row) =>
    row.tagName === "div" ? childrenOf(row, /^d[td]$/) : row,
  );
  for (const row of rows) {
    const isTerm = row.tagName === "dt";
    const entry = (isTerm && isDescribed ? undefined : entries.at(-1)) ?? { terms: [], blocks: [] };
    if (entry !== entries.at(-1)) entries.push(entry);
    if (isTerm) entry.terms.push(phrasing([row], context));
    else entry.blocks = entry.blocks.concat(flow(row.children, context));
    isDescribed = !isTerm;
  }
  for (const { terms, blocks } of entries) {
    const [first] = blocks;
    if (terms[0] && first?.type === "paragraph" && first.children.every(isAnchor)) {
      terms[0].unshift(...first.children);
      blocks.shift();
    }
  }
  const isShort = entries.every(({ blocks }) => blocks.length <= 1 && blocks.every(({ type }) => type === "paragraph"));
  const items = entries.map(({ terms, blocks }) => {
    if (isShort) return labelled(joined(terms, text(", ")), " — ", blocks);
    const lines = joined(terms, { type: "break" });
    return lines.length > 0 ? [paragraph(lines), ...blocks] : blocks;
  });
  return items.length > 0 ? [list(items)] : [];
}
