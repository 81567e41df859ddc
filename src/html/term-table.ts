/** A table of terms and their descriptions. One with short entries is set in two columns, for looking things up. */

import type { Element, ElementContent } from "hast";
import { element } from "./hast.ts";

/** The widths that the terms' column can have, in characters. styles/tables.css has a rule for each. */
const TERM_COLUMNS = [4, 8, 12, 16, 20, 24];
/** The column is wide enough for the first of these shares of the terms that it can hold. */
const SHARES_THAT_FIT = [0.8, 0.6];
/** A term that is wrapped over two lines needs about this share of its length. */
const WRAPPED_SHARE = 0.6;
/** In characters. If the median description is longer, the table is for reading, and keeps the whole width. */
const LONGEST_TYPICAL_DESCRIPTION = 600;
/** A table is for reading too if this share of its entries holds code, or several paragraphs beside a wide column. */
const SHARE_OF_LONG_ENTRIES = 0.25;
const WIDE_COLUMN = 20;
/** The columns of code that a page shows at 1,280 pixels, less the gap after the terms. */
const COLUMNS_OF_CODE = 68;
/** The terms of a table and of one inside it, together. */
const WIDEST_NESTED_COLUMNS = 28;

function hasClass({ properties: { className } }: Element, name: string): boolean {
  return Array.isArray(className) && className.length === 1 && className[0] === name;
}

/** Without the quotes around a `@samp`, which only print shows. */
function shownText(node: ElementContent): string {
  if (node.type === "text") return node.value;
  if (node.type !== "element" || hasClass(node, "quote")) return "";
  return node.children.reduce((text, child) => text + shownText(child), "");
}

function wrappedWidthOf(term: Element): number {
  const text = shownText(term).trim();
  const half = Math.ceil(text.length * WRAPPED_SHARE);
  return text.split(" ").reduce((widest, word) => Math.max(widest, word.length), half);
}

/** Only a term that is too long for any column is counted as wrapped. */
function widthOf(term: Element): number {
  const { length } = shownText(term).trim();
  return TERM_COLUMNS.some((column) => length <= column) ? length : wrappedWidthOf(term);
}

function widestLineOf(example: Element): number {
  return shownText(example)
    .split("\n")
    .reduce((widest, line) => Math.max(widest, line.length), 0);
}

function quantile(numbers: number[], share: number): number {
  return numbers.toSorted((a, b) => a - b)[Math.ceil(numbers.length * share) - 1] ?? 0;
}

function termColumnOf(terms: Element[], descriptions: Element[]): number | undefined {
  const lengths = descriptions.map((description) => shownText(description).length);
  const typical = quantile(lengths, 0.5);
  // Terms that mostly have no description are a plain list.
  if (descriptions.length < 2 || typical === 0 || typical > LONGEST_TYPICAL_DESCRIPTION) return undefined;
  const widths = terms.map(widthOf);
  const placeFor = (share: number) => TERM_COLUMNS.findIndex((column) => column >= quantile(widths, share));
  const place = SHARES_THAT_FIT.map(placeFor).find((found) => found >= 0);
  if (place === undefined) return undefined;
  // One step wider is worth it if every term then fits.
  return TERM_COLUMNS[placeFor(1) === place + 1 ? place + 1 : place];
}

const isExample = (part: ElementContent) => part.type === "element" && hasClass(part, "example");

function hasLongEntries(descriptions: Element[], column: number): boolean {
  const isLong = ({ children }: Element) =>
    children.some(isExample) || (column >= WIDE_COLUMN && children.filter((part) => shownText(part).trim()).length > 1);
  return descriptions.filter(isLong).length >= descriptions.length * SHARE_OF_LONG_ENTRIES;
}

/** Whether a part of a description, which is code or another table, would be cramped beside the terms. */
function needsWholeWidth(part: ElementContent, column: number): boolean {
  if (part.type !== "element") return false;
  if (isExample(part)) return column + widestLineOf(part) > COLUMNS_OF_CODE;
  return column + Number(part.properties.dataTermColumn ?? 0) > WIDEST_NESTED_COLUMNS;
}

/** `rows` are the table's `<dt>` and `<dd>` elements. */
export function renderTermTable(rows: Element[]): Element {
  const terms = rows.filter(({ tagName }) => tagName === "dt");
  const descriptions = rows.filter(({ tagName }) => tagName === "dd");
  const column = termColumnOf(terms, descriptions);
  if (column === undefined || hasLongEntries(descriptions, column))
    return element("dl", { className: ["table"] }, rows);

  // A long term gets a line to itself.
  for (const term of terms) if (wrappedWidthOf(term) > column) term.properties.className = ["long"];
  for (const description of descriptions) {
    if (description.children.some((part) => needsWholeWidth(part, column))) description.properties.className = ["wide"];
  }
  return element("dl", { className: ["table", "compact"], dataTermColumn: column }, rows);
}
