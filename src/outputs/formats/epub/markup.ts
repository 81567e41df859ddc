/** Turns the markup of a web page into a book's. */

import type { Element, ElementContent } from "hast";
import { type Content, classed, element, text } from "../../../html/hast.ts";
import { eachElement, hasClass, isSiteExtra, rewrite, textOf, withProperties } from "../common/rewrite.ts";
import { withHangingLines } from "./code.ts";

/** These tokens differ only in colour, and the others only keep a browser from wrapping or serve a script. */
const UNSTYLED_SPANS = new Set("s t b n p whole output".split(" "));

const isTag = (node: ElementContent | undefined, tag: string): node is Element =>
  node?.type === "element" && node.tagName === tag;

/** A reader shows such a note in a window over its mark, or else goes to it. */
function asFootnote(note: Element, index: number): Element {
  const number = [classed("b", "note-number", `${index + 1}.`), text(" ")];
  const [first, ...rest] = note.children;
  const content = isTag(first, "p")
    ? [{ ...first, children: [...number, ...first.children] }, ...rest]
    : [element("p", {}, number), ...note.children];
  const properties = { id: note.properties.id, className: ["footnote"], epubType: "footnote", role: "doc-footnote" };
  return element("aside", properties, content);
}

function adaptLink(link: Element): Element {
  const { role, id, name } = link.properties;
  if (role === "doc-noteref") return withProperties(link, { epubType: "noteref" });
  // The fonts of many readers lack the site's hooked arrow.
  if (role === "doc-backlink") return { ...link, children: [text("↑")] };
  return name && !id ? withProperties(link, { id: name }) : link;
}

/** About as many characters as a line of a small screen holds. */
const NARROW_LINE = 40;

/** Whether the table is too wide even with one word to a line, so that words have to break. */
function isCrowded(table: Element): boolean {
  const widths: number[] = [];
  eachElement(table.children, ({ tagName, children }) => {
    if (tagName !== "tr") return;
    for (const [column, cell] of children.entries())
      for (const word of textOf(cell).split(/[\s-]/)) widths[column] = Math.max(widths[column] ?? 0, word.length);
  });
  return widths.reduce((sum, width) => sum + width + 1, 0) > NARROW_LINE;
}

function adaptElement(node: Element): Element | Content {
  if (isSiteExtra(node)) return [];
  const { tagName, properties, children } = node;
  switch (tagName) {
    case "span":
      return UNSTYLED_SPANS.has(String(properties.className)) ? children : node;
    case "a":
      return adaptLink(node);
    case "pre":
      return withHangingLines(node);
    case "table":
      return isCrowded(node) ? withProperties(node, { className: ["crowded"] }) : node;
    case "section": {
      const [list] = children;
      if (!hasClass(node, "footnotes") || !isTag(list, "ol")) return node;
      return list.children.filter((note) => isTag(note, "li")).map(asFootnote);
    }
    case "details":
      // The detailed menu repeats the other menus.
      return children.some((child) => hasClass(child, "entries")) ? [] : element("div", properties, children);
    case "summary":
      return element("p", { id: properties.id, className: ["summary"] }, children);
    case "li":
      // The book's own contents list each chapter's sections.
      return { ...node, children: children.filter((child) => !hasClass(child, "sections")) };
    case "dl":
      return isTag(children.at(-1), "dt") ? { ...node, children: [...children, element("dd")] } : node;
    default:
      return hasClass(node, "index") ? withProperties(node, { epubType: "index" }) : node;
  }
}

export const asBookMarkup = (content: Content): Content => rewrite(content, adaptElement);
