/** What the reader returns. A datum is one Lisp object as it is written, with its range in the text. */

import type { Range } from "./range.ts";
import { unescapeString } from "./string-escapes.ts";

export interface LispSymbol extends Range {
  type: "symbol";
  /** As Emacs interns it: without backslash escapes, and with its shorthand written out. */
  name: string;
}

export interface LispString extends Range {
  type: "string";
  /** The text between the quotes, with its escapes. `stringOf` decodes it. */
  raw: string;
}

/** A number, a character, or an atom that starts with `#`. */
export interface Constant extends Range {
  type: "constant";
  spelling: string;
}

export interface Leaf extends Range {
  /**
   * - `placeholder`: a metavariable or an ellipsis, which stands for any code. Only a dialect has these.
   * - `invalid`: text that is not Lisp, or is nested too deeply to read.
   */
  type: "placeholder" | "invalid";
}

export interface Sequence extends Range {
  /** `vector` also covers the other bracketed literals: records, byte code, strings with properties. */
  type: "list" | "vector";
  /** Set for those others: `#s(`, `#[`, `#(`. */
  opener?: string;
  /** The dot of a dotted list is a symbol among them. */
  items: Datum[];
  /** False if the text ends before its closing bracket. */
  closed: boolean;
}

export interface Prefixed extends Range {
  /** `'x`, `#'x`, `` `x ``, `,x` or `,@x`, and `#1=x`. */
  type: "quote" | "function" | "backquote" | "unquote" | "label";
  datum: Datum;
  /** Set for `,@x`. */
  isSplice?: true;
  /** The `#1=` of a label. */
  label?: string;
}

export type Datum = LispSymbol | LispString | Constant | Leaf | Sequence | Prefixed;

/** The name of a symbol. */
export function nameOf(datum: Datum | undefined): string | undefined {
  return datum?.type === "symbol" ? datum.name : undefined;
}

/** The name of a symbol other than `nil`, which as an argument means "none". */
export function nonNilNameOf(datum: Datum | undefined): string | undefined {
  const name = nameOf(datum);
  return name === "nil" ? undefined : name;
}

/** The name in `'name`, `#'name`, `(quote name)` or `(function name)`, unless it is `nil`. */
export function quotedNameOf(datum: Datum | undefined): string | undefined {
  return nonNilNameOf(quotedIn(datum));
}

/** The text of a string, with its escapes decoded. */
export function stringOf(datum: Datum | undefined): string | undefined {
  return datum?.type === "string" ? unescapeString(datum.raw) : undefined;
}

/** The elements of a list; none for anything else. */
export function itemsOf(datum: Datum | undefined): Datum[] {
  return datum?.type === "list" ? datum.items : [];
}

/** The name of the symbol that a list starts with. */
export function headOf(datum: Datum | undefined): string | undefined {
  return datum?.type === "list" ? nameOf(datum.items[0]) : undefined;
}

export function isKeyword(datum: Datum | undefined): boolean {
  return nameOf(datum)?.startsWith(":") ?? false;
}

/** Whether a datum is missing, `nil` or `()`. */
export function isNil(datum: Datum | undefined): boolean {
  return !datum || nameOf(datum) === "nil" || (datum.type === "list" && datum.items.length === 0);
}

/** The datum in `'x`, `#'x`, `(quote x)` or `(function x)`. */
export function quotedIn(datum: Datum | undefined): Datum | undefined {
  if (datum?.type === "quote" || datum?.type === "function") return datum.datum;
  const head = headOf(datum);
  return head === "quote" || head === "function" ? itemsOf(datum)[1] : undefined;
}

/** The items of the first form that starts with `head`. */
export const formAmong = (forms: Datum[], head: string) => itemsOf(forms.find((form) => headOf(form) === head));

/** The datum that follows `keyword` among `items`. */
export function keywordValue(items: Datum[], keyword: string): Datum | undefined {
  const index = items.findIndex((item) => nameOf(item) === keyword);
  return index < 0 ? undefined : items[index + 1];
}

/** The value of `keyword` in a property list, where a keyword may also be a value. */
export function propertyValue(pairs: Datum[], keyword: string): Datum | undefined {
  const index = pairs.findIndex((item, at) => at % 2 === 0 && nameOf(item) === keyword);
  return index < 0 ? undefined : pairs[index + 1];
}

/** Visits a datum and all that is in it, the outer ones first. */
export function walk(datum: Datum, visit: (datum: Datum) => unknown): void {
  visit(datum);
  if ("items" in datum) for (const item of datum.items) walk(item, visit);
  else if ("datum" in datum) walk(datum.datum, visit);
}

/** The names of all the symbols in a datum, at any depth. */
export function namesIn(datum: Datum): string[] {
  const names: string[] = [];
  walk(datum, (each) => each.type === "symbol" && names.push(each.name));
  return names;
}

/** Every list in a datum, at any depth, the outer ones first. */
export function listsIn(datum: Datum): Datum[] {
  const lists: Datum[] = [];
  walk(datum, (each) => each.type === "list" && lists.push(each));
  return lists;
}

/** False for a list or a vector, quoted or not, that lacks its closing bracket. */
export function isClosed(datum: Datum): boolean {
  if ("datum" in datum) return isClosed(datum.datum);
  return "closed" in datum ? datum.closed : true;
}

/** What commas mark for evaluation in a backquoted datum. */
export function unquotedIn(datum: Datum, depth = 1): Datum[] {
  if (datum.type === "unquote") return depth === 1 ? [datum.datum] : unquotedIn(datum.datum, depth - 1);
  if ("datum" in datum) return unquotedIn(datum.datum, datum.type === "backquote" ? depth + 1 : depth);
  return "items" in datum ? datum.items.flatMap((item) => unquotedIn(item, depth)) : [];
}
