/** Turns a name's status in each release into its facts: when it appeared, how it loads and is called, when it was removed. */

import { libraryName } from "../../library/loading.ts";
import { firstWord } from "../../library/source-file.ts";
import { type ArityPeriod, arityOf, type NamedChange, writeArity } from "../arity.ts";
import { compareParameters, isPositional, type Parameter, parseParameters } from "../parameters.ts";
import { type LoadingPeriod, majorOf, type SymbolFacts } from "../release.ts";
import type { SymbolStatus } from "./read-release.ts";

export interface Observation {
  release: string;
  status: SymbolStatus | undefined;
  /** Whether the latest manual at that release documents the name. */
  documented: boolean;
  /** Whether the release shows signs of the name, though the scan finds no definition. */
  isTraced: boolean;
}

interface ReleaseStatus {
  release: string;
  status: SymbolStatus;
}

/**
 * Takes one observation a release, oldest first. A name in the manuals is dated by when it became Emacs's own, and the
 * manuals make up for what the scan misses. Any other name is dated by when it could first be loaded, or not at all.
 */
export function factsFrom(
  observations: Observation[],
  { isInManuals }: { isInManuals: boolean },
): SymbolFacts | undefined {
  const lastPublic = observations.findLastIndex(({ status }) => status && status.visibility !== "weak");
  const lastSeen = observations.findLastIndex(({ status }) => status);
  // A fallback does not keep one of the manuals' names alive: its callers get it only with some other library.
  const end = isInManuals && lastPublic >= 0 ? lastPublic : lastSeen;
  const lifetime = lifetimeOf(observations.slice(0, end + 1), isInManuals);
  const [first, last] = [lifetime[0], lifetime.at(-1)];
  if (!first || !last) return undefined;
  const [before, after] = [observations[end - lifetime.length], observations[end + 1]];
  // A name that a release dropped, and the next of its series put back, is not new.
  const inLastSeries = observations.findLast(({ release }) => majorOf(release) < majorOf(first.release))?.status;
  const isDoubted =
    lastPublic < 0 || (!isInManuals && (before?.isTraced || isUnclear(before?.status) || isUnclear(inLastSeries)));
  return {
    since: first.release,
    mayBeOlder: isDoubted || undefined,
    removed: after?.release,
    mayRemain: (!isInManuals && after?.isTraced) || undefined,
    obsolete: obsolescenceOf(lifetime),
    source: last.status.source,
    loading: loadingPeriods(lifetime),
    arities: arityPeriods(lifetime.map(({ release, status }) => [release, status.lambdaList])),
  };
}

/** Some file set the name, or defined it where it was missing. The private names of the old cl.el are no such case. */
function isUnclear(status: SymbolStatus | undefined): boolean {
  return status !== undefined && status.loading.feature !== "cl";
}

/** The unbroken run of releases, up to the last of `observations`, in which the name has its latest meaning. */
function lifetimeOf(observations: Observation[], isInManuals: boolean): ReleaseStatus[] {
  const continues = isInManuals ? meansTheSame : staysLoadable;
  const lifetime: ReleaseStatus[] = [];
  for (const { release, status, documented } of observations.toReversed()) {
    const later = lifetime[0]?.status;
    if (status && (!later || continues(status, later))) lifetime.unshift({ release, status });
    // Trust the manual here: the oldest tags lack some files, and C can define a name in ways that the scan misses.
    else if (documented && later) {
      const presumed = status?.visibility === "misplaced" ? status : { ...later, lambdaList: undefined };
      lifetime.unshift({ release, status: presumed });
    } else break;
  }
  return lifetime;
}

function staysLoadable(earlier: SymbolStatus, later: SymbolStatus): boolean {
  // Packages avoided the old cl.el, so `caddr` became theirs only when subr.el took it over.
  if (earlier.loading.feature === "cl" && /^(preloaded|built-in)$/.test(later.loading.how)) return false;
  return earlier.visibility !== "weak" || later.visibility === "weak";
}

/** A misplaced name that moves to an unrelated library, as `xor` did from array.el, counts as a new name. */
function meansTheSame(earlier: SymbolStatus, later: SymbolStatus): boolean {
  if (earlier.visibility !== "misplaced") return earlier.visibility === "public";
  return (
    later.visibility === "misplaced" || firstWord(libraryName(earlier.source)) === firstWord(libraryName(later.source))
  );
}

function obsolescenceOf(lifetime: ReleaseStatus[]): SymbolFacts["obsolete"] {
  const declared = lifetime.at(-1)?.status.obsolete;
  const firstDeclared = lifetime[lifetime.findLastIndex(({ status }) => !status.obsolete) + 1];
  return declared && firstDeclared && { since: declared.since ?? firstDeclared.release, use: declared.use };
}

function loadingPeriods(lifetime: ReleaseStatus[]): LoadingPeriod[] {
  return lifetime
    .map(({ release, status }) => ({ from: release, ...status.loading }))
    .filter((period, index, all) => period.how !== all[index - 1]?.how || period.feature !== all[index - 1]?.feature);
}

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
