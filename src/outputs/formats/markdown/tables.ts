/** Tables with columns. */

import type { Element } from "hast";
import type { BlockContent, PhrasingContent, TableRow } from "mdast";
import type { Flow, MarkdownContext } from "./context.ts";
import { childrenOf } from "./lists.ts";
import { isAnchor, labelled, list, onOneLine } from "./mdast.ts";

type Cell = BlockContent[];

/** Raw HTML can ask for any span. */
const WIDEST_SPAN = 50;

/** A cell that spans several places is in the first of them, and the others are empty. */
function gridOf(rows: Element[], context: MarkdownContext, flow: Flow): Cell[][] {
  const grid: Cell[][] = rows.map(() => []);
  const spanOf = (value: unknown) => Math.min(Math.max(Number(value) || 1, 1), WIDEST_SPAN);
  rows.forEach((row, index) => {
    const cells = grid[index] as Cell[];
    let column = 0;
    for (const { properties, children } of childrenOf(row, /^t[hd]$/)) {
      while (cells[column]) column++;
      for (const covered of grid.slice(index, index + spanOf(properties.rowSpan)))
        for (let step = 0; step < spanOf(properties.colSpan); step++) covered[column + step] = [];
      cells[column] = flow(children, context);
    }
  });
  const length = grid.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  return grid.map((cells) => Array.from({ length }, (_, column) => cells[column] ?? []));
}

/** Readers of Markdown disagree on whether `\|` in code ends its cell. */
function fitsInCell(node: PhrasingContent): boolean {
  if ("children" in node) return node.children.every(fitsInCell);
  return node.type !== "break" && !(node.type === "inlineCode" && node.value.includes("\\|"));
}

/** The cell as one line, if it is no more than that. */
function lineOf(cell: Cell): PhrasingContent[] | undefined {
  const paragraphs = cell.filter((block) => block.type === "paragraph");
  const withText = paragraphs.filter(({ children }) => !children.every(isAnchor));
  if (paragraphs.length < cell.length || withText.length > 1) return undefined;
  return paragraphs.flatMap(({ children }) => children);
}

/** Each row is an item, with its other cells listed under the first, and each cell after its column's name. */
function asList(head: Cell[] | undefined, body: Cell[][]): BlockContent[] {
  const names = head?.map(lineOf);
  // A heading with an anchor or a footnote cannot be repeated, so it stays a row.
  const isRepeatable = (name: PhrasingContent[] | undefined) =>
    name?.every((node) => !isAnchor(node) && node.type !== "footnoteReference");
  const hasNames = body.length > 0 && names?.every(isRepeatable);
  const items = (head && !hasNames ? [head, ...body] : body).map((cells) => {
    const [first = [], ...others] = cells.map((cell, column) => {
      const name = (hasNames && names?.[column]) || [];
      if (name.length === 0 || cell.length === 0) return cell;
      const children = onOneLine(name).flatMap((node) => (node.type === "strong" ? node.children : node));
      return labelled([{ type: "strong", children }], ": ", cell);
    });
    // Without names, only its place says which column a cell is in.
    const listed = hasNames ? others.filter((cell) => cell.length > 0) : others;
    return listed.length > 0 ? [...first, list(listed)] : first;
  });
  return [list(items)];
}

export function table(element: Element, context: MarkdownContext, flow: Flow): BlockContent[] {
  const caption = childrenOf(element, /^caption$/).flatMap(({ children }) => flow(children, context));
  const rows = childrenOf(element, /^t(?:head|body|foot)$/).flatMap((section) => childrenOf(section, /^tr$/));
  const grid = gridOf(rows, context, flow);
  const [top] = grid;
  if (!top || top.length === 0) return caption;
  const hasHead = childrenOf(rows[0] as Element, /^th$/).length > 0;
  if (!grid.flat().every((cell) => lineOf(cell)?.every(fitsInCell)))
    return [...caption, ...(hasHead ? asList(top, grid.slice(1)) : asList(undefined, grid))];
  // Markdown has no table without a head, so that may be empty.
  const children = (hasHead ? grid : [top.map(() => []), ...grid]).map(
    (cells): TableRow => ({
      type: "tableRow",
      children: cells.map((cell) => ({ type: "tableCell", children: lineOf(cell) ?? [] })),
    }),
  );
  return [...caption, { type: "table", children }];
}
