/** Makes changed copies of hast trees. */

import type { Element, ElementContent, Properties } from "hast";
import { append, type Content } from "../../../html/hast.ts";

/** Gives the element itself, one in its place, or a list of nodes in its place, which may be empty. */
export type Rewriter = (element: Element) => Element | Content;

/** Applies `rewriter` to each element from the top down, and then to the children of what it gave. */
export function rewrite(content: Content, rewriter: Rewriter): Content {
  const out: Content = [];
  for (const node of content) {
    if (node.type !== "element") {
      out.push(node);
      continue;
    }
    const changed = rewriter(node);
    if (Array.isArray(changed)) append(out, rewrite(changed, rewriter));
    else {
      const { tagName, properties, children } = changed;
      out.push({ type: "element", tagName, properties, children: rewrite(children, rewriter) });
    }
  }
  return out;
}

export const withProperties = (element: Element, properties: Properties): Element => ({
  ...element,
  properties: { ...element.properties, ...properties },
});

export function hasClass(node: ElementContent, name: string): boolean {
  const names = node.type === "element" && node.properties.className;
  return Array.isArray(names) && names.includes(name);
}

export function textOf(node: ElementContent): string {
  if (node.type === "text") return node.value;
  return node.type === "element" ? node.children.map(textOf).join("") : "";
}

/** Calls `visit` for each element, in reading order. */
export function eachElement(content: Content, visit: (element: Element) => void): void {
  for (const node of content) {
    if (node.type !== "element") continue;
    visit(node);
    eachElement(node.children, visit);
  }
}

/** Lispref's own examples, and the links to them, to docstrings and to the source, and a table's permalinks. */
const SITE_EXTRAS = ["lessons", "examples-link", "docstring-link", "source-link", "permalink"];

/** Whether an element is there for a reader of the site, and has no place in a copy of the manual. */
export function isSiteExtra({ properties: { className } }: Element): boolean {
  return Array.isArray(className) && className.some((name) => SITE_EXTRAS.includes(name as string));
}
