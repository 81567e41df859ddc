import { libraryName } from "../../library/loading.ts";
import { functionKey, nameInKey, namespaceInKey, type SymbolKey, variableKey } from "../../lisp/namespace.ts";
import { isLispSymbol, type ManualOutline } from "../../manual/outline.ts";
import type { ScannedFacts } from "../facts.ts";
import { availabilityIn, compareReleases } from "../release.ts";
import type { ClonedRelease } from "./find-releases.ts";
import { listSources, readRelease, type ScannedBlobs, statusesIn } from "./read-release.ts";
import { factsFrom } from "./timeline.ts";
import { type ScannedRelease, tracesBetween } from "./traces.ts";

interface Scan extends ScannedRelease {
  release: string;
  /** What the latest manuals at that release define. */
  names: Set<SymbolKey> | undefined;
  /** The names of the releases beside it that it may have too. */
  traced: Set<SymbolKey>;
}

interface ScanOptions {
  onRelease?: (version: string) => void;
  scanned?: ScannedBlobs;
}

/** A name with a tab or a line break could not be a row of a table. */
const isPublic = (key: SymbolKey) => !/--|[\t\n\r]/.test(nameInKey(key));

/** The files are read as Latin-1, and a name outside ASCII is in UTF-8. */
const decoded = (name: string) => Buffer.from(name, "latin1").toString();

/** The facts of every public name of `releases`, and of every other name that `manuals` define. */
export function scanReleases(
  releases: ClonedRelease[],
  manuals: { release: string; manual: ManualOutline }[],
  { onRelease, scanned = new Map() }: ScanOptions = {},
): ScannedFacts {
  const documented = documentedNames(manuals);
  const inManuals = new Set([...documented.values()].flatMap((keys) => [...keys]));
  const keys = new Set(inManuals);
  const scans: Scan[] = [];
  for (const release of releases) {
    const { version, clone } = release;
    onRelease?.(version);
    const entries = listSources(release);
    const tree = readRelease(clone, entries, scanned);
    const statuses = statusesIn(tree);
    for (const key of statuses.keys()) if (isPublic(key)) keys.add(key);
    const [, names] = [...documented].findLast(([edition]) => compareReleases(edition, version) <= 0) ?? [];
    const scan: Scan = { release: version, clone, entries, tree, statuses, names, traced: new Set() };
    const previous = scans.at(-1);
    if (previous) {
      const [inPrevious, inThis] = tracesBetween(previous, scan);
      previous.traced = previous.traced.union(new Set(inPrevious));
      scan.traced = new Set(inThis);
    }
    scans.push(scan);
  }

  const symbols: ScannedFacts["symbols"] = { function: new Map(), variable: new Map(), face: new Map() };
  for (const key of keys) {
    const observations = scans.map(({ release, statuses, names, traced }) => ({
      release,
      status: statuses.get(key),
      documented: names?.has(key) ?? false,
      isTraced: traced.has(key),
    }));
    const facts = factsFrom(observations, { isInManuals: inManuals.has(key) });
    if (facts) symbols[namespaceInKey(key)].set(decoded(nameInKey(key)), facts);
  }
  const trees = scans.map(({ release, entries }) => ({ release, paths: entries.map(({ path }) => path) }));
  return {
    releases: releases.map(({ clone: _clone, ...release }) => release),
    symbols,
    libraries: dateLibraries(trees),
  };
}

/** By release, oldest first. */
function documentedNames(manuals: { release: string; manual: ManualOutline }[]): Map<string, Set<SymbolKey>> {
  const oldestFirst = manuals.toSorted((a, b) => compareReleases(a.release, b.release));
  return new Map(
    [...Map.groupBy(oldestFirst, ({ release }) => release)].map(([release, shipped]) => [
      release,
      new Set(
        shipped
          .flatMap(({ manual }) => manual.definitions.filter(isLispSymbol))
          .map(({ name, namespace }) => (namespace === "function" ? functionKey : variableKey)(name)),
      ),
    ]),
  );
}

/**
 * The first release of each Lisp file, or of the file that moved to its path. Its names cannot tell, since a file may be
 * renamed or split. `releases` are oldest first.
 */
export function dateLibraries(releases: { release: string; paths: string[] }[]): Map<string, string> {
  const dates = new Map<string, string>();
  let previous: string[] = [];
  for (const { release, paths } of releases) {
    const current = new Set(paths.filter((path) => path.endsWith(".el")));
    const left = new Map(previous.filter((path) => !current.has(path)).map((path) => [libraryName(path), path]));
    for (const path of current) {
      if (!dates.has(path)) dates.set(path, dates.get(left.get(libraryName(path)) ?? "") ?? release);
    }
    previous = [...current];
  }
  return dates;
}

/**
 * A loop or a macro can make a name without a trace in the source. So each name that a running Emacs of `release` has,
 * although the scan has it removed by then, is marked as one that may remain. Returns those names.
 */
export function doubtRemovals({ symbols }: ScannedFacts, release: string, bound: Iterable<SymbolKey>): SymbolKey[] {
  return [...bound].filter((key) => {
    const facts = symbols[namespaceInKey(key)].get(nameInKey(key));
    if (!facts || facts.mayRemain || availabilityIn(facts, release) !== "removed") return false;
    facts.mayRemain = true;
    return true;
  });
}
