/** The scan's facts as they apply to one site's library, which may be older or newer than the last scanned release. */

import type { Library, LibraryFile, LibrarySymbol } from "../library/model.ts";
import { type ArityPeriod, arityOf } from "./arity.ts";
import type { ReleaseFacts } from "./facts.ts";
import { type DatedParameter, dateParameters } from "./parameter-dates.ts";
import { parseParameters } from "./parameters.ts";
import { availabilityIn, compareReleases, type LoadingPeriod } from "./release.ts";

export interface LibraryFacts {
  /** Absent where the scan cannot date the name. */
  since: string | undefined;
  loading: LoadingPeriod[];
  arities: ArityPeriod[];
}

/** Emacs's build makes these files, so the scan never sees their names. In a built tree they are not new. */
const GENERATED =
  /^lisp\/(leim\/|cedet\/.*[-/](wy|by)\.el$|international\/(uni-|charprop|charscript|emoji-(zwj|labels)|idna-mapping|cp51932|eucjp-ms)|language\/pinyin|(cus-load|finder-inf|subdirs)\.el$)|loaddefs\.el$/;

export function upTo<Period extends { from: string }>(periods: Period[], release: string): Period[] {
  return periods.filter(({ from }) => compareReleases(from, release) <= 0);
}

/** Adds what a signature of a newer release accepts beyond the last of `periods`. It may hide some parameters, so none is dropped. */
function withNewerArity(periods: ArityPeriod[], written: string, from: string): ArityPeriod[] {
  const last = periods.at(-1);
  if (!last) return periods;
  const arity = arityOf(parseParameters(written));
  const positional = Math.max(arity.positional, last.positional);
  return [...periods, { ...arity, positional, hasRest: arity.hasRest || last.hasRest, from }];
}

/** None for a function whose arity has never changed. */
export function libraryParametersOf(symbol: LibrarySymbol, { arities }: LibraryFacts): DatedParameter[] {
  return arities.length > 1 ? dateParameters(parseParameters(symbol.arguments), arities) : [];
}

export interface LibraryEntry {
  symbol: LibrarySymbol;
  file: LibraryFile;
}

export class LibraryHistory {
  readonly outline: Library;
  /** A package has none: its names are not Emacs's. */
  readonly #scanned: ReleaseFacts | undefined;
  /** By namespace and name. */
  readonly #entries = new Map<string, Map<string, LibraryEntry>>();

  constructor(outline: Library, scanned: ReleaseFacts | undefined) {
    this.outline = outline;
    this.#scanned = outline.packageName === undefined ? scanned : undefined;
  }

  find(name: string, namespace: string): LibraryEntry | undefined {
    return (this.#entries.get(namespace) ?? this.#index(namespace)).get(name);
  }

  #index(namespace: string): Map<string, LibraryEntry> {
    const entries = new Map<string, LibraryEntry>();
    for (const file of this.outline.files) {
      for (const symbol of file.definitions) {
        // Of two definitions, links lead to the first.
        if (symbol.namespace === namespace && !entries.has(symbol.name)) entries.set(symbol.name, { symbol, file });
      }
    }
    this.#entries.set(namespace, entries);
    return entries;
  }

  /** The library's release, if it is later than every scanned one. */
  get unscannedRelease(): string | undefined {
    const { release } = this.outline;
    const last = this.#scanned?.releases.at(-1);
    return release && last && compareReleases(release, last.version) > 0 ? release : undefined;
  }

  /** They hold up to the library's release, and tell of nothing later. */
  factsOf(symbol: LibrarySymbol): LibraryFacts | undefined {
    const release = this.outline.release ?? this.#scanned?.releases.at(-1)?.version;
    if (!this.#scanned || !release) return undefined;
    const { name, namespace } = symbol;
    const facts = this.#scanned.tableOf(namespace).get(name);
    const isKnown = facts && availabilityIn(facts, release) === "available";
    const since = facts?.mayBeOlder ? undefined : facts?.since;
    if (!this.unscannedRelease) {
      return isKnown
        ? { since, loading: upTo(facts.loading, release), arities: upTo(facts.arities, release) }
        : undefined;
    }
    const loading = { from: release, ...symbol.loading };
    if (isKnown) {
      const arities = withNewerArity(facts.arities, symbol.arguments, release);
      return { since, loading: [...facts.loading, loading], arities };
    }
    const isGenerated = GENERATED.test(this.find(name, namespace)?.file.path ?? "");
    return isGenerated || facts?.mayRemain ? undefined : { since: release, loading: [loading], arities: [] };
  }
}
