/** What a defining form says of each name that it defines. */

import { type Datum, nonNilNameOf, quotedNameOf } from "../datum.ts";
import { functionKey, type SymbolKey, variableKey } from "../namespace.ts";

export type DefinitionKind =
  "Function" | "Command" | "Macro" | "Special Form" | "Variable" | "User Option" | "Constant" | "Face";

export interface Slot {
  name: string;
  docstring: string;
  /** These two are Lisp, as the source writes it. A long one is "…". */
  defaultValue: string | undefined;
  type: string | undefined;
  initarg: string | undefined;
  accessors: string[];
  isReadOnly: boolean;
  /** Whether all the objects of a class share one value. */
  isShared: boolean;
  /** The ancestor from which a class has it. */
  inheritedFrom?: string;
}

export interface RecordType {
  kind: "Class" | "Structure";
  name: string;
  docstring: string;
  parents: string[];
  /** A structure's include those of its parent. */
  slots: Slot[];
}

export interface NameDescription {
  /** A form that only sets a name gives it no kind. */
  kind?: DefinitionKind | undefined;
  /** As `C-h f` shows them, in lower case. */
  arguments?: string | undefined;
  /** The parameters that it really accepts, where a usage line or an advertised convention may show others. */
  lambdaList?: string | undefined;
  /** Without its usage line. Where Emacs's macro would write one, the words are Lispref's. */
  docstring?: string | undefined;
  aliasOf?: string | undefined;
  defaultValue?: string | undefined;
  isBufferLocal?: boolean | undefined;
  /** Set for a name that a form defines only if nothing else has, as a mode does its keymap. */
  isImplied?: boolean | undefined;
  /** Set for each function that a class or a structure defines. */
  recordType?: RecordType | undefined;
}

export interface DefinedName extends NameDescription {
  key: SymbolKey;
  /** Set where a cookie on the form does not make this name available. */
  ignoresCookie?: boolean;
  /** Set where the form extends a name, which another file may define. */
  secondary?: boolean;
  /** Set where the form makes the name only for the sake of old code. */
  obsolete?: { since: string; advice: string };
}

export type Definer = (operands: Datum[]) => DefinedName[];

/** Definers by the names of their forms, which are separated by white space. */
export type DefinerTable = [heads: string, definer: Definer][];

/** Each gets a copy, so without a bound a small form could make a huge text. */
export const MOST_NAMES_WITH_ONE_DOCSTRING = 40;

type Details = Omit<DefinedName, "key">;

export const fn = (name: string | undefined, details: Details = {}): DefinedName[] =>
  name ? [{ key: functionKey(name), kind: "Function", ...details }] : [];

export const variable = (name: string | undefined, details: Details = {}): DefinedName[] =>
  name ? [{ key: variableKey(name), kind: "Variable", ...details }] : [];

const naming =
  (nameIn: (datum: Datum | undefined) => string | undefined) =>
  (define: (name: string, rest: Datum[]) => DefinedName[]): Definer =>
  (operands) => {
    const name = nameIn(operands[0]);
    return name ? define(name, operands.slice(1)) : [];
  };

/** For a form that starts with a name. */
export const named = naming(nonNilNameOf);

/** For a form that starts with a quoted name. */
export const quoteNamed = naming(quotedNameOf);

/** One docstring, of those texts that there are. */
export const paragraphs = (...texts: (string | undefined)[]) => texts.filter(Boolean).join("\n\n");
