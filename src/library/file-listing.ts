/** Which files a source of Emacs has. */

import { type Dirent, readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { isFolder } from "../folder.ts";
import type { Report } from "../texinfo/diagnostics.ts";

export interface SourceAccess {
  report: Report;
  /** Is told of every file that is read and every folder that is listed. `bytes` saves it reading the file again. */
  onLookup: (file: string, bytes?: Uint8Array) => void;
}

export interface ListedFile {
  /** From the source's root, without `.gz`. */
  path: string;
  /** Where it is on the disk. */
  file: string;
}

export const LISP = /\.el(\.gz)?$/;
const C = /\.(c|cc|m)$/;
/** What Emacs's build writes: autoloads, Unicode's tables, parsers and lists of files. */
const GENERATED =
  /(loaddefs|-[bw]y|-wy-boot)\.el$|\/(ldefs-boot|cus-load|finder-inf|subdirs|leim-list|esh-groups|site-\w+)\.el$|\/international\/(uni-[\w-]+|charprop|charscript|emoji-(zwj|labels)|idna-mapping|cp51932|eucjp-ms)\.el$|\/ja-dic\//;

export function reportUnreadable(file: string, message: string, { report }: SourceAccess): void {
  report({ code: "unreadable-file", severity: "error", message, at: { file, line: 1 } });
}

export const causeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? (error as Error).message;

/**
 * What `folder` holds, without hidden files, and without a `.gz` that has its plain form beside it. The order is fixed,
 * with links last, so that a folder is listed under its own name.
 */
export function entriesOf(folder: string, access: SourceAccess): Dirent[] {
  access.onLookup(folder);
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    const names = new Set(entries.map(({ name }) => name));
    return entries
      .filter(({ name }) => !/^[.#]/.test(name) && !(name.endsWith(".gz") && names.has(name.slice(0, -3))))
      .sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()) || (a.name < b.name ? -1 : 1));
  } catch (error) {
    reportUnreadable(folder, `this folder cannot be listed (${causeOf(error)})`, access);
    return [];
  }
}

/** The files of `lisp/` and `src/`, without the generated ones. */
export function listEmacsFiles(root: string, access: SourceAccess): ListedFile[] {
  // Real paths, so that a link that leads back lists nothing twice.
  const visited = new Set<string>();
  const filesIn = (folder: string, wanted: RegExp): ListedFile[] => {
    if (visited.size === visited.add(realpathSync(path.join(root, folder))).size) return [];
    return entriesOf(path.join(root, folder), access).flatMap((entry) => {
      const name = `${folder}/${entry.name}`;
      const file = path.join(root, name);
      if (!entry.isFile() && isFolder(file)) return wanted === LISP ? filesIn(name, wanted) : [];
      return wanted.test(name) ? [{ path: name.replace(/\.gz$/, ""), file }] : [];
    });
  };
  const lisp = filesIn("lisp", LISP).filter((listed) => !GENERATED.test(listed.path));
  access.onLookup(path.join(root, "src"));
  return [...(isFolder(path.join(root, "src")) ? filesIn("src", C) : []), ...lisp];
}
