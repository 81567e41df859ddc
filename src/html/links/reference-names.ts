/** The names that the reference defines, for a site that links to it on gnu.org. `npm run names` writes the table. */

import { readFileSync } from "node:fs";
import path from "node:path";
import type { LispNamespace } from "../../lisp/namespace.ts";
import { externalAddress } from "../../manual/external.ts";
import { transliterated } from "../../manual/names.ts";
import type { ManualOutline } from "../../manual/outline.ts";
import { PROJECT_ROOT } from "../../project.ts";
import type { SymbolTarget } from "./target.ts";

export const REFERENCE_NAMES_FILE = path.join(PROJECT_ROOT, "content/releases/reference-names.json");

/** `id` is left out where it is the usual one. */
type StoredName = [namespace: LispNamespace, name: string, kind: string, parameters: string, node: string, id?: string];

const usualIdOf = (name: string) => `index-${transliterated(name)}`;

/** The file's text: one line for each name, so that a new release reads well as a diff. */
export function formatReferenceNames({ definitions }: ManualOutline): string {
  const rows = new Map<string, StoredName>();
  for (const { namespace, name, kind, arguments: parameters, node, id, imaginary, language } of definitions) {
    if (namespace === "other" || imaginary || language || rows.has(`${namespace} ${name}`)) continue;
    const row: StoredName = [namespace, name, kind, parameters, node.name];
    rows.set(`${namespace} ${name}`, id === usualIdOf(name) ? row : [namespace, name, kind, parameters, node.name, id]);
  }
  const lines = [...rows.keys()].sort().map((key) => JSON.stringify(rows.get(key)));
  return `{"format":1,"names":[\n${lines.join(",\n")}\n]}\n`;
}

export function loadReferenceNames(): [LispNamespace, SymbolTarget][] {
  const { names }: { names: StoredName[] } = JSON.parse(readFileSync(REFERENCE_NAMES_FILE, "utf8"));
  return names.map(([namespace, name, kind, parameters, node, id = usualIdOf(name)]) => {
    const page = externalAddress("elisp", node)?.replace(/#.*/, "") ?? "";
    return [namespace, { path: page, id, definition: { name, kind, arguments: parameters } }];
  });
}
