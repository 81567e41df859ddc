/** Reads one release: where it defines each name, and what it takes to load it. */

import { scanCFile } from "../../library/c-file.ts";
import { scanLispFile } from "../../library/lisp-file.ts";
import { aliasChain, type ChosenDefinition, chooseDefinitions } from "../../library/precedence.ts";
import type { Obsolescence, SourceFile, SourceTree } from "../../library/source-file.ts";
import { Declarations, type DeclarationTable } from "../../lisp/declarations.ts";
import type { SymbolKey } from "../../lisp/namespace.ts";
import type { ClonedRelease } from "./find-releases.ts";
import { listFiles, readFiles, type TreeEntry } from "./git.ts";

const SCANNED = /^lisp\/.*\.el$|^src\/[^/]+\.(c|cc|m)$/;
/** A copy of the generated autoloads, kept for bootstrapping and often stale. */
const BOOTSTRAP_AUTOLOADS = "lisp/ldefs-boot.el";

interface ScannedBlob {
  file: SourceFile;
  /** Its defining macros and its structures, which other files may use. */
  declared: DeclarationTable;
  /** Those that it uses, and does not declare. */
  missing: string[];
}

/** Files by the id of their blob, so that a file is scanned once however many releases share it. */
export type ScannedBlobs = Map<string, ScannedBlob>;

export function listSources({ clone, commit }: ClonedRelease): TreeEntry[] {
  return (
    listFiles(clone, commit, ["lisp", "src", "leim"])
      // The input methods had a folder of their own before 24.4.
      .map(({ path, blob }) => ({ path: path.replace(/^leim\//, "lisp/leim/"), blob }))
      .filter(({ path }) => SCANNED.test(path) && path !== BOOTSTRAP_AUTOLOADS)
  );
}

function scanBlob(path: string, text: string, shared?: DeclarationTable): ScannedBlob {
  const declarations = new Declarations(shared);
  const file = path.endsWith(".el") ? scanLispFile(text, declarations) : scanCFile(text);
  const missing = [...declarations.sought].filter((key) => !declarations.own.has(key));
  // In V8 a substring keeps the whole file's text in memory. Cloning copies the strings, and frees the text.
  return structuredClone({ file, declared: declarations.own, missing });
}

export function readRelease(clone: string, entries: TreeEntry[], scanned: ScannedBlobs): SourceTree {
  const scan = (idOf: (entry: TreeEntry) => string, shared?: DeclarationTable) => {
    const unseen = entries.filter((entry) => !scanned.has(idOf(entry)));
    for (const [entry, text] of readFiles(clone, unseen)) scanned.set(idOf(entry), scanBlob(entry.path, text, shared));
    return (entry: TreeEntry) => scanned.get(idOf(entry)) as ScannedBlob;
  };
  const alone = scan(({ blob }) => blob);

  // As in the library, a file that uses another's macros is read again with them. Its id then includes the other's.
  const shared: DeclarationTable = new Map();
  const declarers = new Map<string, string>();
  for (const entry of entries.toReversed()) {
    for (const [key, declaration] of alone(entry).declared) {
      shared.set(key, declaration);
      declarers.set(key, entry.blob);
    }
  }
  const together = scan(
    (entry) => [entry.blob, ...alone(entry).missing.flatMap((key) => declarers.get(key) ?? [])].join(),
    shared,
  );
  return new Map(entries.map((entry) => [entry.path, together(entry).file]));
}

/** What one release has for a name. */
export interface SymbolStatus extends Pick<ChosenDefinition<unknown>, "loading" | "visibility"> {
  source: string;
  obsolete?: Pick<Obsolescence, "since" | "use">;
  /** The parameters that a function really accepts. An alias has its target's. */
  lambdaList?: string | undefined;
}

export function statusesIn(tree: SourceTree): Map<SymbolKey, SymbolStatus> {
  const files = [...tree.values()];
  const obsolescences = new Map(
    files.flatMap((file) => file.obsolescences).map(({ key, since, use }) => [key, { since, use }]),
  );
  const choices = chooseDefinitions(tree);
  const statuses = new Map<SymbolKey, SymbolStatus>();
  for (const [key, { path, loading, visibility }] of choices) {
    const obsoleteSince = tree.get(path)?.obsoleteSince;
    const obsolete = obsolescences.get(key) ?? (obsoleteSince ? { since: obsoleteSince } : undefined);
    const lambdaList = aliasChain(key, (each) => choices.get(each)?.definition.aliasOf)
      .map((each) => choices.get(each)?.definition)
      .map((definition) => definition?.lambdaList ?? (definition?.aliasOf ? undefined : definition?.arguments))
      .find((each) => each !== undefined);
    statuses.set(key, { source: path, loading, visibility, obsolete, lambdaList });
  }
  return statuses;
}
