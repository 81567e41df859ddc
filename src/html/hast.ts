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

/** `parts` with `separator` between them. */
export function joined(parts: (Content | ElementContent)[], separator: string): Content {
  return parts.flatMap((part, index) => (index === 0 ? part : [text(separator), part].flat()));
}
