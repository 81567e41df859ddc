/** Block hast as mdast, with one handler for each tag. */

import type { Element, ElementContent } from "hast";
import type { BlockContent } from "mdast";
import { type Content, element as makeElement } from "../../../html/hast.ts";
import { hasClass } from "../common/rewrite.ts";
import type { Flow, MarkdownContext } from "./context.ts";
import { definition, factLine } from "./definitions.ts";
import { texOf } from "./formulas.ts";
import { childrenOf, entryList, itemList, termList } from "./lists.ts";
import { heading, isAnchor, paragraph } from "./mdast.ts";
import { anchorsOf, footnoteOf, isLeftOut, phrasing } from "./phrasing.ts";
import { fenced, preformatted } from "./preformatted.ts";
import { table } from "./tables.ts";

type Handler = (element: Element, context: MarkdownContext, flow: Flow) => BlockContent[];

const contents: Handler = ({ children }, context) => flow(children, context);

const bold: Handler = ({ children }, context) => flow([makeElement("b", {}, children)], context);

const quotation: Handler = ({ children }, context) => {
  const blocks = flow(children, context);
  return blocks.length > 0 ? [{ type: "blockquote", children: blocks }] : [];
};

const sectionHeading: Handler = (element, context) => {
  context.level = context.levelOf(element);
  // An example's title links to itself.
  const isSelfLink = (node: ElementContent): node is Element =>
    node.type === "element" && node.properties.href === `#${element.properties.id}`;
  const title = element.children.flatMap((node) => (isSelfLink(node) ? node.children : node));
  return heading(context.level, phrasing(title, context));
};

const textBlock: Handler = (element, context) => {
  const is = (name: string) => hasClass(element, name);
  if (is("part") || is("lead-in")) return bold(element, context, flow);
  if (is("see-also") || is("taught")) return factLine(element.children, context);
  // An index's row of letters is for a pointer.
  return is("letters") ? [] : flow(element.children, context);
};

const division: Handler = (element, context) => {
  if (hasClass(element, "displaymath")) {
    const value = texOf(element);
    return value ? [{ type: "code", lang: "math", value }] : fenced(element, context);
  }
  const isSetOff = ["indentedblock", "cartouche", "banner"].some((name) => hasClass(element, name));
  return (isSetOff ? quotation : contents)(element, context, flow);
};

const section: Handler = (element, context) => {
  if (!hasClass(element, "footnotes")) return flow(element.children, context);
  for (const { properties, children } of childrenOf(element, /^ol$/).flatMap((notes) => childrenOf(notes, /^li$/)))
    footnoteOf(String(properties.id), context).children = flow(children, context);
  return [];
};

const HANDLERS = new Map<string, Handler>(
  Object.entries({
    address: contents,
    blockquote: quotation,
    details: contents,
    div: division,
    dl: (element, context) => (hasClass(element, "definition") ? definition : termList)(element, context, flow),
    figcaption: contents,
    figure: contents,
    h1: sectionHeading,
    h2: sectionHeading,
    h3: sectionHeading,
    h4: sectionHeading,
    h5: sectionHeading,
    h6: sectionHeading,
    hr: () => [{ type: "thematicBreak" }],
    ol: itemList,
    p: textBlock,
    pre: preformatted,
    section,
    summary: bold,
    table,
    ul: (element, context) =>
      (hasClass(element, "entries") || hasClass(element, "terms") ? entryList : itemList)(element, context, flow),
  } satisfies Record<string, Handler>),
);

function handlerOf(element: Element): Handler | undefined {
  return HANDLERS.get(element.tagName) ?? (hasClass(element, "text-picture") ? fenced : undefined);
}

const isOnlyAnchors = (block: BlockContent | undefined) =>
  block?.type === "paragraph" && block.children.every(isAnchor);

/** Inline content between blocks becomes paragraphs. */
export function flow(content: Content, context: MarkdownContext): BlockContent[] {
  const out: BlockContent[] = [];
  let inlines: Content = [];
  let isAfterDefinition = false;

  function add(blocks: BlockContent[]): void {
    const first = blocks.find((block) => !isOnlyAnchors(block));
    // Only a heading ends what a heading began, so a rule shows where a definition ends and its section goes on.
    if (first && isAfterDefinition && first.type !== "heading")
      out.splice(out.findLastIndex((block) => !isOnlyAnchors(block)) + 1, 0, { type: "thematicBreak" });
    if (first) isAfterDefinition = false;
    for (const block of blocks) {
      const last = out.at(-1);
      if (last?.type === "paragraph" && block.type === "paragraph" && isOnlyAnchors(last) && isOnlyAnchors(block))
        last.children.push(...block.children);
      else out.push(block);
    }
  }

  function endParagraph(): void {
    if (inlines.length === 0) return;
    const children = phrasing(inlines, context);
    if (children.length > 0) add([paragraph(children)]);
    inlines = [];
  }

  for (const node of content) {
    const handler = node.type === "element" && handlerOf(node);
    if (!handler) {
      inlines.push(node);
      continue;
    }
    endParagraph();
    if (isLeftOut(node)) continue;
    const anchors = anchorsOf(node, context);
    if (anchors.length > 0) add([paragraph(anchors)]);
    add(handler(node, context, flow));
    isAfterDefinition ||= hasClass(node, "definition");
  }
  endParagraph();
  return out;
}
