/** What happened to a name in Emacs itself, whatever the manual said at the time. */

import type { SymbolNamespace } from "../lisp/namespace.ts";
import { type Arity, type ArityPeriod, writeArity } from "./arity.ts";
import type { BehaviourChange } from "./behaviour.ts";
import { type ReleaseFacts, SCANNED_NAMESPACES } from "./facts.ts";
import type { LibraryHistory } from "./library-history.ts";
import { compareReleases, type SymbolFacts } from "./release.ts";

export interface ScannedName {
  name: string;
  namespace: SymbolNamespace;
}

export type EmacsChange = ScannedName & {
  release: string;
  /** The file that defines the name, in the last release that has it. */
  source: string;
} & (
    | { kind: "added" | "removed" }
    | { kind: "behaviour"; behaviour: BehaviourChange }
    | { kind: "arguments"; before: Arity; after: ArityPeriod }
    | { kind: "obsolete"; use: string | undefined }
  );

export type ChangeKind = EmacsChange["kind"];

/** In the order in which pages list them. */
export const CHANGE_KINDS: ChangeKind[] = ["added", "behaviour", "arguments", "obsolete", "removed"];

/** The first change of each name. A name's behaviour may change twice in one release. */
export function oncePerName<Change extends ScannedName>(changes: Change[]): Change[] {
  return [...Map.groupBy(changes, ({ name, namespace }) => `${namespace} ${name}`).values()].flatMap(
    ([first]) => first ?? [],
  );
}

/** The release that removed a name. There is none while Emacs has a function, a variable or a face so named. */
export function removalOf(name: string, facts: SymbolFacts, scanned: ReleaseFacts): string | undefined {
  const isGone = (each: SymbolFacts | undefined) => !each || (each.removed !== undefined && !each.mayRemain);
  const isWhollyGone =
    isGone(facts) && SCANNED_NAMESPACES.every((namespace) => isGone(scanned.tableOf(namespace).get(name)));
  return isWhollyGone ? facts.removed : undefined;
}

function changesCalls(before: Arity, after: ArityPeriod): boolean {
  // A function with a plain `&rest` may have taken it apart by itself, so that naming the parts changes no call.
  if (before.hasRest) return after.required < before.required;
  // A keyword that left the list of one with `&allow-other-keys` is still accepted.
  const counts = (arity: Arity) => writeArity({ ...arity, keywords: [] });
  return after.changes !== undefined || counts(before) !== counts(after);
}

/** An obsolete function that takes anything has been made to do nothing. */
const isStub = ({ from, hasRest, positional }: ArityPeriod, { obsolete }: SymbolFacts) =>
  obsolete?.since === from && hasRest && positional === 0;

export function changesTo({ name, namespace }: ScannedName, facts: SymbolFacts, scanned: ReleaseFacts): EmacsChange[] {
  const { since, mayBeOlder, arities, obsolete, source } = facts;
  const changes: EmacsChange[] = mayBeOlder ? [] : [{ name, namespace, source, kind: "added", release: since }];
  for (const behaviour of scanned.behaviourOf(name, namespace)) {
    changes.push({ name, namespace, source, kind: "behaviour", release: behaviour.release, behaviour });
  }
  for (const [index, after] of arities.entries()) {
    const before = arities[index - 1];
    if (before && changesCalls(before, after) && !isStub(after, facts)) {
      changes.push({ name, namespace, source, kind: "arguments", release: after.from, before, after });
    }
  }
  if (obsolete) changes.push({ name, namespace, source, kind: "obsolete", release: obsolete.since, use: obsolete.use });
  const removed = removalOf(name, facts, scanned);
  if (removed) changes.push({ name, namespace, source, kind: "removed", release: removed });
  return changes;
}

/** What a library that is newer than the scan shows by itself. It cannot show what it lost. */
function* unscannedChanges(library: LibraryHistory, lastScanned: string): Generator<EmacsChange> {
  const release = library.unscannedRelease;
  for (const { path: source, definitions } of release ? library.outline.files : []) {
    for (const symbol of definitions) {
      const { name, namespace, obsolete } = symbol;
      const since = library.factsOf(symbol)?.since;
      if (since && since === release) yield { name, namespace, source, kind: "added", release: since };
      if (/^\d\d\.\d$/.test(obsolete?.since ?? "") && compareReleases(obsolete?.since ?? "", lastScanned) > 0) {
        yield { name, namespace, source, kind: "obsolete", release: release as string, use: obsolete?.use };
      }
    }
  }
}

/** Every change to every name. */
export function* allChanges(scanned: ReleaseFacts, library: LibraryHistory | undefined): Generator<EmacsChange> {
  for (const namespace of SCANNED_NAMESPACES) {
    for (const [name, facts] of scanned.tableOf(namespace)) yield* changesTo({ name, namespace }, facts, scanned);
  }
  if (library) yield* unscannedChanges(library, scanned.releases.at(-1)?.version ?? "0");
}
