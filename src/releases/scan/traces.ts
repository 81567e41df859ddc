/**
 * Signs that a release has a name for which the scan sees no definition: a macro or a loop may make it.
 * Without these, a name would seem to come or go whenever its file changed the way of defining it.
 */

import { libraryName } from "../../library/loading.ts";
import type { SourceTree } from "../../library/source-file.ts";
import { type Datum, headOf, itemsOf, namesIn, nonNilNameOf, quotedNameOf } from "../../lisp/datum.ts";
import { namesDefinedBy } from "../../lisp/defining-forms.ts";
import { nameInKey, namespaceInKey, type SymbolKey, variableKey } from "../../lisp/namespace.ts";
import { readLisp } from "../../lisp/reader.ts";
import { readFiles, type TreeEntry } from "./git.ts";
import type { SymbolStatus } from "./read-release.ts";

export interface ScannedRelease {
  clone: string;
  entries: TreeEntry[];
  tree: SourceTree;
  statuses: Map<SymbolKey, SymbolStatus>;
}

interface Traces {
  /** Every symbol in the code. */
  names: Set<string>;
  /** What the known defining forms define, even inside a function, and the hooks that `add-hook` binds. */
  keys: Set<SymbolKey>;
  /** The leading operands of the defining forms that the scan does not know, by the start of each form. */
  stems: Map<string, string>;
}

const LOOKS_DEFINING = /(^|-)def(?!ault)/;
/** These make no function, variable or face of their own. */
const MAKES_NO_NAME =
  /^(defgroup|defvar|defadvice|define-(key|key-after|widget|error|button-type|category|charset|coding-system)|def-edebug-\w+|defsetf|gv-define-.*)$/;

function collectTraces(datum: Datum, traces: Traces): void {
  if (datum.type === "symbol") traces.names.add(datum.name);
  else if ("datum" in datum) collectTraces(datum.datum, traces);
  else if ("items" in datum) for (const item of datum.items) collectTraces(item, traces);
  const head = headOf(datum);
  const hook = head === "add-hook" && quotedNameOf(itemsOf(datum)[1]);
  if (hook) traces.keys.add(variableKey(hook));
  if (!head || !(LOOKS_DEFINING.test(head) || head === "fset")) return;
  const operands = itemsOf(datum).slice(1);
  const defined = namesDefinedBy(head, operands);
  for (const { key } of defined) traces.keys.add(key);
  if (defined.length > 0 || !operands[0] || MAKES_NO_NAME.test(head) || head === "fset") return;
  const second = nonNilNameOf(operands[1]);
  for (const stem of [...namesIn(operands[0]), ...(second ? [second] : [])]) traces.stems.set(`${head} ${stem}`, stem);
}

/** By library, since a file may move to another folder. */
function tracesIn({ clone, entries }: ScannedRelease, libraries: Set<string>): Map<string, Traces> {
  const found = new Map<string, Traces>();
  const files = entries.filter(({ path }) => path.endsWith(".el") && libraries.has(libraryName(path)));
  for (const [{ path }, text] of readFiles(clone, files)) {
    const traces = found.get(libraryName(path)) ?? { names: new Set(), keys: new Set(), stems: new Map() };
    for (const datum of readLisp(text).data) collectTraces(datum, traces);
    found.set(libraryName(path), traces);
  }
  return found;
}

/** The names that only `other` defines, by their library. */
function lackedBy(release: ScannedRelease, other: ScannedRelease): Map<string, SymbolKey[]> {
  const lacked = other.statuses.keys().filter((key) => !release.statuses.has(key) && !key.includes("--"));
  return Map.groupBy(lacked, (key) => libraryName(other.statuses.get(key)?.source ?? ""));
}

function isTraced(key: SymbolKey, { statuses }: ScannedRelease, own: Traces, other: Traces | undefined): boolean {
  const name = nameInKey(key);
  // A variable of the same name explains why the code has a function's, and the other way round.
  const hasNamesake = statuses.has(`function ${name}`) || statuses.has(`variable ${name}`);
  if (own.names.has(name) && (namespaceInKey(key) === "face" || !hasNamesake)) return true;
  const isFromUnknownForm = !other?.names.has(name) && !other?.keys.has(key);
  return own.stems.entries().some(([form, stem]) => {
    const [, ending] = `-${name}-`.split(`-${stem}-`);
    if (ending === undefined) return false;
    // A form that both releases have explains little, unless its macro has changed or the code has the rest of the name.
    return !other?.stems.has(form) || isFromUnknownForm || own.names.has(ending.slice(0, -1));
  });
}

/** For each of two neighbouring releases, the names that it shows signs of and that only the other one defines. */
export function tracesBetween(older: ScannedRelease, newer: ScannedRelease): [SymbolKey[], SymbolKey[]] {
  const [arrivals, departures] = [lackedBy(older, newer), lackedBy(newer, older)];
  const libraries = new Set([...arrivals.keys(), ...departures.keys()]);
  const [inOlder, inNewer] = [tracesIn(older, libraries), tracesIn(newer, libraries)];
  const traced = (release: ScannedRelease, lacked: typeof arrivals, own: typeof inOlder, other: typeof inOlder) => {
    const autoloaded = new Set(release.tree.values().flatMap(({ autoloads }) => autoloads.map(({ key }) => key)));
    const bound = new Set(own.values().flatMap(({ keys }) => keys));
    return [...lacked].flatMap(([library, keys]) => {
      const traces = own.get(library);
      return keys.filter(
        (key) =>
          autoloaded.has(key) || bound.has(key) || (traces && isTraced(key, release, traces, other.get(library))),
      );
    });
  };
  return [traced(older, arrivals, inOlder, inNewer), traced(newer, departures, inNewer, inOlder)];
}
