/** Turns a function's parameter list in each release into its periods of arity. */

import { type ArityPeriod, arityOf, isPositional, type NamedChange, writeArity } from "../arity.ts";
import { compareParameters, type Parameter, parseParameters } from "../parameters.ts";

/** A list that a macro takes apart is no name, and nor is what the table could not hold. */
const NAME = /^[^\s;()]+$/;
/** What it means that a positional parameter has this role now. */
const RECAST = { required: "required", optional: "optional", rest: "repeated", keyword: "added" } as const;

function insertionsIn(before: Parameter[], after: Parameter[]): number[] {
  const [older, newer] = [before.filter(isPositional), after.filter(isPositional)];
  if (newer.length <= older.length) return [];
  const { predecessors } = compareParameters(older, newer);
  const lastKept = newer.findLastIndex((parameter) => predecessors.has(parameter));
  return newer.flatMap((parameter, index) => (index < lastKept && !predecessors.has(parameter) ? index : []));
}

function namedChanges(before: Parameter[], after: Parameter[], allowsOtherKeys: boolean): NamedChange[] {
  const { gained, lost, predecessors } = compareParameters(before, after);
  // Some primitives have only `arg` for each name.
  const nameIn = (all: Parameter[], { name }: Parameter) =>
    NAME.test(name) && all.filter((each) => each.name === name).length === 1 ? [name] : [];
  const ofNewer = after.flatMap((parameter) => {
    const older = predecessors.get(parameter);
    const isRecast = older?.name === parameter.name && isPositional(older) && older.role !== parameter.role;
    const { role } = parameter;
    const change = gained.includes(parameter) ? (role === "rest" ? "repeated" : "added") : isRecast && RECAST[role];
    return change ? nameIn(after, parameter).map((name): NamedChange => [name, change]) : [];
  });
  const dropped = lost.filter(({ role }) => role !== "keyword" || !allowsOtherKeys);
  return [...ofNewer, ...dropped.flatMap((each) => nameIn(before, each)).map((name): NamedChange => [name, "dropped"])];
}

function differences(before: Parameter[], list: string): Pick<ArityPeriod, "insertedAt" | "changes"> {
  const after = parseParameters(list);
  const insertedAt = insertionsIn(before, after);
  const changes = namedChanges(before, after, list.includes("&allow-other-keys"));
  return { ...(insertedAt.length > 0 && { insertedAt }), ...(changes.length > 0 && { changes }) };
}

/** Takes one list a release, oldest first. It is undefined where the scan cannot read it. */
export function arityPeriods(lists: [release: string, list: string | undefined][]): ArityPeriod[] {
  let periods: ArityPeriod[] = [];
  let previous: { list: string; parameters: Parameter[] } | undefined;
  let followsGap = false;
  for (const [from, list] of lists) {
    if (list !== undefined && list !== previous?.list) {
      const parameters = parseParameters(list);
      const arity = arityOf(parameters);
      const last = periods.at(-1);
      if (!last || writeArity(last) !== writeArity(arity)) {
        // A change during a gap has no date, so the history starts anew.
        if (followsGap) periods = [];
        periods.push({ from, ...arity, ...(previous && !followsGap && differences(previous.parameters, list)) });
      }
      previous = { list, parameters };
    }
    followsGap = list === undefined;
  }
  return followsGap ? [] : periods;
}
