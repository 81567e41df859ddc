import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import { Failure } from "../failure.ts";
import { isFolder } from "../folder.ts";
import { emacsVersionIn } from "./emacs-tree.ts";
import type { SourceLinks } from "./source-links.ts";

/** Where the library's Lisp and C files are. */
export type LibrarySource =
  /** A source tree of Emacs, with `lisp/` and perhaps `src/`. `commit` is set where upstream has the same lines. */
  | { kind: "tree"; root: string; release: string | undefined; commit?: string | undefined }
  /** An installed Emacs, with `lisp/**\/*.el.gz` and `etc/DOC`. */
  | { kind: "installed"; root: string; release: string | undefined }
  /**
   * The `.el` files and package folders that `--from` names. `files` are those that were taken when the build began: git's
   * settings can change them while no source does.
   */
  | { kind: "package"; paths: string[]; files?: string[]; links?: SourceLinks | undefined };

const VERSION = /^(?:emacs-)?(\d\d\.\d+(?:\.\d+)?)$/;

const namesIn = (folder: string, pattern: RegExp) =>
  isFolder(folder) ? readdirSync(folder).filter((name) => pattern.test(name)) : [];
const hasFile = (folder: string, pattern: RegExp) => namesIn(folder, pattern).length > 0;

/** Whether `root` has Emacs's Lisp as source. An Emacs that was installed without it still has a few generated `.el` files. */
export function hasLispSource(root: string): boolean {
  const count = (pattern: RegExp) => namesIn(path.join(root, "lisp"), pattern).length;
  return count(/\.el(\.gz)?$/) > count(/\.elc$/) / 2;
}

function releaseIn(root: string): string | undefined {
  const news = path.join(root, "etc/NEWS");
  const inNews = () => /^\* .*Changes in Emacs (\d+\.\d+)/m.exec(readFileSync(news, "utf8"))?.[1];
  return emacsVersionIn(root) ?? VERSION.exec(path.basename(root))?.[1] ?? (existsSync(news) ? inNews() : undefined);
}

/** The folders such as `28.2` in `share/emacs`, newest first. */
function versionFoldersIn(folder: string): string[] {
  return namesIn(folder, VERSION)
    .sort((a, b) => b.localeCompare(a, "en", { numeric: true }))
    .map((name) => path.join(folder, name));
}

function sourceAt(root: string): LibrarySource {
  const isInstalled = !hasFile(path.join(root, "src"), /\.c$/) && existsSync(path.join(root, "etc/DOC"));
  return { kind: isInstalled ? "installed" : "tree", root, release: releaseIn(root) };
}

/** Checks the folder that `--library` names. It may also be the `lisp/` in it, or the `share/emacs/` above it. */
export function readLibraryFolder(folder: string): LibrarySource {
  const named = path.resolve(folder);
  const hint = "Name a source tree of Emacs, an installed one such as /usr/share/emacs/28.2, or “none”.";
  if (!existsSync(named)) throw new Failure(`--library: there is no folder ${folder}`, hint);
  const candidates = [
    named,
    ...versionFoldersIn(named),
    ...(path.basename(named) === "lisp" ? [path.dirname(named)] : []),
  ];
  const root = candidates.find(hasLispSource);
  if (root) return sourceAt(root);
  if (candidates.some((candidate) => hasFile(path.join(candidate, "lisp"), /\.elc$/))) {
    throw new Failure(`--library: ${folder} has only compiled Lisp`, "On Debian, install the package emacs-el.");
  }
  throw new Failure(`--library: ${folder} has no lisp/ with .el files`, hint);
}

/** The Lisp of the `emacs` on the search path, if its source is installed. That Emacs is not run. */
export function findInstalledEmacs(searchPath = ""): LibrarySource | undefined {
  const programs = searchPath
    .split(path.delimiter)
    .filter(Boolean)
    .flatMap((folder) => ["emacs", "emacs.exe"].map((name) => path.join(folder, name)))
    .filter((program) => existsSync(program));
  const root = programs
    .map((program) => path.resolve(realpathSync(program), "../.."))
    // The second is for Emacs.app, and the third for an Emacs that runs where it was built.
    .flatMap((prefix) => [
      ...versionFoldersIn(path.join(prefix, "share/emacs")),
      path.join(prefix, "Resources"),
      prefix,
    ])
    .find(hasLispSource);
  return root === undefined ? undefined : sourceAt(root);
}

/** Whether `--from` means Lisp by this, and not a Texinfo file. */
export function isPackagePath(name: string): boolean {
  return /\.el(\.gz)?$/.test(name) || isFolder(name);
}
