/** Reads and writes content/releases: what the scan found in Emacs's sources, and the changes in behaviour. */

import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { Failure } from "../failure.ts";
import type { SymbolNamespace } from "../lisp/namespace.ts";
import type { Namespace } from "../manual/outline.ts";
import { PROJECT_ROOT } from "../project.ts";
import { type BehaviourChange, readBehaviourTable } from "./behaviour.ts";
import { FactTable, RESTORE_HINT, writeFactTable } from "./fact-table.ts";
import type { Release, SymbolFacts } from "./release.ts";

export const SCANNED_NAMESPACES = ["function", "variable", "face"] as const;

export interface ScannedFacts {
  /** Oldest first. */
  releases: Release[];
  symbols: Record<SymbolNamespace, Map<string, SymbolFacts>>;
  /** The first release of each Lisp file, by its path. */
  libraries: Map<string, string>;
}

/** Only for what ships with Emacs: a package's `-map` or `take` is not Emacs's. */
export interface ReleaseFacts {
  /** Oldest first. */
  releases: Release[];
  /** A table is read when it is first needed. */
  tableOf(namespace: SymbolNamespace): FactTable;
  /** The facts of a name that a manual defines, if the scan can date it. */
  factsFor(name: string, namespace: Namespace): SymbolFacts | undefined;
  /** Oldest first. */
  behaviourOf(name: string, namespace: string): BehaviourChange[];
}

export const FACTS_FOLDER = join(PROJECT_ROOT, "content/releases");

const RELEASES_FORMAT = 1;
const RELEASES_FILE = "releases.json";
const LIBRARIES_FILE = "libraries.json";
const BEHAVIOUR_FILE = "behaviour.tsv";
const TABLE_FILES = { function: "functions.tsv", variable: "variables.tsv", face: "faces.tsv" };

const release = z.object({
  version: z.string().regex(/^\d+\.\d+$/),
  date: z.iso.date(),
  commit: z.string().regex(/^[0-9a-f]{40,64}$/),
  orEarlier: z.boolean().optional(),
});
const releasesFile = z.object({ format: z.literal(RELEASES_FORMAT), releases: z.array(release).min(1) });
const librariesFile = z.object({ format: z.literal(1), since: z.record(z.string(), release.shape.version) });

/** @param folder the project's content/releases */
export function loadFacts(folder: string): ReleaseFacts {
  const tables: Partial<Record<SymbolNamespace, FactTable>> = {};
  const tableOf = (namespace: SymbolNamespace) => {
    tables[namespace] ??= readTable(join(folder, TABLE_FILES[namespace]));
    return tables[namespace];
  };
  const factsFor = (name: string, namespace: Namespace) => {
    if (namespace === "other") return undefined;
    // Manuals now and then write `@defun` for a variable.
    const other = namespace === "function" ? "variable" : "function";
    const facts = tableOf(namespace).get(name) ?? tableOf(other).get(name);
    return facts?.mayBeOlder ? undefined : facts;
  };
  let behaviour: Map<string, BehaviourChange[]> | undefined;
  const behaviourOf = (name: string, namespace: string) => {
    behaviour ??= Map.groupBy(loadBehaviour(folder), (change) => change.name);
    return behaviour.get(name)?.filter((change) => change.namespace === namespace) ?? [];
  };
  return { releases: loadReleases(folder), tableOf, factsFor, behaviourOf };
}

const readTable = (file: string) => new FactTable(file, readChecked(file, String));

let committed: ReleaseFacts | undefined;

/** The facts that come with Lispref. */
export function projectFacts(): ReleaseFacts {
  committed ??= loadFacts(FACTS_FOLDER);
  return committed;
}

export function loadBehaviour(folder: string): BehaviourChange[] {
  return readChecked(
    join(folder, BEHAVIOUR_FILE),
    readBehaviourTable,
    "Correct the table: docs/history.md has its format.",
  );
}

/** The first release of each Lisp file, by its path. */
export function loadLibraryDates(folder: string): Map<string, string> {
  const { since } = readChecked(join(folder, LIBRARIES_FILE), (text) => librariesFile.parse(JSON.parse(text)));
  return new Map(Object.entries(since));
}

export function loadReleases(folder: string): Release[] {
  return readChecked(join(folder, RELEASES_FILE), (text) => releasesFile.parse(JSON.parse(text))).releases;
}

function readChecked<Value>(file: string, parse: (text: string) => Value, hint = RESTORE_HINT): Value {
  try {
    return parse(readFileSync(file, "utf8"));
  } catch (cause) {
    const reason = cause instanceof z.ZodError ? z.prettifyError(cause) : (cause as Error).message;
    throw new Failure(`Cannot read ${file}: ${reason}`, hint, { cause });
  }
}

export function saveFacts(folder: string, { releases, symbols, libraries }: ScannedFacts): void {
  mkdirSync(folder, { recursive: true });
  const save = (name: string, text: string) => {
    const file = join(folder, name);
    writeFileSync(`${file}.new`, text);
    renameSync(`${file}.new`, file);
  };
  const lines = releases.map(({ version, date, commit, orEarlier }) =>
    JSON.stringify({ version, date, commit, orEarlier }),
  );
  save(RELEASES_FILE, `{"format":${RELEASES_FORMAT},"releases":[\n${lines.join(",\n")}\n]}\n`);
  const since = Object.fromEntries([...libraries].sort(([a], [b]) => (a < b ? -1 : 1)));
  save(LIBRARIES_FILE, `${JSON.stringify({ format: 1, since }, undefined, 1)}\n`);
  for (const namespace of SCANNED_NAMESPACES) {
    save(TABLE_FILES[namespace], writeFactTable(symbols[namespace]));
  }
}
