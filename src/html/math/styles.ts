/** Temml lays out tables with inline styles, which a strict Content-Security-Policy refuses. */

import type { Element } from "hast";
import type { Content } from "../hast.ts";

const POINTS_IN_EM = 10;

/** The class of styles/math.css that comes nearest to a declaration, if one is needed. */
function classOf(property: string, value: string, { tagName }: Element): string | undefined {
  const [, kind, side] = /^(padding|border)-(left|right|top|bottom)$/.exec(property) ?? [];
  if (kind === "border") return `rule-${side}`;
  if (kind === "padding" && tagName === "mtd") {
    const ems = Number.parseFloat(value) / (value.endsWith("pt") ? POINTS_IN_EM : 1);
    return ems < 0.1 ? `flush-${side}` : ems >= 1 ? `wide-${side}` : undefined;
  }
  if (property === "border") return "framed";
  return property === "font-weight" && value === "bold" ? "bold" : undefined;
}

/** Puts classes in the place of inline styles. It also removes ids and links, which a formula may not add. */
export function withoutStyles(content: Content): Content {
  for (const node of content) {
    if (node.type !== "element") continue;
    const { properties } = node;
    const declarations = [...String(properties.style ?? "").matchAll(/([\w-]+): *([^;]+)/g)];
    const added = declarations.flatMap(([, property = "", value = ""]) => classOf(property, value, node) ?? []);
    if (added.length > 0)
      properties.className = [...(Array.isArray(properties.className) ? properties.className : []), ...added];
    for (const name of ["style", "id", "href"]) delete properties[name];
    withoutStyles(node.children);
  }
  return content;
}
