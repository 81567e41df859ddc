import type { SourceLinks } from "./source-links.ts";

/** Files of one upstream commit. */
export interface Source {
  /** Its folder in a mirror and in the cache: `emacs-30.2`. */
  folder: string;
  /** Its name on the git host: `emacs-mirror/emacs`. */
  repository: string;
  commit: string;
  /** The files and folders that are needed, from the repository's root. */
  paths: string[];
  /** What the paths are, where a commit is downloaded in more than one part. */
  part?: string;
}

/** A fault in upstream's text that we know of, and that a build does not report. */
export interface KnownFault {
  /** One of `DIAGNOSTIC_CODES`. This folder may not import them, so a test checks it. */
  code: string;
  /** The file's name, without its folder. If it is absent, any file matches. */
  file?: string;
  /** The name of the missing node or manual. If it is absent, any name matches. */
  subject?: string;
}

/**
 * What a manual is to the site.
 * - `reference`: the newest edition of the Emacs Lisp reference.
 * - `older-edition`: an earlier edition of it.
 * - `companion`: another manual of the catalog.
 * - `guide`: Lispref's own short guide.
 * - `own`: a manual that its author builds with `--from`.
 */
export const ROLES = ["reference", "older-edition", "companion", "guide", "own"] as const;
export type Role = (typeof ROLES)[number];

export const isOlderEdition = ({ role }: { role: Role }) => role === "older-edition";

/** All that Lispref needs to know of one manual. */
export interface CatalogEntry {
  /** Its folder on the site: `elisp`, `28/elisp`. */
  id: string;
  role: Role;
  /** What references from other manuals call it. */
  infoName: string;
  /** A short name for lists; the manual's own title is used when this is absent. */
  label?: string;
  /** One line for the home page. */
  blurb?: string;
  /** What it documents, and which release of that: "Emacs", "30.2". */
  product?: string;
  release?: string;
  /** What to `require` for its names, where they are not Emacs's own. */
  feature?: string;
  /** Set on each edition of the reference: its major version. */
  edition?: number;
  /** Upstream's files, or a folder of this machine. */
  source: Source | { local: string };
  /** Where an author's files are on the web. */
  sourceLinks?: SourceLinks | undefined;
  /** The main file, from the source's root. */
  main: string;
  /** Like makeinfo's `-I`, from the source's root. */
  includeFolders?: string[];
  /** Where to look for `htmlxref.cnf`. */
  htmlxrefFolders?: string[];
  /** Like makeinfo's `-D`. */
  flags?: Record<string, string>;
  /** Included files that upstream's build makes, by name. */
  generated?: Record<string, string>;
  /** Reads `@ifinfo` blocks, which stood for `@ifnottex` before there was one. */
  ifinfo?: boolean;
  /** Nodes whose definitions are made up. */
  imaginaryNodes?: string[];
  /** Definitions that look like Lisp, and are not. */
  foreignDefinitions?: { node: string; kind: string; language: string }[];
  knownFaults?: KnownFault[];
}
