import path from "node:path";
import type { CatalogEntry } from "../sources/entry.ts";
import type { Report } from "../texinfo/diagnostics.ts";
import type { FileAccess } from "../texinfo/files.ts";
import { parseFile } from "../texinfo/parse.ts";
import { buildManual } from "./build.ts";
import { readHtmlxref } from "./htmlxref.ts";
import type { Manual } from "./model.ts";

/** Reads a catalog entry's manual from the folder `root`. */
export function loadManual(
  entry: CatalogEntry,
  root: string,
  report: Report,
  onLookup?: FileAccess["onLookup"],
): Manual {
  const generated = new Map(Object.entries(entry.generated ?? {}));
  const document = parseFile(path.resolve(root, entry.main), {
    includeFolders: fileAccess(entry, root).folders.slice(1),
    root,
    onLookup,
    flags: entry.flags,
    ifinfo: entry.ifinfo,
    // The pages of Emacs's manuals hold just what texi2any's do.
    texMath: entry.role === "own",
    generated: (name) => generated.get(name),
    report,
  });
  const htmlxref = readHtmlxref(entry.htmlxrefFolders ?? [], report, onLookup);
  return Object.assign(buildManual(document, { ...entry, report }), { htmlxref });
}

export function fileAccess(entry: CatalogEntry, root: string): FileAccess {
  const folders = [path.dirname(entry.main), ...(entry.includeFolders ?? [])];
  return { folders: folders.map((folder) => path.resolve(root, folder)), root };
}
