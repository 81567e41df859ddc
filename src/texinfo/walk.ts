import type { Element } from "./tree.ts";

type Runs = readonly (readonly Element[])[];

const NONE: Runs = [];

/** What an element shows, in reading order, as the arrays that the tree holds it in. */
function runsOf(element: Element): Runs {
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
      return [element.children];
    case "abbreviation":
      return [element.children, element.meaning];
    case "reference":
      return [element.title.length > 0 ? element.title : element.label, element.book];
    case "footnote":
    case "example":
      return [element.blocks];
    case "container":
      return [element.title, element.blocks, ...element.authors];
    case "menu":
      return [element.items];
    case "menuEntry":
      return [element.label, element.description];
    case "definition":
      return [element.signatures, element.blocks];
    case "signature":
      return [element.category, element.className, element.dataType, element.name, element.arguments];
    case "list":
      return [element.preamble, ...element.items];
    case "table": {
      const runs: (readonly Element[])[] = [element.preamble];
      for (const { terms, blocks } of element.entries) {
        for (const term of terms) runs.push(term);
        runs.push(blocks);
      }
      return runs;
    }
    case "multitable":
      return [element.preamble, ...element.rows.flatMap((row) => row.cells)];
    case "float":
      return [element.blocks, element.caption.length > 0 ? element.caption : element.shortCaption];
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

/** What an element shows, in reading order. The names of nodes, anchors and index terms are not shown. */
export function childrenOf(element: Element): readonly Element[] {
  return runsOf(element).flat();
}

/** Visits each element before its children, in reading order. Returning `false` passes over the children. */
export function walk(elements: readonly Element[], visit: (element: Element) => unknown): void {
  // By index: this runs over all the text before the engine has compiled it, when an iterator costs much.
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index] as Element;
    if (visit(element) === false || element.type === "text") continue;
    if (element.type === "style" || element.type === "paragraph") walk(element.children, visit);
    else for (const run of runsOf(element)) walk(run, visit);
  }
}
