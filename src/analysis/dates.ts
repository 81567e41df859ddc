/** Dates code by the names, the arguments and the notations that it uses. */

import { type Datum, headOf, isKeyword, itemsOf, nameOf, namesIn, unquotedIn } from "../lisp/datum.ts";
import type { Arity, ArityPeriod } from "../releases/arity.ts";
import type { ReleaseFacts } from "../releases/facts.ts";
import { compareReleases } from "../releases/release.ts";
import type { NameLookup } from "./known-names.ts";
import type { CodeUses, Use } from "./uses.ts";

type Tables = Pick<ReleaseFacts, "tableOf">;

/** The scan does not tell a macro from a function. The analysis has guesses of its own for these. */
const MAY_BIND = /(?:^|-)(?:def(?!ault)|(?:let\*?|bind|lambda)$)/;

/** The names that any release of Emacs has had. */
export const scannedNames = (scanned: Tables): NameLookup => ({
  findFunction: (name) =>
    !MAY_BIND.test(name) && scanned.tableOf("function").get(name)
      ? { name, kind: "Function", arguments: "" }
      : undefined,
  isVariable: (name) => scanned.tableOf("variable").get(name) !== undefined,
});

/** Absent for a name that the scan never saw. */
export const factsOf = ({ symbol, namespace }: Use, scanned: Tables) => scanned.tableOf(namespace).get(symbol.name);

export const latestOf = (releases: (string | undefined)[]) =>
  releases
    .filter((release) => release !== undefined)
    .sort(compareReleases)
    .at(-1);

/** The oldest release that has all that the code uses unguarded. */
export function releaseNeededBy({ uses, lists }: CodeUses, scanned: Tables): string | undefined {
  const ofUses = uses.flatMap((use) => {
    const facts = use.isGuarded ? undefined : factsOf(use, scanned);
    return facts ? [facts.since, use.arguments && dateCall(facts.arities, use.arguments)] : [];
  });
  return latestOf([...ofUses, ...lists.flatMap(patternsOf).flatMap(datesOfPattern), ...lists.flatMap(datesOfRx)]);
}

type Arguments = NonNullable<Use["arguments"]>;

export function acceptsCall({ required, positional, hasRest, keywords }: Arity, passed: Arguments): boolean {
  if (passed.length < required) return false;
  if (passed.length <= positional || hasRest) return true;
  const keys = passed.slice(positional).filter((argument, index) => index % 2 === 0 && isKeyword(argument));
  return keywords.length > 0 && keys.every((key) => keywords.includes(nameOf(key) ?? ""));
}

/** The release since which a call means what it does today. A call that fails today has none. */
function dateCall(periods: ArityPeriod[], passed: Arguments): string | undefined {
  const last = periods.at(-1);
  if (!last || !acceptsCall(last, passed)) return undefined;
  return periods.findLast((period, index) => {
    const before = periods[index - 1];
    return before && (!acceptsCall(before, passed) || passed.length > (period.insertedAt?.[0] ?? Infinity));
  })?.from;
}

// The patterns of `pcase` and the forms of `rx` are no functions, so the scan has no facts of them.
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
