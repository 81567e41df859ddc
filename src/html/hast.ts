/** Makers of hast nodes. Every tree of the site is made with these. */

import type { Element, ElementContent, Properties, Text } from "hast";
import type { Raw } from "mdast-util-to-hast";

export type Content = ElementContent[];

/** A node, or a string that stands for a text node. */
export type Child = ElementContent | string;

/** `properties` have hast's names, such as `className`. They are not checked, since a build makes a million elements. */
export function element(tagName: string, properties: Properties = {}, children: Child[] | string = []): Element {
  return { type: "element", tagName, properties, children: toContent(children) };
}

export function classed(tagName: string, className: string, children: Child[] | string): Element {
  return element(tagName, { className: [className] }, children);
}

export function text(value: string): Text {
  return { type: "text", value };
}

/** HTML that `serialize` has written before, and will write again as it is. Never pass it a manual's own text. */
export function raw(markup: string): Raw {
  return { type: "raw", value: markup };
}

const isNode = (child: Child): child is ElementContent => typeof child !== "string";

/** An array without strings is not copied: that is faster, and its maker can still add to it. */
function toContent(children: Child[] | string): Content {
  if (typeof children === "string") return [text(children)];
  return children.every(isNode) ? children : children.map((child) => (isNode(child) ? child : text(child)));
}

/** `out.push(...more)` would overflow the stack for a long paragraph or table. */
export function append<Part extends Child>(out: Part[], more: NoInfer<Part>[]): void {
  for (const part of more) out.push(part);
}

/** `parts` with `separator` between them. */
export function joined(parts: (Child[] | Child)[], separator: string): Content {
  const all: Child[] = [];
  for (const [index, part] of parts.entries()) {
    if (index > 0) all.push(separator);
    if (Array.isArray(part)) append(all, part);
    else all.push(part);
  }
  return toContent(all);
}
