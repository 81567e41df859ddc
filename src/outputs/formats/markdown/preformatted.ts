/** Code, and other text whose lines are kept. */

import type { Element } from "hast";
import type { BlockContent, PhrasingContent } from "mdast";
import { type Content, element, text } from "../../../html/hast.ts";
import { eachElement, textOf } from "../common/rewrite.ts";
import type { MarkdownContext } from "./context.ts";
import { isAnchor, paragraph } from "./mdast.ts";
import { codeText, phrasing } from "./phrasing.ts";

const HAS_COLUMNS = /^ +\S|\S {3,}\S|\t/m;

export function fenced(block: Element, context: MarkdownContext): BlockContent[] {
  const displaced: PhrasingContent[] = [];
  const value = codeText(block.children, context, displaced).replace(/^(?:[ \t]*\n)+|\n+$/g, "");
  const lang = /^[\w+#.-]+$/.exec(String(block.properties.dataLanguage ?? ""))?.[0];
  const paragraphOf = (content: PhrasingContent[]) => (content.length > 0 ? [paragraph(content)] : []);
  return [
    ...paragraphOf(displaced.filter(isAnchor)),
    { type: "code", lang, value },
    ...paragraphOf(displaced.filter((node) => !isAnchor(node))),
  ];
}

/** Markdown drops the spaces that start a line, but not no-break spaces. */
function withLineBreaks(content: Content): Content {
  return content.flatMap((node): Content => {
    if (node.type === "element") return [{ ...node, children: withLineBreaks(node.children) }];
    if (node.type !== "text") return [];
    const lines = node.value.replace(/(?<=\n) +/g, (spaces) => "\u00a0".repeat(spaces.length)).split("\n");
    return lines.flatMap((line, index) => (index > 0 ? [element("br"), text(line)] : [text(line)]));
  });
}

/** A `@display` is prose, and is fenced only if it has columns to keep and no link to lose. */
export function preformatted(pre: Element, context: MarkdownContext): BlockContent[] {
  const [first] = pre.children;
  const isProse = first?.type === "element" && first.tagName === "span";
  if (!isProse) return fenced(pre, context);
  let hasLink = false;
  eachElement(pre.children, ({ tagName, properties }) => {
    hasLink ||= tagName === "a" && !properties.role && String(properties.className) !== "symbol";
  });
  if (!hasLink && HAS_COLUMNS.test(textOf(pre))) return fenced(pre, context);
  const lines = phrasing(withLineBreaks(pre.children), context);
  return lines.length > 0 ? [paragraph(lines)] : [];
}
