/** The releases of `pcase` patterns and `rx` forms. They are no functions, so the scan has no facts of them. */

import { type Datum, headOf, itemsOf, namesIn } from "../lisp/datum.ts";
import { unquotedIn } from "./argument-visitors.ts";

const PATTERNS = new Map([
  ["app", "25.1"],
  ["cl-struct", "25.1"],
  ["eieio", "25.1"],
  ["map", "25.1"],
  ["seq", "25.1"],
  ["rx", "26.1"],
  ["cl-type", "28.1"],
]);
const QUOTED_PATTERN = "25.1";
const NEGATED_PREDICATE = "28.1";
const RX_FORMS = new Map(["anychar", "intersection", "literal", "unmatchable"].map((name) => [name, "27.1"]));

function patternsOf(list: Datum): Datum[] {
  const [, first, ...rest] = itemsOf(list);
  const headsOf = (lists: Datum[]) => lists.flatMap((each) => itemsOf(each).slice(0, 1));
  switch (headOf(list)) {
    case "pcase":
    case "pcase-exhaustive":
      return headsOf(rest);
    case "pcase-let":
    case "pcase-let*":
      return headsOf(itemsOf(first));
    case "pcase-dolist":
      return itemsOf(first).slice(0, 1);
    case "pcase-lambda":
      return itemsOf(first);
    default:
      return [];
  }
}

function datesOfPattern(pattern: Datum): (string | undefined)[] {
  if (pattern.type === "quote") return [QUOTED_PATTERN];
  if (pattern.type === "backquote") return unquotedIn(pattern.datum).flatMap(datesOfPattern);
  const head = headOf(pattern) ?? "";
  const operands = itemsOf(pattern).slice(1);
  if (head === "pred") return headOf(operands[0]) === "not" ? [NEGATED_PREDICATE] : [];
  return head === "and" || head === "or" ? operands.flatMap(datesOfPattern) : [PATTERNS.get(head)];
}

function datesOfRx(list: Datum): (string | undefined)[] {
  const isRx = headOf(list) === "rx" || headOf(list) === "rx-to-string";
  return isRx ? namesIn(list).map((name) => RX_FORMS.get(name)) : [];
}

/** `lists` are all those of some code, at any depth. */
export function datesOfNotation(lists: Datum[]): (string | undefined)[] {
  return lists.flatMap((list) => [...patternsOf(list).flatMap(datesOfPattern), ...datesOfRx(list)]);
}
