import type { Element } from "hast";
import type { Documentation } from "../../library/docstring/parse.ts";
import { type Block, plainText } from "../../library/docstring/tree.ts";
import type { LibrarySymbol } from "../../library/model.ts";
import { classed, element } from "../hast.ts";
import { renderTermTable } from "../term-table.ts";
import { renderLisp } from "./code.ts";
import { renderInlines, type Scope } from "./inlines.ts";
import type { LibraryPage } from "./page.ts";

type Handlers = { [Type in Block["type"]]: (block: Block & { type: Type }, scope: Scope) => Element };

const HANDLERS: Handlers = {
  paragraph: ({ children, isTight }, scope) =>
    element("p", isTight ? { className: ["tight"] } : {}, renderInlines(children, scope)),
  // A docstring's headings would break up the page's own outline.
  heading: ({ children }, scope) =>
    scope.self
      ? classed("p", "lead-in", renderInlines(children, scope))
      : element("h3", {}, renderInlines(children, scope)),
  indented: ({ blocks }, scope) => classed("div", "indentedblock", renderBlocks(blocks, scope)),
  lisp: ({ code }, scope) => classed("div", "example", [renderLisp(code, scope)]),
  preformatted: ({ children }, scope) =>
    classed("div", "example", [
      element("pre", { tabIndex: 0 }, [element("code", {}, renderInlines(children, scope, true))]),
    ]),
  list: renderList,
  terms: renderTerms,
  table: renderTable,
  keymap: renderKeymap,
};

export function renderDocumentation({ blocks, metavariables }: Documentation, page: LibraryPage, self?: LibrarySymbol) {
  return renderBlocks(blocks, { page, self, metavariables, terms: new Set() });
}

function renderBlocks(blocks: Block[], scope: Scope): Element[] {
  for (const block of blocks) {
    if (block.type !== "terms") continue;
    for (const term of block.entries.flatMap(({ terms }) => terms)) scope.terms.add(plainText(term));
  }
  return blocks.map((block) => (HANDLERS[block.type] as (block: Block, scope: Scope) => Element)(block, scope));
}

/** The text may refer to an item by its mark, so each keeps the one that it was written with. */
function renderList({ items }: Block & { type: "list" }, scope: Scope): Element {
  const isMarked = items.some(({ mark }) => mark);
  const rendered = items.map(({ mark, blocks }) =>
    element("li", {}, [...(isMarked ? [classed("span", "mark", mark), " "] : []), ...renderBlocks(blocks, scope)]),
  );
  if (!isMarked) return element("ul", {}, rendered);
  return classed(items[0]?.mark === "o" ? "ul" : "ol", "marked", rendered);
}

function renderTerms({ entries }: Block & { type: "terms" }, scope: Scope): Element {
  const rows = entries.flatMap(({ terms, blocks }) => [
    ...terms.map((term) => element("dt", {}, renderInlines(term, scope))),
    element("dd", {}, renderBlocks(blocks, scope)),
  ]);
  return renderTermTable(rows);
}

function scrollingTable(head: Element[] | undefined, rows: Element[][]): Element {
  const row = (cells: Element[]) => element("tr", {}, cells);
  const sections = [...(head ? [element("thead", {}, [row(head)])] : []), element("tbody", {}, rows.map(row))];
  return element("div", { className: ["multitable"], tabIndex: 0 }, [element("table", {}, sections)]);
}

function renderTable({ head, rows }: Block & { type: "table" }, scope: Scope): Element {
  return scrollingTable(
    head?.map((cell) => element(cell.length > 0 ? "th" : "td", {}, renderInlines(cell, scope))),
    rows.map((row) => row.map((cell) => element("td", {}, renderInlines(cell, scope)))),
  );
}

function renderKeymap({ name }: Block & { type: "keymap" }, { page }: Scope): Element {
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
