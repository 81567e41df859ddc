import { lineText } from "../../texinfo/text.ts";
import type { Block, Inline, List, Multitable, Table } from "../../texinfo/tree.ts";
import { append, type Content, classed, element, text } from "../hast.ts";
import type { Renderer } from "../renderer.ts";
import { renderTermTable } from "../term-table.ts";

function counterOf(start: string): { start?: number; type?: string } {
  if (/^\d+$/.test(start)) return start === "1" ? {} : { start: Number(start) };
  const type = start === start.toLowerCase() ? "a" : "A";
  return { type, start: start.charCodeAt(0) - type.charCodeAt(0) + 1 };
}

export function renderList(list: List, page: Renderer, out: Content): void {
  append(out, page.blocks(list.preamble));
  if (list.items.length === 0) return;
  const hasOwnMark = list.mark.length > 0 && lineText(list.mark) !== "•";
  const items = list.items.map((blocks) => {
    const mark = hasOwnMark ? [classed("span", "mark", page.inline(list.mark)), text(" ")] : [];
    const content = page.blocks(blocks);
    const first = content.find((part) => part.type === "element" && !part.properties.className);
    (first?.type === "element" && first.tagName === "p" ? first.children : content).unshift(...mark);
    return element("li", {}, content);
  });
  if (list.start !== undefined) out.push(element("ol", counterOf(list.start), items));
  else out.push(element("ul", { className: hasOwnMark ? ["marked"] : undefined }, items));
}

/** A term may hold links of its own, so its permalink stands after it. */
function renderTerm(tag: "dt" | "td", term: Inline[], content: Content, page: Renderer) {
  const id = page.takeId(term);
  const permalink = id ? [element("a", { className: ["permalink"], href: `#${id}`, ariaLabel: "Permalink" }, [])] : [];
  return element(tag, { id }, [...content, ...permalink]);
}

export function renderTable(table: Table, page: Renderer, out: Content): void {
  append(out, page.blocks(table.preamble));
  const entries = table.entries.flatMap(({ terms, blocks }) => {
    const defined = page.itemDefinitions.get(blocks) ?? [];
    for (const { id, name, kind } of defined) page.landmarks.push({ id, text: name, kind });
    const rendered = terms.map((term) => renderTerm("dt", term, page.inline(term), page));
    if (defined[0]) page.enclosing.push(defined[0].block);
    const description = element("dd", {}, page.blocks(blocks));
    if (defined[0]) page.enclosing.pop();
    return [...rendered, description];
  });
  if (entries.length > 0) out.push(renderTermTable(entries));
}

function renderCell(blocks: Block[], isHeader: boolean, page: Renderer) {
  const paragraph = blocks.find((block) => block.type === "paragraph");
  const content = blocks.length === 1 && paragraph ? page.inline(paragraph.children) : page.blocks(blocks);
  if (isHeader && blocks.length > 0) return element("th", {}, content);
  return renderTerm("td", paragraph?.children ?? [], content, page);
}

export function renderMultitable(table: Multitable, page: Renderer, out: Content): void {
  append(out, page.blocks(table.preamble));
  if (table.rows.length === 0) return;
  const rows = table.rows.map(({ header, cells }) => {
    const rendered = cells.map((cell) => renderCell(cell, header, page));
    return element("tr", {}, rendered);
  });
  const firstBodyRow = table.rows.findIndex((row) => !row.header);
  const head = rows.splice(0, firstBodyRow < 0 ? rows.length : firstBodyRow);
  const sections = [...(head.length > 0 ? [element("thead", {}, head)] : []), element("tbody", {}, rows)];
  out.push(element("div", { className: ["multitable"], tabIndex: 0 }, [element("table", {}, sections)]));
}
