/** What is known of the names that code may use, and of their parameters. */

import type { LispSymbol } from "../lisp/datum.ts";
import type { LispNamespace } from "../lisp/namespace.ts";
import type { Definition as ManualDefinition } from "../manual/model.ts";
import { oncePer } from "../manual/once.ts";
import type { DefinitionOutline } from "../manual/outline.ts";
import { plainText } from "../texinfo/text.ts";
import type { DefinitionBlock } from "../texinfo/tree.ts";

/** What is known of a name that a manual, the library or another site defines. */
export type KnownDefinition = Pick<ManualDefinition, "name" | "kind" | "arguments"> &
  Partial<Pick<DefinitionOutline, "node" | "language"> & Pick<ManualDefinition, "block">>;

/** What is known beyond the code itself. */
export interface NameLookup {
  findFunction(name: string): KnownDefinition | undefined;
  /** If this is given, to bind such a variable with `let` is to use it. */
  isVariable?(name: string): boolean;
  /** Whether it is a parameter of a definition whose description holds the code. */
  isParameter?(name: string): boolean;
  /** Whether the page gives the name a meaning of its own. */
  isLocalTerm?(name: string): boolean;
}

/** A symbol that stands for a global function or variable, and not for one that the code binds or defines. */
export interface GlobalName {
  symbol: LispSymbol;
  namespace: LispNamespace;
}

const NAME = /[^\s()[\]&.…][^\s()[\].…]*/g;

/** Whether it may leave its arguments unevaluated. */
export function isMacro(definition: KnownDefinition): boolean {
  return /macro|special form/i.test(definition.kind);
}

/** The parameters of a definition, in order. One that destructures, such as `(var list)`, stays whole. */
export const parametersOf = oncePer((definition: KnownDefinition): string[] => {
  // Dash puts parentheses around all of its parameters.
  const text = definition.arguments.replace(/^\((.*)\)$/, (whole, inner) => (/^[^(]*\)/.test(inner) ? whole : inner));
  return (text.match(/\([^)]*\)+|[^\s()[\].…]+/g) ?? []).filter((name) => !name.startsWith("&"));
});

const namesIn = oncePer((block: DefinitionBlock) => {
  const text = block.signatures.map((signature) => plainText(signature.arguments, true)).join(" ");
  return new Set(text.replace(/&\w+/g, "").match(NAME));
});

/** Whether one of the definitions around a place takes `name` as a parameter. */
export function isParameterOf(enclosing: DefinitionBlock[], name: string): boolean {
  return enclosing.some((block) => namesIn(block).has(name));
}
