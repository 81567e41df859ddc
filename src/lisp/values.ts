/** What filling in a template works with: data of which any part may be unknown. */

import { type Datum, isNil, itemsOf, nameOf, stringOf } from "./datum.ts";
import type { Budget } from "./regexps.ts";

const NOWHERE = { start: 0, end: 0 };
const LONGEST_STRING = 50_000;
const LONGEST_LIST = 2000;
const DEEPEST_COMPARISON = 8;

/** A value that only evaluation could give. */
export const UNKNOWN: Datum = { type: "placeholder", ...NOWHERE };
/** In a list, any number of such values. */
export const GAP: Datum = { type: "placeholder", ...NOWHERE };

export const isUnknown = (value: Datum | undefined) => value?.type === "placeholder";

export const symbol = (name: string): Datum => ({ type: "symbol", name, ...NOWHERE });
export const NIL = symbol("nil");
export const truth = (holds: boolean | undefined) => (holds === undefined ? UNKNOWN : holds ? symbol("t") : NIL);

export const integer = (value: number | undefined): Datum =>
  Number.isSafeInteger(value) ? { type: "constant", spelling: String(value), ...NOWHERE } : UNKNOWN;
export const integerOf = (value: Datum | undefined) =>
  value?.type === "constant" && /^-?\d+$/.test(value.spelling) ? Number(value.spelling) : undefined;

export const list = (items: Datum[]): Datum =>
  items.length > LONGEST_LIST || (items.length > 0 && items.every((item) => item === GAP))
    ? UNKNOWN
    : { type: "list", items, closed: true, ...NOWHERE };

export const call = (head: string, ...operands: Datum[]) => list([symbol(head), ...operands]);

export const string = (text: string | undefined): Datum =>
  text === undefined || text.length > LONGEST_STRING
    ? UNKNOWN
    : { type: "string", raw: text.replace(/["\\]/g, "\\$&"), ...NOWHERE };

const uninternedSymbols = new WeakSet<Datum>();

/** No other code can refer to such a symbol. Its name is only for the reader of the expansion. */
export function uninterned(name = "…"): Datum {
  const made = symbol(name);
  uninternedSymbols.add(made);
  return made;
}

export const isUninterned = (value: Datum | undefined) => value !== undefined && uninternedSymbols.has(value);

const partialStrings = new WeakSet<Datum>();

/** Whether it is a string with an ellipsis for each part that is unknown. It can be a docstring, but never a name. */
export const isPartial = (value: Datum) => partialStrings.has(value);

export function joined(parts: Datum[]): Datum {
  if (parts.reduce((sum, part) => sum + ("raw" in part ? part.raw.length : 0), 0) > LONGEST_STRING) return UNKNOWN;
  const text = parts.map((part) => stringOf(part) ?? "…").join("");
  if (parts.every((part) => part.type === "string" && !isPartial(part))) return string(text);
  const partial = /\p{L}/u.test(text) ? string(text) : UNKNOWN;
  if (!isUnknown(partial)) partialStrings.add(partial);
  return partial;
}

/** The elements of a list, of `nil` or of `'x`. */
export function elementsOf(value: Datum): Datum[] | undefined {
  if (value.type === "quote" || value.type === "function") return [symbol(value.type), value.datum];
  return value.type === "list" || isNil(value) ? itemsOf(value) : undefined;
}

export const endsElements = (item: Datum) => item === GAP || nameOf(item) === ".";

/** The elements of a proper list whose length is known. */
export function allElementsOf(value: Datum | undefined): Datum[] | undefined {
  const elements = value && elementsOf(value);
  return elements?.some(endsElements) ? undefined : elements;
}

export function areEqual(a: Datum, b: Datum): boolean | undefined {
  if ([a, b].some((each) => isUnknown(each) || isPartial(each))) return undefined;
  if (isNil(a) || isNil(b)) return isNil(a) && isNil(b);
  if (a.type === "symbol" || b.type === "symbol") return nameOf(a) === nameOf(b);
  if (a.type === "string" || b.type === "string") return stringOf(a) === stringOf(b);
  return integerOf(a) === undefined || integerOf(b) === undefined ? undefined : integerOf(a) === integerOf(b);
}

/** What is known of a value that is one of two. */
export function eitherOf(a: Datum, b: Datum, budget: Budget, depth = 0): Datum {
  if (a === b || areEqual(a, b)) return a;
  const [these, those] = [itemsOf(a), itemsOf(b)];
  budget.left -= these.length;
  if (budget.left < 0 || depth > DEEPEST_COMPARISON || !these[0] || !those[0] || !areEqual(these[0], those[0]))
    return UNKNOWN;
  const common: Datum[] = [];
  for (const [index, item] of these.entries()) {
    const other = those[index];
    if (!other || endsElements(item) || endsElements(other)) break;
    common.push(eitherOf(item, other, budget, depth + 1));
  }
  return list(common.length === Math.max(these.length, those.length) ? common : [...common, GAP]);
}
