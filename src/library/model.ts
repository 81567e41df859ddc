/** The library: the public functions, variables and faces of Emacs or of a package, file by file. */

import type { DefinitionKind, RecordType } from "../lisp/definers/defined-name.ts";
import type { Method } from "../lisp/methods.ts";
import type { SymbolNamespace } from "../lisp/namespace.ts";
import type { Loading } from "./loading.ts";

/** The library's folder on the site. */
export const LIBRARY_FOLDER = "library";

/** A definition without its docstring. Links, search and `symbols.json` need no more. */
export interface LibrarySymbol {
  name: string;
  kind: DefinitionKind;
  namespace: SymbolNamespace;
  /** What `C-h f` shows after the name, in lower case: "string &optional trim-left". Empty for a variable. */
  arguments: string;
  /** The first sentence of its docstring as plain text, or "". */
  summary: string;
  /** Its file's `page`, and its anchor there. */
  page: string;
  id: string;
  /** Its line in its file. An installed Emacs has none for C. */
  line: number | undefined;
  loading: Loading;
  aliasOf: string | undefined;
  /** `since` is as the source writes it. `use` is a replacement's name, and `advice` is text in docstring markup. */
  obsolete: { since?: string | undefined; use?: string | undefined; advice?: string | undefined } | undefined;
  /** How many other files use the name. */
  usedBy: number;
  /** The anchor of the class or structure that is shown with it. For a class's constructor, that is its own. */
  typeId?: string | undefined;
}

export interface LibraryMethod extends Method {
  /** The `path` of the file that has it, which may have no page. */
  path: string;
  line: number;
}

export interface LibraryDefinition extends LibrarySymbol {
  /** With its markup, and without its usage line. Empty if it has none. */
  docstring: string;
  /** The public names that are aliases of it. */
  aliases: string[];
  /** A variable's initial value as the source writes it, if that is a short literal. */
  defaultValue: string | undefined;
  /** Whether a variable becomes buffer-local when it is set. */
  isBufferLocal: boolean;
  /** The class or structure whose first public function it is. */
  recordType: RecordType | undefined;
  /** A generic function's, from all the files, with those of its own file first. */
  methods: LibraryMethod[];
}

export interface LibraryFile {
  /** From the source's root, without `.gz`: `lisp/emacs-lisp/subr-x.el`, `src/fns.c`. */
  path: string;
  /** `subr-x`, `semantic/sb`, `fns.c`. */
  name: string;
  /** From the library's folder: `subr-x.html`. */
  page: string;
  /** The pattern of the addresses of its lines, where its source is on the web. */
  sourceUrl?: string | undefined;
  /** What its first line says of it, or "". */
  summary: string;
  /** Its `Keywords` header. */
  keywords: string[];
  /** How the file as a whole is loaded. It is never `autoloaded`. */
  loading: Loading;
  /** The heading under which `library/index.html` lists it. */
  subject: string;
  /** Whether it is in the part that Lisp programmers use, and not part of an application such as Gnus. */
  isForProgrammers: boolean;
  /** Its methods for generic functions that the library does not define. */
  foreignMethods: LibraryMethod[];
  /** Without its semicolons. */
  commentary: string;
  /** Its copyright lines, and the paragraphs that state its licence, without comment marks. */
  notice: { copyright: string[]; licence: string[] };
  /** Its `Obsolete-since` header. */
  obsoleteSince: string | undefined;
  /** The public ones, in the order of the source. */
  definitions: LibraryDefinition[];
}

export interface Library {
  /** Set for a package, with its name. Otherwise this is Emacs's library. */
  packageName: string | undefined;
  /** The release of Emacs, or the package's version if it states one. */
  release: string | undefined;
  /** By subject, in the order of `library/index.html`. */
  files: LibraryFile[];
  /** What the source binds in each keymap: the first key of each command, as `key-description` writes it. */
  keymaps: Map<string, Map<string, string>>;
}

/** "Emacs 30.2", "dash 2.19.1". */
export function titleOfLibrary({ packageName = "Emacs", release }: Library): string {
  return release ? `${packageName} ${release}` : packageName;
}

/** The file that a package is named after. */
export function mainFileOf(library: Library): LibraryFile | undefined {
  return library.files.find(({ name }) => name === library.packageName) ?? library.files[0];
}
