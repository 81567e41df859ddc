/** What the scan learns from one file of Emacs's `lisp/` or `src/`. */

import type { NameDescription } from "../lisp/definers/defined-name.ts";
import type { Method } from "../lisp/methods.ts";
import type { SymbolKey } from "../lisp/namespace.ts";

export interface SourceDefinition extends Pick<NameDescription, "arguments" | "lambdaList" | "aliasOf" | "isImplied"> {
  key: SymbolKey;
  /**
   * - `definition`: a defining form.
   * - `fallback`: one that runs only where the name is missing, or in another Emacs.
   * - `secondary`: one that extends a name, which another file may define: a method, a `setq`.
   * - `use`: a hook that is run, or a hook or history list that C names.
   */
  strength: "definition" | "fallback" | "secondary" | "use";
  /** Whether an autoload cookie covers it. */
  cookie?: boolean;
}

/** What a form such as `put` or `setq` changes about a name that it does not define. */
export interface Override
  extends Pick<NameDescription, "arguments" | "docstring" | "defaultValue" | "isBufferLocal" | "kind"> {
  key: SymbolKey;
}

export interface Obsolescence {
  key: SymbolKey;
  since?: string;
  use?: string;
  /** The version as the source writes it, where that is not `since`. It may be a package's. */
  when?: string;
  /** Its message, where that says more than `use`. */
  advice?: string;
}

export interface SourceFile<Definition = SourceDefinition> {
  definitions: Definition[];
  overrides: Override[];
  obsolescences: Obsolescence[];
  /** Functions named in `autoload` forms. */
  autoloads: { key: SymbolKey; cookie: boolean }[];
  provides: string[];
  /** What loading the file loads, with the symbols of the conditions around each. */
  loads: { library: string; conditions: string[] }[];
  /** The library that collects its cookies, where that is not `loaddefs`. */
  autoloadFile?: string;
  /** The first word of most names that it defines: `array` in array.el. A general library has none. */
  prefix?: string;
  /** Its `Obsolete-since` or `Deprecated-since` header. */
  obsoleteSince?: string;
}

/** The files of one release, by path: `lisp/subr.el`. */
export type SourceTree = Map<string, SourceFile>;

export type DescribedDefinition = SourceDefinition & NameDescription & { line?: number | undefined };

/** A file with all that the library shows of each definition. */
export interface DescribedFile extends SourceFile<DescribedDefinition> {
  methods: (Method & { line: number })[];
}

/** The release scan holds many thousands of files, and needs none of their text. */
export function withoutDescriptions({ methods, ...file }: DescribedFile): SourceFile {
  const definitions = file.definitions.map(({ key, strength, cookie, aliasOf, isImplied, ...description }) => ({
    ...{ key, strength, cookie, aliasOf, isImplied },
    arguments: description.arguments,
    lambdaList: description.lambdaList,
  }));
  const overrides = file.overrides.filter((override) => override.arguments !== undefined);
  return { ...file, definitions, overrides };
}

export function emptySourceFile(): DescribedFile {
  return { definitions: [], methods: [], overrides: [], obsolescences: [], autoloads: [], provides: [], loads: [] };
}

export function firstWord(name: string): string {
  const end = name.search(/[-/:]/);
  return (end < 0 ? name : name.slice(0, end)).toLowerCase();
}
