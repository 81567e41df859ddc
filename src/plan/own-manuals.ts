/** Catalog entries for manuals that the user names by their files. */

import path from "node:path";
import unidecode from "unidecode";
import { Failure } from "../failure.ts";
import { htmlxrefFolders } from "../manual/htmlxref.ts";
import { emacsIncludes } from "../sources/catalog.ts";
import { emacsVersionIn } from "../sources/emacs-tree.ts";
import type { CatalogEntry } from "../sources/entry.ts";
import { infoNameOf } from "../texinfo/commands/structure.ts";
import { refuseOtherFormat } from "../texinfo/other-formats.ts";
import { parseFile } from "../texinfo/parse.ts";

export interface OwnManualOptions {
  includeFolders: string[];
  flags: Record<string, string>;
}

/** The site's own folders, and whatever could be one of its files. */
const RESERVED =
  /^(assets|pagefind|search|offline|offline-data|index|404)$|\.(html|js|json|png|svg|txt|webmanifest|xml)$/i;
const LONGEST_FOLDER = 100;

/** The Info name comes from the manual, so it is made safe as a folder of any disk and host. */
function folderOf(infoName: string): string {
  const safe = unidecode(infoName)
    .replace(/[^\w.+-]+/g, "-")
    .slice(0, LONGEST_FOLDER)
    .replace(/^[^a-z0-9]+|[.-]+$/gi, "");
  return RESERVED.test(safe) ? `${safe}-manual` : safe || "manual";
}

/** A manual's source tree is its own folder, unless it is in the `doc/` of an Emacs checkout. */
function sourceTreeOf(file: string) {
  const top = path.resolve(file, "../../..");
  const release = path.basename(path.resolve(file, "../..")) === "doc" ? emacsVersionIn(top) : undefined;
  return release
    ? { root: top, ...emacsIncludes(release) }
    : { root: path.dirname(file), includeFolders: [], generated: {} };
}

export function ownManual(name: string, { includeFolders, flags }: OwnManualOptions): CatalogEntry {
  const main = path.resolve(name);
  refuseOtherFormat(main);
  const { root, generated, ...tree } = sourceTreeOf(main);
  const folders = [
    ...includeFolders.map((folder) => path.resolve(folder)),
    ...tree.includeFolders.map((folder) => path.join(root, folder)),
  ];
  // Only parsing tells the Info name, which may come from a value or an included file. Faults are reported later.
  const declared = parseFile(main, { includeFolders: folders, root, flags, report() {} }).infoName;
  const infoName = declared || infoNameOf(path.basename(main));
  const id = folderOf(infoName);
  const lookups = { includeFolders: folders, htmlxrefFolders: htmlxrefFolders(main) };
  return { id, role: "own", infoName, source: { local: root }, main, ...lookups, flags, generated };
}

export function ownManuals(files: string[], options: OwnManualOptions): CatalogEntry[] {
  const entries = [...new Set(files.map((file) => path.resolve(file)))].map((file) => ownManual(file, options));
  for (const [first, second] of Map.groupBy(entries, ({ id }) => id.toLowerCase()).values()) {
    if (first && second) {
      throw new Failure(
        `${first.main} and ${second.main} would both be at ${first.id}/`,
        "Give one of them another @setfilename.",
      );
    }
  }
  return entries;
}
