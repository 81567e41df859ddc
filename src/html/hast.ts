import type { Element, ElementContent, Properties, Text } from "hast";

export type Content = ElementContent[];

/** Cheaper than hastscript, which would look up every property of a million elements. */
export function element(tagName: string, properties: Properties = {}, children: Content | string = []): Element {
  return { type: "element", tagName, properties, children: typeof children === "string" ? [text(children)] : children };
}

export function classed(tagName: string, className: string, children: Content | string): Element {
  return element(tagName, { className: [className] }, children);
}

export function text(value: string): Text {
  return { type: "text", value };
}

/** `out.push(...more)` would overflow the stack for a long paragraph or table. */
export function append(out: Content, more: Content): void {
  for (const part of more) out.push(part);
}

/** `parts` with `separator` between them. */
export function joined(parts: (Content | ElementContent)[], separator: string): Content {
  const content: Content = [];
  parts.forEach((part, index) => {
    if (index > 0) content.push(text(separator));
    if (Array.isArray(part)) append(content, part);
    else content.push(part);
  });
  return content;
}
