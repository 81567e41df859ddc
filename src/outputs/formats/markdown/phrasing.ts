/** Inline hast as mdast. */

import type { Element } from "hast";
import type { FootnoteDefinition, PhrasingContent } from "mdast";
import type { Content } from "../../../html/hast.ts";
import { hasClass, isSiteExtra, textOf } from "../common/rewrite.ts";
import type { MarkdownContext } from "./context.ts";
import { texOf } from "./formulas.ts";
import { anchor, destination, html, isAnchor, link, text } from "./mdast.ts";

type Span = "emphasis" | "strong" | "delete";

const SPANS = new Map<string, Span>([
  ..."em i var dfn cite".split(" ").map((tag) => [tag, "emphasis"] as const),
  ..."b strong".split(" ").map((tag) => [tag, "strong"] as const),
  ..."s del strike".split(" ").map((tag) => [tag, "delete"] as const),
]);
const CODE_TAGS = new Set(["code", "kbd", "samp", "tt"]);
/** Raw HTML can put these where Markdown has only a line of text. */
const SEPARATE_TAGS = /^(?:p|div|li|dt|dd|td|th|pre|h\d)$/;

/** Besides the site's extras, the quotes around a `@samp`, and the way back from a footnote. */
export const isLeftOut = (element: Element) =>
  isSiteExtra(element) || hasClass(element, "quote") || element.properties.role === "doc-backlink";

export function anchorsOf({ properties: { id } }: Element, context: MarkdownContext): PhrasingContent[] {
  return typeof id === "string" && context.takeAnchor(id) ? [anchor(id)] : [];
}

/** A footnote gets its number where it is first mentioned, and its text at the end of its page. */
export function footnoteOf(id: string, { footnotes }: MarkdownContext): FootnoteDefinition {
  const identifier = String(footnotes.size + 1);
  const footnote = footnotes.get(id) ?? { type: "footnoteDefinition", identifier, children: [] };
  footnotes.set(id, footnote);
  return footnote;
}

/**
 * The text of code. What code cannot hold in Markdown, such as a footnote's mark, is added to `displaced`.
 * A placeholder cannot be in italics there, so it is in capitals, as in Info.
 */
export function codeText(
  content: Content,
  context: MarkdownContext,
  displaced: PhrasingContent[],
  capitals = true,
): string {
  let code = "";
  for (const node of content) {
    if (node.type === "text") code += node.value;
    if (node.type !== "element" || isLeftOut(node)) continue;
    if (node.tagName === "img" || hasClass(node, "footnote-mark")) {
      addElement(node, context, displaced, []);
      continue;
    }
    if (node.properties.id) displaced.push(...anchorsOf(node, context));
    const inner = codeText(node.children, context, displaced, capitals);
    if (node.tagName === "br") code += "\n";
    else if (node.tagName === "var" && capitals) code += inner.toUpperCase();
    else if (node.tagName === "sup") code += `^${inner}`;
    // The result of one of Lispref's own examples is a comment, so that the block runs as it is.
    else code += hasClass(node, "outcome") ? `;; ${inner}` : inner;
  }
  return code;
}

function addText(value: string, out: PhrasingContent[]): void {
  const last = out.at(-1);
  const isAfterSpace = last?.type === "break" || (last?.type === "text" && last.value.endsWith(" "));
  const added = isAfterSpace && value.startsWith(" ") ? value.slice(1) : value;
  if (last?.type === "text") last.value += added;
  else if (added) out.push(text(added));
}

/** Removes the spaces and line breaks at one end of `content`, past any anchors, and says whether there were any. */
function trim(content: PhrasingContent[], end: "start" | "end"): boolean {
  const isSeen = (node: PhrasingContent) => !isAnchor(node);
  for (let isTrimmed = false; ; isTrimmed = true) {
    const index = end === "start" ? content.findIndex(isSeen) : content.findLastIndex(isSeen);
    const node = content[index];
    if (node?.type === "text" && node.value.at(end === "start" ? 0 : -1) === " ") {
      node.value = end === "start" ? node.value.slice(1) : node.value.slice(0, -1);
      if (!node.value) content.splice(index, 1);
    } else if (node?.type === "break") content.splice(index, 1);
    else return isTrimmed;
  }
}

/** Markdown's marks must touch their text, and two spans of a kind cannot touch each other. */
function addSpan(type: Span, children: PhrasingContent[], out: PhrasingContent[]): void {
  if (trim(children, "start")) addText(" ", out);
  const hasSpaceAfter = trim(children, "end");
  const last = out.at(-1);
  if (last?.type === type) last.children = last.children.concat(children);
  else if (children.length > 0) out.push({ type, children });
  if (hasSpaceAfter) addText(" ", out);
}

function addCode(element: Element, context: MarkdownContext, out: PhrasingContent[]): void {
  const displaced: PhrasingContent[] = [];
  const value = codeText(element.children, context, displaced, !hasClass(element, "signature")).replaceAll("\n", " ");
  const last = out.at(-1);
  if (last?.type === "inlineCode") last.value += value;
  else if (value) out.push({ type: "inlineCode", value });
  for (const node of displaced) out.push(node);
}

/** `open` has the spans and the link that the element is in. None of them can be nested in its own kind. */
function addElement(element: Element, context: MarkdownContext, out: PhrasingContent[], open: string[]): void {
  if (isLeftOut(element)) return;
  const { tagName, properties, children } = element;
  const inside = (kind: string) => add(children, context, [], [...open, kind]);
  const span = SPANS.get(tagName);
  const tex = hasClass(element, "math") && texOf(element);
  if (properties.id) out.push(...anchorsOf(element, context));

  if (hasClass(element, "footnote-mark")) {
    const { identifier } = footnoteOf(String((children[0] as Element).properties.href).slice(1), context);
    out.push({ type: "footnoteReference", identifier });
  } else if (tex) {
    // GitHub's notation, which any other reader shows as code.
    out.push(html("$"), { type: "inlineCode", value: tex.replace(/(?<!\\)%.*/g, "").replace(/\s+/g, " ") }, html("$"));
  } else if (CODE_TAGS.has(tagName) || hasClass(element, "mono")) addCode(element, context, out);
  else if (span && !open.includes(span)) addSpan(span, inside(span), out);
  else if (tagName === "a" && properties.href && !open.includes("link")) {
    const label = inside("link");
    if (label.length > 0) out.push(link(context.addressOf(String(properties.href)), label));
  } else if (tagName === "img") {
    const alt = String(properties.alt ?? "").replace(/\s+/g, " ");
    if (properties.src) out.push({ type: "image", url: destination(String(properties.src)), alt });
    else addText(alt, out);
  } else if (tagName === "br") {
    trim(out, "end");
    out.push({ type: "break" });
  } else if ((tagName === "sup" || tagName === "sub") && textOf(element).trim()) {
    out.push(html(`<${tagName}>`));
    add(children, context, out, open).push(html(`</${tagName}>`));
  } else {
    add(children, context, out, open);
    if (SEPARATE_TAGS.test(tagName)) addText(" ", out);
  }
}

function add(content: Content, context: MarkdownContext, out: PhrasingContent[], open: string[]): PhrasingContent[] {
  for (const node of content) {
    if (node.type === "text") addText(node.value.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, " "), out);
    else if (node.type === "element") addElement(node, context, out, open);
  }
  return out;
}

export function phrasing(content: Content, context: MarkdownContext): PhrasingContent[] {
  const out = add(content, context, [], []);
  trim(out, "start");
  trim(out, "end");
  return out;
}
