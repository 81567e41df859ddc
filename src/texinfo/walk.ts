import type { Element } from "./tree.ts";

const NONE: readonly Element[] = [];

/** What an element shows, in reading order. The names of nodes, anchors and index terms are not shown. */
export function childrenOf(element: Element): readonly Element[] {
  switch (element.type) {
    case "style":
    case "url":
    case "email":
    case "math":
    case "displayMath":
    case "rawHtml":
    case "paragraph":
    case "preformatted":
    case "line":
    case "heading":
      return element.children;
    case "abbreviation":
      return [...element.children, ...element.meaning];
    case "reference":
      return [...(element.title.length > 0 ? element.title : element.label), ...element.book];
    case "footnote":
    case "example":
      return element.blocks;
    case "container":
      return [...element.title, ...element.blocks, ...element.authors.flat()];
    case "menu":
      return element.items;
    case "menuEntry":
      return [...element.label, ...element.description];
    case "definition":
      return [...element.signatures, ...element.blocks];
    case "signature":
      return [...element.category, ...element.className, ...element.dataType, ...element.name, ...element.arguments];
    case "list":
      return [...element.preamble, ...element.items.flat()];
    case "table":
      return [...element.preamble, ...element.entries.flatMap((entry) => [...entry.terms.flat(), ...entry.blocks])];
    case "multitable":
      return [...element.preamble, ...element.rows.flatMap((row) => row.cells.flat())];
    case "float":
      return [...element.blocks, ...(element.caption.length > 0 ? element.caption : element.shortCaption)];
    case "text":
    case "glyph":
    case "image":
    case "lineBreak":
    case "anchor":
    case "indexTerm":
    case "node":
    case "placeholder":
      return NONE;
  }
}

/** Visits each element before its children, in reading order. Returning `false` passes over the children. */
export function walk(elements: readonly Element[], visit: (element: Element) => unknown): void {
  for (const element of elements) {
    if (visit(element) !== false && element.type !== "text") walk(childrenOf(element), visit);
  }
}
