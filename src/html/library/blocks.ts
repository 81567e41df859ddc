import type { Element } from "hast";
import { type Documentation, parseDocstring } from "../../library/docstring/parse.ts";
import { type DocBlock, plainText } from "../../library/docstring/tree.ts";
import type { LibrarySymbol } from "../../library/model.ts";
import { classed, element } from "../hast.ts";
import { renderTermTable } from "../term-table.ts";
import { renderLisp } from "./code.ts";
import { type Rendering, renderInlines } from "./inlines.ts";
import type { LibraryPage } from "./page.ts";

type Handlers = { [Type in DocBlock["type"]]: (block: DocBlock & { type: Type }, rendering: Rendering) => Element };

const HANDLERS: Handlers = {
  paragraph: ({ children, isTight }, rendering) =>
    element("p", isTight ? { className: ["tight"] } : {}, renderInlines(children, rendering)),
  // A docstring's headings would break up the page's own outline.
  heading: ({ children }, rendering) =>
    rendering.self
      ? classed("p", "lead-in", renderInlines(children, rendering))
      : element("h3", {}, renderInlines(children, rendering)),
  indented: ({ blocks }, rendering) => classed("div", "indentedblock", renderBlocks(blocks, rendering)),
  lisp: ({ code }, rendering) => classed("div", "example", [renderLisp(code, rendering)]),
  preformatted: ({ children }, rendering) =>
    classed("div", "example", [
      element("pre", { tabIndex: 0 }, [element("code", {}, renderInlines(children, rendering, true))]),
    ]),
  list: renderList,
  terms: renderTerms,
  table: renderTable,
  keymap: renderKeymap,
};

export function renderDocumentation({ blocks, metavariables }: Documentation, page: LibraryPage, self?: LibrarySymbol) {
  return renderBlocks(blocks, { page, self, metavariables, terms: new Set() });
}

export function renderDocstring(text: string, parameters: string, page: LibraryPage, self?: LibrarySymbol): Element[] {
  return renderDocumentation(parseDocstring(text, parameters, page.tools.library.keymaps), page, self);
}

function renderBlocks(blocks: DocBlock[], rendering: Rendering): Element[] {
  for (const block of blocks) {
    if (block.type !== "terms") continue;
    for (const term of block.entries.flatMap(({ terms }) => terms)) rendering.terms.add(plainText(term));
  }
  return blocks.map((block) =>
    (HANDLERS[block.type] as (block: DocBlock, rendering: Rendering) => Element)(block, rendering),
  );
}

/** The text may refer to an item by its mark, so each keeps the one that it was written with. */
function renderList({ items }: DocBlock & { type: "list" }, rendering: Rendering): Element {
  const isMarked = items.some(({ mark }) => mark);
  const rendered = items.map(({ mark, blocks }) =>
    element("li", {}, [...(isMarked ? [classed("span", "mark", mark), " "] : []), ...renderBlocks(blocks, rendering)]),
  );
  if (!isMarked) return element("ul", {}, rendered);
  return classed(items[0]?.mark === "o" ? "ul" : "ol", "marked", rendered);
}

function renderTerms({ entries }: DocBlock & { type: "terms" }, rendering: Rendering): Element {
  const rows = entries.flatMap(({ terms, blocks }) => [
    ...terms.map((term) => element("dt", {}, renderInlines(term, rendering))),
    element("dd", {}, renderBlocks(blocks, rendering)),
  ]);
  return renderTermTable(rows);
}

function scrollingTable(head: Element[] | undefined, rows: Element[][]): Element {
  const row = (cells: Element[]) => element("tr", {}, cells);
  const sections = [...(head ? [element("thead", {}, [row(head)])] : []), element("tbody", {}, rows.map(row))];
  return element("div", { className: ["multitable"], tabIndex: 0 }, [element("table", {}, sections)]);
}

function renderTable({ head, rows }: DocBlock & { type: "table" }, rendering: Rendering): Element {
  return scrollingTable(
    head?.map((cell) => element(cell.length > 0 ? "th" : "td", {}, renderInlines(cell, rendering))),
    rows.map((row) => row.map((cell) => element("td", {}, renderInlines(cell, rendering)))),
  );
}

function renderKeymap({ name }: DocBlock & { type: "keymap" }, { page }: Rendering): Element {
  const bindings = [...(page.tools.library.keymaps.get(name) ?? [])];
  if (bindings.length === 0)
    return element("p", {}, ["The keys are in ", page.name(name, page.links.find(name, "variable")), "."]);
  const rows = bindings.map(([command, keys]) => [
    element("td", {}, [classed("kbd", "whole", keys)]),
    element("td", {}, [page.name(command, page.links.find(command, "function"))]),
  ]);
  const summary = element("summary", {}, ["Keys in ", element("code", {}, name)]);
  return classed("details", "keymap", [
    summary,
    scrollingTable([element("th", {}, "Key"), element("th", {}, "Command")], rows),
  ]);
}
