/** Releases of Emacs and what a name needs in each. The browser shares this file: it imports nothing of Node. */

import { type Loading, requireFormOf } from "../library/loading.ts";
import type { ArityPeriod } from "./arity.ts";

export interface Release {
  /** "24.4". */
  version: string;
  /** "2014-10-20". */
  date: string;
  commit: string;
  /** Set where the scan could not read the releases before it, so that what it first shows may be older. */
  orEarlier?: boolean;
}

/** How a name becomes available, from one release until the next period begins. */
export interface LoadingPeriod extends Loading {
  from: string;
}

/** A feature that a name needs from one release, and no longer needs from another. */
export type EarlierFeature = [feature: string, from: string, until: string];

export interface SymbolFacts {
  since: string;
  /** Set where the release before may have made the name in a way that the scan cannot see. `since` is then no date. */
  mayBeOlder?: true | undefined;
  /** The first release without it, where it is gone. */
  removed?: string;
  /** Set where that release may still make the name in a way that the scan cannot see. `removed` is then no date. */
  mayRemain?: true | undefined;
  obsolete?: { since: string; use?: string };
  /** The file that defines it in the last release that has it: `lisp/emacs-lisp/subr-x.el`. */
  source: string;
  /** Oldest first; the first period starts at `since`. */
  loading: LoadingPeriod[];
  /** Oldest first, as far back as the scan can read a function's parameters. */
  arities: ArityPeriod[];
}

/**
 * What happened to a parameter in a release. `repeated` is for a `&rest` that took the place of a fixed parameter.
 * `documented` gives only the edition of the manual that first has it, and Emacs may have had it earlier.
 */
export type ParameterChange = [
  name: string,
  change: "added" | "optional" | "required" | "moved" | "repeated" | "documented",
  release: string,
];

/** A build compares the same few dozen releases millions of times. */
const parsedReleases = new Map<string, Record<"major" | "minor" | "build", number>>();

function numbersOf(release: string) {
  let numbers = parsedReleases.get(release);
  if (!numbers) {
    const [major = 0, minor = 0, build = 0] = release.split(".").map(Number);
    numbers = { major, minor, build };
    parsedReleases.set(release, numbers);
  }
  return numbers;
}

/** Negative if `a` is the older. A bare major version, "27", comes before its first release. */
export function compareReleases(a: string, b: string): number {
  const first = numbersOf(a);
  const second = numbersOf(b);
  return first.major - second.major || first.minor - second.minor || first.build - second.build;
}

export function majorOf(release: string): number {
  return Number.parseInt(release, 10);
}

/** The first release with package.el. No package can ask for an older one, so every reader has what came before it. */
export const OLDEST_IN_USE = "24.1";

/** Whether a date is worth a place beside its name. */
export function canMatter(release: string): boolean {
  return compareReleases(release, OLDEST_IN_USE) >= 0;
}

/** Whether what the scan first finds in `release` may be older. */
export function isOrEarlier(release: string, releases: Release[]): boolean {
  return releases.some(({ version, orEarlier }) => version === release && orEarlier);
}

export function availabilityIn(
  { since, removed }: Pick<SymbolFacts, "since" | "removed">,
  release: string,
): "too-new" | "available" | "removed" {
  if (compareReleases(release, since) < 0) return "too-new";
  return removed && compareReleases(release, removed) >= 0 ? "removed" : "available";
}

/** The period that holds `release`, or the last one if none is given. There is none before the name exists. */
export function loadingIn(loading: LoadingPeriod[], release?: string): LoadingPeriod | undefined {
  return loading.findLast(({ from }) => release === undefined || compareReleases(from, release) <= 0);
}

/** The form to evaluate before using a name in `release`, such as `(require 'subr-x)`, if it needs one. */
export function requireFormIn(loading: LoadingPeriod[], release?: string): string | undefined {
  const period = loadingIn(loading, release);
  return period && requireFormOf(period);
}

/** The defining file upstream, at the last release that has the name. */
export function sourceAddress(
  { source, removed }: Pick<SymbolFacts, "source" | "removed">,
  releases: Release[],
): string {
  const release = releases.findLast(({ version }) => !removed || compareReleases(version, removed) < 0);
  return `https://github.com/emacs-mirror/emacs/blob/${release?.commit ?? "master"}/${source}`;
}
